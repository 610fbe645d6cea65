using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Rules;

/// <summary>The index passes over rules that have nothing to say. It must never change a report.</summary>
internal sealed class IndexTests
{
    [Test]
    public void Each_case_gets_the_same_report_with_every_rule_run()
    {
        Assert.That(CorpusTests.All.Cases, Has.Count.GreaterThan(400));
        foreach (CorpusCase each in CorpusTests.All.Cases)
        {
            CaseRun run = CaseRun.Of(each, CorpusTests.All, countOutcomes: false);
            Report unindexed = run.Validator.Judge(run.Analysis, observer: (_, _, _) => { });
            Assert.That(Lines(run.Report), Is.EquivalentTo(Lines(unindexed)), each.Name);
        }
    }

    // The package is signed, has no split-identifier, and has key-use on the second of its two keys.
    [TestCase("attribute: key-use, assert: \"value != 'tek'\"", 1)]
    [TestCase("attribute: split-identifier, assert: \"location == 'signed'\"", 0)]
    [TestCase("each: OneSymmetricKey, assert: has(value.sKeyAttrs)", 1)]
    [TestCase("each: EnvelopedData, assert: value.version == 9", 0)]
    [TestCase("each: key, when: \"'key-use' in key.own\", assert: layer.encrypts", 1)]
    [TestCase("each: key, when: \"'key-province' in key.attributes && layer.covered\", assert: layer.encrypts", 2)]
    [TestCase("each: key, when: \"'split-identifier' in key.own\", assert: layer.encrypts", 0)]
    public void A_rule_about_an_attribute_or_a_type_runs_where_the_package_has_it(string rule, int findings) =>
        AssertFindings(rule, findings);

    [TestCase("each: key, when: \"!('split-identifier' in key.own)\", assert: layer.encrypts")]
    [TestCase("each: key, when: \"'split-identifier' in key.own || layer.covered\", assert: layer.encrypts")]
    [TestCase("each: key, assert: \"'split-identifier' in key.own\"")]
    public void A_rule_that_can_fail_without_its_attribute_runs_without_it(string rule) => AssertFindings(rule, 2);

    [Test]
    public void A_condition_that_fails_to_run_is_an_error_though_its_assertion_would_hold()
    {
        Report report = Validate(
            Device, "each: layer, when: \"1 / size(layer.signers) > 0\", assert: \"layer.state != 'bad-mac'\"");
        Assert.That(report.Findings.Single().Message, Does.Contain("divides by zero"));
    }

    [TestCase("each: layer, assert: \"layer.type != 'compressed-data'\"")]
    [TestCase("attribute: split-identifier, allowed-in: []")]
    [TestCase("attribute: key-use, allowed-in: []")]
    public void An_import_whose_condition_fails_to_run_is_one_error_whatever_its_rule_waits_for(string rule)
    {
        using var scratch = new Scratch();
        const string Head = "version: 1\npack: a\n";
        scratch.Write("inner.yaml", $"{Head}rules: [{{ id: a, cite: C, error: other, message: M, {rule} }}]");
        RuleSet rules = RuleSet.Rfc7906.With(
            scratch.Write("outer.yaml", Head + "imports: [{ path: inner.yaml, when: 'package.layers[9].encrypts' }]"));
        Report report = new Validator(rules, Device).Validate(Build(Signed(Keys("key-use: tek"))));
        Assert.That(report.Findings.Single().Message, Does.Contain("is outside a list of 2"));
    }

    [TestCase("assert: \"COSTLY || layer.type != 'compressed-data'\"")]
    [TestCase("when: \"COSTLY && layer.type == 'compressed-data'\", assert: layer.encrypts")]
    [TestCase("when: \"COSTLY && 'split-identifier' in layer.attributes\", assert: layer.encrypts")]
    public void A_rule_that_runs_out_of_steps_before_its_last_test_is_an_error(string rule)
    {
        string costly =
            Enumerable.Range(0, 30).Aggregate("layer.covered", (inner, _) => $"package.layers.all(x, {inner})");
        Report report = Validate(Device, $"each: layer, {rule.Replace("COSTLY", costly, StringComparison.Ordinal)}");
        Assert.That(report.Error, Is.EqualTo("insufficientMemory"));
    }

    [Test]
    public void A_rule_that_lacks_the_receiver_is_unchecked_whatever_it_waits_for()
    {
        Report report = Validate(
            Receiver.Empty.WithAnchors(Repository.ContextBytes("root.cer")),
            "each: signer, assert: \"signer.signature != 'invalid' || has(receiver.hardware)\"");
        Assert.That((report.Verdict, report.Unchecked.Single().What), Is.EqualTo((Verdict.Incomplete, "receiver")));
    }

    [Test]
    public void A_file_that_is_named_like_a_built_in_one_is_checked_like_any_other() => Assert.That(
        () => RuleSet.Cms.WithText(
            "{ version: 1, pack: a, rules: [{ id: a, cite: C, attribute: key-use, assert: nonsense, error: other, "
            + "message: M }] }",
            "builtin:mine.yaml"),
        Throws.TypeOf<LoadException>().With.Message.Contains("unknown name 'nonsense'"));

    private static void AssertFindings(string rule, int count) => Assert.That(
        Validate(Device, rule).Findings.Select(finding => finding.Message), Is.EqualTo(Enumerable.Repeat("M", count)));

    private static Report Validate(Receiver receiver, params string[] rules)
    {
        var entries = rules.Select((rule, at) => $"{{ id: r{at}, cite: C, error: other, message: M, {rule} }}");
        RuleSet set = RuleSet.Rfc7906.WithText($"{{ version: 1, pack: site, rules: [{string.Join(", ", entries)}] }}");
        return new Validator(set, receiver).Validate(Build(Signed(Keys("", "key-use: tek"))));
    }

    private static IEnumerable<string> Lines(Report report) =>
    [
        $"{report.Verdict} {report.Error}", .. report.Findings.Select(finding => $"{finding}"),
        .. report.Unchecked.Select(gap => $"{gap.What} {gap.Path}"),
    ];
}
