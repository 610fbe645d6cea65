using CmsRules.Authoring.Cases;
using CmsRules.Rules;

namespace CmsRules.Authoring.Workbench;

/// <summary>How one rule fared over a corpus, with a case in which it held and one in which it failed.</summary>
internal sealed record RuleCoverage(Rule Rule, int NotApplied, int Held, int Failed, CaseRun? Passing, CaseRun? Failing)
{
    public bool IsCovered => Held > 0 && Failed > 0;
}

internal static class Coverage
{
    /// <summary>
    /// The rules that a run is a test of: those that --rules adds; without that, those of the cases' own rule files;
    /// and if there are none of these either, the built-in ones.
    /// </summary>
    public static List<Rule> UnderTest(IEnumerable<CaseRun> runs, Corpus corpus)
    {
        RuleIndex builtIn = RuleSet.Rfc7906.Book.Rules;
        if (corpus.Rules.Length > 0)
        {
            RuleIndex added = RuleSet.Rfc7906.With(corpus.Rules).Book.Rules;
            return [.. added.All.Where(rule => !builtIn.ById.ContainsKey(rule.Id))];
        }

        List<Rule> loaded =
        [
            .. runs.Select(run => run.Validator?.Book).OfType<Rulebook>().Distinct().SelectMany(book => book.Rules.All),
        ];
        IEnumerable<Rule> rules = loaded.Exists(rule => !rule.File.IsBuiltIn)
            ? loaded.Where(rule => !rule.File.IsBuiltIn)
            : builtIn.All.Concat(loaded);
        return [.. rules.DistinctBy(rule => rule.Id)];
    }

    public static List<RuleCoverage> Of(IEnumerable<Rule> rules, IReadOnlyList<CaseRun> runs)
    {
        var seen = runs.SelectMany(run =>
                run.Outcomes.Select(entry => (Run: run, entry.Key.Rule.Id, entry.Key.Outcome, Count: entry.Value)))
            .ToLookup(entry => entry.Id);
        return [.. rules.Select(rule =>
        {
            int Count(Outcome outcome) =>
                seen[rule.Id].Where(entry => entry.Outcome == outcome).Sum(entry => entry.Count);

            // The best example has the least else going on, and stands in the folder of the rule's pack.
            string pack = rule.Id.Split('.')[0];
            CaseRun? Example(Outcome outcome) => seen[rule.Id]
                .Where(entry => entry.Outcome == outcome && (outcome == Outcome.Failed
                    || entry.Run.Report!.Findings.All(f => f.Rule != rule.Id)))
                .Select(entry => entry.Run).MinBy(run =>
                    (run.Report!.Findings.Count, !run.Case.Name.StartsWith(pack, StringComparison.Ordinal),
                        run.Analysis!.Package.Input.Bytes.Length));
            return new RuleCoverage(
                rule, Count(Outcome.NotApplicable) + Count(Outcome.Unchecked), Count(Outcome.Held),
                Count(Outcome.Failed), Example(Outcome.Held), Example(Outcome.Failed));
        })];
    }
}
