namespace CmsRules.Authoring.Editor.Terms;

/// <summary>With the numbers of the protocol's CompletionItemKind, which choose the icon.</summary>
internal enum TermKind
{
    Function = 3,
    Field = 5,
    Variable = 6,
    Type = 7,
    Key = 10,
    File = 17,
    Rule = 18,
    Value = 20,
}

/// <summary>A name that may stand at some place, with what it means there.</summary>
internal sealed record Term(string Name, TermKind Kind)
{
    public string Type { get; init; } = "";

    public string Description { get; init; } = "";

    public string? Clause { get; init; }

    public Mark? Declared { get; init; }

    /// <summary>What completion writes, if that is more than the name.</summary>
    public string? Spelled { get; init; }

    /// <summary>The text of a hover. The comment above a declaration counts as its description.</summary>
    public IEnumerable<string> Paragraphs()
    {
        string[] all = [Type.Length == 0 ? Name : $"{Name}: {Type}", Description, CommentAbove(), Clause ?? ""];
        return all.Where(text => text.Length > 0).Select(text => text.ReplaceLineEndings(" ").Trim());
    }

    private string CommentAbove()
    {
        if (Declared is not { File.Text: var text, Index: var index })
        {
            return "";
        }

        // A name further in, as in a flow mapping, is not what the comment is about.
        int start = Position.LineStart(text, index);
        if (text.AsSpan(start, index - start).TrimStart(" -") is not ("" or "id: "))
        {
            return "";
        }

        var above = text[..start].Split('\n').SkipLast(1).Select(line => line.Trim()).Reverse();
        return string.Join(' ', above.TakeWhile(line => line is ['#', ..]).Reverse().Select(line => line[1..].Trim()));
    }
}
