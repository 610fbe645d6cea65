using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Nist;
using Org.BouncyCastle.Asn1.X509;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

/// <summary>OCSP responses. The corpus has the plain cases.</summary>
internal sealed class ResponseTests : IDisposable
{
    private const string Revoked = "revokedCertificate", NotCovered = "badCertificate";

    private readonly Scratch _scratch = new();
    private readonly Party _root = Party.Root(new Profile("Root"));
    private readonly Party _signer;

    public ResponseTests() => _signer = _root.Issue(new Profile("S"));

    private OcspPlan Good => new(_signer);

    private OcspPlan Bad => Good with { Reason = CrlReason.KeyCompromise };

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void A_file_may_be_binary_or_text([Values(null, "OCSP RESPONSE", "OCSP")] string label)
    {
        byte[] response = Bad.SignedBy(_root), crl = new CrlPlan().SignedBy(_root);
        string file = label is null
            ? _scratch.Write("r.der", response)
            : _scratch.Write("r.pem", Party.Armor("X509 CRL", crl) + Party.Armor(label, response));
        Assert.That(Error(File.ReadAllBytes(file)), Is.EqualTo(Revoked));
    }

    [Test]
    public void A_file_with_no_answer_is_refused() => Assert.That(
        () => Receiver.Empty.WithCrls([0x30, 3, 0x0A, 1, 3]),
        Throws.TypeOf<LoadException>().With.Message.Contains("tryLater"));

    [Test]
    public void Any_hash_may_name_the_issuer() => Assert.That(
        Error((Good with { IssuerHash = NistObjectIdentifiers.IdSha384 }).SignedBy(_root)), Is.Null);

    [Test]
    public void Without_a_next_update_it_revokes_but_never_covers() => Assert.That(
        new[] { Good, Bad }.Select(plan => Error((plan with { NextUpdate = null }).SignedBy(_root))),
        Is.EqualTo(new[] { NotCovered, Revoked }));

    [Test]
    public void So_it_is_with_a_responder_under_the_new_key_of_the_issuer()
    {
        Party newKey = _root.Issue(new Profile("Root") { Authority = true });
        Party responder = newKey.Issue(OcspPlan.Responder);
        Receiver receiver = Receiver.Empty.WithCertificates(newKey.Der);
        Assert.That(
            new[] { Good, Bad }.Select(plan => Error(receiver, plan.SignedBy(responder))),
            Is.EqualTo(new[] { NotCovered, Revoked }));
    }

    [Test]
    public void A_stranger_revokes_nothing()
    {
        Party stranger = Party.Root(new Profile("Root")).Issue(OcspPlan.Responder);
        Assert.That(Error(Bad.SignedBy(stranger), Good.SignedBy(_root)), Is.Null);
    }

    [TestCase(2026, null)]
    [TestCase(1970, Revoked)]
    public void A_newer_CRL_lifts_a_hold_but_not_the_word_that_it_was_never_issued(int since, string error)
    {
        OcspPlan held = Good with { Reason = CrlReason.CertificateHold, Since = Party.Day(since) };
        byte[] newer = new CrlPlan { ThisUpdate = Party.Day(2026, 4) }.SignedBy(_root);
        Assert.That(Error(held.SignedBy(_root), newer), Is.EqualTo(error));
    }

    [Test]
    public void A_responder_needs_no_certificate_policy()
    {
        var policies = new CertificatePolicies(new PolicyInformation(new DerObjectIdentifier("2.999.40")));
        var required = new DerSequence(new DerTaggedObject(false, 0, DerInteger.Zero));
        Party root = Party.Root(new Profile("Root")
        {
            More = it => it.AddExtension(X509Extensions.PolicyConstraints, true, required),
        });
        Party signer = root.Issue(new Profile("S")
        {
            More = it => it.AddExtension(X509Extensions.CertificatePolicies, false, policies),
        });
        byte[] response = new OcspPlan(signer).SignedBy(root.Issue(OcspPlan.Responder));
        Assert.That(ErrorOf(signer, Receiver.Empty.WithAnchors(root.Der).WithCrls(response)), Is.Null);
    }

    [Test]
    public void A_recipe_carries_it_as_RFC_5940_says()
    {
        byte[] response = Good.SignedBy(_root);
        byte[] package = Build(Signed(Keys()).Replace(
            "signers:", $"crls: [!file '{_scratch.Write("r.ocsp", response)}'], signers:", StringComparison.Ordinal));
        List<Fuzz.Element> fields = KeylessParty.Layer(package).Children;
        byte[] format = Tlv.Of(6, [0x2B, 6, 1, 5, 5, 7, 16, 2]);
        Assert.That(fields[0].Content, Is.EqualTo(new[] { 5 }));
        Assert.That(fields[^2].Content, Is.EqualTo(Tlv.Of(0xA1, [.. format, .. response])));
    }

    private string Error(params byte[][] files) => Error(Receiver.Empty, files);

    private string Error(Receiver receiver, params byte[][] files) =>
        ErrorOf(_signer, files.Aggregate(receiver.WithAnchors(_root.Der), (known, file) => known.WithCrls(file)));

    private string ErrorOf(Party signer, Receiver receiver) =>
        new Validator(RuleSet.Rfc7906, receiver, At(Party.Day(2027)) with { RequireCrl = true })
            .Validate(Build(Signed(Keys(), key: _scratch.Write("s.pem", signer.Pem)))).Error;
}
