using CmsRules.Authoring.Cases;
using Org.BouncyCastle.Asn1.X509;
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
    public void A_carried_certificate_is_paid_for_whether_or_not_it_was_seen_before()
    {
        var name = new GeneralName(GeneralName.DnsName, "a.example");
        var names = new GeneralNames([.. Enumerable.Repeat(name, 3000)]);
        Party spare = Party.Root(new Profile("Spare")
        {
            More = certificate => certificate.AddExtension(X509Extensions.SubjectAlternativeName, false, names),
        });
        string carried = $"[!file source.cer, !file issuing-ca.cer, !raw {Convert.ToHexString(spare.Der)}]";
        byte[] Carrying(string keys) =>
            Build(Signed(keys).Replace("signers:", $"certificates: {carried}, signers:", StringComparison.Ordinal));
        byte[] package = Carrying(Keys()), larger = Carrying(Keys("", ""));
        long needed = Standard.Validate(package).Analysis.Package.Budget.Nodes.Spent;
        var validator = new Validator(RuleSet.Rfc7906, Device, new() { Limits = new() { Nodes = (int)needed } });
        Assert.That(needed, Is.GreaterThan(3000));
        Assert.That(
            new[] { larger, package, larger, package }.Select(each => validator.Validate(each).Error),
            Is.EqualTo(new[] { "insufficientMemory", null, "insufficientMemory", null }));
    }

    [Test]
    public void The_work_on_content_constraints_grows_with_the_sum_of_values_and_keys()
    {
        using var scratch = new Scratch();
        string[] titles = [.. Enumerable.Range(0, 400).Select(number => $"T{number}")];
        string unknown = string.Concat(titles.Select((_, number) => $", 2.999.9.{number}: !raw 0500"));
        var profile = new Profile("CA")
        {
            Constraints = "[{ contentType: symmetric-key-package, attrConstraints: "
                + $"{{ tsec-nomenclature: !values [{string.Join(", ", titles)}]{unknown} }} }}]",
        };
        Party root = Party.Root(profile), signer = root.Issue(profile with { Name = "S" });
        string keys = Keys([.. titles.Select(title => $"tsec-nomenclature: {title}")]);
        var limits = new Limits { Nodes = 30_000, RuleSteps = 30_000 };
        var validator = new Validator(RuleSet.Rfc7906, Receiver.Empty.WithAnchors(root.Der), new() { Limits = limits });
        using Report report = validator.Validate(Build(Signed(keys, key: scratch.Write("s.pem", signer.Pem))));
        Assert.That(report.Keys.Count(key => key.Usable), Is.EqualTo(400));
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
