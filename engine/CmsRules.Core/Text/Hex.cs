namespace CmsRules.Core.Text;

internal static class Hex
{
    /// <summary>Reads hex digits, with or without blanks, colons, dashes, commas or 0x between them.</summary>
    public static byte[]? TryParse(string text)
    {
        var digits = new System.Text.StringBuilder(text.Length);
        foreach (char letter in text.Replace("0x", "", StringComparison.OrdinalIgnoreCase))
        {
            if (char.IsAsciiHexDigit(letter))
            {
                digits.Append(letter);
            }
            else if (!char.IsWhiteSpace(letter) && letter is not (':' or '-' or ','))
            {
                return null;
            }
        }

        return digits.Length % 2 == 0 ? Convert.FromHexString(digits.ToString()) : null;
    }
}
