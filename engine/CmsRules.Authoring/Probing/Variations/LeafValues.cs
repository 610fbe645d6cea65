using System.Formats.Asn1;
using System.Numerics;
using CmsRules.Cryptography;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>The values worth trying for a type that has no parts: its bounds, and the rule's constants.</summary>
internal sealed class LeafValues(Interests interests, CmsSchema schema, DateTimeOffset now)
{
    /// <summary>From the arc for examples (ITU-T X.660), so that no rule should know it.</summary>
    public const string OtherOid = "2.999.99";

    private const int MaxLength = 5000;
    private const long Hour = 3600, Day = 24 * Hour;

    /// <summary>An encoded NULL, as the value of something that nobody knows.</summary>
    public static Scalar Null { get; } = new("0500") { Tag = "raw" };

    private long Now => now.ToUnixTimeSeconds();

    private HashSet<AsnType> OwnTypes => field ??= Interests.OwnTypesOf(schema);

    /// <summary>A plain value that the type allows.</summary>
    public YamlValue Sample(AsnType type) => type.Kind switch
    {
        _ when type.IsTime => TimeText(Now),
        _ when type.Values is [var first, ..] => first,
        Kind.Integer or Kind.Enumerated => type.Names?.Keys.FirstOrDefault() ?? $"{Nearest(1, type.Range)}",
        Kind.Boolean => "false",
        Kind.Text => Sized(type.Universal == UniversalTagNumber.NumericString ? "1" : "A", type),
        Kind.BitString when type.Names is { } bits => new YamlList(bits.Keys.Take(1).Select(bit => new Scalar(bit))),
        Kind.BitString => Filled(1, (Length(8, type) + 7) / 8),
        Kind.OctetString => Filled(1, Length(4, type)),
        Kind.Oid => OtherOid,
        Kind.RelativeOid => "1",
        _ when type.Notation is not null => "CN=Other",
        Kind.Opaque when type.Universal is { } tag => new Scalar($"{(int)tag | 0x20:x2}00") { Tag = "raw" },
        _ => "null",
    };

    /// <param name="type">The type.</param>
    /// <param name="current">The value that is to be varied.</param>
    /// <param name="beside">The other fields of its structure, which the rule may compare it with.</param>
    public IEnumerable<(YamlValue Value, BigInteger? Rank)> Of(AsnType type, YamlValue current, Scalar[] beside)
    {
        string text = current is Scalar { Tag: null } plain ? plain.Text : "";
        if (type.IsTime)
        {
            return Times([text, .. beside.Select(other => other.Text)])
                .Select(time => ((YamlValue)TimeText(time), (BigInteger?)time));
        }

        if (type.Kind == Kind.Integer)
        {
            return Numbers(type, text, beside).Select(number => type.NameOf(number) is { } name
                ? ((YamlValue)name, null)
                : ((YamlValue)$"{number}", (BigInteger?)number));
        }

        IEnumerable<YamlValue> values = type.Kind switch
        {
            Kind.BitString when type.Names is { } bits => Bits([.. bits.Keys], current),
            _ => Plain(type, text).Distinct().Select(each => (YamlValue)each),
        };
        return values.Select(value => (value, (BigInteger?)null));
    }

    /// <summary>The rule's texts, each with near misses.</summary>
    public IEnumerable<string> Texts()
    {
        List<string> exact = [.. interests.Texts];
        bool looksAtParts = interests.Mentions("startsWith", "endsWith", "contains", "matches", "substring", "indexOf");
        string[] NearMisses(string text) => text.Length == 0
            ? []
            : [text + "Z", "Z" + text, text[..^1], text + text[^1], text.ToLowerInvariant(), text.ToUpperInvariant()];

        if (!looksAtParts)
        {
            return [.. exact, .. exact.Take(1).SelectMany(NearMisses)];
        }

        // With startsWith('A') && endsWith('B'), only a text made of both gets past the first.
        IEnumerable<string> joined = exact.Take(4).SelectMany(first => exact.Take(4).Select(second => first + second));
        return [.. exact, .. exact.Take(12).SelectMany(NearMisses), .. joined];
    }

