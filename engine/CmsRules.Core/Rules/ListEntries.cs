namespace CmsRules.Core.Rules;

/// <summary>
/// The entries of a named list. One with an invisible character counts as a reader sees it, or a list of what is
/// forbidden would let that through. It also counts as written, since some scripts do need such characters.
/// </summary>
internal sealed class ListEntries
{
    // A byte-order mark begins a file, and DOS ends one with 0x1A. Between joined files there may be no line end.
    private static readonly char[] FileMarks = ['\uFEFF', '\x1A'];

    private readonly List<Literal> _seen = [];
    private readonly List<Literal> _spellings = [];

    /// <summary>Whether an invisible character stands in the file itself. An escape such as \u200B is seen.</summary>
    public static bool HidesCharacter(Scalar text) => Invisible.FirstIn(text.Text) is { } hidden
        && text.At.File is { } file && text.At.Index <= text.End && text.End <= file.Text.Length
        && file.Text.AsSpan(text.At.Index..text.End).Contains(hidden.ToString(), StringComparison.Ordinal);

    /// <summary>Adds an entry that stands in the rule file.</summary>
    public void Add(Scalar entry)
    {
        if (HidesCharacter(entry) && Invisible.AsSeen(entry.Text) is { Length: > 0 } seen)
        {
            _seen.Add(At(entry, seen));
            _spellings.Add(At(entry, entry.Text));
        }
        else
        {
            _seen.Add(At(entry, entry.Text));
        }
    }

    /// <summary>Adds the lines of a file, trimmed, without the empty ones.</summary>
    public void AddLines(TextFile file)
    {
        foreach (Range range in file.Text.AsSpan().Split('\n'))
        {
            if (file.Text[range].Trim().Trim(FileMarks).Trim() is { Length: > 0 } line)
            {
                AddLine(new Scalar(line) { At = new Mark(file, range.Start.Value), End = range.End.Value });
            }
        }
    }

    public ListOf ToList(Scalar name, bool isFromFile) =>
        new(Extent.Of(name), [.. _seen], IsData: isFromFile || _seen.Count == 0) { Spellings = [.. _spellings] };

    private static Literal At(Scalar entry, string text) => new(Extent.Of(entry), text, Untyped: true);

    private void AddLine(Scalar line)
    {
        if (Invisible.FirstIn(line.Text) is null)
        {
            _seen.Add(At(line, line.Text));
            return;
        }

        string[] parts = [.. line.Text.Split(FileMarks).Select(Invisible.AsSeen).Where(part => part.Length > 0)];
        _seen.AddRange(parts.Select(part => At(line, part)));
        _spellings.Add(At(line, line.Text));
        if (parts.Length > 1)
        {
            // The mark may as well have been pasted into one entry.
            _spellings.Add(At(line, Invisible.AsSeen(line.Text)));
        }
    }
}
