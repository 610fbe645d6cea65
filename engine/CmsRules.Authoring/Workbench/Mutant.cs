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

    /// <summary>It drops a guard that no package can fail, so no case is asked to notice it.</summary>
    public bool IsNeedless { get; private init; }

    public static List<Mutant> Of(Rule rule, Rulebook book, ExpressionParts parts)
    {
        var guards = new NeedlessGuards(parts, rule.Source, book);
        YamlMap withoutMessage = WithoutMessage(rule);
        Mutant OfExpression(ExpressionChange change) => new(rule, change.Words, withoutMessage, change.Rewrite)
        {
            Site = change.Site,
            CaseNeeded = change.CaseNeeded,
            IsNeedless = change.IsNeedless,
        };
        return
        [
            new Mutant(rule, "drop the rule", null),
            .. Edits(rule.Source, "").Select(edit => OfEntry(rule, edit.Change, (YamlMap)edit.Value, guards)),
            .. ExpressionChange.Of(parts, rule.File, book, guards).Select(OfExpression),
        ];
    }

    /// <summary>The parts of the expressions that decide the rule.</summary>
    public static ExpressionParts PartsOf(Rule rule, Rulebook book) =>
        new(hooks => Reload(rule, WithoutMessage(rule), book, hooks));

    /// <summary>
    /// The rule with the change; null if it is dropped or does not load. A guard that was dropped is no mistake here:
    /// the mutant then fails on an absent value, which only a case with that value absent can notice.
    /// </summary>
    public Rule? Load(Rulebook book) =>
        Source is null ? null : Reload(Rule, Source, book, new() { Rewrite = Rewrite, NeedsNoGuards = true });

    /// <summary>Loads a rule's entry again, as when its file was loaded; null if it does not load.</summary>
    public static Rule? Reload(Rule rule, YamlMap source, Rulebook book, CompilerHooks hooks) =>
        Reload(rule, source, rule.File, book, hooks);

    /// <summary>The same, as if the entry stood in another file.</summary>
    public static Rule? Reload(Rule rule, YamlMap source, RuleFile file, Rulebook book, CompilerHooks? hooks)
    {
        SectionReader read = book.Language.Sections[rule.Check is Template ? "templates" : "rules"];
        return read(new RuleReader(book.Language, new YamlBinder(), hooks), source, file, rule.Order);
    }

    public override string ToString() => $"{Rule.Id}: {Change}";

    private static Mutant OfEntry(Rule rule, string change, YamlMap source, NeedlessGuards guards)
    {
        bool dropsWhen = rule.IsConditional && source["when"] is null;
        return new Mutant(rule, change, source)
        {
            CaseNeeded = dropsWhen
                ? "one to which the rule does not apply, and that would fail it"
                : "one that only this part of the rule decides",
            IsNeedless = dropsWhen && guards.CoversWhen,
        };
    }

    /// <summary>The expressions in a message have no part in the verdict.</summary>
    public static YamlMap WithoutMessage(Rule rule) =>
        rule.Source.With("message", rule.Source["message"] is null ? null : new Scalar("-")).With("related", null);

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
        YamlMap copy = map.With(key, value);

        // A part that demands nothing any more does not load, so it is given a demand that always holds.
        if (copy.Entries.Count == 0)
        {
            copy["count"] = new Scalar("0..MAX");
        }

        return copy;
    }
}
