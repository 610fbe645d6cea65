using System.Buffers.Binary;
using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Agreement.Kdf;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Parameters;

namespace CmsRules.Cryptography;

/// <summary>
/// How each kind of recipient derives the key that wraps the content key. Senders and receivers share these.
/// Each gives null for an algorithm that is not supported, and wipes the shared secret that it is given.
/// </summary>
internal static class KeyDerivation
{
    public const string EphemeralStaticDh = SmimeAlgorithms + "5";
    public const string EcdhSha256 = "1.3.132.1.11.1";
    public const string HkdfSha256 = SmimeAlgorithms + "28";
    public const string PasswordKek = SmimeAlgorithms + "9";
    public const string Pbkdf2 = "1.2.840.113549.1.5.12";
    private const string SmimeAlgorithms = "1.2.840.113549.1.9.16.3.";

    // RFC 5753 §7.1.4 and RFC 8418 §7. The cofactor schemes agree with the standard ones on the NIST prime curves.
    private static readonly Dictionary<string, (Digest Digest, bool Hkdf)> EcdhSchemes = new()
    {
        ["1.3.133.16.840.63.0.2"] = (Digest.Sha1, false),
        ["1.3.133.16.840.63.0.3"] = (Digest.Sha1, false),
        ["1.3.132.1.11.0"] = (Digest.Sha224, false),
        [EcdhSha256] = (Digest.Sha256, false),
        ["1.3.132.1.11.2"] = (Digest.Sha384, false),
        ["1.3.132.1.11.3"] = (Digest.Sha512, false),
        ["1.3.132.1.14.0"] = (Digest.Sha224, false),
        ["1.3.132.1.14.1"] = (Digest.Sha256, false),
        ["1.3.132.1.14.2"] = (Digest.Sha384, false),
        ["1.3.132.1.14.3"] = (Digest.Sha512, false),
        [SmimeAlgorithms + "19"] = (Digest.Sha256, true),
        [SmimeAlgorithms + "20"] = (Digest.Sha384, true),
        [SmimeAlgorithms + "21"] = (Digest.Sha512, true),
    };

    public static bool IsAgreement(string oid) => oid == EphemeralStaticDh || EcdhSchemes.ContainsKey(oid);

    public static byte[] FromAgreement(AlgorithmIdentifier scheme, byte[] secret, byte[]? ukm, int length)
    {
        var wrap = new AlgorithmIdentifier(scheme.Parameters!.Value);
        if (scheme.Oid == EphemeralStaticDh)
        {
            // RFC 2631 §2.1.2
            var other = new DHKdfParameters(new DerObjectIdentifier(wrap.Oid), length * 8, secret, ukm);
            return Generate(new DHKekGenerator(Digest.Sha1.Create()), other, secret, length);
        }

        // ECC-CMS-SharedInfo, RFC 5753 §7.2
        byte[] bits = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bits, length * 8);
        byte[] entity = ukm is null ? [] : Tlv.Of(0xA0, Tlv.Of(0x04, ukm));
        byte[] info = Tlv.Of(0x30, [.. Der(wrap), .. entity, .. Tlv.Of(0xA2, Tlv.Of(0x04, bits))]);
        (Digest digest, bool hkdf) = EcdhSchemes[scheme.Oid];
        return hkdf
            ? Generate(new HkdfBytesGenerator(digest.Create()), new HkdfParameters(secret, ukm, info), secret, length)
            : Generate(new Kdf2BytesGenerator(digest.Create()), new KdfParameters(secret, info), secret, length);
    }

    public static bool IsKemDerivation(AlgorithmIdentifier kdf) => KemDerivation(kdf) is not null;

    /// <summary>RFC 9629 §5</summary>
    public static byte[] FromKem(
        AlgorithmIdentifier kdf, AlgorithmIdentifier wrap, byte[] secret, byte[]? ukm, int length)
    {
        byte[] entity = ukm is null ? [] : Tlv.Of(0xA0, Tlv.Of(0x04, ukm));
        byte[] info = Tlv.Of(0x30, [.. Der(wrap), .. DerInteger.ValueOf(length).GetEncoded(), .. entity]);
        IDerivationFunction function = KemDerivation(kdf)!;
        IDerivationParameters parameters =
            function is HkdfBytesGenerator ? new HkdfParameters(secret, null, info) : new KdfParameters(secret, info);
        return Generate(function, parameters, secret, length);
    }

    /// <summary>The hash of a PBKDF2 algorithm identifier (RFC 8018 §A.2).</summary>
    public static Digest? Pbkdf2Digest(AlgorithmIdentifier kdf) => kdf is { Oid: Pbkdf2, Parameters: not null }
        ? kdf.Inner("prf") is { } prf ? Digest.OfHmac(prf.Oid) : Digest.Sha1
        : null;

    public static byte[] FromPassword(
        AlgorithmIdentifier kdf, byte[] password, int length, CancellationToken cancellation = default)
    {
        Digest digest = Pbkdf2Digest(kdf)!;
        byte[] salt = kdf.Parameters!.Value.Part("salt").Bytes.ToArray();
        int rounds = kdf.Count("iterationCount")!.Value;
        return PasswordStretching.Pbkdf2(digest, password, salt, rounds, length, cancellation);
    }

    private static IDerivationFunction? KemDerivation(AlgorithmIdentifier kdf) => kdf.Oid switch
    {
        HkdfSha256 => new HkdfBytesGenerator(Digest.Sha256.Create()),
        SmimeAlgorithms + "29" => new HkdfBytesGenerator(Digest.Sha384.Create()),
        SmimeAlgorithms + "30" => new HkdfBytesGenerator(Digest.Sha512.Create()),
        "1.3.133.16.840.9.44.1.1" when HashOf(kdf) is { } hash => new Kdf2BytesGenerator(hash.Create()),
        "1.3.133.16.840.9.44.1.2" when HashOf(kdf) is { } hash => new ConcatenationKdfGenerator(hash.Create()),
        _ => null,
    };

    private static Digest? HashOf(AlgorithmIdentifier kdf) => Digest.Find(AlgorithmIdentifier.Of(kdf.Parameters)?.Oid);

    private static byte[] Der(AlgorithmIdentifier algorithm) =>
        Asn1Object.FromByteArray(algorithm.Node.WithUniversalTag).GetDerEncoded();

    private static byte[] Generate(
        IDerivationFunction function, IDerivationParameters parameters, byte[] secret, int length)
    {
        byte[] key = new byte[length];
        function.Init(parameters);
        function.GenerateBytes(key, 0, length);
        CryptographicOperations.ZeroMemory(secret);
        return key;
    }
}
