namespace CmsRules.Authoring.Import.Parsing;

/// <summary>The text is not what the grammar allows here. Only the definition that it stands in is lost.</summary>
internal sealed class SyntaxException(Token at, string message) : Exception(message)
{
    public Token At { get; } = at;
}

/// <summary>A position in a run of tokens, which may not be empty.</summary>
internal sealed class TokenReader(Token[] tokens)
{
    private readonly Token _end = tokens[^1] with { Kind = TokenKind.End, Text = "" };

    public int Position { get; set; }

    public Token Current => Peek(0);

    public bool AtEnd => Position >= tokens.Length;

    public Token Peek(int ahead) => Position + ahead < tokens.Length ? tokens[Position + ahead] : _end;

    public Token Next()
    {
        Token token = Current;
        Position++;
        return token;
    }

    /// <summary>Whether these words or symbols come next.</summary>
    public bool Is(params ReadOnlySpan<string> words)
    {
        for (int at = 0; at < words.Length; at++)
        {
            if (Peek(at).Syntax != words[at])
            {
                return false;
            }
        }

        return true;
    }

    public bool Take(params ReadOnlySpan<string> words)
    {
        bool found = Is(words);
        if (found)
        {
            Position += words.Length;
        }

        return found;
    }

    public void Expect(string word)
    {
        if (!Take(word))
        {
            throw Unexpected($"'{word}'");
        }
    }

    public Token Word(string expected) => Current.Kind == TokenKind.Word ? Next() : throw Unexpected(expected);

    /// <summary>Reads the opening bracket that comes next, and all up to its partner.</summary>
    public Token[] Bracketed()
    {
        int start = Position;
        var open = new Stack<Token>();
        do
        {
            // "::=" cannot stand inside brackets. Stopping at it keeps an unclosed one from swallowing the module.
            if (AtEnd || Is("::="))
            {
                throw new SyntaxException(open.Peek(), $"this {open.Peek()} is not closed");
            }

            Token token = Next();
            if (token.Opens)
            {
                open.Push(token);
            }
            else if (token.Closes && open.Pop().Text + token.Text is not ("{}" or "()" or "[]"))
            {
                throw new SyntaxException(token, $"this {token} closes another kind of bracket");
            }

            if (open.Count > ImportLimits.Depth)
            {
                throw new SyntaxException(token, $"brackets are nested more than {ImportLimits.Depth} deep");
            }
        }
        while (open.Count > 0);
        return Since(start);
    }

    /// <summary>Reads a value of any type.</summary>
    public Token[] Value()
    {
        int start = Position;
        do
        {
            if (Current.Kind is TokenKind.Symbol or TokenKind.End && !Is("{"))
            {
                throw Unexpected("a value");
            }

            if (Is("{"))
            {
                // Braces may start a value or follow a colon, but may not follow a dot.
                if (Position == start || tokens[Position - 1].Syntax == ":")
                {
                    Bracketed();
                }
            }
            else if (Next().Kind == TokenKind.Word && Is("{"))
            {
                // A name may be followed by its parameters, or by the value of the alternative that it names.
                Bracketed();
            }
        }
        while (Take(":") || Take(".")); // As in "alternative : value" and "Module.value".
        return Since(start);
    }

    public Token[] Since(int start) => tokens[start..Math.Min(Position, tokens.Length)];

    public SyntaxException Unexpected(string expected) => new(Current, $"expected {expected}, but found {Current}");
}
