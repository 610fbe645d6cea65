using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Rules;

/// <summary>A rule about one known mistake may report its faults instead of the general rule.</summary>
internal sealed class FaultRuleTests
{
    private const string Specific = "id: own, cite: C, error: other, when: \"fault.found == 'NULL'\"";

    [TestCase("", "encoding.malformed", "own")]
    [TestCase(", instead-of: encoding.malformed, waivable: false", "own")]
    public void A_policy_takes_a_fault_only_if_it_says_so(string keys, params string[] rules)
    {
        Report report = new Validator(Load($"{Specific}, fault: malformed{keys}"), Device)
            .Validate(Build(Signed("{ symmetric-key-package: { sKeys: [{ sKey: !raw '0500' }] } }")));
        Assert.That(report.Rules(), Is.EqualTo(rules));
    }

    [TestCase($"{Specific}, fault: malformed, instead-of: encoding.malformed", "cannot be waived")]
    [TestCase(
        $"{Specific}, fault: malformed, instead-of: encoding.malformed, waivable: false, severity: notice",
        "cannot be waived")]
    [TestCase($"{Specific}, fault: malformed, instead-of: encoding.der", "not a general rule about the same kind")]
    [TestCase($"{Specific}, fault: malformed, instead-of: encoding.bare-nonce", "not a general rule")]
    [TestCase($"{Specific}, fault: not-der, instead-of: encoding.dr", "did you mean 'encoding.der'")]
    [TestCase("id: own, cite: C, error: other, fault: not-der, instead-of: encoding.der", "goes with 'fault' and")]
    [TestCase("id: own, cite: C, error: other, each: key, requires: key-use, instead-of: encoding.der", "goes with")]
    public void A_claim_that_would_do_nothing_or_waive_too_much_is_refused(string rule, string mistake) =>
        Assert.That(() => Load(rule), Throws.TypeOf<LoadException>().With.Message.Contains(mistake));

    private static RuleSet Load(string rule) =>
        RuleSet.Rfc7906.WithText($"{{ version: 1, pack: site, rules: [{{ {rule} }}] }}");
}
