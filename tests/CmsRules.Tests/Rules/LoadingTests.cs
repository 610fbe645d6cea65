namespace CmsRules.Tests.Rules;

internal sealed class LoadingTests
{
    private const string Head = "version: 1\npack: test\n";
    private const string Rule = "rules: [{ id: a, cite: C, ";
    private const string Net = "attributes: { net: { oid: 2.999.1, type: { type: PrintableString, size: 1..16 } } }\n"
        + Rule + "attribute: net, error: other, message: M, assert: ";

    private const string Shape = "templates: [{ id: a, cite: C, shape: ";

    [TestCase("", "would do nothing")]
    [TestCase("rule: []", "unknown key 'rule', did you mean 'rules'?")]
    [TestCase("rules: []", "this list is empty")]
    [TestCase("rules: [{ id: a, attribute: key-use, same-in-scope: always }]", "'cite' is missing")]
    [TestCase(
        "rules: [{ id: encoding.der, cite: C, attribute: key-use, same-in-scope: always }]",
        "already used at builtin:encoding/faults.yaml")]
    [TestCase(Rule + "attribute: key-use }]", "exactly one of allowed-in")]
    [TestCase(Rule + "attribute: key-use, each: key, same-in-scope: always }]", "exactly one of each, attribute")]
    [TestCase(Rule + "attribute: keyuse, same-in-scope: always }]", "did you mean 'key-use'?")]
    [TestCase(Rule + "each: keys, requires: key-use, error: other }]", "did you mean 'key'?")]
    [TestCase(Rule + "each: key, requires: key-use }]", "needs an 'error' code")]
    [TestCase(Rule + "each: key, requires: key-use, error: badAttribute }]", "did you mean 'badAttributes'?")]
    [TestCase(Rule + "each: key, requires: key-use, severity: warn }]", "did you mean 'warning'?")]
    [TestCase(Rule + "each: key, allowed-in: signed }]", "'allowed-in' goes with 'attribute'")]
    [TestCase(Rule + "each: PFX, assert: has(value.macData), error: other, message: M }]", "would never apply")]
    [TestCase(Rule + "attribute: key-use, assert: \"value == 'kek'\", error: other }]", "'message' is missing")]
    [TestCase(
        Rule + "attribute: key-use, assert: \"value == 'kek'\", error: other, message: \"{valu}\" }]",
        "did you mean 'value'?")]
    [TestCase(Rule + "attribute: key-use, when: \"false\", same-in-scope: always }]", "always false")]
    [TestCase(Rule + "attribute: key-use, when: !has x, same-in-scope: always }]", "reads a leading ! as a tag")]
    [TestCase(Rule + "attribute: key-use, excludes: key-use }]", "other attributes than the rule's own")]
    [TestCase(Rule + "attribute: key-algorithm, same-in-scope: { keyAlg: inner-may-omit } }]", "never absent")]
    [TestCase(Rule + "attribute: key-algorithm, same-in-scope: { crc: always } }]", "unknown field 'crc'")]
    [TestCase(
        Rule
        + "attribute: key-duration, assert: \"!has(value.hours) || value.hours < 100\", error: other, message: M }]",
        "always true, as the value can only be 1 to 96")]
    [TestCase(
        Rule + "attribute: key-use, allowed-in: [signed, unsigned, authenticated, unauthenticated, auth-enveloped, "
        + "unprotected, content, symmetric-package, symmetric-key, asymmetric-key] }]",
        "every location is allowed")]
    [TestCase(
        Shape + "{ content: data } }]\noverrides: [{ rule: a, severity: notice, reason: R, paths: data }]",
        "would waive the others too")]
    [TestCase(Net + "size(value) <= 16 }]", "always true, as the value can only be 1 to 16")]
    [TestCase(Net + "value != 'A_B' }]", "can never be this text")]
    [TestCase(Net + "value != 'ABCDEFGHIJKLMNOPQ' }]", "can never be this text")]
    [TestCase("types: { A: B, B: A }", "defined by itself")]
    [TestCase("types: { A: B, B: C, C: B }", "the type 'B' is defined by itself")]
    [TestCase("types: { A: { type: OCTET STRING, size: [16, 24] } }", "as in 16 | 24 | 32")]
    [TestCase("types: { A: { sequence: { a: { type: INTEGER, default: 1, implied: 1 } } } }", "either 'default' or")]
    [TestCase("errors: { stale: 27 }", "write stale: { number: ")]
    [TestCase("tables: { t: { id-net: 2.999.1 } }\nattributes: { a: { oid: id-nett, type: ANY } }", "mean 'id-net'?")]
    [TestCase("tables: { t: { a: b, b: a } }", "unknown object identifier 'b'")]
    [TestCase("types: { A: { choice: { a: A } } }", "contains itself")]
    [TestCase("attributes: { key-use: { oid: 2.999.40, type: INTEGER } }", "already defined")]
    [TestCase("types: { A: Integer }", "did you mean 'INTEGER'?")]
    [TestCase("types: { A: { type: INTEGER, size: 1..2 } }", "'size' does not apply")]
    [TestCase("types: { A: { type: INTEGER, range: 9..1 } }", "expected a range")]
    [TestCase(
        "types: { A: { sequence: { a: { type: INTEGER, optional: true }, b: INTEGER } } }",
        "'b' has the same tag as 'a'")]
    [TestCase(
        "types: { A: { sequence: { a: { type: INTEGER, range: 1..2, default: 3 } } } }",
        "a default that the type allows")]
    [TestCase("types: { A: { sequence: { a: INTEGER, b: { open: algorithms, by: a } } } }", "not an OBJECT IDENTIFIER")]
    [TestCase("types: { A: { sequence: { a: { type: OCTET STRING, role: material } } } }", "secret: true")]
    [TestCase(
        "attributes: { a: { oid: 2.16.840.1.101.2.1.13.14, type: INTEGER } }", "already the identifier of 'key-use'")]
    [TestCase("lists: { my-list: [a] }", "cannot be used in expressions")]
    [TestCase(
        "lists: { uses: [kek, tec] }\n" + Rule
        + "attribute: key-use, assert: value in uses, error: other, message: M }]", "did you mean 'tek'?")]
    [TestCase(
        "expressions: { a: b, b: a }\n" + Rule + "each: key, assert: a, error: other, message: M }]",
        "defined by itself")]
    [TestCase("overrides: [{ rule: encoding.derr, severity: notice, reason: R }]", "did you mean 'encoding.der'?")]
    [TestCase("overrides: [{ rule: encoding.der, severity: notice }]", "'reason' is missing")]
    [TestCase(
        "overrides: [{ rule: encoding.der, severity: notice, reason: R, until: 01/02/2027 }]",
        "expected a date such as")]
    [TestCase("overrides: [{ rule: rfc5652.signature.valid, severity: warning, reason: R }]", "cannot be overridden")]
    [TestCase("overrides: [{ rule: rfc5652.mac.valid, severity: warning, reason: R }]", "cannot be overridden")]
    [TestCase(
        "overrides: [{ rule: rfc5652.decryption.succeeds, severity: warning, reason: R }]", "cannot be overridden")]
    [TestCase("imports: [nowhere.yaml]", "nowhere.yaml: cannot be read: no such file")]
    [TestCase(Shape + "{ content: signed-data, keys: { count: 1 } } }]", "'keys' does not apply to signed-data")]
    [TestCase(Shape + "{ content: symmetric-key-package, keys: {} } }]", "something to check")]
    [TestCase(
        Shape + "{ content: signed-data, requires: key-use, forbids: key-use } }]", "both required and forbidden")]
    [TestCase(
        Shape + "{ content: signed-data, values: { key-duration: { hours: 100 } } } }]",
        "a value that key-duration can have")]
    [TestCase("rules: [a", "not valid YAML")]
    [TestCase("rules: a\nrules: b", "stands twice")]
    [TestCase("imports: a\n---\nrules: b", "a second YAML document")]
    public void Refuses(string body, string message) =>
        Assert.That(
            () => RuleSet.Cms.WithText(Head + body), Throws.TypeOf<LoadException>().With.Message.Contains(message));

