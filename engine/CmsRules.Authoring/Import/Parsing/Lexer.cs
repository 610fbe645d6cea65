namespace CmsRules.Authoring.Import.Parsing;

/// <summary>
/// Splits text into tokens (X.680 §12). Prose may stand around the modules, so it refuses nothing: whatever is no
/// other token is a symbol.
/// </summary>
internal sealed class Lexer(string file, string text)
{
    private static readonly string[] LongSymbols = ["::=", "...", ".."];

    private int _at;
    private int _line = 1;
    private int _lineStart;
    private Token? _previous;

    // Prose has stray quotes and slashes, so only a module has strings and comments of several lines.
    private bool _inModule;
    private bool _hasUnclosedComment;

    private ReadOnlySpan<char> Rest => text.AsSpan(_at);

    public Token[] Read()
    {
        List<Token> tokens = [];
        bool comment = false, brace = false;
        while (_at < text.Length)
        {
            if (SpaceLength() is > 0 and var length)
            {
                comment |= Rest[0] == '-';
                brace |= Rest[..length].TrimEnd() is [.., '}'];
                Advance(length);
                continue;
            }

            if (tokens.Count == ImportLimits.Tokens)
            {
                throw new LoadException($"has more than {ImportLimits.Tokens} words and symbols", file);
            }

            Token token = ReadToken() with { FollowsComment = comment, FollowsCommentedBrace = brace };
            (comment, brace) = (false, false);
            if (token.Syntax == "END")
            {
                _inModule = false;
            }
            else if (token.Syntax == "BEGIN" && _previous?.Syntax == "::=")
            {
                _inModule = true;
            }

            tokens.Add(token);
            _previous = token;
        }

        return [.. tokens];
    }

    /// <summary>The length of the white space or comment that comes next.</summary>
    private int SpaceLength() => Rest switch
    {
        ['-', '-', ..] => LineCommentLength(),
        ['/', '*', ..] when _inModule && !_hasUnclosedComment => BlockCommentLength(),
        _ => char.IsWhiteSpace(Rest[0]) ? 1 : 0,
    };

    /// <summary>It ends with its line or at the next <c>--</c>. A row of hyphens counts as one pair.</summary>
    private int LineCommentLength()
    {
        int at = AfterHyphens(0);
        while (Rest[at..] is not ([] or ['\n', ..] or ['-', '-', ..]))
        {
            at++;
        }

        return AfterHyphens(at);
    }

    private int AfterHyphens(int start) => Rest.Length - Rest[start..].TrimStart('-').Length;

    /// <summary>These comments nest. Once one is found unclosed, no more are sought, to keep the time linear.</summary>
    private int BlockCommentLength()
    {
        for (int at = 0, depth = 0; at < Rest.Length; at++)
        {
            if (Rest[at..] is ['/', '*', ..] or ['*', '/', ..])
            {
                depth += Rest[at] == '/' ? 1 : -1;
                at++;
                if (depth == 0)
                {
                    return at + 1;
                }
            }
        }

        _hasUnclosedComment = true;
        return 0;
    }

    private Token ReadToken()
    {
        (TokenKind kind, int length) = Measure();
        string value = kind == TokenKind.Text ? Unquote(Rest[1..(length - 1)].ToString()) : Rest[..length].ToString();
        if (kind is TokenKind.Word or TokenKind.Number && length > ImportLimits.WordLength)
        {
            kind = TokenKind.Symbol;
        }

        var token = new Token(kind, value, file, _line, _at - _lineStart + 1) { StartsLine = _previous?.Line != _line };
        Advance(length);
        return token;
    }

    private (TokenKind Kind, int Length) Measure()
    {
        if (Rest is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..])
        {
            int digits = Rest[1..].IndexOfAnyExceptInRange('0', '9');
            return (TokenKind.Number, digits < 0 ? Rest.Length : digits + 1);
        }

        if (char.IsAsciiLetter(Rest[0]) || (Rest is ['&', var letter, ..] && char.IsAsciiLetter(letter)))
        {
            return (Rest[0] == '&' ? TokenKind.ClassField : TokenKind.Word, WordLength());
        }

        if (Rest[0] == '"' && StringLength() is > 0 and var length)
        {
            return (TokenKind.Text, length);
        }

        if (_inModule && Rest[0] == '\'')
        {
            // A hexadecimal or binary string, such as '0A'H: its digits, two quotes and a letter.
            int count = Rest[1..].IndexOf('\'');
            if (count >= 0 && Rest[(count + 2)..] is ['H' or 'B', ..])
            {
                return (TokenKind.Digits, count + 3);
            }
        }

        return (TokenKind.Symbol, Array.Find(LongSymbols, symbol => Rest.StartsWith(symbol))?.Length ?? 1);
    }

    private int WordLength()
    {
        int length = 1;
        while (IsWordPart(length) || (Rest[length..] is ['-', ..] && IsWordPart(length + 1)))
        {
            length++;
        }

        return length;
    }

    private bool IsWordPart(int at) => at < Rest.Length && (char.IsAsciiLetterOrDigit(Rest[at]) || Rest[at] == '_');

    /// <summary>
    /// Only after a keyword or <c>::=</c> may a string go on in the next line, so that a stray quote costs little.
    /// </summary>
    private int StringLength()
    {
        bool mayContinue = _inModule && _previous is { IsCapitals: true } or { Syntax: "::=" };
        for (int at = 1; at < Rest.Length && (mayContinue || Rest[at] != '\n'); at++)
        {
            if (Rest[at..] is ['"', '"', ..])
            {
                at++;
            }
            else if (Rest[at] == '"')
            {
                return at + 1;
            }
        }

        return 0;
    }

    /// <summary>X.680 §12.14: a line break, and the spaces around it, are no part of a string.</summary>
    private static string Unquote(string quoted)
    {
        string joined = quoted.Contains('\n')
            ? string.Concat(quoted.Split('\n', StringSplitOptions.TrimEntries))
            : quoted;
        return joined.Replace("\"\"", "\"", StringComparison.Ordinal);
    }

    private void Advance(int length)
    {
        ReadOnlySpan<char> passed = Rest[..length];
        if (passed.LastIndexOf('\n') is >= 0 and var last)
        {
            _line += passed.Count('\n');
            _lineStart = _at + last + 1;
        }

        _at += length;
    }
}
