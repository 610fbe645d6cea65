using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace CmsRules.Text;

/// <summary>One binary object found in a file, with its PEM label and headers if it had any.</summary>
internal sealed record Block(string Label, byte[] Bytes, string Headers = "");

/// <summary>
/// Finds the binary objects in a file, whichever way it was saved: as they are, or as PEM, base64 or hex.
/// </summary>
internal static class Armor
{
    private const string Begin = "-----BEGIN ";
    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    /// <summary>The file's blocks. A file that is none of the text forms is one block, unchanged.</summary>
    /// <exception cref="FormatException">A PEM block is cut short or is not base64.</exception>
    public static List<Block> Read(byte[] file) =>
        AsText(file) is { } text && Read(text) is { Count: > 0 } blocks ? blocks : [new Block("", file)];

    /// <summary>As <see cref="Read(byte[])"/>, for files that configure a run and so must load.</summary>
    public static List<Block> ReadOrRefuse(byte[] file)
    {
        try
        {
            return Read(file);
        }
        catch (FormatException problem)
        {
            throw new LoadException(problem.Message);
        }
    }

    public static List<Block> Read(string text)
    {
        if (text.Contains(Begin, StringComparison.Ordinal))
        {
            return ReadPem(text);
        }

        // Every object of interest is a SEQUENCE or a tagged CHOICE, whose base64 starts with M or o.
        byte[]? bytes = text.AsSpan().TrimStart() is ['M' or 'o', ..] ? TryBase64(text) : TryHex(text);
        return bytes is { Length: > 1 } && bytes[0] is 0x30 or 0xA0 or 0xA1 ? [new Block("", bytes)] : [];
    }

    /// <summary>The file as text, or null if it is binary.</summary>
    public static string? AsText(byte[] file)
    {
        // Binary comes first: DER may hold a PEM block as content, and must never be taken for that block.
        if (file is [0x30 or 0xA0 or 0xA1, >= 0x80, ..])
        {
            return null;
        }

        string text;
        try
        {
            text = Files.Text(file);
        }
        catch (DecoderFallbackException)
        {
            text = Encoding.Latin1.GetString(file); // Notes around a block may be in any code page.
        }

        return text.AsSpan().ContainsAnyInRange('\0', '\b') ? null : text;
    }

    /// <summary>Reads hex digits, with or without blanks, colons, dashes, commas or 0x between them.</summary>
    public static byte[]? TryHex(string text)
    {
        string digits = Without(text.Replace("0x", "", StringComparison.OrdinalIgnoreCase), ":-,");
        return digits.Length % 2 == 0 && !digits.AsSpan().ContainsAnyExcept(HexDigits)
            ? Convert.FromHexString(digits)
            : null;
    }

    private static List<Block> ReadPem(string text)
    {
        List<Block> blocks = [];
        for (int at = 0; (at = text.IndexOf(Begin, at, StringComparison.Ordinal)) >= 0;)
        {
            int labelEnd = text.IndexOf("-----", at + Begin.Length, StringComparison.Ordinal);
            int end = labelEnd < 0 ? -1 : text.IndexOf("-----END ", labelEnd + 5, StringComparison.Ordinal);
            if (end < 0)
            {
                throw Broken(text, at, "has no END line");
            }

            ReadOnlySpan<char> body = text.AsSpan((labelEnd + 5)..end);
            int colon = body.LastIndexOf(':');
            int headersEnd = colon < 0 ? 0 : colon + Math.Max(0, body[colon..].IndexOfAny('\r', '\n'));
            byte[] bytes = TryBase64(body[headersEnd..]) ?? throw Broken(text, at, "is not valid base64");
            blocks.Add(new Block(text[(at + Begin.Length)..labelEnd].Trim(), bytes, body[..headersEnd].ToString()));
            at = end;
        }

        return blocks;
    }

    private static FormatException Broken(string text, int at, string problem) =>
        new($"the PEM block that begins on line {text.AsSpan(0, at).Count('\n') + 1} {problem}");

    private static byte[]? TryBase64(ReadOnlySpan<char> text)
    {
        // Most text needs no cleaning, and a copy of a large file is worth saving.
        if (!Base64.IsValid(text, out int length))
        {
            string digits = Without(text, "").TrimEnd('=');
            text = digits.PadRight((digits.Length + 3) / 4 * 4, '=');
            length = (int)(digits.Length * 3L / 4);
        }

        byte[] bytes = new byte[length];
        return Convert.TryFromBase64Chars(text, bytes, out _) ? bytes : null;
    }

    private static string Without(ReadOnlySpan<char> text, string separators)
    {
        var kept = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            if (!char.IsWhiteSpace(letter) && !separators.Contains(letter))
            {
                kept.Append(letter);
            }
        }

        return kept.ToString();
    }
}
