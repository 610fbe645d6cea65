using CmsRules.Authoring.Cases;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

internal sealed class LimitTests
{
    [TestCase("input-bytes", 100, "rfc7906/01-one-key")]
    [TestCase("inflated-bytes", 100, "rfc3274/compressed")]
    [TestCase("working-bytes", 100, "rfc5652/encrypted")]
    [TestCase("layers", 2, "rfc5652/encrypted")]
    [TestCase("depth", 4, "rfc7906/01-one-key")]
    [TestCase("nodes", 20, "rfc7906/01-one-key")]
    [TestCase("faults", 2, "encoding/every-fault")]
    [TestCase("signers", 2, "rfc5652/countersigned")]
    [TestCase("signatures", 2, "rfc7906/31-figure-1")]
    [TestCase("recipients-tried", 1, "policies/post-quantum-met")]
    [TestCase("certificates", 1, "algorithms/sign-ecdsa-p384")]
    [TestCase("path-steps", 2, "algorithms/sign-ecdsa-p384")]
    [TestCase("integer-bytes", 5, "rfc7906/01-one-key")]
    [TestCase("key-bits", 2047, "algorithms/sign-rsa-pkcs1")]
    [TestCase("exponent-bits", 16, "algorithms/sign-rsa-pkcs1")]
    [TestCase("hashed-bytes", 10, "rfc7906/01-one-key")]
    [TestCase("hashed-bytes", 40, "rfc5652/mac")]
    [TestCase("pbkdf2-rounds", 999, "algorithms/recipient-password")]
    public void Past_a_limit_the_finding_names_it(string limit, int value, string name)
    {
        var options = new ValidatorOptions { Limits = CheckSettings.WithLimit(new Limits(), limit, $"{value}") };
        var validator = new Validator(RuleSet.Rfc7906, Device, options);

        // The second run has warm caches, and must end the same.
        foreach (Report report in Enumerable.Range(0, 2).Select(_ => validator.Validate(Repository.CaseBytes(name))))
        {
            Assert.That(
                (report.Verdict, report.Findings[0].Rule, report.Keys.Count),
                Is.EqualTo((Verdict.Rejected, "encoding.limit", 0)));
            Assert.That(
                report.Findings[0].Message,
                Does.Contain($"more than {value} ").And.Contain($"'{limit}'").And.Contain($"--limit {limit}=N"));
        }
    }

    [Test]
    public void Every_limit_can_be_set_by_its_name() => Assert.That(
        CheckSettings.LimitNames,
        Is.EquivalentTo(typeof(Limits).GetProperties().Select(property => Spelling.Kebab(property.Name))));

    [Test]
    public void A_rule_about_what_a_member_encloses_costs_only_that_member()
    {
        string member = Signed(Keys([.. Enumerable.Repeat("tsec-nomenclature: USKAD1", 10)]), "manifest: [USKAD1]");
        byte[] package = Build($"{{ content-collection: [{string.Join(", ", Enumerable.Repeat(member, 40))}] }}");
        var options = new ValidatorOptions { Limits = new Limits { RuleSteps = 5000 } };
        Assert.That(new Validator(RuleSet.Rfc7906, Device, options).Validate(package).Findings, Is.Empty);
    }

    [Test]
    public void Repeated_findings_are_counted()
    {
        Report report = Standard.Validate(
            Build(Signed(Keys([.. Enumerable.Repeat("key-use: tek", 250)]), "key-use: kek")));
        Assert.That((report.Findings.Count, report.Omitted), Is.EqualTo((100, 150)));
    }

    [Test]
    public void Every_member_for_someone_else_is_set_aside_even_if_its_finding_is_left_out()
    {
        string other =
            $"{{ content-with-attributes: {{ attrs: {{ community-identifiers: [{{ communityOID: 2.999.8 }}] }}, "
            + $"content: {Keys()} }} }}";
        Report report = Standard.Validate(
            Build(Signed($"{{ content-collection: [{string.Join(", ", Enumerable.Repeat(other, 120))}, {Keys()}] }}")));
        Assert.That(
            (report.Verdict, report.Omitted, report.Keys.Count(key => key.Usable)),
            Is.EqualTo((Verdict.Accepted, 20, 1)));
    }
}
