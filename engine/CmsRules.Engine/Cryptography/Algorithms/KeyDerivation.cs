using System.Buffers.Binary;
using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Agreement.Kdf;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Macs;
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

    private static readonly string Shake256 = KnownAlgorithm.OidOf("shake256");

    private delegate byte[] Derivation(byte[] secret, byte[] info, int length);

    public static bool IsAgreement(string oid) =>
        KnownAlgorithm.Find(oid)?.Family is AlgorithmFamily.Esdh or AlgorithmFamily.Ecdh or AlgorithmFamily.EcdhHkdf;

    /// <summary>Whether a scheme of RFC 5753 names its key wrap with no parameters, not even NULL.</summary>
    public static bool LacksWrapParameters(AlgorithmIdentifier scheme) =>
        scheme.Known?.Family == AlgorithmFamily.Ecdh && scheme.Parameters is { } wrap && wrap["parameters"] is null;

    /// <remarks>With <c>withNull</c>, the key wrap counts as having NULL parameters, whatever it has.</remarks>
    public static byte[] FromAgreement(
        AlgorithmIdentifier scheme, byte[] secret, byte[]? ukm, int length, bool withNull = false)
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
        byte[] keyInfo = withNull
            ? new DerSequence(new DerObjectIdentifier(wrap.Oid), DerNull.Instance).GetEncoded()
            : Der(wrap);
        byte[] info = Tlv.Of(0x30, [.. keyInfo, .. entity, .. Tlv.Of(0xA2, Tlv.Of(0x04, bits))]);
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
        return KemDerivation(kdf)!(secret, info, length);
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

    private static Derivation? KemDerivation(AlgorithmIdentifier kdf) => kdf.Known?.Family switch
    {
        AlgorithmFamily.Hkdf => Hkdf(kdf.Known.Hash!),
        AlgorithmFamily.Kdf2 when HashOf(kdf) is { } hash => Counted(new Kdf2BytesGenerator(hash.Create())),
        AlgorithmFamily.Kdf3 when HashOf(kdf) is { } hash => Counted(new ConcatenationKdfGenerator(hash.Create())),
        AlgorithmFamily.Kmac => Kmac(kdf.Known.Strength!.Value, kdf.Parameters?.Bytes.ToArray() ?? []),
        AlgorithmFamily.Hash when kdf.Oid == Shake256 && kdf.HasNoParameters => Shake,
        _ => null,
    };

    private static Derivation Hkdf(Digest hash) => (secret, info, length) =>
        Generate(new HkdfBytesGenerator(hash.Create()), new HkdfParameters(secret, null, info), secret, length);

    private static Derivation Counted(IDerivationFunction function) => (secret, info, length) =>
        Generate(function, new KdfParameters(secret, info), secret, length);

    /// <summary>RFC 9688: the secret is KMAC's key, and the parameter is its customization label.</summary>
    private static Derivation Kmac(int bits, byte[] label) => (secret, info, length) =>
    {
        var kmac = new KMac(bits, label);
        kmac.Init(new KeyParameter(secret));
        return Squeeze(kmac, info, secret, length);
    };

    /// <summary>No RFC defines this one. BouncyCastle for Java hashes the secret and then the other input.</summary>
    private static byte[] Shake(byte[] secret, byte[] info, int length)
    {
        var shake = new ShakeDigest(256);
        shake.BlockUpdate(secret);
        return Squeeze(shake, info, secret, length);
    }

    private static byte[] Squeeze(IXof function, byte[] info, byte[] secret, int length)
    {
        byte[] key = new byte[length];
        function.BlockUpdate(info);
        function.OutputFinal(key, 0, length);
        CryptographicOperations.ZeroMemory(secret);
        return key;
    }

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
