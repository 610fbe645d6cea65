using CmsRules.Layers;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

internal sealed class AnswerTests
{
    public const string Me = "{ sirenType: 2.999.6, sirenValue: !text device-1 }";
    public const string Other = "{ sirenType: 2.999.6, sirenValue: !text device-2 }";

    private static readonly string SourceName =
        $"{{ sirenType: dn, sirenValue: {Convert.ToHexString(NameEncoder.Encode("CN=Source,O=Example"))} }}";

    private static readonly Validator Source = new(
        RuleSet.Rfc7906, Device.WithPrivateKey(Repository.ContextBytes("source-inbox.pem")));

    public static string Asks(string id = "0a01", string more = "") =>
        $"key-package-identifier-and-receipt-request: {{ pkgID: '{id}', receiptReq: {{ {more} receiptsTo: "
        + $"[{SourceName}] }} }}";

    [Test]
    public void A_receipt_is_signed_dated_and_names_the_package_and_the_receiver()
    {
        var validator = new Validator(RuleSet.Rfc7906, Device, At(Party.Day(2027)));
        Answer answer = AnswerSet.For(validator.Validate(Build(Signed(Keys(), Asks())))).Messages.Single();
        Assert.That((answer.Kind, answer.To.Single()), Is.EqualTo((AnswerKind.Receipt, "CN=Source, O=Example")));

        Layer receipt = Read(answer);
        Assert.That(Convert.ToHexString(receipt.Node.Part("receiptOf").Chosen.Value.Bytes), Is.EqualTo("0A01"));
        Assert.That($"{Trust.EntityName.Of(receipt.Node.Part("receivedBy"))}", Is.EqualTo("CN=Device 1, O=Example"));
        Assert.That(
            $"{receipt.Parent.Signers[0].Occurrences.Single(o => o.Name == "binary-signing-time").Value?.Time}",
            Is.EqualTo("2027-01-01T00:00:00Z"));
    }

    [Test]
    public void Each_request_that_asks_this_receiver_gets_one_receipt()
    {
        string Member(string attributes) =>
            $"{{ content-with-attributes: {{ attrs: {{ {attributes} }}, content: {Keys()} }} }}";
        string[] members =
        [
            Member(Asks("02", $"receiptsFrom: [{Other}, {Me}],")),
            Member(Asks("03", $"receiptsFrom: [{Other}],")),
            Member($"{Asks("04")}, key-package-receivers: [{{ sirEntity: {Other} }}]"),
            Member("key-package-identifier-and-receipt-request: { pkgID: '05' }"),
        ];
        string signed = Signed($"{{ content-collection: [{string.Join(", ", members)}] }}", Asks("01"));
        AnswerSet answers = Answers(
            $"{{ content-with-attributes: {{ attrs: {{ {Asks("00")} }}, content: {signed} }} }}");
        Assert.That(
            answers.Messages.Select(answer => Read(answer).Node.Part("receiptOf").Chosen.Value.Bytes[0]),
            Is.EqualTo(new[] { 2 }), "the request 01 covers the member that is set aside");
        Assert.That(answers.Warnings.Single(), Does.Contain("set aside"));
    }

    [TestCase("01", "02", "{pkgID: 02}")]
    [TestCase("01", null, "")]
    public void An_error_names_the_faulty_member_and_never_its_sibling(string sound, string faulty, string named)
    {
        string bad = Signed(Keys("key-use: tek"), $"key-use: kek{(faulty is null ? "" : $", {Asks(faulty)}")}");
        Assert.That(
            Error($"{{ content-collection: [{Signed(Keys(), Asks(sound))}, {bad}] }}"),
            Is.EqualTo($"{{enum: attributeComparisonFailure}} of {named}"));
    }

