using System.Buffers.Text;
using System.Formats.Asn1;
using System.Text;
using Decoder = CmsRules.Core.Asn1.Decoder;

namespace CmsRules.Layers;

/// <summary>
/// Notices CMS where the label says that there is none, or says something else. Tools that know only id-data put that
/// label on whatever they are given, so `openssl cms -sign` and then `-encrypt` hides a whole message as data.
/// </summary>
internal static class Resemblance
{
    // The base64 of a ContentInfo's header and OID fits in this many letters.
    private const int Base64Head = 48;

    private const string TypeHeader = "Content-Type:";

    private static readonly string[] PemLines = ["-----BEGIN CMS-----", "-----BEGIN PKCS7-----"];

    private static readonly string[] MediaTypes =
    [
        "application/pkcs7-mime", "application/x-pkcs7-mime", "application/pkcs7-signature",
        "application/x-pkcs7-signature", "application/cms",
    ];

    private static readonly string[] KeyMediaTypes =
        ["application/pkcs8", "application/pkcs12", "application/x-pkcs12"];

    /// <summary>
    /// The content type, if the bytes begin as a ContentInfo does. The lengths are not compared with the bytes, which
    /// may be only the beginning, or have had their line ends changed.
    /// </summary>
    public static string? AnnouncedType(ReadOnlySpan<byte> bytes)
    {
        if (bytes is not [0x30, ..]
            || !AsnDecoder.TryDecodeLength(bytes[1..], AsnEncodingRules.BER, out _, out int lengthBytes)
            || bytes[(1 + lengthBytes)..] is not [0x06, <= Oids.MaxShownBytes and var oidLength, .. var rest]
            || rest.Length <= oidLength || rest[oidLength] != 0xA0)
        {
            return null;
        }

        return Oids.Decode(rest[..oidLength]);
    }

    /// <summary>What CMS the bytes of some data look like, in words; null if none.</summary>
    public static string? OfData(Region data, Package package) =>
        OfContentInfo(data.Span, package.Schema) ?? OfBareValue(data, package) ?? OfText(data.Span, package.Schema);

    private static string? OfContentInfo(ReadOnlySpan<byte> bytes, CmsSchema schema)
    {
        if (AnnouncedType(bytes) is { } oid && schema.ContentTypes.ByOid.TryGetValue(oid, out Entry? type))
        {
            return $"a ContentInfo with {type.Name}";
        }

        return null;
    }

    private static string? OfBareValue(Region data, Package package)
    {
        if (data.Span is not [0x30 or 0xA0 or 0xA1, ..])
        {
            return null;
        }

        foreach (ContentType type in package.Schema.ContentTypes.Entries.Cast<ContentType>())
        {
            // A type with no identifier, such as a lone PKCS #8 key, has no better label than data.
            if (type is { Mechanism: not Mechanism.Octets, Oids.Length: > 0 }
                && Decoder.Fits(data, type.Field!, package.Budget))
            {
                return $"a bare {type.Name}";
            }
        }

        return null;
    }

    private static string? OfText(ReadOnlySpan<byte> text, CmsSchema schema)
    {
        bool startsBody = true;
        Span<byte> decoded = stackalloc byte[Base64Head];
        foreach (Range range in text.Split((byte)'\n'))
        {
            ReadOnlySpan<byte> line = text[range].Trim(" \t\r"u8);
            if (StartsWithAny(line, PemLines))
            {
                return "a CMS message in PEM";
            }

            if (StartsWith(line, TypeHeader) && OfMediaType(line[TypeHeader.Length..].TrimStart(" \t"u8)) is { } typed)
            {
                return typed;
            }

            // What follows an empty line may be the body of a MIME part of any type.
            if (startsBody && !line.IsEmpty)
            {
                Base64.DecodeFromUtf8(line[..Math.Min(line.Length, Base64Head)], decoded, out _, out int length);
                string? found = OfContentInfo(text[range.Start..], schema) ?? OfContentInfo(decoded[..length], schema);
                decoded.Clear();
                if (found is not null)
                {
                    return found;
                }
            }

            startsBody = line.IsEmpty;
        }

        return null;
    }

    private static string? OfMediaType(ReadOnlySpan<byte> type)
    {
        if (StartsWithAny(type, MediaTypes))
        {
            return "a CMS message in MIME";
        }

        return StartsWithAny(type, KeyMediaTypes) ? "a private key in MIME" : null;
    }

    private static bool StartsWithAny(ReadOnlySpan<byte> line, string[] beginnings)
    {
        foreach (string beginning in beginnings)
        {
            if (StartsWith(line, beginning))
            {
                return true;
            }
        }

        return false;
    }

    private static bool StartsWith(ReadOnlySpan<byte> line, string beginning) =>
        line.Length >= beginning.Length && Ascii.EqualsIgnoreCase(line[..beginning.Length], beginning);
}
