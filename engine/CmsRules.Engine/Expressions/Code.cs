using CmsRules.Syntax;

namespace CmsRules.Expressions;

/// <summary>
/// An expression, ready to run. Most operations are closures. Those that nearly every rule has are classes, as they can
/// then hand on a truth value or a node without boxing it.
/// </summary>
internal abstract class Code
{
    /// <summary>
    /// False if it takes no steps and meets no error, other than a malformed value, which rejects by itself.
    /// </summary>
    public virtual bool CanThrow => true;

    public static Code Of(Func<Frame, object> run) => new Closure(run);

    public abstract object Run(Frame frame);

    /// <summary>The value of a condition.</summary>
    public virtual bool Holds(Frame frame) => (bool)Run(frame);

    /// <summary>The node of a secret, or of a record that the type table declares.</summary>
    public virtual Node Record(Frame frame) => (Node)Run(frame);

    private sealed class Closure(Func<Frame, object> run) : Code
    {
        public override object Run(Frame frame) => run(frame);
    }
}

internal sealed class Constant(object value) : Code
{
    public object Value { get; } = value;

    public override object Run(Frame frame) => Value;
}

/// <summary>What the running rule is about.</summary>
internal sealed class TheSubject : Code
{
    public static readonly TheSubject Instance = new();

    public override object Run(Frame frame) => frame.Subject;

    /// <summary>Runs the left side of a dot. It is mostly the subject, which needs no call.</summary>
    public static object Read(Code record, Frame frame) => record == Instance ? frame.Subject : record.Run(frame);
}

/// <summary>The variable of a comprehension.</summary>
internal sealed class Local(int slot) : Code
{
    public override object Run(Frame frame) => frame.Local(slot);
}

/// <summary><c>?:</c></summary>
internal sealed class Choice(Code condition, Code then, Code otherwise) : Code
{
    public override object Run(Frame frame) => (condition.Holds(frame) ? then : otherwise).Run(frame);
}

/// <summary>A value that is decoded from a node.</summary>
internal abstract class Decoded : Code
{
    public sealed override object Run(Frame frame) =>
        AsnDataTypes.Value(frame, Find(frame) ?? throw new UnreadableException());

    public sealed override Node Record(Frame frame) =>
        AsnDataTypes.Readable(Find(frame) ?? throw new UnreadableException());

    /// <summary>The code that tests whether it is there.</summary>
    public Code Presence() => new Test(this);

    protected abstract Node? Find(Frame frame);

    private sealed class Test(Decoded value) : Condition
    {
        public override bool Holds(Frame frame)
        {
            if (value.Find(frame) is not { } node)
            {
                return false;
            }

            if (node.Tree.HasMalformed)
            {
                // Throws if it or one of its elements cannot be read, so that one fault gives one finding.
                AsnDataTypes.Value(frame, node);
            }

            return true;
        }
    }
}
