using CmsRules.Authoring.Workbench;

namespace CmsRules.Tests.Editor;

/// <summary>Completion, hover and "go to definition".</summary>
internal sealed class NameTests
{
    public const string Head = """
        version: 1
        pack: radio
        types:
          Net:
            cite: Radio policy 1
            sequence:
              name: UTF8String
              # The lower, the more urgent.
              priority: { type: INTEGER, optional: true }
              mode: { enumerated: { voice: 0, data: 1 } }
              hops: { sequence-of: { sequence: { relay: BOOLEAN } } }
        attributes:
          net: { oid: 2.999.40.1, type: Net, cite: Radio policy 2 }

        """;

    public const string Rule = "rules:\n  - id: a\n    cite: C\n    attribute: net\n    ";

    private const string Later = "\n  - id: b\n    cite: \"C\"\n    attribute: net\n    allowed-in: [signed]\n";

    [TestCase("sev‸", "severity", "cite")]
    [TestCase("‸", "assert", "attribute")]
    [TestCase("severity: ‸", "warning", "assert")]
    [TestCase("error: notA‸", "notAuthorized", "net")]
    [TestCase("allowed-in: [signed, ‸", "symmetric-key", "net")]
    [TestCase("excludes: [key-‸]", "key-use", "signed")]
    [TestCase("within: ‸", "net", "signed")]
    [TestCase("same-in-scope: { pri‸", "priority", "net")]
    [TestCase("assert: ‸", "value", "key")]
    [TestCase("assert: value.‸", "priority", "value")]
    [TestCase("assert: value.?‸", "priority", "value")]
    [TestCase("assert: has(value.pr‸", "priority", "layer")]
    [TestCase("assert: \"!has(value.‸", "priority", "layer")]
    [TestCase("assert: nonsense > 1 && value.‸ ==", "name", "layer")]
    [TestCase("assert: value.name.‸", "startsWith", "exists")]
    [TestCase("assert: value.hops.‸", "exists", "startsWith")]
    [TestCase("assert: value.hops.all(hop, hop.‸", "relay", "name")]
    [TestCase("assert: value.hops.all(hop, ‸", "hop", "relay")]
    [TestCase("assert: value.hops.all(hop, hop.relay) && ‸", "value", "hop")]
    [TestCase("assert: value.hops.filter(h, h.relay)[0].‸", "relay", "name")]
    [TestCase("assert: size(value.name == 'A' ? value.‸", "hops", "value")]
    [TestCase("assert: >-\n      value.name == 'é😀' &&\n      layer.‸", "signers", "name")]
    [TestCase("assert: value.mode == '‸", "voice", "value")]
    [TestCase("assert: location in ['signed', '‸'] && true", "symmetric-key", "voice")]
    [TestCase("assert: layer.attributes['key-‸", "key-use", "value")]
    [TestCase("assert: \"'‸' in layer.attributes\"", "net", "value")]
    [TestCase("assert: sets.‸", "intersects", "size")]
    [TestCase("message: It's {{a}} {value.name} in {value.‸", "mode", "value")]
    [TestCase("when: value.‸\n    broken: [", "mode", "value")]
    public void In_a_rule_it_offers(string typed, string offered, string withheld)
    {
        using var editor = new EditorSession();
        foreach (string rest in (string[])["", Later])
        {
            editor.Type(Head + Rule + typed + (typed.EndsWith('[') ? "" : rest));
            Assert.That(editor.Completions(), Does.Contain(offered).And.Not.Contain(withheld), rest);
        }
    }

    [TestCase("ru‸", "rules")]
    [TestCase("rules:\n  - ‸", "id")]
    [TestCase("rules:\n  - each: ‸", "signer")]
    [TestCase("rules: [{ id: a, each: Net, assert: value.‸", "hops")]
    [TestCase("  other: { oid: 2.999.2, type: ‸ }", "Net")]
    [TestCase("overrides:\n  - rule: rfc7906.‸", "rfc7906.key-use.consistent")]
    [TestCase("imports: [‸]", "builtin:policies/site.yaml")]
    [TestCase("imports: [{ path: a.yaml, when: package.‸ }]", "layers")]
    [TestCase("templates:\n  - shape:\n      content: ‸", "signed-data")]
    [TestCase("templates:\n  - shape:\n      keys:\n        assert: key.‸", "attributes")]
    [TestCase($"expressions:\n  urgent(n): n.‸\n{Rule}assert: urgent(value)", "priority")]
    [TestCase($"lists:\n  reserved: [A]\n{Rule}assert: value.name in ‸", "reserved")]
    public void Elsewhere_it_offers(string typed, string offered)
    {
        using var editor = new EditorSession();
        Assert.That(editor.Type(Head + typed).Completions(), Does.Contain(offered));
    }

    [TestCase("message: Plain val‸")]
    [TestCase("assert: value.name == 'A' # val‸")]
    [TestCase("assert: unknown.‸")]
    public void Where_no_name_fits_it_offers_nothing(string typed)
    {
        using var editor = new EditorSession();
        Assert.That(editor.Type(Head + Rule + typed).Completions(), Is.Empty);
    }

