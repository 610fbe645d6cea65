namespace CmsRules.Authoring.Import.Parsing;

/// <summary>
/// Reads a list in braces. Published modules were often never compiled, so it reads past their usual slips, each
/// with a warning.
/// </summary>
internal sealed class ItemList(TokenReader reader, WarningLog log)
{
    public void Read(Action readItem)
    {
        Token opening = reader.Current;
        reader.Expect("{");
        SkipWrappedComments();
        for (int count = 1; !TakeEnd(); count++)
        {
            if (count > ImportLimits.Items)
            {
                throw new SyntaxException(opening, $"this list has more than {ImportLimits.Items} items");
            }

            readItem();
            SkipWrappedComments();
            Token next = reader.Current;
            if (reader.Take(","))
            {
                SkipWrappedComments();
                if (reader.Is("}"))
                {
                    log.Warn(next, "this comma has nothing after it, and is passed over");
                }
            }
            else if (next.StartsLine && (next.IsLower || next.Syntax is "..." or "[") && !reader.AtDefinition())
            {
                log.Warn(next, $"a comma is missing before {next}, and is taken as read");
            }
            else if (!reader.Is("}") && !EndsInComment())
            {
                throw reader.Unexpected($"',' or the '}}' for line {opening.Line}");
            }
        }
    }

    private bool TakeEnd()
    {
        if (!EndsInComment())
        {
            return reader.Take("}");
        }

        log.Warn(reader.Peek(-1), "the '}' after this stands in a comment, and is taken as read");
        return true;
    }

    private bool EndsInComment() => reader.Current.FollowsCommentedBrace && reader.AtDefinition();

    /// <summary>When an RFC was typeset, a long comment may have been wrapped onto a line without hyphens.</summary>
    private void SkipWrappedComments()
    {
        while (reader.Current is { StartsLine: true, FollowsComment: true } first)
        {
            int length = ProseLength();
            if (length == 0)
            {
                return;
            }

            log.Warn(first, "this line is taken for the rest of the comment above it");
            reader.Position += length;
        }
    }

    /// <summary>
    /// The number of tokens in the line, if it is prose: it has two words in lower case in a row, which no item has,
    /// and no brackets.
    /// </summary>
    private int ProseLength()
    {
        List<Token> line = [reader.Current];
        while (reader.Peek(line.Count) is { StartsLine: false, Kind: not TokenKind.End } token)
        {
            line.Add(token);
        }

        bool isProse = line.Zip(line.Skip(1)).Any(pair => pair.First.IsLower && pair.Second.IsLower)
            && !line.Exists(token => token.Opens || token.Closes || token.IsCapitals || token.Syntax == "::=");
        return isProse ? line.Count : 0;
    }
}
