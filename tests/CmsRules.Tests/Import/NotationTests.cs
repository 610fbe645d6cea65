using System.Text;
using CmsRules.Authoring.Import;

namespace CmsRules.Tests.Import;

/// <summary>What imported types accept. The bytes and verdicts are model-labelled, from X.680 and X.690.</summary>
internal sealed class NotationTests
{
    private static readonly ImportResult Shop = ModuleImport.Run(
        [("notations.asn1", File.ReadAllBytes(Repository.PathOf("tests/CmsRules.Tests/Import/notations.asn1")))], "m");

    private static readonly Validator ShopValidator = new(RuleSet.Cms.WithText(Shop.Yaml));

    [TestCase("Described", "300b 0604 88373202 0c03726564", "300b 0604 88373202 0c03726578")]
    [TestCase("Described", "3009 0604 88373203 020105", "3008 0604 88373203 0500")]
    [TestCase("Described", "3010 0604 88373202 0c08 7361792022233122", "3008 0604 88373202 0500")]
    [TestCase("Packed", "300b 0604 88373203 0403020105", "300a 0604 88373203 04020500")]
    [TestCase("Box", "3009 a0030101ff 30020500", "300b a0030101ff 300405000500")]
    [TestCase("Box", "3005 a0030101ff", "3003 8001ff")]
    [TestCase("Order", "6107 020101 a5023000", "3007 020101 a5023000")]
    [TestCase("Order", "6100", "6103 0201ff")]
    [TestCase("Reorder", "3005 a003020101", "3007 a005 6103020101")]
    [TestCase("Items", "3106 020101 020104", "3109 020101 020103 020104")]
    [TestCase("Size", "020103", "020102")]
    [TestCase("Receipt", "3008 0500 800107 0101ff", "3005 0500 800107")]
    [TestCase("Receipt", "3003 0101ff", "3007 0500 0500 0101ff")]
    [TestCase("Old", "3006 06022a03 0500", "3002 0500")]
    [TestCase("Wrapped", "0403 020101", "0403 020102")]
    [TestCase("Other", "a008 06022a03 a0020500", "a006 06022a03 0500")]
    [TestCase("Grown", "3006 8001ff 810101", "3003 8001ff")]
    [TestCase("Grown", "300a 8001ff a2028000 810102", "3008 8001ff 8200 810102")]
    public void A_type_tells_its_values_from_others(string type, string value, string other) => Assert.That(
        (Check(ShopValidator, type, value), Check(ShopValidator, type, other)),
        Is.EqualTo((Verdict.Accepted, Verdict.Rejected)));

    [TestCase("aa-size: { oid: 1.2.840.113549.1.9.16.2.9999, type: Size, multi-valued: true }")]
    [TestCase("ct-receipt: { oid: 2.999.50.4, type: Receipt }")]
    [TestCase("extra: { open: m-Old-object, by: object, optional: true }")]
    [TestCase("id-shop: 2.999.50")]
    [TestCase("enumerated: { x: 1, y: 0, z: 2 }")]
    [TestCase("buyer: { type: rfc5280.Name, tag: 5, explicit: true, optional: true }")]
    [TestCase("# Line 25: 'Stamp' is from Absent, which was not given; it is read as ANY.")]
    public void The_rule_file_has(string line) => Assert.That(Shop.Yaml, Does.Contain(line));

    [Test]
    public void Only_what_is_missing_is_a_warning() => Assert.That(
        Shop.Warnings.Select(warning => (warning.Line, warning.Column)), Is.EqualTo(new[] { (25, 30), (25, 55) }));

