using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary>One run of <c>test</c>. To save memory, it keeps only what coverage and mutation need of a case.</summary>
internal sealed class TestRun(Corpus corpus, Terminal terminal)
{
    private readonly List<CaseResult> _results = [];
    private readonly List<Rulebook> _books = [];
    private readonly CoverageCounter _coverage = new();

    /// <summary>Whole runs, with their packages. They are kept only for --mutate, which judges them again.</summary>
    private readonly List<CaseRun> _runs = [];

    public bool Updates { get; init; }

    public bool MeasuresCoverage { get; init; }

    public bool Mutates { get; init; }

    /// <summary>The user's rule files that the cases loaded.</summary>
    public IEnumerable<string> RuleFiles =>
        _books.SelectMany(book => book.Files).Where(file => !file.IsBuiltIn).Select(file => file.Name);

    private bool Measures => MeasuresCoverage || Mutates;

    public void RunCases(List<CorpusCase> cases, int jobs)
    {
        var workers = new InOrder<CorpusCase, Finished>(jobs, Run)
        {
            OutOfMemory = source => new Finished(new CaseResult(source, [Program.NoMemory], [], default), null, null),
        };
        workers.Run(cases, finished =>
        {
            Keep(finished);
            terminal.Progress("cases", _results.Count, cases.Count);
        });
    }

    /// <summary>The results of the cases; and if they all pass, their coverage and the fate of the mutants.</summary>
    public TestResults Measure(string[] corpusPaths)
    {
        foreach (LoadMistake warning in _books.SelectMany(Lint.Warnings).DistinctBy(warning => $"{warning}"))
        {
            terminal.Complain(Lint.Line(warning));
        }

        var results = new TestResults(_results, corpus.HiddenCount);
        if (!Measures || !results.CasesPass)
        {
            return results;
        }

        List<Rule> rules = Coverage.UnderTest(_books, corpus);
        PolicyMutants? mutants = Mutates ? new PolicyMutants(_books, corpus) : null;
        if (rules.Count == 0 && mutants is not { All.Count: > 0 })
        {
            throw new LoadException("the --rules files have no rule to measure");
        }

        if (MeasuresCoverage)
        {
            results.Coverage = rules.ConvertAll(_coverage.Of);
        }

        if (mutants is not null)
        {
            results.Mutation = MutationTest.Run(
                mutants, _runs, corpusPaths, (done, all) => terminal.Progress("mutants", done, all));
        }

        return results;
    }

    private Finished Run(CorpusCase source)
    {
        CaseRun run = CaseRun.Of(source, corpus, Updates ? terminal.PendingFiles : null, countOutcomes: Measures);
        if (!Mutates)
        {
            run.Report?.Dispose();
        }

        return new Finished(run.Result, run.Validator?.Book, Measures ? run : null);
    }

    private void Keep(Finished finished)
    {
        _results.Add(finished.Result);
        if (finished.Book is { } book && !_books.Contains(book))
        {
            _books.Add(book);
        }

        if (finished.Run is { } run)
        {
            _coverage.Add(run);
            if (Mutates)
            {
                _runs.Add(run);
            }
        }
    }

    private sealed record Finished(CaseResult Result, Rulebook? Book, CaseRun? Run);
}