    [TestCase("sev‸", "severity", "severity: ")]
    [TestCase("sev‸: error", "severity", "severity: error")]
    [TestCase("excludes: [\"key-u‸\"]", "key-use", "excludes: [\"key-use\"]")]
    [TestCase("assert: layer.attributes.key‸", "key-use", "assert: layer.attributes.`key-use`")]
    [TestCase("assert: layer.attributes['key-‸']", "key-use", "assert: layer.attributes['key-use']")]
    [TestCase("assert: layer.attributes.key-‸", "key-use", "assert: layer.attributes.`key-use`")]
    [TestCase("assert: has(layer.attributes.key-u‸)", "key-use", "assert: has(layer.attributes.`key-use`)")]
    [TestCase("when: layer.attributes.?split-i‸", "split-identifier", "when: layer.attributes.?`split-identifier`")]
    [TestCase("assert: layer.attributes.`key-u‸`", "key-use", "assert: layer.attributes.`key-use`")]
    [TestCase("assert: layer.attributes.`key-‸", "key-use", "assert: layer.attributes.`key-use")]
    [TestCase("message: A {layer.attributes.key-u‸}", "key-use", "message: A {layer.attributes.`key-use`}")]
    [TestCase("assert: value.priority-si‸", "size", "assert: value.priority-size")]
    [TestCase("allowed-‸", "allowed-in", "allowed-in: ")]
    [TestCase("message: 😀😀 {value.na‸}", "name", "message: 😀😀 {value.name}")]
    public void A_completion_replaces_what_was_typed(string typed, string label, string completed)
    {
        using var editor = new EditorSession();
        Assert.That(editor.Type(Head + Rule + typed).Complete(label), Is.EqualTo(Head + Rule + completed));
    }

    [Test]
    public void A_case_is_offered_the_attributes_of_its_policy()
    {
        using var editor = new EditorSession();
        editor.Type(Head).Type("package:\n  signed-data:\n    signers:\n      - signedAttrs: { ‸ }", "cases/a.yaml");
        Assert.That(editor.Completions(), Does.Contain("net"));
    }

    [TestCase(
        "assert: has(value.pri‸ority)",
        "priority: int, may be absent\n\nThe lower, the more urgent.\n\nRadio policy ")]
    [TestCase("assert: va‸lue.name == ", "value: Net = {name: UTF8String, priority?: INTEGER")]
    [TestCase("excludes: ‸key-use", "2.16.840.1.101.2.1.13.14, one of the attributes.\n\nRFC 7906 §12")]
    [TestCase("assert: layer.attributes['key-‸use'] == 'tek'", "key-use: KeyUse = one of n-a, ffk")]
    [TestCase("assert: size(layer.sig‸ners) > 1", "signers: list of signer\n\n")]
    [TestCase("error: not‸Authorized", "error code 11")]
    [TestCase("wh‸en: true", "The rule applies only if this holds.")]
    public void A_hover_says(string typed, string said)
    {
        using var editor = new EditorSession();
        Assert.That(editor.Type(Head + Rule + typed).Hover(), Does.Contain(said));
    }

    [TestCase($"{Rule}within: n‸et", "policy.yaml: net: { oid")]
    [TestCase($"{Rule}assert: value.hops.all(h, h.re‸lay)", "policy.yaml: relay: BOOLEAN")]
    [TestCase($"expressions:\n  f(n): n > 1\n{Rule}assert: ‸f(2)", "policy.yaml: f(n): n > 1")]
    [TestCase($"{Rule}within: key-‸use", "copies/rfc7906/12-key-use.yaml: key-use: { oid")]
    [TestCase("rules:\n  - each: Key‸Use", "copies/rfc7906/12-key-use.yaml: KeyUse:")]
    [TestCase("overrides:\n  - rule: encoding.d‸er", "copies/encoding/faults.yaml: encoding.der")]
    [TestCase("imports: [lib/ä %41.y‸aml]", "lib/ä %41.yaml: version: 1")]
    [TestCase($"imports: [lib]\n{Rule}assert: value.name in sp‸are", "lib/ä %41.yaml: spare: [A]")]
    public void The_definition_is_at(string typed, string place)
    {
        using var editor = new EditorSession();
        editor.Scratch.Write("lib/ä %41.yaml", "version: 1\npack: lib\nlists:\n  spare: [A]\n");
        Assert.That(editor.Type(Head + typed).Definition(), Does.StartWith(place));
    }

    [Test]
    public void The_copy_of_a_built_in_file_has_no_mistakes_and_leads_on()
    {
        const string Copy = "copies/rfc7906/12-key-use.yaml";
        using var editor = new EditorSession();
        editor.Scratch.Write(Copy, "from another release");
        editor.Type($"{Head}{Rule}within: key-‸use").Definition();
        editor.Type(File.ReadAllText(editor.Scratch[Copy]).Replace("type: KeyUse", "type: Key‸Use"), Copy);
        Assert.That(editor.Diagnostics(Copy), Is.Empty);
        Assert.That(editor.Definition(), Is.EqualTo($"{Copy}: KeyUse:"));
        Assert.That(new FileInfo(editor.Scratch[Copy]).IsReadOnly);
    }

    [Test]
    public void Every_function_has_a_signature() => Assert.That(
        Signatures.All(RuleSet.Cms.Book.Language.Vocabulary).Select(it => it.Name), Is.SupersetOf(CallCompiler.Names));
}
