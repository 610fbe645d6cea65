using CmsRules.Cryptography;
using CmsRules.Syntax;

namespace CmsRules.Trust;

/// <summary>
/// Gathers the paths of one key that a signer may choose from. It goes on after the first while another could be
/// better, or could show a revocation.
/// </summary>
internal sealed class PathSearch(PathBuilder builder, Receiver receiver, Schema schema, Limits limits)
{
    private readonly List<CertificationPath> _found = [];

    /// <summary>The trusted and the revoked paths, and the first of each other outcome.</summary>
    public List<CertificationPath> Run(Credential subject)
    {
        int? enoughSteps = null;
        foreach (CertificationPath attempt in builder.Search(subject, receiver.Anchors))
        {
            CertificationPath path = attempt.State == TrustState.Trusted
                ? ContentConstraints.Derive(attempt, schema, receiver)
                : attempt;
            if (path.Anchor is not null || !_found.Exists(known => known.State == path.State))
            {
                _found.Add(path);
            }

            // Once a path will do, a better one is not worth the whole limit.
            if (path.State == TrustState.Trusted)
            {
                enoughSteps = IsFlawless(path) ? 0 : enoughSteps ?? builder.Steps + (limits.PathSteps / 16);
            }

            if (builder.Steps >= enoughSteps && !_found.Exists(MayBeRevokedElsewhere))
            {
                break;
            }
        }

        FindRevokedAnchors();
        return _found;
    }

    private bool IsFlawless(CertificationPath path) => path.Constraints!.IsUnconstrained && !path.HasWeakSignature
        && (path.WithoutCrl is null || builder.Crls.Count == 0);

    private bool MayBeRevokedElsewhere(CertificationPath path) =>
        path.State == TrustState.Trusted && path.Certificates.Any(IsListed);

    private bool IsListed(Certificate certificate) => builder.Crls.Any(crl => crl.Find(certificate).Count > 0);

    /// <summary>An anchor may be a certificate that was issued, and then revoked, under another anchor.</summary>
    private void FindRevokedAnchors()
    {
        var anchors = _found.Select(path => path.Anchor?.Credential).OfType<Certificate>().Distinct();
        foreach (Certificate anchor in anchors.Where(IsListed).ToList())
        {
            List<Anchor> others = [.. receiver.Anchors.Where(other => !other.Credential.Key.IsSameAs(anchor.Key))];
            _found.AddRange(builder.Search(anchor, others).Where(path => path.Revokes(anchor)));
        }
    }
}
