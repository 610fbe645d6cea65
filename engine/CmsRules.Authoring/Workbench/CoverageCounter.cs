using CmsRules.Authoring.Cases;

namespace CmsRules.Authoring.Workbench;

/// <summary>Adds up the outcomes of rules as cases end, and keeps only the best examples of each rule.</summary>
internal sealed class CoverageCounter
{
    private readonly Dictionary<(string Rule, Outcome Outcome), int> _counts = [];
    private readonly Dictionary<(string Rule, Outcome Outcome), Example> _examples = [];

    public void Add(CaseRun run)
    {
        foreach (((Rule rule, Outcome outcome), int count) in run.Outcomes)
        {
            _counts[(rule.Id, outcome)] = Count(rule, outcome) + count;
            bool onlyHeld = outcome == Outcome.Held && run.Report!.Findings.All(finding => finding.Rule != rule.Id);
            if (onlyHeld || outcome == Outcome.Failed)
            {
                Consider(run, rule, outcome);
            }
        }
    }

    public RuleCoverage Of(Rule rule) => new(
        rule,
        NotApplied: Count(rule, Outcome.NotApplicable) + Count(rule, Outcome.Unchecked),
        Held: Count(rule, Outcome.Held),
        Failed: Count(rule, Outcome.Failed),
        Passing: _examples.GetValueOrDefault((rule.Id, Outcome.Held))?.Run,
        Failing: _examples.GetValueOrDefault((rule.Id, Outcome.Failed))?.Run);

    private int Count(Rule rule, Outcome outcome) => _counts.GetValueOrDefault((rule.Id, outcome));

    /// <summary>The best example has the least else going on, and stands in the folder of the rule's pack.</summary>
    private void Consider(CaseRun run, Rule rule, Outcome outcome)
    {
        string pack = rule.Id.Split('.')[0];
        bool isElsewhere = !run.Case.Name.StartsWith(pack, StringComparison.Ordinal);
        var rank = (run.Report!.Findings.Count, isElsewhere, run.Analysis!.Package.Input.Bytes.Length);
        if (!_examples.TryGetValue((rule.Id, outcome), out Example? best) || rank.CompareTo(best.Rank) < 0)
        {
            _examples[(rule.Id, outcome)] = new Example(run, rank);
        }
    }

    private sealed record Example(CaseRun Run, (int Findings, bool IsElsewhere, int Bytes) Rank);
}
