using System.Text.Json;

namespace CmsRules.Tests.Command;

/// <summary>A search ends early only when all mutants are noticed, so these policies have no equivalent ones.</summary>
internal sealed class ProbeTests : IDisposable
{
    private const string ThirtyDays = "attribute: key-duration, assert: 'value.?days.orValue(0) <= 30'";
    private const string OnlyTek = "attribute: key-use, assert: value == 'tek'";
    private const string Root = "{ subject: 'CN=Root,O=Example', authority: true }";
    private const string Device = "{ subject: CN=Device }";

    private readonly Scratch _scratch = new();

    public static IEnumerable<TestCaseData> Policies()
    {
        static TestCaseData Row(string name, string policy, string package) =>
            new TestCaseData(policy, package).SetArgDisplayNames(name);

        string keys = Packages.Keys("key-use: tek");
        yield return Row("attribute", Rule(OnlyTek), Signed(keys));
        yield return Row(
            "pattern", Rule("each: ShortTitle, assert: value.matches('^AB')"),
            Signed(Packages.Keys("tsec-nomenclature: { shortTitle: ABC }")));
        yield return Row("keys", Rule("each: package, assert: size(package.keys) <= 2"), Signed(keys));
        yield return Row(
            "collection", Rule("each: layer, assert: size(layer.inner) <= 2"),
            Signed($"{{ content-collection: [{keys}] }}"));
        yield return Row(
            "cipher", Rule("each: layer, when: has(layer.cipher), assert: layer.cipher != 'aes128-cbc'"),
            Signed(Enveloped(keys)));
        yield return Row(
            "recipient", Rule("each: recipient, assert: recipient.kind == 'key-agreement'"), Signed(Enveloped(keys)));
        yield return Row(
            "extension", Rule("each: certificate, assert: '!has(certificate.extendedKeyUsage)'"), Signed(keys));
        yield return Row(
            "issuer", Rule("each: certificate, assert: \"certificate.issuer == 'CN=Root,O=Example'\""), Signed(keys));
        yield return Row(
            "type", "attributes: { rank: { oid: 2.999.40.1, type: { type: INTEGER, range: 0..9 } } }",
            Signed(Packages.Keys("rank: 3")));
        yield return Row(
            "override", $"{Rule(OnlyTek)}\noverrides: [{{ rule: a, severity: notice, reason: R, until: 2030-01-01 }}]",
            Signed(keys));
        yield return Row(
            "template",
            """
            templates:
              - id: t
                cite: C
                key-package-type: 2.999.40.2
                shape: { content: signed-data, forbids: [key-duration] }
            """,
            Signed(keys, "key-package-type: 2.999.40.2"));
    }

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void The_table_shows_what_a_default_lets_through()
    {
        WriteSeed(Rule(ThirtyDays), Signed(Packages.Keys("key-duration: { days: 7 }")));

        Ran ran = Run("probe");

        Assert.That(ran.Code, Is.Zero, ran.Output + ran.Errors);
        Assert.That(ran.Output, Does.Match(@"rejects  days: 31 to 732\n  accepts .*years: 1 to 100"));
        Assert.That(_scratch.Names("cases"), Is.EqualTo(new[] { "good.der", "good.yaml" }));
    }

    [Test]
    public void A_list_of_all_the_common_ciphers_of_a_family_is_left_and_each_layer_is_named()
    {
        WriteSeed(
            Rule("each: layer, when: has(layer.cipher), assert: \"layer.cipher in ['aes128-cbc', 'aes256-cbc']\""),
            Signed(Enveloped(Enveloped(Packages.Keys()))));
        using var json = JsonDocument.Parse(Run("probe", "--format", "json").Output);
        var rejected = json.RootElement.GetProperty("rules")[0].GetProperty("rejects").EnumerateArray();
        Assert.That(
            rejected.Select(example => example.GetString()),
            Has.Member("cipher in enveloped-data: aes192-cbc").And.Member("cipher in enveloped-data[1]: aes192-cbc"));
    }