    /// <summary>The rule's OIDs by their names, and for an algorithm a few of its family that the rule lacks.</summary>
    public IEnumerable<string> Identifiers()
    {
        var families = interests.Oids.Select(oid => KnownAlgorithm.Find(oid)?.Family).Distinct();
        var relatives = families.Where(family => family != AlgorithmFamily.None).SelectMany(family =>
            KnownAlgorithm.All.Where(row => row.Family == family).Take(3).Select(row => row.Oid));
        string Written(string oid) => schema.OidOf(schema.NameOf(oid)) == oid ? schema.NameOf(oid) : oid;
        return interests.Oids.Union(relatives).Select(Written);
    }

    /// <summary>The sizes beside the rule's numbers and the type's bounds.</summary>
    public IEnumerable<int> Lengths(AsnType type)
    {
        IEnumerable<int> asked = interests.Mentions("size", "bitLength") ? interests.NumbersUpTo(MaxLength) : [];
        var bounds = Ends(type.Size, type).Where(size => size >= 0 && size <= MaxLength).Select(size => (int)size);
        return asked.Union(bounds).Order();
    }

    /// <summary>A text or bytes, cut or filled up to each of those sizes.</summary>
    public IEnumerable<(YamlValue Value, int Size)> Resized(AsnType type, YamlValue current)
    {
        string text = current is Scalar { Tag: null } plain ? plain.Text : "";
        (YamlValue, int) Cut(int size, int digits) => (text.PadRight(size * digits, '1')[..(size * digits)], size);
        return type switch
        {
            { Kind: Kind.Text, Values: null } => Lengths(type).Select(size => Cut(size, 1)),
            { Kind: Kind.OctetString } => Lengths(type).Select(size => Cut(size, 2)),
            { Kind: Kind.BitString, Names: null } =>
                Lengths(type).Union(Lengths(type).Select(bits => bits / 8)).Select(size => Cut(size, 2)),
            _ => [],
        };
    }

    public static string Filled(int octet, int length) => string.Concat(Enumerable.Repeat($"{octet:x2}", length));

    private IEnumerable<string> Plain(AsnType type, string current) => type.Kind switch
    {
        Kind.Boolean => ["true", "false"],
        Kind.Enumerated => type.Names!.Keys,
        Kind.Oid => [.. Identifiers(), OtherOid, current == OtherOid ? "2.999.98" : OtherOid],
        Kind.Text when type.Values is { } allowed => [.. allowed, "Z"],
        Kind.Text =>
        [
            .. Texts(),
            .. Texts().Select(text => Sized(text, type)),
            Sized(current.StartsWith('9') ? "8" : "9", type),
        ],
        Kind.OctetString or Kind.BitString => Octets(current),
        _ when type.Notation is not null => [.. interests.Texts.Where(text => text.Contains('=')), "CN=Another"],
        _ => [],
    };

    private IEnumerable<string> Octets(string current)
    {
        int length = Math.Max(1, current.Length / 2);
        IEnumerable<int> octets = interests.Mentions(Interests.Index) ? interests.NumbersUpTo(255).Take(24) : [];
        string[] NearMisses(string hex) => [hex + "09", "09" + hex, hex.PadRight(2 * length, '9')];
        return
        [
            .. interests.Bytes,
            .. interests.Bytes.Take(8).SelectMany(NearMisses),
            .. octets.Append(9).Select(octet => Filled(octet, length)),
        ];
    }

    /// <summary>No bit, all bits, each bit alone, and the current ones with one changed.</summary>
    private static IEnumerable<YamlValue> Bits(string[] names, YamlValue current)
    {
        HashSet<string> set = [.. (current as YamlList)?.Items.OfType<Scalar>().Select(bit => bit.Text) ?? []];
        YamlValue Those(Func<string, bool> isSet) => new YamlList(names.Where(isSet).Select(name => new Scalar(name)));
        return
        [
            .. names.Select(changed => Those(name => set.Contains(name) != (name == changed))),
            .. names.Select(only => Those(name => name == only)),
            Those(_ => true),
            Those(_ => false),
        ];
    }

