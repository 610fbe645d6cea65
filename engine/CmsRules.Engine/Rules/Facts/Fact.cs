using CmsRules.Expressions;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules.Facts;

/// <summary>
/// Declares what expressions can ask about a <typeparamref name="T"/>. The descriptions become the reference.
/// </summary>
internal static class Fact<T>
    where T : class
{
    public static Member Of(string name, DataType type, string description, Func<Evaluation, T, object?> read) =>
        new Computed(name, type, record => new Reader(record, read)) { Description = description };

    public static Member Maybe(string name, DataType type, string description, Func<Evaluation, T, object?> read) =>
        new Computed(name, type, record => new Reader(record, read), record => new Presence(record, read))
        { Description = description, Optional = true };

    /// <summary>A value of the package, which may be absent.</summary>
    public static Member Part(string name, DataType type, string description, Func<T, Node?> find) =>
        new Computed(name, type, record => new Found(record, find), record => new Found(record, find).Presence())
        { Description = description, Optional = true };

    public static Member Flag(string name, string description, Func<Evaluation, T, bool> read) =>
        new Computed(name, DataType.Bool, record => new Truth(record, read)) { Description = description };

    public static Member List(
        string name, DataType element, string description, Func<Evaluation, T, IReadOnlyList<object>> read) =>
        Of(name, DataType.ListOf(element), description, read);

    public static Member Symbol<TEnum>(string name, string description, Func<Evaluation, T, TEnum> read)
        where TEnum : struct, Enum =>
        new Computed(name, Symbols<TEnum>.Type, record => new Spelled<TEnum>(record, read))
        { Description = description };

    private sealed class Reader(Code record, Func<Evaluation, T, object?> read) : Code
    {
        public override object Run(Frame frame) =>
            read((Evaluation)frame, (T)TheSubject.Read(record, frame)) ?? throw new UnreadableException();
    }

    private sealed class Presence(Code record, Func<Evaluation, T, object?> read) : Condition
    {
        public override bool CanThrow => record != TheSubject.Instance;

        public override bool Holds(Frame frame) =>
            read((Evaluation)frame, (T)TheSubject.Read(record, frame)) is not null;
    }

    private sealed class Found(Code record, Func<T, Node?> find) : Decoded
    {
        protected override Node? Find(Frame frame) => find((T)TheSubject.Read(record, frame));
    }

    private sealed class Truth(Code record, Func<Evaluation, T, bool> read) : Condition
    {
        public override bool CanThrow => record != TheSubject.Instance;

        public override bool Holds(Frame frame) => read((Evaluation)frame, (T)TheSubject.Read(record, frame));
    }

    private sealed class Spelled<TEnum>(Code record, Func<Evaluation, T, TEnum> read) : Code
        where TEnum : struct, Enum
    {
        public override bool CanThrow => record != TheSubject.Instance;

        public override object Run(Frame frame) =>
            Spelling.Of(read((Evaluation)frame, (T)TheSubject.Read(record, frame)));
    }
}

/// <summary>A member that the engine computes.</summary>
internal sealed record Computed(string Name, DataType Type, Func<Code, Code> Reader, Func<Code, Code>? Test = null)
    : Member(Name, Type)
{
    public override Code Value(Code record) => Reader(record);

    public override Code Presence(Code record) => Test!(record);
}

/// <summary>An enum of the engine as a type of expressions.</summary>
internal static class Symbols<TEnum>
    where TEnum : struct, Enum
{
    public static readonly DataType Type = DataType.SymbolOf(
        Spelling.Kebab(typeof(TEnum).Name).Replace('-', ' '), Spelling.All<TEnum>());
}
