using CmsRules.Authoring.Cases;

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
    public static List<Rule> UnderTest(IEnumerable<Rulebook> books, Corpus corpus)
    {
        RuleIndex builtIn = RuleSet.Rfc7906.Book.Rules;
        if (corpus.Rules.Length > 0)
        {
            RuleIndex added = RuleSet.Rfc7906.With(corpus.Rules).Book.Rules;
            return [.. added.All.Where(rule => !builtIn.ById.ContainsKey(rule.Id))];
        }

        List<Rule> loaded = [.. books.Distinct().SelectMany(book => book.Rules.All)];
        IEnumerable<Rule> rules = loaded.Exists(rule => !rule.File.IsBuiltIn)
            ? loaded.Where(rule => !rule.File.IsBuiltIn)
            : builtIn.All.Concat(loaded);
        return [.. rules.DistinctBy(rule => rule.Id)];
    }

    public static List<RuleCoverage> Of(IEnumerable<Rule> rules, IEnumerable<CaseRun> runs)
    {
        var counter = new CoverageCounter();
        foreach (CaseRun run in runs)
        {
            counter.Add(run);
        }

        return [.. rules.Select(counter.Of)];
    }
}
