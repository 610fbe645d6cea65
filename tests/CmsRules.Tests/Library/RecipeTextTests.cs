using System.Security.Cryptography.X509Certificates;
using CmsRules.Authoring;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>A key source builds packages with nothing on disk.</summary>
internal sealed class RecipeTextTests
{
    private const string Text = """
        version: 1
        package:
          enveloped-data:
            recipients: [RECIPIENT]
            content:
              signed-data:
                signers: [{ key: source, signedAttrs: { key-province: 2.999.1 } }]
                content: { symmetric-key-package: { sKeys: [{ sKey: !file tek }] } }
        """;

    private static readonly byte[] Chain = Repository.ContextBytes("source.pem");

    private static readonly RecipeInputs Inputs = RecipeInputs.Empty
        .WithSigner("source", new HeldKey("source.pem"), Chain)
        .WithBytes("tek", Convert.FromHexString(KeyHex))
        .WithBytes("device", new HeldKey("device-rsa.pem").Certificate)
        .WithBytes("kek", Repository.ContextBytes("kek.bin"))
        .WithBytes("password", Repository.ContextBytes("password.txt"));

    [TestCase("device")]
    [TestCase("{ secret-file: kek, id: '01' }")]
    [TestCase("{ password-file: password, rounds: 2 }")]
    public void Keys_secrets_and_certificates_come_from_memory(string recipient)
    {
        using Report report = Standard.Validate(BuildFor(recipient, Inputs));
        Assert.That(Convert.ToHexStringLower(report.Keys.Single().Material.Span), Is.EqualTo(KeyHex));
    }

    [Test]
    public void One_of_the_platform_s_keys_signs()
    {
        using var source = X509Certificate2.CreateFromPemFile(Repository.Context("source-p256.pem"));
        RecipeInputs inputs = Inputs.WithSigner(
            "source", PrivateKey.From(source.GetECDsaPrivateKey()), Repository.ContextBytes("source-p256.pem"));
        Assert.That(Standard.Validate(BuildFor("device", inputs)).Verdict, Is.EqualTo(Verdict.Accepted));
    }

    [Test]
    public void A_name_that_was_not_given_is_a_mistake_even_if_it_is_a_file()
    {
        var refusal = Assert.Throws<LoadException>(() => BuildFor($"'{Repository.Context("device-rsa.pem")}'", Inputs));
        Assert.That($"{refusal.Mistakes[0]}", Does.StartWith("recipe:4:18: no input of this name"));
    }

    [Test]
    public void A_key_that_is_not_the_certificate_s_builds_nothing()
    {
        RecipeInputs inputs = Inputs.WithSigner(
            "source", new HeldKey("device-signing.pem"), Repository.ContextBytes("source-p256.pem"));
        Assert.That(
            () => BuildFor("device", inputs), Throws.TypeOf<LoadException>().With.Message.Contains("not verify"));
    }

    private static byte[] BuildFor(string recipient, RecipeInputs inputs) =>
        Recipe.BuildText(Text.Replace("RECIPIENT", recipient, StringComparison.Ordinal), inputs);
}
