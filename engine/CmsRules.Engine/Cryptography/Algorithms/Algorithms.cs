namespace CmsRules.Cryptography;

/// <summary>Which public-key mechanism each OID stands for.</summary>
internal static class Algorithms
{
    public const string RsaEncryption = Pkcs1 + "1";
    public const string Oaep = Pkcs1 + "7";
    public const string Mgf1 = Pkcs1 + "8";
    public const string EcPublicKey = "1.2.840.10045.2.1";
    public const string EcDh = "1.3.132.1.12";
    public const string Dsa = "1.2.840.10040.4.1";
    public const string DhPublicNumber = "1.2.840.10046.2.1";

    private const string Pkcs1 = "1.2.840.113549.1.1.";
    private const string Oiw = "1.3.14.3.2.";
    private const string Ecdsa = "1.2.840.10045.4.";
    private const string Nist = "2.16.840.1.101.3.4.3.";
    private const string NistHash = "2.16.840.1.101.3.4.2.";

    private static readonly Dictionary<string, (KeyFamily Family, string Digest)> HashThenSign = new()
    {
        [Pkcs1 + "5"] = (KeyFamily.Rsa, Digest.Sha1.Oid),
        [Pkcs1 + "14"] = (KeyFamily.Rsa, Digest.Sha224.Oid),
        [Pkcs1 + "11"] = (KeyFamily.Rsa, Digest.Sha256.Oid),
        [Pkcs1 + "12"] = (KeyFamily.Rsa, Digest.Sha384.Oid),
        [Pkcs1 + "13"] = (KeyFamily.Rsa, Digest.Sha512.Oid),
        [Pkcs1 + "15"] = (KeyFamily.Rsa, NistHash + "5"),
        [Pkcs1 + "16"] = (KeyFamily.Rsa, NistHash + "6"),
        [Nist + "13"] = (KeyFamily.Rsa, NistHash + "7"),
        [Nist + "14"] = (KeyFamily.Rsa, NistHash + "8"),
        [Nist + "15"] = (KeyFamily.Rsa, NistHash + "9"),
        [Nist + "16"] = (KeyFamily.Rsa, NistHash + "10"),
        [Ecdsa + "1"] = (KeyFamily.Ec, Digest.Sha1.Oid),
        [Ecdsa + "3.1"] = (KeyFamily.Ec, Digest.Sha224.Oid),
        [Ecdsa + "3.2"] = (KeyFamily.Ec, Digest.Sha256.Oid),
        [Ecdsa + "3.3"] = (KeyFamily.Ec, Digest.Sha384.Oid),
        [Ecdsa + "3.4"] = (KeyFamily.Ec, Digest.Sha512.Oid),
        [Nist + "9"] = (KeyFamily.Ec, NistHash + "7"),
        [Nist + "10"] = (KeyFamily.Ec, NistHash + "8"),
        [Nist + "11"] = (KeyFamily.Ec, NistHash + "9"),
        [Nist + "12"] = (KeyFamily.Ec, NistHash + "10"),
        ["1.2.840.10040.4.3"] = (KeyFamily.Dsa, Digest.Sha1.Oid),
        [Nist + "1"] = (KeyFamily.Dsa, Digest.Sha224.Oid),
        [Nist + "2"] = (KeyFamily.Dsa, Digest.Sha256.Oid),
        [Nist + "3"] = (KeyFamily.Dsa, Digest.Sha384.Oid),
        [Nist + "4"] = (KeyFamily.Dsa, Digest.Sha512.Oid),
        [Nist + "5"] = (KeyFamily.Dsa, NistHash + "7"),
        [Nist + "6"] = (KeyFamily.Dsa, NistHash + "8"),
        [Nist + "7"] = (KeyFamily.Dsa, NistHash + "9"),
        [Nist + "8"] = (KeyFamily.Dsa, NistHash + "10"),
        ["1.3.6.1.5.5.7.6.32"] = (KeyFamily.Ec, NistHash + "11"),
        ["1.3.6.1.5.5.7.6.33"] = (KeyFamily.Ec, NistHash + "12"),

        // Obsolete hashes, and the older identifiers of the OIW. The first identifier of a pair is the one written.
        [Pkcs1 + "2"] = (KeyFamily.Rsa, Digest.Md2),
        [Pkcs1 + "3"] = (KeyFamily.Rsa, Digest.Md4),
        [Pkcs1 + "4"] = (KeyFamily.Rsa, Digest.Md5),
        ["1.3.36.3.3.1.2"] = (KeyFamily.Rsa, Digest.RipeMd160),
        [Oiw + "2"] = (KeyFamily.Rsa, Digest.Md4),
        [Oiw + "3"] = (KeyFamily.Rsa, Digest.Md5),
        [Oiw + "4"] = (KeyFamily.Rsa, Digest.Md4),
        [Oiw + "27"] = (KeyFamily.Dsa, Digest.Sha1.Oid),
        [Oiw + "29"] = (KeyFamily.Rsa, Digest.Sha1.Oid),
    };

