using System.Security.Cryptography;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace CmsRules.Cryptography;

/// <summary>
/// The private operation of an RSA key in memory, with no padding (RFC 8017 §5.1.2). The platform does it ten times as
/// fast as BouncyCastle, which is the fallback. Both blind their input, and check their result against faults.
/// </summary>
/// <remarks>
/// .NET's own <c>RSA.Decrypt</c> will not do: it reports bad padding by an exception, whose time tells it from good
/// padding (RFC 3218 §2.3.2). <see cref="RsaPadding"/> reads the result in constant steps.
/// </remarks>
internal sealed class RawRsa
{
    private readonly RsaPrivateCrtKeyParameters _key;
    private readonly Lazy<Operation?> _platform;
    private readonly int _length;

    public RawRsa(RsaPrivateCrtKeyParameters key, bool mayUsePlatform = true)
    {
        (_key, _length) = (key, (key.Modulus.BitLength + 7) / 8);
        _platform = new(() => mayUsePlatform ? CryptoErrors.Try(ImportToPlatform) : null);
    }

    /// <summary>Both arrays are as long as the modulus. It is false if the input is no number below that.</summary>
    public delegate bool Operation(byte[] input, byte[] output);

    public bool UsesPlatform => _platform.Value is not null;

    /// <summary>A block as long as the modulus; null for a ciphertext that anyone can see to be too large.</summary>
    public byte[]? Decrypt(ReadOnlySpan<byte> ciphertext)
    {
        ciphertext = WithoutSignByte(ciphertext, _length);
        if (ciphertext.Length > _length)
        {
            return null;
        }

        byte[] block = new byte[_length];
        return (_platform.Value ?? DecryptManaged)(PadLeft(ciphertext), block) ? block : null;
    }

    /// <summary>Some senders write the number with a zero in front for its sign, as in an INTEGER.</summary>
    public static ReadOnlySpan<byte> WithoutSignByte(ReadOnlySpan<byte> ciphertext, int length) =>
        ciphertext.Length == length + 1 && ciphertext[0] == 0 ? ciphertext[1..] : ciphertext;

    private bool DecryptManaged(byte[] input, byte[] output)
    {
        var engine = new RsaBlindedEngine();
        engine.Init(false, _key);
        try
        {
            byte[] number = engine.ProcessBlock(input, 0, input.Length);
            number.CopyTo(output, output.Length - number.Length);
            CryptographicOperations.ZeroMemory(number);
            return true;
        }
        catch (DataLengthException)
        {
            return false;
        }
    }

    /// <summary>
    /// A platform may refuse a key's size or exponent, or the raw operation. That would look like a bad package, so a
    /// ciphertext that is known to be good is tried first.
    /// </summary>
    private Operation? ImportToPlatform()
    {
        // This pads each number to the length that Windows requires.
        RSAParameters numbers = DotNetUtilities.ToRSAParameters(_key);
        try
        {
            Operation? operation = PlatformRsa.Import(numbers);
            var sample = new Org.BouncyCastle.Math.BigInteger(_key.Modulus.BitLength - 16, new SecureRandom());
            byte[] ciphertext = PadLeft(sample.ModPow(_key.PublicExponent, _key.Modulus).ToByteArrayUnsigned());
            byte[] found = new byte[_length];
            bool works = operation?.Invoke(ciphertext, found) == true
                && found.SequenceEqual(PadLeft(sample.ToByteArrayUnsigned()));
            return works ? operation : null;
        }
        finally
        {
            Array.ForEach(
                [numbers.D, numbers.P, numbers.Q, numbers.DP, numbers.DQ, numbers.InverseQ],
                secret => CryptographicOperations.ZeroMemory(secret));
        }
    }

    private byte[] PadLeft(ReadOnlySpan<byte> number) => [.. new byte[_length - number.Length], .. number];
}