    [Test]
    public void A_rule_that_nothing_fails_gives_exit_code_1()
    {
        WriteSeed(Rule("attribute: key-duration, assert: 'value.?days.orValue(0) <= 732'"), Signed(Packages.Keys()));

        Ran ran = Run("probe");

        Assert.That(ran.Code, Is.EqualTo(1), ran.Errors);
        Assert.That(ran.Output, Does.Contain("nothing made it fail").And.Contain("0 of 1 rule made to fail"));
    }

    [TestCaseSource(nameof(Policies))]
    public void Written_cases_fail_until_they_are_confirmed_and_then_notice_all_mutants(string policy, string package)
    {
        WriteSeed(policy, package);

        Ran probed = Run("probe", "--write");

        Assert.That(probed.Code, Is.Zero, probed.Output + probed.Errors);
        Assert.That(WrittenCases(), Is.Not.Empty.And.All.Contain("about: ").And.None.Contain("expect:"));
        Assert.That(Run("test").Code, Is.EqualTo(1));
        Run("test", "--update");
        Ran mutated = Run("test", "--mutate");
        Assert.That(mutated.Code, Is.Zero, mutated.Output + mutated.Errors);
        Assert.That(Run("probe").Output, Does.Contain("there is no case to add"));
    }

    [Test]
    public void No_file_is_overwritten()
    {
        WriteSeed(Rule(OnlyTek), Signed(Packages.Keys("key-use: tek")));
        string seed = File.ReadAllText(_scratch["cases/good.yaml"]);
        _scratch.Write("cases/probe-a-1.yaml", seed);
        _scratch.Write("cases/probe-a-2.der", "mine");

        Ran ran = Run("probe", "--write");

        Assert.That(ran.Output, Does.Contain("probe-a-3.yaml: Rejected by a. It is good.yaml, with key-use: "));
        Assert.That(File.ReadAllText(_scratch["cases/probe-a-1.yaml"]), Is.EqualTo(seed));
        Assert.That(_scratch.Names("cases"), Has.None.EqualTo("probe-a-2.yaml"));
    }

    [Test]
    public void Two_runs_say_the_same()
    {
        string second = Entry("b", "each: package, assert: size(package.keys) <= 2");
        WriteSeed($"rules: [{Entry("a", ThirtyDays)}, {second}]", Signed(Packages.Keys()));

        Ran first = Run("probe", "--format", "json");

        Assert.That(first.Code, Is.Zero, first.Errors);
        Assert.That(Run("probe", "--format", "json"), Is.EqualTo(first));
    }

    [TestCase("each: key, assert: has(key.material) && size(key.material) == 16")]
    [TestCase("attribute: login, assert: value.user <= 5")]
    public void No_output_has_a_key_or_a_secret(string rule)
    {
        const string Login = """
            attributes:
              login: { oid: 2.999.40.1, type: { sequence: { user: INTEGER, pin: { type: INTEGER, secret: true } } } }
            """;
        WriteSeed($"{Login}\n{Rule(rule)}", Signed(Packages.Keys("login: { user: 1, pin: 48151623 }")));

        Ran[] runs = [Run("probe", "--format", "json"), Run("probe", "--rule", "a", "--write")];

        foreach (Ran ran in runs)
        {
            Assert.That(ran.Code, Is.Zero, ran.Errors);
            Assert.That(ran.Output + ran.Errors, Does.Not.Contain("c0ffee").IgnoreCase.And.Not.Contain("481516"));
        }
    }

    [Test]
    public void A_choice_whose_first_alternative_holds_itself_is_built()
    {
        const string Tree = """
            types: { Tree: { choice: { pair: { sequence: { left: Tree, right: Tree } }, leaf: INTEGER } } }
            attributes: { tree: { oid: 2.999.40.1, type: Tree } }
            """;
        WriteSeed($"{Tree}\n{Rule("attribute: tree, assert: has(value.leaf)")}", Signed(Packages.Keys()));

        Ran ran = Run("probe");

        Assert.That(ran.Output, Does.Contain("rejects  pair: { left: { leaf: 1 }, right: { leaf: 1 } }"), ran.Errors);
    }