    [TestCase("given", true)]
    [TestCase("source-inbox.pem", true)]
    [TestCase("forged", false)]
    [TestCase("none", false)]
    public void A_receipt_is_encrypted_only_to_a_certificate_that_can_be_relied_on(string certificate, bool encrypted)
    {
        byte[] inbox = Cryptography.CertificateFile.Read(Repository.ContextBytes("source-inbox.pem"))[0].Encoded;
        byte[] carried = certificate == "forged" ? Party.Root(new Profile("Source") { Usage = 8 }).Der : inbox;
        string package = Signed(Keys(), Asks(more: "encryptReceipt: true,"));
        if (certificate is not ("given" or "none"))
        {
            package = package.Replace(
                "signers:", $"certificates: [!raw {Convert.ToHexString(carried)}], signers:", StringComparison.Ordinal);
        }

        AnswerSet answers = Answers(
            package, new Validator(RuleSet.Rfc7906, certificate == "given" ? Device.WithCertificates(inbox) : Device));
        string path = Read(answers.Messages.Single()).Path;
        Assert.That(
            (path, answers.Warnings.Count),
            Is.EqualTo(($"{(encrypted ? "enveloped-data/" : "")}signed-data/key-package-receipt", encrypted ? 0 : 1)));
    }

    [TestCase(Checks.Trust)]
    [TestCase(Checks.Receiver)]
    [TestCase(Checks.Decryption)]
    public void No_receipt_if_a_check_was_skipped(Checks skip)
    {
        AnswerSet answers = Answers(
            Signed(Keys(), Asks()), new Validator(RuleSet.Rfc7906, Device, new ValidatorOptions { Skip = skip }));
        Assert.That((answers.Messages.Count, answers.Warnings.Single().Contains("skipped")), Is.EqualTo((0, true)));
    }

    [Test]
    public void No_receipt_for_an_incomplete_verdict()
    {
        Receiver noAnchors = Receiver.Empty.WithName("CN=Device 1,O=Example")
            .WithSigningKey(Repository.ContextBytes("device-signing.pem"));
        AnswerSet answers = Answers(Signed(Keys(), Asks()), new Validator(RuleSet.Rfc7906, noAnchors));
        Assert.That((answers.Messages.Count, answers.Warnings.Single().Contains("incomplete")), Is.EqualTo((0, true)));
    }

    [Test]
    public void An_answer_is_not_answered() =>
        Assert.That(AnswerSet.For(Standard.Validate(Repository.CaseBytes("rfc7191/error-version"))).Messages, Is.Empty);

    [TestCase("key-use: tek", "{enum: attributeComparisonFailure}")]
    [TestCase("classification: { security-policy-identifier: 2.999.8 }", "{oid: 2.16.840.1.101.2.1.22.3}")]
    public void An_error_has_the_top_code_and_the_identifier(string attribute, string code) => Assert.That(
        Error(Enveloped(Signed(Keys(attribute), $"key-use: kek, {Asks()}"))), Is.EqualTo($"{code} of {{pkgID: 0a01}}"));

    [Test]
    public void A_setting_sends_one_code_for_everything() => Assert.That(
        Error(Signed(Keys("key-use: tek"), "key-use: kek"), new Validator(RuleSet.Rfc7906, Device.WithGenericErrors())),
        Is.EqualTo("{enum: other} of "));

    [Test]
    public void A_receiver_that_cannot_sign_sends_its_error_unsigned()
    {
        var validator = new Validator(RuleSet.Rfc7906, Receiver.Empty.WithName("CN=Device 1"));
        Answer answer = AnswerSet.For(validator.Validate([1, 2, 3])).Messages.Single();
        Assert.That(Source.Validate(answer.Encoded.Span).Rules(), Is.EqualTo(new[] { "rfc7191.error.signed" }));
    }

    [Test]
    public void No_change_to_a_CBC_ciphertext_shows_in_the_answer()
    {
        byte[] package = Build(Enveloped(Signed(Keys(), Asks()), "{ id: '01', secret-file: kek.bin }"));
        Region ciphertext = Standard.Analyse([.. package], null).Package.Layers[0][Role.Ciphertext].Value.Content;
        var unsigned = new Validator(
            RuleSet.Rfc7906, Receiver.Empty.WithName("CN=D").WithAnchors(Repository.ContextBytes("root.cer"))
            .WithSecret(Repository.ContextBytes("kek.bin"), [1]));
        HashSet<string> reported = [], answered = [];
        for (int at = ciphertext.Start; at < ciphertext.End; at += 3)
        {
            byte[] changed = [.. package];
            changed[at] ^= 1;
            Report report = unsigned.Validate(changed);
            reported.Add(report.Error);
            answered.Add(Convert.ToHexString(AnswerSet.For(report).Messages.Single().Encoded.Span));
        }

        Assert.That(reported, Has.Count.GreaterThan(2), "the local reports do tell the causes apart");
        Assert.That(answered, Has.Count.EqualTo(1));
    }

