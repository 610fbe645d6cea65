using System.Text;

namespace CmsRules.Tests.Import;

internal sealed class ImportCommandTests
{
    private static readonly string Sample = Repository.PathOf("samples/net-keys.asn1");

    [Test]
    public void The_docs_show_what_the_sample_gives()
    {
        Ran ran = Ran.Cmsrules("import", Sample, "--pack", "net");
        Assert.That((ran.Code, ran.Errors), Is.EqualTo((0, "")));
        string body = ran.Output[ran.Output.IndexOf("attributes:", StringComparison.Ordinal)..];
        Assert.That(File.ReadAllText(Repository.PathOf("docs/import.md")), Does.Contain(body));
    }

    [TestCase("{ name: ALPHA, rights: [talk] }", 0, "net.der: accepted")]
    [TestCase("{ name: GUARD }", 1, "GUARD is reserved.")]
    [TestCase("{ name: ALPHA, priority: 10 }", 1, "priority is 10, but must be 0 to 9")]
    public void A_value_is_built_checked_and_shown(string value, int code, string report)
    {
        using var scratch = new Scratch();
        Ran.Cmsrules("import", Sample, "--pack", "net", "--output", scratch["types.yaml"]);
        string policy = scratch.Write("policy.yaml", """
            version: 1
            pack: site
            imports: [types.yaml]
            rules:
              - { id: site.net, cite: Site 1, each: Net, assert: value.name != 'GUARD', error: other,
                  message: "{value.name} is reserved." }
            """);
        string[] options = ["--rules", policy, "--as", "net.Net"];
        Assert.That(Ran.Cmsrules(["build", scratch.Write("net.yaml", value), .. options]).Errors, Is.Empty);
        Ran check = Ran.Cmsrules(["check", scratch["net.der"], .. options]);
        Assert.That((check.Code, check.Errors), Is.EqualTo((code, "")));
        Assert.That(check.Output, Does.Contain(report));
        Assert.That(
            Ran.Cmsrules(["show", scratch["net.der"], .. options]).Output,
            Does.Contain($"    name: {value[8..13]}\n").And.Contain("mode: voice  [default]"));
        foreach (string format in (string[])["json", "sarif", "junit", "html"])
        {
            Assert.That(
                Ran.Cmsrules(["check", scratch["net.der"], "--format", format, .. options]).Code, Is.EqualTo(code));
        }
    }

    [Test]
    public void A_field_that_holds_a_key_in_the_built_in_types_is_not_shown()
    {
        using var scratch = new Scratch();
        string module = scratch.Write("m.asn1", "M DEFINITIONS ::= BEGIN K ::= SEQUENCE { sKey OCTET STRING } END");
        Ran.Cmsrules("import", module, "--pack", "m", "--output", scratch["m.yaml"]);
        string value = scratch.Write("k.der", Convert.FromHexString($"30120410{Packages.KeyHex}"));
        Assert.That(
            Ran.Cmsrules("show", value, "--rules", scratch["m.yaml"], "--as", "m.K").Output,
            Does.Contain("sKey: (hidden, 16 bytes)").And.Not.Contain("c0ffee"));
    }

    [Test]
    public void Layers_in_a_plain_value_are_listed_as_skipped()
    {
        using var scratch = new Scratch();
        string rules = scratch.Write("m.yaml", "{ version: 1, pack: m, types: { M: { sequence-of: SignedData } } }");
        string value = scratch.Write("m.der", Tlv.Of(0x30, Repository.CaseBytes("encoding/bare-signed-data")));
        Assert.That(
            Ran.Cmsrules("check", value, "--rules", rules, "--as", "m.M").Output,
            Does.Contain("skipped  layers at m.M"));
    }

    [TestCase("rfc5652.ContentInfo", false)]
    [TestCase("m.Message", false)]
    [TestCase("m.Signed", true)]
    [TestCase("m.Again", true)]
    public void A_layer_is_opened_under_any_name_of_its_type(string type, bool isBare)
    {
        using var scratch = new Scratch();
        string rules = scratch.Write(
            "m.yaml", "{ version: 1, pack: m, types: { Message: ContentInfo, Signed: SignedData, Again: Signed } }");
        byte[] package = Packages.Build(Packages.Signed(Packages.Keys()));
        package[^1] ^= 1;
        string value = scratch.Write("m.der", isBare ? KeylessParty.Layer(package).Encode() : package);
        Assert.That(Ran.Check(value, "--rules", rules, "--as", type).Output, Does.Contain("(signatureFailure)"));
    }

    [Test]
    public void A_content_type_is_judged_in_full_by_the_name_of_its_type() => Assert.That(
        Ran.Cmsrules("check", Repository.Case("encoding/bare-signed-data"), "--as", "rfc5652.SignedData"),
        Is.EqualTo(Ran.Cmsrules("check", Repository.Case("encoding/bare-signed-data"), "--as", "signed-data")));

    [Test]
    public void A_plain_value_cannot_be_held_to_a_template()
    {
        using var scratch = new Scratch();
        string rules = scratch.Write(
            "t.yaml", "version: 1\npack: t\ntemplates: [{ id: t, cite: C, shape: { content: data } }]");
        Ran ran = Ran.Cmsrules("check", Sample, "--as", "rfc5280.Name", "--rules", rules, "--template", "t");
        Assert.That(ran.Code, Is.EqualTo(2));
        Assert.That(ran.Errors, Does.Contain("a template describes layers"));
    }

    [Test]
    public void An_unknown_type_is_refused() => Assert.That(
        Ran.Cmsrules("check", Sample, "--as", "rfc5280.Certificat").Errors,
        Does.Contain("did you mean 'rfc5280.Certificate'?"));

    [TestCase("utf-8", "\r\n")]
    [TestCase("utf-16", "\r\n")]
    [TestCase("iso-8859-1", "\r")]
    public void A_module_reads_the_same_however_it_was_saved(string name, string lineEnd)
    {
        using var scratch = new Scratch();
        var encoding = Encoding.GetEncoding(name);
        string text = $"-- Müller\n{File.ReadAllText(Sample)}".ReplaceLineEndings(lineEnd);
        string saved = scratch.Write("net-keys.asn1", [.. encoding.Preamble, .. encoding.GetBytes(text)]);
        Assert.That(
            Ran.Cmsrules("import", saved, "--pack", "net")
                .Output.Replace("line 2.", "line 1.", StringComparison.Ordinal),
            Is.EqualTo(Ran.Cmsrules("import", Sample, "--pack", "net").Output));
    }

    [TestCase("A ::= NULL", "m", 2, "m.asn1: has no ASN.1 module")]
    [TestCase("M DEFINITIONS ::= BEGIN END", "m", 2, "m.asn1: has no type, attribute")]
    [TestCase("M DEFINITIONS ::= BEGIN A ::= NULL END", "a: b", 2, "needs a name of letters")]
    [TestCase("M DEFINITIONS ::= BEGIN A ::= B END", "m", 1, "m.asn1:1:31: warning: 'B' is neither defined")]
    public void A_refusal_leaves_the_output_as_it_was(string module, string pack, int code, string message)
    {
        using var scratch = new Scratch();
        string output = scratch.Write("m.yaml", "kept");
        Ran ran =
            Ran.Cmsrules("import", scratch.Write("m.asn1", module), "--pack", pack, "--output", output, "--strict");
        Assert.That((ran.Code, File.ReadAllText(output)), Is.EqualTo((code, "kept")));
        Assert.That(ran.Errors, Does.Contain(message));
    }
}
