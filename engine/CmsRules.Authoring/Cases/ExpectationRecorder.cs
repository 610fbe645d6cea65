using System.Text;
using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Cases;

/// <summary>Writes what a report says into its case's file.</summary>
internal static class ExpectationRecorder
{
    /// <summary>
    /// Replaces the "expect" entry. The rest of the file stays as it is, and comments in the entry move above it.
    /// </summary>
    public static void Record(YamlMap map, Report report, PendingFiles files)
    {
        (string path, string text) = (map.At.File!.Name, map.At.File.Text);
        if (text.AsSpan(map.At.Index) is ['{', ..] || map.At.Mistake("").Column > 1)
        {
            throw new LoadException("cannot be updated unless its top level is in block style and not indented", path);
        }

        // The old entry is replaced up to the end of its last line. If there is none, the new one is appended.
        int start = text.Length, end = text.Length;
        if (map["expect"] is { } old)
        {
            start = map.KeyMark("expect").Index;
            int lineEnd = text.IndexOf('\n', Math.Max(start, old.End - 1));
            end = lineEnd < 0 ? text.Length : lineEnd + 1;
        }

        string comments = string.Concat(text[start..end].Split('\n').Select(CommentOf));
        string gap = start > 0 && text[start - 1] != '\n' ? "\n" : "";
        string updated = $"{text[..start]}{gap}{comments}{Expectation.Record(report)}\n{text[end..]}";
        files.Write(path, EncodeLike(Files.Read(path), updated));
    }

    /// <summary>The comment in a line of YAML, with a line end; empty if it has none outside quotes.</summary>
    private static string CommentOf(string line)
    {
        char quote = '\0';
        for (int at = 0; at < line.Length; at++)
        {
            bool afterBlank = at == 0 || line[at - 1] == ' ';
            if (line[at] == '#' && afterBlank && quote == '\0')
            {
                return $"{line[at..]}\n";
            }

            if (line[at] == quote)
            {
                quote = '\0';
            }
            else if (quote == '\0' && afterBlank && line[at] is '"' or '\'')
            {
                quote = line[at];
            }
        }

        return "";
    }

    /// <summary>The text with the byte-order mark, encoding and line ends of the old file.</summary>
    private static byte[] EncodeLike(byte[] old, string text)
    {
        if (Files.Text(old).Contains("\r\n", StringComparison.Ordinal))
        {
            text = text.Replace("\n", "\r\n", StringComparison.Ordinal);
        }

        Encoding[] marked = [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode];
        Encoding encoding = Array.Find(marked, each => old.AsSpan().StartsWith(each.Preamble))
            ?? new UTF8Encoding(false);
        return [.. encoding.Preamble, .. encoding.GetBytes(text)];
    }
}
