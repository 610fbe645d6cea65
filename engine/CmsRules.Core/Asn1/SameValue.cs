namespace CmsRules.Core.Asn1;

/// <summary>Compares two values of one type by what they say, not by how they were encoded.</summary>
internal static class SameValue
{
    public static bool Equal(Node left, Node right)
    {
        if (left.Encoded.Span.SequenceEqual(right.Encoded.Span) && left.Type.Kind != Kind.Open)
        {
            return true;
        }

        return left.Type.Kind switch
        {
            Kind.Sequence or Kind.Set => EqualFields(left, right)
                && (!left.Type.Extensible || ExtraBytes(left) + ExtraBytes(right) == 0),
            Kind.SequenceOf => Pairwise(left.Children.ToList(), right.Children.ToList()),
            Kind.SetOf => Pairwise(Sorted(left), Sorted(right)),
            Kind.Choice or Kind.Open when left.First is { } chosen =>
                chosen.Field == right.First?.Field && Equal(chosen, right.First.Value),
            Kind.Choice or Kind.Open or Kind.Opaque when left.Type.Universal is null =>
                right.First is null && left.Encoded.Span.SequenceEqual(right.Encoded.Span),
            Kind.Opaque when left.Type.Notation is { } notation => notation.Read(left).Equals(notation.Read(right)),
            Kind.Boolean => left.Boolean == right.Boolean,
            Kind.Time => left.Time == right.Time,
            _ => left.Bytes.SequenceEqual(right.Bytes),
        };
    }

    /// <summary>Whether a component is absent from both, or equal in both.</summary>
    public static bool Equal(Node left, Node right, Field field) => (left[field], right[field]) switch
    {
        (null, null) => true,
        ({ } one, { } other) => Equal(one, other),
        _ => false,
    };

    /// <summary>A hash on which equal values agree.</summary>
    public static int Hash(Node node)
    {
        if (node.Type.Notation is { } notation)
        {
            return notation.Read(node).GetHashCode();
        }

        var hash = new HashCode();
        if (node.First is null && node.Type.Kind is not (Kind.Boolean or Kind.Time or Kind.Sequence or Kind.Set))
        {
            hash.AddBytes(node.Bytes);
        }

        int children = 0;
        foreach (Node child in node.Children)
        {
            children += child.Field.Default is null ? Hash(child) : 0;
        }

        return HashCode.Combine(hash.ToHashCode(), children);
    }

    private static bool EqualFields(Node left, Node right) =>
        Array.TrueForAll(left.Type.Fields, field => Equal(left, right, field));

    // Components that the table lacks cannot be compared by value, so values with any must be the same bytes.
    private static int ExtraBytes(Node node) =>
        node.Bytes.Length - node.Children.ToList().Sum(child => child.Field.Explicit
            ? Tlv.Length(child.End - child.Start).Length + 1 + child.End - child.Start
            : child.End - child.Start);

    private static List<Node> Sorted(Node set) => [.. set.Children.ToList().OrderBy(Hash)];

    private static bool Pairwise(List<Node> left, List<Node> right) =>
        left.Count == right.Count && left.Zip(right).All(pair => Equal(pair.First, pair.Second));
}
