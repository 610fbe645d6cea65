namespace CmsRules.Layers;

/// <summary>
/// An attribute's value with the fields that it leaves to other occurrences, such as the end of a validity period.
/// Without them, a key would seem less restricted than its signers made it.
/// </summary>
/// <param name="Value">The whole value; null if the attribute has none.</param>
/// <param name="From">The last occurrence that added to it.</param>
internal sealed record Completion(Node? Value, Occurrence From)
{
    /// <summary>Completes a value from the other signers of its layer and, if wanted, from the layers around.</summary>
    public static Completion Of(Occurrence occurrence, bool fromOutside)
    {
        if (occurrence.Value is not { ContainsMalformed: false } value
            || occurrence.Definition is not { MultiValued: false } attribute)
        {
            return new Completion(occurrence.Value, occurrence);
        }

        Occurrence from = occurrence;
        for (Occurrence? other = occurrence.Fallback; other is not null; other = other.Fallback)
        {
            bool cosigned = occurrence.IsCosigned(other);
            if (!cosigned && (!fromOutside || attribute.CompletedFromOutside.Count == 0))
            {
                break;
            }

            if (!other.IsAuthenticated || other.Value is not { ContainsMalformed: false } offered)
            {
                continue;
            }

            // Signers that agree on the fields that both give speak of one value, so each field of it is in force.
            bool takesAll = cosigned && value.Type.Kind is Kind.Sequence or Kind.Set && Agree(value, offered);
            Field[] added = Array.FindAll(value.Type.Fields, field =>
                value[field] is null && offered[field] is not null
                && (takesAll || attribute.CompletedFromOutside.Contains(field)));
            if (added.Length > 0)
            {
                value = Merge(value, offered, added);
                from = other;
            }
        }

        return new Completion(value, from);
    }

    /// <summary>Whether two values are the same, but for optional fields that only one of them has.</summary>
    public static bool Agree(Node one, Node other)
    {
        if (one.Type.Kind is not (Kind.Sequence or Kind.Set))
        {
            return SameValue.Equal(one, other);
        }

        return Array.TrueForAll(
            one.Type.Fields, field => one[field] is null || other[field] is null || SameValue.Equal(one, other, field));
    }

    private static Node Merge(Node value, Node offered, Field[] added)
    {
        if (Array.TrueForAll(
            value.Type.Fields, field => added.Contains(field) || SameValue.Equal(value, offered, field)))
        {
            return offered;
        }

        // Each has something that the other lacks, so neither will do alone.
        List<byte[]> parts = [];
        foreach (Field field in value.Type.Fields)
        {
            if ((added.Contains(field) ? offered : value)[field] is { } part && part != field.Default)
            {
                parts.Add(EncodingOf(part));
            }
        }

        return Decoder.TryDecode(Tlv.Of(value.Encoded.Span[0], Tlv.Join(parts)), value.Field) ?? value;
    }

    private static byte[] EncodingOf(Node part) => part.Field is { Explicit: true, Tag: { } tag }
        ? Tlv.Of(tag, part.Encoded.Span)
        : part.Encoded.Span.ToArray();
}
