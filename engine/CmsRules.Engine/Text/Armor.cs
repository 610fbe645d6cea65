using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace CmsRules.Text;

/// <summary>One binary object found in a file, with its PEM label and headers if it had any.</summary>
internal sealed record Block(string Label, byte[] Bytes, string Headers = "");

/// <summary>
/// Finds the binary objects in a file, whichever way it was saved: as they are, or as PEM, base64, base64 of PEM or
/// hex, alone or as the body of an HTTP response.
/// </summary>
internal static class Armor
{
    private const string Base64Text = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/= \t\n\v\f\r";

    private static readonly SearchValues<char> Base64Letters = SearchValues.Create(Base64Text);
    private static readonly SearchValues<byte> Base64OrBlank = SearchValues.Create(Encoding.ASCII.GetBytes(Base64Text));

    private static ReadOnlySpan<byte> Begin => "-----BEGIN "u8;

    /// <summary>The file's blocks. A file that is none of the text forms is one block, unchanged.</summary>
    /// <param name="file">Its bytes.</param>
    /// <param name="isOptional">Whether a PEM block with some label is left out if it is not base64.</param>
    /// <exception cref="FormatException">A PEM block or a chunked response is broken or cut short.</exception>
    public static List<Block> Read(byte[] file, Predicate<string>? isOptional = null)
    {
        file = HttpResponse.Read(file)?.Body ?? file;

        // PEM in ASCII is read as it is. As a string, a large file would take twice its size again.
        if (IsAsciiPem(file))
        {
            return ReadPem(file, isOptional);
        }

        List<Block> blocks = AsText(file) is { } text ? Read(text, isOptional) : [];
        return blocks.Count > 0 ? blocks : [new Block("", file)];
    }

    public static bool IsAsciiPem(ReadOnlySpan<byte> file) =>
        Ascii.IsValid(file) && !file.ContainsAnyInRange((byte)0, (byte)'\b') && file.IndexOf(Begin) >= 0;

    /// <summary>The blocks of a file that configures a run, and so must load.</summary>
    public static List<Block> ReadOrRefuse(byte[] file, Predicate<string>? isOptional = null)
    {
        // A token or a flash page may leave zeros after a text.
        if (file is [.., 0] && file.AsSpan().TrimEnd((byte)0) is var text && IsAsciiPem(text))
        {
            file = text.ToArray();
        }

        try
        {
            // A saved MIME part, as from EST, has headers before its base64.
            bool hasHeaders = file.AsSpan().StartsWith("Content-"u8) || file.AsSpan().StartsWith("MIME-Version:"u8);
            return hasHeaders && AsText(file)?.ReplaceLineEndings("\n").Split("\n\n", 2) is [_, var body]
                && Read(body, isOptional) is { Count: > 0 } blocks ? blocks : Read(file, isOptional);
        }
        catch (FormatException problem)
        {
            throw new LoadException(problem.Message);
        }
    }

    public static List<Block> Read(string text, Predicate<string>? isOptional = null)
    {
        text = PemInBase64(text) ?? text;
        if (text.Contains("-----BEGIN ", StringComparison.Ordinal))
        {
            return ReadPem(Encoding.UTF8.GetBytes(text), isOptional);
        }

        byte[]? bytes = MayBeBase64OfObject(text) ? TryBase64(text) : Hex.TryParse(text);
        return bytes is { Length: > 1 } && bytes[0] is 0x30 or 0xA0 or 0xA1 ? [new Block("", bytes)] : [];
    }

    /// <summary>
    /// The PEM of which a text is the base64, as a Kubernetes secret holds it; otherwise null. What may be BER is not
    /// searched for PEM, and neither is a MIME message or an HTTP response, whose other parts would go unseen.
    /// </summary>
    public static string? PemInBase64(string text)
    {
        if (MayBeBase64OfObject(text) || text.AsSpan().ContainsAnyExcept(Base64Letters))
        {
            return null;
        }

        if (TryBase64(text) is not { } decoded || AsText(decoded) is not { } inner)
        {
            return null;
        }

        bool isMessage = inner.Contains("Content-Type:", StringComparison.OrdinalIgnoreCase)
            || inner.AsSpan().TrimStart().StartsWith("HTTP/");
        return !isMessage && inner.Contains("-----BEGIN ", StringComparison.Ordinal) ? inner : null;
    }

