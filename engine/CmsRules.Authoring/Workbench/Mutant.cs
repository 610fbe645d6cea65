using System.Numerics;
using CmsRules.Rules;
using CmsRules.Rules.Templates;

namespace CmsRules.Authoring.Workbench;

/// <summary>One rule with one small change. A corpus that tests the rule well has a case that notices.</summary>
/// <param name="Rule">The rule as it is.</param>
/// <param name="Change">The change in words, which with the rule's id names the mutant.</param>
/// <param name="Source">The rule's entry after the change; null if the rule is dropped.</param>
/// <param name="Rewrite">The change to its expressions, which may lie in a named one.</param>
internal sealed record Mutant(Rule Rule, string Change, YamlMap? Source, Func<Expr, Expr>? Rewrite = null)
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

    private static readonly Dictionary<string, string> Neighbours = new()
    { ["<"] = "<=", ["<="] = "<", [">"] = ">=", [">="] = ">" };

    /// <summary>
    /// For a change to an expression, the place in its file. Rules that share a named one share its mutants.
    /// </summary>
    public (string? File, int Index, string Kind)? Site { get; private init; }

    public static IEnumerable<Mutant> Of(Rule rule, Rulebook book) =>
    [
        new Mutant(rule, "drop the rule", null),
        .. Edits(rule.Source, "").Select(edit => new Mutant(rule, edit.Change, (YamlMap)edit.Value)),
        .. Comparisons(rule, book),
    ];

    /// <summary>Loads a rule's entry again, as a book would; null if it does not load.</summary>
    public static Rule? Reload(Rule rule, YamlMap source, Rulebook book, Instruments instruments)
    {
        SectionReader read = book.Language.Sections[rule.Check is Template ? "templates" : "rules"];
        return read(new RuleReader(book.Language, new YamlBinder(), instruments), source, rule.File, rule.Order);
    }

    public override string ToString() => $"{Rule.Id}: {Change}";

    /// <summary>Each comparison that decides the rule is flipped, and each bound is moved by one.</summary>
    private static List<Mutant> Comparisons(Rule rule, Rulebook book)
    {
        List<Infix> found = [];
        YamlMap deciding = rule.Source.Copy();
        deciding["message"] = rule.Source["message"] is null ? null : new Scalar("-");
        deciding["related"] = null;
        Reload(rule, deciding, book, new Instruments { Rewrite = part => Note(found, part) });
        List<Mutant> mutants = [];
        foreach (Infix infix in found.DistinctBy(infix => infix.At))
        {
            string text = string.Join(' ', infix.At.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
            int earlier = mutants.Count(mutant => mutant.Change.StartsWith($"flip {text}", StringComparison.Ordinal));
            text = earlier == 0 ? text : $"{text} ({earlier + 1})";
            void Add(string kind, Infix changed) => mutants.Add(
                new Mutant(
                    rule, $"{kind} {text}", deciding, part => part is Infix && part.At == infix.At ? changed : part)
                {
                    Site = (infix.At.Mark.File?.Name, infix.Right.At.Mark.Index, kind),
                });

            Add("flip", infix with { Operator = Opposites[infix.Operator] });
            if (Neighbours.TryGetValue(infix.Operator, out string? moved))
            {
                Add($"use {moved} in", infix with { Operator = moved });
                if (Shifted(infix) is var (shifted, bound))
                {
                    Add($"use {bound} in", shifted);
                }
            }
        }

        return mutants;
    }

    /// <summary>Trading &lt;= for &lt; moves a bound one way; this moves a literal one the other way.</summary>
    private static (Infix Infix, BigInteger TypedExpression)? Shifted(Infix infix)
    {
        int step = infix.Operator is "<=" or ">" ? 1 : -1;
        return (infix.Left, infix.Right) switch
        {
            (_, Literal { Value: BigInteger bound } right) =>
                (infix with { Right = right with { Value = bound + step } }, bound + step),
            (Literal { Value: BigInteger bound } left, _) =>
                (infix with { Left = left with { Value = bound - step } }, bound - step),
            _ => null,
        };
    }

    private static Expr Note(List<Infix> found, Expr part)
    {
        found.AddRange(part is Infix infix && Opposites.ContainsKey(infix.Operator) ? [infix] : []);
        return part;
    }

    /// <summary>The weaker variants of a rule's or a shape's entries, each as a whole copy.</summary>
    private static IEnumerable<(string Change, YamlValue Value)> Edits(YamlValue value, string path) => value switch
    {
        YamlList list => list.Items.SelectMany((item, at) => Edits(item, $"{path}[{at}]")
            .Select(edit => (edit.Change,
                (YamlValue)new YamlList(list.Items.Select((other, index) => index == at ? edit.Value : other))))),
        YamlMap map => map.Entries.SelectMany(entry =>
            Weaker(entry.Key.Text, entry.Value, path.Length == 0 ? entry.Key.Text : $"{path}.{entry.Key.Text}")
            .Select(edit => (edit.Change, (YamlValue)Replace(map, entry.Key.Text, edit.Value)))),
        _ => [],
    };

    private static IEnumerable<(string Change, YamlValue? Value)> Weaker(string key, YamlValue value, string path)
    {
        List<YamlValue> items = value is YamlList list ? list.Items : [value];
        return (key, value) switch
        {
            ("allowed-in", _) => LocationDefinition.InPackage
                .Except(items.Select(item => ((Scalar)item).Text))
                .Select(location => ($"also allow {location}", (YamlValue?)new YamlList([.. items, location]))),
            ("requires" or "forbids" or "excludes" or "attribute", _) when items.Count > 1 || path != key =>
                items.Select(item => (
                    $"drop {((Scalar)item).Text} from {path}",
                    items.Count == 1 ? null : (YamlValue)new YamlList(items.Where(other => other != item)))),
            ("same-in-scope" or "values", YamlMap fields) when fields.Entries.Count > 1 || key == "values" =>
                fields.Entries.Select(field => (
                    $"drop {field.Key.Text} from {path}",
                    fields.Entries.Count == 1 ? null : (YamlValue)Replace(fields, field.Key.Text, null))),
            ("count", Scalar text) when Bounds.TryParse(text.Text) is { } count => Widened(count)
                .Select(wider => ($"use {wider} for {path}", (YamlValue?)wider)),
            ("assert", _) when path != key => [($"drop {path}", null)],
            ("stops-at", _) => [($"drop {path}", null)],
            ("shape" or "contains" or "members" or "keys" or "signers" or "each" or "in-order", _) =>
                Edits(value, path).Select(edit => (edit.Change, (YamlValue?)edit.Value)),
            _ => [],
        };
    }

    // No layer that can be read has fewer than one key or member, so a lower bound of 1 is left alone.
    private static IEnumerable<string> Widened(Bounds count) =>
    [
        .. count.Low > 1 ? [$"{count.Low - 1}..{count.High?.ToString(null, null) ?? "MAX"}"] : Array.Empty<string>(),
        .. count.High is not null ? [$"{count.Low ?? 0}..{count.High + 1}"] : Array.Empty<string>(),
    ];

    private static YamlMap Replace(YamlMap map, string key, YamlValue? value)
    {
        YamlMap copy = map.Copy();
        copy[key] = value;

        // A part that demands nothing any more does not load, so it is given a demand that always holds.
        copy["count"] ??= copy.Entries.Count == 0 ? new Scalar("0..MAX") : null;
        return copy;
    }
}
