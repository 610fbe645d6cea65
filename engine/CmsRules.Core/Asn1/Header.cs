using System.Formats.Asn1;
using System.Runtime.CompilerServices;

namespace CmsRules.Core.Asn1;

/// <summary>
/// The tag and the extent of one encoded value (X.690 §8.1), and whether its length has the one form that §10.1 allows.
/// </summary>
internal readonly record struct Header(
    Asn1Tag Tag, int Start, int ContentStart, int ContentEnd, int End, bool HasDerLength)
{
    private static readonly Asn1Tag[] ShortTags =
        [.. Enumerable.Range(0, 256).Select(tag => new Asn1Tag((TagClass)(tag & 0xC0), tag & 0x1F, (tag & 0x20) != 0))];

    public bool IsIndefinite => ContentEnd != End;

    /// <summary>Reads the header at the start of a region. Returns what is wrong with it, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? Read(Region region, Budget budget, int depth, out Header header)
    {
        // Nearly every value has a tag of one byte and a length of one.
        if (region.Span is [not 0 and not 0x20 and var first, < 0x80 and var length, .. var rest]
            && (first & 0x1F) != 0x1F && length <= rest.Length)
        {
            int content = region.Start + 2;
            header = new Header(ShortTags[first], region.Start, content, content + length, content + length, true);
            return null;
        }

        return ReadAny(region, budget, depth, out header);
    }

    public static string Describe(Asn1Tag tag) => tag.TagClass switch
    {
        TagClass.Universal => UniversalTypes.NameOf((UniversalTagNumber)tag.TagValue),
        TagClass.ContextSpecific when tag.TagValue < 31 => (tag.IsConstructed ? "constructed " : "") + Bracketed(tag),
        _ => "an unusual tag",
    };

    /// <summary>A tag as a module writes it.</summary>
    public static string Bracketed(Asn1Tag tag) => tag.TagClass == TagClass.ContextSpecific
        ? $"[{tag.TagValue}]"
        : $"[{tag.TagClass.ToString().ToUpperInvariant()} {tag.TagValue}]";

    private static string? ReadAny(Region region, Budget budget, int depth, out Header header)
    {
        header = default;
        ReadOnlySpan<byte> bytes = region.Span;
        if (!Asn1Tag.TryDecode(bytes, out Asn1Tag tag, out int tagLength) || tag is { TagClass: 0, TagValue: 0 })
        {
            return bytes.IsEmpty ? "the bytes end where a value should begin" : "there is no valid tag";
        }

        if (!AsnDecoder.TryDecodeLength(
            bytes[tagLength..], AsnEncodingRules.BER, out int? length, out int lengthLength))
        {
            return "a length is cut short or absurdly large";
        }

        int content = region.Start + tagLength + lengthLength;
        if (length is { } definite)
        {
            bool isShortest = lengthLength == (definite < 0x80 ? 1 : 2 + (int.Log2(definite) / 8));
            header = new Header(tag, region.Start, content, content + definite, content + definite, isShortest);
            return definite <= region.End - content
                ? null
                : $"a length goes beyond the {region.End - content} bytes that are left";
        }

        if (!tag.IsConstructed)
        {
            return "a primitive value has an indefinite length";
        }

        string? problem = FindEnd(region with { Start = content }, budget, depth, out int end);
        header = new Header(tag, region.Start, content, end, end + 2, false);
        return problem;
    }

    private static string? FindEnd(Region contents, Budget budget, int depth, out int end)
    {
        if (contents.Source.IndefiniteEnds.TryGetValue(contents.Start, out end) && end + 2 <= contents.End)
        {
            return null;
        }

        budget.Depth.Check(depth);
        budget.Nodes.Spend();
        for (end = contents.Start; (contents with { Start = end }).Span is not [0, 0, ..];)
        {
            if (Read(contents with { Start = end }, budget, depth + 1, out Header inner) is { } problem)
            {
                return problem;
            }

            end = inner.End;
        }

        contents.Source.IndefiniteEnds[contents.Start] = end;
        return null;
    }
}
