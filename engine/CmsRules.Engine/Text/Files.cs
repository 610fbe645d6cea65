using System.Text;

namespace CmsRules.Text;

/// <summary>Reads whole files, with errors that name the cause.</summary>
internal static class Files
{
    private const int DefaultMax = 64 * 1024 * 1024;

    public static byte[] Read(string path, int max = DefaultMax)
    {
        byte[] bytes = ReadUpTo(path, max);
        return bytes.Length <= max ? bytes : throw new LoadException($"is larger than {max} bytes", path);
    }

    /// <summary>
    /// Reads a file that may be as large as a CRL, if it has a length. A pipe or device is given less.
    /// </summary>
    public static byte[] ReadWhole(string path) =>
        Read(path, (int)Math.Clamp(File.Exists(path) ? new FileInfo(path).Length : 0, DefaultMax, 8 * DefaultMax));

    /// <summary>Reads at most one byte more than <paramref name="max"/>, so that the caller sees the excess.</summary>
    public static byte[] ReadUpTo(string path, int max)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);
            return ReadUpTo(stream, max);
        }
        catch (Exception problem) when (IsFileProblem(problem))
        {
            throw new LoadException($"cannot be read: {Cause(problem, path)}", path);
        }
    }

    public static byte[] ReadUpTo(Stream stream, int max, CancellationToken cancellation = default)
    {
        int cap = (int)Math.Min(max + 1L, Array.MaxLength);
        byte[] bytes = new byte[Math.Min(cap, stream.CanSeek && stream.Length > 0 ? stream.Length : 65536)];
        byte[] next = new byte[1];
        int filled = Fill(stream, bytes, cancellation);
        while (filled == bytes.Length && filled < cap && ReadSome(stream, next, cancellation) > 0)
        {
            Array.Resize(ref bytes, (int)Math.Min(cap, 2L * filled));
            bytes[filled++] = next[0];
            filled += Fill(stream, bytes.AsMemory(filled), cancellation);
        }

        Array.Resize(ref bytes, filled);
        return bytes;
    }

    /// <summary>One read that can be cancelled. It gives 0 at the end of the stream.</summary>
    public static int ReadSome(Stream stream, Memory<byte> buffer, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!cancellation.CanBeCanceled)
        {
            return stream.Read(buffer.Span);
        }

        // A file gives all that is asked for, however long that takes.
        const int MaxPiece = 1024 * 1024;
        return stream.CanSeek
            ? stream.Read(buffer.Span[..Math.Min(buffer.Length, MaxPiece)])
            : ReadInterruptibly(stream, buffer, cancellation);
    }

    /// <summary>
    /// A pipe or socket may stall, and only ReadAsync can be interrupted. It runs apart from the caller's
    /// synchronization context, which is blocked here.
    /// </summary>
    private static int ReadInterruptibly(Stream stream, Memory<byte> buffer, CancellationToken cancellation) =>
        Task.Run(() => stream.ReadAsync(buffer, cancellation).AsTask(), cancellation).GetAwaiter().GetResult();

    private static int Fill(Stream stream, Memory<byte> buffer, CancellationToken cancellation)
    {
        int filled = 0;
        while (filled < buffer.Length && ReadSome(stream, buffer[filled..], cancellation) is > 0 and var count)
        {
            filled += count;
        }

        return filled;
    }

    /// <summary>Resolves a path that stands in a file against that file's folder.</summary>
    public static string Beside(string file, string path) =>
        Path.Combine(Path.GetDirectoryName(file) ?? "", path.Replace('\\', '/'));

    public static bool IsFileProblem(Exception problem) =>
        problem is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    public static string Cause(Exception problem, string path) => problem switch
    {
        FileNotFoundException => "no such file",
        DirectoryNotFoundException => "no such file or folder",
        UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder" : "permission denied",
        ArgumentException => "not a valid path",
        _ => problem.Message,
    };

    /// <summary>Decodes UTF-8, or UTF-16 and UTF-32 as their byte-order mark or their zero bytes reveal them.</summary>
    /// <exception cref="DecoderFallbackException">The bytes are not valid in that encoding.</exception>
    public static string Text(ReadOnlySpan<byte> bytes)
    {
        (Encoding encoding, int mark) = EncodingOf(bytes);

        // 0x1A is the end-of-file mark that some DOS tools still append.
        return encoding.GetString(bytes[mark..]).TrimStart('\uFEFF').TrimEnd('\x1A');
    }

    /// <summary>The encoding that the start of a text reveals, and the length of its byte-order mark.</summary>
    public static (Encoding Encoding, int Mark) EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (new UTF8Encoding(false, true), 3),
        [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(true, false, true), 4),
        [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
        [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
        [not 0, 0, not 0, 0, ..] => (new UnicodeEncoding(false, false, true), 0),
        [0, not 0, 0, not 0, ..] => (new UnicodeEncoding(true, false, true), 0),
        _ => (new UTF8Encoding(false, true), 0),
    };

    /// <summary>A text file that must load, with its line ends as LF.</summary>
    public static string TextOrRefuse(ReadOnlySpan<byte> bytes)
    {
        try
        {
            string text = Text(bytes).ReplaceLineEndings("\n");
            return text.Contains('\0') ? throw new DecoderFallbackException() : text;
        }
        catch (DecoderFallbackException)
        {
            throw new LoadException("is not UTF-8 text; save it as UTF-8");
        }
    }
}
