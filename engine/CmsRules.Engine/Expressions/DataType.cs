using CmsRules.Syntax;

namespace CmsRules.Expressions;

/// <summary>The kinds of value in expressions, with what holds each while a rule runs.</summary>
internal enum Sort
{
    /// <summary><see cref="bool"/></summary>
    Bool,

    /// <summary><see cref="System.Numerics.BigInteger"/>, also for an ENUMERATED.</summary>
    Int,

    /// <summary><see cref="string"/></summary>
    String,

    /// <summary>Dotted text.</summary>
    Oid,

    /// <summary>One of a fixed set of names, as text.</summary>
    Symbol,

    /// <summary><see cref="ReadOnlyMemory{T}"/> of bytes.</summary>
    Bytes,

    /// <summary><see cref="Text.Instant"/></summary>
    Timestamp,

    /// <summary><see cref="Expressions.Duration"/></summary>
    Duration,

    /// <summary><see cref="IReadOnlyList{T}"/> of objects.</summary>
    List,

    /// <summary>Something with members: a <see cref="Node"/>, or one of the engine's facts.</summary>
    Record,

    /// <summary>A node whose bytes are key material. Only its size can be asked.</summary>
    Secret,
}

/// <summary>The static type of an expression.</summary>
internal sealed class DataType(Sort sort, string name)
{
    public static readonly DataType Bool = new(Sort.Bool, "bool");
    public static readonly DataType Int = new(Sort.Int, "int");
    public static readonly DataType String = new(Sort.String, "string");

    /// <summary>Text that compares as a name. Its values are <see cref="Names.DistinguishedName"/>s.</summary>
    public static readonly DataType DistinguishedName = new(Sort.String, "string");
    public static readonly DataType Oid = new(Sort.Oid, "oid");
    public static readonly DataType Bytes = new(Sort.Bytes, "bytes");
    public static readonly DataType Timestamp = new(Sort.Timestamp, "timestamp");
    public static readonly DataType Duration = new(Sort.Duration, "duration");
    public static readonly DataType Secret = new(Sort.Secret, "secret");

    public Sort Sort { get; } = sort;

    public string Name { get; } = name;

    public DataType? Element { get; private init; }

    /// <summary>For a symbol: its names, each with the name that it is held as.</summary>
    public Dictionary<string, string>? Symbols { get; init; }

    /// <summary>The entry of the type table that it stands for.</summary>
    public AsnType? Asn { get; init; }

    /// <summary>For a record: its members. They are listed on first use, as types may contain themselves.</summary>
    public Func<IEnumerable<Member>>? ListMembers { get; init; }

    /// <summary>For a record with many members, of which a rule wants few: makes one without listing all.</summary>
    public Func<string, Member?>? MakeMember { get; init; }

    /// <summary>For a record: a value has no name or path of its own, and is shown by its members.</summary>
    public bool IsNameless { get; init; }

    /// <summary>What a member is called in messages.</summary>
    public string MemberNoun { get; init; } = "field";

    public OrderedDictionary<string, Member> Members => field ?? LazyInitializer.EnsureInitialized(ref field, ByName);

    public static DataType ListOf(DataType element) => new(Sort.List, $"list of {element.Name}") { Element = element };

    public static DataType SymbolOf(string name, IEnumerable<string> names) =>
        new(Sort.Symbol, name) { Symbols = names.ToDictionary(symbol => symbol) };

    public Member? Member(string name) => MakeMember is { } make ? make(name) : Members.GetValueOrDefault(name);

    /// <summary>Whether a value of this type could ever equal one of the other.</summary>
    public bool IsLike(DataType other) => Sort == other.Sort && Sort switch
    {
        Sort.List => Element!.IsLike(other.Element!),
        Sort.Symbol => Name == other.Name,
        Sort.Int => Enumeration is null || other.Enumeration is null || Enumeration == other.Enumeration,
        Sort.Record => this == other || (Asn is { } one && other.Asn is { } two
            && (one.Kind, one.Fields, one.Table) == (two.Kind, two.Fields, two.Table)),
        _ => true,
    };

    public override string ToString() => Name;

    private OrderedDictionary<string, Member> ByName()
    {
        OrderedDictionary<string, Member> members = [];
        foreach (Member member in ListMembers?.Invoke() ?? [])
        {
            members.Add(member.Name, member);
            foreach (string alias in member.Aliases)
            {
                members.Add(alias, member);
            }
        }

        return members;
    }

    private object? Enumeration => Asn is { Kind: Kind.Enumerated } ? Asn.Names : null;
}

/// <summary>A length of time in ticks.</summary>
internal sealed record Duration(System.Numerics.BigInteger Ticks)
{
    public override string ToString() => $"{Ticks / TimeSpan.TicksPerSecond}s";
}
