namespace CmsRules.Authoring.Workbench;

/// <summary>The parts of some expressions, named ones included, with what the compiler made of each.</summary>
internal sealed class ExpressionParts
{
    private readonly List<Expr> _inOrder = [];
    private readonly Dictionary<Expr, List<PartUse>> _uses = new(ReferenceEqualityComparer.Instance);

    /// <param name="compile">Compiles the expressions with the hooks that it is given.</param>
    public ExpressionParts(Action<CompilerHooks> compile) =>
        compile(new CompilerHooks { Rewrite = NotePart, Observe = NoteUse });

    /// <summary>Each part once, before the parts inside it.</summary>
    public IEnumerable<Expr> All => _inOrder;

    /// <summary>The parts that a file's cases must prove. For a user's file, that is no built-in one.</summary>
    public IEnumerable<Expr> OwnOf(RuleFile file) => All.Where(part => file.IsBuiltIn || !part.At.Source.At.IsBuiltIn);

    /// <summary>One entry for each time that it was compiled, as a named expression may be used many times.</summary>
    public List<PartUse> UsesOf(Expr part) => _uses.GetValueOrDefault(part) ?? [];

    public TypedExpression? Compiled(Expr part) => UsesOf(part).FirstOrDefault()?.Result;

    /// <summary>The whole expression that a value of a rule file holds.</summary>
    public Expr? Whole(YamlValue? source) => _inOrder.Find(part => part.At.Source == source);

    // A rule's own expressions are parsed anew for each mutant, so a part is known by its place, not by reference.
    public static bool AreSame(Expr one, Expr other) => one.At == other.At && one.GetType() == other.GetType();

    public static string OneLine(Expr part) =>
        string.Join(' ', part.At.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private Expr NotePart(Expr part)
    {
        if (_uses.TryAdd(part, []))
        {
            _inOrder.Add(part);
        }

        return part;
    }

    private TypedExpression NoteUse(Expr part, Context context, TypedExpression result)
    {
        _uses[part].Add(new PartUse(context, result));
        return result;
    }
}

/// <summary>What was known where a part was compiled, and what came of it.</summary>
internal sealed record PartUse(Context Context, TypedExpression Result);