    [Test]
    public void An_override_may_end_on_the_last_day_that_there_is()
    {
        const string Override = "overrides: [{ rule: a, severity: notice, reason: R, until: 9999-12-31 }]";
        WriteSeed($"{Rule(OnlyTek)}\n{Override}", Signed(Packages.Keys("key-use: tek")));

        Ran ran = Run("probe");

        Assert.That(ran.Output, Does.Contain("warns    key-use: "), ran.Errors);
    }

    [Test]
    public void The_json_has_each_example_and_each_new_case()
    {
        WriteSeed(Rule(ThirtyDays), Signed(Packages.Keys("key-duration: { days: 7 }")));

        using var json = JsonDocument.Parse(Run("probe", "--format", "json", "--write").Output);

        JsonElement root = json.RootElement, rule = root.GetProperty("rules")[0];
        string[] Texts(string name) => [.. rule.GetProperty(name).EnumerateArray().Select(each => each.GetString())];
        Assert.That(rule.GetProperty("rule").GetString(), Is.EqualTo("a"));
        Assert.That(rule.GetProperty("subject").GetString(), Is.EqualTo("key-duration"));
        Assert.That(rule.GetProperty("problem").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(Texts("rejects"), Has.Member("days: 31"));
        Assert.That(Texts("accepts"), Has.Member("days: 30").And.Member("years: 100"));
        Assert.That(root.GetProperty("cases")[0].GetProperty("file").GetString(), Does.Exist);
        Assert.That(root.GetProperty("cases").GetArrayLength(), Is.EqualTo(WrittenCases().Length));
        Assert.That(root.GetProperty("unnoticed").GetArrayLength(), Is.Zero);
    }

    [Test]
    public void It_says_what_it_lacks()
    {
        static void AssertRefused(Ran ran, string words)
        {
            Assert.That(ran.Errors, Does.Contain(words));
            Assert.That(ran.Code, Is.GreaterThan(1));
            Assert.That(ran.Output, Is.Empty);
        }

        WriteSeed(Rule(OnlyTek), Signed(Packages.Keys("key-use: tek")));
        AssertRefused(Run("probe", "--rule", "nothing"), "rule of the policy");
        AssertRefused(Ran.Cmsrules("probe", _scratch["cases"]), "there is no policy to probe");

        _scratch.Write("policy.yaml", $"version: 1\npack: p\n{Rule(OnlyTek.Replace("tek", "kek"))}");
        AssertRefused(Run("probe"), "expects 'accepted' and passes, and there is none");
    }

    private static string Rule(string body) => $"rules: [{Entry("a", body)}]";

    private static string Entry(string id, string body) =>
        $"{{ id: {id}, cite: C, {body}, error: notAuthorized, message: No. }}";

    private static string Signed(string content, string attribute = "") => $$"""
        { signed-data: { content: {{content}}, signers: [{
            certificate: { subject: 'CN=Source,O=Example', issuer: {{Root}} },
            signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package, {{attribute}} } }] } }
        """;

    private static string Enveloped(string content) => Packages.Enveloped(content, $"{{ certificate: {Device} }}");

    private void WriteSeed(string policy, string package)
    {
        _scratch.Write("policy.yaml", $"version: 1\npack: p\n{policy}");
        _scratch.Write("cases/good.yaml", $$"""
            version: 1
            package: {{package}}
            options: { trust: {{Root}}, key: {{Device}}, at: 2027-01-15 }

            """);
        Ran ran = Run("test", "--update");
        string recorded = File.ReadAllText(_scratch["cases/good.yaml"]);
        Assert.That(recorded, Does.Contain("verdict: accepted"), ran.Output + ran.Errors);
    }

    private Ran Run(string command, params string[] more) =>
        Ran.Cmsrules([command, _scratch["cases"], "--rules", _scratch["policy.yaml"], .. more]);

    private string[] WrittenCases() =>
        [.. Directory.GetFiles(_scratch["cases"], "probe-*.yaml").Select(File.ReadAllText)];
}
