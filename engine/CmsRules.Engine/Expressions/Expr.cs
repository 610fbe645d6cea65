using CmsRules.Text;

namespace CmsRules.Expressions;

/// <summary>Where an expression stands in a YAML scalar.</summary>
internal readonly record struct Extent(Scalar Source, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    public Mark Mark => Source.MarkOf(Start);
}

/// <summary>A parsed expression.</summary>
internal abstract record Expr(Extent At);

/// <summary>
/// A truth value, integer or string. An entry of a named list is untyped: its use decides what it is.
/// </summary>
internal sealed record Literal(Extent At, object Value, bool Untyped = false) : Expr(At);

internal sealed record Name(Extent At, string Text) : Expr(At);

/// <summary><c>a.b</c>; its name's own extent is kept for mistakes.</summary>
internal sealed record Select(Extent At, Expr Target, Name Field) : Expr(At);

internal sealed record Subscript(Extent At, Expr Target, Expr Index) : Expr(At);

internal sealed record Call(Extent At, Expr? Target, Name Function, Expr[] Arguments) : Expr(At);

internal sealed record Unary(Extent At, string Operator, Expr Operand) : Expr(At);

internal sealed record Infix(Extent At, string Operator, Expr Left, Expr Right) : Expr(At);

internal sealed record Conditional(Extent At, Expr Condition, Expr Then, Expr Otherwise) : Expr(At);

internal sealed record ListOf(Extent At, Expr[] Items) : Expr(At);

/// <summary>A mistake in an expression. It ends the work on the part that has it.</summary>
internal sealed class ExpressionMistake(Mark at, string message) : Exception(message)
{
    public ExpressionMistake(Expr at, string message)
        : this(at.At.Mark, message)
    {
    }

    public Mark At { get; } = at;
}
