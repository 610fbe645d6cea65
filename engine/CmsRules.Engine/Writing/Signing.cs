using System.Security.Cryptography;
using CmsRules.Cryptography;

namespace CmsRules.Writing;

/// <summary>One signer of a SignedData (RFC 5652 §5). What is not set follows from the key.</summary>
internal sealed class Signing(Composer composer, OwnKey signer)
{
    // One value for all signers, so that a layer lists it once.
    private static readonly YamlValue Shake256Of512Bits =
        Composer.Algorithm(Digest.Shake256Length.Oid, Digest.Shake256Bits);

    public YamlValue? DigestAlgorithm { get; init; }

    public YamlValue? SignatureAlgorithm { get; init; }

    public bool ByKeyIdentifier { get; init; }

    /// <summary>If set, a signature that does not hold under this key is never given out.</summary>
    public PublicKey? VerifyWith { get; init; }

    public Certificate Certificate => signer.Certificate!;

    /// <summary>It signs the content itself, and no attributes.</summary>
    public bool SignsContent { get; init; }

    public YamlValue Hash => field ??= DigestAlgorithm ?? (Certificate.Key switch
    {
        // RFC 8419 §3.1, §3.2
        { Family: KeyFamily.Ed448 } when SignsContent => Digest.Shake256.Oid,
        { Family: KeyFamily.Ed448 } => Shake256Of512Bits,
        { Family: var family } when Algorithms.TakesWholeMessage(family) => Digest.Sha512.Oid,
        { PssLimits.Digest: { } bound } => bound,
        { Curve: "1.3.132.0.34" } => Digest.Sha384.Oid,
        { Curve: "1.3.132.0.35" } => Digest.Sha512.Oid,
        _ => (YamlValue)Digest.Sha256.Oid,
    });

    public YamlValue Algorithm => field ??= SignatureAlgorithm switch
    {
        null => Default(),
        Scalar name when composer.Schema.OidOf(name.Text) == SignatureScheme.Pss => Pss(),
        var given => given,
    };

    // A recipe may name an algorithm that nobody supports; the nearest real one then does the work.
    private Digest Hasher => Digest.Find(composer.Algorithm(Hash)?.Oid) ?? Digest.Sha256;

    public static YamlMap SignedData(Content content, List<YamlMap> signers, IEnumerable<Certificate> certificates)
    {
        List<YamlValue> carried =
        [
            .. certificates.DistinctBy(c => (ReadOnlyMemory<byte>)c.Encoded, ByContent.Instance)
                .Select(c => new Binary(c.Encoded)),
        ];
        return new YamlMap
        {
            ["version"] = !content.IsData || signers.Exists(info => info["version"] is Scalar { Text: "3" }) ? 3 : 1,
            ["digestAlgorithms"] = new YamlList(
                signers.Select(info => info["digestAlgorithm"]!)
                    .DistinctBy(hash => (hash as Scalar)?.Text ?? (object)hash)),
            ["encapContentInfo"] = Composer.Encapsulate(content),
            ["certificates"] = carried.Count > 0 ? new YamlList(carried) : null,
            ["signerInfos"] = new YamlList(signers),
        };
    }

    /// <summary>A SignerInfo over some bytes. A countersignature has no content type.</summary>
    public YamlMap SignerInfo(string? contentType, byte[] covered, YamlValue? attributes)
    {
        byte[]? signed = attributes?.Tag == "omit"
            ? null
            : composer.Encode("SignedAttributes", Attributes(contentType, covered, attributes));
        YamlMap sid = Composer.Identifier(Certificate, ByKeyIdentifier);
        return new YamlMap
        {
            ["version"] = sid["subjectKeyIdentifier"] is null ? 1 : 3,
            ["sid"] = sid,
            ["digestAlgorithm"] = Hash,
            ["signedAttrs"] = signed is null ? null : new Binary(signed),
            ["signatureAlgorithm"] = Algorithm,
            ["signature"] = Sign(signed ?? covered),
        };
    }

    public YamlValue Attributes(string? contentType, byte[] covered, YamlValue? given) =>
        composer.WithRequired(given, contentType, Hasher.Hash(covered));

    public byte[] Sign(byte[] message)
    {
        SignatureScheme? scheme =
            composer.Algorithm(Algorithm) is { } named && Algorithms.SignatureFamily(named.Oid) == signer.Key.Family
            ? Algorithms.Scheme(named, Digest.Find(Algorithms.DigestOf(named))?.Oid ?? Hasher.Oid)
            : null;
        IPrivateKey key = signer.Key is SoftwareKey software ? software.With(composer.Random) : signer.Key;
        scheme ??= Algorithms.Scheme(composer.Algorithm(Default())!.Value, Hasher.Oid)!;
        byte[] signature = key.Sign(scheme, message);

        // One faulty RSA signature can give the private key away.
        if (VerifyWith?.Verify(scheme, message, signature) == false)
        {
            throw new CryptographicException(
                $"The signing key made a signature that does not verify under the certificate of {Certificate}.");
        }

        return signature;
    }

    private YamlValue Default()
    {
        PublicKey key = Certificate.Key;
        string oid = Algorithms.SignatureOid(key.Family, Hasher.Oid) ?? key.Algorithm;
        return key.Algorithm == SignatureScheme.Pss ? Pss()
            : key.Family == KeyFamily.Rsa ? Composer.Algorithm(oid, "null") : oid;
    }

    private YamlMap Pss() => Composer.Algorithm(SignatureScheme.Pss, new YamlMap
    {
        ["hashAlgorithm"] = Hasher.Oid,
        ["maskGenAlgorithm"] =
            Composer.Algorithm(Algorithms.Mgf1, Certificate.Key.PssLimits?.MaskDigest ?? Hasher.Oid),
        ["saltLength"] = Math.Max(Hasher.Create().GetDigestSize(), Certificate.Key.PssLimits?.SaltLength ?? 0),
    });
}
