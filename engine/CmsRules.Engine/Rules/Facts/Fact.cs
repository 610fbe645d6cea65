using CmsRules.Expressions;
using CmsRules.Text;

namespace CmsRules.Rules.Facts;

/// <summary>
/// Declares what expressions can ask about a <typeparamref name="T"/>. The descriptions become the reference.
/// </summary>
internal static class Fact<T>
{
    public static Member Of(string name, DataType type, string description, Func<Evaluation, T, object?> read) =>
        new(name, type, (frame, target) => read((Evaluation)frame, (T)target)) { Description = description };

    public static Member Maybe(string name, DataType type, string description, Func<Evaluation, T, object?> read) =>
        Of(name, type, description, read) with { Optional = true };

    public static Member Flag(string name, string description, Func<Evaluation, T, bool> read) =>
        new(name, DataType.Bool, (frame, target) => Values.Box(read((Evaluation)frame, (T)target)))
        { Description = description };

    public static Member List(
        string name, DataType element, string description, Func<Evaluation, T, IReadOnlyList<object>> read) =>
        Of(name, DataType.ListOf(element), description, read);

    public static Member Symbol<TEnum>(string name, string description, Func<Evaluation, T, TEnum> read)
        where TEnum : struct, Enum =>
        new(name, Symbols<TEnum>.Type, (frame, target) => Spelling.Of(read((Evaluation)frame, (T)target)))
        { Description = description };
}

/// <summary>An enum of the engine as a type of expressions.</summary>
internal static class Symbols<TEnum>
    where TEnum : struct, Enum
{
    public static readonly DataType Type = DataType.SymbolOf(
        Spelling.Kebab(typeof(TEnum).Name).Replace('-', ' '), Spelling.All<TEnum>());
}
