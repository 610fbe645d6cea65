using System.Numerics;
using System.Security.Cryptography.X509Certificates;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>What a report says beside its verdict and its keys.</summary>
internal sealed class ReportPartTests
{
    [Test]
    public void It_names_its_layers_signer_and_recipient_even_when_disposed()
    {
        Report report = Standard.Validate(Build(Enveloped(Signed(Keys()), "source-inbox.pem, device-rsa.pem")));
        report.Dispose();
        Assert.That(
            report.Layers.Select(layer => (layer.Type, layer.IsOpen)),
            Is.EqualTo(new[] { ("enveloped-data", true), ("signed-data", true), ("symmetric-key-package", true) }));
        Assert.That(report.RecipientsUsed.Single().Path, Does.StartWith("enveloped-data/recipient["));
        using X509Certificate2 recipient = report.RecipientsUsed[0].Certificate.ToX509Certificate2();
        Assert.That(recipient.RawData, Is.EqualTo(new HeldKey("device-rsa.pem").Certificate));

        PackageSigner signer = report.Signers.Single();
        using var source = X509CertificateLoader.LoadCertificateFromFile(Repository.Context("source.cer"));
        using X509Certificate2 anchor = signer.CertificationPath[^1].ToX509Certificate2();
        using var root = X509CertificateLoader.LoadCertificateFromFile(Repository.Context("root.cer"));
        Assert.That($"{signer}", Is.EqualTo("CN=Source, O=Example (trusted)"));
        Assert.That(signer.Certificate.SerialNumber, Is.EqualTo(source.SerialNumber).IgnoreCase);
        Assert.That(signer.CertificationPath[1].Subject, Is.EqualTo(signer.Certificate.Issuer));
        Assert.That(anchor.RawData, Is.EqualTo(root.RawData));
    }

    [TestCase("key: stranger.pem", Checks.None, true)]
    [TestCase("key: revoked.pem", Checks.None, true)]
    [TestCase("key: asymmetric-only.pem", Checks.None, true)]
    [TestCase("key: source.pem", Checks.Trust, true)]
    [TestCase("key: source.pem, break: signature", Checks.None, false)]
    [TestCase("key: source.pem, break: digest", Checks.None, false)]
    public void A_signer_is_not_trusted_for_having_a_name(string given, Checks skip, bool isVerified)
    {
        string signed = Signed(Keys()).Replace("key: \"source.pem\"", given, StringComparison.Ordinal);
        PackageSigner signer = new Validator(RuleSet.Rfc7906, Device, new ValidatorOptions { Skip = skip })
            .Validate(Build(signed)).Signers.Single();
        Assert.That((signer.IsVerified, signer.IsTrusted), Is.EqualTo((isVerified, false)));
        Assert.That(signer.Certificate, Is.Not.Null);
    }

    [Test]
    public void A_layer_that_did_not_open_has_no_recipient_that_was_used()
    {
        using Report report = Standard.Validate(Build(Enveloped(Signed(Keys()), more: "break: ciphertext,")));
        Assert.That((report.Layers.Single().IsOpen, report.RecipientsUsed.Count), Is.EqualTo((false, 0)));
    }

    [Test]
    public void An_identifier_says_whether_anything_vouches_for_it()
    {
        const string Outer = "key-package-identifier-and-receipt-request: { pkgID: '00' }";
        string signed = Signed(Keys(), AnswerTests.Asks());
        using Report report = Standard.Validate(Build(
            $"{{ content-with-attributes: {{ attrs: {{ {Outer} }}, content: {signed} }} }}"));
        Assert.That(
            report.Identifiers.Select(id => (id.Id, id.AsksForReceipts, id.IsAuthenticated)),
            Is.EqualTo(new[] { ("00", false, false), ("0a01", true, true) }));

        using Report forged = Standard.Validate(Build(Signed(Keys(), AnswerTests.Asks(), "stranger.pem")));
        Assert.That(forged.Identifiers.Single().IsAuthenticated, Is.False);
    }

    [Test]
    public void A_member_for_someone_else_is_listed()
    {
        using Report report = Standard.Validate(Repository.CaseBytes("rfc7906/09-one-member-is-mine"));
        Assert.That(
            report.MembersSetAside.Select(member => member.Path),
            Is.EqualTo(new[]
            {
                "signed-data/content-collection/member[0]/content-with-attributes",
                "signed-data/content-collection/member[2]/enveloped-data",
            }));
    }

    [Test]
    public void Attribute_values_have_their_types()
    {
        Report report = Standard.Validate(Build(Signed(
            Keys("key-use: kek, key-duration: { days: 7 }, tsec-nomenclature: { shortTitle: USKAD1 }, "
                + "key-validity-period: { doNotUseBefore: 1767225600, doNotUseAfter: 999999999999999 }"),
            "community-identifiers: [{ communityOID: 2.999.3 }, { communityOID: 2.999.9 }], " + AnswerTests.Asks())));
        AttributeValue Value(string name) => report.Keys[0].Attributes[name].Values.Single();

        AttributeValue period = Value("key-validity-period"), duration = Value("key-duration");
        Assert.That(period["doNotUseBefore"].GetTime(), Is.EqualTo(new DateTimeOffset(Party.Day(2026))));
        Assert.That(period["doNotUseAfter"].GetTime(), Is.EqualTo(DateTimeOffset.MaxValue));
        Assert.That((duration["days"].GetInteger(), duration["hours"] is null), Is.EqualTo((new BigInteger(7), true)));
        Assert.That((Value("key-use").GetInteger(), $"{Value("key-use")}"), Is.EqualTo((new BigInteger(2), "kek")));
        Assert.That(Value("tsec-nomenclature")["shortTitle"].GetString(), Is.EqualTo("USKAD1"));
        Assert.That(
            Value("community-identifiers").GetItems().Select(item => item.GetOid()),
            Is.EqualTo(new[] { "2.999.3", "2.999.9" }));
        AttributeValue request = Value("key-package-identifier-and-receipt-request");
        Assert.That(request["pkgID"].GetBytes(), Is.EqualTo(new byte[] { 0x0a, 0x01 }));
        Assert.That(request["receiptReq"]["encryptReceipt"].GetBoolean(), Is.False);

        Assert.That(() => duration.GetTime(), Throws.InvalidOperationException);
        Assert.That(() => period["doNotUseAftre"], Throws.TypeOf<KeyNotFoundException>());
        report.Dispose();
        Assert.That(() => duration.GetInteger(), Throws.TypeOf<ObjectDisposedException>());
    }

    [Test]
    public void An_attribute_may_have_several_values_and_a_secret_one_is_not_given()
    {
        RuleSet rules = RuleSet.Cms.WithText("""
            { version: 1, pack: site, attributes: {
              slots: { oid: 2.999.77, type: INTEGER, multi-valued: true },
              pin: { oid: 2.999.78, type: { type: OCTET STRING, secret: true } } } }
            """);
        using Report report = new Validator(rules, Device)
            .Validate(Build(Signed(Keys("slots: !values [1, 2], pin: '1234'")), rules));
        IReadOnlyDictionary<string, KeyAttribute> attributes = report.Keys[0].Attributes;
        Assert.That(attributes["slots"].Values.Select(value => (int)value.GetInteger()), Is.EqualTo(new[] { 1, 2 }));
        Assert.That(() => attributes["pin"].Values[0].GetBytes(), Throws.InvalidOperationException);
        Assert.That($"{attributes["pin"].Values[0]}", Does.Not.Contain("1234"));
    }
}
