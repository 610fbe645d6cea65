using CmsRules.Cryptography;
using CmsRules.Layers;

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
                IEnumerable<Credential> used = analysis.Trust[signer] is { Anchor: not null } path
                    ? path.Credentials
                    : analysis.Protection[signer].Credentials.Take(1);
                uses.AddRange(used.OfType<Certificate>().Select((each, at) => new CertificateUse(signer, each, at)));
            }
        }

        return uses;
    }
}
