using System.Numerics;
using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>A certificate revocation list. One with flaws is read as far as it goes, as it may still revoke.</summary>
internal sealed class Crl : RevocationInfo
{
    private static readonly string[] Processed = ["issuingDistributionPoint", "deltaCRLIndicator", "cRLNumber"];
    private static readonly string[] Recognised = ["authorityKeyIdentifier", "issuerAltName", "freshestCRL"];

    private readonly CrlEntries _entries;

    private Crl(byte[] encoded, Node value, Node body, Budget? budget)
        : base(encoded, value)
    {
        var extensions = new ExtensionList(body["crlExtensions"]);
        IsDer = value.IsDer && extensions.IsDer;
        Issuer = DistinguishedName.Read(body.Part("issuer").Encoded.Span);
        ThisUpdate = PkixTypes.TimeOf(body["thisUpdate"]) ?? DateTime.MinValue;
        NextUpdate = PkixTypes.TimeOf(body["nextUpdate"]);
        Scope = new CrlScope(Issuer, extensions["issuingDistributionPoint"]);
        Number = extensions["cRLNumber"]?.Integer;
        BaseNumber = extensions["deltaCRLIndicator"]?.Integer;
        _entries = new CrlEntries(body["revokedCertificates"]?.Content.Memory ?? default, budget);

        // RFC 5280 §5.2, §5.3
        Problem = SignatureProblem() ?? extensions.Problem(Processed, Recognised) ?? _entries.Problem;
        if (body.Children.ToList().Exists(field => field.ContainsMalformed && field.Field.Name != "crlExtensions"))
        {
            Problem ??= "it is malformed";
        }
    }

    public override RevocationKind Kind => RevocationKind.Crl;

    public override DistinguishedName SignerName => Issuer;

    public DistinguishedName Issuer { get; }

    public DateTime ThisUpdate { get; }

    public DateTime? NextUpdate { get; }

    public CrlScope Scope { get; }

    public BigInteger? Number { get; }

    /// <summary>Set for a delta CRL.</summary>
    public BigInteger? BaseNumber { get; }

    public bool IsDelta => BaseNumber is not null;

    /// <summary>Null if the bytes are not even the frame of a CRL with an issuer.</summary>
    public static new Crl? TryParse(byte[] encoded, Budget? budget)
    {
        if (PkixTypes.Decode(encoded, "CertificateList", budget) is not { } value || !IssuerSignature.IsFramed(value))
        {
            return null;
        }

        Node body = value.Part("tbsCertList");
        return body.Part("issuer").ContainsMalformed || body.Part("thisUpdate").IsMalformed
            ? null
            : new Crl(encoded, value, body, budget);
    }

    public override IEnumerable<Statement> About(Certificate certificate, CertificateGraph graph)
    {
        if (Scope.HasIssuerFor(certificate))
        {
            yield return new Statement(this, Issuer, ThisUpdate)
            {
                NextUpdate = NextUpdate,
                Reasons = Scope.Covers(certificate),
                Entries = new(() => Find(certificate)),
            };
        }
    }

    public override bool MayList(Certificate certificate) =>
        _entries.MayHave(certificate.Serial.Bytes) && Scope.HasIssuerFor(certificate);

    // RFC 5280 §6.3.3 (f)
    public override IEnumerable<Anchored> PossibleSigners(Certificate certificate, CertificateGraph graph) =>
        graph.AnchoredAs(Issuer);

    public override string? SignerProblem(Credential signer, bool isOfIssuer) =>
        signer.Allows("cRLSign") ? null : "its issuer's key usage does not allow it to sign CRLs";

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

    private List<RevocationEntry> Find(Certificate certificate)
    {
        // Attribute certificates have serial numbers of their own.
        if (Scope.IsOfAttributeCertificates)
        {
            return [];
        }

        bool direct = Issuer.Equals(certificate.Issuer);
        bool IsOfItsIssuer(CrlEntry found) => found.Issuers?.Contains(GeneralNames.KeyOf(certificate.Issuer)) == true
            || (direct && (found.Issuers is null || !Scope.IsIndirect));
        return _entries.Find(certificate.Serial.Bytes).FindAll(IsOfItsIssuer).ConvertAll(found => found.Entry);
    }
}
