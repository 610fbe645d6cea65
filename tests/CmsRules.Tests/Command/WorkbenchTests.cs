using System.Xml.Linq;

namespace CmsRules.Tests.Command;

internal sealed class WorkbenchTests : IDisposable
{
    private const string Policy = """
        version: 1
        pack: site
        rules:
          - id: site.short
            cite: Site 1
            attribute: key-duration
            when: has(value.hours)
            assert: value.hours <= 24
            error: badKeyPackage
            message: "{value.hours} hours are too long."
        """;

    private readonly Scratch _scratch = new();

    public WorkbenchTests() => _scratch.Write("policy.yaml", Policy);

    public void Dispose() => _scratch.Dispose();

    [TestCase("{ verdict: rejected, findings: [site.short] }", null)]
    [TestCase("{ verdict: rejected, findings: [{ rule: site.short, says: 25 hours, error: badKeyPackage }] }", null)]
    [TestCase("{ verdict: rejected }", "unexpected: error site.short at symmetric-key-package/key[0]/key-duration")]
    [TestCase("{ verdict: accepted, findings: [site.short] }", "expected accepted, but it is rejected (badKeyPackage)")]
    [TestCase("{ verdict: rejected, findings: [site.short, site.short] }", "missing: site.short")]
    [TestCase("{ verdict: rejected, findings: [site.short at elsewhere] }", "missing: site.short at elsewhere")]
    [TestCase("{ verdict: rejected, findings: [site.shrot] }", "unknown rule 'site.shrot', did you mean 'site.short'?")]
    [TestCase("{ verdict: rejected, usable: 1, findings: [site.short] }", "expected 1 usable key")]
    [TestCase(null, "'expect' is missing")]
    public void A_case_fails_on_any_difference(string expect, string problem)
    {
        Case(25);
        Test("--update");
        Case(25, expect is null ? "" : $"expect: {expect}");
        Ran ran = Test();
        Assert.That(ran.Code, Is.EqualTo(problem is null ? 0 : 1));
        Assert.That(ran.Output, Does.Contain(problem ?? "1 passed, 0 failed"));
    }

    [Test]
    public void The_bytes_beside_a_case_must_be_what_it_builds()
    {
        Case(24, "expect: { verdict: accepted }");
        Assert.That(Test().Output, Does.Contain("24.der is missing"));
        Test("--update");
        _scratch.Write("cases/24.der", [0x30, 0]);
        Assert.That(Test().Output, Does.Contain("is not what the recipe builds"));
    }

    [Test]
    public void A_run_with_no_cases_fails()
    {
        _scratch.Write("cases/policy.yaml", Policy);
        Assert.That(Test().Errors, Does.Contain("there are no cases"));
        Case(24);
        Assert.That(Test("--filter", "nothing").Code, Is.EqualTo(2));
    }

    [Test]
    public void Update_keeps_comments_and_line_ends()
    {
        string path = Case(25, "# above\nexpect:\n  verdict: accepted  # beside\n# below\nabout: Kept.");
        _scratch.Write(
            "cases/25.yaml",
            [
                0xEF, 0xBB, 0xBF,
                .. System.Text.Encoding.UTF8.GetBytes(File.ReadAllText(path).ReplaceLineEndings("\r\n")),
            ]);
        Assert.That(Test("--update").Code, Is.Zero);
        Assert.That(File.ReadAllBytes(path)[0], Is.EqualTo(0xEF));
        Assert.That(File.ReadAllText(path), Does.EndWith("""
            # above
            # beside
            expect:
              verdict: rejected
              error: badKeyPackage
              findings:
                - site.short at symmetric-key-package/key[0]/key-duration
            # below
            about: Kept.

            """.ReplaceLineEndings("\r\n")));
        Assert.That(Test().Code, Is.Zero);
    }

