using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>
/// Twins are packages that someone without a key could send, and that differ only in what a ciphertext decrypts to.
/// They must get one verdict and one answer, however they are nested.
/// </summary>
internal sealed class OracleTests
{
    private const string Hint = "authAttrs: { content-hints: data }";
    private const string Error =
        $"{{ key-package-error: {{ errorBy: {AnswerTests.Me}, errorCode: {{ enum: other }} }} }}";

    private static readonly string Genuine = Signed(Keys(), AnswerTests.Asks("01"));

    private static readonly string[] Recipients =
    [
        "certificate: device-rsa.pem", "certificate: device-ec.pem", "secret-file: kek.bin, id: '01'",
        "password-file: password.txt, rounds: 2",
    ];

    private static readonly string[] Plaintexts =
    [
        "{ data: !text captured }", "{ 2.999.9: !raw 0500 }", "{ signed-data: !raw 3000 }", Keys(), Error,
        "{ signed-data: { signers: [], content: { data: '' }, encapContentInfo: { eContent: !omit } } }",
        $"{{ content-collection: [{Genuine}, {{ data: '00' }}] }}",
        Signed(Keys(), AnswerTests.Asks("02"), "revoked.pem"),
        Enveloped("{ data: '00' }", "source-inbox.pem"),
    ];

    private static readonly Func<string, string>[] Wrappers =
    [
        inner => $"{{ content-collection: [{Genuine}, {inner}] }}",
        inner => $"{{ content-collection: [{inner}, {Enveloped(Genuine)}] }}",
        inner => $"{{ content-collection: [{Error}, {inner}] }}",
        inner => WithAttributes(inner, AnswerTests.Asks("03")),
        inner => WithAttributes(inner, $"key-package-receivers: [{{ sirEntity: {AnswerTests.Other} }}]"),
        inner => $"{{ digested-data: {{ content: {inner} }} }}",
        inner => $"{{ compressed-data: {{ content: {inner} }} }}",
        inner => Signed(inner, AnswerTests.Asks("04"), "stranger.pem"),
        inner => Signed(inner, key: "asymmetric-only.pem"),
        inner => Signed(inner, key: "device-ec.pem"),
        inner => Enveloped(inner, "device-ec.pem"),
        inner => $"{{ auth-enveloped-data: {{ recipients: [device-ec.pem], {Hint}, content: {inner} }} }}",
        inner => Mac(inner, "device-ec.pem"),
        inner => Mac(inner, "source-inbox.pem"),
        inner => Mac(inner, "{ ori: { oriType: dbekm, oriValue: { keyManager: { encryptedKey: '01' } } } }"),
    ];

    private static readonly Validator Receiver = new(RuleSet.Rfc7906, Device, At(Party.Day(2027)));

    private static readonly Validator Constrained = new(
        RuleSet.Rfc7906, Device.WithAnchors(Repository.ContextBytes("defaults-root.cer")), At(Party.Day(2027)));

    [Test]
    public void Good_and_bad_padding_get_one_verdict_and_one_answer([Range(1, 4)] int seed)
    {
        var random = new Random(seed);
        for (int round = 0; round < 40; round++)
        {
            Func<string, string> nest = Nesting(random);
            string recipient = random.GetItems(Recipients, 1)[0];
            string cipher = random.GetItems(["aes128-cbc", "aes256-cbc", "triple-des-cbc"], 1)[0];
            string Twin(string plaintext, string breakKey = "", string breakContent = "")
            {
                var sent = Enveloped(plaintext, $"{{ {breakKey} {recipient} }}", $"{breakContent} cipher: {cipher},");
                return Outcome(Receiver, nest(sent));
            }

            string[] plaintexts = random.GetItems(Plaintexts, 2);
            string badPadding = Twin(plaintexts[0], breakContent: "break: ciphertext,");
            Assert.That(badPadding, Does.StartWith("Rejected"));
            Assert.That(
                new[] { Twin(plaintexts[0]), Twin(plaintexts[1]), Twin(plaintexts[0], breakKey: "break: key,") },
                Is.All.EqualTo(badPadding), $"{nest("HERE")} with {plaintexts[0]} or {plaintexts[1]}");
        }
    }

    [Test]
    public void A_wrapped_key_that_unwraps_looks_like_one_that_does_not(
        [Values("authenticated-data", "auth-enveloped-data")] string type, [Values(0, 3)] int recipient)
    {
        var random = new Random(recipient);
        for (int round = 0; round < 15; round++)
        {
            Func<string, string> nest = Nesting(random);
            string Twin(string breakKey) => Outcome(Receiver, nest(
                $"{{ {type}: {{ recipients: [{{ {breakKey} {Recipients[recipient]} }}], break: mac, {Hint}, "
                + "content: { data: '00' } } }"));
            Assert.That(Twin("break: key,"), Is.EqualTo(Twin("")).And.StartWith("Rejected"), nest("HERE"));
        }
    }

    [Test]
    public void A_limit_that_a_plaintext_reaches_looks_like_bad_padding()
    {
        var strict = new Validator(
            RuleSet.Rfc7906, Device, At(Party.Day(2027)) with { Limits = new Limits { Layers = 3 } });
        string Twin(string more) => WithAttributes(Enveloped(Signed(Keys()), more: more), AnswerTests.Asks());
        Assert.That(strict.Validate(Build(Twin(""))).Error, Is.EqualTo("insufficientMemory"));
        Assert.That(Outcome(strict, Twin("")), Is.EqualTo(Outcome(strict, Twin("break: ciphertext,"))));
    }

