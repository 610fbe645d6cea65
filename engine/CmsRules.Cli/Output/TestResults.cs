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
        List<string> gaps = [.. UncheckedParts()];
        gaps.ForEach(gap => page.Write("FAIL ", Tone.Red).Line(gap));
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

        List<string> gaps = [.. UncheckedParts()];
        gaps.ForEach(gap => elements.Write(JUnitSuite.Case(gap, "failure", gap, gap)));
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
            page.Write("FAIL ", Tone.Red).Line(result.Case.Path);
            Array.ForEach(result.Problems, problem => page.Line($"     {problem}"));
        }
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
    private IEnumerable<string> UncheckedParts()
    {
        foreach (RuleCoverage rule in Coverage?.Where(rule => !rule.IsCovered) ?? [])
        {
            yield return rule switch
            {
                { Held: > 0 } => $"{rule.Rule.Id} never failed",
                { Failed: > 0 } => $"{rule.Rule.Id} never held",
                _ => $"{rule.Rule.Id} never applied",
            };
        }

        if (Mutation is null)
        {
            yield break;
        }

        foreach (Mutant mutant in Mutation.Survivors)
        {
            yield return $"no case notices {mutant}";
        }

        foreach (string entry in Mutation.Stale)
        {
            yield return $"{MutationTest.EquivalentsFile} lists a mutant that is noticed or does not exist: {entry}";
        }
    }
}
