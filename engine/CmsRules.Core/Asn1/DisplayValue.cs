using System.Numerics;

namespace CmsRules.Core.Asn1;

/// <summary>
/// A value for people and for JSON: text, a number, a truth value, a list, or a map of these. Everything that shows
/// a value goes through here, and here secrets and undecoded bytes are reduced to their length.
/// </summary>
internal static class DisplayValue
{
    /// <summary>The longest serial number (RFC 5280 §4.1.2.2). A longer INTEGER may have swallowed a key.</summary>
    public const int MaxShownIntegerBytes = 21;

    /// <summary>Whether the content octets of a node with no children may be shown.</summary>
    public static bool CanShow(Node node) => !node.IsMalformed && !node.IsSecret && !node.MayBeMisparsed
        && node.Type.Kind switch
        {
            Kind.Opaque => node.Type.Notation is not null,
            Kind.Choice or Kind.Open => node.Encoded.Span is [0x05, 0x00],
            Kind.Integer or Kind.Enumerated => node.Bytes.Length <= MaxShownIntegerBytes,
            Kind.Oid or Kind.RelativeOid => node.Bytes.Length <= Oids.MaxShownBytes,
            _ => true,
        };

    /// <summary>The value of a node; OIDs are dotted unless a schema is given to name them.</summary>
    public static object Of(Node node, Schema? names = null)
    {
        AsnType type = node.Type;
        if (node.First is null && !CanShow(node))
        {
            int length = node.IsMalformed || type.Universal is null ? node.Encoded.Length : node.Bytes.Length;
            string why = node switch
            {
                { IsMalformed: true } => "malformed, ",
                { IsSecret: true } => "hidden, ",
                _ => "",
            };
            return $"({why}{Printable.Count(length, "byte")})";
        }

        return type.Kind switch
        {
            Kind.Open or Kind.Choice when node.First is null => "null",
            Kind.Open => Of(node.First.Value, names),
            Kind.Sequence or Kind.Set or Kind.Choice => new OrderedDictionary<string, object>(
                node.Children.ToList().Select(child => KeyValuePair.Create(child.Field.Name, Of(child, names)))),
            Kind.SequenceOf or Kind.SetOf => node.Children.ToList().ConvertAll(child => Of(child, names)),
            Kind.Boolean => node.Boolean,
            _ when type.IsTime => node.Time.ToString(),
            Kind.Integer or Kind.Enumerated => type.NameOf(node.Integer) ?? (object)node.Integer,
            Kind.Oid => names?.NameOf(node.Oid) ?? node.Oid,
            Kind.RelativeOid => Oids.DecodeRelative(node.Bytes)!,
            Kind.Text => node.Text,
            Kind.Null => "null",
            Kind.BitString => Convert.ToHexStringLower(node.Bytes[1..]),
            Kind.Opaque => $"{type.Notation!.Read(node)}",
            _ => Convert.ToHexStringLower(node.Bytes),
        };
    }

    /// <summary>One line, in the flow style of the recipes. It is not yet escaped for a terminal.</summary>
    public static string Line(object value) => value switch
    {
        bool truth => truth ? "true" : "false",
        BigInteger number when number.GetByteCount() > MaxShownIntegerBytes =>
            $"(a number of {number.GetByteCount()} bytes)",
        IReadOnlyDictionary<string, object> map =>
            $"{{{string.Join(", ", map.Select(e => $"{e.Key}: {Line(e.Value)}"))}}}",
        IEnumerable<object> list => $"[{string.Join(", ", list.Select(Line))}]",
        _ => $"{value}",
    };

    public static string Line(Node node, Schema names) => Printable.Shorten(Line(Of(node, names)));
}
