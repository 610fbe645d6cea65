using CmsRules.Cryptography;
using CmsRules.Syntax;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Trust;

/// <summary>Searches the certificates at hand for a valid, unrevoked path to an anchor. It serves one search.</summary>
internal sealed class PathBuilder(
    IReadOnlyList<Certificate> pool,
    IReadOnlyList<Crl> crls,
    Moment moment,
    Limits limits)
{
    private const int LongestPath = 32;

    public IReadOnlyList<Crl> Crls { get; } = crls;

    public Moment Moment { get; } = moment;

    public int Steps { get; private set; }

    private RevocationChecker Revocation => field ??= new RevocationChecker(this);

    /// <summary>Every trusted path, and each failed attempt, as the search finds them.</summary>
    public IEnumerable<CertificationPath> Search(Credential subject, IReadOnlyList<Anchor> anchors)
    {
        if (anchors.FirstOrDefault(anchor => anchor.Credential.Key.Info.Equals(subject.Key.Info)) is { } itself)
        {
            return [new CertificationPath(TrustState.Trusted) { Anchor = itself }];
        }

        return subject is Certificate certificate ? Extend([certificate], anchors) : [];
    }

    public IEnumerable<Certificate> Named(X509Name subject)
    {
        Step(1 + (pool.Count / 64));
        return pool.Where(candidate => subject.Equivalent(candidate.Subject, true));
    }

    public void Step(int count = 1) =>
        Budget.Check(nameof(Limits.PathSteps), limits.PathSteps, Steps += count, "steps of path building");

    private IEnumerable<CertificationPath> Extend(List<Certificate> path, IReadOnlyList<Anchor> anchors)
    {
        Certificate last = path[^1];
        last.Key.CheckSize(limits);
        bool deadEnd = true;
        foreach (Anchor anchor in anchors.Where(a =>
            a.Credential.Subject is { } name && last.Parsed.IssuerDN.Equivalent(name, true)))
        {
            deadEnd = false;
            yield return Validate(path, anchor);
        }

        // The key identifier only orders the search: it is a hint, and no part of validation.
        byte[]? hint = Refusals.Try(() =>
            AuthorityKeyIdentifier.FromExtensions(last.Parsed.TbsCertificate.Extensions)?.KeyIdentifier?.GetOctets());
        var issuers = Named(last.Parsed.IssuerDN)
            .Where(issuer => path.Count < LongestPath && !path.Exists(used => IsSameAuthority(used, issuer))
                && !anchors.Any(anchor => IsSameAuthority(anchor.Credential, issuer)))
            .OrderBy(issuer => hint is null || !hint.AsSpan().SequenceEqual(issuer.KeyIdentifier));
        foreach (CertificationPath attempt in issuers.SelectMany(issuer => Extend([.. path, issuer], anchors)))
        {
            deadEnd = false;
            yield return attempt;
        }

        if (deadEnd)
        {
            string issuer = Plain.Name(last.Parsed.IssuerDN.GetEncoded());
            string lack = $"was issued by {issuer}, for which there is no certificate or trust anchor";
            yield return new CertificationPath(TrustState.NoPath, last.IsSelfIssued
                ? $"its path ends at {last}, which is not a trust anchor"
                : $"the certificate of {last} {lack}");
        }
    }

    private CertificationPath Validate(List<Certificate> certificates, Anchor anchor)
    {
        Step(certificates.Sum(certificate => certificate.Key.Effort));
        return PathValidator.Problem(certificates, anchor, Moment) is { } problem
            ? new CertificationPath(TrustState.Invalid, problem)
            : Revocation.Check(
                new CertificationPath(TrustState.Trusted) { Anchor = anchor, Certificates = certificates });
    }

    private static bool IsSameAuthority(Credential one, Certificate other) =>
        one.Key.Info.Equals(other.Key.Info) && one.Subject?.Equivalent(other.Subject, true) == true;
}
