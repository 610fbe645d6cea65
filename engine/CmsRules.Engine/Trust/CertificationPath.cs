using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// Worst first, after <see cref="NotChecked"/>: of several paths, the one that comes last here is kept.
/// </summary>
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

    /// <summary>The first certificate for which no current CRL is at hand.</summary>
    public Certificate? WithoutCrl { get; init; }

    public ContentConstraints? Constraints { get; init; }

    public Credential? Subject => Certificates.Count > 0 ? Certificates[0] : Anchor?.Credential;

    /// <summary>The certificates, then the anchor.</summary>
    public IEnumerable<Credential> Credentials =>
        Anchor is null ? Certificates : Certificates.Append(Anchor.Credential);

    /// <summary>The key at a position, with the DSA parameters that it inherits.</summary>
    public PublicKey KeyAt(int index)
    {
        PublicKey key = index < Certificates.Count ? Certificates[index].Key : Anchor!.Credential.Key;
        return key.InheritsParameters && index < Certificates.Count ? key.WithParametersOf(KeyAt(index + 1)) : key;
    }
}
