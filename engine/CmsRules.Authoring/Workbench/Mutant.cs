using CmsRules.Rules.Templates;

namespace CmsRules.Authoring.Workbench;

/// <summary>One rule with one small change. A corpus that tests the rule well has a case that notices.</summary>
/// <param name="Rule">The rule as it is.</param>
/// <param name="Change">The change in words, which with the rule's id names the mutant.</param>
/// <param name="Source">The rule's entry after the change; null if the rule is dropped.</param>
/// <param name="Rewrite">The change to its expressions, which may lie in a named one.</param>
internal sealed record Mutant(Rule Rule, string Change, YamlMap? Source, Func<Expr, Expr>? Rewrite = null)
{
    /// <summary>The case that would notice it.</summary>
    public string CaseNeeded { get; private init; } = "one in which the rule fails";

    /// <summary>
    /// For a change to an expression, the place in its file. Rules that share a named one share its mutants.
    /// </summary>
    public (string? File, int Index, int Length, string Verb)? Site { get; private init; }

    public static IEnumerable<Mutant> Of(Rule rule, Rulebook book) =>
    [
        new Mutant(rule, "drop the rule", null),
        .. Edits(rule.Source, "").Select(edit => OfEntry(rule, edit.Change, (YamlMap)edit.Value)),
        .. OfExpressions(rule, book),
    ];

    /// <summary>
    /// The rule with the change; null if it is dropped or does not load. A guard that was dropped is no mistake here:
    /// the mutant then fails on an absent value, which only a case with that value absent can notice.
    /// </summary>
    public Rule? Load(Rulebook book) =>
        Source is null ? null : Reload(Rule, Source, book, new() { Rewrite = Rewrite, NeedsNoGuards = true });

    /// <summary>Loads a rule's entry again, as when its file was loaded; null if it does not load.</summary>
    public static Rule? Reload(Rule rule, YamlMap source, Rulebook book, CompilerHooks hooks)
    {
        SectionReader read = book.Language.Sections[rule.Check is Template ? "templates" : "rules"];
        return read(new RuleReader(book.Language, new YamlBinder(), hooks), source, rule.File, rule.Order);
    }

    public override string ToString() => $"{Rule.Id}: {Change}";

    private static Mutant OfEntry(Rule rule, string change, YamlMap source) => new(rule, change, source)
    {
        CaseNeeded = rule.IsConditional && source["when"] is null
            ? "one to which the rule does not apply, and that would fail it"
            : "one that only this part of the rule decides",
    };

    /// <summary>The changes to each part of the expressions that decide the rule, named ones included.</summary>
    private static List<Mutant> OfExpressions(Rule rule, Rulebook book)
    {
        // The expressions in a message have no part in the verdict.
        YamlMap withoutMessage = rule.Source.Copy();
        withoutMessage["message"] = rule.Source["message"] is null ? null : new Scalar("-");
        withoutMessage["related"] = null;
        List<Expr> parts = [];
        Expr Note(Expr part)
        {
            // What a built-in file defines is not for a user's cases to prove.
            if (rule.File.IsBuiltIn || !part.At.Source.At.IsBuiltIn)
            {
                parts.Add(part);
            }

            return part;
        }

        // The rule is compiled only to collect the parts of its expressions.
        Reload(rule, withoutMessage, book, new CompilerHooks { Rewrite = Note });
        List<Mutant> mutants = [];
        Dictionary<string, int> timesSeen = [];
        foreach (Expr part in parts.Distinct<Expr>(ReferenceEqualityComparer.Instance))
        {
            foreach ((string verb, Expr subject, Expr replacement, string missing) in ExpressionMutants.Of(part))
            {
                string change = $"{verb} {OneLine(subject.At.Text)}";
                int number = timesSeen.GetValueOrDefault(change) + 1;
                timesSeen[change] = number;
                Expr Rewrite(Expr other) => IsSamePart(other, part) ? replacement : other;
                mutants.Add(new Mutant(rule, number == 1 ? change : $"{change} ({number})", withoutMessage, Rewrite)
                {
                    Site = (subject.At.Mark.File?.Name, subject.At.Mark.Index, subject.At.Text.Length, verb),
                    CaseNeeded = missing,
                });
            }
        }

        return mutants;
    }

