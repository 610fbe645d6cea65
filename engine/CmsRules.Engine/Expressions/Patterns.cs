using System.Text;
using System.Text.RegularExpressions;

namespace CmsRules.Expressions;

/// <summary>Regular expressions for <c>matches</c>, which take time in proportion to the text.</summary>
internal static class Patterns
{
    public static Lazy<Regex> Compile(string pattern, Expr at)
    {
        var regex = new Lazy<Regex>(() => new Regex(
            AsRe2(pattern), RegexOptions.NonBacktracking | RegexOptions.CultureInvariant));
        try
        {
            // Tests have checked the built-in patterns, so those wait until they are used.
            bool trusted = at.At.Source.At.IsBuiltIn;
            return trusted || !regex.Value.IsMatch("") || !regex.Value.IsMatch("\n\0")
                ? regex
                : throw new ExpressionMistake(at, "this pattern matches every text; anchor it with ^ and $");
        }
        catch (Exception problem) when (problem is ArgumentException or NotSupportedException)
        {
            string cause = problem is RegexParseException parse
                ? Text.Spelling.Kebab($"{parse.Error}").Replace('-', ' ')
                : "it is too large, or needs backtracking";
            throw new ExpressionMistake(at, $"not a valid pattern: {cause}");
        }
    }

    /// <summary>
    /// In CEL's dialect, $ is the very end, not also before a last line feed, and \d and \w are ASCII.
    /// </summary>
    private static string AsRe2(string pattern)
    {
        var result = new StringBuilder();
        bool inClass = false;
        for (int at = 0; at < pattern.Length; at++)
        {
            string token = pattern[at] == '\\' && at + 1 < pattern.Length
                ? pattern.Substring(at++, 2)
                : pattern[at].ToString();
            inClass = token == "[" || (inClass && token != "]");
            result.Append(token switch
            {
                "$" when !inClass => @"\z",
                @"\d" => inClass ? "0-9" : "[0-9]",
                @"\w" => inClass ? "0-9A-Za-z_" : "[0-9A-Za-z_]",
                _ => token,
            });
        }

        return result.ToString();
    }
}