    [Test]
    public void A_plaintext_that_stays_sealed_looks_like_bad_padding()
    {
        string inner = Enveloped(
            "{ data: '00' }", "{ ori: { oriType: dbekm, oriValue: { keyManager: { encryptedKey: '01' } } } }");
        string Twin(string more) => Outcome(Receiver, Enveloped(inner, more: more));
        Assert.That(Twin(""), Is.EqualTo(Twin("break: ciphertext,")).And.StartWith("Rejected"));
    }

    [Test]
    public void A_constrained_device_cannot_tell_good_padding_from_bad(
        [Values("data: '00'", "key-package-receipt: !raw 0500", "key-package-error: !raw 3000")] string plaintext)
    {
        string Twin(string more) => Outcome(
            Constrained, Signed(Enveloped($"{{ {plaintext} }}", more: more), key: "receipts-only.pem"));
        Assert.That(Twin(""), Is.EqualTo(Twin("break: ciphertext,")).And.StartWith("Rejected"));
    }

    [Test]
    public void The_error_code_of_a_rule_against_a_signer_does_not_matter(
        [Values("notAuthorized", "other", "badKeyPackage")] string code)
    {
        RuleSet rules = RuleSet.Rfc7906.WithText($$"""
            { version: 1, pack: p, rules: [{ id: p.signer, cite: C, each: signer, assert: "signer.counter",
              error: {{code}}, message: M }] }
            """);
        var validator = new Validator(rules, Device, At(Party.Day(2027)));
        string Twin(string more) => Outcome(validator, Signed(Enveloped("{ data: '00' }", more: more)));
        Assert.That(Twin(""), Is.EqualTo(Twin("break: ciphertext,")).And.StartWith("Rejected"));
    }

    [Test]
    public void A_second_key_is_not_tried_because_the_first_gave_bad_padding(
        [Values("rsa-oaep", "rsa")] string own, [Values("rsa-oaep", "rsa")] string captured)
    {
        static List<Fuzz.Element> RecipientsOf(Fuzz.Element layer) => layer.Children[1].Children;
        static Fuzz.Element Sent(string algorithm, string attributes) => KeylessParty.Layer(Build(
            Enveloped(Signed(Keys(), attributes), $"{{ certificate: device-rsa.pem, algorithm: {algorithm} }}")));
        for (int round = 0; round < 6; round++)
        {
            Fuzz.Element layer = Sent(own, $"tsec-nomenclature: A{round}");
            Fuzz.Element other = RecipientsOf(Sent(captured, $"tsec-nomenclature: B{round}"))[0];
            bool ownIsChosen = own == captured
                ? RecipientsOf(layer)[0].Encode().AsSpan().SequenceCompareTo(other.Encode()) < 0
                : own == "rsa-oaep";
            RecipientsOf(layer).Insert(round % 2, other);
            using Report report = Receiver.Validate(layer.Encode(), new PackageOptions { BareType = "enveloped-data" });
            Assert.That(report.Verdict, Is.EqualTo(ownIsChosen ? Verdict.Accepted : Verdict.Rejected));
        }
    }

    [Test]
    public void A_strangers_package_does_not_show_which_wrapping_keys_are_held()
    {
        string Twin(string id) => Outcome(Receiver, Signed(
            Keys($"key-wrap-algorithm: aes256-wrap, content-decryption-key-identifier: '{id}'"), key: "stranger.pem"));
        Assert.That(Twin("01"), Is.EqualTo(Twin("77")).And.StartWith("Rejected"));
    }

    [Test]
    public void A_change_to_signed_content_gets_the_code_of_the_signature()
    {
        byte[] package = Build(Signed(Keys("key-use: kek")));
        Node content = Receiver.Validate(package).Analysis.Package.Layers[0][Role.Content].Value;
        var codes = Enumerable.Range(content.End - content.Bytes.Length, content.Bytes.Length)
            .Select(at => Receiver.Validate([.. package[..at], (byte)(package[at] ^ 4), .. package[(at + 1)..]]).Error);
        Assert.That(codes.ToList(), Is.All.EqualTo("badMessageDigest"));
    }

    [TestCase(0, Verdict.Accepted)]
    [TestCase(16, Verdict.Rejected)]
    public void There_is_no_room_after_a_compressed_stream(int room, Verdict verdict)
    {
        Fuzz.Element layer = KeylessParty.Layer(Build($"{{ compressed-data: {{ content: {Genuine} }} }}"));
        Fuzz.Element stream = layer.Children[2].Children[1].Children[0];
        stream.Content = [.. stream.Content, .. room > 0 ? [.. new byte[room], .. stream.Content[^4..]] : (byte[])[]];
        using Report report = Receiver.Validate(layer.Encode(), new PackageOptions { BareType = "compressed-data" });
        Assert.That(report.Verdict, Is.EqualTo(verdict));
    }

    private static Func<string, string> Nesting(Random random)
    {
        Func<string, string>[] chosen = random.GetItems(Wrappers, random.Next(4));
        return core => chosen.Aggregate(core, (inner, wrap) => wrap(inner));
    }

    private static string WithAttributes(string content, string attributes) =>
        $"{{ content-with-attributes: {{ attrs: {{ {attributes} }}, content: {content} }} }}";

    private static string Mac(string content, string recipient) =>
        $"{{ authenticated-data: {{ recipients: [{recipient}], {Hint}, content: {content} }} }}";

    private static string Outcome(Validator validator, string package) => Outcome(validator, Build(package));

    /// <summary>All that the sender sees. Signing is deterministic here, so equal answers are equal bytes.</summary>
    internal static string Outcome(Validator validator, byte[] package)
    {
        using Report report = validator.Validate(package);
        var answers = AnswerSet.For(report).Messages.Select(answer => Convert.ToHexString(answer.Encoded.Span));
        return $"{report.Verdict} {string.Join(' ', answers)}";
    }
}
