using CmsRules.Fixtures.Pki;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.X509;

namespace CmsRules.Fixtures.Generators;

/// <summary>The folder pki: certificates and CRLs for the cases about paths and revocation.</summary>
internal sealed class PathsAndCrls(FixtureFiles files)
{
    private const string Point = "http://example.com/root.crl";

    private readonly Party _root = Party.Root(new Profile("PKI root"));

    public void Make()
    {
        Add("root.cer", _root.Der);
        AddCrls();
        AddIndirectCrls();
        AddCrossCertificates();
        AddAlgorithms();
        AddNames();
        AddPurposes();
    }

    private void Add(string name, byte[] bytes) => files.Add($"pki/{name}", bytes);

    private Party Add(string name, Party party)
    {
        files.Add($"pki/{name}.pem", party.Pem);
        return party;
    }

    private static Action<X509V3CertificateGenerator> With(
        DerObjectIdentifier id, bool critical, Asn1Encodable value) =>
        certificate => certificate.AddExtension(id, critical, value);

    private static Action<X509V3CertificateGenerator> PointAt(
        DistributionPointName? name, GeneralNames? issuer = null) =>
        With(
            X509Extensions.CrlDistributionPoints, false, new CrlDistPoint([new DistributionPoint(name, null, issuer)]));

    private void AddCrls()
    {
        Party signer = Add("signer", _root.Issue(new Profile("Signer") { More = PointAt(CrlPlan.At(Point)) }));
        CrlPlan clean = new(), revoked = new() { Lists = signer };
        CrlPlan second = new() { Number = 2, ThisUpdate = Party.Day(2026, 4) }, delta = second with { Base = 1 };
        const int Compromise = ReasonFlags.KeyCompromise | ReasonFlags.CACompromise, All = 0x807F;
        Dictionary<string, CrlPlan> plans = new()
        {
            ["clean"] = clean,
            ["clean-second"] = second,
            ["clean-stale"] = clean with { NextUpdate = Party.Day(2026, 6) },
            ["revoked"] = revoked,
            ["revoked-stale"] = revoked with { NextUpdate = Party.Day(2026, 6) },
            ["revoked-respelled"] = revoked with { Issuer = new X509Name("O=EXAMPLE,CN=pki  ROOT") },
            ["held"] = revoked with { Reason = CrlReason.CertificateHold },
            ["delta-revokes"] = delta with { Lists = signer },
            ["delta-lifts"] = delta with { Lists = signer, Reason = CrlReason.RemoveFromCrl },
            ["compromises"] = clean with { Point = CrlPlan.Scope(Point, Compromise) },
            ["other-reasons"] = clean with { Point = CrlPlan.Scope(Point, All & ~Compromise) },
            ["point-respelled"] = clean with { Point = CrlPlan.Scope("HTTP://Example.COM:80/%72oot.crl") },
            ["other-point"] = clean with { Point = CrlPlan.Scope("http://example.com/ROOT.crl") },
        };
        foreach ((string name, CrlPlan plan) in plans)
        {
            Add($"{name}.crl", plan.SignedBy(_root));
        }

        Add("revoked-not-der.crl", _root.NotDer(revoked.SignedBy(_root)));
        Add("revoked-forged.crl", revoked.SignedBy(Party.Root(new Profile("PKI root"))));
        Add("signer-not-der", signer with { Der = _root.NotDer(signer.Der) });
        Add("signer-reissued", _root.Issue(new Profile("Signer") { Keys = signer.Keys }));
    }

    private void AddIndirectCrls()
    {
        Party issuer = _root.Issue(new Profile("CRL issuer") { Usage = KeyUsage.CrlSign });
        Party ca = _root.Issue(new Profile("CA without CRLs") { Authority = true, Usage = KeyUsage.KeyCertSign });
        var named = new GeneralNames(new GeneralName(issuer.Certificate.SubjectDN));
        Party signer = Add("indirect-signer", ca.Issue(new Profile("Signer") { More = PointAt(null, named) }));
        var indirect = new CrlPlan { Point = CrlPlan.Scope(null, indirect: true) };
        Add("crl-issuer.cer", issuer.Der);
        Add("indirect-clean.crl", indirect.SignedBy(issuer));
        Add("indirect-revoked.crl", (indirect with { Lists = signer }).SignedBy(issuer));
    }

    private void AddCrossCertificates()
    {
        var profile = new Profile("Cross-certified CA") { Authority = true };
        Party narrow = _root.Issue(profile with { Constraints = "[asymmetric-key-package]" });
        Party signer = Add("cross-signer", narrow.Issue(new Profile("Signer")));
        Party wide = _root.Issue(profile with { Keys = narrow.Keys });
        Add("cross-wide.cer", wide.Der);
        Add("cross-wide-revoked.crl", new CrlPlan { Lists = wide }.SignedBy(_root));
        Add("cross-signer-revoked.crl", new CrlPlan { Lists = signer }.SignedBy(wide));
    }

    private void AddAlgorithms()
    {
        Party rsa = _root.Issue(new Profile("RSA CA") { Authority = true, Key = "rsa-2048" });
        Party ed448 = _root.Issue(new Profile("Ed448 CA") { Authority = true, Key = "ed448" });
        Party small = _root.Issue(new Profile("P-192 CA") { Authority = true, Key = "p-192" });
        Add("pss-certified", rsa.Issue(new Profile("Signer") { Pss = true, Hash = "SHA384" }));
        Add("pss-sha1-certified", rsa.Issue(new Profile("Signer") { Pss = true, Hash = "SHA1" }));
        Add("ed448", ed448.Issue(new Profile("Signer") { Key = "ed448" }));
        Add("small-curve", small.Issue(new Profile("Signer") { Key = "p-192" }));
    }

    private void AddNames()
    {
        var excluded = new GeneralSubtree(new GeneralName(new X509Name("O=Ärger GmbH")));
        Party ca = _root.Issue(new Profile("Constrained CA")
        {
            Authority = true,
            More = With(X509Extensions.NameConstraints, true, new NameConstraints(null, new GeneralSubtrees(excluded))),
        });
        Profile Of(string organisation) => new("") { Subject = new X509Name($"O={organisation},CN=Signer") };
        Add("name-allowed", ca.Issue(Of("Arger GmbH")));
        Add("name-excluded", ca.Issue(Of("a\u0308RGER  \uFF27m\u00ADbH")));
        Add("name-unpreparable", ca.Issue(Of("Ärger GmbH\uE000")));
    }

    private void AddPurposes()
    {
        Party For(string purpose, bool critical) => _root.Issue(new Profile("Signer")
        {
            More = With(X509Extensions.ExtendedKeyUsage, critical, new DerSequence(new DerObjectIdentifier(purpose))),
        });
        Add("for-servers", For("1.3.6.1.5.5.7.3.1", false));
        Add("for-mail", For("1.3.6.1.5.5.7.3.4", false));
        Add("for-documents-only", For("1.3.6.1.5.5.7.3.36", true));
        Add("for-keys-only", For("2.999.30", true));
    }
}
