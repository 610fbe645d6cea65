namespace CmsRules.Authoring.Workbench;

/// <summary>Drops each override of a file, and each thing that narrows one.</summary>
internal static class OverrideMutants
{
    private static readonly (string Key, string CaseNeeded)[] Limits =
    [
        ("until", "one that fails the rule, with an 'at' after that day"),
        ("files", "one that fails the rule, in a file that is not among these"),
        ("paths", "one that fails the rule at a path that is not among these"),
    ];

    public static IEnumerable<FileEdit> Of(RuleFile file, Rulebook book, ChangeNames owners, NotMutated notMutated)
    {
        var binder = new YamlBinder();

        // An entry that names several rules is written out, so that each of its overrides can change alone.
        List<YamlMap> entries =
        [
            .. binder.List(file.Content["overrides"]).Cast<YamlMap>()
                .SelectMany(entry => binder.Texts(entry["rule"]).Select(id => entry.With("rule", id))),
        ];
        foreach (YamlMap entry in entries)
        {
            string id = ((Scalar)entry["rule"]!).Text;
            string owner = owners.Unique($"the override of {id}");
            if (!book.Rules.ById.TryGetValue(id, out Rule? rule))
            {
                if (book.Overrides.Contains(id))
                {
                    notMutated.Add("overrides of remarks about mail", id);
                }

                continue;
            }

            foreach ((string change, string caseNeeded, YamlMap? changed) in Changes(entry, rule))
            {
                List<YamlMap> all = [.. entries.Select(other => other == entry ? changed : other).OfType<YamlMap>()];
                YamlMap content = file.Content.With("overrides", all.Count == 0 ? null : new YamlList(all));

                // A file that would do nothing does not load, so it is given an import that every profile has.
                content["imports"] ??= new YamlList(["builtin:profiles/cms.yaml"]);
                yield return new FileEdit(owner, change, caseNeeded, content, it => it.Troubles(id)) { RuleId = id };
            }
        }
    }

    private static IEnumerable<(string Change, string CaseNeeded, YamlMap? Entry)> Changes(YamlMap entry, Rule rule)
    {
        yield return ("drop the override", "one that fails the rule where the override applies", null);
        if (entry["error"] is Scalar code && rule.Error is not null && rule.Error != code.Text)
        {
            yield return ("drop error", "one whose first error is from this rule", entry.With("error", null));
        }

        foreach ((string key, string caseNeeded) in Limits.Where(limit => entry[limit.Key] is not null))
        {
            yield return ($"drop {key}", caseNeeded, entry.With(key, null));
            if (entry[key] is not YamlList { Items: [_, _, ..] patterns })
            {
                continue;
            }

            foreach (Scalar pattern in patterns.Cast<Scalar>())
            {
                YamlMap without = entry.With(key, new YamlList(patterns.Where(other => other != pattern)));
                yield return ($"drop {pattern.Text} from {key}", "one that only this pattern matches", without);
            }
        }
    }
}
