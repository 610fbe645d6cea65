using CmsRules.Authoring.Workbench;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Rules;

/// <summary>The DEFAULTs of algorithms' parameters, which a sender may leave out or write out.</summary>
internal sealed class ImpliedValueTests
{
    private const string Pss = "RSASSA-PSS-params", Oaep = "RSAES-OAEP-params";

    [TestCase(Pss, "{}", "[value.saltLength, value.trailerField]", "[20, 1]")]
    [TestCase(Pss, "{ saltLength: 32 }", "value.saltLength", "32")]
    [TestCase(Pss, "{}", "value.hashAlgorithm.algorithm", "sha1")]
    [TestCase(Pss, "{}", "value.maskGenAlgorithm.?parameters.?mgf1.?algorithm", "sha1")]
    [TestCase(Oaep, "{}", "[value.hashFunc.algorithm, value.pSourceFunc.algorithm]", "[sha1, p-specified]")]
    [TestCase(Oaep, "{}", "value.maskGenFunc.?parameters.?mgf1.?algorithm", "sha1")]
    [TestCase("PBKDF2-params", "{ salt: 0a, iterationCount: 1 }", "value.prf.algorithm", "hmac-sha1")]
    [TestCase("SigningCertificateV2", "{ certs: [0a] }", "value.certs[0].hashAlgorithm.algorithm", "sha256")]
    public void A_field_that_is_left_out_reads_as_its_default(string type, string yaml, string asked, string value) =>
        Assert.That(Evaluate(type, yaml, asked), Is.EqualTo(value));

    [TestCase("{}", "[has(value.saltLength), 'saltLength' in value]", "[false, false]")]
    [TestCase("{ saltLength: 20 }", "has(value.saltLength)", "true")]
    [TestCase("{}", "value.?saltLength.orValue(7)", "7")]
    [TestCase("{}", "has(value.maskGenAlgorithm.parameters)", "false")]
    public void A_test_for_the_field_asks_whether_it_is_written(string yaml, string asked, string value) =>
        Assert.That(Evaluate(Pss, yaml, asked), Is.EqualTo(value));

    [Test]
    public void A_default_that_is_written_out_is_kept_and_is_DER()
    {
        byte[] encoded = Encode(Pss, "{ saltLength: 20 }");
        Assert.That(Convert.ToHexStringLower(encoded), Is.EqualTo("3005a203020114"));
        Assert.That(Decoder.TryDecode(encoded, RuleSet.Cms.Book.Schema.Root(Pss)).Value.IsDer);
    }

    [TestCase("assert: value.saltLength >= 32, message: M")]
    [TestCase("when: has(value.saltLength), assert: value.saltLength >= 32, message: M")]
    [TestCase("same-in-scope: { saltLength: inner-may-omit }")]
    public void A_rule_loads_with_a_guard_or_without(string form) => Assert.That(
        () => RuleSet.Cms.WithText($$"""
            version: 1
            pack: t
            attributes: { pss: { oid: 2.999.1, type: {{Pss}} } }
            rules: [{ id: a, cite: C, attribute: pss, error: other, {{form}} }]
            """),
        Throws.Nothing);

    [TestCase("attributes: { sha1: { oid: 2.999.1, type: ANY }, mgf1: { oid: 2.999.2, type: ANY } }")]
    [TestCase("attributes: { p-specified: { oid: 2.999.1, type: ANY } }")]
    [TestCase("tables: { algorithms: { sha1: { oid: 1.3.14.3.2.26, type: INTEGER } } }")]
    [TestCase("types: { AlgorithmIdentifier: INTEGER }")]
    public void A_users_names_leave_the_defaults_alone(string body)
    {
        AsnType oaep = RuleSet.Cms.WithText($"version: 1\npack: t\n{body}").Book.Schema.Types[Oaep];
        Assert.That(
            oaep.Fields.Select(field => field.Implied.Value.Part("algorithm").Oid),
            Is.EqualTo(new[] { "1.3.14.3.2.26", "1.2.840.113549.1.1.8", "1.2.840.113549.1.1.9" }));
    }

    private static string Evaluate(string type, string yaml, string expression)
    {
        RuleSet rules = RuleSet.Cms.WithText($"{{ version: 1, pack: t, types: {{ T: {type} }} }}");
        var query = new Query(expression, "each", type, rules.Book);
        return query.Run(new Validator(rules).Analyse(Encode(type, yaml), new() { BareType = "t.T" }))[0].Value;
    }
}
