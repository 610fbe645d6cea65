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

        foreach (AsnType holder in lint.Schema.Reachable)
        {
            foreach (Field field in holder.Children.Where(field => !_asked.Contains(field.Name)))
            {
                if ((field.Default ?? field.Implied) is { } value
                    && WithAllInside(value).Any(node => node.Type.ReadsAs(type) && Passes(rule, node) != true)
                    && !RefusesHolder(rule, type, holder))
                {
                    lint.Warn(
                        rule.Source["each"]!.At,
                        $"the field '{field.Name}' has a default, {DisplayValue.Line(value, lint.Schema)}, which this "
                        + $"rule does not meet where it is left out; ask for it in a rule about {holder.Name}");
                    return;
                }
            }
        }
    }

    /// <summary>A rule that refuses an algorithm need not mind the defaults of that algorithm's parameters.</summary>
    private bool RefusesHolder(Rule rule, AsnType type, AsnType holder)
    {
        if (Array.Find(type.Fields, field => field.Type.Table is not null)?.Type is not { By: { } by } open)
        {
            return false;
        }

        var root = new Field(type.Name, type);
        bool IsRefused(Entry entry)
        {
            var binder = new YamlBinder();
            byte[] encoded = lint.Schema.NewEncoder(binder).Encode(root, new YamlMap { [by] = entry.Oids[0] });
            Node? decoded = binder.ErrorCount == 0 ? Decoder.TryDecode(encoded, root) : null;
            return decoded is { } node && Passes(rule, node) == false;
        }

        List<Entry> entries = [.. open.Table!.Entries.Where(entry => entry.Field?.Type.Is(holder) == true)];
        return entries.Count > 0 && entries.TrueForAll(IsRefused);
    }

    private static IEnumerable<Node> WithAllInside(Node node) =>
        node.Children.ToList().SelectMany(WithAllInside).Prepend(node);

    /// <summary>Runs the rule on a value alone. Null if it needs more of a package than that.</summary>
    private bool? Passes(Rule rule, Node value)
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
            return bound?.When?.Holds(frame) == false ? true : bound?.Assertion?.Holds(frame);
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            return null;
        }
    }
}
