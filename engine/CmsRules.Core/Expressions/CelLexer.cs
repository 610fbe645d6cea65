using System.Globalization;
using System.Numerics;
using System.Text;

namespace CmsRules.Core.Expressions;

internal enum CelTokenKind
{
    End,
    Name,
    Literal,
    Symbol,
}

internal readonly record struct CelToken(CelTokenKind Kind, int Start, int End, string Text, object? Value = null);

/// <summary>Splits CEL into tokens, one at a time, so that an expression may end in the middle of a message.</summary>
internal sealed class CelLexer(Scalar source, int start)
{
    private const string EscapeLetters = "abfnrtv\\?\"'`", EscapedCharacters = "\a\b\f\n\r\t\v\\?\"'`";

    private static readonly string[] Symbols =
    [
        "&&", "||", "==", "!=", "<=", ">=", "<", ">", "!", "+", "-", "*", "/", "%", "?", ":", ".?", ".", ",", "(", ")",
        "[?", "[", "]", "{", "}",
    ];

    private readonly string _text = source.Text;
    private int _at = start;

    private ReadOnlySpan<char> Rest => _text.AsSpan(_at);

    public CelToken Next()
    {
        _at = _text.Length - Rest.TrimStart().Length;
        int first = _at;
        return Rest switch
        {
            [] => new CelToken(CelTokenKind.End, first, first, "the end"),
            ['\'' or '"', ..] => Quoted(first, ""),
            ['`', ..] => EscapedName(first),
            [>= '0' and <= '9', ..] => Number(first),
            [var letter, ..] when char.IsAsciiLetter(letter) || letter == '_' => Word(first),
            _ => Symbol(first),
        };
    }

    private CelToken Word(int first)
    {
        string word = TakeWord();
        return word switch
        {
            "true" or "false" => new CelToken(CelTokenKind.Literal, first, _at, word, word == "true"),
            "in" => new CelToken(CelTokenKind.Symbol, first, _at, word),
            _ when Rest is ['\'' or '"', ..] && word.ToLowerInvariant() is ("r" or "b" or "br") and var prefix =>
                Quoted(first, prefix),
            _ => new CelToken(CelTokenKind.Name, first, _at, word),
        };
    }

    private CelToken Number(int first)
    {
        string word = TakeWord();
        if (Rest is ['.', >= '0' and <= '9', ..])
        {
            throw Mistake(first, "there are no fractions; put an object identifier in quotes");
        }

        bool isHex = word.StartsWith("0x", StringComparison.Ordinal) && word.Length > 2;
        BigInteger? number = isHex && BigInteger.TryParse($"0{word[2..]}", NumberStyles.HexNumber, null, out var hex)
            ? hex
            : Bounds.TryInteger(word);
        string advice = word[^1] is 'u' or 'U' ? "; there are no unsigned numbers, as integers have no bound" : "";
        object value = number ?? throw Mistake(first, $"'{Printable.Shorten(word)}' is not a number{advice}");
        return new CelToken(CelTokenKind.Literal, first, _at, word, value);
    }

    private CelToken EscapedName(int first)
    {
        _at = _text.IndexOf('`', first + 1) + 1;
        return _at > 0
            ? new CelToken(CelTokenKind.Name, first, _at, _text[(first + 1)..(_at - 1)])
            : throw Mistake(first, "this ` is not closed");
    }

    /// <summary>A string or bytes, in one quote or three. The prefix has r for raw, and b for bytes.</summary>
    private CelToken Quoted(int first, string prefix)
    {
        bool isBytes = prefix.Contains('b');
        string quote = new(Rest[0], Rest.StartsWith(new string(Rest[0], 3)) ? 3 : 1);
        _at += quote.Length;

        // For bytes, each character that is collected stands for one byte.
        var value = new StringBuilder();
        while (!Rest.StartsWith(quote))
        {
            if (Rest.IsEmpty)
            {
                throw Mistake(first, "this quote is not closed");
            }

            if (Rest[0] == '\\' && !prefix.Contains('r'))
            {
                value.Append(Escape(isBytes));
                continue;
            }

            string letter = Rest[..(char.IsSurrogatePair(_text, _at) ? 2 : 1)].ToString();
            value.Append(isBytes ? Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(letter)) : letter);
            _at += letter.Length;
        }

        _at += quote.Length;
        object literal = isBytes ? new ReadOnlyMemory<byte>(Encoding.Latin1.GetBytes($"{value}")) : (object)$"{value}";
        return new CelToken(CelTokenKind.Literal, first, _at, _text[first.._at], literal);
    }

    private string Escape(bool inBytes)
    {
        ReadOnlySpan<char> escape = Rest[1..];
        (int length, int? code) = escape switch
        {
            [>= '0' and <= '3', >= '0' and <= '7', >= '0' and <= '7', ..] => (3, Convert.ToInt32($"{escape[..3]}", 8)),
            ['x' or 'X', _, _, ..] => (3, HexDigits(escape[1..3])),
            ['u', _, _, _, _, ..] when !inBytes => (5, HexDigits(escape[1..5])),
            ['U', ..] when !inBytes && escape.Length > 8 => (9, HexDigits(escape[1..9])),
            [var letter, ..] when EscapeLetters.IndexOf(letter) is >= 0 and var at => (1, EscapedCharacters[at]),
            _ => (0, null),
        };
        if (code is not (>= 0 and <= 0x10FFFF))
        {
            throw Mistake(_at, "unknown escape; write a pattern as r'...', or double the backslash");
        }

        _at += 1 + length;
        return code <= char.MaxValue ? $"{(char)code}" : char.ConvertFromUtf32(code.Value);
    }

    private static int? HexDigits(ReadOnlySpan<char> digits) =>
        int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out int code) ? code : null;

    private CelToken Symbol(int first)
    {
        foreach (string symbol in Symbols)
        {
            if (Rest.StartsWith(symbol))
            {
                _at += symbol.Length;
                return new CelToken(CelTokenKind.Symbol, first, _at, symbol);
            }
        }

        char stray = _text[first];
        throw Mistake(first, stray switch
        {
            '=' or '&' or '|' => $"unexpected '{stray}', did you mean '{stray}{stray}'?",
            '‘' or '’' or '“' or '”' => $"unexpected '{stray}'; use straight quotes",
            _ => $"unexpected '{stray}'",
        });
    }

    private string TakeWord()
    {
        int first = _at;
        while (_at < _text.Length && (char.IsAsciiLetterOrDigit(_text[_at]) || _text[_at] == '_'))
        {
            _at++;
        }

        return _text[first.._at];
    }

    private ExpressionMistake Mistake(int at, string message) => new(source.MarkOf(at), message);
}
