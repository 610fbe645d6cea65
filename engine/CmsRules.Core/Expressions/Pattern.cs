using System.Text;
using System.Text.RegularExpressions;

namespace CmsRules.Core.Expressions;

/// <summary>
/// A regular expression with the meaning that RE2 gives it, translated for .NET. It takes time in proportion to the
/// text.
/// </summary>
/// <remarks>
/// .NET matches UTF-16 units, and RE2 characters. So each character from U+D800 up is replaced by one unit, in the
/// pattern and in the text, in a way that keeps its order among those that the pattern names. The units that stand in
/// are no letters. For RE2's <c>\b</c> only ASCII has letters, so with that all other characters are replaced too.
/// </remarks>
internal sealed class Pattern
{
    private const int FirstSurrogate = 0xD800;
    private const string Flags = "imsU-";

    // Each class as pairs of a first and a last character. The letters are those of \d, \s and \w.
    private static readonly Dictionary<string, string> Classes = new()
    {
        ["d"] = "09",
        ["s"] = "\t\n\f\r  ",
        ["w"] = "09AZ__az",
        ["alnum"] = "09AZaz",
        ["alpha"] = "AZaz",
        ["ascii"] = "\0\x7F",
        ["blank"] = "\t\t  ",
        ["cntrl"] = "\0\x1F\x7F\x7F",
        ["digit"] = "09",
        ["graph"] = "!~",
        ["lower"] = "az",
        ["print"] = " ~",
        ["punct"] = "!/:@[`{~",
        ["space"] = "\t\r  ",
        ["upper"] = "AZ",
        ["word"] = "09AZ__az",
        ["xdigit"] = "09AFaf",
    };

    private readonly Regex _regex;
    private readonly int[] _named;
    private readonly int _firstReplaced;
    private bool _usesCategories;
    private bool _usesBoundaries;
    private bool _ignoresCase;

    public Pattern(string source, Expr at)
    {
        try
        {
            string translated = Translate(source);
            _firstReplaced = _usesBoundaries ? 0x80 : FirstSurrogate;
            var codes = translated.EnumerateRunes().Select(rune => rune.Value);
            _named = [.. codes.Where(code => code >= _firstReplaced).Distinct().Order()];
            _regex = new Regex(OneUnitEach(translated), RegexOptions.NonBacktracking | RegexOptions.CultureInvariant);
        }
        catch (Exception problem)
            when (problem is ArgumentException or NotSupportedException or FormatException or OverflowException)
        {
            string cause = problem switch
            {
                RegexParseException parse => Spelling.Kebab($"{parse.Error}").Replace('-', ' '),
                NotSupportedException => "it is too large, or needs backtracking",
                _ => "it has an unknown class or a broken escape",
            };
            throw new ExpressionMistake(at, $"not a valid pattern: {cause}");
        }
    }

    /// <summary>
    /// The first part of it that only .NET has, or null. Stored rule files may have such parts, so they still load.
    /// </summary>
    public string? NotRe2 { get; private set; }

    public bool IsMatch(string text)
    {
        // A unit that stands in for a character has neither its category nor its other case.
        bool needsCharacters = _usesCategories || (_usesBoundaries && _ignoresCase);
        if (needsCharacters && HasReplaced(text))
        {
            throw new EvaluationException(_usesBoundaries
                ? @"\b together with \p or (?i) can only be matched against ASCII"
                : @"\p cannot be matched against characters from U+D800 up");
        }

        return _regex.IsMatch(OneUnitEach(text));
    }

    private bool HasReplaced(string text) => text.AsSpan().ContainsAnyInRange((char)_firstReplaced, char.MaxValue);

    private string OneUnitEach(string text)
    {
        char Unit(Rune rune) => Array.BinarySearch(_named, rune.Value) switch
        {
            _ when rune.Value < _firstReplaced => (char)rune.Value,
            >= 0 and var named => checked((char)(FirstSurrogate + (2 * named) + 1)),
            var between => checked((char)(FirstSurrogate + (2 * ~between))),
        };
        return HasReplaced(text) ? string.Concat(text.EnumerateRunes().Select(Unit)) : text;
    }

    private string Translate(string source)
    {
        var result = new StringBuilder();
        var multiline = new MultilineFlag();
        bool inClass = false;
        for (ReadOnlySpan<char> rest = source; !rest.IsEmpty;)
        {
            (int length, string? replacement) = Token(rest, inClass, multiline.IsSet);
            ReadOnlySpan<char> token = rest[..length];
            Note(token, rest, inClass);
            if (inClass)
            {
                inClass = token is not "]";
            }
            else
            {
                inClass = token[0] == '[';
                multiline.Follow(token);
            }

            result.Append(replacement ?? token.ToString());
            rest = rest[length..];
        }

        return result.ToString();
    }