    [TestCase("A ::= SEQUENCE { a INTEGER b NULL }", "'A' cannot be read: expected ','", "A: SEQUENCE")]
    [TestCase("A ::= SEQUENCE { a INTEGER (1..2 }", "closes another kind of bracket", "A: SEQUENCE")]
    [TestCase("A ::= SEQUENCE { a INTEGER, }", "this comma has nothing after it", "a: INTEGER")]
    [TestCase("A ::= SEQUENCE { a INTEGER\n b NULL }", "a comma is missing before 'b'", "b: NULL")]
    [TestCase("A ::= SEQUENCE { a NULL -- one\n or two\n }", "the rest of the comment", "a: NULL")]
    [TestCase("A ::= SEQUENCE { a NULL -- one }", "stands in a comment", "a: NULL")]
    [TestCase("stray\nA ::= NULL", "is no definition", "A: NULL")]
    [TestCase("INTEGER ::= NULL", "is a word of ASN.1", "is left out")]
    [TestCase("A ::= INTEGER { &a(1) }", "expected a name", "A: INTEGER")]
    [TestCase("A ::= EXTERNAL", "has no EXTERNAL", "A: ANY")]
    [TestCase("A ::= B\nB ::= A", "is defined by itself", "ANY")]
    [TestCase("A ::= CHOICE { a A, b NULL }", "contains itself", "A: ANY")]
    [TestCase("A ::= SET { a NULL, b NULL }", "'b' has the same tag as 'a'", "A: SET")]
    [TestCase("A ::= CHOICE { a X, b Y, c NULL }", "cannot be told apart", "a-or-b: { type: ANY, except: [c] }")]
    [TestCase("A ::= SEQUENCE { COMPONENTS OF X }", "the components of 'X' are not known", "A: SEQUENCE")]
    [TestCase("A ::= SEQUENCE { a INTEGER (1..2) DEFAULT 3 }", "the default 3 is left out", "1..2, optional: true")]
    [TestCase("A ::= IA5String (SIZE (1..2) ^ FROM (\"a\"))", "(FROM (\"a\")) is not checked", "size: 1..2")]
    [TestCase("A ::= OCTET STRING (SIZE (4 | 16)) (SIZE (8))", "no value fits it", "size: 4 | 16")]
    [TestCase("A ::= INTEGER (0..most)", "'most' is neither defined nor imported", "A: INTEGER")]
    [TestCase("a OBJECT IDENTIFIER ::= { a 1 }", "'a' is defined by itself", "'a' is left out")]
    [TestCase("sha256 OBJECT IDENTIFIER ::= { 2 999 }", "another identifier", "sha256-2: 2.999")]
    [TestCase("T{X} ::= SEQUENCE { t T{X} }\nA ::= T{NULL}", "spelt out inside itself", "t: ANY")]
    [TestCase("A ::= NULL\nEND\nN DEFINITIONS ::= BEGIN\nA ::= BOOLEAN", "a different 'A'", "A-2: BOOLEAN")]
    public void A_bad_definition_is_a_warning_and_a_comment_and_loses_no_other(string text, string warning, string yaml)
    {
        ImportResult result = Import($"{text}\nKept ::= BOOLEAN");
        Assert.That(result.Warnings.Select(each => each.Message), Has.Some.Contains(warning));
        Assert.That(result.Yaml, Does.Contain(yaml).And.Contain("# Line ").And.Contain("  Kept: BOOLEAN\n"));
    }

    [TestCase("OCTET STRING (SIZE (16 | 24 | 32))", "size: 16 | 24 | 32")]
    [TestCase("SEQUENCE (SIZE (0) | SIZE (4..MAX)) OF NULL", "size: 0 | 4..MAX")]
    [TestCase("IA5String (SIZE (1..4 | 3..6 | 7 | 9..20)) (SIZE (2..10))", "size: 2..7 | 9..10")]
    [TestCase("INTEGER (MIN..-1 | 1..MAX)", "range: MIN..-1 | 1..MAX")]
    [TestCase("BIT STRING { a(0) } (SIZE (8 | 16))", "size: 0..16")]
    public void A_union_of_ranges_is_kept(string type, string yaml)
    {
        ImportResult result = Import($"A ::= {type}");
        Assert.That(result.Yaml, Does.Contain($"{yaml} }}"));
        Assert.That(result.Warnings, Is.Empty);
    }

    [Test]
    public void A_long_chain_of_types_is_followed()
    {
        var chain = Enumerable.Range(0, 200).Select(at => $"T{at} ::= T{at + 1}");
        ImportResult result = Import($"A ::= T0 (1..5)\n{string.Join('\n', chain)}\nT200 ::= INTEGER");
        Assert.That(result.Yaml, Does.Contain("A: { type: T0, range: 1..5 }"));
        Assert.That(result.Warnings, Is.Empty);
    }

