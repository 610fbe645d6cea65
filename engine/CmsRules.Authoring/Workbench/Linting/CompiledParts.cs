namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>Follows the compiler through one rule: the parts that it has finished, and those that it is in.</summary>
internal sealed class CompiledParts
{
    private readonly Dictionary<Expr, TypedExpression> _finished = new(ReferenceEqualityComparer.Instance);
    private readonly Stack<Expr> _open = [];

    /// <summary>The parts around the current one, innermost first.</summary>
    public IEnumerable<Expr> Enclosing => _open;

    public TypedExpression? this[Expr part] => _finished.GetValueOrDefault(part);

    /// <summary>The operands of a call, whether it is written <c>a.f(b)</c> or <c>f(a, b)</c>.</summary>
    public static Expr[] OperandsOf(Call call) =>
        call.Target is null || (call.Target is Name space && IsQualified(space, call))
            ? call.Arguments
            : [call.Target, .. call.Arguments];

    public void Enter(Expr part)
    {
        // A named expression is compiled anew for each use.
        _finished.Remove(part);
        _open.Push(part);
    }

    public void Leave(Expr part, TypedExpression compiled)
    {
        _open.TryPop(out _);
        _finished[part] = compiled;
    }

    /// <summary>The list that a loop's variable runs through.</summary>
    public Expr? ListOf(Name variable) => _open.OfType<Call>()
        .Where(call => Comprehensions.Names.Contains(call.Function.Text))
        .Select(OperandsOf)
        .FirstOrDefault(operands => operands is [var list, Name own, ..] && own.Text == variable.Text
            && _finished.ContainsKey(list))?[0];

    private static bool IsQualified(Name space, Call call) =>
        CallCompiler.Names.Contains($"{space.Text}.{call.Function.Text}");
}
