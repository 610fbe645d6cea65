using CmsRules.Authoring.Cases;
using CmsRules.Rules;
using CmsRules.Rules.Templates;

namespace CmsRules.Authoring.Workbench;

/// <summary>What mutating some rules against a corpus showed.</summary>
/// <param name="Noticed">How many mutants made some case fail.</param>
/// <param name="Survivors">Those that no case noticed.</param>
/// <param name="Equivalent">Those that no case noticed, and that are listed as no different, with the reason.</param>
/// <param name="Stale">Entries of that list that name no surviving mutant.</param>
internal sealed record MutationResult(
    int Noticed,
    List<Mutant> Survivors,
    List<(Mutant Mutant, string Reason)> Equivalent,
    List<string> Stale);

/// <summary>
/// Judges the cases' packages again under each mutant. The facts stay, so no signature is verified twice.
/// </summary>
internal static class MutationTest
{
    public const string EquivalentsFile = "equivalent-mutants.yaml";

    public static MutationResult Run(
        List<Rule> rules, IReadOnlyList<CaseRun> runs, IEnumerable<string> corpusPaths, Action<int, int> progress)
    {
        Dictionary<(string Rule, string Change), string> listed = ReadEquivalents(corpusPaths);
        var byBook = runs.Where(run => run.Report is not null).ToLookup(run => run.Validator!.Book);
        List<(Mutant Mutant, bool Noticed)> tried = [];
        for (int at = 0; at < rules.Count; at++)
        {
            tried.AddRange(Try(rules[at].Id, byBook));
            progress(at + 1, rules.Count);
        }

        // Rules that share a named expression share its mutants. Such a mutant counts once, and is noticed if it is
        // noticed in any of those rules.
        var mutants = tried.GroupBy(entry => (object?)entry.Mutant.Site ?? entry.Mutant).ToList();
        List<Mutant> unnoticed =
            [.. mutants.Where(uses => !uses.Any(use => use.Noticed)).Select(uses => uses.First().Mutant)];
        var result = new MutationResult(mutants.Count - unnoticed.Count, [], [], []);
        foreach (Mutant mutant in unnoticed)
        {
            if (listed.Remove((mutant.Rule.Id, mutant.Change), out string? reason))
            {
                result.Equivalent.Add((mutant, reason));
            }
            else
            {
                result.Survivors.Add(mutant);
            }
        }

        // The entries that are left name no survivor. They are stale, unless their rule exists but was not mutated.
        bool WasMutated(string id) => rules.Exists(rule => rule.Id == id);
        bool Exists(string id) => byBook.Any(cases => cases.Key.Rules.ById.ContainsKey(id));
        var stale = listed.Keys.Where(entry => WasMutated(entry.Rule) || !Exists(entry.Rule));
        result.Stale.AddRange(stale.Select(entry => $"{entry.Rule}: {entry.Change}"));
        return result;
    }

    /// <summary>
    /// Each mutant of a rule that loads, and whether a case noticed it under any rule set that has the rule.
    /// </summary>
    private static List<(Mutant Mutant, bool Noticed)> Try(string id, ILookup<Rulebook, CaseRun> byBook)
    {
        OrderedDictionary<string, (Mutant Mutant, bool Noticed)> outcomes = [];
        foreach (var runs in byBook.Where(group => group.Key.Rules.ById.ContainsKey(id))
            .OrderByDescending(group => group.Count()))
        {
            Rulebook book = runs.Key;
            Rule rule = book.Rules.ById[id];
            foreach (Mutant mutant in Mutant.Of(rule, book)
                .Where(mutant => !outcomes.GetValueOrDefault(mutant.Change).Noticed))
            {
                Rule? changed = mutant.Load(book);
                if (changed is not null || mutant.Source is null)
                {
                    outcomes[mutant.Change] = (mutant, IsNoticed(rule, changed, book, runs));
                }
            }
        }

        // A built-in rule that no case even loads could be dropped unnoticed.
        if (outcomes.Count == 0 && RuleSet.Rfc7906.Book.Rules.ById.TryGetValue(id, out Rule? unused))
        {
            return [(new Mutant(unused, "drop the rule", null), false)];
        }

        return [.. outcomes.Values];
    }

    private static bool IsNoticed(Rule rule, Rule? changed, Rulebook book, IEnumerable<CaseRun> runs)
    {
        var alone = new RuleIndex(changed is null ? [] : [changed]);
        var whole = new Lazy<RuleIndex>(() =>
            new RuleIndex([.. book.Rules.All.Select(other => other == rule ? changed : other).OfType<Rule>()]));

        // Where neither the rule nor its mutant finds anything or leaves it unchecked, the report cannot differ.
        bool MayDiffer(CaseRun run) => run.Outcomes.ContainsKey((rule, Outcome.Failed))
            || run.Outcomes.ContainsKey((rule, Outcome.Unchecked))
            || (rule.Check is Template && run.Analysis!.Receiver.Templates.Length > 0)
            || new Evaluation(run.Analysis!, alone).Run() is { Failures.Count: > 0 } or { Unchecked.Count: > 0 };

        // The cases in which the rule fails are the likeliest to notice, so they are tried first.
        return runs.OrderBy(run => !run.Outcomes.ContainsKey((rule, Outcome.Failed)))
            .Any(run => MayDiffer(run)
                && run.Expectation!.Differences(run.Validator!.Judge(run.Analysis!, whole.Value)).Count > 0);
    }

    private static Dictionary<(string, string), string> ReadEquivalents(IEnumerable<string> corpusPaths)
    {
        var binder = new YamlBinder();
        Dictionary<(string, string), string> listed = [];
        foreach (string file in corpusPaths.Select(path => Path.Combine(path, EquivalentsFile)).Where(File.Exists))
        {
            YamlValue? entries =
                binder.Document(YamlParser.Load(file), ["version", "equivalent-mutants"])?["equivalent-mutants"];
            foreach (YamlMap entry in binder.List(entries)
                .Select(item => binder.Map(item, ["rule", "change", "reason"])).OfType<YamlMap>())
            {
                string Text(string key) => binder.Text(binder.Required(entry, key))?.Text.Trim() ?? "";
                listed[(Text("rule"), Text("change"))] = Text("reason");
            }
        }

        binder.ThrowIfAny();
        return listed;
    }
}
