using System.Buffers;
using System.Formats.Asn1;
using System.Numerics;
using System.Text;
using System.Text.Unicode;

namespace CmsRules.Core.Asn1;

/// <summary>What makes the content octets of a primitive value valid (X.690 §8), and DER (§11).</summary>
internal static class PrimitiveContent
{
    /// <summary>Up to this many bytes, a text is cheap to decode again.</summary>
    public const int ShortText = 32;

    private static readonly SearchValues<byte> Printable =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 '()+,-./:=?"u8);

    private static readonly SearchValues<byte> Numeric = SearchValues.Create("0123456789 "u8);
    private static readonly Encoding Bmp = new UnicodeEncoding(true, false, true);
    private static readonly Encoding Universal = new UTF32Encoding(true, false, true);

    /// <summary>What is wrong with the content, or null.</summary>
    public static string? Problem(AsnType type, ReadOnlySpan<byte> content) => type.Kind switch
    {
        Kind.Boolean when content.Length != 1 => "is not one byte long",
        Kind.Null when !content.IsEmpty => "is not empty",
        Kind.Integer or Kind.Enumerated when content.IsEmpty => "is empty",
        Kind.Integer or Kind.Enumerated when content is [0, < 0x80, ..] or [0xFF, >= 0x80, ..] =>
            "starts with a needless byte",
        Kind.BitString when content is [] or [> 7, ..] or [> 0] => "has an impossible count of unused bits",
        Kind.Oid when Oids.Decode(content) is null => "is not a valid object identifier",
        Kind.RelativeOid when Oids.DecodeRelative(content) is null => "is not a valid relative object identifier",
        Kind.Text when !IsValidText(type, content) =>
            $"has characters that a {UniversalTypes.NameOf(type.Universal!.Value)} cannot hold",
        Kind.Time when Time(type, content, AsnEncodingRules.BER) is null =>
            "is not a valid time (a leap second is not accepted either)",
        _ => null,
    };

    /// <summary>Why valid content is not DER, or null.</summary>
    public static string? DerProblem(AsnType type, ReadOnlySpan<byte> content) => type.Kind switch
    {
        Kind.Boolean when content[0] is not (0 or 0xFF) => "TRUE is not FF",
        Kind.BitString when (content[^1] & ((1 << content[0]) - 1)) != 0 => "its unused bits are not zero",
        Kind.BitString when type.Names is not null && content.Length > 1 && (content[^1] & (1 << content[0])) == 0 =>
            "its trailing zero bits must be left out", // X.690 §11.2.2
        Kind.Time when Time(type, content, AsnEncodingRules.DER) is null =>
            "the time must have seconds, no trailing zeros, and end in Z",
        _ => null,
    };

    public static BigInteger Integer(ReadOnlySpan<byte> content) =>
        content is [var only] ? (sbyte)only : new BigInteger(content, isBigEndian: true);

    public static string Text(AsnType type, ReadOnlySpan<byte> content) => EncodingOf(type).GetString(content);

    /// <summary>Whether each byte of a text is one character.</summary>
    public static bool IsPlain(AsnType type, ReadOnlySpan<byte> content) =>
        EncodingOf(type) == Encoding.UTF8 && Ascii.IsValid(content);

    public static Encoding EncodingOf(AsnType type) => type.Universal switch
    {
        UniversalTagNumber.BMPString => Bmp,
        UniversalTagNumber.UniversalString => Universal,
        UniversalTagNumber.TeletexString or UniversalTagNumber.GeneralString => Encoding.Latin1,
        _ => Encoding.UTF8,
    };

    /// <summary>The length in characters, as SIZE and CEL count it.</summary>
    public static int Characters(string text)
    {
        int count = 0;
        foreach (Rune _ in text.EnumerateRunes())
        {
            count++;
        }

        return count;
    }

    public static DateTimeOffset? Time(AsnType type, ReadOnlySpan<byte> content, AsnEncodingRules rules)
    {
        try
        {
            // A time with no zone would be read as the machine's local time, and the verdict would depend on that.
            return (content.ContainsAny("Z+-"u8), type.Universal) switch
            {
                (false, _) => null,
                (_, UniversalTagNumber.UtcTime) => AsnDecoder.ReadUtcTime(Tlv.Of(0x17, content), rules, out _),
                _ => AsnDecoder.ReadGeneralizedTime(Tlv.Of(0x18, content), rules, out _),
            };
        }
        catch (AsnContentException)
        {
            return null;
        }
    }

    private static bool IsValidText(AsnType type, ReadOnlySpan<byte> content) => type.Universal switch
    {
        UniversalTagNumber.UTF8String => Utf8.IsValid(content),
        UniversalTagNumber.PrintableString => !content.ContainsAnyExcept(Printable),
        UniversalTagNumber.NumericString => !content.ContainsAnyExcept(Numeric),
        UniversalTagNumber.IA5String => Ascii.IsValid(content),
        UniversalTagNumber.VisibleString => !content.ContainsAnyExceptInRange((byte)' ', (byte)'~'),
        _ => Decodes(type, content),
    };

    private static bool Decodes(AsnType type, ReadOnlySpan<byte> content)
    {
        try
        {
            EncodingOf(type).GetCharCount(content);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
