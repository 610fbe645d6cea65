namespace CmsRules.Cryptography;

/// <summary>The public-key mechanisms that algorithm identifiers stand for.</summary>
internal static class Algorithms
{
    public static readonly string RsaEncryption = KnownAlgorithm.OidOf("rsa");
    public static readonly string Pss = KnownAlgorithm.OidOf("rsa-pss");
    public static readonly string Oaep = KnownAlgorithm.OidOf("rsa-oaep");
    public static readonly string Mgf1 = KnownAlgorithm.OidOf("mgf1");
    public static readonly string EcPublicKey = KnownAlgorithm.OidOf("ec");
    public static readonly string Dsa = KnownAlgorithm.OidOf("dsa");

    private static readonly string EcDh = KnownAlgorithm.OidOf("ec-dh");
    private static readonly string LabelSpecified = KnownAlgorithm.OidOf("p-specified");

    /// <summary>The family of a public key's algorithm.</summary>
    public static KeyFamily KeyFamilyOf(string oid) => KnownAlgorithm.Find(oid)?.KeyFamily ?? KeyFamily.Other;

    /// <summary>The family of a signature algorithm. CMS also allows a key's OID here (RFC 3370 §3.2).</summary>
    public static KeyFamily SignatureFamily(string oid)
    {
        if (KnownAlgorithm.Find(oid) is not { } known || oid == Oaep || oid == EcDh)
        {
            return KeyFamily.Other;
        }

        return CanSign(known.KeyFamily) ? known.KeyFamily : SignerOfHash(known);
    }

    /// <summary>The identifiers that fit a key: its algorithm, its curve, and the schemes that work with it.</summary>
    public static IEnumerable<string> UsableWith(string algorithm, string? curve)
    {
        KeyFamily family = KeyFamilyOf(algorithm);

        // RSASSA-PSS, RSAES-OAEP and id-ecDH bind a key to one use (RFC 4055 §1.2, RFC 5480 §2.1.2).
        bool isBound = algorithm == Pss || algorithm == Oaep || algorithm == EcDh;
        bool Fits(KnownAlgorithm scheme) => scheme.Family switch
        {
            AlgorithmFamily.Rsa or AlgorithmFamily.Ec =>
                scheme.KeyFamily == family && (!isBound || scheme.Oid == RsaEncryption || scheme.Oid == EcPublicKey),
            AlgorithmFamily.Esdh => family == KeyFamily.Dh,
            AlgorithmFamily.Ecdh or AlgorithmFamily.EcdhHkdf =>
                family is KeyFamily.Ec or KeyFamily.X25519 or KeyFamily.X448,
            _ => family != KeyFamily.Other && !isBound && SignerOfHash(scheme) == family,
        };
        IEnumerable<string> own = curve is null ? [algorithm] : [algorithm, curve];
        return own.Union(KnownAlgorithm.All.Where(Fits).Select(scheme => scheme.Oid));
    }

    public static bool CanSign(KeyFamily family) =>
        family is KeyFamily.Rsa or KeyFamily.Dsa or KeyFamily.Ec || TakesWholeMessage(family);

    public static bool TakesWholeMessage(KeyFamily family) =>
        family is KeyFamily.Ed25519 or KeyFamily.Ed448 or KeyFamily.MlDsa or KeyFamily.SlhDsa;

    /// <summary>The hash that a signature algorithm names, by its OID or its parameters.</summary>
    public static string? DigestOf(AlgorithmIdentifier algorithm)
    {
        if (algorithm.Oid == Pss)
        {
            return algorithm.Inner("hashAlgorithm")?.Oid ?? Digest.Sha1.Oid;
        }

        return algorithm.Known is { } known && SignerOfHash(known) != KeyFamily.Other ? known.Hash!.Oid : null;
    }

    /// <summary>The OID that names a family together with a hash.</summary>
    public static string? SignatureOid(KeyFamily family, string digest) => family == KeyFamily.Other
        ? null
        : KnownAlgorithm.All.FirstOrDefault(row => SignerOfHash(row) == family && row.Hash!.Oid == digest)?.Oid;

    /// <summary>The scheme for an algorithm and a signer's hash; null if its parameters are not supported.</summary>
    public static SignatureScheme? Scheme(AlgorithmIdentifier algorithm, string? digest)
    {
        if (TakesWholeMessage(SignatureFamily(algorithm.Oid)))
        {
            // RFC 8410 §3, RFC 8419 §3.1: not even NULL.
            return algorithm.Node["parameters"] is null ? new SignatureScheme(algorithm.Oid, null) : null;
        }

        if (algorithm.Oid != Pss)
        {
            // A key's own identifier may stand for a signer's algorithm, and bring the key's parameters along.
            bool fits = algorithm.HasNoParameters || algorithm.Oid == EcPublicKey || algorithm.Oid == Dsa;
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
        byte[]? label = algorithm.Inner("pSourceFunc") is { } source ? LabelOf(source) : [];
        return digest is null || mask is null || label is null
            ? null
            : new KeyTransportScheme(keyLength) { OaepDigest = digest, MaskDigest = mask, Label = label };
    }

    private static string? MaskDigest(AlgorithmIdentifier? function) => function switch
    {
        null => Digest.Sha1.Oid,
        { } mgf when mgf.Oid == Mgf1 => Digest.Find(AlgorithmIdentifier.Of(mgf.Parameters)?.Oid)?.Oid,
        _ => null,
    };

    private static byte[]? LabelOf(AlgorithmIdentifier source) =>
        source.Oid == LabelSpecified ? source.Parameters?.Bytes.ToArray() : null;

    /// <summary>For an algorithm that names a hash and signs it, the kind of key that does so.</summary>
    private static KeyFamily SignerOfHash(KnownAlgorithm algorithm) => algorithm.Family switch
    {
        AlgorithmFamily.RsaSignature => KeyFamily.Rsa,
        AlgorithmFamily.DsaSignature => KeyFamily.Dsa,
        AlgorithmFamily.Ecdsa => KeyFamily.Ec,
        _ => KeyFamily.Other,
    };
}
