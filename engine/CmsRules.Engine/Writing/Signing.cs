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

    /// <summary>The signer's public key. It is set for one whose own certificate is being signed.</summary>
    public PublicKey PublicKey { get => field ?? Certificate.Key; init; }

    /// <summary>It signs the content itself, and no attributes.</summary>
    public bool SignsContent { get; init; }

    public YamlValue Hash => field ??= DigestAlgorithm ?? CustomaryHash();

    public YamlValue Algorithm => field ??= SignatureAlgorithm switch
    {
        null => Default(),
        Scalar name when composer.Schema.OidOf(name.Text) == Algorithms.Pss => Pss(),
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

    private YamlValue CustomaryHash()
    {
        // RFC 8419 §3.1, §3.2
        PublicKey key = PublicKey;
        if (key.Family == KeyFamily.Ed448 && !SignsContent)
        {
            return Shake256Of512Bits;
        }

        Digest? customary = KnownAlgorithm.Find(key.Algorithm)?.Hash ?? KnownAlgorithm.Find(key.Curve)?.Hash;
        return key.PssLimits?.Digest ?? (customary ?? Digest.Sha256).Oid;
    }

    private YamlValue Default()
    {
        PublicKey key = PublicKey;
        if (key.Algorithm == Algorithms.Pss)
        {
            return Pss();
        }

        string oid = Algorithms.SignatureOid(key.Family, Hasher.Oid) ?? key.Algorithm;
        return key.Family == KeyFamily.Rsa ? Composer.Algorithm(oid, "null") : oid;
    }

    private YamlMap Pss() => Composer.Algorithm(Algorithms.Pss, new YamlMap
    {
        ["hashAlgorithm"] = Hasher.Oid,
        ["maskGenAlgorithm"] =
            Composer.Algorithm(Algorithms.Mgf1, PublicKey.PssLimits?.MaskDigest ?? Hasher.Oid),
        ["saltLength"] = Math.Max(Hasher.Create().GetDigestSize(), PublicKey.PssLimits?.SaltLength ?? 0),
    });
}