    [TestCase("version: 1\npack: test\ntypes:\n\tA: INTEGER\n", 4, "not tabs")]
    [TestCase("version:\u00A01\npack: test\n", 1, "no-break space")]
    [TestCase("```yaml\nversion: 1\n```\n", 1, "Markdown")]
    public void A_pasted_file_is_refused_at_the_culprit(string text, int line, string advice)
    {
        LoadMistake mistake = Assert.Throws<LoadException>(() => RuleSet.Cms.WithText(text)).Mistakes.Single();
        Assert.That(mistake.Line, Is.EqualTo(line));
        Assert.That(mistake.Message, Does.Contain(advice));
    }

    [Test]
    public void Refuses_a_later_format() => Assert.That(
        () => RuleSet.Cms.WithText("version: 2\npack: test\ntypes: { A: INTEGER }"),
        Throws.TypeOf<LoadException>().With.Message
            .EqualTo("rules.yaml:1:10: this release reads version 1 of the format, not '2'"));

    [Test]
    public void Lists_all_mistakes_at_once()
    {
        var refusal = Assert.Throws<LoadException>(() => RuleSet.Cms.WithText(Head + """
            types: { A: Integer }
            rules:
              - { id: a, cite: C, attribute: key-use, allowed-in: [signd] }
              - { id: b, cite: C, attribute: key-use, error: other, message: M,
                  assert: "value == 'tec' && location == 'contnt'" }
            """));
        Assert.That(refusal.Mistakes.Select(mistake => mistake.Line), Is.EqualTo(new[] { 3, 5, 7, 7 }));
    }

