namespace CmsRules.Core.Expressions;

/// <summary>The code of an expression.</summary>
internal delegate object Evaluator(Frame frame);

/// <summary>A type-checked expression, with its code.</summary>
internal sealed record TypedExpression(DataType Type, Evaluator Evaluate)
{
    /// <summary>Its value, if that depends on no document.</summary>
    public object? Constant { get; private init; }

    /// <summary>Names the value if it is a chain of fields, so that a guard and a later read can be matched.</summary>
    public AccessPath? Path { get; init; }

    /// <summary>What is known if it is true; for an optional value, if it is present.</summary>
    public FlowState IfTrue { get; init; } = FlowState.None;

    public FlowState IfFalse { get; init; } = FlowState.None;

    /// <summary>For a filtered list: what is known of each element, in terms of the filter's variable.</summary>
    public (AccessPath Variable, FlowState Known)? OfElements { get; init; }

    /// <summary>For the size of a list: the elements that can be seen, and whether those are all.</summary>
    public Func<Frame, (int Size, bool IsExact)>? LowerBound { get; init; }

    /// <summary>A key of the rule index without which it is false at its very first test.</summary>
    public object? IndexKey { get; init; }

    public static TypedExpression Of(DataType type, object constant) =>
        new(type, _ => constant) { Constant = constant };

    public static TypedExpression Test(Func<Frame, bool> holds) =>
        new(DataType.Bool, frame => Values.Box(holds(frame)));

    public static object[] EvaluateAll(TypedExpression[] expressions, Frame frame)
    {
        object[] values = new object[expressions.Length];
        for (int at = 0; at < values.Length; at++)
        {
            values[at] = expressions[at].Evaluate(frame);
        }

        return values;
    }

    public bool Holds(Frame frame) => (bool)Evaluate(frame);
}

/// <summary>A chain of fields, such as <c>value.editionID.num</c>. Two that are equal name the same value.</summary>
/// <param name="Parent">The chain before the last step; null at a variable.</param>
/// <param name="Step">A member's name, an index, the path of an index, or the slot of a loop's variable.</param>
internal sealed record AccessPath(AccessPath? Parent, object Step)
{
    public static AccessPath Of(string variable, params string[] fields) =>
        fields.Aggregate(new AccessPath(null, variable), (path, field) => new AccessPath(path, field));

    public AccessPath Replace(AccessPath start, AccessPath by) =>
        this == start ? by : this with { Parent = Parent?.Replace(start, by) };
}

/// <summary>What the tests before some point of an expression have established.</summary>
/// <param name="Present">The optional values that are there, so that they can be read.</param>
/// <param name="Equalities">The comparisons with constants, by which a contradiction is noticed.</param>
internal sealed record FlowState(AccessPath[] Present, Equality[] Equalities)
{
    public static readonly FlowState None = new([], []);

    /// <summary>Holds after a part that had a mistake, so that one mistake causes no others.</summary>
    public static readonly FlowState AllPresent = new([], []) { AssumesAllPresent = true };

    public bool AssumesAllPresent { get; private init; }

    public static FlowState Of(AccessPath? present) => present is null ? None : new([present], []);

    public FlowState And(FlowState other) => new([.. Present, .. other.Present], [.. Equalities, .. other.Equalities])
    {
        AssumesAllPresent = AssumesAllPresent || other.AssumesAllPresent,
    };

    /// <summary>What holds whichever of the two does.</summary>
    public FlowState Or(FlowState other) =>
        AssumesAllPresent ? AllPresent : new(Array.FindAll(Present, other.Present.Contains), []);
}

/// <summary>What an expression can see: its subject's variables, its loops' variables, and its guards.</summary>
internal sealed record Context(DataType Variables)
{
    public FlowState Known { get; init; } = FlowState.None;

    public (string Name, TypedExpression Value)[] Locals { get; init; } = [];

    /// <summary>It is the chain of fields inside <c>has()</c>, of which any step may be absent.</summary>
    public bool IsTested { get; init; }

    /// <summary>It is in a message, which no guard around it can protect.</summary>
    public bool IsMessage { get; init; }

    public Context Given(FlowState more) => this with { Known = Known.And(more) };
}
