using System.Text;

namespace CmsRules.Cli.Input;

/// <summary>
/// A multipart body that was saved without the header which names its boundary, as <c>curl -o</c> saves an answer of
/// EST (RFC 7030 §4.4.2). The first line that begins with two dashes gives the boundary.
/// </summary>
internal static class BareMultipart
{
    // RFC 2046 allows 70 characters. Some servers use more.
    private const int MaxLine = 256;

    /// <summary>The body with the header that it lacks; null if the file is no such body.</summary>
    /// <exception cref="FormatException">It is cut short, or another line could be the boundary too.</exception>
    public static byte[]? AsMail(byte[] file)
    {
        file = Armor.AsNarrow(file);
        if (FirstDelimiter(file) is not { } delimiter)
        {
            return null;
        }

        // A program that knows the true boundary might find a part where we see only text between the parts.
        if (Delimiters(file).Any(other => other.Line != delimiter && other.Line != $"{delimiter}--"))
        {
            throw new FormatException(
                "it has MIME parts with more than one boundary, and no header that says which counts; save it with "
                + "its headers, as curl -i does");
        }

        if (Delimiters(file).Last().Line == delimiter)
        {
            throw new FormatException("its last MIME part has no closing boundary, so it was cut short");
        }

        string header = $"Content-Type: multipart/mixed; boundary=\"{delimiter[2..]}\"\r\n\r\n";
        return [.. Encoding.ASCII.GetBytes(header), .. file];
    }

    public static bool Is(byte[] file) => FirstDelimiter(Armor.AsNarrow(file)) is not null;

    /// <summary>A line of dashes in a note is no delimiter, so some part must begin with a MIME header.</summary>
    private static string? FirstDelimiter(byte[] file)
    {
        string? first = Delimiters(file).Select(found => found.Line).FirstOrDefault();
        if (first is null || first.AsSpan().ContainsAny('"', '\\'))
        {
            return null;
        }

        return Delimiters(file).Any(found => found.Line == first && StartsWithMimeHeader(file.AsSpan(found.End)))
            ? first
            : null;
    }

    private static bool StartsWithMimeHeader(ReadOnlySpan<byte> part)
    {
        string start = Encoding.Latin1.GetString(part[..Math.Min(part.Length, 16)]);
        return start.StartsWith("Content-", StringComparison.OrdinalIgnoreCase)
            || start.StartsWith("MIME-Version:", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The lines that could delimit parts, each with the place after it.</summary>
    private static IEnumerable<(string Line, int End)> Delimiters(byte[] file)
    {
        for (int start = 0, end; start < file.Length; start = end)
        {
            int length = file.AsSpan(start).IndexOf((byte)'\n');
            end = length < 0 ? file.Length : start + length + 1;
            if (AsDelimiter(file.AsSpan(start..end)) is { } line)
            {
                yield return (line, end);
            }
        }
    }

    private static string? AsDelimiter(ReadOnlySpan<byte> line)
    {
        line = line.TrimEnd(" \t\r\n\x1A"u8);
        bool isPem = line.StartsWith("-----BEGIN "u8) || line.StartsWith("-----END "u8);
        bool fits = line is [(byte)'-', (byte)'-', _, ..] && line.Length <= MaxLine
            && !line.ContainsAnyExceptInRange((byte)' ', (byte)'~');
        return fits && !isPem ? Encoding.ASCII.GetString(line) : null;
    }
}