    private SortedSet<BigInteger> Numbers(AsnType type, string current, Scalar[] beside)
    {
        SortedSet<BigInteger> numbers = [.. interests.Numbers, .. type.Names?.Values.ToArray() ?? [], 1, 2];
        numbers.UnionWith(type.Values?.Select(Bounds.TryInteger).OfType<BigInteger>() ?? []);
        BigInteger[] distances = interests.Mentions("+", "-") ? [0, 1, .. interests.Numbers] : [0, 1];
        foreach (BigInteger other in beside.Select(field => Bounds.TryInteger(field.Text)).OfType<BigInteger>())
        {
            numbers.UnionWith(distances.SelectMany(distance => new[] { other - distance, other + distance }));
        }

        if (Bounds.TryInteger(current) is { } own)
        {
            numbers.Add(own);
        }

        numbers.RemoveWhere(number => type.Range?.Contains(number) == false);
        numbers.UnionWith(Ends(type.Range, type));
        return numbers;
    }

    /// <summary>The times that the rule or the recipe has, each moved by each of the rule's durations.</summary>
    private SortedSet<long> Times(string[] written)
    {
        static long? Parse(string text) =>
            Bounds.TryInteger(text) is null ? Instant.TryParse(text)?.ToUnixTimeSeconds() : null;

        List<BigInteger> marks = [Now, .. interests.Times, .. written.Select(Parse).OfType<long>()];
        if (interests.Mentions("getFullYear"))
        {
            var years = interests.NumbersUpTo(9998).Where(year => year > 1970);
            marks.AddRange(years.Select(year => (BigInteger)StartOf(year)));
        }

        BigInteger[] distances = [0, .. interests.Durations, .. interests.Durations.Select(span => -span)];
        var times = marks.SelectMany(mark => distances.Select(distance => mark + distance))
            .SelectMany(time => new[] { time - 1, time, time + 1 })
            .Concat([Now - (400 * Day), Now + (400 * Day)])
            .Concat(PartsOfDates(Parse(written[0]) ?? Now));
        return [.. times.Where(time => time >= 0 && time < StartOf(9999) + (365 * Day)).Select(time => (long)time)];
    }

    /// <summary>A time for each hour, day or month, if the rule asks for one.</summary>
    private IEnumerable<BigInteger> PartsOfDates(long start)
    {
        IEnumerable<BigInteger> Steps(long step, int count, params string[] functions) => interests.Mentions(functions)
            ? Enumerable.Range(1, count).Select(at => (BigInteger)start + (at * step))
            : [];
        return
        [
            .. Steps(1, 60, "getSeconds"), .. Steps(60, 60, "getMinutes"), .. Steps(Hour, 24, "getHours"),
            .. Steps(Day, 31, "getDate", "getDayOfMonth", "getDayOfWeek"), .. Steps(30 * Day, 13, "getMonth"),
        ];
    }

    private static long StartOf(int year) => new DateTimeOffset(year, 1, 1, 0, 0, 0, default).ToUnixTimeSeconds();

    private static string TimeText(long seconds) => $"{Instant.OfSeconds(seconds)}";

    /// <summary>The bounds of a type. If the policy set them, also the values just beyond them.</summary>
    private IEnumerable<BigInteger> Ends(Bounds? bounds, AsnType type)
    {
        BigInteger?[] EndsOf(Bounds part) =>
            OwnTypes.Contains(type) ? [part.Low, part.High, part.Low - 1, part.High + 1] : [part.Low, part.High];
        return bounds?.Parts().SelectMany(EndsOf).OfType<BigInteger>() ?? [];
    }

    private static BigInteger Nearest(BigInteger wanted, Bounds? bounds) =>
        wanted < bounds?.Low ? bounds!.Low!.Value : BigInteger.Min(wanted, bounds?.High ?? wanted);

    private static int Length(int wanted, AsnType type) => (int)BigInteger.Min(Nearest(wanted, type.Size), MaxLength);

    private static string Sized(string text, AsnType type)
    {
        int length = Length(text.Length, type);
        return text.PadRight(length, '1')[..length];
    }
}
