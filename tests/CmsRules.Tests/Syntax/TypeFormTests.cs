namespace CmsRules.Tests.Syntax;

/// <summary>The forms of type that no built-in type has. The bytes are worked out from X.690.</summary>
internal sealed class TypeFormTests
{
    private static readonly RuleSet Rules = Load("""
          Wrapped: { containing: { sequence: { a: INTEGER } } }
          Bits: { type: INTEGER, values: [128, 256] }
          Sizes: { type: OCTET STRING, size: 1 | 3..4 }
          Fewer: { type: Sizes, size: 0..3 }
          Rights: { type: BIT STRING, der: true, names: { read: 0, write: 1, erase: 9 } }
          Unknown:
            sequence:
              first: { type: ANY, optional: true, except: [second, last] }
              second: { type: ANY, tag: 0, implicit: true, optional: true }
              last: BOOLEAN
        """);

    [TestCase("Wrapped", "{a: 5}", "04053003020105", "{a: 5}")]
    [TestCase("Bits", "256", "02020100", "256")]
    [TestCase("Rights", "[write, erase]", "0303064040", "4040")]
    [TestCase("Fewer", "0a", "04010a", "0a")]
    [TestCase("Fewer", "0a0b0c", "04030a0b0c", "0a0b0c")]
    [TestCase("Rights", "[]", "030100", "")]
    [TestCase("RELATIVE-OID", "8571.3.2", "0d04c27b0302", "8571.3.2")]
    [TestCase("REAL", "!raw 090380fb05", "090380fb05", "(3 bytes)")]
    [TestCase("GeneralString", "é", "1b01e9", "é")]
    [TestCase("Unknown", "{second: !raw 800107, last: true}", "30068001070101ff", "{second: (3 bytes), last: true}")]
    [TestCase("Unknown", "{first: null, last: true}", "300505000101ff", "{first: (2 bytes), last: true}")]
    public void Is_written_and_read(string type, string yaml, string hex, string shown)
    {
        Assert.That(Convert.ToHexStringLower(Packages.Encode(type, yaml, Rules)), Is.EqualTo(hex));
        (Node node, List<Fault> faults) = Decode(type, hex);
        Assert.That((DisplayValue.Line(DisplayValue.Of(node)), faults.Count), Is.EqualTo((shown, 0)));
    }

    [TestCase("Wrapped", "04020500", "Malformed")]
    [TestCase("Wrapped", "0406300302010500", "Trailing")]
    [TestCase("Bits", "020101", "Constraint")]
    [TestCase("Fewer", "04020a0b", "Constraint")]
    [TestCase("Fewer", "04040a0b0c0d", "Constraint")]
    [TestCase("Rights", "03020080", "NotDer")]
    [TestCase("RELATIVE-OID", "0d00", "Malformed")]
    [TestCase("RELATIVE-OID", "0d0181", "Malformed")]
    [TestCase("REAL", "2900", "Malformed")]
    public void Has_faults(string type, string hex, string kind) =>
        Assert.That(Decode(type, hex).Faults.Select(fault => $"{fault.Kind}"), Is.EqualTo(new[] { kind }));

    [TestCase("{ type: INTEGER, values: [1, two] }", "expected a whole number")]
    [TestCase("{ type: BIT STRING, names: { far: 1024 } }", "bits are numbered from 0 to 1023")]
    [TestCase("{ sequence: { a: { type: INTEGER, tag: 0, implicit: true } } }", "'implicit' is for an ANY")]
    [TestCase("{ sequence: { a: { type: ANY, except: b } } }", "names the fields beside it")]
    public void Does_not_load(string type, string message) =>
        Assert.That(() => Load($"  Wrong: {type}"), Throws.TypeOf<LoadException>().With.Message.Contains(message));

    [Test]
    public void A_file_may_have_its_own_REAL() =>
        Assert.That(Load("  REAL: INTEGER").Book.Schema.UserTypes["REAL"].Kind, Is.EqualTo(Kind.Integer));

    private static RuleSet Load(string types) => RuleSet.Cms.WithText($"version: 1\npack: test\ntypes:\n{types}");

    private static (Node Node, List<Fault> Faults) Decode(string type, string hex)
    {
        var decoder = new Decoder(new PackageBudget(new Limits()), new Tree());
        var source = new Source(Convert.FromHexString(hex));
        return (decoder.Decode(new Region(source), Rules.Book.Schema.Root(type)), decoder.Faults);
    }
}
