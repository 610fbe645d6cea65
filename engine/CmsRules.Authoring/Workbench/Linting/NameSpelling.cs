using System.Text.RegularExpressions;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>Whether a text can be a distinguished name, or a part of one as reports spell it.</summary>
internal static partial class NameSpelling
{
    private const string CommonName = "2.5.4.3";

    public static string? WhyNoName(string text)
    {
        if (text.Length == 0)
        {
            return null;
        }

        if (NameText.TryParse(text) is not { } name)
        {
            return "that is no distinguished name; write the whole name, as in 'CN=Source,O=Example', or ask "
                + "subjectParts";
        }

        if (text.Contains(" #", StringComparison.Ordinal))
        {
            return "what follows # is part of that name, and no comment";
        }

        // Parts are stored most general first, the reverse of the text. So here the common name was written last.
        return name.Parts.ToList() is [{ Type: CommonName }, .., { Type: not CommonName }]
            ? "that looks reversed; a name is written most specific part first"
            : null;
    }

    public static string? WhyNoPart(string text, bool ignoreCase)
    {
        var comparison = ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        foreach (Match part in Keyword().Matches(text))
        {
            string keyword = part.Groups["keyword"].Value, before = part.Groups["before"].Value;
            if (NameText.TryParse($"{keyword}=x") is not { } name)
            {
                continue;
            }

            bool isSpelledSo = $"{name}".Equals($"{keyword}=x", comparison) && before is "" or " " or ", " or " + ";
            if (!isSpelledSo || part.Value.EndsWith(" =", StringComparison.Ordinal))
            {
                return "as text, a name is spelled like 'CN=Source, O=Example'; compare the whole name with ==, or "
                    + "ask subjectParts";
            }
        }

        return null;
    }

    [GeneratedRegex(@"(?<before>[ ,;/+]*)(?<keyword>[A-Za-z]+) ?=")]
    private static partial Regex Keyword();
}
