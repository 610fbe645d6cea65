using MimeKit;

namespace CmsRules.Cli.Input;

/// <summary>
/// Counts the parts and headers of MIME messages before they are parsed, as each costs far more than its few bytes.
/// </summary>
internal sealed class MailLimit
{
    private const int MaxParts = 10_000;
    private const int MaxLines = 200_000;
    private const int MaxBytesInPart = 128 * 1024;
    private const int MaxBytes = 8 * 1024 * 1024;

    private int _parts, _lines, _bytes;

    /// <summary>Adds a message to the totals, which run over all the messages that this object has counted.</summary>
    /// <exception cref="FormatException">A total is now over its limit.</exception>
    public void Count(byte[] mail, ParserOptions options, MimeFormat format)
    {
        var reader = new Reader(this, options, mail, format);
        while (!reader.IsEndOfStream)
        {
            reader.ReadMessage();
        }
    }

    private static void Require(int count, int max, string what)
    {
        if (count > max)
        {
            throw new FormatException($"it has more than {max} {what}, which is a fixed limit; split the message");
        }
    }

    /// <summary>Counts the headers at the start of some bytes, up to an empty line.</summary>
    private void CountPart(ReadOnlySpan<byte> rest)
    {
        int length = 0;
        while (rest[length..] is not ([] or [(byte)'\n', ..] or [(byte)'\r', (byte)'\n', ..]))
        {
            int lineEnd = rest[length..].IndexOf((byte)'\n');
            length = lineEnd < 0 ? rest.Length : length + lineEnd + 1;
            Require(length, MaxBytesInPart, "bytes in the headers of one MIME part");
            Require(++_lines, MaxLines, "lines of MIME headers");
        }

        Require(++_parts, MaxParts, "MIME parts");
        _bytes += length;
        Require(_bytes, MaxBytes, "bytes of MIME headers");
    }

    private sealed class Reader(MailLimit limit, ParserOptions options, byte[] mail, MimeFormat format)
        : MimeReader(options, new MemoryStream(mail), format)
    {
        protected override void OnHeadersBegin(long beginOffset, int beginLineNumber, CancellationToken token) =>
            limit.CountPart(mail.AsSpan((int)Math.Min(beginOffset, mail.Length)));
    }
}
