using System.Text;
using System.Text.RegularExpressions;

namespace CmsRules.Fixtures;

/// <summary>Replaces values in the hex of cases, and leaves the rest of their text alone.</summary>
internal static partial class CaseMender
{
    /// <summary>Gives the number of cases that changed.</summary>
    public static int Replace(string corpus, List<(byte[] Old, byte[] New)> changes)
    {
        int mended = 0;
        foreach (string path in Directory.GetFiles(corpus, "*.yaml", SearchOption.AllDirectories))
        {
            string before = File.ReadAllText(path);
            string after = FoldedHex().Replace(before, hex => ReplaceInHex(hex.Value, changes));
            if (after != before)
            {
                File.WriteAllText(path, after);
                mended++;
            }
        }

        return mended;
    }

    private static string ReplaceInHex(string folded, List<(byte[] Old, byte[] New)> changes)
    {
        string digits = string.Concat(folded.Where(char.IsAsciiHexDigit));
        foreach ((byte[] old, byte[] made) in changes)
        {
            digits = digits.Replace(
                Convert.ToHexStringLower(old), Convert.ToHexStringLower(made), StringComparison.Ordinal);
        }

        return FoldLike(folded, digits);
    }

    /// <summary>Breaks the digits into lines as the model does. The last line takes any difference in length.</summary>
    private static string FoldLike(string model, string digits)
    {
        var folded = new StringBuilder();
        int used = 0;
        foreach (char place in model)
        {
            if (used == digits.Length)
            {
                break;
            }

            folded.Append(char.IsAsciiHexDigit(place) ? digits[used++] : place);
        }

        return folded.Append(digits.AsSpan(used)).ToString();
    }

    /// <summary>Sixteen bytes or more of hex, with any further lines that hold nothing else.</summary>
    [GeneratedRegex(@"[0-9a-f]{32,}(\n +[0-9a-f]+(?=\n))*")]
    private static partial Regex FoldedHex();
}
