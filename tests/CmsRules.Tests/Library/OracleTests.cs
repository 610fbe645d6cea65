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

    private static Func<string, string> Nesting(Random random)
    {
        Func<string, string>[] chosen = random.GetItems(Wrappers, random.Next(4));
        return core => chosen.Aggregate(core, (inner, wrap) => wrap(inner));
    }

    private static string WithAttributes(string content, string attributes) =>
        $"{{ content-with-attributes: {{ attrs: {{ {attributes} }}, content: {content} }} }}";

    private static string Mac(string content, string recipient) =>
        $"{{ authenticated-data: {{ recipients: [{recipient}], {Hint}, content: {content} }} }}";

    /// <summary>All that the sender sees. Signing is deterministic here, so equal answers are equal bytes.</summary>
    private static string Outcome(Validator validator, string package)
    {
        using Report report = validator.Validate(Build(package));
        var answers = AnswerSet.For(report).Messages.Select(answer => Convert.ToHexString(answer.Encoded.Span));
        return $"{report.Verdict} {string.Join(' ', answers)}";
    }
}
