using System.Formats.Asn1;
using System.Text;

namespace CmsRules.Names;

/// <summary>One attribute of a distinguished name.</summary>
/// <param name="type">The OID of the attribute.</param>
/// <param name="value">Its text, or # and hex digits for a value that is no valid string (RFC 4514 §2.4).</param>
/// <param name="isText">Whether it is a valid string.</param>
internal sealed class NamePart(string type, string value, bool isText = true)
{
    private static readonly Encoding Utf8 = new UTF8Encoding(false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16 = new UnicodeEncoding(true, false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf32 = new UTF32Encoding(true, false, throwOnInvalidCharacters: true);

    public string Type { get; } = type;

    public string Value { get; } = value;

    public bool IsText { get; } = isText;

    /// <summary>Whether RFC 4518 can prepare it. If not, it matches only the very same value.</summary>
    public bool IsPrepared => Key[0] == '=';

    /// <summary>Equal for two parts that match, and never the start of another key.</summary>
    public string Key => field ??= (IsText ? StringPreparation.Prepare(Value) : null) is { } prepared
        ? $"={Type}:{prepared.Length}:{prepared}"
        : $"{(IsText ? '!' : '#')}{Type}:{Value.Length}:{Value}";

    /// <summary>Reads an encoded value.</summary>
    public static NamePart Read(string type, ReadOnlySpan<byte> encoded) => TextOf(encoded) is { } text
        ? new NamePart(type, text)
        : new NamePart(type, $"#{Convert.ToHexString(encoded)}", isText: false);

    public override string ToString() => $"{Type}={Value}";

    private static string? TextOf(ReadOnlySpan<byte> encoded)
    {
        try
        {
            Asn1Tag tag = Asn1Tag.Decode(encoded, out _);
            byte[] content = new byte[encoded.Length];
            return EncodingOf(tag) is { } encoding && AsnDecoder.TryReadCharacterStringBytes(
                encoded, content, AsnEncodingRules.BER, tag, out _, out int length)
                ? encoding.GetString(content, 0, length)
                : null;
        }
        catch (Exception problem) when (problem is AsnContentException or DecoderFallbackException)
        {
            return null;
        }
    }

    // Authorities do put @, _ and * in a PrintableString, so the types of single bytes are all read as Latin-1.
    private static Encoding? EncodingOf(Asn1Tag tag) => (tag.TagClass, (UniversalTagNumber)tag.TagValue) switch
    {
        (not TagClass.Universal, _) => null,
        (_, UniversalTagNumber.UTF8String) => Utf8,
        (_, UniversalTagNumber.BMPString) => Utf16,
        (_, UniversalTagNumber.UniversalString) => Utf32,
        (_, UniversalTagNumber.PrintableString or UniversalTagNumber.IA5String or UniversalTagNumber.TeletexString
            or UniversalTagNumber.VisibleString or UniversalTagNumber.NumericString) => Encoding.Latin1,
        _ => null,
    };
}