    /// <summary>The family of a public key's algorithm.</summary>
    public static KeyFamily KeyFamilyOf(string oid) => oid switch
    {
        RsaEncryption or SignatureScheme.Pss or Oaep => KeyFamily.Rsa,
        Dsa => KeyFamily.Dsa,
        EcPublicKey or EcDh => KeyFamily.Ec,
        DhPublicNumber => KeyFamily.Dh,
        "1.3.101.110" => KeyFamily.X25519,
        "1.3.101.111" => KeyFamily.X448,
        "1.3.101.112" => KeyFamily.Ed25519,
        "1.3.101.113" => KeyFamily.Ed448,
        _ when LastArc(oid, Nist) is >= 17 and <= 19 => KeyFamily.MlDsa,
        _ when LastArc(oid, Nist) is >= 20 and <= 31 => KeyFamily.SlhDsa,
        _ when LastArc(oid, "2.16.840.1.101.3.4.4.") is >= 1 and <= 3 => KeyFamily.MlKem,
        _ => KeyFamily.Other,
    };

    /// <summary>The family of a signature algorithm. CMS also allows a key's OID here (RFC 3370 §3.2).</summary>
    public static KeyFamily SignatureFamily(string oid) =>
        HashThenSign.TryGetValue(oid, out var known) ? known.Family
        : KeyFamilyOf(oid) is var family && oid is not (Oaep or EcDh) && CanSign(family) ? family
        : KeyFamily.Other;

    public static bool TakesWholeMessage(KeyFamily family) =>
        family is KeyFamily.Ed25519 or KeyFamily.Ed448 or KeyFamily.MlDsa or KeyFamily.SlhDsa;

    /// <summary>The hash that a signature algorithm names, by its OID or its parameters.</summary>
    public static string? DigestOf(AlgorithmIdentifier algorithm) => algorithm.Oid == SignatureScheme.Pss
        ? algorithm.Inner("hashAlgorithm")?.Oid ?? Digest.Sha1.Oid
        : HashThenSign.TryGetValue(algorithm.Oid, out var known) ? known.Digest : null;

    /// <summary>The OID that names a family together with a hash.</summary>
    public static string? SignatureOid(KeyFamily family, string digest) =>
        HashThenSign.FirstOrDefault(entry => entry.Value == (family, digest)).Key;

    /// <summary>The scheme for an algorithm and a signer's hash; null if its parameters are not supported.</summary>
    public static SignatureScheme? Scheme(AlgorithmIdentifier algorithm, string? digest)
    {
        if (TakesWholeMessage(SignatureFamily(algorithm.Oid)))
        {
            // RFC 8410 §3, RFC 8419 §3.1: not even NULL.
            return algorithm.Node["parameters"] is null ? new SignatureScheme(algorithm.Oid, null) : null;
        }

        if (algorithm.Oid != SignatureScheme.Pss)
        {
            // A key's own identifier may stand for a signer's algorithm, and bring the key's parameters along.
            bool fits = algorithm.HasNoParameters || algorithm.Oid is EcPublicKey or Dsa;
            return fits ? new SignatureScheme(algorithm.Oid, digest) : null;
        }

        // RFC 4055 §3.1 gives the defaults.
        string? mask = MaskDigest(algorithm.Inner("maskGenAlgorithm"));
        int salt = algorithm.Count("saltLength") ?? 20;
        bool supported = algorithm.Parameters is not null && mask is not null && salt <= 4096
            && algorithm.Count("trailerField") is null or 1
            && algorithm.Inner("hashAlgorithm") is null or { HasNoParameters: true };
        return supported ? new SignatureScheme(algorithm.Oid, digest) { MaskDigest = mask, SaltLength = salt } : null;
    }

    /// <summary>The scheme for a key transport algorithm; null if it or its parameters are not supported.</summary>
    public static KeyTransportScheme? TransportScheme(AlgorithmIdentifier algorithm, int keyLength)
    {
        if (algorithm.Oid != Oaep)
        {
            return algorithm.Oid == RsaEncryption ? new KeyTransportScheme(keyLength) : null;
        }

        // RFC 4055 §4.1 gives the defaults.
        string? digest = Digest.Find(algorithm.Inner("hashFunc")?.Oid ?? Digest.Sha1.Oid)?.Oid;
        string? mask = MaskDigest(algorithm.Inner("maskGenFunc"));
        AlgorithmIdentifier? source = algorithm.Inner("pSourceFunc");
        byte[]? label = source is null ? []
            : source is { Oid: Pkcs1 + "9" } ? source.Value.Parameters?.Bytes.ToArray() : null;
        return digest is null || mask is null || label is null
            ? null
            : new KeyTransportScheme(keyLength) { OaepDigest = digest, MaskDigest = mask, Label = label };
    }

    private static bool CanSign(KeyFamily family) =>
        family is KeyFamily.Rsa or KeyFamily.Dsa or KeyFamily.Ec || TakesWholeMessage(family);

    private static string? MaskDigest(AlgorithmIdentifier? function) => function switch
    {
        null => Digest.Sha1.Oid,
        { Oid: Mgf1 } mgf => Digest.Find(AlgorithmIdentifier.Of(mgf.Parameters)?.Oid)?.Oid,
        _ => null,
    };

    private static int LastArc(string oid, string prefix) =>
        oid.StartsWith(prefix, StringComparison.Ordinal) && int.TryParse(oid.AsSpan(prefix.Length), out int arc)
            ? arc
            : 0;
}
