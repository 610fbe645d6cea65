using static CmsRules.Tests.Editor.NameTests;

namespace CmsRules.Tests.Editor;

/// <summary>Completion in recipes and cases, and in the values of a template.</summary>
internal sealed class RecipeNameTests
{
    private const string Signer = "package:\n  signed-data:\n    signers:\n      - ";
    private const string Attributes = $"{Signer}signedAttrs:\n          ";
    private const string Sealed = "package:\n  enveloped-data:\n    ";

    [TestCase("package:\n  signed-‸", "signed-data", "key-use")]
    [TestCase($"{Attributes}key-‸", "key-use", "signed-data")]
    [TestCase($"{Attributes}key-use: ‸", "kek", "key-use")]
    [TestCase($"{Attributes}key-use: !values [tek, ‸]", "kek", "voice")]
    [TestCase($"{Attributes}- key-use: n-‸", "n-a", "voice")]
    [TestCase($"{Attributes}net: {{ name: A, ‸ }}", "mode", "name")]
    [TestCase($"{Attributes}net: {{ mode: ‸ }}", "voice", "kek")]
    [TestCase($"{Attributes}net: {{ hops: [{{ relay: ‸ }}] }}", "true", "voice")]
    [TestCase($"{Attributes}net: {{ hops: [‸] }}", "true", "voice")]
    [TestCase($"{Attributes}content-type: ‸", "signed-data", "kek")]
    [TestCase($"{Signer}digestAlgorithm: ‸", "sha384", "key-use")]
    [TestCase($"{Signer}countersigners: {{ signedAttrs: {{ key-use: ‸ }} }}", "kek", "voice")]
    [TestCase($"{Signer}signatureAlgorithm: {{ algorithm: rsa-pss, parameters: {{ ‸ }} }}", "saltLength", "net")]
    [TestCase($"{Signer}sid: {{ ‸ }}", "subjectKeyIdentifier", "key")]
    [TestCase($"{Signer}break: ‸", "signature", "mac")]
    [TestCase($"{Sealed}cipher: aes256-‸", "aes256-cbc", "key-use")]
    [TestCase($"{Sealed}recipients: [{{ wrap: ‸ }}]", "aes256-wrap", "key-use")]
    [TestCase($"{Sealed}content: {{ symmetric-key-package: {{ sKeys: [{{ sKeyAttrs: {{ key-use: ‸", "tek", "net")]
    [TestCase("package: { content-collection: [{ ‸ }] }", "signed-data", "net")]
    [TestCase("package: { asymmetric-key-package: [{ ‸ }] }", "privateKey", "signed-data")]
    [TestCase("package: { encrypted-key-package: { enveloped: { content: { ‸ } } } }", "signed-data", "net")]
    [TestCase("package: { radio.Net: { mode: ‸ } }", "voice", "kek")]
    [TestCase("options: { opened: { attributes: { key-use: ‸ } } }", "kek", "voice")]
    [TestCase("expect:\n  findings:\n    - rfc7906.key-‸", "rfc7906.key-use.consistent", "net")]
    [TestCase("expect:\n  findings:\n    - warning: rfc7906.key-‸", "rfc7906.key-use.consistent", "net")]
    public void In_a_case_it_offers(string typed, string offered, string withheld)
    {
        using var editor = new EditorSession();
        editor.Type(Head).Type($"version: 1\n{typed}", "cases/a.yaml");
        Assert.That(editor.Completions(), Does.Contain(offered).And.Not.Contain(withheld));
    }

    [TestCase("{ ‸ }", "net")]
    [TestCase("{ net: { mode: ‸ } }", "voice")]
    public void In_the_values_of_a_template_it_offers(string typed, string offered)
    {
        using var editor = new EditorSession();
        editor.Type($"{Head}templates:\n  - shape:\n      keys:\n        values: {typed}");
        Assert.That(editor.Completions(), Does.Contain(offered));
    }

    [Test]
    public void A_field_leads_to_its_declaration()
    {
        using var editor = new EditorSession();
        editor.Type(Head).Type($"version: 1\n{Attributes}net: {{ prio‸rity: 1 }}", "a.yaml");
        Assert.That(editor.Hover(), Does.Contain("The lower, the more urgent."));
        Assert.That(editor.Definition(), Does.StartWith("policy.yaml: priority:"));
    }
}
