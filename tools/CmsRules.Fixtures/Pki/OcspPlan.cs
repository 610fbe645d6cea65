using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Oiw;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Ocsp;

namespace CmsRules.Fixtures.Pki;

/// <summary>What to put in a test OCSP response about one certificate.</summary>
internal sealed record OcspPlan(Party About)
{
    public DateTime ThisUpdate { get; init; } = Party.Day(2026, 3);

    public DateTime? NextUpdate { get; init; } = Party.Day(2099);

    /// <summary>The reason for which it is revoked; null if it is not.</summary>
    public int? Reason { get; init; }

    public DateTime Since { get; init; } = Party.Day(2026, 2);

    public bool Unknown { get; init; }

    /// <summary>The responder is named by the hash of its key.</summary>
    public bool ByKey { get; init; }

    public DerObjectIdentifier IssuerHash { get; init; } = OiwObjectIdentifiers.IdSha1;

    /// <summary>A certificate that lets its key answer for its issuer.</summary>
    public static Profile Responder { get; } = new("Responder")
    {
        More = certificate => certificate.AddExtension(
            X509Extensions.ExtendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeID.id_kp_OCSPSigning)),
    };

    /// <summary>An OCSPResponse. It carries the signer's certificate, unless that is the issuer's.</summary>
    public byte[] SignedBy(Party signer)
    {
        var basic = new BasicOcspRespGenerator(
            ByKey ? new RespID(signer.Keys.Public) : new RespID(signer.Certificate.SubjectDN));
        Party issuer = About.Issuer ?? throw new InvalidOperationException("No one answers for a root.");
        var id = new CertificateID(
            new AlgorithmIdentifier(IssuerHash, DerNull.Instance), issuer.Certificate, About.Certificate.SerialNumber);
        CertificateStatus status = Reason is { } reason ? new RevokedStatus(Since, reason)
            : Unknown ? new UnknownStatus() : CertificateStatus.Good;
        basic.AddResponse(id, status, ThisUpdate, NextUpdate, null);
        bool isIssuer = signer.Keys == issuer.Keys;
        BasicOcspResp signed =
            basic.Generate(Party.Signer(signer.Keys, "SHA256"), isIssuer ? null : [signer.Certificate], ThisUpdate);
        return new OCSPRespGenerator().Generate(OcspRespStatus.Successful, signed).GetEncoded();
    }
}
