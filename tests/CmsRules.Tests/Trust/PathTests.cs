using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Math;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

internal sealed class PathTests : IDisposable
{
    private const string Symmetric = "contentType: symmetric-key-package";

    private readonly Scratch _scratch = new();
    private readonly Party _root = Party.Root(new Profile("Root"));

    private Receiver Trusting => Receiver.Empty.WithAnchors(_root.Der);

    public void Dispose() => _scratch.Dispose();

    [TestCase("kek, tek", "tek, tsk", "tek", null)]
    [TestCase("kek, tek", "tek, tsk", "tsk", "constraintViolation")]
    [TestCase("kek, tek", "tek, tsk", "kek", "constraintViolation")]
    [TestCase("kek", "tek", "tek", "notAuthorized")]
    [TestCase("kek", null, "tek", "constraintViolation")]
    public void Constraints_intersect_along_the_path(string issuer, string own, string used, string error)
    {
        string Uses(string values) => values is null
            ? null
            : $"[{{ {Symmetric}, attrConstraints: {{ key-use: !values [{values}] }} }}]";
        Party signer = _root.Issue(new Profile("CA") { Authority = true, Constraints = Uses(issuer) })
            .Issue(new Profile("S") { Constraints = Uses(own) });
        Assert.That(Validate(Trusting, SignedBy(signer, $"key-use: {used}")).Error, Is.EqualTo(error));
    }

    [TestCase("[asymmetric-key-package]", "[symmetric-key-package]", "notAuthorized")]
    [TestCase("[any-content-type]", "[symmetric-key-package]", null)]
    [TestCase("[asymmetric-key-package]", "[any-content-type]", "notAuthorized")]
    [TestCase($"[{{ {Symmetric}, canSource: cannotSource }}]", "[symmetric-key-package]", "notAuthorized")]
    [TestCase("[any-content-type]", "[symmetric-key-package, symmetric-key-package]", "badCertificate")]
    [TestCase("[any-content-type]", "[{ contentType: any-content-type, canSource: cannotSource }]", "badCertificate")]
    [TestCase(
        "[any-content-type]", $"[{{ {Symmetric}, attrConstraints: [{{ key-use: kek }}, {{ key-use: kek }}] }}]",
        "badCertificate")]
    public void A_certificate_cannot_grant_what_its_issuer_lacks(string issuer, string own, string error)
    {
        Party signer = _root.Issue(new Profile("CA") { Authority = true, Constraints = issuer })
            .Issue(new Profile("S") { Constraints = own });
        Assert.That(Validate(Trusting, SignedBy(signer)).Error, Is.EqualTo(error));
    }

    [Test]
    public void The_receiver_sets_the_inputs_of_RFC_6010()
    {
        byte[] plain = SignedBy(_root.Issue(new Profile("S")));
        byte[] any = SignedBy(_root.Issue(new Profile("S") { Constraints = "[any-content-type]" }));
        Assert.That(new[] { plain, any }.Select(package => Validate(Trusting, package).Error), Is.All.Null);
        Assert.That(Validate(Trusting.WithContentConstraints(false, false), plain).Error, Is.EqualTo("notAuthorized"));
        Assert.That(Validate(Trusting.WithContentConstraints(true, true), any).Error, Is.EqualTo("notAuthorized"));
    }

    [Test]
    public void A_default_label_is_held_against_the_clearance()
    {
        const string Label =
            "classification: { security-policy-identifier: 2.999.2.1, security-classification: secret }";
        byte[] package = SignedBy(
            _root.Issue(new Profile("S") { Constraints = $"[{{ {Symmetric}, attrConstraints: {{ {Label} }} }}]" }));
        Assert.That(Validate(Trusting.WithClearance(new Clearance("2.999.2.1", 4)), package).Error, Is.Null);
        Assert.That(
            Validate(Trusting.WithClearance(new Clearance("2.999.2.1", 3)), package).Error,
            Is.EqualTo("notAuthorized"));
    }

