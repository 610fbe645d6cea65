using CmsRules.Cryptography;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>What an object identifier stands for. One may be several things, as <c>rsa</c> is.</summary>
[Flags]
internal enum OidKind
{
    Unknown = 0,
    Hash = 1 << 0,
    Mac = 1 << 1,
    KeyAlgorithm = 1 << 2,
    Signature = 1 << 3,
    KeyManagement = 1 << 4,
    Cipher = 1 << 5,
    KeyWrap = 1 << 6,
    Compression = 1 << 7,
    OtherAlgorithm = 1 << 8,
    Curve = 1 << 9,
    ContentType = 1 << 10,
    Attribute = 1 << 11,
    Extension = 1 << 12,
    Purpose = 1 << 13,
    Policy = 1 << 14,
    NamePart = 1 << 15,

    /// <summary>A key's algorithm that a signer, unlike a certificate, may give as that of its signature.</summary>
    BareKey = 1 << 16,

    Algorithm = Hash | Mac | KeyAlgorithm | Signature | KeyManagement | Cipher | KeyWrap | Compression | OtherAlgorithm,
}

internal static class OidKinds
{
    private static readonly (string Arc, OidKind Kind)[] Arcs =
    [
        ("2.5.29.32.0.", OidKind.Policy),
        ("2.5.29.37.0.", OidKind.Purpose),
        ("2.5.29.", OidKind.Extension),
        ("1.3.6.1.5.5.7.1.", OidKind.Extension),
        ("1.3.6.1.5.5.7.3.", OidKind.Purpose),
        ("2.5.4.", OidKind.NamePart),
    ];

    private static readonly (OidKind Kind, string Words)[] Nouns =
    [
        (OidKind.Hash, "a hash"),
        (OidKind.Mac, "a MAC"),
        (OidKind.KeyAlgorithm, "a key's algorithm"),
        (OidKind.Signature, "a signature algorithm"),
        (OidKind.KeyManagement, "a recipient's algorithm"),
        (OidKind.Cipher, "a cipher"),
        (OidKind.KeyWrap, "a key wrap"),
        (OidKind.Compression, "a compression"),
        (OidKind.OtherAlgorithm, "a parameter of other algorithms"),
        (OidKind.Curve, "a curve"),
        (OidKind.ContentType, "a content type"),
        (OidKind.Attribute, "an attribute"),
        (OidKind.Extension, "an extension"),
        (OidKind.Purpose, "a key purpose"),
        (OidKind.Policy, "a certificate policy"),
        (OidKind.NamePart, "a part of a name"),
    ];

    public static OidKind Of(string oid, CmsSchema schema)
    {
        OidKind kind = Array.Find(Arcs, known => $"{oid}.".StartsWith(known.Arc, StringComparison.Ordinal)).Kind;
        if (KnownAlgorithm.Find(oid) is { } algorithm)
        {
            return schema.Tables["curves"].ByOid.ContainsKey(oid) ? OidKind.Curve : Of(algorithm);
        }

        kind |= schema.ContentTypes.ByOid.ContainsKey(oid) ? OidKind.ContentType : OidKind.Unknown;
        kind |= schema.Attributes.ByOid.ContainsKey(oid) ? OidKind.Attribute : OidKind.Unknown;
        return kind;
    }

    /// <summary>The kind of the identifiers that choose from a table.</summary>
    public static OidKind Of(Table table) => table.Name switch
    {
        "algorithms" => OidKind.Algorithm,
        "attributes" => OidKind.Attribute,
        "content-types" => OidKind.ContentType,
        "x509-extensions" => OidKind.Extension,
        _ => OidKind.Unknown,
    };

    public static string Describe(OidKind kinds) => kinds == OidKind.Algorithm
        ? "an algorithm"
        : string.Join(" or ", Nouns.Where(noun => kinds.HasFlag(noun.Kind)).Select(noun => noun.Words));

    private static OidKind Of(KnownAlgorithm algorithm) => algorithm.Family switch
    {
        AlgorithmFamily.Hash or AlgorithmFamily.ObsoleteHash => OidKind.Hash,
        AlgorithmFamily.Hmac or AlgorithmFamily.Kmac => OidKind.Mac,
        AlgorithmFamily.Rsa when algorithm.Name == "rsa-pss" => OidKind.KeyAlgorithm | OidKind.Signature,
        AlgorithmFamily.Rsa when algorithm.Name == "rsa-oaep" => OidKind.KeyAlgorithm | OidKind.KeyManagement,
        AlgorithmFamily.Rsa => OidKind.KeyAlgorithm | OidKind.BareKey | OidKind.KeyManagement,
        AlgorithmFamily.Dsa or AlgorithmFamily.Ec => OidKind.KeyAlgorithm | OidKind.BareKey,
        AlgorithmFamily.Dh or AlgorithmFamily.X25519 or AlgorithmFamily.X448 => OidKind.KeyAlgorithm,
        AlgorithmFamily.Ed25519 or AlgorithmFamily.Ed448 or AlgorithmFamily.MlDsa or AlgorithmFamily.SlhDsa =>
            OidKind.KeyAlgorithm | OidKind.Signature,
        AlgorithmFamily.MlKem => OidKind.KeyAlgorithm | OidKind.KeyManagement,
        AlgorithmFamily.RsaSignature or AlgorithmFamily.DsaSignature or AlgorithmFamily.Ecdsa => OidKind.Signature,
        AlgorithmFamily.Esdh or AlgorithmFamily.Ecdh or AlgorithmFamily.EcdhHkdf => OidKind.KeyManagement,
        AlgorithmFamily.Hkdf or AlgorithmFamily.Kdf2 or AlgorithmFamily.Kdf3 => OidKind.OtherAlgorithm,
        AlgorithmFamily.AesCbc or AlgorithmFamily.AesGcm or AlgorithmFamily.AesCcm or AlgorithmFamily.TripleDesCbc
            or AlgorithmFamily.Rc2Cbc => OidKind.Cipher,
        AlgorithmFamily.AesWrap or AlgorithmFamily.AesWrapPad or AlgorithmFamily.TripleDesWrap => OidKind.KeyWrap,
        AlgorithmFamily.None when algorithm.Name == "password-kek" => OidKind.KeyWrap,
        AlgorithmFamily.None when algorithm.Name == "zlib" => OidKind.Compression,
        AlgorithmFamily.None => OidKind.OtherAlgorithm,
        _ => OidKind.Unknown,
    };
}
