using System.Numerics;

namespace CmsRules.Core.Expressions;

/// <summary>That a value is equal to one of some constants, or to none of them.</summary>
internal sealed record Equality(AccessPath Path, object[] Constants, bool Holds)
{
    /// <summary>Whether no value that this one allows is allowed by the other.</summary>
    public bool Excludes(Equality other) => Holds && Path == other.Path
        && Array.TrueForAll(Constants, value => other.Constants.Contains(value, Values.Comparer) != other.Holds);
}

/// <summary>Refuses conditions whose result is settled before any document is seen.</summary>
internal static class ConstantConditionCheck
{
    /// <summary>A comparison with a constant that the type of the other side already decides.</summary>
    /// <param name="compiler">What refuses.</param>
    /// <param name="infix">The comparison.</param>
    /// <param name="type">The type of one side.</param>
    /// <param name="constant">The value of the other, if it is a constant.</param>
    /// <param name="accepts">Whether the comparison holds, given the sign of the one minus the other.</param>
    public static void OfComparison(
        Compiler compiler, Infix infix, AsnType? type, object? constant, Func<int, bool> accepts)
    {
        if (type?.Range is { } range && constant is BigInteger bound)
        {
            int lowest = range.Low is { } low ? Math.Sign(low.CompareTo(bound)) : -1;
            int highest = range.High is { } high ? Math.Sign(high.CompareTo(bound)) : 1;
            var orders = Enumerable.Range(lowest, Math.Max(1, highest - lowest + 1))
                .Where(order => order != 0 || !Array.Exists(range.Gaps, gap => gap.Contains(bound)));
            bool[] results = [.. orders.Select(accepts).Distinct()];
            string always = results is [true] ? "true" : "false";
            compiler.Refuse(results.Length == 1, infix, $"this is always {always}, as the value can only be {range}");
        }

        if (infix.Operator is "==" or "!=" && type is { Kind: Kind.Text, Universal: not null }
            && constant is string text)
        {
            bool impossible = type.Size?.Contains(PrimitiveContent.Characters(text)) == false
                || PrimitiveContent.Problem(type, PrimitiveContent.EncodingOf(type).GetBytes(text)) is not null;
            compiler.Refuse(impossible, infix, "the value can never be this text, by its size or its characters");
        }
    }

    /// <summary>Two sides of <c>&amp;&amp;</c> that cannot both be true, or of <c>||</c> both false.</summary>
    public static void OfSides(Compiler compiler, Infix infix, FlowState left, FlowState right) => compiler.Refuse(
        left.Equalities.Any(one => right.Equalities.Any(other => one.Excludes(other) || other.Excludes(one))),
        infix,
        $"this is always {(infix.Operator == "||" ? "true; did you mean '&&'?" : "false; did you mean '||'?")}");
}
