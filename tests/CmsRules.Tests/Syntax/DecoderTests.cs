using System.Formats.Asn1;

namespace CmsRules.Tests.Syntax;

internal sealed class DecoderTests
{
    private static readonly CmsSchema Schema = RuleSet.Cms.WithText("""
        version: 1
        pack: test
        types:
          Pair:
            der: true
            sequence:
              number: { type: INTEGER, range: 1..9 }
              flag: { type: BOOLEAN, default: false }
              note: { type: PrintableString, size: 1..3, tag: 0, optional: true }
              inner: { type: INTEGER, tag: 1, explicit: true, optional: true }
          Growing: { extensible: true, sequence: { a: INTEGER, b: { type: BOOLEAN, optional: true } } }
          Unordered: { der: true, set: { a: INTEGER, b: { type: BOOLEAN, optional: true } } }
          Numbers: { der: true, set-of: INTEGER, size: 1..2 }
          Numbered: { tags: automatic, sequence: { a: INTEGER, b: { choice: { c: BOOLEAN } } } }
          Strict: { type: ANY, der: true }
          Nest: { sequence-of: Nest }
        """).Book.Schema;

    [TestCase("INTEGER", "0202ff7f", "-129", TestName = "a negative integer")]
    [TestCase("INTEGER", "02810105", "5", TestName = "a long length, where DER is not demanded")]
    [TestCase("OCTET STRING", "2480 0401aa 2403 0401bb 0000", "aabb", TestName = "nested chunks")]
    [TestCase("BIT STRING", "2308 030200aa 030204b0", "aab0", TestName = "a bit string in chunks")]
    [TestCase("BMPString", "1e0400e90041", "éA", TestName = "UTF-16")]
    [TestCase("UTCTime", "170d3439313233313233353935395a", "2049-12-31T23:59:59Z", TestName = "the last UTCTime")]
    [TestCase("UTCTime", "170d3530303130313030303030305a", "1950-01-01T00:00:00Z", TestName = "the first UTCTime")]
    [TestCase("BinaryTime", "02050100000000", "2106-02-07T06:28:16Z", TestName = "a time beyond 32 bits")]
    [TestCase(
        "Pair", "300b 020101 800141 a103020107", "{number: 1, note: A, inner: 7}",
        TestName = "implicit and explicit tags")]
    [TestCase(
        "Numbered", "3008 800101 a1030101ff", "{a: 1, b: {c: true}}",
        TestName = "automatic tags, explicit on a choice")]
    [TestCase("OneSymmetricKey", "3004 0402c0ff", "{sKey: (hidden, 2 bytes)}", TestName = "a secret")]
    public void Reads(string type, string hex, string value)
    {
        (Node node, List<Fault> faults) = Decode(type, hex);
        Assert.That((DisplayValue.Line(DisplayValue.Of(node)), faults.Count), Is.EqualTo((value, 0)));
    }

    [TestCase("INTEGER", "", "Malformed at 0", TestName = "no bytes")]
    [TestCase("INTEGER", "0200", "Malformed at 0", TestName = "an empty integer")]
    [TestCase("INTEGER", "02020001", "Malformed at 0", TestName = "a needless zero")]
    [TestCase("INTEGER", "0284ffffffff01", "Malformed at 0", TestName = "a length of four gigabytes")]
    [TestCase("INTEGER", "028001 0000", "Malformed at 0", TestName = "a primitive of indefinite length")]
    [TestCase("INTEGER", "020101 00", "Trailing at 3", TestName = "a byte after the value")]
    [TestCase("OBJECT IDENTIFIER", "06022a80", "Malformed at 0", TestName = "an arc that does not end")]
    [TestCase("OCTET STRING", "2403 020101", "Malformed at 0", TestName = "a chunk that is no string")]
    [TestCase("UTF8String", "0c01ff", "Malformed at 0", TestName = "not UTF-8")]
    [TestCase(
        "GeneralizedTime", "180e3230323730313031303030303030", "Malformed at 0", TestName = "a time with no zone")]
    [TestCase("Pair", "3000", "Malformed at 0", TestName = "a missing field")]
    [TestCase("Pair", "3006 020101 020101", "Malformed at 5", TestName = "a stray field")]
    [TestCase("Pair", "3006 020100 800140", "Constraint at 2, Malformed at 5", TestName = "two faults in one run")]
    [TestCase("Pair", "3009 020101 800441414141", "Constraint at 5", TestName = "too long")]
    [TestCase("Pair", "300b 020101 a106020107020107", "Malformed at 5", TestName = "two values in one explicit tag")]
    [TestCase("Pair", "3006 020101 010100", "NotDer at 5", TestName = "a default that is encoded")]
    [TestCase("Pair", "3006 020101 010101", "NotDer at 5", TestName = "TRUE as 01")]
    [TestCase("Pair", "3080 020101 0000", "NotDer at 0", TestName = "an indefinite length")]
    [TestCase("Pair", "3080 020101", "Malformed at 0", TestName = "no end of contents")]
    [TestCase("Growing", "3005 020101 0500", "Extension at 5", TestName = "an extension")]
    [TestCase(
        "Growing", "3008 020101 0500 0101ff", "Extension at 5, Malformed at 7",
        TestName = "a known field after an extension")]
    [TestCase("Unordered", "3106 020101 0101ff", "NotDer at 0", TestName = "a set out of order")]
    [TestCase("Unordered", "3106 020101 020102", "Malformed at 5", TestName = "a set with one field twice")]
    [TestCase(
        "Numbers", "3109 020102 020101 020103", "NotDer at 0, Constraint at 0",
        TestName = "a list unsorted and too long")]
    [TestCase("Strict", "3004 02810101", "NotDer at 0", TestName = "BER inside an unknown value")]
    [TestCase("Strict", "3003 020501", "Malformed at 2", TestName = "an overrun inside an unknown value")]
    public void Reports(string type, string hex, string faults) =>
        Assert.That(
            string.Join(", ", Decode(type, hex).Faults.Select(fault => $"{fault.Kind} at {fault.Place.Start}")),
            Is.EqualTo(faults));

