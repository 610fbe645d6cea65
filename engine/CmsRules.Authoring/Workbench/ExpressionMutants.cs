using System.Numerics;

namespace CmsRules.Authoring.Workbench;

/// <summary>A small change to one part of an expression.</summary>
/// <param name="Verb">What is done, in words.</param>
/// <param name="Subject">The part that it is done to, whose text completes those words.</param>
/// <param name="Replacement">What stands in the place of the whole.</param>
/// <param name="Missing">The case that would notice.</param>
internal sealed record ExpressionEdit(string Verb, Expr Subject, Expr Replacement, string Missing);

/// <summary>The mistakes that an author could make in one part of an expression.</summary>
internal static class ExpressionMutants
{
    private static readonly Dictionary<string, string> Opposites = new()
    {
        ["=="] = "!=",
        ["!="] = "==",
        ["<"] = ">=",
        ["<="] = ">",
        [">"] = "<=",
        [">="] = "<",
    };

    private static readonly Dictionary<string, string> BoundaryShifts = new()
    {
        ["<"] = "<=",
        ["<="] = "<",
        [">"] = ">=",
        [">="] = ">",
    };

    public static IEnumerable<ExpressionEdit> Of(Expr part) => part switch
    {
        Infix { Operator: "&&" or "||" } junction => OfOperands(junction),
        Infix comparison when Opposites.ContainsKey(comparison.Operator) => OfComparison(comparison),
        Call { Function.Text: "all" or "exists" } call => [OfQuantifier(call)],
        ListOf { IsData: false } list => OfEntries(list),
        MapOf map => OfEntries(map),
        _ => [],
    };

    /// <summary>In a chain such as <c>a &amp;&amp; b &amp;&amp; c</c>, each of the three is dropped once.</summary>
    private static IEnumerable<ExpressionEdit> OfOperands(Infix junction)
    {
        string missing = $"one in which only this decides, by being {(junction.Operator == "&&" ? "false" : "true")}";
        (Expr Dropped, Expr Kept)[] sides = [(junction.Left, junction.Right), (junction.Right, junction.Left)];
        return sides.Where(side => (side.Dropped as Infix)?.Operator != junction.Operator)
            .Select(side => new ExpressionEdit("drop", side.Dropped, side.Kept, missing));
    }

    private static IEnumerable<ExpressionEdit> OfComparison(Infix comparison)
    {
        Infix flipped = comparison with { Operator = Opposites[comparison.Operator] };
        yield return new("flip", comparison, flipped, "one that this comparison decides");
        if (!BoundaryShifts.TryGetValue(comparison.Operator, out string? moved))
        {
            yield break;
        }

        yield return new($"use {moved} in", comparison, comparison with { Operator = moved }, "one with equal sides");

        // Changing x <= 5 to x < 5 tightens the bound by one. Changing it to x <= 6 tests the other direction.
        int step = comparison.Operator is "<=" or ">" ? 1 : -1;
        ExpressionEdit Shifted(BigInteger bound, Infix changed) =>
            new($"use {bound} in", comparison, changed, "one with the value next to the bound");
        if (comparison.Right is Literal { Value: BigInteger upper } right)
        {
            yield return Shifted(upper + step, comparison with { Right = right with { Value = upper + step } });
        }
        else if (comparison.Left is Literal { Value: BigInteger lower } left)
        {
            yield return Shifted(lower - step, comparison with { Left = left with { Value = lower - step } });
        }
    }

    private static ExpressionEdit OfQuantifier(Call call)
    {
        string other = call.Function.Text == "all" ? "exists" : "all";
        Call swapped = call with { Function = call.Function with { Text = other } };
        return new($"use {other} in", call, swapped, "one in which some elements pass the test, and others do not");
    }

    private static IEnumerable<ExpressionEdit> OfEntries(ListOf list) => list.Items.Select(item => new ExpressionEdit(
        "drop the entry", item, list with { Items = [.. list.Items.Where(other => other.At != item.At)] },
        "one with this value"));

    private static IEnumerable<ExpressionEdit> OfEntries(MapOf map) => map.Entries.Select(entry => new ExpressionEdit(
        "drop the entry", entry.Key, map with { Entries = [.. map.Entries.Where(it => it.Key.At != entry.Key.At)] },
        "one with this key"));
}
