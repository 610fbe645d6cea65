using System.Text;
using CmsRules.Authoring.Workbench;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Rules;

/// <summary>No character that a reader does not see, and no way of joining files, hides an entry of a list.</summary>
internal sealed class ListTests : IDisposable
{
    private const string FromFile = "{ file: list.txt }";

    private static readonly string[] Unseen =
    [
        "\uFEFF", "\u200B", "\u200C", "\u200D", "\u200E", "\u202C", "\u2060", "\u2066", "\u00AD", "\u034F", "\u180E",
        "\u3164", "\uFE0F", "\U000E0001", "\U000E0100", "\u001A", "\u007F", "\u0001",
    ];

    private static readonly string[] Blanks = [" ", "\t", "\u00A0", "\u2007", "\u202F", "\u3000", "\u2800"];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void An_entry_counts_as_it_is_seen([Range(0, 19)] int seed)
    {
        var random = new Random(seed);
        string Any(string[] choices) => choices[random.Next(choices.Length)];
        string Edge() => Any(["", Any(Unseen), Any(Blanks) + Any(Unseen), Any(Unseen) + Any(Blanks)]);
        _scratch.Write("list.txt", $"first\n{Edge()}ke{Any(["", .. Unseen])}y{Any(Blanks)}one{Edge()}\n{Edge()}\n");
        Assert.That(Holds(FromFile, "'key one' in list && 'first' in list && !('' in list)"));
    }

    [Test]
    public void Files_may_be_joined(
        [Values("utf-8", "utf-16", "utf-16BE")] string first,
        [Values("utf-8", "utf-16", "utf-16BE")] string second,
        [Values("", "\r\n", "\n\u001A")] string end)
    {
        byte[] one = Encoding.GetEncoding(first).GetBytes($"\uFEFFa\nbc{end}");
        _scratch.Write("list.txt", [.. one, .. Encoding.GetEncoding(second).GetBytes($"\uFEFFd\n上海{end}")]);
        Assert.That(Holds(FromFile, "['a', 'bc', 'd', '上海'].all(entry, entry in list)"));
    }

    [TestCase("bcd\n", "['a', 'bcd']")]
    [TestCase("bcd\r\né\r\n\u001A", "['a', 'bcd', 'é']")]
    [TestCase("\u001A", "['a']")]
    public void Plain_lines_may_follow_UTF_16(string added, string entries)
    {
        _scratch.Write("list.txt", [.. Encoding.Unicode.GetBytes("\uFEFFa\r\n"), .. Encoding.UTF8.GetBytes(added)]);
        Assert.That(Holds(FromFile, $"list == {entries}"));
    }

    [TestCase("[\"a\u200B\", b\u00A0c]", "'a' in list && 'b c' in list", 2)]
    [TestCase("[\"a\u200Cb\", c]", @"'a\u200Cb' in list && list.indexOf('c') == 1", 1)]
    [TestCase(@"[""a\u200B"", ' b']", "!('a' in list) && !('b' in list)", 0)]
    [TestCase("[signed\u00AD-data]", "package.layers[0].type in list", 1)]
    [TestCase("[\"1\u200B\"]", "size(package.keys) in list", 1)]
    [TestCase("[a]", "!('a\u200B' in list)", 1)]
    [TestCase("[a]", @"!('a\u200B' in list)", 0)]
    public void A_list_in_the_rule_file_is_read_alike(string list, string test, int warnings)
    {
        Assert.That(Holds(list, test));
        Assert.That(Warnings(list, test).Count(line => line.Contains("the invisible character")), Is.EqualTo(warnings));
    }

    [TestCase("31", "31", "32")]
    [TestCase("0x1f", "31", "32")]
    [TestCase("-0x1F", "-31", "31")]
    [TestCase("0a:0b", "hex('0a0b')", "hex('0a')")]
    [TestCase("hex('0a0b')", "hex('0a0b')", "hex('0a')")]
    [TestCase("b'ab'", "b'ab'", "hex('ab')")]
    [TestCase("bytes('ab')", "b'ab'", "hex('ab')")]
    [TestCase("true", "true", "false")]
    [TestCase("2027-01-01", "timestamp('2027-01-01')", "timestamp('2027-01-02')")]
    [TestCase("timestamp('2027-01-01')", "timestamp('2027-01-01')", "timestamp('2027-01-02')")]
    [TestCase("90d", "duration('2160h')", "duration('1h')")]
    [TestCase("duration('90d')", "duration('2160h')", "duration('1h')")]
    [TestCase("0x1f", "'0x1f'", "'31'")]
    public void An_entry_is_spelt_as_its_literal_is(string entry, string value, string other)
    {
        _scratch.Write("list.txt", $"{entry}\n");
        string test = $"[{value}].all(x, x in list) && [{other}].all(x, !(x in list))";
        Assert.That(Holds(FromFile, test));
        Assert.That(Holds($"[\"{entry}\"]", test));
    }

    [TestCase("[2, tek]", true)]
    [TestCase("[kek, 0x6]", true)]
    [TestCase("[0x2, kek]", false)]
    public void Names_and_numbers_may_be_mixed(string list, bool isListed) => Assert.That(
        Holds(list, "package.keys.all(k, 'key-use' in k.own && k.own['key-use'] in list)", "key-use: tek"),
        Is.EqualTo(isListed));

    [Test]
    public void A_named_list_can_be_summed() => Assert.That(Holds("[1, 0x10]", "list.sum() == 17"));

    [TestCase("1-5")]
    [TestCase("1 2")]
    [TestCase("0xg")]
    [TestCase("true")]
    [TestCase("size(list)")]
    public void An_entry_is_not_computed(string entry) =>
        Assert.That(() => Load($"[{entry}]", "size(package.keys) in list"), Throws.TypeOf<LoadException>());

    [Test]
    public void Lint_names_the_line_and_the_character()
    {
        _scratch.Write("list.txt", "\uFEFF0\r\n\uFEFF2\r\n1\u200B\r\n\u001A");
        const string Test = "size(package.keys) in list";
        Assert.That(Holds(FromFile, Test));
        Assert.That(Warnings(FromFile, Test).Single(), Does.Contain("list.txt:3").And.Contain("U+200B"));
    }

    private bool Holds(string list, string test, string attributes = "") =>
        !new Validator(Load(list, test), Device).Validate(Build(Signed(Keys(attributes)))).Rules().Contains("a");

    private List<string> Warnings(string list, string test) =>
        Lint.Warnings(Load(list, test).Book).ConvertAll(Lint.Line);

    // The test is joined with a fact, as a constant condition does not load.
    private RuleSet Load(string list, string test) => RuleSet.Rfc7906.With(_scratch.Write("policy.yaml", $$"""
        version: 1
        pack: t
        lists: { list: {{list}} }
        rules:
          - id: a
            cite: C
            each: package
            assert: >-
              [{{test}}].exists(holds, holds == package.complete)
            error: other
            message: M.
        """));
}
