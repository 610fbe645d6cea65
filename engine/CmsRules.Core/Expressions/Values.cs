using System.Globalization;
using System.Numerics;

namespace CmsRules.Core.Expressions;

/// <summary>A length of time in ticks.</summary>
internal sealed record Duration(BigInteger Ticks)
{
    public override string ToString()
    {
        (BigInteger seconds, BigInteger rest) = BigInteger.DivRem(BigInteger.Abs(Ticks), TimeSpan.TicksPerSecond);
        string fraction = string.Create(CultureInfo.InvariantCulture, $".{rest:D7}").TrimEnd('0').TrimEnd('.');
        return $"{(Ticks.Sign < 0 ? "-" : "")}{seconds}{fraction}s";
    }
}

/// <summary>A BIT STRING. It compares as its bytes, and its bits can be asked.</summary>
internal sealed record BitString(Node Node)
{
    /// <summary>Bytes that were computed, as by <c>orValue</c>, have no count of bits.</summary>
    public static BitString Of(object value) =>
        value as BitString ?? throw new EvaluationException("the value is bytes, and no BIT STRING");
}

/// <summary>The elements that can be seen of a list that may have more.</summary>
internal sealed class PartialList(IEnumerable<object> seen) : List<object>(seen);

/// <summary>Equality, order and display of the values that expressions compute.</summary>
internal static class Values
{
    public static readonly object True = true;
    public static readonly object False = false;

    /// <summary>The value of an optional that has none.</summary>
    public static readonly object None = new();

    public static readonly IEqualityComparer<object> Comparer =
        EqualityComparer<object>.Create((left, right) => Equal(left!, right!), Hash);

    private const int MaxShownElements = 20;
    private static readonly object[] Small = [.. Enumerable.Range(0, 257).Select(number => (object)(BigInteger)number)];

    public static object Box(bool truth) => truth ? True : False;

    public static object Box(int number) => (uint)number < Small.Length ? Small[number] : (BigInteger)number;

    public static object Box(BigInteger number) =>
        number.Sign >= 0 && number < Small.Length ? Small[(int)number] : number;

    public static string Text(object value) => value.ToString()!;

    public static ReadOnlyMemory<byte> Bytes(object value) =>
        value is BitString bits ? bits.Node.Content.Memory[1..] : (ReadOnlyMemory<byte>)value;

    /// <summary>The elements of a list, or the keys of a map.</summary>
    public static IReadOnlyList<object> Items(object value) =>
        value is Dictionary<object, object> map ? [.. map.Keys] : (IReadOnlyList<object>)value;

    /// <summary>The element or byte at an index, or the value of a map for a key; null if there is none.</summary>
    public static object? Lookup(object collection, object key) => (collection, key) switch
    {
        (IReadOnlyList<object> list, BigInteger at) when at.Sign >= 0 && at < list.Count => list[(int)at],
        (PartialList, _) => throw new UnknownException(),
        (ReadOnlyMemory<byte> or BitString, BigInteger at) when at.Sign >= 0 && at < Bytes(collection).Length =>
            Box(Bytes(collection).Span[(int)at]),

        // Structured text may be equal to text that is spelt otherwise, so no hash can find it.
        (Dictionary<object, object> map, StructuredText) => map.FirstOrDefault(entry => Equal(key, entry.Key)).Value,
        (Dictionary<object, object> map, _) => map.GetValueOrDefault(key),
        _ => null,
    };

    /// <summary>A list for a use that needs every element.</summary>
    public static IReadOnlyList<object> Whole(object list) =>
        list is PartialList ? throw new UnknownException() : (IReadOnlyList<object>)list;

    /// <summary>A list that is partial if what it was made from is.</summary>
    public static IReadOnlyList<object> ListOf(IEnumerable<object> items, bool isPartial) =>
        isPartial ? new PartialList(items) : items.ToArray();

