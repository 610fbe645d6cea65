using System.Text;
using System.Text.Unicode;

namespace CmsRules.Core.Expressions;

/// <summary>CEL's functions of text, and its conversions. Positions count characters, not UTF-16 units.</summary>
internal static class TextFunctions
{
    private const StringComparison Exactly = StringComparison.Ordinal;

    private static readonly DataType Text = DataType.String, Int = DataType.Int, Bool = DataType.Bool;
    private static readonly DataType Bytes = DataType.Bytes, Texts = DataType.ListOf(DataType.String);

    public static Function[] All { get; } =
    [
        new("startsWith", [Text, Text], Bool, call => Values.Box(call.Text(0).StartsWith(call.Text(1), Exactly))),
        new("endsWith", [Text, Text], Bool, call => Values.Box(call.Text(0).EndsWith(call.Text(1), Exactly))),
        new("contains", [Text, Text], Bool, call => Values.Box(call.Text(0).Contains(call.Text(1), Exactly))),
        new("indexOf", [Text, Text], Int, call => IndexOf(Charged(call), call.Text(1), 0)),
        new("indexOf", [Text, Text, Int], Int, call => IndexOf(Charged(call), call.Text(1), call.Int(2))),
        new("substring", [Text, Int], Text, call => Substring(Charged(call), call.Int(1), null)),
        new("substring", [Text, Int, Int], Text, call => Substring(Charged(call), call.Int(1), call.Int(2))),
        new("split", [Text, Text], Texts, call => Split(Charged(call), call.Text(1), -1)),
        new("split", [Text, Text, Int], Texts, call => Split(Charged(call), call.Text(1), call.Int(2))),
        new("join", [Texts], Text, call => Join(call.Frame, Values.Whole(call.Items[0]), "")),
        new("join", [Texts, Text], Text, call => Join(call.Frame, Values.Whole(call.Items[0]), call.Text(1))),
        new("replace", [Text, Text, Text], Text, call => Replace(call, -1)),
        new("replace", [Text, Text, Text, Int], Text, call => Replace(call, call.Int(3))),
        new("trim", [Text], Text, call => Charged(call).Trim()),
        new("lowerAscii", [Text], Text, call => MapAscii(Charged(call), char.ToLowerInvariant)),
        new("upperAscii", [Text], Text, call => MapAscii(Charged(call), char.ToUpperInvariant)),
        new("string", [Text], Text, call => call.Text(0)),
        new("string", [DataType.Oid], Text, call => Oids.Show(call.Text(0))),
        new("string", [Bytes], Text, call => FromUtf8(call.Bytes(0))),
        new("bytes", [Text], Bytes, call => new ReadOnlyMemory<byte>(Encoding.UTF8.GetBytes(Charged(call)))),
        new("bytes", [Bytes], Bytes, call => Values.Bytes(call.Items[0])),
        new("hex", [Text], Bytes, call => FromHex(call.Text(0))),
        new("int", [Int], Int, call => call.Items[0]),
        new("int", [Text], Int, call => Bounds.TryInteger(call.Text(0)) ?? throw Expects("int", "a whole number")),
        new("bool", [Bool], Bool, call => call.Items[0]),
        new("bool", [Text], Bool, call => ToBool(call.Text(0))),
    ];

    public static EvaluationException Expects(string function, string what) => new($"{function}() expects {what}");

    /// <summary>The first argument, after paying for work that grows with its length.</summary>
    private static string Charged(Arguments call)
    {
        call.Frame.Step(call.Text(0).Length);
        return call.Text(0);
    }

    private static object IndexOf(string text, string part, int from)
    {
        int at = text.IndexOf(part, Offset(text, from), Exactly);
        return Values.Box(at < 0 ? -1 : PrimitiveContent.Characters(text[..at]));
    }

    private static string Substring(string text, int start, int? end) => start > end
        ? throw Expects("substring", "a start that is not after its end")
        : text[Offset(text, start)..(end is null ? text.Length : Offset(text, end.Value))];

    /// <summary>Where a character begins among the UTF-16 units.</summary>
    private static int Offset(string text, int character) =>
        character >= 0 && character <= PrimitiveContent.Characters(text)
            ? text.EnumerateRunes().Take(character).Sum(rune => rune.Utf16SequenceLength)
            : throw new EvaluationException($"the position {character} is outside the text");

    /// <summary>At most so many parts, of which the last is the rest; all of them if the number is negative.</summary>
    private static object[] Split(string text, string separator, int parts)
    {
        parts = parts < 0 ? int.MaxValue : parts;
        if (separator.Length > 0 || parts == 0)
        {
            return [.. text.Split(separator, parts)];
        }

        string[] letters = [.. text.EnumerateRunes().Select(rune => rune.ToString())];
        return letters.Length <= parts
            ? [.. letters]
            : [.. letters[..(parts - 1)], string.Concat(letters[(parts - 1)..])];
    }

    private static string Join(Frame frame, IReadOnlyList<object> parts, string separator)
    {
        frame.Step(parts.Sum(part => (long)Values.Text(part).Length + separator.Length));
        return string.Join(separator, parts);
    }

    private static string Replace(Arguments call, int times)
    {
        string old = call.Text(1).Length > 0 ? call.Text(1) : throw Expects("replace", "some text to look for");
        int parts = times is < 0 or int.MaxValue ? -1 : times + 1;
        return Join(call.Frame, Split(Charged(call), old, parts), call.Text(2));
    }

    private static string MapAscii(string text, Func<char, char> change) =>
        string.Concat(text.Select(letter => char.IsAscii(letter) ? change(letter) : letter));

    private static string FromUtf8(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : throw Expects("string", "UTF-8");

    private static ReadOnlyMemory<byte> FromHex(string text) =>
        Hex.TryParse(text) ?? throw Expects("hex", "hex digits");

    private static object ToBool(string text) => text switch
    {
        "1" or "t" or "T" or "true" or "True" or "TRUE" => Values.True,
        "0" or "f" or "F" or "false" or "False" or "FALSE" => Values.False,
        _ => throw Expects("bool", "true or false"),
    };
}
