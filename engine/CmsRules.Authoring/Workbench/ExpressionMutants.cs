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

    public static IEnumerable<ExpressionEdit> Of(Expr part, ExpressionParts parts) => part switch
    {
        Infix { Operator: "&&" or "||" } junction => OfOperands(junction),
        Infix comparison when Opposites.ContainsKey(comparison.Operator) => OfComparison(comparison),
        Call { Function.Text: "all" or "exists" } call => [OfQuantifier(call)],
        Call { Function.Text: "orValue", Arguments: [.., var fallback] } call => [OfDefault(call, fallback)],
        Call { Function.Text: "matches", Arguments: [.., var pattern] } call
            when parts.Compiled(pattern)?.Constant is string text => OfPattern(call, pattern, text),
        Subscript element when parts.Compiled(element.Target)?.Type.Required.Kind == ValueKind.List =>
            [OfIndex(element)],
        Conditional choice when (parts.Compiled(choice.Then)?.Constant, parts.Compiled(choice.Otherwise)?.Constant)
            is (not null, not null) => OfBranches(choice),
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
            .Select(side => new ExpressionEdit("drop", side.Dropped, side.Kept, missing + AdviceFor(side.Dropped)));
    }

    /// <summary>Without its guard a rule cannot be evaluated, which gives a finding in the same place.</summary>
    private static string AdviceFor(Expr dropped) =>
        dropped is Call { Function.Text: "has" } ? ", with 'says' on its finding if that is not the first" : "";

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

    /// <summary>A choice between two constants, as in <c>authority ? 192 : 128</c>, becomes either one.</summary>
    private static IEnumerable<ExpressionEdit> OfBranches(Conditional choice) =>
    [
        new("always take the first value of", choice, choice with { Otherwise = choice.Then },
            "one in which the condition is false, and the second value decides"),
        new("always take the second value of", choice, choice with { Then = choice.Otherwise },
            "one in which the condition is true, and the first value decides"),
    ];

    private static ExpressionEdit OfQuantifier(Call call)
    {
        string other = call.Function.Text == "all" ? "exists" : "all";
        Call swapped = call with { Function = call.Function with { Text = other } };
        return new($"use {other} in", call, swapped, "one in which some elements pass the test, and others do not");
    }

    /// <summary>
    /// Another constant would often give the same result, as 1 does for 0 in <c>orValue(0) &lt;= 30</c>. So the default
    /// becomes one that cannot be evaluated, which any case notices in which the default counts.
    /// </summary>
    private static ExpressionEdit OfDefault(Call call, Expr fallback)
    {
        Extent at = fallback.At;
        var outOfRange = new Subscript(at, new ListOf(at, [new Literal(at, true)]), new Literal(at, BigInteger.One));
        Call changed = WithLastArgument(call, new Conditional(at, outOfRange, fallback, fallback));
        return new("drop the default of", call, changed, "one in which the value is absent");
    }

    private static IEnumerable<ExpressionEdit> OfPattern(Call call, Expr pattern, string text) =>
        PatternMutants.Of(text).Select(change => new ExpressionEdit(
            change.Verb, pattern, WithLastArgument(call, new Literal(pattern.At, change.Pattern)), change.Missing));

    /// <summary>The index 1 in place of 0 would fail on a list of one, and so prove nothing of longer lists.</summary>
    private static ExpressionEdit OfIndex(Subscript element)
    {
        const string Missing = "one with several elements, of which only this one decides";
        Extent at = element.Index.At;
        if (element.Index is not Literal { Value: BigInteger { IsZero: true } })
        {
            Subscript first = element with { Index = new Literal(at, BigInteger.Zero) };
            return new("use the first element in", element, first, Missing);
        }

        var size = new Call(at, null, new Name(at, "size"), [element.Target]);
        Subscript last = element with { Index = new Infix(at, "-", size, new Literal(at, BigInteger.One)) };
        return new("use the last element in", element, last, Missing);
    }

    private static Call WithLastArgument(Call call, Expr last) =>
        call with { Arguments = [.. call.Arguments[..^1], last] };

    private static IEnumerable<ExpressionEdit> OfEntries(ListOf list) => list.Items.Select(item => new ExpressionEdit(
        "drop the entry", item, list with { Items = [.. list.Items.Where(other => other.At != item.At)] },
        "one with this value"));

    private static IEnumerable<ExpressionEdit> OfEntries(MapOf map) => map.Entries.Select(entry => new ExpressionEdit(
        "drop the entry", entry.Key, map with { Entries = [.. map.Entries.Where(it => it.Key.At != entry.Key.At)] },
        "one with this key"));
}