    public static bool Equal(object left, object right) => (left, right) switch
    {
        (string text, string other) => text == other,
        (StructuredText text, _) => text.Matches(right),
        (_, StructuredText text) => text.Matches(left),
        (BigInteger number, BigInteger other) => number == other,
        (ReadOnlyMemory<byte> or BitString, _) => Bytes(left).Span.SequenceEqual(Bytes(right).Span),
        (Node node, Node other) => SameValue.Equal(Undamaged(node), Undamaged(other)),
        (IReadOnlyList<object>, _) => Whole(left).SequenceEqual(Whole(right), Comparer),
        (Dictionary<object, object> map, Dictionary<object, object> other) => EqualMaps(map, other),
        _ => left.Equals(right),
    };

    public static int Compare(object left, object right) => left switch
    {
        BigInteger number => number.CompareTo((BigInteger)right),
        bool truth => truth.CompareTo((bool)right),
        Instant time => time.Ticks.CompareTo(((Instant)right).Ticks),
        Duration span => span.Ticks.CompareTo(((Duration)right).Ticks),
        string or StructuredText => CompareByCodePoint(Text(left), Text(right)),
        _ => Bytes(left).Span.SequenceCompareTo(Bytes(right).Span),
    };

    /// <summary>
    /// A value for people, as <see cref="DisplayValue"/> has them. A list is cut short unless it is wanted whole.
    /// </summary>
    public static object Display(object value, DataType type, Frame frame, Schema schema, bool whole = false)
    {
        object Inner(object part, DataType of) => Display(part, of, frame, schema, whole);
        KeyValuePair<string, object> Entry(object name, object part, DataType of) => new($"{name}", Inner(part, of));
        return value switch
        {
            _ when type.Kind == ValueKind.Optional => value == None ? "(absent)" : Inner(value, type.Element!),
            Node node => DisplayValue.Of(node, schema),
            bool => value,
            BigInteger number => type.Asn?.NameOf(number) ?? value,
            string oid when type.Kind == ValueKind.Oid => schema.NameOf(oid),
            ReadOnlyMemory<byte> or BitString => Convert.ToHexStringLower(Bytes(value).Span),
            IReadOnlyList<object> list => list.Take(whole ? list.Count : MaxShownElements)
                .Select(item => type.Element is null ? "…" : Inner(item, type.Element))
                .Concat(whole || list.Count <= MaxShownElements ? [] : ["…"]).ToList(),
            Dictionary<object, object> map => new OrderedDictionary<string, object>(map
                .Select(entry => Entry(DisplayValue.Line(Inner(entry.Key, type.Key!)), entry.Value, type.Element!))
                .DistinctBy(entry => entry.Key)),
            _ when type.IsNameless => new OrderedDictionary<string, object>(type.Members.Values.Distinct()
                .Select(member => (Member: member, Value: member.Find(frame, value)))
                .Where(found => found.Value is not null)
                .Select(found => Entry(found.Member.Name, found.Value!, found.Member.Type))),
            _ => $"{value}",
        };
    }

    private static Node Undamaged(Node node) => node.ContainsMalformed ? throw new UnreadableException() : node;

    // UTF-16 units are in that order, except that surrogates stand for characters beyond all others.
    private static int CompareByCodePoint(string left, string right)
    {
        int at = left.AsSpan().CommonPrefixLength(right);
        int Rank(string text) => at == text.Length ? -1 : text[at] + (char.IsSurrogate(text[at]) ? 0x10000 : 0);
        return Rank(left).CompareTo(Rank(right));
    }

    private static int Hash(object value) => value switch
    {
        ReadOnlyMemory<byte> or BitString => ByContent.Instance.GetHashCode(Bytes(value)),
        Node node => SameValue.Hash(Undamaged(node)),
        IReadOnlyList<object> list => list.Aggregate(0, (hash, item) => HashCode.Combine(hash, Hash(item))),
        Dictionary<object, object> map => map.Count,
        _ => value.GetHashCode(),
    };

    // Inside Equal, this lambda would cost every comparison an allocation.
    private static bool EqualMaps(Dictionary<object, object> map, Dictionary<object, object> other) =>
        map.Count == other.Count
        && map.All(entry => other.TryGetValue(entry.Key, out object? value) && Equal(entry.Value, value));
}
