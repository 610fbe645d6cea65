using System.Text.Json.Nodes;
using static CmsRules.Tests.Editor.NameTests;

namespace CmsRules.Tests.Editor;

internal sealed class DiagnosticTests
{
    private const string Tail = "\n    error: other\n    message: M\n";
    private const string Sound = $"{Head}{NameTests.Rule}assert: value.name != 'A'{Tail}";
    private const string Case = """
        version: 1
        package:
          symmetric-key-package:
            sKeys: [{ sKeyAttrs: { key-use: tek }, sKey: "00" }]

        """;

    [TestCase("assert: value.nane == 'A'", "error [nane] unknown field 'nane', did you mean 'name'?")]
    [TestCase("assert: value.name == '😀é' || value.priority > 1", "error [priority] 'priority' may be absent")]
    [TestCase("assert: value.mode == 'dato'", "error [dato] unknown ")]
    [TestCase("assert: value.name != 'A'\n    severity: 'grave one'", "error ['grave one'] unknown severity")]
    [TestCase("assert: value.name != 'A'\n\tx: y", "error [\t] not valid YAML")]
    public void A_mistake_has_its_range(string typed, string expected)
    {
        using var editor = new EditorSession();
        foreach (string lineEnd in (string[])["\n", "\r\n"])
        {
            editor.Type((Head + NameTests.Rule + typed + Tail).ReplaceLineEndings(lineEnd));
            Assert.That(editor.Diagnostics().Single(), Does.StartWith(expected));
        }

        Assert.That(editor.Type(Sound).Diagnostics(), Is.Empty);
    }

    [Test]
    public void A_broken_pattern_is_shown_where_it_stands_now()
    {
        using var editor = new EditorSession();
        string text = $"{Head}{NameTests.Rule}assert: value.name.matches('^(A'){Tail}";
        Assert.That(editor.Type(text).Diagnostics().Single(), Does.StartWith("error ['^(A'] not a valid pattern"));
        Assert.That(editor.Type($"\n\n{text}").Diagnostics().Single(), Does.StartWith("error ['^(A']"));
    }

    [Test]
    public void The_warnings_of_lint_are_shown()
    {
        using var editor = new EditorSession();
        Assert.That(
            editor.Type($"{Sound}lists:\n  spare: [A]").Diagnostics(),
            Is.EqualTo(["warning [spare] no rule uses 'spare', so it checks nothing"]));
    }

    [TestCase("assert: value.nane‸ == 'A'", "assert: value.name == 'A'")]
    [TestCase("‸assert: value.name = '😀'", "assert: value.name == '😀'")]
    [TestCase("allowed-in: [signed, 'unsined'‸]", "allowed-in: [signed, 'unsigned']")]
    [TestCase("assert: has(layer.attributes.keyuse‸)", "assert: has(layer.attributes.`key-use`)")]
    [TestCase("asert‸: value.name == 'A'", "assert: value.name == 'A'")]
    public void A_suggestion_is_a_quick_fix(string typed, string mended)
    {
        using var editor = new EditorSession();
        string Whole(string line) => Head + NameTests.Rule + line + Tail;
        Assert.That(editor.Type(Whole(typed)).QuickFixes(), Is.EqualTo([Whole(mended)]));
        Assert.That(editor.Type(Whole(mended)).Diagnostics(), Has.None.StartsWith("error"));
    }

    [Test]
    public void An_import_is_read_as_the_editor_has_it_until_it_is_closed()
    {
        using var editor = new EditorSession();
        editor.Scratch.Write("lib/net.yaml", Head);
        editor.Type(
            $"version: 1\npack: p\nimports: [lib/../lib/net.yaml]\n{NameTests.Rule}assert: value.name > 'A'{Tail}");
        Assert.That(editor.Diagnostics(), Is.Empty);

        editor.Type(Head.Replace("name:", "names:"), "lib/net.yaml");
        Assert.That(editor.Diagnostics().Single(), Does.StartWith("error [name] unknown field"));
        editor.Type(Head.Replace("BOOLEAN", "BOOLEN"), "lib/net.yaml");
        Assert.That(editor.Diagnostics().Single(), Does.StartWith("error [imports]").And.Contain("net.yaml:11:"));
        Assert.That(editor.Diagnostics("lib/net.yaml").Single(), Does.StartWith("error [BOOLEN]"));

        editor.Close("lib/net.yaml");
        Assert.That(editor.Diagnostics().Concat(editor.Diagnostics("lib/net.yaml")), Is.Empty);
    }

