using System.Numerics;
using CmsRules.Syntax;

namespace CmsRules.Expressions;

/// <summary>That the value with this key is equal to one of some constants, or to none of them.</summary>
internal sealed record Equality(string Key, object[] Constants, bool Holds)
{
    /// <summary>Something that can throw runs before this is tested.</summary>
    public bool IsLate { get; init; }

    /// <summary>Whether no value that this one allows is allowed by the other.</summary>
    public bool Excludes(Equality other) => Holds && Key == other.Key
        && Array.TrueForAll(Constants, value => other.Constants.Contains(value, Values.Comparer) != other.Holds);
}

/// <summary>Refuses conditions whose result is settled before any package is seen.</summary>
internal static class Foregone
{
    /// <summary>Refuses a comparison with a constant that the range of the other side already decides.</summary>
    public static void RefuseByRange(Infix infix, Bound variable, Bound constant, Func<int, bool> accepts)
    {
        if (variable.Type.Asn?.Range is not { } range || constant.Constant is not BigInteger bound)
        {
            return;
        }

        int lowest = range.Low is { } low ? Math.Sign(low.CompareTo(bound)) : -1;
        int highest = range.High is { } high ? Math.Sign(high.CompareTo(bound)) : 1;
        if (Enumerable.Range(lowest, Math.Max(1, highest - lowest + 1)).Select(accepts).Distinct().ToList()
            is [var always])
        {
            throw new ExpressionMistake(
                infix, $"this is always {(always ? "true" : "false")}, as the value can only be {range}");
        }
    }

    /// <summary>Refuses a comparison with a text that the other side's type cannot hold.</summary>
    public static void RefuseByText(Infix infix, Bound variable, Bound constant)
    {
        if (variable.Type.Asn is { Kind: Kind.Text, Universal: not null } type && constant.Constant is string text
            && (type.Size?.Contains(Leaves.Characters(text)) == false
                || Leaves.Problem(type, Leaves.EncodingOf(type).GetBytes(text)) is not null))
        {
            throw new ExpressionMistake(infix, "the value can never be this text, by its size or its characters");
        }
    }

    /// <summary>
    /// What two sides of <c>&amp;&amp;</c> say if both are true, or of <c>||</c> if both are false. If that cannot be,
    /// the condition is refused.
    /// </summary>
    public static Equality[] Join(Infix infix, Equality[] left, Equality[] right)
    {
        return !left.Any(one => right.Any(other => one.Excludes(other) || other.Excludes(one)))
            ? [.. left, .. right]
            : throw new ExpressionMistake(
                infix, infix.Operator == "||" ? "this is always true; did you mean '&&'?"
                    : "this is always false; did you mean '||'?");
    }
}
