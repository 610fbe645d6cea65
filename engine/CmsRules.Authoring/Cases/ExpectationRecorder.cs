using System.Text;
using CmsRules.Text;

namespace CmsRules.Authoring.Cases;

/// <summary>Writes what a report says into its case's file.</summary>
internal static class ExpectationRecorder
{
    /// <summary>
    /// Replaces the "expect" entry. The rest of the file stays as it is, and comments in the entry move above it.
    /// </summary>
    public static void Record(YamlMap map, Report report)
    {
        (string path, string text) = map.At.File!;
        if (text.AsSpan(map.At.Index) is ['{', ..] || map.At.Mistake("").Column > 1)
        {
            throw new LoadException("cannot be updated unless its top level is in block style and not indented", path);
        }

        int start = map["expect"] is null ? text.Length : map.KeyMark("expect").Index;
        int end = map["expect"] is { } old && text.IndexOf('\n', Math.Max(start, old.End - 1)) is >= 0 and var line
            ? line + 1
            : text.Length;
        string comments = string.Concat(text[start..end].Split('\n').Select(CommentOf));
        string gap = start > 0 && text[start - 1] != '\n' ? "\n" : "";
        Rewrite(path, $"{text[..start]}{gap}{comments}{Expectation.Record(report)}\n{text[end..]}");
    }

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

            quote = line[at] == quote ? '\0'
                : quote == '\0' && afterBlank && line[at] is '"' or '\'' ? line[at] : quote;
        }

        return "";
    }

    /// <summary>Writes the file again with the byte-order mark, encoding and line ends that it had.</summary>
    private static void Rewrite(string path, string text)
    {
        byte[] old = Files.Read(path);
        text = Files.Text(old).Contains("\r\n", StringComparison.Ordinal)
            ? text.Replace("\n", "\r\n", StringComparison.Ordinal)
            : text;
        Encoding encoding = Array.Find(
                [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode],
                e => old.AsSpan().StartsWith(e.Preamble))
            ?? new UTF8Encoding(false);
        Files.Write(path, [.. encoding.Preamble, .. encoding.GetBytes(text)]);
    }
}
