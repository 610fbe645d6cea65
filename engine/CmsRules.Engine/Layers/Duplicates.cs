namespace CmsRules.Layers;

/// <summary>Finds the keys that carry one attribute with the same value, in one pass however many there are.</summary>
internal static class Duplicates
{
    // Attributes must be DER, so equal values are equal bytes.
    private static readonly IEqualityComparer<Node> ByValue =
        EqualityComparer<Node>.Create((one, other) => one.Encoded.Span.SequenceEqual(other.Encoded.Span), Hash);

    /// <summary>For each of an attribute's occurrences on keys, the nearest earlier one that has its value.</summary>
    public static Dictionary<Occurrence, Occurrence> Among(Occurrence? first)
    {
        Dictionary<Occurrence, Occurrence> duplicates = [];
        Dictionary<Node, Occurrence> latest = new(ByValue);
        for (Occurrence? occurrence = first; occurrence is not null; occurrence = occurrence.NextAlike)
        {
            if (occurrence is { Owner: Key, IsRepeated: false, Value: { ContainsMalformed: false } value })
            {
                if (latest.TryGetValue(value, out Occurrence? earlier))
                {
                    duplicates[occurrence] = earlier;
                }

                latest[value] = occurrence;
            }
        }

        return duplicates;
    }

    private static int Hash(Node value)
    {
        var hash = new HashCode();
        hash.AddBytes(value.Encoded.Span);
        return hash.ToHashCode();
    }
}
