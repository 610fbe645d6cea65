namespace CmsRules.Expressions;

/// <summary>A type-checked expression, with its code.</summary>
internal sealed record Bound(DataType Type, Code Code)
{
    public Bound(DataType type, Func<Frame, object> run)
        : this(type, Code.Of(run))
    {
    }

    /// <summary>Names the value if it is a chain of fields, so that a guard and a later read can be matched.</summary>
    public string? Key { get; init; }

    /// <summary>The keys of the optional values that are known to be present if the expression is true.</summary>
    public string[] IfTrue { get; init; } = [];

    /// <summary>The same if it is false.</summary>
    public string[] IfFalse { get; init; } = [];

    /// <summary>The comparisons with constants that are known to come out so if the expression is true.</summary>
    public Equality[] KnownIfTrue { get; init; } = [];

    /// <summary>The same if it is false.</summary>
    public Equality[] KnownIfFalse { get; init; } = [];

    /// <summary>Its value, if that depends on no package.</summary>
    public object? Constant => (Code as Constant)?.Value;

    public static Bound Of(DataType type, object constant) => new(type, new Constant(constant));

    public object Run(Frame frame) => Code.Run(frame);

    public bool Holds(Frame frame) => Code.Holds(frame);
}

/// <summary>
/// What an expression can see: its subject's variables, the named lists and expressions, and its guards.
/// </summary>
internal sealed record Context(DataType Variables, Vocabulary Vocabulary)
{
    public string[] Guards { get; init; } = [];

    public (string Name, Bound Value)[] Locals { get; init; } = [];

    public Context Given(string[] guards) => guards.Length == 0 ? this : this with { Guards = [.. Guards, .. guards] };
}

/// <summary>What the rule files declare for expressions to use.</summary>
internal sealed record Vocabulary(Syntax.Schema Schema)
{
    public Dictionary<string, Definition> BuiltIn { get; } = [];

    public Dictionary<string, Definition> Own { get; } = [];

    public IEnumerable<string> Names => Own.Keys.Union(BuiltIn.Keys);

    /// <summary>
    /// A user's name hides a built-in one, but not from built-in files: new built-in names break no file.
    /// </summary>
    public Definition? Find(Name name) =>
        (name.At.Source.At.IsBuiltIn ? null : Own.GetValueOrDefault(name.Text)) ?? BuiltIn.GetValueOrDefault(name.Text);
}

/// <summary>A named list or expression, which may take parameters.</summary>
internal sealed record Definition(string[] Parameters, Expr Body);

/// <summary>Lets the authoring tools change or watch expressions as they are compiled.</summary>
internal sealed record Instruments
{
    public Func<Expr, Expr>? Rewrite { get; init; }

    public Func<Expr, Bound, Bound>? Observe { get; init; }
}
