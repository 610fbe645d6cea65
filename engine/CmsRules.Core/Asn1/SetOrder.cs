using System.Formats.Asn1;

namespace CmsRules.Core.Asn1;

/// <summary>The order that DER demands of a SET's components (X.690 §10.3).</summary>
internal static class SetOrder
{
    public static void Check(Node node, FaultLog log)
    {
        bool byTag = true, byByte = true;
        for (Node? child = node.First; child?.Next is { } next; child = next)
        {
            (int tag, int first) = SortKeys(child.Value);
            (int nextTag, int nextFirst) = SortKeys(next);
            byTag &= tag < nextTag;
            byByte &= first < nextFirst;
        }

        if (!byTag && byByte)
        {
            log.SortedByBytes(node);
        }
        else if (!byTag)
        {
            log.NotDer(node, "its components are not sorted by tag");
        }
    }

    private static (int Tag, int FirstByte) SortKeys(Node child)
    {
        Asn1Tag tag = child.Field is { Explicit: true, Tag: { } own } ? own : Asn1Tag.Decode(child.Encoded.Span, out _);
        return (((int)tag.TagClass << 22) + tag.TagValue, Tlv.Bytes(tag)[0]);
    }
}