    [TestCase("")]
    [TestCase("break: ciphertext,")]
    public void Relabelling_a_ciphertext_as_data_does_not_reveal_its_padding(string more) => Assert.That(
        Error(Enveloped(Signed(Keys()), more: $"{more} version: 7, encryptedContentInfo: {{ contentType: data }},")),
        Is.EqualTo("{enum: decryptFailure} of "));

    [Test]
    public void A_source_sees_who_confirmed_failed_or_is_silent()
    {
        string Name(string cn) =>
            $"{{ sirenType: dn, sirenValue: {Convert.ToHexString(NameEncoder.Encode($"CN={cn},O=Example"))} }}";
        Report Named(string name, byte[] bytes) => Standard.Validate(bytes, new PackageOptions { Name = name });
        Report Reply(string type, string body, string key) => Named(
            key, Build(Signed($"{{ key-package-{type}: {{ {body} }} }}", key: key)));
        string[] asked = ["Device 1", "Second source", "Silent", "Impersonated"];
        Report sent = Named(
            "sent", Build(Signed(Keys(), Asks(more: $"receiptsFrom: [{string.Join(", ", asked.Select(Name))}],"))));
        Report[] answers =
        [
            Named("receipt", AnswerSet.For(sent).Messages.Single().Encoded.ToArray()),
            Reply(
                "error",
                $"errorOf: {{ pkgID: 0a01 }}, errorBy: {Name("Second source")}, errorCode: {{ enum: noDecryptKey }}",
                "second-source.pem"),
            Reply("receipt", $"receiptOf: {{ pkgID: 0a01 }}, receivedBy: {Name("Impersonated")}", "source.pem"),
            Reply("receipt", $"receiptOf: {{ pkgID: ffff }}, receivedBy: {Name("Source")}", "source.pem"),
        ];
        Assert.That(
            Delivery.Match([sent], answers).Select(row => $"{row.Receiver}: {row.State} {row.Error}".Trim()),
            Is.EqualTo(
                new[]
        {
            "CN=Device 1, O=Example: Confirmed", "CN=Second source, O=Example: Failed noDecryptKey",
            "CN=Silent, O=Example: NoReply",
            "CN=Impersonated, O=Example: Unverified", "CN=Source, O=Example: Unmatched",
        }));
    }

    [Test]
    public void A_name_that_no_certificate_bears_is_never_confirmed()
    {
        Report sent = Standard.Validate(Build(Signed(Keys(), Asks(more: $"receiptsFrom: [{Me}],"))));
        Report receipt = Standard.Validate(
            Build(Signed($"{{ key-package-receipt: {{ receiptOf: {{ pkgID: 0a01 }}, receivedBy: {Me} }} }}")));
        Assert.That(
            (receipt.Verdict, Delivery.Match([sent], [receipt]).Single().State),
            Is.EqualTo((Verdict.Accepted, DeliveryState.Unverified)));
    }

    private static AnswerSet Answers(string package, Validator validator = null) =>
        AnswerSet.For((validator ?? Standard).Validate(Build(package)));

    private static string Error(string package, Validator validator = null)
    {
        Node error = Read(Answers(package, validator).Messages.Single()).Node;
        return
            $"{DisplayValue.Line(DisplayValue.Of(error.Part("errorCode")))} of "
            + $"{(error["errorOf"] is { } id ? DisplayValue.Line(DisplayValue.Of(id)) : "")}";
    }

    /// <summary>The payload of an answer, which must be accepted without a finding.</summary>
    private static Layer Read(Answer answer)
    {
        Report report = Source.Validate(answer.Encoded.Span);
        Assert.That((report.Verdict, report.Findings.Count), Is.EqualTo((Verdict.Accepted, 0)));
        return report.Analysis.Package.Layers[^1];
    }
}
