using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>What <c>test</c> found, as text or as JUnit XML. Each writer returns whether all is well.</summary>
internal sealed class TestResults(List<CaseResult> cases, int hidden)
{
    public List<RuleCoverage>? Coverage { get; set; }

    public MutationResult? Mutation { get; set; }

    public bool CasesPass => cases.TrueForAll(result => result.Passed);

    public bool Write(Page page)
    {
        WriteCases(page);
        if (Coverage is not null)
        {
            var rows = Coverage.Select(string[] (rule) =>
                [$"{rule.NotApplied}", $"{rule.Held}", $"{rule.Failed}", rule.Rule.Id]);
            page.Table([["not applied", "held", "failed", "rule"], .. rows]);
        }

        Mutation?.Equivalent.ForEach(entry => page.Line($"equivalent  {entry.Mutant} ({entry.Reason})", Tone.Faint));
        Mutation?.NotMutated.ForEach(line => page.Line($"not mutated  {line}", Tone.Faint));
        List<(string Title, string[] Details)> gaps = [.. Gaps()];
        gaps.ForEach(gap => WriteFailure(gap.Title, gap.Details, page));
        WriteMeasures(page);

        int passed = cases.Count(result => result.Passed);
        int failed = cases.Count - passed + gaps.Count;
        page.Line(HiddenFiles.AddTo($"{passed} passed, {failed} failed", hidden), failed == 0 ? Tone.Green : Tone.Red);
        return failed == 0;
    }

    public bool WriteJUnit(Stream output)
    {
        using var elements = new Spool();
        foreach (CaseResult result in cases)
        {
            string? element = result.Passed ? null : "failure";
            string details = string.Join('\n', result.Problems);
            elements.Write(
                JUnitSuite.Case(result.Case.Name, element, result.Problems.FirstOrDefault(""), details, result.Time));
        }

        List<(string Title, string[] Details)> gaps = [.. Gaps()];
        foreach ((string title, string[] details) in gaps)
        {
            elements.Write(JUnitSuite.Case(title, "failure", title, string.Join('\n', details.DefaultIfEmpty(title))));
        }

        int failures = cases.Count(result => !result.Passed) + gaps.Count;
        new JUnitSuite("cmsrules test", cases.Count + gaps.Count, failures, Errors: 0, hidden).Write(elements, output);
        return failures == 0;
    }

    private void WriteCases(Page page)
    {
        foreach (string file in cases.SelectMany(result => result.Updated))
        {
            page.Line($"updated {file}");
        }

        foreach (CaseResult result in cases.Where(result => !result.Passed))
        {
            WriteFailure(result.Case.Path, result.Problems, page);
        }
    }

    private static void WriteFailure(string title, string[] details, Page page)
    {
        page.Write("FAIL ", Tone.Red).Line(title);
        Array.ForEach(details, detail => page.Line($"     {detail}"));
    }

    private void WriteMeasures(Page page)
    {
        if (Coverage is not null)
        {
            int covered = Coverage.Count(rule => rule.IsCovered);
            page.Line($"coverage: {covered} of {Printable.Count(Coverage.Count, "rule")} both held and failed");
        }

        if (Mutation is { } mutation)
        {
            string all = Printable.Count(mutation.Noticed + mutation.Survivors.Count, "mutant");
            page.Line($"mutation: {mutation.Noticed} of {all} noticed, {mutation.Equivalent.Count} more equivalent");
        }
    }

    /// <summary>What the corpus leaves untested. Each counts as a failure.</summary>
    private IEnumerable<(string Title, string[] Details)> Gaps()
    {
        foreach (RuleCoverage rule in Coverage?.Where(rule => !rule.IsCovered) ?? [])
        {
            string title = rule switch
            {
                { Held: > 0 } => $"{rule.Rule.Id} never failed",
                { Failed: > 0 } => $"{rule.Rule.Id} never held",
                _ => $"{rule.Rule.Id} never applied",
            };
            yield return (title, []);
        }

        if (Mutation is null)
        {
            yield break;
        }

        foreach (IGrouping<string, PolicyMutant> ofOwner in Mutation.Survivors.GroupBy(mutant => mutant.Owner))
        {
            var changes = ofOwner.Select(mutant => $"{mutant.Change}  (missing case: {mutant.CaseNeeded})");
            yield return ($"no case notices these changes to {ofOwner.Key}", [.. changes]);
        }

        foreach (string entry in Mutation.Stale)
        {
            const string Problem = "lists a mutant that is noticed or does not exist";
            yield return ($"{MutationTest.EquivalentsFile} {Problem}: {entry}", []);
        }
    }
}
