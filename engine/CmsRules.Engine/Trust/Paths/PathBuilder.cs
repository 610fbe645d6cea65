using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>What a search for paths is for, and so what makes one path better than another.</summary>
internal sealed record PathGoal
{
    /// <summary>The time at which certificates must be valid; null to leave their dates aside.</summary>
    public ValidityWindow? Time { get; init; }

    /// <summary>Whether a path may lead on through a certificate of an anchor's name and key, to another.</summary>
    public Func<Certificate, Anchor, bool> MayGoPastAnchor { get; init; } = (_, _) => true;

    /// <summary>
    /// What counts against the upper part of a path, beside its constraints. They are compared with Equals, and a path
    /// replaces another only if it has no drawback that the other lacks.
    /// </summary>
    public required Func<CertificationPath, IEnumerable<object>> Drawbacks { get; init; }
}

/// <summary>
/// Builds the valid paths of a certificate from the anchors down, the shortest first. Revocation is checked apart.
/// </summary>
/// <remarks>
/// A mesh of authorities has too many paths to try them all. So, as RFC 4158 §3 advises, it follows only certificates
/// that lead to the subject and whose signatures verify, and drops a path at its first invalid certificate. Of two
/// paths to one authority, it also drops the later if the earlier permits all that it does.
/// </remarks>
internal sealed class PathBuilder(TrustStore store, CertificateGraph graph)
{
    private const int MaxPathLength = 32;

    private readonly PathConstraints.Reader _constraints = new(store.Receiver);

    /// <summary>Each valid path, and each attempt that failed, as the search finds them.</summary>
    public IEnumerable<CertificationPath> Search(Certificate subject, PathGoal goal)
    {
        bool MayIssue(Certificate issuer) => store.AnchorsNamed(issuer.Subject)
            .All(anchor => !anchor.Credential.IsSameEntity(issuer) || goal.MayGoPastAnchor(issuer, anchor));
        List<Anchored> above = graph.Above([subject], certificate => certificate == subject || MayIssue(certificate));
        var byIssuer = above.Where(it => it.Anchor is null).Select(it => (Certificate)it.Credential)
            .Where(MayIssue).Prepend(subject).Distinct().ToLookup(certificate => certificate.Issuer);
        var pending = new Queue<CertificationPath>(above.Select(it => it.Anchor).OfType<Anchor>().Select(StartAt));
        Dictionary<(Anchor, DistinguishedName, PublicKey), List<PathConstraints>> reached = [];
        while (pending.TryDequeue(out CertificationPath? upper))
        {
            graph.ChargeScan(byIssuer[upper.Subject!.Subject].Count());
            foreach (Certificate next in byIssuer[upper.Subject.Subject].Where(it => Continues(upper, it, subject)))
            {
                CertificationPath path = upper with { Certificates = [next, .. upper.Certificates] };
                var validator = new PathValidator(path, graph, goal.Time, endsWithIssuer: next != subject);
                CertificationPath result = Validate(path, validator);
                if (next == subject || result.State != TrustState.Trusted)
                {
                    yield return result;
                    continue;
                }

                var authority = (path.Anchor!, next.Subject, next.Key);
                PathConstraints own = _constraints.Of(path, validator, goal.Drawbacks(path));
                reached.TryAdd(authority, []);
                graph.ChargeScan(reached[authority].Count);
                if (!reached[authority].Exists(earlier => earlier.PermitAllThat(own)))
                {
                    reached[authority].Add(own);
                    pending.Enqueue(path);
                }
            }
        }
    }

    /// <summary>The path of a key that is an anchor's.</summary>
    public CertificationPath PathOfAnchor(Anchor anchor) => Refusal(StartAt(anchor)) ?? StartAt(anchor);

    /// <summary>
    /// Why no signatures lead from a certificate to an anchor. It goes up by names alone, to find the one that fails.
    /// </summary>
    public CertificationPath Diagnose(Certificate subject)
    {
        Certificate last = subject;
        HashSet<Certificate> seen = [subject];
        var pending = new Queue<List<Certificate>>([[subject]]);
        while (pending.TryDequeue(out List<Certificate>? chain))
        {
            last = chain[^1];
            if (store.AnchorsNamed(last.Issuer).FirstOrDefault() is { } anchor
                && chain.FindLast(certificate => graph.IssuersOf(certificate).Count == 0) is { } failed)
            {
                string cause = failed.Signature.Cause ?? "its signature does not verify under its issuer's key";
                return Refusal(StartAt(anchor)) ?? new CertificationPath(
                    TrustState.Invalid, $"the certificate of {failed} is not valid: {cause}");
            }

            List<Certificate> issuers = graph.Named(last.Issuer);
            graph.Step(issuers.Count == 0 ? 0 : 1);
            graph.ChargeScan(issuers.Count);
            foreach (Certificate issuer in issuers.Where(issuer => chain.Count < MaxPathLength && seen.Add(issuer)))
            {
                pending.Enqueue([.. chain, issuer]);
            }
        }

        string lack = $"was issued by {last.Issuer}, for which there is no certificate or trust anchor";
        return new CertificationPath(TrustState.NoPath, last.IsSelfIssued
            ? $"its path ends at {last}, which is not a trust anchor"
            : $"the certificate of {last} {lack}");
    }

    private static CertificationPath StartAt(Anchor anchor) => new(TrustState.Trusted) { Anchor = anchor };

    /// <summary>
    /// Whether a certificate can come next: its signature verifies, the path stays short enough, and no name stands
    /// twice with one key (RFC 4158 §5.2). Only the subject may repeat the name and key of an issuer.
    /// </summary>
    private bool Continues(CertificationPath upper, Certificate next, Certificate subject)
    {
        if (next != subject && (upper.Certificates.Count + 1 == MaxPathLength || next.IsSameEntity(subject)))
        {
            return false;
        }

        return (next == subject || !upper.Credentials.Any(next.IsSameEntity)) && graph.Verifies(next, upper.KeyAt(0));
    }

    private CertificationPath Validate(CertificationPath path, PathValidator validator)
    {
        graph.Step();
        if (Refusal(path) is { } refused)
        {
            return refused;
        }

        return validator.Problem() is { } problem ? new CertificationPath(TrustState.Invalid, problem) : path;
    }

    /// <summary>What the receiver's own files have against a path, or null.</summary>
    public CertificationPath? Refusal(CertificationPath path)
    {
        bool IsInPath(Certificate refused) => path.Credentials.Any(it => it.Key.IsSameKeyAs(refused.Key));
        if (Array.Find(store.Rejected, IsInPath) is { } found)
        {
            return new CertificationPath(
                TrustState.NoPath, $"the trust settings of the certificate of {found} reject it for signed content");
        }

        return path.Anchor!.Problem is { } unusable
            ? new CertificationPath(TrustState.Invalid, $"the trust anchor {path.Anchor.Credential} {unusable}")
            : null;
    }
}
