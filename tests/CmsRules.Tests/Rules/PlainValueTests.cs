using CmsRules.Authoring.Recipes;

namespace CmsRules.Tests.Rules;

/// <summary>Which of a user's rules run on a value that is checked with <c>--as</c>, and is no package.</summary>
internal sealed class PlainValueTests : IDisposable
{
    private const string OfCertificate = "each: certificate, assert: certificate.strength >= 192";
    private const string NoneRan = "none of your rules ran";

    private static readonly byte[] Root = File.ReadAllBytes(Repository.Context("root.cer"));

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("rfc5280.X509Certificate", OfCertificate)]
    [TestCase("rfc5280.Certificate", OfCertificate)]
    [TestCase("t.Own", OfCertificate)]
    [TestCase("rfc5280.X509Certificate", "each: BasicConstraints, on-demand: true, assert: value.cA == false")]
    public void A_rule_about_a_certificate_runs(string type, string rule)
    {
        Ran ran = Check(Root, type, rule);
        Assert.That((ran.Code, ran.Errors), Is.EqualTo((1, "")));
        Assert.That(ran.Output, Does.Contain("Refused.").And.Not.Contain(NoneRan));
    }

    [Test]
    public void Each_certificate_inside_a_value_is_judged() => Assert.That(
        Check(Tlv.Of(0x30, [.. Root, .. Root]), "t.Bundle", OfCertificate).Output,
        Does.Contain("at   t.Bundle[0]").And.Contain("at   t.Bundle[1]"));

    [TestCase("t.Hidden", OfCertificate)]
    [TestCase("rfc5280.X509Certificate", "each: key, assert: has(key.material)")]
    [TestCase("rfc5280.Certificate", "each: BasicConstraints, on-demand: true, assert: value.cA == false")]
    public void It_is_said_if_no_rule_ran(string type, string rule)
    {
        Ran ran = Check(Root, type, rule);
        Assert.That((ran.Code, ran.Errors), Is.EqualTo((0, "")));
        Assert.That(ran.Output, Does.Contain(NoneRan));
    }

    [Test]
    public void A_built_in_policy_counts_as_the_users()
    {
        string[] check = ["check", Repository.Context("root.cer"), "--as", "rfc5280.Certificate"];
        Assert.That(Ran.Cmsrules(check).Output, Does.Not.Contain(NoneRan));
        Assert.That(Ran.Cmsrules([.. check, "--rules", "builtin:policies/site.yaml"]).Output, Does.Contain(NoneRan));
    }

    [Test]
    public void A_rule_about_a_part_of_certificates_is_pointed_to_its_subject() => Assert.That(
        Check(Root, "rfc5280.X509Certificate", "each: BasicConstraints, assert: value.cA").Errors,
        Does.Contain("write 'each: certificate'"));

    [TestCase("subjectAltName", "certificate.alternativeNames.all(name, name.form == \"dNSName\")")]
    [TestCase("certificatePolicies", "!has(certificate.policies)")]
    [TestCase("basicConstraints", "!certificate.authority")]
    public void An_extension_that_cannot_be_read_does_not_count_as_absent(string extension, string assertion)
    {
        var description =
            YamlParser.Parse("certificate", $"{{ subject: CN=A, extensions: {{ {extension}: !raw 0500 }} }}");
        byte[] certificate = new CertificateBuilder(new YamlBinder()).Build(description).Chain[0].Encoded;
        Ran ran = Check(certificate, "t.Own", $"each: certificate, assert: '{assertion}'");
        Assert.That(ran.Code, Is.EqualTo(1));
        Assert.That(ran.Output, Does.Contain($"the extension {extension} of CN=A is malformed"));
    }

    private Ran Check(byte[] value, string type, string rule)
    {
        string policy = _scratch.Write("policy.yaml", $$"""
            version: 1
            pack: t
            types:
              Own: { sequence: { body: SEQUENCE, algorithm: SEQUENCE, signature: BIT STRING } }
              Hidden: { sequence: { body: { type: SEQUENCE, secret: true }, algorithm: SEQUENCE, check: BIT STRING } }
              Bundle: { sequence-of: Own }
            rules: [{ id: a, cite: C, {{rule}}, error: other, message: Refused. }]
            """);
        return Ran.Cmsrules("check", _scratch.Write("value.der", value), "--rules", policy, "--as", type);
    }
}
