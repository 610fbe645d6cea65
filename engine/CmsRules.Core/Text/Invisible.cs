using System.Globalization;
using System.Text;

namespace CmsRules.Core.Text;

/// <summary>Characters that a reader does not see, or takes for a space.</summary>
internal static class Invisible
{
    /// <summary>The first such character of a text, or null.</summary>
    public static Rune? FirstIn(ReadOnlySpan<char> text)
    {
        foreach (Rune letter in text.EnumerateRunes())
        {
            if (IsOddBlank(letter) || IsUnseen(letter))
            {
                return letter;
            }
        }

        return null;
    }

    /// <summary>The text as a reader sees it: every blank is a space, and none is at its ends.</summary>
    public static string AsSeen(string text)
    {
        var seen = new StringBuilder(text.Length);
        foreach (Rune letter in text.EnumerateRunes())
        {
            if (IsOddBlank(letter))
            {
                seen.Append(' ');
            }
            else if (!IsUnseen(letter))
            {
                seen.Append(letter.ToString());
            }
        }

        return seen.ToString().Trim();
    }

    // U+2800 is the Braille pattern with no dots.
    private static bool IsOddBlank(Rune letter) =>
        letter.Value is not (' ' or '\n') && (Rune.IsWhiteSpace(letter) || letter.Value == 0x2800);

    private static bool IsUnseen(Rune letter) => !Rune.IsWhiteSpace(letter)
        && (Rune.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format
            || IsIgnorable(letter.Value));

    /// <summary>The rest of Unicode's Default_Ignorable_Code_Point, and the noncharacters U+FFFE and U+FFFF.</summary>
    private static bool IsIgnorable(int code) => code
        is 0x034F or 0x115F or 0x1160 or 0x17B4 or 0x17B5 or (>= 0x180B and <= 0x180F) or 0x2065 or 0x3164
        or (>= 0xFE00 and <= 0xFE0F) or 0xFFA0 or (>= 0xFFF0 and <= 0xFFF8) or 0xFFFE or 0xFFFF
        or (>= 0xE0000 and <= 0xE0FFF);
}
