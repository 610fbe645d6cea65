using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>Searches the certificates at hand for valid, unrevoked paths to an anchor. It serves one search.</summary>
internal sealed class PathBuilder(
    IReadOnlyList<Certificate> pool,
    IReadOnlyList<Crl> crls,
    ValidityWindow time,
    Limits limits,
    CancellationToken cancellation)
{
    private const int LongestPath = 32;

    // Its own, as its result may be cached. Each package that uses the result is then charged for the steps.
    private readonly PackageBudget _budget = new(limits, cancellation);

    public IReadOnlyList<Crl> Crls { get; } = crls;

    public ValidityWindow Time { get; } = time;

    /// <summary>The certificates that the receiver's files reject. No path may have one of their keys.</summary>
    public IReadOnlyList<Certificate> Rejected { get; init; } = [];

    public int Steps => (int)_budget.PathSteps.Spent;

    private RevocationChecker Revocation => field ??= new RevocationChecker(this);

    /// <summary>Every trusted path, and each failed attempt, as the search finds them.</summary>
    public IEnumerable<CertificationPath> Search(Credential subject, IReadOnlyList<Anchor> anchors)
    {
        List<Anchor> itself = [.. anchors.Where(anchor => anchor.Credential.Key.IsSameAs(subject.Key))];
        if (itself.Count > 0)
        {
            return itself.OrderBy(anchor => anchor.Credential != subject).Select(anchor => Validate([], anchor));
        }

        return subject is Certificate certificate ? Extend([certificate], anchors) : [];
    }

    /// <summary>The same for a certificate as it was issued, even if its key is an anchor's.</summary>
    public IEnumerable<CertificationPath> SearchIssuers(Certificate subject, IReadOnlyList<Anchor> anchors) =>
        Extend([subject], anchors);

    public IEnumerable<Certificate> Named(DistinguishedName subject)
    {
        Step(1 + (pool.Count / 64));
        return pool.Where(candidate => subject.Equals(candidate.Subject));
    }

    public void Step(int count = 1) => _budget.PathSteps.Spend(count);

    private IEnumerable<CertificationPath> Extend(List<Certificate> path, IReadOnlyList<Anchor> anchors)
    {
        Certificate last = path[^1];
        last.Key.CheckSize(_budget);
        bool deadEnd = true;
        foreach (Anchor anchor in anchors.Where(anchor => last.Issuer.Equals(anchor.Credential.Subject)))
        {
            deadEnd = false;
            yield return Validate(path, anchor);
        }

        // The key identifier only orders the search: it is a hint, and no part of validation.
        byte[]? hint = last.Extensions["authorityKeyIdentifier"]?["keyIdentifier"]?.Bytes.ToArray();
        var issuers = Named(last.Issuer)
            .Where(issuer => path.Count < LongestPath && !path.Exists(issuer.IsSameEntity)
                && !anchors.Any(anchor => issuer.IsSameEntity(anchor.Credential)))
            .OrderBy(issuer => hint is null || !hint.AsSpan().SequenceEqual(issuer.KeyIdentifier));
        foreach (CertificationPath attempt in issuers.SelectMany(issuer => Extend([.. path, issuer], anchors)))
        {
            deadEnd = false;
            yield return attempt;
        }

        if (deadEnd)
        {
            string lack = $"was issued by {last.Issuer}, for which there is no certificate or trust anchor";
            yield return new CertificationPath(TrustState.NoPath, last.IsSelfIssued
                ? $"its path ends at {last}, which is not a trust anchor"
                : $"the certificate of {last} {lack}");
        }
    }

    private CertificationPath Validate(List<Certificate> certificates, Anchor anchor)
    {
        var path = new CertificationPath(TrustState.Trusted) { Anchor = anchor, Certificates = certificates };
        if (Rejected.FirstOrDefault(refused => path.Credentials.Any(it => it.Key.IsSameAs(refused.Key))) is { } found)
        {
            return new CertificationPath(
                TrustState.NoPath, $"the trust settings of the certificate of {found} reject it for signed content");
        }

        if (anchor.Problem is { } unusable)
        {
            return new CertificationPath(TrustState.Invalid, $"the trust anchor {anchor.Credential} {unusable}");
        }

        if (certificates.Count == 0)
        {
            return path;
        }

        Step(certificates.Sum(certificate => certificate.Key.Effort));
        return new PathValidator(path, this).Problem() is { } problem
            ? new CertificationPath(TrustState.Invalid, problem)
            : Revocation.Check(path);
    }
}
