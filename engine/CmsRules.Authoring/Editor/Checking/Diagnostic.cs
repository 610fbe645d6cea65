using System.Text.RegularExpressions;

namespace CmsRules.Authoring.Editor.Checking;

/// <summary>A mistake or a warning, with the text that it is about.</summary>
internal sealed partial record Diagnostic(TextRange Range, string Message)
{
    public bool IsWarning { get; init; }

    /// <summary>What the message suggests in place of that text.</summary>
    public string? Replacement { get; init; }

    /// <summary>A loader says only where a mistake starts. The range is taken to end with the token there.</summary>
    public static Diagnostic Of(LoadMistake mistake, string message)
    {
        string line = mistake.SourceLine;
        int row = Math.Max(0, mistake.Line - 1);
        int start = Math.Clamp(mistake.Column - 1, 0, line.Length);
        TextRange Span(int from, int length) => new(new Position(row, from), new Position(row, from + length));

        Match advice = Suggestion().Match(message);
        (string wrong, string right) = (advice.Groups["wrong"].Value, advice.Groups["right"].Value);
        int name = line.Length - line.AsSpan(start).TrimStart("'\"`").Length;
        if (advice.Success && line.AsSpan(name).StartsWith(wrong))
        {
            // After a dot, CEL would read the hyphen in a name as a minus sign.
            bool needsBackquotes = right.Contains('-') && line.AsSpan(0, name) is [.., '.'] or [.., '.', '?'];
            return new(Span(name, wrong.Length), message) { Replacement = needsBackquotes ? $"`{right}`" : right };
        }

        // A mistake at the end of a line is shown on the whole line.
        return start == line.Length && start > 0
            ? new(Span(0, start), message)
            : new(Span(start, Token().Match(line[start..]).Length), message);
    }

    [GeneratedRegex("'(?<wrong>[^']+)', did you mean '(?<right>[^']+)'\\?")]
    private static partial Regex Suggestion();

    // Quoted text, a name with its dots and hyphens, all up to the next blank, or else that blank.
    [GeneratedRegex("""^("[^"]*"|'[^']*'|[\w./-]+|\S+|.?)""")]
    private static partial Regex Token();
}
