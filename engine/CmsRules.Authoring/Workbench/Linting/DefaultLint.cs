namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>
/// A field that has its default is left out, so a rule about its type has nothing to meet there. Finds a rule that
/// would have refused that default, unless one of the user's rules asks for the field itself.
/// </summary>
internal sealed class DefaultLint(LintContext lint)
{
    private const int MaxSteps = 100_000;

    private readonly HashSet<string> _asked = [];

    /// <summary>Notes the field that a part of some rule reads or tests.</summary>
    public void Visit(Expr part)
    {
        switch (part is Call { Function.Text: "has", Arguments: [var tested] } ? tested : part)
        {
            case Select select:
                _asked.Add(select.Field.Text);
                break;
            case Subscript { Index: Literal { Value: string name } }:
                _asked.Add(name);
                break;
        }
    }

    /// <summary>Checks one rule, once all have been visited.</summary>
    public void Check(Rule rule)
    {
        if (rule.Target is not TypeTarget { Type: var type })
        {
            return;
        }

        foreach (Field field in lint.Schema.Reachable.SelectMany(parent => parent.Children))
        {
            if (field.Default is { } value && !_asked.Contains(field.Name)
                && WithAllInside(value).Any(node => node.Type.ReadsAs(type) && MayRefuse(rule, node)))
            {
                lint.Warn(
                    rule.Source["each"]!.At,
                    $"the field '{field.Name}' has a default, {DisplayValue.Line(value, lint.Schema)}, which this rule "
                    + $"does not meet where the field is left out; ask for {field.Name} in a rule about what holds it");
                return;
            }
        }
    }

    private static IEnumerable<Node> WithAllInside(Node node) =>
        node.Children.ToList().SelectMany(WithAllInside).Prepend(node);

    /// <summary>Runs the rule on a value alone. If it needs more of a package than that, it may refuse.</summary>
    private bool MayRefuse(Rule rule, Node value)
    {
        TypedExpression Bind(Expr part, Context context, TypedExpression compiled) => compiled.Path switch
        {
            { Parent: null, Step: "value" } => compiled with { Evaluate = frame => AsnDataTypes.Value(frame, value) },
            { Parent: null, Step: string } => compiled with { Evaluate = _ => throw new UnknownException() },
            _ => compiled,
        };

        RuleExpressions? bound = Mutant.Reload(rule, rule.Source, lint.Book, new() { Observe = Bind })?.Expressions;
        var frame = new Frame(new Quota("", MaxSteps, ""));
        try
        {
            return bound?.When?.Holds(frame) != false && bound?.Assertion?.Holds(frame) != true;
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            return true;
        }
    }
}
