using System.Globalization;
using System.Numerics;
using System.Text;
using CmsRules.Text;

namespace CmsRules.Expressions;

internal enum TokenKind
{
    End,
    Name,
    Literal,
    Symbol,
}

internal readonly record struct Token(TokenKind Kind, int Start, int End, string Text, object? Value = null);

/// <summary>Splits CEL into tokens, one at a time, so that an expression may end in the middle of a message.</summary>
internal sealed class Lexer(Scalar source, int start)
{
    private static readonly string[] Symbols =
        [
            "&&", "||", "==", "!=", "<=", ">=", "<", ">", "!", "+", "-", "*", "/", "%", "?", ":", ".", ",", "(", ")",
            "[", "]", "}",
        ];

    private readonly string _text = source.Text;
    private int _at = start;

    public Token Next()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        int first = _at;
        return _text.AsSpan(_at) switch
        {
            [] => new Token(TokenKind.End, first, first, "the end"),
            ['r', '\'' or '"', ..] => Quoted(first, raw: true),
            ['\'' or '"', ..] => Quoted(first, raw: false),
            ['`', ..] => EscapedName(first),
            [>= '0' and <= '9', ..] => Number(first),
            [var letter, ..] when char.IsAsciiLetter(letter) || letter == '_' => Word(first),
            _ => Symbol(first),
        };
    }

    private Token Word(int first)
    {
        string word = TakeWord();
        return word switch
        {
            "true" or "false" => new Token(TokenKind.Literal, first, _at, word, word == "true"),
            "in" => new Token(TokenKind.Symbol, first, _at, word),
            _ => new Token(TokenKind.Name, first, _at, word),
        };
    }

    private Token Number(int first)
    {
        string word = TakeWord();
        if (_text.AsSpan(_at) is ['.', >= '0' and <= '9', ..])
        {
            throw Mistake(first, "there are no fractions; put an object identifier in quotes");
        }

        BigInteger? number = word is ['0', 'x', _, ..] && BigInteger.TryParse(
            $"0{word[2..]}", NumberStyles.AllowHexSpecifier, null, out var hex)
            ? hex
            : Bounds.TryInteger(word);
        return new Token(
            TokenKind.Literal, first, _at, word,
            number ?? throw Mistake(first, $"'{Printable.Shorten(word)}' is not a number"));
    }

    private Token EscapedName(int first)
    {
        _at = _text.IndexOf('`', first + 1) + 1;
        return _at > 0
            ? new Token(TokenKind.Name, first, _at, _text[(first + 1)..(_at - 1)])
            : throw Mistake(first, "this ` is not closed");
    }

    private Token Quoted(int first, bool raw)
    {
        _at += raw ? 1 : 0;
        char quote = _text[_at++];
        var value = new StringBuilder();
        while (_at < _text.Length && _text[_at] != quote)
        {
            char letter = _text[_at++];
            value.Append(letter == '\\' && !raw ? Escape() : letter);
        }

        return _at++ < _text.Length
            ? new Token(TokenKind.Literal, first, _at, _text[first.._at], value.ToString())
            : throw Mistake(first, "this quote is not closed");
    }

    private char Escape()
    {
        ReadOnlySpan<char> rest = _text.AsSpan(_at++);
        if (rest is ['u', _, _, _, _, ..] && ushort.TryParse(
            rest[1..5], NumberStyles.AllowHexSpecifier, null, out ushort code))
        {
            _at += 4;
            return (char)code;
        }

        return rest switch
        {
            ['n', ..] => '\n',
            ['r', ..] => '\r',
            ['t', ..] => '\t',
            ['\\' or '\'' or '"', ..] => rest[0],
            _ => throw Mistake(_at - 2, "unknown escape; write a pattern as r'...', or double the backslash"),
        };
    }

    private Token Symbol(int first)
    {
        foreach (string symbol in Symbols)
        {
            if (_text.AsSpan(first).StartsWith(symbol, StringComparison.Ordinal))
            {
                return new Token(TokenKind.Symbol, first, _at += symbol.Length, symbol);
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
