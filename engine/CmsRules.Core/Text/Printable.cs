using System.Globalization;
using System.Text;

namespace CmsRules.Core.Text;

/// <summary>Keeps text from a package or a file inert wherever it is shown.</summary>
internal static class Printable
{
    /// <summary>Spells out whatever a terminal or a page would act on: controls, bidi marks, lone surrogates.</summary>
    public static string Escape(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var escaped = new StringBuilder();
        for (int at = 0; at < text.Length; at++)
        {
            int width = char.IsSurrogatePair(text, at) ? 2 : 1;
            if (IsActive(CharUnicodeInfo.GetUnicodeCategory(text, at)))
            {
                int code = width == 2 ? char.ConvertToUtf32(text, at) : text[at];
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{code:x4}");
            }
            else
            {
                escaped.Append(text, at, width);
            }

            at += width - 1;
        }

        return escaped.ToString();
    }

    public static string Shorten(string text, int max = 200) => text.Length <= max ? text : text[..max] + "…";

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static bool IsActive(UnicodeCategory category) => category
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator or UnicodeCategory.OtherNotAssigned;
}
