using System.Formats.Asn1;

namespace CmsRules.Core.Asn1;

/// <summary>Object identifiers between their content octets and dotted text.</summary>
internal static class Oids
{
    /// <summary>
    /// No real OID is longer, and a longer one may be a corrupted length that has swallowed the key after it.
    /// </summary>
    public const int MaxShownBytes = 32;

    /// <summary>The dotted text, or null if the octets are no OID.</summary>
    public static string? Decode(ReadOnlySpan<byte> content)
    {
        try
        {
            return AsnDecoder.ReadObjectIdentifier(Tlv.Of(0x06, content), AsnEncodingRules.BER, out _);
        }
        catch (AsnContentException)
        {
            return null;
        }
    }

    /// <summary>A RELATIVE-OID is encoded as the arcs of an OID after the first two, here 1.2 (X.690 §8.20).</summary>
    public static string? DecodeRelative(ReadOnlySpan<byte> content) =>
        content.IsEmpty ? null : Decode([0x2A, .. content])?["1.2.".Length..];

    public static byte[] Encode(string oid)
    {
        var writer = new AsnWriter(AsnEncodingRules.DER);
        writer.WriteObjectIdentifier(oid);
        return writer.Encode();
    }

    public static bool IsValid(string text)
    {
        int arcs = 0;
        foreach (Range range in text.AsSpan().Split('.'))
        {
            ReadOnlySpan<char> arc = text.AsSpan(range);
            bool fits = arcs++ switch
            {
                0 => arc is "0" or "1" or "2",
                1 => text[0] == '2' || arc.Length == 1 || (arc.Length == 2 && arc[0] < '4'),
                _ => true,
            };
            if (!fits || arc.Length is 0 or > 39 || arc is ['0', _, ..] || arc.ContainsAnyExceptInRange('0', '9'))
            {
                return false;
            }
        }

        return arcs is >= 2 and <= 64;
    }

    // A byte takes two characters at least, so most texts need not be encoded to know that they are short.
    public static string Show(string oid) =>
        oid.Length > 2 * MaxShownBytes && Encode(oid).Length - 2 > MaxShownBytes ? "(an overlong identifier)" : oid;
}