    [Test]
    public void Offsets_lead_back_through_chunks()
    {
        Region content = Decode("OCTET STRING", "2408 0402aabb 0402ccdd").Node.Content;
        Region located = (content with { Start = 1, End = 3 }).Locate();
        Assert.That((located.Start, located.End), Is.EqualTo((5, 9)));
    }

    [TestCase("Nest")]
    [TestCase("ANY")]
    public void Stops_at_the_depth_limit(string type)
    {
        string hex = string.Concat(Enumerable.Repeat("3080", 100_000)) + new string('0', 400_000);
        Assert.That(() => Decode(type, hex), Throws.TypeOf<LimitException>().With.Message.Contains("'depth'"));
    }

    [TestCase("Unordered", "3106 0101ff 020101", "3106 020101 010101", true)]
    [TestCase("Pair", "3003 020101", "3006 020101 010100", true)]
    [TestCase("Numbers", "3106 020101 020102", "3106 020102 020101", true)]
    [TestCase("Pair", "3003 020101", "3006 020101 800141", false)]
    [TestCase("Growing", "3005 020101 0500", "3005 020101 0400", false)]
    [TestCase("KeyDuration", "020101", "810101", false)]
    public void Compares_values_not_encodings(string type, string one, string other, bool equal) =>
        Assert.That(SameValue.Equal(Decode(type, one).Node, Decode(type, other).Node), Is.EqualTo(equal));

    [Test]
    public void Decodes_the_attributes_of_an_author_of_RFC_7906()
    {
        string path = Repository.PathOf("../shared/acceptance/public/housley/fragments/rfc7906-frag1.der");
        if (!File.Exists(path))
        {
            Assert.Ignore("the public test files are not part of the project");
        }

        (Node set, List<Fault> faults) = Decode("Attributes", Convert.ToHexString(File.ReadAllBytes(path)));
        Assert.That(
            faults.Select(fault => fault.Kind), Is.EqualTo(new[] { FaultKind.PrimitiveTag, FaultKind.PrimitiveTag }));
        Assert.That(
            set.Children.ToList().Count(attribute => attribute["attrValues"]?.First?.First is not null),
            Is.EqualTo(26));
    }

    [Test]
    public void An_open_type_is_not_chosen_by_a_namesake_further_out()
    {
        // The algorithm lacks its OID, and the structure around it has a field "algorithm" too.
        (_, List<Fault> faults) =
            Decode("KeyAgreeRecipientInfo", "3015 020103 a009a107 3002 3000 030100 3003060100 3000");
        Assert.That(faults.Select(fault => fault.Message), Is.EqualTo(new[] { "algorithm lacks its algorithm." }));
    }

    [Test]
    public void Every_header_of_two_bytes_reads_as_the_platform_reads_it()
    {
        var budget = new Budget();
        List<string> differing = [];
        foreach (int pair in Enumerable.Range(0, 1 << 16).Where(pair => (byte)pair != 0x80))
        {
            byte[] bytes = [(byte)(pair >> 8), (byte)pair, .. Enumerable.Repeat((byte)1, 100)];
            bool valid = AsnDecoder.TryReadEncodedValue(
                bytes, AsnEncodingRules.BER, out Asn1Tag tag, out int content, out _, out int end)
                && tag is not { TagClass: TagClass.Universal, TagValue: 0 };
            bool isDer = valid && content == tag.CalculateEncodedSize() + 1;
            if (Header.Read(new Region(new Source(bytes)), budget, 0, out Header header) is null
                ? !valid || header != new Header(tag, 0, content, end, end, isDer)
                : valid)
            {
                differing.Add($"{pair:x4}");
            }
        }

        Assert.That(differing, Is.Empty);
    }

    private static (Node Node, List<Fault> Faults) Decode(string type, string hex)
    {
        var decoder = new Decoder(new Budget(), new Tree());
        var source = new Source(Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal)));
        return (decoder.Decode(new Region(source), Schema.Root(type)), decoder.Faults);
    }
}
