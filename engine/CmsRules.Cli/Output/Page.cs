using System.Text;

namespace CmsRules.Cli.Output;

/// <summary>The values are the codes of the ANSI escape sequence that selects each style.</summary>
internal enum Tone
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

/// <summary>
/// Writes lines for people. It escapes control characters, so text from a package cannot send commands to a terminal.
/// </summary>
internal class Page(Stream stream, bool colour)
{
    private static readonly UTF8Encoding Utf8 = new(false);

    public Stream Stream { get; } = stream;

    public bool Colour { get; } = colour;

    public StreamWriter Writer => field ??= new StreamWriter(Stream, Utf8, leaveOpen: true) { NewLine = "\n" };

    public Page Write(string text, Tone tone = Tone.Plain)
    {
        text = Printable.Escape(text);
        Writer.Write(Colour && tone != Tone.Plain ? $"\e[{(int)tone}m{text}\e[0m" : text);
        return this;
    }

    public Page Line(string text = "", Tone tone = Tone.Plain)
    {
        Write(text, tone).Writer.WriteLine();
        return this;
    }

    /// <summary>Text of several lines, such as a file's.</summary>
    public void Block(string text, string indent) =>
        Array.ForEach(text.TrimEnd().Split('\n'), line => Line(line.Length == 0 ? "" : indent + line));

    /// <summary>Rows with their columns lined up.</summary>
    public void Table(IReadOnlyList<string[]> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        int[] widths = [.. Enumerable.Range(0, rows[0].Length).Select(column => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
        {
            Line(string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }
    }

    public void Flush() => Writer.Flush();
}
