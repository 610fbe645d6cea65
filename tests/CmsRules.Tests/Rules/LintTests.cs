using CmsRules.Authoring.Workbench;
using CmsRules.Rules;

namespace CmsRules.Tests.Rules;

internal sealed class LintTests : IDisposable
{
    private const string Head = """
        version: 1
        pack: t
        attributes: { flags: { oid: 2.999.70.1, type: BIT STRING }, net: { oid: 2.999.70.2, type: Net } }
        types: { Apart: INTEGER, Mode: INTEGER, Net: { sequence: { mode: { type: Mode, default: 0 } } } }

        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("each: layer, when: \"layer.type == 'signed-data'\", assert: size(layer.keys) < 9", "no keys of its own")]
    [TestCase("each: layer, assert: \"!layer.encrypts || size(layer.keys) < 9\"", "no keys of its own")]
    [TestCase("each: signer, assert: size(signer.layer.keys) < 9", "no keys of its own")]
    [TestCase("attribute: key-province, assert: size(layer.keys) < 9", "no keys of its own")]
    [TestCase("each: key, assert: size(layer.signers) < 9", "no signers of its own")]
    [TestCase("each: layer, assert: size(layer.keys) < 9 && size(layer.signers) < 9", null)]
    [TestCase("each: key, assert: size(layer.keys) < 9", null)]
    [TestCase("attribute: key-use, assert: size(layer.keys) < 9", null)]
    [TestCase("attribute: flags, assert: size(value) <= 8", "bitLength")]
    [TestCase("attribute: flags, assert: bitLength(value) <= 8", null)]
    [TestCase("each: key, when: has(key.material), assert: size(key.material) == 256", "looks like bits")]
    [TestCase("each: key, when: has(key.material), assert: size(key.material) * 8 == 256", null)]
    [TestCase("each: Extension, assert: value.critical", "each: certificate")]
    [TestCase("each: Apart, assert: value > 0", "--as")]
    [TestCase("each: Apart, assert: value > 0, on-demand: true", null)]
    [TestCase("each: certificate, assert: \"certificate.subject != 'Source'\"", "no distinguished name")]
    [TestCase("each: certificate, assert: \"!(certificate.issuer in ['CN=a', 'O=Example, CN=b'])\"", "looks reversed")]
    [TestCase("each: certificate, assert: \"certificate.subject != 'CN=b,O=Example'\"", null)]
    [TestCase("each: certificate, assert: \"certificate.subject != 'CN=b # stolen'\"", "no comment")]
    [TestCase("each: certificate, assert: certificate.notAfter.getMonth() != 12", "counts from 0 to 11")]
    [TestCase("each: certificate, assert: certificate.notAfter.getMonth() != 11", null)]
    [TestCase("each: ShortTitle, assert: \"value.lowerAscii() != 'Test'\"", "it is in lower case")]
    [TestCase("each: ShortTitle, assert: \"!value.upperAscii().contains('test')\"", "in upper case")]
    [TestCase("each: ShortTitle, assert: \"!value.upperAscii().contains('TEST')\"", null)]
    [TestCase("each: ShortTitle, assert: \"value.matches('(?x)^A B$')\"", "RE2, which has no (?x")]
    [TestCase("each: Mode, assert: value > 0", "'mode' has a default")]
    [TestCase("each: ShortTitle, assert: \"value.matches('[A-Z]+')\"", "anchor the pattern")]
    [TestCase("each: ShortTitle, assert: \"!value.matches('[a-z]')\"", null)]
    [TestCase(
        "attribute: key-province, when: \"location == 'symmetric-key'\", assert: layer.encrypts", "stands only in")]
    [TestCase("attribute: key-use, when: \"location == 'symmetric-key'\", assert: layer.covered", null)]
    [TestCase("each: key, when: has(key.material), assert: has(key.material)", "is always true")]
    [TestCase("each: layer, when: \"layer.type == 'data'\", assert: \"layer.type != 'signed-data'\"", "is always true")]
    public void A_rule_that_probably_checks_nothing_gets_a_warning(string rule, string words) =>
        AssertWarns($"rules: [{{ id: a, cite: C, error: other, message: M., {rule} }}]", words);

    [TestCase("templates: [{ id: a, cite: C, shape: { content: data } }]", "no package claims")]
    [TestCase("templates: [{ id: a, cite: C, on-demand: true, shape: { content: data } }]", null)]
    [TestCase("rules:\n- id: a\n  cite: C\n  fault: padding\n  severity: notice\n  message: Key #1 is bad", "comment")]
    [TestCase("rules:\n- id: a\n  cite: C\n  fault: padding\n  severity: notice\n  message: Bad. # Why", null)]
    [TestCase("lists: { spare: [a] }\nrules: [{ id: a, cite: C, fault: padding, error: other }]", "no rule uses")]
    [TestCase("lists: { spare: [a] }", null)]
    [TestCase("overrides: [{ rule: algorithms.weak, severity: warning, reason: R. }]", "changes nothing")]
    public void So_does_the_rest_of_a_file(string body, string words) => AssertWarns(body, words);

    [TestCase("CN=a\nsubject=CN = b\n", 1)]
    [TestCase("CN=a\nCN=b\n", 0)]
    public void The_names_in_a_list_from_a_file_are_looked_at(string names, int code)
    {
        _scratch.Write("denied.txt", names);
        string file = _scratch.Write("a.yaml", Head + """
            lists: { denied: { file: denied.txt } }
            rules:
              - { id: a, cite: C, error: other, message: M., each: certificate,
                  assert: "!(certificate.subject in denied)" }
            """);
        Assert.That(Ran.Cmsrules("lint", file, "--strict").Code, Is.EqualTo(code));
    }

    [Test]
    public void The_built_in_rules_get_none()
    {
        // As files on disk, they are held to what a user's files are.
        // With no condition on its import, RFC 7906 says where attributes can stand, as it does in the profile.
        string[] paths = ["rules/profiles/rfc7906.yaml", "rules/rfc7906", "rules/policies"];
        Rulebook book =
            CmsLanguage.Load(paths.Select(path => (Repository.PathOf(path), (string)null)), new LocalRuleFiles());
        Assert.That(book.Files, Has.None.Property(nameof(RuleFile.IsBuiltIn)).True);
        Assert.That(string.Join('\n', Lint.Warnings(book)), Is.Empty);
    }

    [Test]
    public void A_warning_fails_only_a_strict_run()
    {
        string file = _scratch.Write("a.yaml", $"{Head}templates: [{{ id: a, cite: C, shape: {{ content: data }} }}]");
        Ran plain = Ran.Cmsrules("lint", file);
        Assert.That((plain.Code, Ran.Cmsrules("lint", file, "--strict").Code), Is.EqualTo((0, 1)));
        Assert.That(plain.Output, Does.Contain("a.yaml:5:13: warning: no package claims"));
    }

    [Test]
    public void Receiver_files_and_cases_are_known_for_what_they_are()
    {
        _scratch.Write("site/policy.yaml", Head);
        _scratch.Write("site/device.yaml", "version: 1\ncommunities: [2.999.3]");
        _scratch.Write("site/cases/a.yaml", "version: 1\npackage: { data: '00' }\nexpect: { verdict: rejected }");
        Assert.That(
            Ran.Cmsrules("lint", _scratch["site"]).Output, Does.Contain("and 1 case and 1 receiver file"));

        string broken = _scratch.Write("broken.yaml", "version: 1\ncommunities: [2.999.3]\ntrsut: [a]");
        Assert.That(Ran.Cmsrules("lint", broken).Output, Does.Contain("did you mean 'trust'"));
        Assert.That(Ran.Cmsrules("diff", broken, "--new", broken).Errors, Does.Contain("is a receiver file"));
    }

    private static void AssertWarns(string body, string words) => Assert.That(
        string.Join('\n', Lint.Warnings(RuleSet.Rfc7906.WithText(Head + body).Book)),
        words is null ? Is.Empty : Does.Contain(words));
}
