namespace CmsRules.Authoring.Editor.Terms;

/// <summary>Finds the part of an expression that the cursor is in, also if the expression is unfinished.</summary>
internal static class ExpressionPath
{
    private const int MaxOpenBrackets = 8;

    /// <summary>The parts around an offset of a scalar, from the whole inwards; none if nothing parses.</summary>
    public static List<Expr> To(Scalar source, int offset, bool isMessage)
    {
        // In a message, only what stands between braces is an expression.
        int start = isMessage ? StartOfHole(source.Text, offset) : 0;
        if (start < 0)
        {
            return [];
        }

        foreach (string text in Finished(source.Text, start, offset, isMessage))
        {
            var draft = new Scalar(text) { At = source.At, End = source.End };
            try
            {
                int end = 0;
                Expr whole = isMessage ? Parser.ParseHole(draft, start, ref end) : Parser.Parse(draft);
                return Descend(whole, offset);
            }
            catch (ExpressionMistake)
            {
                // This way of finishing the text does not parse, so try the next.
            }
        }

        return [];
    }

    public static bool Contains(Expr part, int offset) => part.At.Start <= offset && offset < part.At.End;

    /// <summary>
    /// Candidates for a text that parses: the text as it is; then with its brackets closed; then cut off after the
    /// name at the offset, and closed.
    /// </summary>
    private static IEnumerable<string> Finished(string text, int start, int offset, bool isMessage)
    {
        yield return text;
        int end = offset;
        while (Cursor.IsNameLetter(text, end))
        {
            end++;
        }

        foreach (string part in (string[])[text, text[..end]])
        {
            string closers = Closers.Of(part.AsSpan(start));
            string brace = isMessage ? "}" : "";
            yield return part + closers + brace;

            // An open ?: needs its second branch, inside or outside any of the brackets.
            for (int at = 0; at <= Math.Min(closers.Length, MaxOpenBrackets); at++)
            {
                yield return part + closers.Insert(at, " : x") + brace;
            }
        }
    }

    /// <summary>Where the {expression} around an offset of a message starts; -1 if the offset is in none.</summary>
    private static int StartOfHole(string text, int offset)
    {
        int start = -1, depth = 0;
        for (int at = 0; at < offset; at++)
        {
            if (depth == 0 && text.AsSpan(at) is ['{', '{', ..])
            {
                at++;
            }
            else if (text[at] == '{')
            {
                if (depth == 0)
                {
                    start = at + 1;
                }

                depth++;
            }
            else if (text[at] == '}' && depth > 0)
            {
                depth--;
            }
        }

        return depth > 0 ? start : -1;
    }

    private static List<Expr> Descend(Expr whole, int offset)
    {
        List<Expr> path = [];
        for (Expr? part = whole; part is not null; part = Array.Find(PartsOf(part), it => Contains(it, offset)))
        {
            path.Add(part);
        }

        return path;
    }

    private static Expr[] PartsOf(Expr expression) => expression switch
    {
        Select select => [select.Target, select.Field],
        Subscript subscript => [subscript.Target, subscript.Index],
        Call { Target: { } target } call => [target, call.Function, .. call.Arguments],
        Call call => [call.Function, .. call.Arguments],
        Unary unary => [unary.Operand],
        Infix infix => [infix.Left, infix.Right],
        Conditional choice => [choice.Condition, choice.Then, choice.Otherwise],
        ListOf list => list.Items,
        MapOf map => [.. map.Entries.SelectMany(entry => (Expr[])[entry.Key, entry.Value])],
        _ => [],
    };
}