    [TestCase("none", null)]
    [TestCase("names that fit", null)]
    [TestCase("other names", "has a name that the trust anchor")]
    [TestCase("path length", "allows only 0 authorities")]
    [TestCase("policy", "olicy")]
    [TestCase("province", "constraints permit only [2.999.8]")]
    public void The_constraints_of_an_RFC_5914_anchor_hold(string constraint, string message)
    {
        Asn1Encodable Names(string name) =>
            new DerTaggedObject(
                false, 3,
                new DerSequence(
                    new DerTaggedObject(
                        false, 0, new DerSequence(new GeneralSubtree(new GeneralName(new X509Name(name)))))));
        Asn1Encodable[] controls = constraint switch
        {
            "names that fit" => [Names("O=Example")],
            "other names" => [Names("O=Other")],
            "path length" => [new DerTaggedObject(false, 4, DerInteger.ValueOf(0))],
            "policy" =>
            [
                new DerTaggedObject(
                    false, 1, new DerSequence(new PolicyInformation(new DerObjectIdentifier("2.999.40")))),
                new DerTaggedObject(false, 2, new DerBitString([0x40], 6)),
            ],
            _ => [],
        };
        byte[] provinces = Encode(
            "CMSContentConstraints",
            $"[{{ {Symmetric}, attrConstraints: {{ key-province: {(constraint == "province" ? "2.999.8" : "2.999.1")} "
            + $"}} }}]");
        var extension = new DerSequence(
            new DerObjectIdentifier(Trust.Anchor.ContentConstraintsOid), DerBoolean.True,
            new DerOctetString(provinces));
        var info = new DerSequence(
            _root.Certificate.SubjectPublicKeyInfo, new DerOctetString([1]),
            new DerSequence(controls.Prepend(_root.Certificate.SubjectDN).ToArray()),
            new DerTaggedObject(true, 1, new DerSequence(extension)));
        Receiver receiver =
            Receiver.Empty.WithAnchors(new DerSequence(new DerTaggedObject(true, 2, info)).GetEncoded());
        Report report = Validate(
            receiver, SignedBy(_root.Issue(new Profile("CA") { Authority = true }).Issue(new Profile("S"))));
        Assert.That(
            report.Findings.FirstOrDefault(f => f.Severity == Severity.Error)?.Message,
            message is null ? Is.Null : Does.Contain(message));
    }

    [Test]
    public void The_order_of_carried_certificates_changes_no_default()
    {
        Profile Permitting(string use) =>
            new("CA") { Authority = true, Constraints = $"[{{ {Symmetric}, attrConstraints: {{ key-use: {use} }} }}]" };
        Party one = _root.Issue(Permitting("kek")), other = _root.Issue(Permitting("tek") with { Keys = one.Keys });
        Party signer = one.Issue(new Profile("S"));
        string UseWith(params Party[] carried)
        {
            string list = string.Join(", ", carried.Select(party => $"!raw {Convert.ToHexString(party.Der)}"));
            byte[] package = Build(Signed(Keys(), key: _scratch.Write("s.pem", signer.Pem))
                .Replace("signers:", $"certificates: !unsorted [{list}], signers:", StringComparison.Ordinal));
            return $"{Validate(Trusting, package).Keys.Single(key => key.Usable).Attributes["key-use"]}";
        }

        Assert.That(UseWith(signer, one, other), Is.EqualTo(UseWith(other, one, signer)));
    }

    [Test]
    public void A_pinned_signer_is_trusted_but_cannot_issue()
    {
        Party pinned = _root.Issue(new Profile("Pinned"));
        Receiver receiver = Receiver.Empty.WithAnchors(pinned.Der);
        Assert.That(Validate(receiver, SignedBy(pinned)).Error, Is.Null);
        Assert.That(Validate(receiver, SignedBy(pinned.Issue(new Profile("S")))).Error, Is.EqualTo("badCertificate"));
    }

    [Test]
    public void A_failure_names_the_certificate_and_the_cause()
    {
        Party signer = _root.Issue(new Profile("Old CA") { Authority = true, NotAfter = Party.Day(2026, 2) })
            .Issue(new Profile("S"));
        Assert.That(
            Validate(Trusting, SignedBy(signer)).Findings[0].Message,
            Does.Contain("CN=Old CA, O=Example expired at 2026-02-01"));

        Party forged = Party.Root(new Profile("Root")).Issue(new Profile("Forged"));
        Assert.That(
            Validate(Trusting, SignedBy(forged)).Findings[0].Message,
            Does.Contain("CN=Forged").And.Contain("does not verify"));
    }

    [TestCase(CrlReason.KeyCompromise, 2099, null, "revokedCertificate")]
    [TestCase(
        CrlReason.KeyCompromise, 2026, null, "revokedCertificate",
        Description = "a stale CRL still shows a revocation")]
    [TestCase(CrlReason.CertificateHold, 2099, null, "revokedCertificate")]
    [TestCase(CrlReason.CertificateHold, 2099, CrlReason.RemoveFromCrl, null)]
    [TestCase(null, 2099, CrlReason.KeyCompromise, "revokedCertificate")]
    public void A_delta_CRL_amends_its_base(int? reason, int nextUpdate, int? deltaReason, string error)
    {
        Party signer = _root.Issue(new Profile("S"));
        byte[] Crl(int number, int? listed, int year) => _root.Crl(Party.Day(year, 6), crl =>
        {
            crl.AddExtension(X509Extensions.CrlNumber, false, new CrlNumber(BigInteger.ValueOf(number)));
            if (number > 1)
            {
                crl.AddExtension(X509Extensions.DeltaCrlIndicator, true, new CrlNumber(BigInteger.One));
            }

            crl.AddCrlEntry(
                listed is null ? BigInteger.One : signer.Certificate.SerialNumber, Party.Day(2026, 2), listed ?? 1);
        });
        Assert.That(
            Validate(
                    Trusting.WithCrls(Crl(1, reason, nextUpdate)).WithCrls(Crl(2, deltaReason, 2099)), SignedBy(signer))
                .Error, Is.EqualTo(error));
    }

