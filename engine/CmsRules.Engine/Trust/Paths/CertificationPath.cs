using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>How far a key can be trusted, from the worst to the best.</summary>
internal enum TrustState
{
    /// <summary>There is no certificate to start from.</summary>
    NotChecked,
    NoPath,
    Invalid,
    Revoked,
    Trusted,
}

/// <summary>What building and validating a path for one key showed.</summary>
internal sealed record CertificationPath(TrustState State, string Problem = "")
{
    public static readonly CertificationPath None = new(TrustState.NotChecked);

    public Anchor? Anchor { get; init; }

    /// <summary>
    /// From the signer's certificate to the one that the anchor issued; empty if the anchor is the signer.
    /// </summary>
    public IReadOnlyList<Certificate> Certificates { get; init; } = [];

    /// <summary>The first certificate that no current CRL or OCSP response covers.</summary>
    public Certificate? WithoutCrl { get; init; }

    /// <summary>What the CRLs and OCSP responses at hand say about its certificates.</summary>
    public IReadOnlyList<Statement> Statements { get; init; } = [];

    public ContentConstraints? Constraints { get; init; }

    public bool HasWeakSignature => Certificates.Any(certificate =>
        Digest.FindAny(certificate.Signature.Hash)?.Strength < 112
        || Digest.FindAny(certificate.Signature.MaskHash)?.Strength < 112);

    public bool HasBrokenSignature => Certificates.Any(certificate => certificate.Signature.IsBroken);

    public Credential? Subject => Certificates.Count > 0 ? Certificates[0] : Anchor?.Credential;

    /// <summary>The certificates, then the anchor.</summary>
    public IEnumerable<Credential> Credentials =>
        Anchor is null ? Certificates : Certificates.Append(Anchor.Credential);

    /// <summary>The best first. Among equals their bytes decide, and never the order in which they came.</summary>
    public static IEnumerable<CertificationPath> Ranked(IEnumerable<CertificationPath> paths) => paths
        .OrderByDescending(path => path.State)
        .ThenBy(path => (path.HasBrokenSignature, path.WithoutCrl is not null, path.HasWeakSignature))
        .ThenBy(path => path.Certificates.Count)
        .ThenBy(path => path, Comparer<CertificationPath>.Create(CompareBytes));

    public bool IsSameAs(CertificationPath other) =>
        Anchor == other.Anchor && Certificates.Count == other.Certificates.Count && CompareBytes(this, other) == 0;

    public CertificationPath RevokedBy(Revocation revocation) =>
        this with { State = TrustState.Revoked, Problem = $"{revocation}", Constraints = null };

    /// <summary>The key at a position, with the DSA parameters that it inherits.</summary>
    public PublicKey KeyAt(int index)
    {
        if (index == Certificates.Count)
        {
            return Anchor!.Credential.Key;
        }

        PublicKey key = Certificates[index].Key;
        return key.InheritsParameters ? key.WithParametersOf(KeyAt(index + 1)) : key;
    }

    private static int CompareBytes(CertificationPath one, CertificationPath other) =>
        one.Credentials.Zip(other.Credentials, Credential.Order.Compare).FirstOrDefault(order => order != 0);
}
