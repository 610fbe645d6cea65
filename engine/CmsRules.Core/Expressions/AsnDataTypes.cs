namespace CmsRules.Core.Expressions;

/// <summary>What the entries of the type table are in expressions, and how their nodes become values.</summary>
internal sealed class AsnDataTypes
{
    private const int MaxListNesting = 16;

    private readonly Dictionary<AsnType, DataType> _types = [];

    public DataType Of(AsnType type)
    {
        lock (_types)
        {
            return Of(type, 0);
        }
    }

    /// <summary>The value of a node, as its data type holds it.</summary>
    public static object Value(Frame frame, Node node)
    {
        if (node.Tree.HasMalformed && (node.IsMalformed || (node.MayBeMisparsed && node.First is null)))
        {
            throw new UnreadableException();
        }

        AsnType type = node.Type;
        return type.Kind switch
        {
            _ when type.Secret => node,
            Kind.SequenceOf or Kind.SetOf => frame.Elements(node),
            Kind.Oid => node.Oid,
            Kind.Boolean => Values.Box(node.Boolean),
            Kind.Time or Kind.Integer when type.IsTime => node.Time,
            Kind.Integer or Kind.Enumerated => Values.Box(node.Integer),
            Kind.Text => node.Text,
            Kind.RelativeOid => Oids.DecodeRelative(node.Bytes)!,
            Kind.OctetString => (ReadOnlyMemory<byte>)node.Content.Memory,
            Kind.BitString => new BitString(node),
            _ => type.Notation?.Read(node) ?? (object)node,
        };
    }

    /// <summary>Whether a node is there. A malformed one throws, so that one fault gives one finding.</summary>
    public static bool IsPresent(Frame frame, Node? node)
    {
        if (node is { Tree.HasMalformed: true } doubtful)
        {
            Value(frame, doubtful);
        }

        return node is not null;
    }

    private DataType Of(AsnType type, int nesting)
    {
        if (_types.TryGetValue(type, out DataType? known))
        {
            return known;
        }

        return _types[type] = type.Kind switch
        {
            _ when type.Secret => DataType.Secret,
            _ when type.IsTime => DataType.Timestamp,
            _ when type.Notation is not null => new DataType(ValueKind.String, "string") { Asn = type },
            Kind.Boolean => DataType.Bool,
            Kind.Integer or Kind.Enumerated =>
                new DataType(ValueKind.Int, type.Names is null ? "int" : type.Name) { Asn = type },
            Kind.Oid => DataType.Oid,
            Kind.Text or Kind.RelativeOid => new DataType(ValueKind.String, "string") { Asn = type },
            Kind.OctetString => DataType.Bytes,
            Kind.BitString => new DataType(ValueKind.Bytes, "bytes") { Asn = type },
            Kind.SequenceOf or Kind.SetOf when nesting < MaxListNesting =>
                DataType.ListOf(Of(type.Element!.Type, nesting + 1)),
            _ => new DataType(ValueKind.Record, type.Name) { Asn = type, ListMembers = () => Members(type) },
        };
    }

    /// <summary>An open type reads like a CHOICE among the entries of its table.</summary>
    private IEnumerable<Member> Members(AsnType type)
    {
        bool isAlternative = type.Kind is Kind.Choice || type.Table is not null;
        foreach (Field field in type.Table?.Entries.Select(entry => entry.Field).OfType<Field>() ?? type.Fields)
        {
            object? Find(Frame frame, object record) => ((Node)record)[field] is { } node ? Value(frame, node) : null;
            yield return new Member(field.Name, Of(field.Type), Find)
            {
                Optional = isAlternative || field is { Optional: true, Default: null },
                Implied = field.Implied,
                IsIn = (frame, record) => IsPresent(frame, ((Node)record)[field]),
            };
        }
    }
}