    [Test]
    public void A_CRL_under_another_key_says_nothing()
    {
        Party signer = _root.Issue(new Profile("S"));
        byte[] forged = Party.Root(new Profile("Root")).Crl(
            Party.Day(2099), crl => crl.AddCrlEntry(signer.Certificate.SerialNumber, Party.Day(2026), 1));
        Assert.That(
            Validate(Trusting.WithCrls(forged), SignedBy(signer)).Rules(),
            Is.EquivalentTo(new[] { "rfc5280.crl.usable", "rfc5280.crl.absent" }));
    }

    [Test]
    public void A_cached_path_outlives_no_certificate_CRL_or_revocation()
    {
        Party ca = _root.Issue(new Profile("CA") { Authority = true, NotAfter = Party.Day(2030) });
        Party signer = ca.Issue(new Profile("S"));
        byte[] package = SignedBy(signer);
        string[] Over(Receiver receiver, bool requireCrl, params DateTime[] times)
        {
            var clock = new Clock();
            var validator = new Validator(
                RuleSet.Rfc7906, receiver, new ValidatorOptions { Time = clock, RequireCrl = requireCrl });
            return [.. times.Select(time => (clock.Now = time) == time ? validator.Validate(package).Error : null)];
        }

        DateTime early = Party.Day(2027);
        Assert.That(
            Over(
                Trusting, false, early, Party.Day(2030), Party.Day(2030).AddSeconds(1), early,
                Party.Day(2026).AddSeconds(-1)),
            Is.EqualTo(new[] { null, null, "badCertificate", null, "badCertificate" }));
        Receiver covered = Trusting.WithCrls(_root.Crl(Party.Day(2099)));
        Assert.That(
            Over(covered.WithCrls(ca.Crl(Party.Day(2028))), true, early, Party.Day(2028, 2)),
            Is.EqualTo(new[] { null, "badCertificate" }));
        byte[] later = ca.Crl(Party.Day(2099), crl =>
        {
            crl.SetThisUpdate(Party.Day(2029));
            crl.AddCrlEntry(signer.Certificate.SerialNumber, Party.Day(2028), 1);
        });
        Assert.That(
            Over(covered.WithCrls(later), false, early, Party.Day(2028)),
            Is.EqualTo(new[] { null, "revokedCertificate" }));
    }

    [Test]
    public void A_cached_path_serves_neither_another_receiver_nor_other_carried_material()
    {
        Party ca = _root.Issue(new Profile("CA") { Authority = true });
        Party signer = ca.Issue(new Profile("S"));
        string recipe = Signed(Keys(), key: _scratch.Write("s.pem", signer.Pem));
        var validator = new Validator(RuleSet.Rfc7906, Trusting);
        Assert.That(validator.Validate(Build(recipe)).Error, Is.Null);
        Assert.That(Standard.Validate(Build(recipe)).Error, Is.EqualTo("badCertificate"));

        byte[] crl = ca.Crl(
            Party.Day(2099), list => list.AddCrlEntry(signer.Certificate.SerialNumber, Party.Day(2026), 1));
        string carrying = recipe.Replace(
            "signers:", $"crls: [!raw {Convert.ToHexString(crl)}], signers:", StringComparison.Ordinal);
        Assert.That(validator.Validate(Build(carrying)).Error, Is.EqualTo("revokedCertificate"));
        Assert.That(validator.Validate(SignedBy(signer with { Issuer = null })).Error, Is.EqualTo("noTrustAnchor"));
    }

    [Test]
    public void A_cache_is_bounded()
    {
        var cache = new Cryptography.BoundedCache<int, string>(100);
        Parallel.For(0, 10_000, number => cache.Add(number, "value", 10));
        cache.Add(-1, "too heavy", 101);
        cache.Add(-2, "last", 10);
        Assert.That(
            (cache.Count is > 0 and <= 10, cache.Find(-1), cache.Find(-2)), Is.EqualTo((true, (string)null, "last")));
    }

    private static Report Validate(Receiver receiver, byte[] package) =>
        new Validator(RuleSet.Rfc7906, receiver, At(Party.Day(2027))).Validate(package);

    private byte[] SignedBy(Party signer, string attributes = "") =>
        Build(Signed(Keys(attributes), key: _scratch.Write("signer.pem", signer.Pem)));
}
