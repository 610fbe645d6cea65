using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Math;

namespace CmsRules.Fixtures.Pki;

/// <summary>What to put in a test CRL.</summary>
internal sealed record CrlPlan
{
    public int Number { get; init; } = 1;

    /// <summary>Makes it a delta CRL.</summary>
    public int? Base { get; init; }

    public DateTime ThisUpdate { get; init; } = Party.Day(2026, 3);

    public DateTime NextUpdate { get; init; } = Party.Day(2099);

    /// <summary>The one certificate on it.</summary>
    public Party? Lists { get; init; }

    public int Reason { get; init; } = CrlReason.KeyCompromise;

    public IssuingDistributionPoint? Point { get; init; }

    /// <summary>It has the identifier of its signer's key, by which OpenSSL finds that.</summary>
    public bool NamesKey { get; init; }

    /// <summary>Another spelling of the issuer's name.</summary>
    public X509Name? Issuer { get; init; }

    public static DistributionPointName At(string uri) =>
        new(new GeneralNames(new GeneralName(GeneralName.UniformResourceIdentifier, uri)));

    public static IssuingDistributionPoint Scope(string? uri, int? reasons = null, bool indirect = false) => new(
        uri is null ? null : At(uri), false, false,
        reasons is { } some ? new ReasonFlags(some) : null, indirect, false);

    public byte[] SignedBy(Party issuer) => issuer.Crl(NextUpdate, crl =>
    {
        crl.SetIssuerDN(Issuer ?? issuer.Certificate.SubjectDN);
        crl.SetThisUpdate(ThisUpdate);
        crl.AddExtension(X509Extensions.CrlNumber, false, DerInteger.ValueOf(Number));
        if (Base is { } complete)
        {
            crl.AddExtension(X509Extensions.DeltaCrlIndicator, true, DerInteger.ValueOf(complete));
        }
        else
        {
            // OpenSSL looks for a delta only where this announces one.
            var deltas = new CrlDistPoint([new DistributionPoint(At("http://example.com/delta"), null, null)]);
            crl.AddExtension(X509Extensions.FreshestCrl, false, deltas);
        }

        if (NamesKey)
        {
            var key = SubjectKeyIdentifier.FromExtensions(issuer.Certificate.CertificateStructure.Extensions);
            crl.AddExtension(
                X509Extensions.AuthorityKeyIdentifier, false, new AuthorityKeyIdentifier(key.GetKeyIdentifier()));
        }

        if (Point is not null)
        {
            crl.AddExtension(X509Extensions.IssuingDistributionPoint, true, Point);
        }

        crl.AddCrlEntry(Lists?.Certificate.SerialNumber ?? BigInteger.One, Party.Day(2026, 2), EntryExtensions());
    });

    private X509Extensions EntryExtensions()
    {
        var extensions = new X509ExtensionsGenerator();
        extensions.AddExtension(X509Extensions.ReasonCode, false, new CrlReason(Reason));
        if (Point?.IsIndirectCrl == true && Lists is not null)
        {
            var issuer = new GeneralNames(new GeneralName(Lists.Certificate.IssuerDN));
            extensions.AddExtension(X509Extensions.CertificateIssuer, true, issuer);
        }

        return extensions.Generate();
    }
}
