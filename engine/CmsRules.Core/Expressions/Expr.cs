namespace CmsRules.Core.Expressions;

/// <summary>Where an expression stands in a YAML scalar.</summary>
internal readonly record struct Extent(Scalar Source, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    public Mark Mark => Source.MarkOf(Start);

    public static Extent Of(Scalar source) => new(source, 0, source.Text.Length);
}

/// <summary>A parsed expression.</summary>
internal abstract record Expr(Extent At)
{
    /// <summary>Its text, as messages quote it.</summary>
    public string Quoted => $"'{Printable.Shorten(At.Text, 60)}'";
}

/// <summary>
/// A truth value, integer, string or bytes. An entry of a named list is untyped: its use decides what it is.
/// </summary>
internal sealed record Literal(Extent At, object Value, bool Untyped = false) : Expr(At);

internal sealed record Name(Extent At, string Text) : Expr(At);

/// <summary><c>a.b</c>, or <c>a.?b</c></summary>
internal sealed record Select(Extent At, Expr Target, Name Field, bool Optional = false) : Expr(At);

/// <summary><c>a[b]</c>, or <c>a[?b]</c></summary>
internal sealed record Subscript(Extent At, Expr Target, Expr Index, bool Optional = false) : Expr(At);

internal sealed record Call(Extent At, Expr? Target, Name Function, Expr[] Arguments) : Expr(At);

internal sealed record Unary(Extent At, string Operator, Expr Operand) : Expr(At);

internal sealed record Infix(Extent At, string Operator, Expr Left, Expr Right) : Expr(At);

internal sealed record Conditional(Extent At, Expr Condition, Expr Then, Expr Otherwise) : Expr(At);

/// <summary><c>[a, b]</c>. If it is data, as from a file, nothing is concluded from what it holds today.</summary>
internal sealed record ListOf(Extent At, Expr[] Items, bool IsData = false) : Expr(At)
{
    /// <summary>Other readings of entries that have invisible characters. A list of texts ends with them.</summary>
    public Literal[] Spellings { get; init; } = [];
}

/// <summary><c>{a: b}</c></summary>
internal sealed record MapOf(Extent At, (Expr Key, Expr Value)[] Entries) : Expr(At);

/// <summary>A mistake in an expression. It ends the work on the part that has it.</summary>
internal sealed class ExpressionMistake(Mark at, string message) : Exception(message)
{
    public ExpressionMistake(Expr at, string message)
        : this(at.At.Mark, message)
    {
    }

    public Mark At { get; } = at;
}