    [Test]
    public void A_long_chain_of_values_is_not_called_circular()
    {
        var chain = Enumerable.Range(0, 60).Select(at => $"v{at} INTEGER ::= v{at + 1}");
        ImportResult result = Import($"A ::= INTEGER (0..v0)\n{string.Join('\n', chain)}\nv60 INTEGER ::= 5");
        Assert.That(result.Warnings.Single().Message, Does.Contain("more than 48 names").And.Not.Contain("itself"));
    }

    [Test]
    public void Page_breaks_are_passed_over_and_lines_keep_their_numbers()
    {
        const string Page = "\n\nDoe                Informational                [Page 7]\n\f\n"
            + "RFC 9999              Nets               June 2030\n\n";
        ImportResult result = Import($"A ::= SEQUENCE {{ a NULL,{Page} b X }}");
        Assert.That(result.Yaml, Does.Contain("a: NULL").And.Contain("b: ANY"));
        Assert.That(result.Warnings.Select(warning => warning.Line), Is.EqualTo(new[] { 8 }));
    }

    [Test]
    public void An_implicit_tag_on_a_built_in_time_stays_implicit()
    {
        ImportResult result = Import("IMPORTS BinaryTime FROM T;\nA ::= SEQUENCE { a [0] IMPLICIT BinaryTime }");
        Assert.That(result.Yaml, Does.Contain("a: { type: rfc6019.BinaryTime, tag: 0 }"));
    }

    [Test]
    public void The_UniqueIdentifier_of_PKIX_is_not_that_of_X894() => Assert.That(
        Import("IMPORTS UniqueIdentifier FROM PKIX1Explicit88;\nA ::= UniqueIdentifier").Yaml,
        Does.Contain("A: BIT STRING"));

    [Test]
    public void Text_stays_text()
    {
        ImportResult result = Import("A ::= UTF8String (\"\e[2J\u2028x: y\")\nB ::= NULL (\"\e\u0085rules: x\")");
        Assert.That(result.Yaml, Does.Not.Match("[^ -~\n]"));
        Assert.That(
            RuleSet.Cms.WithText(result.Yaml).Book.Schema.UserTypes["m.A"].Values,
            Is.EqualTo(new[] { "\e[2J\u2028x: y" }));
    }

    [Test]
    public void Deep_nesting_costs_one_definition()
    {
        string deep = string.Concat(Enumerable.Repeat("SEQUENCE OF ", 100_000));
        Assert.That(Import($"A ::= {deep}NULL").Warnings.Single().Message, Does.Contain("nested more than 48 deep"));
    }

    [Test]
    public void Long_lists_meet_a_limit()
    {
        string Repeated(Func<int, string> item) => string.Concat(Enumerable.Range(0, 10_001).Select(item));
        Assert.That(
            Import($"A ::= CHOICE {{ {Repeated(at => $"a{at} [{at}] NULL, ")} ... }}").Warnings.Single().Message,
            Does.Contain("more than 2000 items"));
        Assert.That(
            () => Import(Repeated(at => $"A{at} ::= NULL\n")),
            Throws.TypeOf<LoadException>().With.Message.Contains("10000 definitions"));
    }

    [Test]
    public void Parameters_that_multiply_meet_a_limit()
    {
        var levels = Enumerable.Range(0, 22)
            .Select(at => $"T{at}{{X}} ::= SEQUENCE {{ a T{at + 1}{{X}}, b T{at + 1}{{X}} }}\n");
        Assert.That(
            () => Import($"{string.Concat(levels)}T22{{X}} ::= X\nA ::= T0{{NULL}}"),
            Throws.TypeOf<LoadException>().With.Message.Contains("steps to expand"));
    }

    private static ImportResult Import(string body) =>
        ModuleImport.Run([("m.asn1", Encoding.UTF8.GetBytes($"M DEFINITIONS ::= BEGIN\n{body}\nEND\n"))], "m");

    private static Verdict Check(Validator validator, string type, string hex)
    {
        using Report report = validator.Validate(
            Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal)),
            new PackageOptions { BareType = $"m.{type}" });
        return report.Verdict;
    }
}