    [Test]
    public void Coverage_and_mutation_show_what_a_corpus_lacks()
    {
        Case(1);
        Test("--update");
        Assert.That(Test("--coverage").Output, Does.Contain("site.short never failed"));

        Case(96);
        Test("--update");
        Ran loose = Test("--coverage", "--mutate");
        Assert.That((loose.Code, loose.Output.Contains("coverage: 1 of 1 rule")), Is.EqualTo((1, true)));
        Assert.That(
            loose.Output,
            Does.Contain("use < in value.hours <= 24  (missing case: one with equal sides)").And
                .Contain("use 25 in value.hours <= 24").And.Contain("drop when").And.Contain("2 of 5 mutants"));

        _scratch.Write(
            "cases/equivalent-mutants.yaml",
            "version: 1\nequivalent-mutants: [{ rule: site.short, change: use 25 in value.hours <= 24, reason: R }]");
        Case(24);
        Test("--update");
        Assert.That(Test("--mutate").Output, Does.Contain("3 of 4 mutants noticed, 1 more equivalent"));

        Case(25);
        Test("--update");
        Assert.That(
            Test("--mutate").Output, Does.Contain("4 of 5 mutants").And.Contain("lists a mutant that is noticed"));
    }

    [TestCase("value in ['tek', 'sak']", "drop the entry 'sak'")]
    [TestCase("bytes(string(value)) in [hex('74656b'), hex('00')]", "drop the entry hex('00')")]
    [TestCase("{'tek': 1, 'sak': 2}[?value].hasValue()", "drop the entry 'sak'")]
    [TestCase("!has(attribute.key) || value == 'tek'", "drop !has(attribute.key)")]
    [TestCase("has(attribute.key) && attribute.key.layer == layer && value == 'tek'", "drop has(attribute.key)")]
    [TestCase("layer.keys.all(k, has(k.material) && value == 'tek')", "use exists in layer.keys.all")]
    public void Mutation_finds_the_part_that_no_case_tries(string assert, string change)
    {
        string rule = $"{{ id: a, cite: C, attribute: key-use, assert: \"{assert}\", error: other, message: M }}";
        _scratch.Write("policy.yaml", $"{{ version: 1, pack: site, rules: [{rule}] }}");
        foreach (string use in (string[])["tek", "tsk"])
        {
            string package = Packages.Keys($"key-use: {use}");
            _scratch.Write($"cases/{use}.yaml", $"version: 1\npackage: {package}\noptions: {{ profile: cms }}\n");
        }

        Test("--update");
        Assert.That(Test("--mutate").Output, Does.Contain("no case notices these changes to a").And.Contain(change));
    }

    [Test]
    public void Shards_share_the_cases_out_and_write_JUnit()
    {
        Enumerable.Range(1, 5).ToList().ForEach(hours => Case(hours));
        Test("--update");
        var names = new[] { "1/2", "2/2" }.SelectMany(shard =>
            XDocument.Parse(Test("--shard", shard, "--format", "junit").Output).Descendants("testcase"));
        Assert.That(
            names.Select(each => (string)each.Attribute("name")), Is.EqualTo(new[] { "1", "3", "5", "2", "4" }));
    }

    [Test]
    [OutsideProgram]
    public void Watch_runs_again_when_a_rule_changes()
    {
        Case(24);
        Test("--update");
        Ran ran = _scratch.Shell($$"""
            timeout 120 dotnet '{{Scratch.Command}}' test cases --rules policy.yaml --watch >log &
            runs() { for _ in $(seq 600); do [ "$(grep -c Watching log)" -ge "$1" ] && return; sleep 0.1; done; }
            runs 1; sed -i 's/<= 24/<= 23/' policy.yaml; runs 2; kill $!; grep passed log
            """);
        Assert.That(ran.Output, Is.EqualTo("1 passed, 0 failed\n0 passed, 1 failed\n"));
    }

    [Test]
    public void Lint_shows_each_line()
    {
        Ran ran = Ran.Cmsrules(
            "lint",
            _scratch.Write(
                "wrong.yaml",
                Policy.Replace("when: has(value.hours)", "when: has(value.days)", StringComparison.Ordinal)));
        Assert.That(ran.Code, Is.EqualTo(2));
        const string Advice = " in the same expression, or write value.?hours.orValue(...)";
        Assert.That(ran.Output, Does.Contain($"""
            wrong.yaml:8:19: 'hours' may be absent; guard it with has(value.hours) && ...{Advice}
                8 |     assert: value.hours <= 24
                  |                   ^
            """));
    }

