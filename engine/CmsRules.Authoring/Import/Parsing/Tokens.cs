namespace CmsRules.Authoring.Import.Parsing;

/// <summary>
/// Works on values, constraints and objects. These stay runs of tokens until they are used, as their grammar depends
/// on a type or class that may be defined later.
/// </summary>
internal static class Tokens
{
    /// <summary>The parts between the separators that stand outside all brackets.</summary>
    public static List<Token[]> Split(this Token[] tokens, params string[] separators)
    {
        List<Token[]> parts = [];
        int depth = 0, start = 0;
        for (int at = 0; at < tokens.Length; at++)
        {
            depth += tokens[at].DepthChange;
            if (depth == 0 && separators.Contains(tokens[at].Syntax))
            {
                parts.Add(tokens[start..at]);
                start = at + 1;
            }
        }

        parts.Add(tokens[start..]);
        return parts;
    }

    /// <summary>What stands between the brackets, if the run is one pair of them; otherwise null.</summary>
    public static Token[]? Inside(this Token[] tokens, string opening)
    {
        if (tokens.Length < 2 || tokens[0].Syntax != opening)
        {
            return null;
        }

        int depth = 0;
        for (int at = 0; at < tokens.Length; at++)
        {
            depth += tokens[at].DepthChange;
            if (depth == 0)
            {
                return at == tokens.Length - 1 ? tokens[1..^1] : null;
            }
        }

        return null;
    }

    /// <summary>The start of the run, for a message.</summary>
    public static string Show(this Token[] tokens)
    {
        var words = tokens.Take(40).Select(token => token.Kind == TokenKind.Text ? $"\"{token.Text}\"" : token.Text);
        string text = string.Join(' ', words);
        foreach ((string loose, string tight) in ((string, string)[])
            [("( ", "("), (" )", ")"), (" ,", ","), (" .. ", ".."), (" . ", "."), ("@ ", "@")])
        {
            text = text.Replace(loose, tight, StringComparison.Ordinal);
        }

        return Printable.Shorten(text, 60);
    }
}
