using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>Gathers the paths that a signer's key has, with their revocation status and content constraints.</summary>
internal sealed class PathSearch(
    TrustStore store, CertificateGraph graph, PathBuilder builder, RevocationChecker revocation, ValidityWindow time)
{
    /// <summary>The trusted paths; if there are none, the failures.</summary>
    public List<CertificationPath> Run(Credential subject)
    {
        Quota steps = graph.Budget.PathSteps;
        List<CertificationPath> found = [];
        long? enough = null;
        foreach (CertificationPath attempt in Attempts(subject))
        {
            found.Add(Judged(attempt, subject));

            // Once a path will do, others are not worth the whole limit.
            if (found[^1].State == TrustState.Trusted)
            {
                enough ??= steps.Spent + (graph.Budget.Limits.PathSteps / 16);
            }

            if (steps.Spent >= enough)
            {
                break;
            }
        }

        if (graph.Disputed is { } disputed)
        {
            return [new(TrustState.Invalid, $"the certificate of {disputed} verifies under two keys of its issuer")];
        }

        if (found.Count == 0)
        {
            return subject is Certificate certificate ? [builder.Diagnose(certificate)] : [];
        }

        TrustState best = found.Max(path => path.State);
        return found.FindAll(path => path.State == best);
    }

    /// <summary>An anchor's key has that anchor as one path, in whichever certificate it comes.</summary>
    private IEnumerable<CertificationPath> Attempts(Credential subject)
    {
        List<Anchor> same = [.. store.Receiver.Anchors.Where(anchor => anchor.Credential.Key.Equals(subject.Key))];
        IEnumerable<CertificationPath> itself = same.Select(builder.PathOfAnchor);
        if (subject is not Certificate certificate)
        {
            return itself;
        }

        var goal = new PathGoal { Time = time, MayGoPastAnchor = GivesWayTo, Drawbacks = Drawbacks };
        IEnumerable<CertificationPath> issued = builder.Search(certificate, goal);
        if (same.TrueForAll(anchor => GivesWayTo(certificate, anchor)))
        {
            return itself.Concat(issued);
        }

        // An anchor may have certified its own key for other uses. No other anchor can lift its limits in that way.
        return same.Exists(anchor => anchor.Credential.IsSameEntity(certificate))
            ? itself
            : itself.Concat(issued.Where(path => same.Contains(path.Anchor!)));
    }

    /// <summary>
    /// Whether a path may lead on through an anchor's certificate, to another anchor. As a rule it may not, since it
    /// would escape the first anchor's limits. But where something above that anchor is revoked, another way up may be
    /// sound. The path must then use the very certificate that the anchor was given as, which has the same limits.
    /// </summary>
    private bool GivesWayTo(Certificate certificate, Anchor anchor) =>
        !anchor.IsInfo && certificate.HasBodyOf(anchor.Credential) && revocation.Of(anchor) is not null;

    private CertificationPath Judged(CertificationPath attempt, Credential subject)
    {
        if (attempt.State != TrustState.Trusted)
        {
            return attempt;
        }

        // The path of an anchor's key does not have the certificate that the key came in, which may be revoked.
        if (attempt.Certificates.Count == 0 && subject is Certificate own && revocation.Of(own) is { } revoked)
        {
            return attempt.RevokedBy(revoked);
        }

        CertificationPath path = revocation.Check(attempt);
        return path.State == TrustState.Trusted ? ContentConstraints.Derive(path, store, graph) : path;
    }

    private IEnumerable<object> Drawbacks(CertificationPath upper)
    {
        CertificationPath judged = revocation.Check(upper);
        (bool Has, string Drawback)[] all =
        [
            (judged.State == TrustState.Revoked, "revoked"),
            (judged.WithoutCrl is not null, "not covered"),
            (upper.HasWeakSignature, "weak"),
            (upper.HasBrokenSignature, "broken"),
            (!upper.Subject!.Allows("cRLSign"), "signs no CRLs"),
        ];
        return all.Where(it => it.Has).Select(it => it.Drawback);
    }
}