    [TestCase("2020-01-01", true)]
    [TestCase("2999-01-01", false)]
    public void Lint_notes_an_override_that_has_expired(string until, bool noted)
    {
        string change = $"{{ rule: encoding.der, severity: warning, reason: R, until: {until} }}";
        Ran ran = Ran.Cmsrules("lint", _scratch.Write("old.yaml", $"version: 1\npack: a\noverrides: [{change}]"));
        Assert.That((ran.Code, ran.Output.Contains("has expired", StringComparison.Ordinal)), Is.EqualTo((0, noted)));
    }

    [Test]
    public void Build_replaces_neither_its_recipe_nor_a_private_key()
    {
        string recipe = _scratch.Write("source.yaml", "version: 1\npackage: { data: aa }");
        string key = _scratch.Write("source.pem", Repository.ContextBytes("source.pem"));
        Assert.That(Ran.Cmsrules("build", recipe, "--output", recipe).Errors, Does.Contain("is an input"));
        Assert.That(Ran.Cmsrules("build", recipe, "--pem").Errors, Does.Contain("holds a private key"));
        Assert.That(File.ReadAllBytes(key), Is.EqualTo(Repository.ContextBytes("source.pem")));
    }

    [Test]
    [OutsideProgram]
    public void Build_writes_to_a_device_without_reading_it()
    {
        _scratch.Write("a.yaml", "version: 1\npackage: { data: aa }");
        Ran ran =
            _scratch.Shell($"timeout 60 dotnet '{Scratch.Command}' build a.yaml --pem --output /dev/stdout | cat");
        Assert.That(ran.Output, Does.StartWith("-----BEGIN CMS-----"));
    }

    [Test]
    public void Explain_shows_a_built_in_rule_with_two_cases() => Assert.That(
        Ran.Cmsrules("explain", "rfc7906.key-use.consistent").Output,
        Does.Contain("RFC 7906 §12").And.Contain("same-in-scope: always").And.Contain("A passing case, corpus/").And
            .Contain("A failing case, corpus/"));

    [Test]
    public void Explain_eval_and_diff_work_on_a_package()
    {
        Case(25);
        Test("--update");
        string[] common = [_scratch["cases/25.der"], "--profile", "cms"];
        Assert.That(
            Ran.Cmsrules(["explain", "site.short", .. common, "--rules", _scratch["policy.yaml"]]).Output,
            Does.Contain("key[0]/key-duration: failed").And.Contain("value.hours  =  25").And
                .Contain("value.hours <= 24  =  false"));
        Assert.That(
            Ran.Cmsrules(["eval", "value.hours * 2", .. common, "--each", "KeyDuration"]).Output,
            Is.EqualTo("symmetric-key-package/key[0]/key-duration: 50\n"));
        Ran diff = Ran.Cmsrules(["diff", .. common, "--new", _scratch["policy.yaml"]]);
        Assert.That(diff.Code, Is.EqualTo(1));
        Assert.That(
            diff.Output,
            Does.StartWith("site.short: 1 new, 0 gone").And.Contain("accepted -> rejected (badKeyPackage)"));
        Assert.That(
            Ran.Cmsrules(["diff", .. common, "--old", _scratch["policy.yaml"], "--new", _scratch["policy.yaml"]]).Code,
            Is.Zero);
    }

    [TestCase("rules", @"rfc7906\.key-use\.consistent +error +attributeComparisonFailure +RFC 7906 §12")]
    [TestCase("attributes", @"key-use +2\.16\.840\.1\.101\.2\.1\.13\.14 +KeyUse")]
    [TestCase("types", @"KeyValidityPeriod +\{doNotUseBefore: BinaryTime, doNotUseAfter\?: BinaryTime\}")]
    public void Rules_lists(string what, string line) =>
        Assert.That(Ran.Cmsrules("rules", what).Output, Does.Match(line));

    private string Case(int hours, string rest = "") => _scratch.Write($"cases/{hours}.yaml", $$"""
        version: 1
        package: {{Packages.Keys($"key-duration: {{ hours: {hours} }}")}}
        options: { profile: cms }
        {{rest}}

        """);

    private Ran Test(params string[] options) =>
        Ran.Cmsrules(["test", _scratch["cases"], "--rules", _scratch["policy.yaml"], .. options]);
}
