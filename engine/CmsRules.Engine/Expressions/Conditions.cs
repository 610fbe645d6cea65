namespace CmsRules.Expressions;

/// <summary>Code whose value is true or false.</summary>
internal abstract class Condition : Code
{
    public sealed override object Run(Frame frame) => Values.Box(Holds(frame));

    public abstract override bool Holds(Frame frame);
}

/// <summary><c>!</c></summary>
internal sealed class Negation(Code operand) : Condition
{
    public override bool CanThrow => operand.CanThrow;

    public override bool Holds(Frame frame) => !operand.Holds(frame);
}

/// <summary><c>||</c> if true decides, and <c>&amp;&amp;</c> if false does.</summary>
internal sealed class Junction(Code left, Code right, bool decisive) : Condition
{
    public override bool CanThrow => left.CanThrow || right.CanThrow;

    public override bool Holds(Frame frame)
    {
        try
        {
            if (left.Holds(frame) == decisive)
            {
                return decisive;
            }
        }
        catch (EvaluationException)
        {
            // In CEL, either side decides the result, even if the other fails.
            if (right.Holds(frame) == decisive)
            {
                return decisive;
            }

            throw;
        }

        return right.Holds(frame);
    }
}

/// <summary><c>==</c> or <c>!=</c></summary>
internal sealed class Sameness(Code left, Code right, bool wanted) : Condition
{
    public override bool Holds(Frame frame) => Values.Equal(left.Run(frame), right.Run(frame)) == wanted;
}

/// <summary>Whether a text is one of a few constants, or is none of them.</summary>
internal sealed class OneOf(Code text, string[] constants, bool wanted) : Condition
{
    public override bool CanThrow => text.CanThrow;

    public override bool Holds(Frame frame)
    {
        object value = text.Run(frame);
        if (value is not string found)
        {
            return frame.Contains(constants, value) == wanted;
        }

        foreach (string constant in constants)
        {
            // Names and OIDs of one length mostly differ at the end.
            if (found.Length == constant.Length && (found is "" || found[^1] == constant[^1]) && found == constant)
            {
                return wanted;
            }
        }

        return !wanted;
    }
}
