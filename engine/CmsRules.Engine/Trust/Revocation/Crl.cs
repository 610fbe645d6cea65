using System.Numerics;
using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>A certificate revocation list. One with flaws is read as far as it goes, as it may still revoke.</summary>
internal sealed class Crl
{
    private static readonly string[] Processed = ["issuingDistributionPoint", "deltaCRLIndicator", "cRLNumber"];
    private static readonly string[] Recognised = ["authorityKeyIdentifier", "issuerAltName", "freshestCRL"];

    private readonly CrlEntries _entries;

    private Crl(byte[] encoded, Node value, Node body)
    {
        var extensions = new ExtensionList(body["crlExtensions"]);
        (Encoded, Signature, IsDer) = (encoded, new IssuerSignature(value), value.IsDer && extensions.IsDer);
        Issuer = DistinguishedName.Read(body.Part("issuer").Encoded.Span);
        ThisUpdate = PkixTypes.TimeOf(body["thisUpdate"]) ?? DateTime.MinValue;
        NextUpdate = PkixTypes.TimeOf(body["nextUpdate"]);
        Scope = new CrlScope(Issuer, extensions["issuingDistributionPoint"]);
        Number = extensions["cRLNumber"]?.Integer;
        BaseNumber = extensions["deltaCRLIndicator"]?.Integer;
        _entries = new CrlEntries(body["revokedCertificates"]?.Content.Memory ?? default);
        Problem = Signature.Problem ?? extensions.Problem(Processed, Recognised) ?? _entries.Problem;
        if (body.Children.ToList().Exists(field => field.ContainsMalformed && field.Field.Name != "crlExtensions"))
        {
            Problem ??= "it is malformed";
        }

        if (Signature.IsBroken)
        {
            Problem ??= "it is signed with a hash that proves nothing";
        }
    }

    public byte[] Encoded { get; }

    public IssuerSignature Signature { get; }

    public bool IsDer { get; }

    public DistinguishedName Issuer { get; }

    public DateTime ThisUpdate { get; }

    public DateTime? NextUpdate { get; }

    public CrlScope Scope { get; }

    public BigInteger? Number { get; }

    /// <summary>Set for a delta CRL.</summary>
    public BigInteger? BaseNumber { get; }

    public bool IsDelta => BaseNumber is not null;

    /// <summary>Why it cannot show that any certificate is not revoked, or null (RFC 5280 §5.2, §5.3).</summary>
    public string? Problem { get; }

    /// <summary>Null if the bytes are not even the frame of a CRL with an issuer.</summary>
    public static Crl? TryParse(byte[] encoded)
    {
        if (PkixTypes.Decode(encoded, "CertificateList") is not { } value || !IssuerSignature.IsFramed(value))
        {
            return null;
        }

        Node body = value.Part("tbsCertList");
        return body.Part("issuer").ContainsMalformed || body.Part("thisUpdate").IsMalformed
            ? null
            : new Crl(encoded, value, body);
    }

    public bool IsCurrent(ValidityWindow time) =>
        !time.IsBefore(ThisUpdate) && !(NextUpdate is { } next && time.IsAfter(next));

    /// <summary>A quick test that is true wherever <see cref="Find"/> finds an entry.</summary>
    public bool MayList(Certificate certificate) =>
        Scope.HasIssuerFor(certificate) && _entries.MayHave(certificate.Serial.Bytes);

    /// <summary>Its entries for a certificate.</summary>
    public List<CrlEntry> Find(Certificate certificate)
    {
        // Attribute certificates have serial numbers of their own.
        if (Scope.IsOfAttributeCertificates)
        {
            return [];
        }

        bool direct = Issuer.Equals(certificate.Issuer);
        return _entries.Find(certificate.Serial.Bytes).FindAll(entry =>
            entry.Issuers?.Contains(GeneralNames.KeyOf(certificate.Issuer)) == true
            || (direct && (entry.Issuers is null || !Scope.IsIndirect)));
    }

    /// <summary>RFC 5280 §5.2.4</summary>
    public bool IsDeltaOf(Crl complete) => IsDelta && !complete.IsDelta && HasScopeOf(complete)
        && BaseNumber <= complete.Number && complete.Number < Number;

    /// <summary>Whether it was issued after another. Numbers count only within one scope (RFC 5280 §5.2.3).</summary>
    public bool IsNewerThan(Crl other) => HasScopeOf(other) && Number is not null && other.Number is not null
        ? Number > other.Number && ThisUpdate >= other.ThisUpdate
        : ThisUpdate > other.ThisUpdate;

    public bool HasScopeOf(Crl other) => Issuer.Equals(other.Issuer) && Scope.IsSameAs(other.Scope);

    public override string ToString() =>
        $"the {(IsDelta ? "delta CRL" : "CRL")}{(Number is { } number ? $" {DisplayValue.Line(number)}" : "")} "
        + $"that names {Issuer} as its issuer, of {PathValidator.Shown(ThisUpdate)}";
}