    /// <summary>The bytes of a file without a byte-order mark, and as UTF-8 if it is UTF-16 text.</summary>
    public static byte[] AsNarrow(byte[] file)
    {
        if (file is [0xEF, 0xBB, 0xBF, ..])
        {
            return file[3..];
        }

        // UTF-16 starts with a byte-order mark, or has a zero byte in its first ASCII character.
        bool mayBeWide = file is [0xFF or 0xFE or 0, ..] or [_, 0, ..];
        return mayBeWide && AsText(file) is { } wide ? Encoding.UTF8.GetBytes(wide) : file;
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

    // Every object of interest is a SEQUENCE or a tagged CHOICE, whose base64 starts with M or o.
    private static bool MayBeBase64OfObject(string text) => text.AsSpan().TrimStart() is ['M' or 'o', ..];

    private static List<Block> ReadPem(ReadOnlySpan<byte> text, Predicate<string>? isOptional)
    {
        List<Block> blocks = [];
        for (ReadOnlySpan<byte> rest = text; rest.IndexOf(Begin) is >= 0 and var begin;)
        {
            rest = rest[(begin + Begin.Length)..];
            int labelEnd = rest.IndexOf("-----"u8);
            int bodyLength = labelEnd < 0 ? -1 : rest[(labelEnd + 5)..].IndexOf("-----END "u8);
            if (bodyLength < 0 || rest.Slice(labelEnd, 5 + bodyLength).IndexOf(Begin) >= 0)
            {
                throw Broken(text[..^rest.Length], "has no END line");
            }

            ReadOnlySpan<byte> body = rest.Slice(labelEnd + 5, bodyLength);
            int colon = body.LastIndexOf((byte)':');
            int headersEnd = colon < 0 ? 0 : colon + Math.Max(0, body[colon..].IndexOfAny("\r\n"u8));
            string label = Encoding.UTF8.GetString(rest[..labelEnd]).Trim();
            if (TryBase64(body[headersEnd..]) is { } bytes)
            {
                blocks.Add(new Block(label, bytes, Encoding.UTF8.GetString(body[..headersEnd])));
            }
            else if (isOptional?.Invoke(label) != true)
            {
                throw Broken(text[..^rest.Length], "is not valid base64");
            }

            rest = rest[(labelEnd + 5 + bodyLength)..];
        }

        return blocks;
    }

    private static FormatException Broken(ReadOnlySpan<byte> before, string problem) =>
        new($"the PEM block that begins on line {before.Count((byte)'\n') + 1} {problem}");

    private static byte[]? TryBase64(ReadOnlySpan<byte> text)
    {
        if (!Base64.IsValid(text, out int length))
        {
            // Cleaning takes several copies, which a large block with a wrong letter is not worth.
            bool isHopeless = Ascii.IsValid(text) && text.ContainsAnyExcept(Base64OrBlank);
            return isHopeless ? null : TryBase64(Encoding.UTF8.GetString(text));
        }

        byte[] bytes = new byte[length];
        return Base64.DecodeFromUtf8(text, bytes, out _, out _) == OperationStatus.Done
            ? bytes
            : TryBase64(Encoding.UTF8.GetString(text));
    }

    private static byte[]? TryBase64(ReadOnlySpan<char> text)
    {
        // Most text needs no cleaning, and a copy of a large file is worth saving.
        if (!Base64.IsValid(text, out int length))
        {
            string digits = WithoutBlanks(text).TrimEnd('=');
            text = digits.PadRight((digits.Length + 3) / 4 * 4, '=');
            length = (int)(digits.Length * 3L / 4);
        }

        byte[] bytes = new byte[length];
        return Convert.TryFromBase64Chars(text, bytes, out _) ? bytes : null;
    }

    private static string WithoutBlanks(ReadOnlySpan<char> text)
    {
        var kept = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            if (!char.IsWhiteSpace(letter))
            {
                kept.Append(letter);
            }
        }

        return kept.ToString();
    }
}
