namespace CmsRules.Authoring.Import.Output;

/// <summary>Lays YAML out in lines of at most 120 columns, and remembers what each line was made from.</summary>
internal sealed class YamlWriter
{
    private const int Width = 120;

    private readonly List<(string Text, object[] Sources)> _lines = [];
    private object[] _sources = [];

    public string Text => string.Concat(_lines.Select(line => $"{line.Text}\n"));

    /// <summary>The sources of the entries that a line stands in, outermost first. Lines count from 1.</summary>
    public object[] SourcesOf(int line) => _lines.ElementAtOrDefault(line - 1).Sources ?? [];

    public void Line(string text) => _lines.Add((text, _sources));

    /// <summary>Adds an empty line, unless there is one, or a section has just begun.</summary>
    public void Gap()
    {
        string previous = _lines.Count == 0 ? "" : _lines[^1].Text;
        if (previous.Length > 0 && !previous.EndsWith(':'))
        {
            Line("");
        }
    }

    /// <summary>Writes a comment. Line breaks are escaped, so text from a module cannot become YAML.</summary>
    public void Comment(string indent, string text) => Fill($"{indent}# ", Printable.Escape(text).Split(' '));

    public void Write(string indent, OutputEntry entry)
    {
        object[] outer = _sources;
        _sources = entry.Source is null ? outer : [.. outer, entry.Source];
        Array.ForEach(entry.Comments, comment => Comment(indent, comment));
        string? line = entry.Value.NeedsLines ? null : $"{indent}{entry.Key}: {TypeWriter.Flow(entry.Value)}";
        bool cannotBeSplit = entry.Value is { Text: not null } or { Entries: [] };
        if (line is not null && (line.Length <= Width || cannotBeSplit))
        {
            Line(line);
        }
        else
        {
            Line($"{indent}{entry.Key}:");
            entry.Value.Entries?.ForEach(inner => Write($"{indent}  ", inner));
            Array.ForEach(entry.Value.Items ?? [], item => Line($"{indent}  - {item}"));
        }

        _sources = outer;
    }

    private void Fill(string prefix, string[] words)
    {
        string line = prefix + words[0];
        foreach (string word in words.Skip(1))
        {
            if (line.Length + 1 + word.Length > Width)
            {
                Line(line);
                line = prefix + word;
            }
            else
            {
                line += $" {word}";
            }
        }

        Line(line);
    }
}
