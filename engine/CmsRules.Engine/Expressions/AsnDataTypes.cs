using System.Runtime.CompilerServices;
using CmsRules.Names;
using CmsRules.Syntax;

namespace CmsRules.Expressions;

/// <summary>What the entries of the type table are in expressions, and how their nodes become values.</summary>
internal sealed class AsnDataTypes
{
    private const int MostListNesting = 16;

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
        AsnType type = Readable(node).Type;
        return type.Secret ? node : type.Kind switch
        {
            Kind.Sequence or Kind.Set or Kind.Choice or Kind.Open or Kind.Null => node,
            Kind.SequenceOf or Kind.SetOf => frame.Elements(node),
            Kind.Oid => node.Oid,
            _ => Leaf(node, type),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node Readable(Node node) => node.Tree.HasMalformed ? Vetted(node) : node;

    private static Node Vetted(Node node) =>
        node.IsMalformed || (node.IsSuspect && node.First is null) ? throw new UnreadableException() : node;

    private static object Leaf(Node node, AsnType type) => type.Kind switch
    {
        Kind.Boolean => Values.Box(node.Boolean),
        Kind.Time => node.Time,
        Kind.Integer when type.Meaning == Meaning.Time => node.Time,
        Kind.Integer or Kind.Enumerated => Values.Box(node.Integer),
        Kind.Text => node.Text,
        Kind.RelativeOid => Oids.DecodeRelative(node.Bytes)!,
        Kind.OctetString => (ReadOnlyMemory<byte>)node.Content.Memory,
        Kind.BitString => (ReadOnlyMemory<byte>)node.Content.Memory[1..],
        Kind.Opaque when type.Meaning == Meaning.Name => DistinguishedName.Read(node.Untagged),
        _ => node,
    };

    private DataType Of(AsnType type, int nesting)
    {
        if (_types.TryGetValue(type, out DataType? known))
        {
            return known;
        }

        return _types[type] = type.Secret ? DataType.Secret : type.Kind switch
        {
            Kind.Boolean => DataType.Bool,
            Kind.Time => DataType.Timestamp,
            Kind.Integer when type.Meaning == Meaning.Time => DataType.Timestamp,
            Kind.Integer or Kind.Enumerated =>
                new DataType(Sort.Int, type.Names is null ? "int" : type.Name) { Asn = type },
            Kind.Oid => DataType.Oid,
            Kind.Text or Kind.RelativeOid => new DataType(Sort.String, "string") { Asn = type },
            Kind.OctetString or Kind.BitString => DataType.Bytes,
            Kind.Opaque when type.Meaning == Meaning.Name => DataType.DistinguishedName,
            Kind.SequenceOf or Kind.SetOf when nesting < MostListNesting =>
                DataType.ListOf(Of(type.Element!.Type, nesting + 1)),
            _ => new DataType(Sort.Record, type.Name) { Asn = type, ListMembers = () => Members(type) },
        };
    }

    /// <summary>An open type reads like a CHOICE among the entries of its table.</summary>
    private IEnumerable<Member> Members(AsnType type) =>
        (type.Table?.Entries.Select(entry => entry.Field).OfType<Field>() ?? type.Fields)
        .Select(field => new Component(field, Of(field.Type))
        {
            Optional = type.Kind is Kind.Choice || type.Table is not null || field is { Optional: true, Default: null },
        });
}
