using System.Globalization;
using System.Text.RegularExpressions;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>
/// Makes texts that a pattern matches: one for each alternative, and for each end of a repetition. They are guesses,
/// as only the rule says what it does with them.
/// </summary>
internal sealed partial class PatternSamples
{
    private const int MaxSamples = 12;
    private const int MaxLength = 300;
    private const int MaxDepth = 30;

    // For a class of characters, the first of these that it has. PrintableString has all up to the apostrophe.
    private const string Alphabet =
        "A1a0BCDEFGHIJKLMNOPQRSTUVWXYZ23456789bcdefghijklmnopqrstuvwxyz-. ()+,/:=?'_@!#$%&*;<>[]^`{|}~\"\\";

    private readonly string _pattern;
    private int _at;
    private int _depth;

    private PatternSamples(string pattern) => _pattern = pattern;

    public static List<string> Of(string pattern) => new PatternSamples(pattern).Alternatives();

    // A class in brackets, a named class or a code, another escape, or one character.
    [GeneratedRegex(
        @"\G(?:\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]|\\[pPx]\{\w*\}|\\[pP].|\\x..|\\.|.)", RegexOptions.Singleline)]
    private static partial Regex Atom { get; }

    [GeneratedRegex(@"\G\((?:\?(?:P?<\w+>|[a-zA-Z-]*:?))?")]
    private static partial Regex GroupStart { get; }

    [GeneratedRegex(@"\G(?:[*+?]|\{(?<least>[0-9]{1,4})(?:,(?<most>[0-9]{0,4}))?\})\??")]
    private static partial Regex Repetition { get; }

    private List<string> Alternatives()
    {
        List<List<string>> branches = [Sequence()];
        while (_at < _pattern.Length && _pattern[_at] == '|')
        {
            _at++;
            branches.Add(Sequence());
        }

        // Each alternative gets one sample before any gets a second.
        return Fewer(branches.Select(branch => branch[0]).Concat(branches.SelectMany(branch => branch)));
    }

    /// <summary>The first sample of every part, and then each other sample of one part at a time.</summary>
    private List<string> Sequence()
    {
        List<string> samples = [""];
        while (_at < _pattern.Length && _pattern[_at] is not ('|' or ')'))
        {
            List<string> part = Repeated(Part());
            string first = samples[0];
            samples = Fewer(samples.Select(each => each + part[0]).Concat(part.Select(each => first + each)));
        }

        return samples;
    }

    private List<string> Part()
    {
        if (_depth < MaxDepth && Read(GroupStart) is not null)
        {
            _depth++;
            List<string> inside = Alternatives();
            _depth--;
            _at = Math.Min(_at + 1, _pattern.Length);
            return inside;
        }

        string atom = Read(Atom)!.Value;
        return atom switch
        {
            "^" or "$" or @"\A" or @"\z" or @"\b" or @"\B" => [""],
            [not '.'] => [atom],
            _ => [FirstCharacterIn(atom)],
        };
    }

    private List<string> Repeated(List<string> once)
    {
        if (Read(Repetition) is not { } repetition)
        {
            return once;
        }

        int? Number(string name) =>
            int.TryParse(repetition.Groups[name].Value, CultureInfo.InvariantCulture, out int number) ? number : null;
        int[] counts = repetition.Value[0] switch
        {
            '?' or '*' => [1, 0],
            '+' => [1, 2],
            _ => [Number("least")!.Value, Number("most") ?? Number("least")!.Value],
        };
        return Fewer(counts.SelectMany(count => once.Select(each => string.Concat(Enumerable.Repeat(each, count)))));
    }

    private static string FirstCharacterIn(string atom)
    {
        try
        {
            var pattern = new Pattern(atom, new Name(Extent.Of(new Scalar(atom)), atom));
            return Alphabet.Select(letter => $"{letter}").FirstOrDefault(pattern.IsMatch, "");
        }
        catch (ExpressionMistake)
        {
            // It was a piece of something larger, such as the start of a quotation.
            return "";
        }
    }

    private static List<string> Fewer(IEnumerable<string> samples) =>
        [.. samples.Select(text => text[..Math.Min(text.Length, MaxLength)]).Distinct().Take(MaxSamples)];

    private Match? Read(Regex syntax)
    {
        Match match = syntax.Match(_pattern, _at);
        _at += match.Length;
        return match.Success ? match : null;
    }
}
