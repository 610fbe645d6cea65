using System.Numerics;
using CmsRules.Cryptography;
using CmsRules.Names;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Expressions;

/// <summary>Equality, order and display of the values that expressions compute.</summary>
internal static class Values
{
    public static readonly object True = true;
    public static readonly object False = false;
    public static readonly IEqualityComparer<object> Comparer = EqualityComparer<object>.Create(
        (x, y) => Equal(x!, y!), Hash);

    private const int MostShownElements = 20;
    private static readonly object[] Small = [.. Enumerable.Range(0, 257).Select(number => (object)(BigInteger)number)];

    public static object Box(bool truth) => truth ? True : False;

    public static object Box(int number) => (uint)number < Small.Length ? Small[number] : (BigInteger)number;

    public static object Box(BigInteger number) =>
        number.Sign >= 0 && number < Small.Length ? Small[(int)number] : number;

    /// <summary>The text of a value of the sort string, which may be a name.</summary>
    public static string Text(object value) => value.ToString()!;

    public static bool Equal(object left, object right) => left switch
    {
        DistinguishedName name => SameName(name, right),
        string text => right is DistinguishedName name ? SameName(name, text) : text == (string)right,
        BigInteger number => number == (BigInteger)right,
        ReadOnlyMemory<byte> bytes => bytes.Span.SequenceEqual(((ReadOnlyMemory<byte>)right).Span),
        Node node => node.IsDamaged || ((Node)right).IsDamaged
            ? throw new UnreadableException()
            : SameValue.Equal(node, (Node)right),
        IReadOnlyList<object> list => list.SequenceEqual((IReadOnlyList<object>)right, Comparer),
        _ => left.Equals(right),
    };

    public static int Compare(object left, object right) => left switch
    {
        BigInteger number => number.CompareTo((BigInteger)right),
        Instant time => time.Ticks.CompareTo(((Instant)right).Ticks),
        Duration span => span.Ticks.CompareTo(((Duration)right).Ticks),
        string or DistinguishedName => string.CompareOrdinal(Text(left), Text(right)),
        _ => ((ReadOnlyMemory<byte>)left).Span.SequenceCompareTo(((ReadOnlyMemory<byte>)right).Span),
    };

    /// <summary>
    /// A value for people, as <see cref="Plain"/> has them. A list is cut short unless it is wanted whole.
    /// </summary>
    public static object ToPlain(object value, DataType type, Frame frame, Schema schema, bool whole = false) =>
        value switch
        {
            Node node => Plain.Of(node, schema),
            bool => value,
            BigInteger number => type.Asn?.NameOf(number) ?? value,
            string oid when type.Sort == Sort.Oid => schema.NameOf(oid),
            ReadOnlyMemory<byte> bytes => Convert.ToHexStringLower(bytes.Span),
            IReadOnlyList<object> list => list.Take(whole ? list.Count : MostShownElements)
                .Select(item => type.Element is null ? "…" : ToPlain(item, type.Element, frame, schema, whole))
                .Concat(whole || list.Count <= MostShownElements ? [] : ["…"]).ToList(),
            _ when type.IsNameless => new OrderedDictionary<string, object>(type.Members.Values.Distinct()
                .Select(member => (member, Value: member.Read(frame, value)))
                .Where(entry => entry.Value is not null)
                .Select(entry => KeyValuePair.Create(
                    entry.member.Name, ToPlain(entry.Value!, entry.member.Type, frame, schema, whole)))),
            _ => $"{value}",
        };

    private static bool SameName(DistinguishedName name, object other)
    {
        if (other is string text && text == name.ToString())
        {
            return true;
        }

        if ((other as DistinguishedName ?? NameText.TryParse((string)other)) is not { } written)
        {
            return false;
        }

        // A rule that denies one name must not let through another that may look the same.
        if (!name.Equals(written) && name.MayBeWithin(written) && written.MayBeWithin(name))
        {
            throw new EvaluationException($"'{name}' and '{written}' have characters that RFC 4518 cannot compare");
        }

        return name.Equals(written);
    }

    private static int Hash(object value) => value switch
    {
        ReadOnlyMemory<byte> bytes => ByContent.Instance.GetHashCode(bytes),
        Node node => node.IsDamaged ? throw new UnreadableException() : SameValue.Hash(node),
        IReadOnlyList<object> list => list.Aggregate(0, (hash, item) => HashCode.Combine(hash, Hash(item))),
        _ => value.GetHashCode(),
    };
}
