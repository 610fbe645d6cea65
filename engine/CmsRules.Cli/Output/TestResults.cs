using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;
using CmsRules.Text;

namespace CmsRules.Cli.Output;

/// <summary>What <c>test</c> found, as text or as JUnit XML. Each writer returns whether all is well.</summary>
internal sealed class TestResults(List<CaseRun> runs)
{
    public List<RuleCoverage>? Coverage { get; set; }

    public MutationResult? Mutation { get; set; }

    public bool CasesPass => runs.TrueForAll(run => run.Problems.Count == 0);

    public bool Write(Page page)
    {
        runs.SelectMany(run => run.Updated).ToList().ForEach(file => page.Line($"updated {file}"));
        foreach (CaseRun run in runs.Where(run => run.Problems.Count > 0))
        {
            page.Write("FAIL ", Tone.Red).Line(run.Case.Path);
            run.Problems.ForEach(problem => page.Line($"     {problem}"));
        }

        if (Coverage is not null)
        {
            page.Table(
            [
                ["not applied", "held", "failed", "rule"],
                .. Coverage.Select(rule => (string[])
                    [$"{rule.NotApplied}", $"{rule.Held}", $"{rule.Failed}", rule.Rule.Id]),
            ]);
        }

        Mutation?.Equivalent.ForEach(entry => page.Line($"equivalent  {entry.Mutant} ({entry.Reason})", Tone.Faint));
        List<string> gaps = [.. Gaps()];
        gaps.ForEach(gap => page.Write("FAIL ", Tone.Red).Line(gap));
        if (Coverage is not null)
        {
            page.Line(
                $"coverage: {Coverage.Count(rule => rule.IsCovered)} of {Printable.Count(Coverage.Count, "rule")} "
                + $"both held and failed");
        }

        if (Mutation is { } mutation)
        {
            int all = mutation.Noticed + mutation.Survivors.Count;
            page.Line(
                $"mutation: {mutation.Noticed} of {Printable.Count(all, "mutant")} noticed, "
                + $"{mutation.Equivalent.Count} more equivalent");
        }

        int passed = runs.Count(run => run.Problems.Count == 0), failed = runs.Count - passed + gaps.Count;
        page.Line($"{passed} passed, {failed} failed", failed == 0 ? Tone.Green : Tone.Red);
        return failed == 0;
    }

    public bool WriteJUnit(Stream output)
    {
        List<string> gaps = [.. Gaps()];
        List<byte[]> cases =
        [
            .. runs.Select(run => JUnitReport.Case(
                run.Case.Name, run.Problems.Count > 0 ? "failure" : null, run.Problems.FirstOrDefault() ?? "",
                string.Join('\n', run.Problems), run.Time)),
            .. gaps.Select(gap => JUnitReport.Case(gap, "failure", gap, gap)),
        ];
        int failures = runs.Count(run => run.Problems.Count > 0) + gaps.Count;
        JUnitReport.Suite(output, "cmsrules test", cases, failures, 0);
        return failures == 0;
    }

    private IEnumerable<string> Gaps() =>
    [
        .. Coverage?.Where(rule => !rule.IsCovered).Select(rule =>
            $"{rule.Rule.Id} never {(rule.Held > 0 ? "failed" : rule.Failed > 0 ? "held" : "applied")}") ?? [],
        .. Mutation?.Survivors.Select(mutant => $"no case notices {mutant}") ?? [],
        .. Mutation?.Stale.Select(entry =>
            $"{MutationTest.EquivalentsFile} lists a mutant that is noticed or does not exist: {entry}") ?? [],
    ];
}
