namespace CmsRules.Core.Asn1;

/// <summary>Compares two values of one type by what they say, not by how they were encoded.</summary>
internal static class SameValue
{
    public static IEqualityComparer<Node> Comparer { get; } = EqualityComparer<Node>.Create(Equal, Hash);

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

    /// <summary>A hash on which equal values agree. Every part counts, or many values could share one.</summary>
    public static int Hash(Node node)
    {
        var hash = new HashCode();
        AsnType type = node.Type;
        bool mayHaveExtras = type is { Extensible: true, Kind: Kind.Sequence or Kind.Set };
        if (node.ContainsMalformed || (mayHaveExtras && ExtraBytes(node) > 0))
        {
            hash.AddBytes(node.Encoded.Span);
            return hash.ToHashCode();
        }

        switch (type.Kind)
        {
            case Kind.Sequence or Kind.Set:
                foreach (Field field in type.Fields)
                {
                    hash.Add(node[field] is { } part ? Hash(part) : 0);
                }

                break;
            case Kind.SequenceOf or Kind.SetOf:
                List<int> elements = node.Children.ToList().ConvertAll(Hash);
                if (type.Kind == Kind.SetOf)
                {
                    elements.Sort();
                }

                elements.ForEach(element => hash.Add(element));
                break;
            case Kind.Choice or Kind.Open when node.First is { } chosen:
                return HashCode.Combine(chosen.Field.Name, Hash(chosen));
            case Kind.Choice or Kind.Open or Kind.Opaque when type.Universal is null:
                hash.AddBytes(node.Encoded.Span);
                break;
            case Kind.Opaque when type.Notation is { } notation:
                return notation.Read(node).GetHashCode();
            case Kind.Boolean:
                return HashCode.Combine(node.Boolean);
            case Kind.Time:
                return HashCode.Combine(node.Time);
            default:
                hash.AddBytes(node.Bytes);
                break;
        }

        return hash.ToHashCode();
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
