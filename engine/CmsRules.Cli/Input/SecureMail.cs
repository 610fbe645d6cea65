using MimeKit;

namespace CmsRules.Cli.Input;

/// <summary>
/// Takes the CMS messages out of S/MIME (RFC 8551): application/pkcs7-mime parts, and multipart/signed.
/// </summary>
internal sealed class SecureMail
{
    private static readonly string[] Subtypes =
        ["pkcs7-mime", "x-pkcs7-mime", "cms", "pkcs7-signature", "x-pkcs7-signature"];

    private readonly byte[] _mail;
    private readonly Dictionary<MimeEntity, Range> _extents = [];
    private readonly List<Unwrapped> _found = [];

    private SecureMail(byte[] mail) => _mail = mail;

    public static List<Unwrapped> Read(byte[] mail)
    {
        var reader = new SecureMail(mail);
        var format = mail.AsSpan().StartsWith("From "u8) ? MimeFormat.Mbox : MimeFormat.Entity;
        var parser = new MimeParser(
            new ParserOptions { MaxMimeDepth = 64 }, new MemoryStream(mail), format, persistent: true);
        parser.MimeEntityEnd += (_, ended) =>
            reader._extents[ended.Entity] = (int)ended.BeginOffset..(int)ended.EndOffset;
        while (!parser.IsEndOfStream)
        {
            reader.Collect(parser.ParseMessage().Body);
        }

        return reader._found;
    }

    private void Collect(MimeEntity? entity)
    {
        switch (entity)
        {
            case Multipart signed when signed.ContentType.IsMimeType("multipart", "signed"):
                _found.Add(signed is [var content, MimePart signature] && IsCms(signature)
                    ? Signed(content, Decoded(signature))
                    : throw new FormatException(
                        "its multipart/signed does not consist of content and a CMS signature"));
                Collect(signed[0]);
                break;
            case Multipart parts:
                parts.ToList().ForEach(Collect);
                break;
            case MessagePart forwarded:
                Collect(forwarded.Message?.Body);
                break;
            case MimePart part when IsCms(part):
                _found.Add(new Unwrapped(Decoded(part)));
                break;
        }
    }

    // RFC 8551 §3.10: a gateway may have turned the type into octet-stream, and left the file's name.
    private static bool IsCms(MimePart part) =>
        Array.Exists(Subtypes, subtype => part.ContentType.IsMimeType("application", subtype))
        || (part.ContentType.IsMimeType("application", "octet-stream")
            && Path.GetExtension(part.FileName)?.ToLowerInvariant() is ".p7m" or ".p7s" or ".p7z");

    private static byte[] Decoded(MimePart part)
    {
        var bytes = new MemoryStream();
        part.Content?.DecodeTo(bytes);
        return bytes.ToArray();
    }

    /// <summary>A signature with its part's bytes, which are signed with CRLF line ends (RFC 8551 §3.1.1).</summary>
    private Unwrapped Signed(MimeEntity content, byte[] signature)
    {
        byte[] raw = _mail[_extents[content]];
        var canonical = new MemoryStream(raw.Length);
        for (int at = 0; at < raw.Length; at++)
        {
            canonical.Write(raw[at] == '\n' && (at == 0 || raw[at - 1] != '\r') ? "\r\n"u8 : raw.AsSpan(at, 1));
        }

        return canonical.Length == raw.Length || content is MimePart { ContentTransferEncoding: ContentEncoding.Binary }
            ? new Unwrapped(signature, raw)
            : new Unwrapped(signature, canonical.ToArray()) { DetachedAsSent = raw };
    }
}
