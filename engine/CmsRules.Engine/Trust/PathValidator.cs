using CmsRules.Cryptography;
using CmsRules.Text;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Pkix;
using Org.BouncyCastle.X509;

namespace CmsRules.Trust;

/// <summary>Validates one path by RFC 5280 §6.1, with BouncyCastle's validator. Revocation is checked apart.</summary>
internal static class PathValidator
{
    /// <summary>
    /// Which certificate fails and why, or null. The path runs from the signer up to the anchor's child.
    /// </summary>
    public static string? Problem(IReadOnlyList<Certificate> path, Anchor anchor, Moment moment)
    {
        try
        {
            return PublicKey.WithoutPrimalityTests(() =>
                Dates(path, moment) ?? AnchorLimits(path, anchor) ?? Pkix(path, anchor, moment));
        }
        catch (Exception problem) when (problem.IsRefusal())
        {
            int index = problem is PkixCertPathValidatorException { Index: >= 0 and var at } ? at : 0;
            return $"the certificate of {path[Math.Min(index, path.Count - 1)]} is not valid: {Cause(problem)}";
        }
    }

    // BouncyCastle checks these too, but the cache must know the dates, and users want to see them.
    private static string? Dates(IReadOnlyList<Certificate> path, Moment moment) => path
        .Select(it =>
            moment.IsBefore(it.NotBefore) ? $"the certificate of {it} is not valid before {Shown(it.NotBefore)}"
            : moment.IsAfter(it.NotAfter) ? $"the certificate of {it} expired at {Shown(it.NotAfter)}"
            : null)
        .FirstOrDefault(problem => problem is not null);

    public static Instant Shown(DateTime time) => Instant.Of(new DateTimeOffset(time.Ticks, TimeSpan.Zero));

    /// <summary>
    /// BouncyCastle takes only a name and a key from an anchor, so its own constraints are applied here.
    /// </summary>
    private static string? AnchorLimits(IReadOnlyList<Certificate> path, Anchor anchor)
    {
        if (!anchor.CanIssue)
        {
            return $"the trust anchor {anchor.Credential} is no certification authority";
        }

        if (path.Skip(1).Count(certificate => !certificate.IsSelfIssued) > anchor.PathLength)
        {
            return $"the trust anchor {anchor.Credential} allows only {anchor.PathLength} authorities below it";
        }

        return anchor.NameConstraints is { } constraints
            && path.Where((certificate, at) => at == 0 || !certificate.IsSelfIssued)
                .FirstOrDefault(c => !IsWithin(c, constraints)) is { } outside
            ? $"the certificate of {outside} has a name that the trust anchor {anchor.Credential} does not permit"
            : null;
    }

    private static bool IsWithin(Certificate certificate, NameConstraints constraints)
    {
        var validator = new PkixNameConstraintValidator();
        if (constraints.PermittedSubtreesValue is { } permitted)
        {
            validator.IntersectPermittedSubtree(permitted.Elements);
        }

        foreach (Asn1Encodable excluded in constraints.ExcludedSubtreesValue?.Elements ?? DerSequence.Empty)
        {
            validator.AddExcludedSubtree(GeneralSubtree.GetInstance(excluded));
        }

        GeneralName[] names =
        [
            new GeneralName(certificate.Subject),
            .. certificate.Subject!.GetValueList(X509Name.EmailAddress)
                .Select(mail => new GeneralName(GeneralName.Rfc822Name, mail)),
            .. certificate.Parsed.GetSubjectAlternativeNameExtension()?.GetNames() ?? [],
        ];
        try
        {
            Array.ForEach(names, validator.CheckPermittedName);
            Array.ForEach(names, validator.CheckExcludedName);
            return true;
        }
        catch (PkixNameConstraintValidatorException)
        {
            return false;
        }
    }

    private static string? Pkix(IReadOnlyList<Certificate> path, Anchor anchor, Moment moment)
    {
        var root = new TrustAnchor(anchor.Credential.Subject, anchor.Credential.Key.Managed, null);
        var parameters = new PkixParameters(new HashSet<TrustAnchor> { root })
        {
            Date = moment.Now,
            IsRevocationEnabled = false,
            IsPolicyQualifiersRejected = false,
            IsExplicitPolicyRequired = anchor.RequireExplicitPolicy,
            IsPolicyMappingInhibited = anchor.InhibitPolicyMapping,
            IsAnyPolicyInhibited = anchor.InhibitAnyPolicy,
        };
        if (anchor.Policies is { } policies)
        {
            parameters.SetInitialPolicies(policies.ToHashSet());
        }

        parameters.AddCertPathChecker(new ContentConstraintsChecker());
        new PkixCertPathValidator().Validate(
            new PkixCertPath([.. path.Select(certificate => certificate.Parsed)]), parameters);
        return null;
    }

    private static string Cause(Exception problem) => problem.Message.Contains("ignature", StringComparison.Ordinal)
        || problem.Message.Contains("TrustAnchor found but", StringComparison.Ordinal)
        || problem.InnerException?.Message.Contains("TrustAnchor found but", StringComparison.Ordinal) == true
            ? "its signature does not verify under its issuer's key"
            : Printable.Shorten(problem.Message.TrimEnd('.', ' '));

    /// <summary>
    /// Tells the validator that the content constraints extension is processed, so that it may be critical.
    /// </summary>
    private sealed class ContentConstraintsChecker : PkixCertPathChecker
    {
        public override void Init(bool forward)
        {
        }

        public override bool IsForwardCheckingSupported() => true;

        public override ISet<string> GetSupportedExtensions() =>
            new HashSet<string> { Anchor.ContentConstraintsOid.Id };

        public override void Check(X509Certificate cert, ISet<string> unresolvedCritExts) =>
            unresolvedCritExts.Remove(Anchor.ContentConstraintsOid.Id);
    }
}
