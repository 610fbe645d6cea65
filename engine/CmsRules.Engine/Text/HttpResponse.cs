using System.Text;

namespace CmsRules.Text;

/// <summary>An HTTP response that was saved to a file, such as one of EST.</summary>
/// <param name="Headers">Its header lines, with the empty line after them.</param>
/// <param name="Body">Its content, with the chunks joined if it came in chunks.</param>
internal sealed record HttpResponse(byte[] Headers, byte[] Body)
{
    private const string CodingHeader = "Transfer-Encoding:";

    /// <summary>The response in a file; null if the file is none.</summary>
    /// <exception cref="FormatException">Its chunks are broken, or cut short.</exception>
    public static HttpResponse? Read(byte[] file)
    {
        file = Armor.AsNarrow(file);
        if (HeadersStart(file) is not { } start)
        {
            // curl --raw -o saves the chunks, and no headers.
            return Chunks.StartsWithSize(file) && Chunks.EndsWithLast(file) ? new([], Chunks.Join(file, 0)) : null;
        }

        int end = HeadersEnd(file, start);
        byte[] headers = file[start..end];

        // curl -i joins the chunks, but keeps the header that announces them.
        ReadOnlySpan<byte> body = file.AsSpan(end);
        bool hasChunks = AnnouncesChunks(headers) && (Chunks.StartsWithSize(body) || Chunks.EndsWithLast(body));
        return new HttpResponse(headers, hasChunks ? Chunks.Join(file, end) : body.ToArray());
    }

    /// <summary>
    /// Where the headers begin, after the status line; null if there is none. Responses with no body, such as
    /// 100 Continue, may stand before it.
    /// </summary>
    public static int? HeadersStart(ReadOnlySpan<byte> file)
    {
        int? start = null;
        ReadOnlySpan<byte> rest = file.TrimStart("\r\n"u8);
        while (rest.StartsWith("HTTP/"u8) && rest.IndexOf((byte)'\n') is >= 0 and var lineEnd)
        {
            start = file.Length - rest.Length + lineEnd + 1;
            rest = file[HeadersEnd(file, start.Value)..].TrimStart(" \t\r\n"u8);
        }

        return start;
    }

    /// <summary>The place after the first empty line.</summary>
    private static int HeadersEnd(ReadOnlySpan<byte> file, int at)
    {
        while (file[at..].IndexOf((byte)'\n') is >= 0 and var length)
        {
            bool isEmpty = !file.Slice(at, length).ContainsAnyExcept(" \t\r"u8);
            at += length + 1;
            if (isEmpty)
            {
                return at;
            }
        }

        return file.Length;
    }

    private static bool AnnouncesChunks(ReadOnlySpan<byte> headers)
    {
        bool isInCodings = false;
        foreach (Range range in headers.Split((byte)'\n'))
        {
            // A line that begins with a blank continues the header before it.
            ReadOnlySpan<byte> line = headers[range];
            if (line is not [(byte)' ' or (byte)'\t', ..])
            {
                isInCodings = Ascii.EqualsIgnoreCase(line[..Math.Min(line.Length, CodingHeader.Length)], CodingHeader);
            }

            if (isInCodings && Encoding.Latin1.GetString(line).Contains("chunked", StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
