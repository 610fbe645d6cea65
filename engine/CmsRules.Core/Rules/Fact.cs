namespace CmsRules.Core.Rules;

/// <summary>
/// Declares what expressions can ask about a <typeparamref name="T"/>: a name, a type, a description for the
/// reference, and how to read it. <see cref="ValueKind"/> says which .NET type each kind of value has.
/// </summary>
/// <typeparam name="TRun">The host's run, through which a fact reaches the rest of the input.</typeparam>
/// <typeparam name="T">What the facts are about.</typeparam>
internal class Fact<TRun, T>
    where TRun : RuleRun
    where T : class
{
    public static Member Of(string name, DataType type, string description, Func<TRun, T, object?> read) =>
        new(name, type, (run, it) => read((TRun)run, (T)it)) { Description = description };

    /// <summary>One that is absent where it reads as null.</summary>
    public static Member Maybe(string name, DataType type, string description, Func<TRun, T, object?> read) =>
        Of(name, type, description, read) with { Optional = true };

    /// <summary>A value of the input, which may be absent.</summary>
    public static Member Part(string name, DataType type, string description, Func<T, Node?> find) =>
        Maybe(name, type, description, (run, it) => find(it) is { } node ? AsnDataTypes.Value(run, node) : null);

    public static Member Flag(string name, string description, Func<TRun, T, bool> read) =>
        new(name, DataType.Bool, (run, it) => Values.Box(read((TRun)run, (T)it))) { Description = description };

    public static Member List(
        string name, DataType element, string description, Func<TRun, T, IReadOnlyList<object>> read) =>
        Of(name, DataType.ListOf(element), description, read);

    /// <summary>One whose values are the members of an enum, as <see cref="Spelling"/> writes them.</summary>
    public static Member Symbol<TEnum>(string name, string description, Func<TRun, T, TEnum> read)
        where TEnum : struct, Enum =>
        new(name, Symbols<TEnum>.Type, (run, it) => Spelling.Of(read((TRun)run, (T)it))) { Description = description };
}

/// <summary>An enum of the host as a type of expressions.</summary>
internal static class Symbols<TEnum>
    where TEnum : struct, Enum
{
    public static readonly DataType Type =
        DataType.SymbolOf(Spelling.Kebab(typeof(TEnum).Name).Replace('-', ' '), Spelling.All<TEnum>());
}
