using System.Formats.Asn1;

namespace CmsRules.Core.Asn1;

/// <summary>
/// Puts a tag and a length before any content. AsnWriter refuses content that is not valid, which recipes need.
/// </summary>
internal static class Tlv
{
    public static byte[] Of(byte tag, ReadOnlySpan<byte> content) => [tag, .. Length(content.Length), .. content];

    public static byte[] Of(Asn1Tag tag, ReadOnlySpan<byte> content) =>
        [.. Bytes(tag), .. Length(content.Length), .. content];

    /// <summary>The same value under another tag; it stays primitive or constructed.</summary>
    public static byte[] Retag(ReadOnlySpan<byte> encoded, Asn1Tag tag)
    {
        bool constructed = Asn1Tag.Decode(encoded, out int tagLength).IsConstructed;
        byte[] retagged = new byte[tag.CalculateEncodedSize() + encoded.Length - tagLength];
        int written = (constructed ? tag.AsConstructed() : tag.AsPrimitive()).Encode(retagged);
        encoded[tagLength..].CopyTo(retagged.AsSpan(written));
        return retagged;
    }

    public static byte[] Bytes(Asn1Tag tag)
    {
        byte[] bytes = new byte[tag.CalculateEncodedSize()];
        tag.Encode(bytes);
        return bytes;
    }

    public static byte[] Join(IEnumerable<byte[]> parts)
    {
        var joined = new MemoryStream();
        foreach (byte[] part in parts)
        {
            joined.Write(part);
        }

        return joined.ToArray();
    }

    public static byte[] Length(int length) => length switch
    {
        < 0x80 => [(byte)length],
        < 0x100 => [0x81, (byte)length],
        < 0x10000 => [0x82, (byte)(length >> 8), (byte)length],
        < 0x1000000 => [0x83, (byte)(length >> 16), (byte)(length >> 8), (byte)length],
        _ => [0x84, (byte)(length >> 24), (byte)(length >> 16), (byte)(length >> 8), (byte)length],
    };

    /// <summary>Finds the first BER value in some bytes: its content, and the length of its whole encoding.</summary>
    public static bool TryRead(ReadOnlySpan<byte> bytes, out Asn1Tag tag, out Range content, out int length)
    {
        try
        {
            bool read = AsnDecoder.TryReadEncodedValue(
                bytes, AsnEncodingRules.BER, out tag, out int start, out int count, out length);
            content = start..(start + count);
            return read;
        }
        catch (AsnContentException)
        {
            // It throws for an indefinite length that never ends.
            (tag, content, length) = (default, default, 0);
            return false;
        }
    }
}
