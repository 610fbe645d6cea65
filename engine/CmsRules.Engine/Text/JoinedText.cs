using System.Text;
using System.Text.Unicode;

namespace CmsRules.Text;

/// <summary>Reads a text file that may have been joined from several, each in an encoding of its own.</summary>
internal static class JoinedText
{
    /// <summary>The text, with its line ends as LF, and a byte-order mark wherever another file began.</summary>
    public static string Read(byte[] file)
    {
        List<string> parts = [];
        for (ReadOnlySpan<byte> rest = file; !rest.IsEmpty;)
        {
            int length = LengthOfFirst(rest);
            parts.Add(Files.TextOrRefuse(rest[..length]));
            rest = rest[length..];
        }

        return string.Join('\uFEFF', parts);
    }

    private static int LengthOfFirst(ReadOnlySpan<byte> bytes)
    {
        (Encoding encoding, int mark) = Files.EncodingOf(bytes);
        byte[] lineEnd = encoding.GetBytes("\n");
        int unit = lineEnd.Length;
        for (int at = Math.Max(mark, unit); at < bytes.Length; at += unit)
        {
            ReadOnlySpan<byte> rest = bytes[at..];
            if (StartsWithMark(rest) || (unit > 1 && IsNarrow(rest, isAtLineStart: bytes[..at].EndsWith(lineEnd))))
            {
                return at;
            }
        }

        return bytes.Length;
    }

    private static bool StartsWithMark(ReadOnlySpan<byte> bytes) =>
        bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0xEF, 0xBB, 0xBF, ..];

    /// <summary>
    /// Whether wide text goes on with the end-of-file mark of DOS as one byte, or with whole lines of UTF-8, as
    /// <c>echo &gt;&gt;</c> adds them. Read as UTF-16, such lines would pass for Chinese.
    /// </summary>
    private static bool IsNarrow(ReadOnlySpan<byte> rest, bool isAtLineStart)
    {
        if (rest is [0x1A] or [0x1A, 0xFF, 0xFE, ..] or [0x1A, 0xFE, 0xFF, ..])
        {
            return true;
        }

        if (!isAtLineStart)
        {
            return false;
        }

        int end = rest.IndexOfAny((byte)0, (byte)0xFE, (byte)0xFF);
        if (end >= 0 && !StartsWithMark(rest[end..]))
        {
            return false;
        }

        ReadOnlySpan<byte> lines = (end < 0 ? rest : rest[..end]).TrimEnd((byte)0x1A);
        return lines is [_, _, .., (byte)'\n'] && Utf8.IsValid(lines);
    }
}