    private void Note(ReadOnlySpan<char> token, ReadOnlySpan<char> rest, bool inClass)
    {
        _usesCategories |= token is ['\\', 'p' or 'P', ..];
        _usesBoundaries |= !inClass && token is @"\b" or @"\B";
        _ignoresCase |= token is ['(', '?', ..] && token.Contains('i');
        NotRe2 ??= rest switch
        {
            ['\\', 'Z' or 'G' or 'c' or 'e' or 'u', ..] => rest[..2].ToString(),
            ['\\', 'b', ..] when inClass => @"\b in a class",
            ['\\', 'p' or 'P', '{', 'I', 's', ..] => @"\p{Is…}",
            ['(', '?', not '<', ..] when !inClass && token is "(" && rest[2..].TrimStart(Flags) is [var letter, ..] =>
                $"(?{letter}",
            _ => null,
        };
    }

    /// <summary>The length of the next token, and what stands for it in .NET if that differs.</summary>
    private static (int, string?) Token(ReadOnlySpan<char> rest, bool inClass, bool multiline) => rest switch
    {
        ['[', ':', ..] when inClass && rest.IndexOf(":]") is > 1 and var end =>
            (end + 2, Ranges(rest[2..end].TrimStart('^').ToString(), rest[2] == '^')),

        // .NET would read "-[" as the start of a class to subtract.
        ['[', ..] when inClass => (1, @"\["),
        ['[', '^', ']', ..] when !inClass => (3, @"[^\]"),
        ['[', ']', ..] when !inClass => (2, @"[\]"),
        ['\\', 'd' or 's' or 'w' or 'D' or 'S' or 'W', ..] => (2, PerlClass(rest[1], inClass)),
        ['\\', 'Q', .. var quoted] => quoted.IndexOf(@"\E") is >= 0 and var end
            ? (end + 4, Regex.Escape(quoted[..end].ToString()))
            : (rest.Length, Regex.Escape(quoted.ToString())),
        ['\\', 'x', '{', ..] when rest.IndexOf('}') is > 0 and var end => (end + 1, Character(rest[3..end])),
        ['\\', 'x', >= '8', _, ..] => (4, Character(rest[2..4])),
        ['\\', 'u', not ('d' or 'D'), _, _, _, ..] => (6, Character(rest[2..6])),
        ['\\', 'p' or 'P', not '{', ..] => (3, $@"\{rest[1]}{{{rest[2]}}}"),
        ['\\', _, ..] => (2, null),
        ['(', '?', 'P', '<', ..] when !inClass => (4, "(?<"),
        ['(', '?', ..] when !inClass && rest[2..].TrimStart(Flags) is [':' or ')', .. var after] =>
            (rest.Length - after.Length, WithoutUngreedy(rest[..^after.Length])),
        ['$', ..] when !inClass && !multiline => (1, @"\z"),
        _ => (1, null),
    };

    /// <summary>.NET has no flag U. It only chooses between matches, and so never decides if there is one.</summary>
    private static string WithoutUngreedy(ReadOnlySpan<char> flagGroup)
    {
        string flags = flagGroup[2..^1].ToString().Replace("U", "", StringComparison.Ordinal).TrimEnd('-');
        return flags.Length == 0 && flagGroup is [_, _, _, .., ')'] ? "" : $"(?{flags}{flagGroup[^1]}";
    }

    private static string Character(ReadOnlySpan<char> hex)
    {
        int code = Convert.ToInt32(hex.ToString(), 16);
        return code < 0x80 ? $@"\u{code:x4}" : char.ConvertFromUtf32(code);
    }

    private static string PerlClass(char letter, bool inClass)
    {
        string ranges = Ranges($"{char.ToLowerInvariant(letter)}", negated: char.IsUpper(letter));
        return inClass ? ranges : $"[{ranges}]";
    }

    /// <summary>
    /// The inside of a character class that has the ASCII class of this name, or all other characters.
    /// </summary>
    private static string Ranges(string name, bool negated)
    {
        string ends = Classes.GetValueOrDefault(name) ?? throw new FormatException();
        int[] edges = [.. ends.Select((letter, at) => letter + (at % 2))];
        var ranges = (negated ? [0, .. edges, char.MaxValue + 1] : edges).Chunk(2).Where(range => range[0] < range[1]);
        return string.Concat(ranges.Select(range => $@"\u{range[0]:x4}-\u{range[1] - 1:x4}"));
    }

    /// <summary>The flag m, which lets $ match at the end of each line. It ends with its group.</summary>
    private sealed class MultilineFlag
    {
        private readonly Stack<bool> _outside = [];

        public bool IsSet { get; private set; }

        public void Follow(ReadOnlySpan<char> token)
        {
            if (token is ")" && _outside.TryPop(out bool before))
            {
                IsSet = before;
            }

            // "(?m)" sets the flag in the group that it stands in, and opens none.
            if (token[0] == '(' && token[^1] != ')')
            {
                _outside.Push(IsSet);
            }

            if (token[0] == '(' && token.Contains('m'))
            {
                IsSet = !token[..token.LastIndexOf('m')].Contains('-');
            }
        }
    }
}
