using System.Security.Cryptography;
using Org.BouncyCastle.Crypto;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>A caller's own <see cref="IPrivateKey"/>: when it works, when it refuses, and when it is away.</summary>
internal sealed class HeldKeyTests
{
    private const string Hint = "authAttrs: { content-hints: data }";

    private static readonly string[] Files =
        ["device-rsa.pem", "device-ec.pem", "device-x25519.pem", "device-dh.pem", "device-ml-kem.pem"];

    private static readonly string Genuine = Signed(Keys(), AnswerTests.Asks());

    [TestCaseSource(nameof(Files))]
    public void It_decrypts_agrees_or_decapsulates_once_and_its_secret_is_wiped(string file)
    {
        List<byte[]> secrets = [];
        byte[] Keep(byte[] secret)
        {
            secrets.Add(secret);
            return secret;
        }

        using Report report = new HeldKey(file) { After = Keep }.Validator().Validate(Build(Enveloped(Genuine, file)));
        Assert.That(Convert.ToHexStringLower(report.Keys[0].Material.Span), Is.EqualTo(KeyHex));
        Assert.That(secrets.Single(), Is.Not.Empty.And.All.Zero);
    }

    [TestCaseSource(nameof(Files))]
    public void A_refusal_gets_the_answer_that_bad_padding_gets(string file)
    {
        HeldKey[] refusing =
        [
            new(file) { After = _ => null },
            new(file) { Before = () => throw new CryptographicException() },
            new(file) { Before = () => throw new InvalidCipherTextException() },
        ];
        string badPadding = Outcome(new HeldKey(file).Validator(), Enveloped(Genuine, file, "break: ciphertext,"));
        Assert.That(badPadding, Does.StartWith("Rejected 30"));
        Assert.That(
            refusing.Select(key => Outcome(key.Validator(), Enveloped(Genuine, file))), Is.All.EqualTo(badPadding));
    }

    [Test]
    public void Any_other_exception_is_incomplete_with_its_cause_and_gets_no_answer(
        [Values("device-rsa.pem", "device-ec.pem", "device-ml-kem.pem")] string file,
        [Values("enveloped-data", "auth-enveloped-data", "authenticated-data")] string type)
    {
        string hint = type == "enveloped-data" ? "" : $"{Hint},";
        byte[] package = Build($"{{ {type}: {{ recipients: [{file}], {hint} content: {Genuine} }} }}");
        Assert.That(new HeldKey(file).Validator().Validate(package).Verdict, Is.EqualTo(Verdict.Accepted));
        Exception[] faults = [new IOException("token\nremoved."), new TaskCanceledException("token\nremoved.")];
        foreach (Exception fault in faults)
        {
            using Report report = new HeldKey(file) { Before = () => throw fault }.Validator().Validate(package);
            Assert.That(report.Verdict, Is.EqualTo(Verdict.Incomplete));
            Assert.That(report.Keys.Where(key => key.Usable), Is.Empty);
            Assert.That(
                report.Unchecked.Single().Reason, Does.Match($@"unavailable \({fault.GetType().Name}: token.+removed"));
            Assert.That(AnswerSet.For(report).Messages, Is.Empty);
        }
    }

    [TestCase("device-ec.pem, device-rsa.pem")]
    [TestCase("device-rsa.pem, device-ec.pem")]
    [TestCase("device-rsa.pem, { secret-file: kek.bin, id: '01' }")]
    public void A_key_that_is_away_does_not_show_the_padding_under_another_key(string recipients)
    {
        string Twin(string more) => Outcome(WithRsaAway(), Enveloped("{ data: '00' }", recipients, more));
        Assert.That(Twin(""), Is.EqualTo(Twin("break: ciphertext,")).And.EqualTo("Incomplete "));
    }

    [Test]
    public void A_key_that_is_away_does_not_show_the_padding_of_a_layer_around_it()
    {
        string Twin(string more) => Outcome(WithRsaAway(), Enveloped(Enveloped(Genuine), "device-ec.pem", more));
        Assert.That(Twin(""), Is.EqualTo(Twin("break: ciphertext,")).And.StartWith("Rejected 30"));
    }

    [Test]
    public void An_answer_whose_signature_does_not_verify_is_not_given_out([Values] bool isAccepted)
    {
        byte[] package = Build(isAccepted ? Genuine : Signed(Keys(), key: "stranger.pem"));
        var sound = new HeldKey("device-signing.pem");
        AnswerSet AnswerWith(HeldKey key) => AnswerSet.For(
            new Validator(RuleSet.Rfc7906, HeldKey.Named.WithSigningKey(key, sound.Certificate)).Validate(package));
        HeldKey[] faulty =
        [
            new("device-signing.pem") { After = signature => [.. signature[..^1], (byte)(signature[^1] ^ 1)] },
            new("device-signing.pem") { After = _ => null },
            new("device-ec.pem"),
        ];

        Assert.That(AnswerWith(sound).Messages, Has.Count.EqualTo(1));
        foreach (HeldKey key in faulty)
        {
            Assert.That(
                () => AnswerWith(key),
                Throws.TypeOf<CryptographicException>().With.Message.Contains("does not verify"));
        }
    }

    private static Validator WithRsaAway() =>
        new HeldKey("device-rsa.pem") { Before = () => throw new IOException() }.Validator(HeldKey.Named
            .WithPrivateKey(Repository.ContextBytes("device-ec.pem"))
            .WithSecret(Repository.ContextBytes("kek.bin"), [1]));

    private static string Outcome(Validator validator, string package)
    {
        using Report report = validator.Validate(Build(package));
        var answers = AnswerSet.For(report).Messages.Select(answer => Convert.ToHexString(answer.Encoded.Span));
        return $"{report.Verdict} {string.Join(' ', answers)}";
    }
}
