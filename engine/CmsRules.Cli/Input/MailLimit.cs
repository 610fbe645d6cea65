using MimeKit;

namespace CmsRules.Cli.Input;

/// <summary>
/// Counts the parts and headers of MIME messages before they are parsed, as each costs far more than its few bytes.
/// </summary>
internal sealed class MailLimit
{
    public const int MaxParts = 10_000, MaxHeaders = 100_000;

    private int _parts, _headers;

    /// <exception cref="FormatException">With the messages before it, this one has too many.</exception>
    public void Count(byte[] mail, ParserOptions options, MimeFormat format)
    {
        var reader = new Reader(this, options, new MemoryStream(mail), format);
        while (!reader.IsEndOfStream)
        {
            reader.ReadMessage();
        }
    }

    private static void Require(int count, int most, string what)
    {
        if (count > most)
        {
            throw new FormatException($"it has more than {most} {what}, which is a fixed limit; split the message");
        }
    }

    private sealed class Reader(MailLimit limit, ParserOptions options, Stream mail, MimeFormat format)
        : MimeReader(options, mail, format)
    {
        protected override void OnHeadersBegin(long beginOffset, int beginLineNumber, CancellationToken token) =>
            Require(++limit._parts, MaxParts, "MIME parts");

        protected override void OnHeaderRead(MimeKit.Header header, int beginLineNumber, CancellationToken token) =>
            Require(++limit._headers, MaxHeaders, "MIME headers");
    }
}
