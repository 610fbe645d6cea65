using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Utilities;
using ECPoint = Org.BouncyCastle.Math.EC.ECPoint;

namespace CmsRules.Cryptography.Pkcs11;

/// <summary>
/// A private key in a PKCS #11 module. What a package brings is checked before the token sees it, so that a failure of
/// the token is never the package's fault: it is an <see cref="IOException"/>. Only OAEP parameters cannot be
/// checked first, and those that the token lacks are a <see cref="NotSupportedException"/>.
/// </summary>
internal sealed class Pkcs11Key(
    Token token, Pkcs11Uri uri, PublicKey certified, CancellationToken cancellation = default) : IPrivateKey
{
    public KeyFamily Family => certified.Family;

    /// <summary>Logs in, finds the key, and makes sure that the certificate is for it.</summary>
    /// <exception cref="LoadException">The module, token, PIN or key will not do.</exception>
    public static Pkcs11Key Load(string module, Pkcs11Uri uri, string? pin, PublicKey certified, bool signs)
    {
        KeyFamily family = certified.Family;
        if (certified.Managed is null
            || !(family is KeyFamily.Rsa or KeyFamily.Ec || (signs && family == KeyFamily.Ed25519)))
        {
            throw new LoadException("a key in a module must be RSA or EC, or for signing also Ed25519");
        }

        if (pin is "")
        {
            throw new LoadException("the PIN is empty");
        }

        try
        {
            byte[]? encodedPin = pin is null ? null : Encoding.UTF8.GetBytes(pin);
            var key = new Pkcs11Key(new Token(Pkcs11Module.Load(module), uri, encodedPin), uri, certified);
            return key.IsCertified(signs)
                ? key
                : throw new LoadException("the private key and the certificate do not belong together");
        }
        catch (IOException problem)
        {
            throw new LoadException(problem.Message);
        }
    }

    /// <summary>The same key for one validation, whose cancellation ends any wait for a session.</summary>
    public Pkcs11Key With(CancellationToken validation) => new(token, uri, certified, validation);

    public byte[] Sign(SignatureScheme scheme, ReadOnlySpan<byte> message)
    {
        if (scheme.Family != Family)
        {
            throw new NotSupportedException($"This key cannot be used with the algorithm {scheme.Algorithm}.");
        }

        byte[] data = Family == KeyFamily.Ed25519 ? message.ToArray() : Digest.Find(scheme.Digest)!.Hash(message);
        return Use((session, key) => certified.Managed switch
        {
            RsaKeyParameters when scheme.Algorithm == Algorithms.Pss =>
                session.Sign(key, MechanismType.RsaPkcsPss, data, PssOf(scheme)),
            RsaKeyParameters => session.Sign(key, MechanismType.RsaPkcs, DigestInfoOf(scheme, data)),
            ECPublicKeyParameters => AsDer(session.Sign(key, MechanismType.Ecdsa, data)),
            _ => session.Sign(key, MechanismType.Eddsa, data),
        });
    }

    public byte[]? Decrypt(KeyTransportScheme scheme, ReadOnlySpan<byte> ciphertext)
    {
        if (certified.Managed is not RsaKeyParameters rsa)
        {
            return null;
        }

        // Anyone can see whether a ciphertext is below the modulus, so this tells nothing.
        int length = BigIntegers.GetUnsignedByteLength(rsa.Modulus);
        ciphertext = RawRsa.WithoutSignByte(ciphertext, length);
        if (ciphertext.Length > length || new BigInteger(1, ciphertext).CompareTo(rsa.Modulus) >= 0)
        {
            return null;
        }

        byte[] input = PadLeft(ciphertext.ToArray(), length);
        return Use((session, key) =>
        {
            // With raw RSA the module never learns whether the padding was good, and so cannot give it away.
            // A refusal is not remembered, or one odd ciphertext could take raw RSA from all later packages.
            Decryption raw = session.Decrypt(key, MechanismType.RsaX509, input);
            return raw.Result == ReturnValue.Ok
                ? RsaPadding.Remove(scheme, PadLeft(raw.Plaintext, length))
                : DecryptPadded(session, key, scheme, input);
        });
    }

    public byte[] Agree(ReadOnlySpan<byte> originatorKey)
    {
        byte[] encoded = originatorKey.ToArray();

        // The constructor checks that the point is on the curve and in the group. Not every token does.
        ECPoint? point = certified.Managed is ECPublicKeyParameters { Parameters: var domain }
            ? CryptoErrors.Try(() => new ECPublicKeyParameters(domain.Curve.DecodePoint(encoded), domain).Q)
            : null;
        return Agree(point ?? throw new CryptographicException("The originator's key is not on this key's curve."));
    }

    public byte[] Decapsulate(ReadOnlySpan<byte> ciphertext) =>
        throw new CryptographicException("The ciphertext of a KEM is not for this kind of key.");

    private byte[] Agree(ECPoint point)
    {
        int length = point.Curve.FieldElementEncodingLength;
        return PadLeft(Use((session, key) => session.Agree(key, point.GetEncoded(compressed: false), length)), length);
    }

    /// <summary>
    /// Leaves the padding to the module. Modules report bad padding by all sorts of codes, also by those of a broken
    /// device, so no code may decide. A ciphertext of our own follows every time, and it alone shows a failure.
    /// </summary>
    private byte[]? DecryptPadded(Session session, CULong key, KeyTransportScheme scheme, byte[] ciphertext)
    {
        Decryption Run(byte[] input)
        {
            if (scheme.OaepDigest is null)
            {
                return session.Decrypt(key, MechanismType.RsaPkcs, input);
            }

            var digests = (NumbersOf(scheme.OaepDigest).Hash, NumbersOf(scheme.MaskDigest).Mask);
            return session.DecryptOaep(key, digests, scheme.Label.Span, input);
        }

        IAsymmetricBlockCipher cipher = SoftwareKey.Padding(scheme);
        cipher.Init(true, certified.Managed);
        if (cipher.GetInputBlockSize() < 1)
        {
            return null;
        }

        byte[] control = cipher.ProcessBlock([1], 0, 1);
        Decryption sent = Run(ciphertext);
        if (sent.Function == Function.DecryptInit)
        {
            // The module has not seen the ciphertext yet, so this tells nothing about it.
            throw Refusal(scheme, sent);
        }

        if (Run(control) is { Result: not ReturnValue.Ok } failed)
        {
            CryptographicOperations.ZeroMemory(sent.Plaintext);
            throw Refusal(scheme, failed);
        }

        bool fits = scheme.KeyLength == 0 | sent.Plaintext.Length == scheme.KeyLength;
        return sent.Result == ReturnValue.Ok & fits ? sent.Plaintext : null;
    }

    /// <summary>Anyone can send a padding that a token refuses, so that must not count as its failure.</summary>
    private static Exception Refusal(KeyTransportScheme scheme, Decryption failed)
    {
        bool isKeyOrToken = failed.Result == ReturnValue.KeyFunctionNotPermitted || Failure.IsOutage(failed.Result);
        bool lacksMechanism = failed.Result
            is ReturnValue.MechanismInvalid or ReturnValue.MechanismParamInvalid or ReturnValue.FunctionNotSupported;
        if (scheme.OaepDigest is null && lacksMechanism)
        {
            return new NotSupportedException(Failure.Describe(failed.Function, failed.Result));
        }

        if (scheme.OaepDigest is null || isKeyOrToken)
        {
            return new IOException(Failure.Describe(failed.Function, failed.Result));
        }

        return new NotSupportedException(
            $"{Failure.Name(failed.Function, failed.Result)}; allow CKM_RSA_X_509 on the token, "
            + "or have the source use OAEP with a hash and label that the token supports");
    }

    /// <summary>With another key's certificate, every good package would be rejected.</summary>
    private bool IsCertified(bool signs)
    {
        if (certified.Managed is RsaKeyParameters rsa)
        {
            byte[] modulus = Use((session, key) => session.Read(key, AttributeType.Modulus));
            return rsa.Modulus.Equals(new BigInteger(1, modulus));
        }

        // A private key of these kinds does not show its public key, but agreement with the generator gives it.
        if (!signs && certified.Managed is ECPublicKeyParameters ec)
        {
            return Agree(ec.Parameters.G).AsSpan().SequenceEqual(ec.Q.AffineXCoord.GetEncoded());
        }

        SignatureScheme scheme = Family == KeyFamily.Ec
            ? new SignatureScheme(Algorithms.SignatureOid(Family, Digest.Sha256.Oid)!, Digest.Sha256.Oid)
            : new SignatureScheme(certified.Algorithm, null);
        ReadOnlySpan<byte> message = "cmsrules: is this the key of the certificate?"u8;
        return certified.Verify(scheme, message, Sign(scheme, message));
    }

    // The key is looked up each time, as its handle does not outlast a logout or a removal.
    private T Use<T>(Func<Session, CULong, T> work) =>
        token.Use(session => work(session, session.FindKey(uri)), cancellation);

    private static byte[] DigestInfoOf(SignatureScheme scheme, byte[] hash) => new DigestInfo(
        new Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier(new DerObjectIdentifier(scheme.Digest), DerNull.Instance),
        hash).GetDerEncoded();

    /// <summary>PKCS #11 gives r and s side by side.</summary>
    private static byte[] AsDer(byte[] signature) => new DerSequence(
        new DerInteger(new BigInteger(1, signature.AsSpan(0, signature.Length / 2))),
        new DerInteger(new BigInteger(1, signature.AsSpan(signature.Length / 2)))).GetDerEncoded();

    private static PssParameters PssOf(SignatureScheme scheme) => new()
    {
        Hash = new CULong(NumbersOf(scheme.Digest).Hash),
        Mask = new CULong(NumbersOf(scheme.MaskDigest).Mask),
        SaltLength = new CULong((uint)scheme.SaltLength),
    };

    /// <summary>A hash's CKM number, and the CKG number of MGF1 with it.</summary>
    private static (uint Hash, uint Mask) NumbersOf(string? oid) => Digest.Find(oid) switch
    {
        var digest when digest == Digest.Sha1 => (0x220, 1),
        var digest when digest == Digest.Sha224 => (0x255, 5),
        var digest when digest == Digest.Sha256 => (0x250, 2),
        var digest when digest == Digest.Sha384 => (0x260, 3),
        var digest when digest == Digest.Sha512 => (0x270, 4),
        _ => throw new NotSupportedException($"the hash {oid} is not supported in a PKCS #11 module's RSA padding"),
    };

    /// <summary>Puts back the leading zeros that some modules leave out. What it is given is wiped.</summary>
    private static byte[] PadLeft(byte[] number, int length)
    {
        if (number.Length > length)
        {
            throw new IOException("the PKCS #11 module gave a result that is longer than the key");
        }

        byte[] padded = new byte[length];
        number.CopyTo(padded, length - number.Length);
        CryptographicOperations.ZeroMemory(number);
        return padded;
    }
}