    [Test]
    public void A_part_of_the_policy_sees_its_other_parts_and_another_file_does_not()
    {
        const string Part = $"version: 1\npack: p\n{NameTests.Rule}allowed-in: [signed]";
        using var editor = new EditorSession();
        editor.Type($"{Head}imports: [part.yaml]").Type(Part, "part.yaml").Type(Part, "other.yaml");
        Assert.That(editor.Diagnostics("part.yaml"), Is.Empty);
        Assert.That(editor.Diagnostics("other.yaml").Single(), Does.StartWith("error [net] unknown attribute"));
    }

    [TestCase("version: 1\ntrust: [absent.pem]", "error [absent.pem] ")]
    [TestCase("version: 1\nnames: [{ dm: CN=A }]", "error [dm] unknown key")]
    [TestCase($"{Case}append: xy", "error [xy] expected hex")]
    [TestCase("version: 1\npackage: { symmetric-key-package: { sKeys: [{ sKeyAttrs: { nett: 1 } }] } }", "mean 'net'")]
    [TestCase($"{Case}options: {{ trust: absent.pem }}", "error [absent.pem] absent.pem: no such file")]
    [TestCase($"{Case}expect: {{ verdict: rejected, findings: [aa] }}", "error [aa] unknown rule 'aa'")]
    [TestCase("version: 1\nfile: absent.der", "error [absent.der] ")]
    public void Receiver_files_recipes_and_cases_get_their_mistakes(string text, string expected)
    {
        using var editor = new EditorSession();
        editor.Scratch.Write("policy.yaml", Sound);
        Assert.That(editor.Type(text, "cases/a.yaml").Diagnostics("cases/a.yaml"), Has.Some.Contains(expected));
    }

    [TestCase($"{Case}expect: {{ verdict: rejected, findings: [a] }}")]
    [TestCase("version: 1\nkeys: [{ pkcs11: 'pkcs11:object=a?module-path=absent.so', pin-env: UNSET }]")]
    [TestCase("""
        version: 1
        package:
          enveloped-data:
            recipients: [{ password-file: ../policy.yaml, rounds: 2000000000 }]
            content: { data: "00" }
        """)]
    public void Nothing_is_said_of(string text)
    {
        using var editor = new EditorSession();
        editor.Scratch.Write("policy.yaml", Sound);
        Assert.That(editor.Type(text, "cases/a.yaml").Diagnostics("cases/a.yaml"), Is.Empty);
    }

    [Test]
    public void The_settings_choose_the_profile_and_the_rules()
    {
        using var scratch = new Scratch();
        var rules = new JsonArray(scratch.Write("site.yaml", Sound));
        using var editor = new EditorSession(new JsonObject { ["profile"] = "cms", ["rules"] = rules });
        editor.Type($"{Case}expect: {{ verdict: rejected, findings: [a, rfc7906.key-use.consistent] }}", "a.yaml");
        Assert.That(editor.Diagnostics("a.yaml").Single(), Does.StartWith("error [rfc7906.key-use.consistent]"));
    }

    [Test]
    [OutsideProgram]
    public void An_import_of_a_pipe_is_refused_and_not_waited_for()
    {
        using var editor = new EditorSession();
        editor.Scratch.Run("mkfifo", "pipe.yaml");
        Assert.That(
            editor.Type($"{Head}imports: [pipe.yaml]").Diagnostics().Single(), Does.Contain("not a regular file"));
    }

    [Test]
    public void No_stage_of_typing_a_file_gives_an_internal_error()
    {
        const string Whole = $"{Head}expressions:\n  f(n): n.hops.all(h, h.relay ? true : false)\n{NameTests.Rule}"
            + "when: \"'key-use' in layer.attributes && layer.attributes.`key-use` == 'tek'\"\n"
            + "    assert: >-\n      f(value) || {'a': [1]}['a'][0] > 0\n    message: 😀 {value.name}\n"
            + "imports: [{ path: ./, when: !x &y z }]";
        using var editor = new EditorSession();
        for (int length = 0; length <= Whole.Length; length += length < Head.Length ? 3 : 1)
        {
            if (length == Whole.Length || !char.IsLowSurrogate(Whole[length]))
            {
                editor.Type($"{Whole[..length]}‸").Ask("completion");
                Assert.That(editor.Diagnostics(), Has.None.Contains("internal error"), Whole[..length]);
                editor.Type(Whole.Insert(length, "‸")).Hover();
            }
        }
    }
}
