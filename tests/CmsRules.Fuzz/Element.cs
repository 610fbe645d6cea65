using System.Formats.Asn1;

namespace CmsRules.Fuzz;

/// <summary>BER as a tree that can be changed, and written again with the right lengths.</summary>
internal sealed class Element
{
    public byte Tag { get; set; }

    public byte[] Content { get; set; }

    /// <summary>The values inside it, also those in an OCTET STRING; null for a leaf.</summary>
    public List<Element> Children { get; set; }

    public bool Indefinite { get; set; }

    public static List<Element> Parse(ReadOnlySpan<byte> bytes, int depth = 0)
    {
        List<Element> elements = [];
        while (!bytes.IsEmpty)
        {
            if (depth > 60 || !TryRead(bytes, out Range content, out int used))
            {
                return null;
            }

            bool nested = (bytes[0] & 0x20) != 0 || (bytes[0] == 4 && bytes[content] is [0x30, ..]);
            List<Element> children = nested ? Parse(bytes[content], depth + 1) : null;
            elements.Add(new Element { Tag = bytes[0], Content = bytes[content].ToArray(), Children = children });
            bytes = bytes[used..];
        }

        return elements;
    }

    public IEnumerable<Element> WithAllInside() => Children?.SelectMany(c => c.WithAllInside()).Prepend(this) ?? [this];

    public byte[] Encode()
    {
        byte[] content = Children is null ? Content : Tlv.Join(Children.Select(child => child.Encode()));
        return Indefinite ? [(byte)(Tag | 0x20), 0x80, .. content, 0, 0] : Tlv.Of(Tag, content);
    }

    private static bool TryRead(ReadOnlySpan<byte> bytes, out Range content, out int used)
    {
        (content, used) = (default, 0);
        try
        {
            AsnDecoder.ReadEncodedValue(bytes, AsnEncodingRules.BER, out int start, out int length, out used);
            content = start..(start + length);
            return true;
        }
        catch (AsnContentException)
        {
            return false;
        }
    }
}
