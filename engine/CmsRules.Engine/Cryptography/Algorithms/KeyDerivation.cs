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
    public static readonly string EcdhSha256 = KnownAlgorithm.OidOf("ecdh-sha256");
    public static readonly string PasswordKek = KnownAlgorithm.OidOf("password-kek");
    public static readonly string Pbkdf2 = KnownAlgorithm.OidOf("pbkdf2");

    public static bool IsAgreement(string oid) =>
        KnownAlgorithm.Find(oid)?.Family is AlgorithmFamily.Esdh or AlgorithmFamily.Ecdh or AlgorithmFamily.EcdhHkdf;

    public static byte[] FromAgreement(AlgorithmIdentifier scheme, byte[] secret, byte[]? ukm, int length)
    {
        var wrap = new AlgorithmIdentifier(scheme.Parameters!.Value);
        KnownAlgorithm known = scheme.Known!;
        IDigest hash = known.Hash!.Create();
        if (known.Family == AlgorithmFamily.Esdh)
        {
            // RFC 2631 §2.1.2
            var other = new DHKdfParameters(new DerObjectIdentifier(wrap.Oid), length * 8, secret, ukm);
            return Generate(new DHKekGenerator(hash), other, secret, length);
        }

        // ECC-CMS-SharedInfo, RFC 5753 §7.2
        byte[] bits = new byte[4];
        BinaryPrimitives.WriteInt32BigEndian(bits, length * 8);
        byte[] entity = ukm is null ? [] : Tlv.Of(0xA0, Tlv.Of(0x04, ukm));
        byte[] info = Tlv.Of(0x30, [.. Der(wrap), .. entity, .. Tlv.Of(0xA2, Tlv.Of(0x04, bits))]);
        return known.Family == AlgorithmFamily.EcdhHkdf // RFC 8418 §2.2
            ? Generate(new HkdfBytesGenerator(hash), new HkdfParameters(secret, ukm, info), secret, length)
            : Generate(new Kdf2BytesGenerator(hash), new KdfParameters(secret, info), secret, length);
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
    public static Digest? Pbkdf2Digest(AlgorithmIdentifier kdf)
    {
        if (kdf.Oid != Pbkdf2 || kdf.Parameters is null)
        {
            return null;
        }

        return kdf.Inner("prf") is { } prf ? Digest.OfHmac(prf.Oid) : Digest.Sha1;
    }

    public static byte[] FromPassword(
        AlgorithmIdentifier kdf, byte[] password, int length, CancellationToken cancellation = default)
    {
        Digest digest = Pbkdf2Digest(kdf)!;
        byte[] salt = kdf.Parameters!.Value.Part("salt").Bytes.ToArray();
        int rounds = kdf.Count("iterationCount")!.Value;
        return PasswordStretching.Pbkdf2(digest, password, salt, rounds, length, cancellation);
    }

    private static IDerivationFunction? KemDerivation(AlgorithmIdentifier kdf) => kdf.Known?.Family switch
    {
        AlgorithmFamily.Hkdf => new HkdfBytesGenerator(kdf.Known.Hash!.Create()),
        AlgorithmFamily.Kdf2 when HashOf(kdf) is { } hash => new Kdf2BytesGenerator(hash.Create()),
        AlgorithmFamily.Kdf3 when HashOf(kdf) is { } hash => new ConcatenationKdfGenerator(hash.Create()),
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
