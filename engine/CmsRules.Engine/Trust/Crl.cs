using CmsRules.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.X509;

namespace CmsRules.Trust;

/// <summary>A certificate revocation list, indexed by serial number.</summary>
internal sealed class Crl
{
    public const int AllReasons = 0x807F;

    private static readonly string[] Understood =
    [
        X509Extensions.IssuingDistributionPoint.Id, X509Extensions.DeltaCrlIndicator.Id, X509Extensions.CrlNumber.Id,
        X509Extensions.AuthorityKeyIdentifier.Id, X509Extensions.IssuerAlternativeName.Id,
        X509Extensions.CertificateIssuer.Id, X509Extensions.ReasonCode.Id, X509Extensions.InvalidityDate.Id,
    ];

    private readonly ILookup<BigInteger, Revocation> _entries;

    private Crl(byte[] encoded)
    {
        (Encoded, Parsed) = (encoded, new X509Crl(encoded));
        (ThisUpdate, NextUpdate) = (Parsed.ThisUpdate, Parsed.NextUpdate);
        Scope = IssuingDistributionPoint.GetInstance(Extension(Parsed, X509Extensions.IssuingDistributionPoint));
        Number = (Extension(Parsed, X509Extensions.CrlNumber) as DerInteger)?.Value;
        BaseNumber = DerInteger.GetInstance(Extension(Parsed, X509Extensions.DeltaCrlIndicator))?.Value;
        ISet<X509CrlEntry> entries = Parsed.GetRevokedCertificates() ?? new HashSet<X509CrlEntry>();
        IsUnderstood = entries.Append<IX509Extension>(Parsed)
            .All(part => part.GetCriticalExtensionOids()?.All(Understood.Contains) ?? true);
        _entries = entries.ToLookup(
            entry => entry.SerialNumber,
            entry => new Revocation(
                entry.GetCertificateIssuer() ?? Parsed.IssuerDN,
                entry.RevocationDate,
                (Extension(entry, X509Extensions.ReasonCode) as DerEnumerated)?.IntValueExact ?? 0));
    }

    public byte[] Encoded { get; }

    public X509Crl Parsed { get; }

    public DateTime ThisUpdate { get; }

    public DateTime? NextUpdate { get; }

    public IssuingDistributionPoint? Scope { get; }

    public BigInteger? Number { get; }

    /// <summary>Set for a delta CRL.</summary>
    public BigInteger? BaseNumber { get; }

    /// <summary>It has no critical extension that we do not process (RFC 5280 §5.2, §5.3).</summary>
    public bool IsUnderstood { get; }

    public static Crl? TryParse(byte[] encoded) => Refusals.Try(() => new Crl(encoded));

    public bool IsCurrent(Moment moment) =>
        !moment.IsBefore(ThisUpdate) && !(NextUpdate is { } next && moment.IsAfter(next));

    public Revocation? Find(Certificate certificate) =>
        _entries[certificate.Parsed.SerialNumber]
            .FirstOrDefault(entry => entry.Issuer.Equivalent(certificate.Parsed.IssuerDN, true));

    /// <summary>RFC 5280 §5.2.4</summary>
    public bool IsDeltaOf(Crl complete) => BaseNumber is not null && complete.Number is { } number
        && Parsed.IssuerDN.Equivalent(complete.Parsed.IssuerDN, true) && Equals(Scope, complete.Scope)
        && BaseNumber.CompareTo(number) <= 0 && Number?.CompareTo(number) > 0;

    /// <summary>
    /// The reasons for which it speaks about a certificate at a distribution point (RFC 5280 §6.3.3 b, d).
    /// </summary>
    public int Covers(Certificate certificate, DistributionPoint point)
    {
        GeneralName[] issuers = point.CrlIssuer?.GetNames() ?? [new GeneralName(certificate.Parsed.IssuerDN)];
        bool authority = certificate.Parsed.GetBasicConstraints() >= 0;
        if (!Intersect(issuers, [new GeneralName(Parsed.IssuerDN)])
            || (point.CrlIssuer is not null && Scope?.IsIndirectCrl != true))
        {
            return 0;
        }

        if (Scope is not null && (Scope.OnlyContainsAttributeCerts
            || (authority ? Scope.OnlyContainsUserCerts : Scope.OnlyContainsCACerts)))
        {
            return 0;
        }

        if (Scope?.DistributionPoint is { } name
            && !Intersect(Names(name), point.DistributionPointName is { } wanted ? Names(wanted) : issuers))
        {
            return 0;
        }

        return (Scope?.OnlySomeReasons?.IntValue ?? AllReasons) & (point.Reasons?.IntValue ?? AllReasons) & AllReasons;
    }

    private GeneralName[] Names(DistributionPointName name)
    {
        if (name.Type == DistributionPointName.FullName)
        {
            return GeneralNames.GetInstance(name.Name).GetNames();
        }

        var belowIssuer = new DerSequence(Asn1Sequence.GetInstance(Parsed.IssuerDN).Append(name.Name).ToArray());
        return [new GeneralName(X509Name.GetInstance(belowIssuer))];
    }

    private static bool Intersect(GeneralName[] left, GeneralName[] right) => left.Any(one => right.Any(other =>
        one.TagNo == GeneralName.DirectoryName && other.TagNo == one.TagNo
            ? X509Name.GetInstance(one.Name).Equivalent(X509Name.GetInstance(other.Name), true)
            : one.Equals(other)));

    private static Asn1Object? Extension(IX509Extension holder, DerObjectIdentifier oid) =>
        holder.GetExtensionValue(oid) is { } value ? Asn1Object.FromByteArray(value.GetOctets()) : null;
}

/// <summary>One entry of a CRL.</summary>
internal sealed record Revocation(X509Name Issuer, DateTime Date, int Reason)
{
    public bool IsHold => Reason == CrlReason.CertificateHold;

    public bool IsRemoval => Reason == CrlReason.RemoveFromCrl;
}