    [Test]
    public void Aliases_cannot_blow_up()
    {
        var levels = Enumerable.Range(1, 30)
            .Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}, *a{level - 1}]");
        Assert.That(
            () => RuleSet.Cms.WithText($"a0: &a0 x\n{string.Join('\n', levels)}"),
            Throws.TypeOf<LoadException>().With.Message.Contains("with its aliases expanded"));
    }

    [Test]
    public void A_long_chain_of_aliases_loads([Values] bool isBaseFirst)
    {
        var chain = Enumerable.Range(0, 500).Select(at => $"T{at}: T{at + 1}")
            .Append("T500: { type: INTEGER, range: 5 }");
        RuleSet rules = RuleSet.Cms.WithText(
            $"{Head}types: {{ {string.Join(", ", isBaseFirst ? chain.Reverse() : chain)} }}");
        Assert.That(rules.Book.Schema.UserTypes["T0"].Range, Is.EqualTo(new Bounds(5, 5)));
    }

    [Test]
    public void Deep_choices_are_not_called_circular()
    {
        var chain = Enumerable.Range(0, 70).Select(at => $"T{at}: {{ choice: {{ a: T{at + 1} }} }}");
        Assert.That(
            () => RuleSet.Cms.WithText($"{Head}types: {{ {string.Join(", ", chain)}, T70: INTEGER }}"),
            Throws.TypeOf<LoadException>().With.Message.Contains("more than 64 deep")
                .And.Message.Not.Contains("itself"));
    }

    [Test]
    public void An_oid_may_be_given_by_its_name()
    {
        RuleSet rules = RuleSet.Cms.WithText(
            Head + "attributes: { net: { oid: id-net, type: ANY } }\ntables: { names: { id-net: 2.999.1 } }");
        Assert.That(rules.Book.Schema.Attributes.ByOid["2.999.1"].Name, Is.EqualTo("net"));
    }

    [Test]
    public void Named_expressions_cannot_blow_up()
    {
        var levels = Enumerable.Range(1, 40).Select(level => $"  e{level}: e{level - 1} && e{level - 1}");
        string body =
            $"expressions:\n  e0: package.complete\n{string.Join('\n', levels)}\n{Rule}each: key, assert: e40, error: "
            + $"other, message: M }}]";
        Assert.That(
            () => RuleSet.Cms.WithText(Head + body), Throws.TypeOf<LoadException>().With.Message.Contains("too large"));
    }

    [Test]
    public void Yaml_depth_is_limited() => Assert.That(
        () => RuleSet.Cms.WithText(new string('[', 1000)),
        Throws.TypeOf<LoadException>().With.Message.Contains("nested more than"));

    [Test]
    public void Imports_are_read_once_and_may_not_go_in_a_circle()
    {
        using var scratch = new Scratch();
        scratch.Write("shared/types.yaml", Head + "types: { A: INTEGER }");
        string one = scratch.Write("one.yaml", Head + "imports: [shared]");
        string two = scratch.Write("two.yaml", Head + "imports: [shared/types.yaml, one.yaml]");
        Assert.That(RuleSet.Cms.With(one, two).Book.Schema.Types, Does.ContainKey("A"));

        scratch.Write("shared/types.yaml", Head + "imports: [../two.yaml]");
        Assert.That(
            () => RuleSet.Cms.With(one), Throws.TypeOf<LoadException>().With.Message.Contains("go in a circle"));
    }

    [Test]
    public void Every_built_in_rule_and_pattern_compiles()
    {
        // Built-in rules wait until they are used. As files on disk, the same rules are checked at once.
        var book = CmsRules.Rules.CmsLanguage.Load(
            [(Repository.PathOf("rules/profiles/rfc7906.yaml"), null)], new LocalRuleFiles());
        Assert.That(book.Rules.All, Has.Count.EqualTo(RuleSet.Rfc7906.Book.Rules.All.Count));
    }

    [Test]
    public void The_example_policies_load_with_every_check() => Assert.That(
        RuleSet.Rfc7906.With(Repository.PathOf("rules/policies")).Book.Rules.All,
        Has.Count.EqualTo(RuleSet.Rfc7906.With("builtin:policies").Book.Rules.All.Count));
}
