using MimeKit;

namespace CmsRules.Cli.Input;

/// <summary>
/// Takes the CMS messages out of S/MIME (RFC 8551): application/pkcs7-mime parts, and multipart/signed. All other
/// parts are searched too, so that no package or key is passed over in silence.
/// </summary>
internal sealed class SecureMail
{
    private static readonly string[] Subtypes =
        ["pkcs7-mime", "x-pkcs7-mime", "cms", "pkcs7-signature", "x-pkcs7-signature"];

    private static readonly string[] KeySubtypes =
        ["pkcs8", "pkcs8-encrypted", "pkcs12", "x-pkcs12", "pskc+xml", "jwk+json", "jwk-set+json"];

    private readonly byte[] _mail;
    private readonly string _where;
    private readonly Dictionary<MimeEntity, Range> _extents = [];
    private readonly List<Unwrapped> _found = [];
    private int _parts;

    private SecureMail(byte[] mail, string where) => (_mail, _where) = (mail, where);

    /// <param name="mail">The message.</param>
    /// <param name="limit">Counts its parts and headers, and refuses it if there are too many.</param>
    /// <param name="where">Words to follow the name of each part, if the message stands inside another.</param>
    public static List<Unwrapped> Read(byte[] mail, MailLimit limit, string where = "")
    {
        var reader = new SecureMail(mail, where);
        var format = mail.AsSpan().StartsWith("From "u8) ? MimeFormat.Mbox : MimeFormat.Entity;
        var options = new ParserOptions { MaxMimeDepth = 64 };
        limit.Count(mail, options, format);
        var parser = new MimeParser(options, new MemoryStream(mail), format, persistent: true);

        // A signature covers the bytes of a part as they were sent, so note where in the file each part stands.
        parser.MimeEntityEnd += (_, ended) =>
        {
            reader._extents[ended.Entity] = (int)ended.BeginOffset..(int)ended.EndOffset;
            reader.SearchHeaders(mail.AsSpan((int)ended.BeginOffset..(int)ended.HeadersEndOffset));
        };
        while (!parser.IsEndOfStream)
        {
            reader.Collect(parser.ParseMessage().Body);
        }

        return reader._found;
    }

    /// <summary>A program that reads PEM takes a block wherever it stands.</summary>
    private void SearchHeaders(ReadOnlySpan<byte> headers)
    {
        if (headers.IndexOf("-----BEGIN "u8) >= 0)
        {
            _found.AddRange(MailPart.Search(headers.ToArray(), $"the headers of a part{_where}"));
        }
    }

    private void Collect(MimeEntity? entity)
    {
        switch (entity)
        {
            case Multipart parts:
                _found.AddRange(MailPart.Search(parts.Preamble, $"the text before the parts{_where}"));
                CollectParts(parts);
                _found.AddRange(MailPart.Search(parts.Epilogue, $"the text after the parts{_where}"));
                break;
            case MessagePart forwarded:
                Collect(forwarded.Message?.Body);
                break;
            case MimePart part:
                _found.AddRange(Search(part, NameOf(part, ++_parts)));
                break;
        }
    }

    private void CollectParts(Multipart parts)
    {
        if (!parts.ContentType.IsMimeType("multipart", "signed"))
        {
            parts.ToList().ForEach(Collect);
            return;
        }

        if (parts is not [var content, MimePart signature] || !(IsCms(signature) || IsOpenPgp(signature)))
        {
            throw new FormatException("its multipart/signed does not consist of content and a CMS signature");
        }

        // The signature's report comes first, as it stands around the content. Its part is numbered after it.
        int position = _found.Count;
        Collect(content);
        Unwrapped found = IsCms(signature)
            ? Signed(content, Decoded(signature))
            : new Unwrapped([]) { Kind = PartKind.Opaque };
        string name = NameOf(signature, ++_parts);
        _found.Insert(position, found with { Part = name });
        if (!IsCms(signature))
        {
            _found.AddRange(MailPart.Search(Decoded(signature), name));
        }
    }

    private static List<Unwrapped> Search(MimePart part, string name)
    {
        byte[] body = Decoded(part);
        if (IsCms(part))
        {
            List<Unwrapped> packages = InputForms.OfBody(body).ConvertAll(package => package with { Part = name });
            return [.. packages, .. MailPart.Search(body, name).Where(found => HoldsKeyBeside(found, packages))];
        }

        // MimeKit leaves a message unparsed if it is nested too deeply or has a transfer encoding of its own.
        bool isUnparsed = part.ContentType.IsMimeType("multipart", "*")
            || part.ContentType.IsMimeType("message", "rfc822");
        List<Unwrapped> found = MailPart.Search(body, name);
        if (found.Count == 0 && (isUnparsed || HasKeyType(part) || HoldsTypedParts(body)))
        {
            found.Add(new Unwrapped(body) { Part = name, Kind = PartKind.Key });
        }

        return found;
    }

    /// <summary>Whether a part that is typed as CMS has PEM, with a private key beside its packages.</summary>
    private static bool HoldsKeyBeside(Unwrapped found, List<Unwrapped> packages) =>
        found.Kind == PartKind.Key && !PackageBlocks.IsBinary(found.Bytes) && found.Bytes != packages[0].Bytes;

    /// <summary>Whether the body is itself a saved mail, which names a media type of CMS or of keys.</summary>
    private static bool HoldsTypedParts(byte[] body) =>
        (InputForms.AsMail(body) is not null || BareMultipart.Is(body)) && Armor.AsText(body) is { } text
        && Subtypes.Concat(KeySubtypes).Any(type =>
            text.Contains($"application/{type}", StringComparison.OrdinalIgnoreCase));

    /// <summary>Parts are counted from 1 in the order of the file, leaving out the multiparts around them.</summary>
    private string NameOf(MimePart part, int number)
    {
        string file = part.FileName is { } name ? $", {name}" : "";
        return $"part {number} ({Printable.Shorten(part.ContentType.MimeType + file, 100)}){_where}";
    }

    private static bool HasKeyType(MimePart part) =>
        Array.Exists(KeySubtypes, subtype => part.ContentType.IsMimeType("application", subtype));

    private static bool IsOpenPgp(MimePart part) => part.ContentType.IsMimeType("application", "pgp-signature");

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
            bool isBareLineFeed = raw[at] == '\n' && (at == 0 || raw[at - 1] != '\r');
            if (isBareLineFeed)
            {
                canonical.WriteByte((byte)'\r');
            }

            canonical.WriteByte(raw[at]);
        }

        bool isBinary = content is MimePart { ContentTransferEncoding: ContentEncoding.Binary };
        if (isBinary || canonical.Length == raw.Length)
        {
            return new Unwrapped(signature, raw);
        }

        return new Unwrapped(signature, canonical.ToArray()) { DetachedAsSent = raw };
    }
}
