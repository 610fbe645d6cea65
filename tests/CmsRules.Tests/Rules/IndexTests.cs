using CmsRules.Trust;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Rules;

/// <summary>The index passes over rules that have nothing to say. It must never change a report.</summary>
internal sealed class IndexTests
{
    [Test]
    public void The_corpus_gets_the_same_reports_with_every_rule_run([Values] bool withReceiver)
    {
        Validator validator = withReceiver ? Standard : new Validator(RuleSet.Rfc7906);
        string[] files = Directory.GetFiles(Repository.PathOf("corpus"), "*.der", SearchOption.AllDirectories);
        Assert.That(files, Has.Length.GreaterThan(400));
        foreach (string file in files)
        {
            Analysis analysis = validator.Analyse(File.ReadAllBytes(file), null);
            Assert.That(
                Lines(validator.Judge(analysis)),
                Is.EquivalentTo(Lines(validator.Judge(analysis, observer: (_, _, _) => { }))), file);
        }
    }

    [TestCase("each: layer, assert: \"layer.type != 'symmetric-key-package'\"", 1)]
    [TestCase("each: layer, assert: \"!(layer.mechanism in ['mac', 'signature'])\"", 1)]
    [TestCase("each: layer, assert: \"layer.type in ['enveloped-data', 'signed-data']\"", 1)]
    [TestCase("each: layer, when: \"layer.type == 'data' || layer.state == 'open'\", assert: layer.encrypts", 2)]
    [TestCase("each: layer, when: \"layer.type != 'data'\", assert: layer.encrypts", 2)]
    [TestCase("each: layer, assert: \"layer.inner.all(layer, layer.type != 'symmetric-key-package')\"", 1)]
    [TestCase("each: key, assert: \"layer.type != 'symmetric-key-package'\"", 2)]
    [TestCase("each: signer, assert: signer.counter", 1)]
    [TestCase("each: signer, when: has(signer.algorithm), assert: \"signer.trust != 'trusted'\"", 1)]
    [TestCase("each: attribute, assert: \"attribute.name != 'key-use'\"", 1)]
    [TestCase("each: attribute, assert: \"attribute.location != 'symmetric-key' || location == 'signed'\"", 1)]
    public void A_rule_that_waits_for_a_value_finds_it(string rule, int findings) =>
        Assert.That(
            Validate(Device, rule).Findings.Select(finding => finding.Message),
            Is.EqualTo(Enumerable.Repeat("M", findings)));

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
    public void A_rule_that_runs_out_of_steps_before_its_cue_is_an_error(string rule)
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
    public void Rules_may_wait_for_more_values_than_there_are_bits()
    {
        string[] names = [.. RuleSet.Rfc7906.Book.Schema.Attributes.Entries.Select(entry => entry.Name).Reverse()];
        Assert.That(names, Has.Length.GreaterThan(50), "with the built-in rules' values, more than 64");
        Report report = Validate(
            Device, [.. names.Select(name => $"each: attribute, assert: \"attribute.name != '{name}'\"")]);
        Assert.That(
            report.Findings.Select(finding => finding.Place.Path.Split('/')[^1]),
            Is.EquivalentTo("content-type message-digest content-hints key-province key-use".Split(' ')));
    }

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
