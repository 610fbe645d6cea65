using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Pipeline;

/// <summary>
/// A certificate that the verdict rests on: one of a signer's path, or that of a recipient that was used.
/// </summary>
/// <param name="User">The signer or recipient.</param>
/// <param name="Certificate">The certificate.</param>
/// <param name="Position">0 for the user's own, 1 for its issuer's, and so on up to the anchor's.</param>
internal sealed record CertificateUse(AttributeOwner User, Certificate Certificate, int Position)
{
    public string Path => $"{User.Path}/certificate[{Position}]";

    /// <summary>The signer's path that it stands in; null for a recipient's.</summary>
    public CertificationPath? StandsIn { get; private init; }

    /// <summary>A signer with no path still has its own certificate.</summary>
    public static List<CertificateUse> In(Analysis analysis)
    {
        List<CertificateUse> uses = [];
        foreach (Layer layer in analysis.Package.Layers)
        {
            if (analysis.Protection[layer].Key is { Recipient: { } recipient, Certificate: { } own })
            {
                uses.Add(new CertificateUse(recipient, own, 0));
            }

            foreach (Signer signer in layer.AllSigners)
            {
                IReadOnlyList<CertificationPath> paths = analysis.Paths.InUse(signer);
                IEnumerable<CertificateUse> used = paths.SelectMany(path => Of(signer, path, analysis));
                uses.AddRange(paths.Count == 1 ? used : used.DistinctBy(use => (use.Certificate, use.Position)));
            }
        }

        return uses;
    }

    private static IEnumerable<CertificateUse> Of(Signer signer, CertificationPath path, Analysis analysis)
    {
        IEnumerable<Credential> used =
            path.Anchor is null ? analysis.Protection[signer].Credentials.Take(1) : path.Credentials;
        return used.OfType<Certificate>()
            .Select((each, at) => new CertificateUse(signer, each, at) { StandsIn = path });
    }
}
