using System.Buffers;
using System.Globalization;

namespace CmsRules.Text;

/// <summary>The chunked transfer coding of HTTP (RFC 9112 §7.1). Its lines may end in CRLF or in LF.</summary>
internal static class Chunks
{
    private const int MaxDigits = 16;

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789ABCDEFabcdef"u8);

    public static bool StartsWithSize(ReadOnlySpan<byte> body) => SizeOf(TakeLine(ref body)) is not null;

    /// <summary>Whether only trailers and empty lines follow the 0 that ends the chunks.</summary>
    public static bool EndsWithLast(ReadOnlySpan<byte> body)
    {
        body = body.TrimEnd("\r\n"u8);
        while (body.LastIndexOf((byte)'\n') is >= 0 and var end && IsField(body[(end + 1)..]))
        {
            body = body[..end].TrimEnd((byte)'\r');
        }

        return body.EndsWith("\n0"u8);
    }

    /// <summary>The data of the chunks that fill a file from some place on.</summary>
    /// <exception cref="FormatException">They are broken or cut short, or something follows them.</exception>
    public static byte[] Join(ReadOnlySpan<byte> file, int start)
    {
        var data = new MemoryStream(file.Length - start);
        ReadOnlySpan<byte> rest = file[start..];
        while (true)
        {
            ReadOnlySpan<byte> before = file[..^rest.Length];

            // A 0 with no line end may be the first digit of a size.
            if (!rest.ContainsAny("\r\n"u8))
            {
                throw Broken(before, "the last chunk, of size 0, is missing, so it was cut short");
            }

            ulong size = SizeOf(TakeLine(ref rest)) ?? throw Broken(before, "the size of a chunk should stand here");
            if (size == 0)
            {
                SkipTrailers(file, rest);
                return data.ToArray();
            }

            if (size > (ulong)rest.Length)
            {
                throw Broken(before, $"this chunk has only {rest.Length} of its {size} bytes, so it was cut short");
            }

            data.Write(rest[..(int)size]);
            rest = rest[(int)size..];
            if (!TakeLine(ref rest).IsEmpty)
            {
                throw Broken(
                    before, $"this chunk does not end after its {size} bytes, as when line ends were changed");
            }
        }
    }

    /// <summary>Only header fields may follow the last chunk, as anything else would go unchecked.</summary>
    private static void SkipTrailers(ReadOnlySpan<byte> file, ReadOnlySpan<byte> rest)
    {
        bool hasEnded = false;
        while (!rest.IsEmpty)
        {
            ReadOnlySpan<byte> before = file[..^rest.Length];
            ReadOnlySpan<byte> line = TakeLine(ref rest);
            if (!line.ContainsAnyExcept(" \t\r\x1A"u8))
            {
                hasEnded = true;
            }
            else if (hasEnded || !IsField(line))
            {
                throw Broken(before, "something follows the last chunk");
            }
        }
    }

    private static bool IsField(ReadOnlySpan<byte> line) =>
        line.IndexOf((byte)':') is > 0 and var colon && !line[..colon].ContainsAnyExceptInRange((byte)'!', (byte)'~');

    /// <summary>The size that a line gives in hex, before any extensions; null if it is no such line.</summary>
    private static ulong? SizeOf(ReadOnlySpan<byte> line)
    {
        // Some programs take a lone CR for a line end, and would find other data than we do.
        if (line.Contains((byte)'\r'))
        {
            return null;
        }

        int extensions = line.IndexOf((byte)';');
        ReadOnlySpan<byte> digits = (extensions < 0 ? line : line[..extensions]).TrimEnd(" \t"u8);
        return digits.Length is > 0 and <= MaxDigits && !digits.ContainsAnyExcept(HexDigits)
            ? ulong.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)
            : null;
    }

    /// <summary>Takes the next line off some bytes, and gives it without its line end.</summary>
    private static ReadOnlySpan<byte> TakeLine(scoped ref ReadOnlySpan<byte> rest)
    {
        int end = rest.IndexOf((byte)'\n');
        ReadOnlySpan<byte> line = end < 0 ? rest : rest[..end];
        rest = end < 0 ? [] : rest[(end + 1)..];
        return line.EndsWith((byte)'\r') ? line[..^1] : line;
    }

    private static FormatException Broken(ReadOnlySpan<byte> before, string problem) =>
        new($"its chunked HTTP body is broken on line {before.Count((byte)'\n') + 1}: {problem}");
}
