namespace CmsRules.Core.Expressions;

/// <summary>The kinds of value in expressions, each with the .NET type that holds it while a rule runs.</summary>
internal enum ValueKind
{
    /// <summary><see cref="bool"/></summary>
    Bool,

    /// <summary><see cref="System.Numerics.BigInteger"/>, also for an ENUMERATED.</summary>
    Int,

    /// <summary><see cref="string"/>, or a <see cref="StructuredText"/>.</summary>
    String,

    /// <summary>Dotted text.</summary>
    Oid,

    /// <summary>One of a fixed set of names, as text.</summary>
    Symbol,

    /// <summary><see cref="ReadOnlyMemory{T}"/> of bytes, or a <see cref="BitString"/>.</summary>
    Bytes,

    /// <summary><see cref="Instant"/></summary>
    Timestamp,

    /// <summary><see cref="Expressions.Duration"/></summary>
    Duration,

    /// <summary><see cref="IReadOnlyList{T}"/> of objects.</summary>
    List,

    /// <summary><see cref="Dictionary{TKey, TValue}"/> of objects.</summary>
    Map,

    /// <summary>What <c>a.?b</c> gives: the value itself, or <see cref="Values.None"/>.</summary>
    Optional,

    /// <summary>Something with members: a <see cref="Node"/>, or an object of the host.</summary>
    Record,

    /// <summary>A node of a secret type. Only its size can be asked.</summary>
    Secret,
}

/// <summary>The static type of an expression.</summary>
internal sealed class DataType(ValueKind kind, string name)
{
    public static readonly DataType Bool = new(ValueKind.Bool, "bool");
    public static readonly DataType Int = new(ValueKind.Int, "int");
    public static readonly DataType String = new(ValueKind.String, "string");
    public static readonly DataType Oid = new(ValueKind.Oid, "oid");
    public static readonly DataType Bytes = new(ValueKind.Bytes, "bytes");
    public static readonly DataType Timestamp = new(ValueKind.Timestamp, "timestamp");
    public static readonly DataType Duration = new(ValueKind.Duration, "duration");
    public static readonly DataType Secret = new(ValueKind.Secret, "secret");

    public ValueKind Kind { get; } = kind;

    public string Name { get; } = name;

    /// <summary>The type of a list's elements, of a map's values, or of an optional value.</summary>
    public DataType? Element { get; init; }

    /// <summary>The type of a map's keys.</summary>
    public DataType? Key { get; init; }

    /// <summary>For a symbol: its names, each with the name that it is held as.</summary>
    public Dictionary<string, string>? Symbols { get; init; }

    /// <summary>The entry of the type table that it stands for.</summary>
    public AsnType? Asn { get; init; }

    /// <summary>For a record: its members. They are listed on first use, as types may contain themselves.</summary>
    public Func<IEnumerable<Member>>? ListMembers { get; init; }

    /// <summary>For a record: a value has no name or path of its own, and is shown by its members.</summary>
    public bool IsNameless { get; init; }

    /// <summary>What a member is called in messages.</summary>
    public string MemberNoun { get; init; } = "field";

    public OrderedDictionary<string, Member> Members => field ?? LazyInitializer.EnsureInitialized(ref field, ByName);

    public bool HoldsSecret => Kind == ValueKind.Secret || Element?.HoldsSecret == true || Key?.HoldsSecret == true;

    public bool HasOrder => Kind is ValueKind.Bool or ValueKind.Int or ValueKind.String or ValueKind.Bytes
        or ValueKind.Timestamp or ValueKind.Duration;

    /// <summary>The type without the range or list of values that the decoder has enforced.</summary>
    public DataType Unconstrained => Asn is { Range: not null } or { Values: not null } or { Kind: Asn1.Kind.Text }
        ? new(Kind, Name) { Asn = new AsnType(Name) { Kind = Asn.Kind, Names = Asn.Names } }
        : this;

    /// <summary>For an optional, the type of its value; else this one.</summary>
    public DataType Required => Kind == ValueKind.Optional ? Element! : this;

    /// <summary>What to add to a mistake about a value of this type.</summary>
    public string OptionalAdvice =>
        Kind == ValueKind.Optional ? "; say with orValue() what holds if it is absent, or ask hasValue()" : "";

    private object? Enumeration => Asn is { Kind: Asn1.Kind.Enumerated } ? Asn.Names : null;

    public static DataType ListOf(DataType element) => new(ValueKind.List, $"list of {element}") { Element = element };

    public static DataType MapOf(DataType key, DataType? value) =>
        new(ValueKind.Map, $"map of {key} to {value}") { Key = key, Element = value };

    public static DataType OptionalOf(DataType value) =>
        new(ValueKind.Optional, $"optional {value}") { Element = value };

    public static DataType SymbolOf(string name, IEnumerable<string> names) =>
        new(ValueKind.Symbol, name) { Symbols = names.ToDictionary(symbol => symbol) };

    public static DataType Record(string name, Func<IEnumerable<Member>> members, bool isNameless = false) =>
        new(ValueKind.Record, name) { ListMembers = members, IsNameless = isNameless };

    /// <summary>Whether a value of this type could ever equal one of the other.</summary>
    public bool IsLike(DataType other) => Kind == other.Kind && Kind switch
    {
        ValueKind.List or ValueKind.Optional => Element!.IsLike(other.Element!),
        ValueKind.Map => Key!.IsLike(other.Key!) && Element!.IsLike(other.Element!),
        ValueKind.Symbol => Name == other.Name,
        ValueKind.Int => Enumeration is null || other.Enumeration is null || Enumeration == other.Enumeration,
        ValueKind.Record => this == other || (Asn is { } one && other.Asn is { } two
            && (one.Kind, one.Fields, one.Table) == (two.Kind, two.Fields, two.Table)),
        _ => true,
    };

    public override string ToString() => Name;

    private OrderedDictionary<string, Member> ByName()
    {
        OrderedDictionary<string, Member> members = [];
        foreach (Member member in ListMembers?.Invoke() ?? [])
        {
            foreach (string name in member.Aliases.Prepend(member.Name))
            {
                members.Add(name, member);
            }
        }

        return members;
    }
}

/// <summary>A field of a record, or a variable.</summary>
/// <param name="Name">Its name in expressions.</param>
/// <param name="Type">The type of its value.</param>
/// <param name="Find">Its value in a record; null if it is absent.</param>
internal sealed record Member(string Name, DataType Type, Func<Frame, object, object?> Find)
{
    public bool Optional { get; init; }

    /// <summary>What an optional one reads as where it is absent. With this, it needs no guard.</summary>
    public Node? Implied { get; init; }

    /// <summary>For a variable: the code that gives its value.</summary>
    public Evaluator? Read { get; private init; }

    /// <summary>Whether a record has it, where that is much cheaper to learn than its value.</summary>
    public Func<Frame, object, bool>? IsIn { get; init; }

    /// <summary>A mask of the host's inputs without which it has no value.</summary>
    public int Needs { get; init; }

    /// <summary>If set, it is absent from every record of a document that lacks this key of the rule index.</summary>
    public object? IndexKey { get; init; }

    public string Description { get; init; } = "";

    /// <summary>Other names that it goes by.</summary>
    public IEnumerable<string> Aliases { get; init; } = [];

    public static Member Variable(string name, DataType type, Evaluator read) =>
        new(name, type, (frame, _) => read(frame)) { Read = read };
}
