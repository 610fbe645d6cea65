using System.Collections.Concurrent;
using System.Security.Cryptography;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace CmsRules.Cryptography;

/// <summary>
/// RSAES-OAEP with a key in memory, on the platform's provider, which is several times as fast as BouncyCastle.
/// </summary>
/// <remarks>
/// .NET reports bad padding by an exception. OAEP can bear that, as long as its faults all look alike (RFC 8017
/// §7.1.2). PKCS #1 v1.5 cannot (RFC 3218 §2.3.2), so it never comes here.
/// </remarks>
internal sealed class PlatformOaep(RsaPrivateCrtKeyParameters key)
{
    // .NET's keys are not thread-safe, so each call has a copy to itself.
    private readonly ConcurrentQueue<RSA> _idle = new();
    private readonly ConcurrentDictionary<string, bool> _worksWithDigest = new();

    /// <summary>Whether the platform gives what BouncyCastle would. That depends on nothing secret.</summary>
    public bool Takes(KeyTransportScheme scheme, int ciphertextLength) =>
        scheme is { OaepDigest: { } digest, Label.IsEmpty: true } && scheme.MaskDigest == digest
        && Digest.Find(digest)?.Platform is not null && ciphertextLength == (key.Modulus.BitLength + 7) / 8
        && _worksWithDigest.GetOrAdd(digest, _ => Works(scheme));

    /// <exception cref="CryptographicException">The ciphertext is not for this key.</exception>
    public byte[] Decrypt(KeyTransportScheme scheme, ReadOnlySpan<byte> ciphertext)
    {
        var padding = RSAEncryptionPadding.CreateOaep(Digest.Find(scheme.OaepDigest)!.Platform!.Value);
        RSA rsa = _idle.TryDequeue(out RSA? idle) ? idle : Import();
        try
        {
            return rsa.Decrypt(ciphertext, padding);
        }
        finally
        {
            _idle.Enqueue(rsa);
        }
    }

    /// <summary>
    /// Some platforms lack a hash, or refuse a key's size or exponent. That would look like a bad package, so a
    /// ciphertext that is known to be good is tried first.
    /// </summary>
    private bool Works(KeyTransportScheme scheme) => CryptoErrors.Try(() =>
    {
        IAsymmetricBlockCipher cipher = SoftwareKey.Padding(scheme);
        cipher.Init(true, new SoftwareKey(key).Public);
        return Decrypt(scheme, cipher.ProcessBlock([1, 2, 3], 0, 3));
    }) is [1, 2, 3];

    private RSA Import()
    {
        // This pads each number to the length that Windows requires.
        RSAParameters numbers = DotNetUtilities.ToRSAParameters(key);
        try
        {
            return RSA.Create(numbers);
        }
        finally
        {
            Array.ForEach(
                [numbers.D, numbers.P, numbers.Q, numbers.DP, numbers.DQ, numbers.InverseQ],
                secret => CryptographicOperations.ZeroMemory(secret));
        }
    }
}
