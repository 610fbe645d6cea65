using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Trust;

namespace CmsRules;

/// <summary>One signer or countersigner. Unless it <see cref="IsTrusted"/>, its name is only a claim.</summary>
public sealed class PackageSigner
{
    internal PackageSigner(Report report, Signer signer)
    {
        Analysis analysis = report.Analysis;
        CertificationPath path = analysis.PathOf(signer);
        Path = signer.Path;
        IsCountersigner = signer.Countersigned is not null;
        IsVerified = analysis.Protection[signer].Holds(signer);
        IsTrusted = IsVerified && path.State == TrustState.Trusted && report.Verdict == Verdict.Accepted;
        Certificate = analysis.CredentialOf(signer) is { } own ? new PackageCertificate(own) : null;
        CertificationPath = path.Anchor is null ? [] : [.. path.Credentials.Select(it => new PackageCertificate(it))];
    }

    /// <summary>Its place, as in <c>signed-data/signer[0]</c>.</summary>
    public string Path { get; }

    /// <summary>It signs another signer's signature, and not the content.</summary>
    public bool IsCountersigner { get; }

    /// <summary>Its signature holds under the key of <see cref="Certificate"/>, which anyone may have made.</summary>
    public bool IsVerified { get; }

    /// <summary>Its signature holds, its path is valid and unrevoked, and the package was accepted.</summary>
    public bool IsTrusted { get; }

    /// <summary>Its certificate; null if none was found.</summary>
    public PackageCertificate? Certificate { get; }

    /// <summary>From its certificate to the anchor; empty if no path was found, or trust was not checked.</summary>
    public IReadOnlyList<PackageCertificate> CertificationPath { get; }

    /// <summary>Its name, and whether it is trusted.</summary>
    public override string ToString() => $"{Certificate?.Subject ?? Path} ({(IsTrusted ? "trusted" : "not trusted")})";
}
