using System.Text;
using System.Text.RegularExpressions;

namespace CmsRules.Authoring.Import.Parsing;

/// <summary>Turns a file into text without the page breaks of an RFC. Every line keeps its number.</summary>
internal static partial class SourceText
{
    public static string Read(byte[] bytes)
    {
        string[] lines = Decode(bytes).Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r');
        for (int at = 0; at < lines.Length; at++)
        {
            if (PageFooter().IsMatch(lines[at]) || PageHeader().IsMatch(lines[at]) || IsFence(lines[at]))
            {
                lines[at] = "";
            }
        }

        return string.Join('\n', lines);
    }

    /// <summary>A line that opens or closes a block of code in Markdown.</summary>
    private static bool IsFence(string line) => line.AsSpan().TrimStart() is ['`', '`', '`', ..] or ['~', '~', '~', ..];

    /// <summary>
    /// Comments and prose may be in any code page. What is not Unicode becomes U+FFFD, which no definition can use.
    /// </summary>
    private static string Decode(byte[] bytes)
    {
        try
        {
            return Files.Text(bytes);
        }
        catch (DecoderFallbackException)
        {
            return Encoding.UTF8.GetString(bytes);
        }
    }

    [GeneratedRegex(@"\s\[Page [0-9ivx]+\]\s*$", RegexOptions.NonBacktracking)]
    private static partial Regex PageFooter();

    [GeneratedRegex(@"^\s*(RFC [0-9]+|(?i:Internet.Draft)) .* [0-9]{4}\s*$", RegexOptions.NonBacktracking)]
    private static partial Regex PageHeader();
}