    // A rule's own expressions are parsed anew for each mutant, so a part is known by its place, not by reference.
    private static bool IsSamePart(Expr one, Expr other) => one.At == other.At && one.GetType() == other.GetType();

    private static string OneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The weaker variants of a rule's or a shape's entries, each as a whole copy.</summary>
    private static IEnumerable<(string Change, YamlValue Value)> Edits(YamlValue value, string path) => value switch
    {
        YamlList list => EditsOfList(list, path),
        YamlMap map => EditsOfMap(map, path),
        _ => [],
    };

    private static IEnumerable<(string Change, YamlValue Value)> EditsOfList(YamlList list, string path)
    {
        foreach ((int at, YamlValue item) in list.Items.Index())
        {
            foreach ((string change, YamlValue edited) in Edits(item, $"{path}[{at}]"))
            {
                yield return (change, new YamlList(list.Items.Select((other, index) => index == at ? edited : other)));
            }
        }
    }

    private static IEnumerable<(string Change, YamlValue Value)> EditsOfMap(YamlMap map, string path)
    {
        foreach ((Scalar key, YamlValue value) in map.Entries)
        {
            string innerPath = path.Length == 0 ? key.Text : $"{path}.{key.Text}";
            foreach ((string change, YamlValue? weaker) in Weaker(key.Text, value, innerPath))
            {
                yield return (change, Replace(map, key.Text, weaker));
            }
        }
    }

    /// <summary>The weaker values that one key could have. Null means that the key is dropped.</summary>
    private static IEnumerable<(string Change, YamlValue? Value)> Weaker(string key, YamlValue value, string path)
    {
        // Dropping the only demand of a rule is the same as dropping the rule, so that is tried only inside templates.
        bool isInTemplate = path != key;
        List<YamlValue> items = value is YamlList list ? list.Items : [value];
        return (key, value) switch
        {
            ("allowed-in", _) => LocationDefinition.InPackage
                .Except(items.Select(item => ((Scalar)item).Text))
                .Select(location => ($"also allow {location}", (YamlValue?)new YamlList([.. items, location]))),
            ("requires" or "forbids" or "excludes" or "attribute", _) when items.Count > 1 || isInTemplate =>
                items.Select(item => (
                    $"drop {((Scalar)item).Text} from {path}",
                    items.Count == 1 ? null : (YamlValue)new YamlList(items.Where(other => other != item)))),
            ("same-in-scope" or "values", YamlMap fields) when fields.Entries.Count > 1 || key == "values" =>
                fields.Entries.Select(field => (
                    $"drop {field.Key.Text} from {path}",
                    fields.Entries.Count == 1 ? null : (YamlValue)Replace(fields, field.Key.Text, null))),
            ("count", Scalar text) when Bounds.TryParse(text.Text) is { } count => Widened(count)
                .Select(wider => ($"use {wider} for {path}", (YamlValue?)wider)),
            ("assert", _) when isInTemplate => [($"drop {path}", null)],
            ("stops-at" or "when", _) => [($"drop {path}", null)],
            ("shape" or "contains" or "members" or "keys" or "signers" or "each" or "in-order", _) =>
                Edits(value, path).Select(edit => (edit.Change, (YamlValue?)edit.Value)),
            _ => [],
        };
    }

    private static IEnumerable<string> Widened(Bounds count)
    {
        // Content with no key, member or signer is rejected by the profile, so a lower bound of 1 is left alone.
        if (count.Low > 1)
        {
            yield return $"{count.Low - 1}..{count.High?.ToString(null, null) ?? "MAX"}";
        }

        if (count.High is not null)
        {
            yield return $"{count.Low ?? 0}..{count.High + 1}";
        }
    }

    private static YamlMap Replace(YamlMap map, string key, YamlValue? value)
    {
        YamlMap copy = map.Copy();
        copy[key] = value;

        // A part that demands nothing any more does not load, so it is given a demand that always holds.
        if (copy.Entries.Count == 0)
        {
            copy["count"] = new Scalar("0..MAX");
        }

        return copy;
    }
}
