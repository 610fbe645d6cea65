using System.Numerics;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Expressions;

/// <summary>
/// Gives a literal the meaning that its place calls for: a name of an enumeration, an OID, or itself.
/// </summary>
internal static class Literals
{
    public static Bound Compile(Literal literal, DataType? expected, Schema schema)
    {
        if (literal.Value is not string text)
        {
            return Bound.Of(literal.Value is bool ? DataType.Bool : DataType.Int, literal.Value);
        }

        return expected switch
        {
            { Sort: Sort.Oid } =>
                Bound.Of(expected, schema.OidOf(text) ?? throw new ExpressionMistake(literal, schema.NoOid(text))),
            { Symbols: { } symbols } =>
                Bound.Of(expected, symbols.GetValueOrDefault(text) ?? throw Unknown(expected.Name, symbols.Keys)),
            { Sort: Sort.Int } when literal.Untyped && Bounds.TryInteger(text) is { } number =>
                Bound.Of(DataType.Int, number),
            { Sort: Sort.Int, Asn.Names: { } names } => names.TryGetValue(text, out BigInteger named)
                ? Bound.Of(Unconstrained(expected), named)
                : throw Unknown($"{expected.Name} value", names.Keys),
            { Sort: Sort.Bytes } when literal.Untyped && Armor.TryHex(text) is { } bytes =>
                Bound.Of(expected, (ReadOnlyMemory<byte>)bytes),
            { Asn.Values: { } values } when !values.Contains(text) => throw Unknown("value", values),
            _ => Bound.Of(DataType.String, text),
        };

        ExpressionMistake Unknown(string what, IEnumerable<string> known) =>
            new(literal, Spelling.Unknown(what, text, known));
    }

    /// <summary>The type without the range or list of values that the decoder has enforced.</summary>
    public static DataType Unconstrained(DataType type) =>
        new(type.Sort, type.Name) { Asn = new AsnType(type.Name) { Kind = type.Asn!.Kind, Names = type.Asn.Names } };
}
