using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// Gathers the paths of one key that a signer may choose from. It goes on after the first while another could be
/// better, or could show a revocation.
/// </summary>
internal sealed class PathSearch(PathBuilder builder, Receiver receiver, CmsSchema schema, Limits limits)
{
    private readonly List<CertificationPath> _found = [];

    /// <summary>The trusted and the revoked paths, and the first of each other outcome.</summary>
    public List<CertificationPath> Run(Credential subject)
    {
        int? enoughSteps = null;
        foreach (CertificationPath attempt in Attempts(subject))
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

    /// <summary>
    /// A certificate for an anchor's key has that anchor as one path, unless it was issued and revoked.
    /// </summary>
    private IEnumerable<CertificationPath> Attempts(Credential subject)
    {
        IEnumerable<CertificationPath> attempts = builder.Search(subject, receiver.Anchors);
        List<Anchor> same = [.. receiver.Anchors.Where(anchor => anchor.Credential.Key.IsSameAs(subject.Key))];
        if (same.Count == 0 || subject is not Certificate certificate || same.Exists(it => it.Credential == subject))
        {
            return attempts;
        }

        List<CertificationPath> issued = [.. builder.SearchIssuers(certificate, receiver.Anchors)];
        return issued.Exists(path => path.Revokes(certificate)) ? issued : attempts.Concat(issued);
    }

    private bool IsFlawless(CertificationPath path) => path.Constraints!.IsUnconstrained && !path.HasWeakSignature
        && path.Subject!.Allows("digitalSignature") && (path.WithoutCrl is null || builder.Crls.Count == 0);

    private bool MayBeRevokedElsewhere(CertificationPath path) =>
        path.State == TrustState.Trusted && path.Certificates.Any(IsListed);

    private bool IsListed(Certificate certificate) => builder.Crls.Any(crl => crl.MayList(certificate));

    /// <summary>An anchor may be a certificate that was revoked under another anchor, or by itself.</summary>
    private void FindRevokedAnchors()
    {
        var anchors = _found.Select(path => path.Anchor?.Credential).OfType<Certificate>().Distinct();
        foreach (Certificate anchor in anchors.Where(IsListed).ToList())
        {
            _found.AddRange(builder.SearchIssuers(anchor, receiver.Anchors).Where(path => path.Revokes(anchor)));
        }
    }
}
