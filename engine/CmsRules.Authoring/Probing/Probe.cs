using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Probing.Variations;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Probing;

/// <summary>Varies the accepted recipes of a corpus, to show what each rule of a policy rejects and accepts.</summary>
internal sealed class Probe(Corpus corpus, IEnumerable<string> corpusPaths)
{
    // How many packages a rule may have had after each round. Every rule gets a round before any gets the next.
    private static readonly int[] Rounds = [25, 60, 150, 300, 600, 1200, 2500];

    /// <summary>After this time, no more packages are tried.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(40);

    /// <summary>The one rule to probe; null for all that are under test.</summary>
    public string? Only { get; init; }

    /// <summary>Told how many searches are over, and how many there are.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <exception cref="LoadException">A case does not load, none can be a seed, or there is no rule.</exception>
    public ProbeResult Run()
    {
        long start = TimeProvider.System.GetTimestamp();
        List<CaseRun> runs = [.. corpus.Cases.AsParallel().AsOrdered().Select(each => CaseRun.AsFound(each, corpus))];
        try
        {
            return Run(runs, mustStop: () => TimeProvider.System.GetElapsedTime(start) > TimeLimit);
        }
        catch (AggregateException several) when (several.InnerException is LoadException first)
        {
            ExceptionDispatchInfo.Throw(first);
            throw;
        }
        finally
        {
            runs.ForEach(run => run.Report?.Dispose());
        }
    }

    private ProbeResult Run(List<CaseRun> runs, Func<bool> mustStop)
    {
        List<Seed> seeds = SeedsIn(runs);
        List<Rulebook> books = [.. runs.Select(run => run.Validator!.Book).Distinct()];
        List<Rule> rules = RulesToProbe(books);
        (int mutants, List<PolicyMutant> alive) = MutantsAlive(books, runs);

        // A mutant of an override is found through the rule that it overrides, and one of a type through no rule.
        var ids = rules.Select(rule => rule.Id).Union(alive.Select(mutant => mutant.RuleId));
        Search SearchFor(string? id) => new(id, seeds, alive.FindAll(mutant => mutant.RuleId == id), corpus);
        List<Search> searches = [.. ids.Select(SearchFor)];
        RunInRounds(searches, mustStop);

        List<NewCase> cases = NewCase.Choose(searches, alive, corpus);
        foreach (Search search in searches.Take(rules.Count))
        {
            if (CaseThatHolds(search, runs, cases) is { } holding)
            {
                cases.Add(holding);
            }
        }

        return new ProbeResult(
            Rules: [.. rules.Zip(searches, RuleExamples.Of)],
            NewCases: cases,
            Mutants: mutants,
            Unnoticed: alive,
            Packages: searches.Sum(search => search.Count),
            RanOutOfTime: searches.Exists(search => search.WasStopped));
    }

    /// <summary>Each search has mutants of its own, so the order in which threads take them changes nothing.</summary>
    private void RunInRounds(List<Search> searches, Func<bool> mustStop)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        var progressLock = new Lock();
        int over = 0;
        foreach (int most in Rounds)
        {
            Parallel.ForEach(Partitioner.Create(searches, loadBalance: true), options, search =>
            {
                search.Run(most, mustStop);
                lock (progressLock)
                {
                    over++;
                    Progress?.Invoke(over, Rounds.Length * searches.Count);
                }
            });
        }
    }

    /// <summary>The accepted recipes, the author's own before those that probing wrote.</summary>
    private static List<Seed> SeedsIn(List<CaseRun> runs)
    {
        if (runs.Find(run => run.Report is null) is { } broken)
        {
            throw broken.Refusal!;
        }

        List<Seed> seeds = [];
        foreach (CaseRun run in runs.Where(run => run.Report!.Verdict == Verdict.Accepted && run.Result.Passed))
        {
            var document = (YamlMap)YamlParser.Load(run.Case.Path);
            if (document["package"] is { Tag: null } && new Spot(document)["options"]["opened"].Value is null)
            {
                seeds.Add(new Seed(run.Case, document, JudgedPackage.Of(run)));
            }
        }

        if (seeds.Count == 0)
        {
            throw new LoadException(
                "probe starts from a case that has a recipe, expects 'accepted' and passes, and there is none; "
                + "'cmsrules test' shows which cases fail, and its --update records an expectation");
        }

        return [.. seeds.OrderBy(seed => seed.WasWrittenByProbe)];
    }

    private List<Rule> RulesToProbe(List<Rulebook> books)
    {
        List<Rule> rules = Coverage.UnderTest(books, corpus);
        if (Only is not null)
        {
            var ids = rules.Select(rule => rule.Id);
            Rule only = rules.Find(rule => rule.Id == Only)
                ?? throw new LoadException(Spelling.DidYouMean("rule of the policy", Only, ids));
            return [only];
        }

        bool hasPolicy = corpus.Rules.Length > 0 || books.Exists(book => book.Files.Any(file => !file.IsBuiltIn));
        return hasPolicy ? rules : throw new LoadException("there is no policy to probe; give one with --rules");
    }

    private (int All, List<PolicyMutant> Alive) MutantsAlive(List<Rulebook> books, List<CaseRun> runs)
    {
        var mutants = new PolicyMutants(books, corpus);
        mutants.All.RemoveAll(mutant => Only is not null && mutant.RuleId != Only);
        MutationResult result = MutationTest.Run(mutants, runs, corpusPaths, (_, _) => { });
        return (result.Noticed + result.Survivors.Count, result.Survivors);
    }

    /// <summary>A case in which the rule holds, as <c>test --coverage</c> wants one. Null if there is one.</summary>
    private static NewCase? CaseThatHolds(Search search, List<CaseRun> runs, List<NewCase> chosen)
    {
        var outcomes = runs.SelectMany(run => run.Outcomes.Keys);
        if (outcomes.Any(each => each.Rule.Id == search.Id && each.Outcome == Outcome.Held))
        {
            return null;
        }

        List<Trial> holding = [.. search.Results.Where(result => result.Held).Select(result => result.Judged)];
        if (holding.Count == 0 || chosen.Exists(each => holding.Contains(each.Trial)))
        {
            return null;
        }

        return new NewCase(holding.Find(trial => trial.Verdict == Verdict.Accepted) ?? holding[0], search.Id);
    }
}
