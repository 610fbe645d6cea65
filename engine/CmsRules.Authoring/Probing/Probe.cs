using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Probing.Variations;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Probing;

/// <summary>What probing a policy showed.</summary>
/// <param name="Rules">For each rule, what it rejects and accepts.</param>
/// <param name="NewCases">Cases that notice mutants which the corpus does not.</param>
/// <param name="Mutants">How many mutants there are, without those that are listed as equivalent.</param>
/// <param name="Unnoticed">Those that neither the corpus nor the new cases notice.</param>
/// <param name="Packages">How many packages were tried.</param>
/// <param name="RanOutOfTime">The clock ended it, so another run may find more.</param>
internal sealed record ProbeResult(
    List<RuleExamples> Rules,
    List<NewCase> NewCases,
    int Mutants,
    List<PolicyMutant> Unnoticed,
    int Packages,
    bool RanOutOfTime);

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

    /// <exception cref="LoadException">A case does not load, none can be a seed, or there is no rule to probe.</exception>
    public ProbeResult Run()
    {
        long start = TimeProvider.System.GetTimestamp();
        List<CaseRun> runs = [.. corpus.Cases.AsParallel().AsOrdered().Select(each => CaseRun.AsFound(each, corpus))];
        List<Seed> seeds = SeedsIn(runs);
        List<Rulebook> books = [.. runs.Select(run => run.Validator!.Book).Distinct()];
        List<Rule> rules = RulesToProbe(books);
        (int mutants, List<PolicyMutant> alive) = MutantsAlive(books, runs);

        // A mutant of an override is found through the rule that it overrides, and one of a type through no rule.
        var ids = rules.Select(rule => rule.Id).Union(alive.Select(mutant => mutant.RuleId));
        List<Search> searches = [.. ids.Select(id => new Search(id, seeds, alive.FindAll(it => it.RuleId == id), corpus))];
        bool MustStop() => TimeProvider.System.GetElapsedTime(start) > TimeLimit;
        int over = 0;
        foreach (int most in Rounds)
        {
            Parallel.ForEach(OneByOne(searches), new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, search =>
            {
                search.Run(most, MustStop);
                lock (searches)
                {
                    Progress?.Invoke(++over, Rounds.Length * searches.Count);
                }
            });
        }

        bool ranOutOfTime = searches.Exists(search => search.WasStopped);
        List<NewCase> cases = NewCase.Choose(searches, alive, corpus);
        cases.AddRange(CasesThatHold(searches.Take(rules.Count), runs, cases));
        runs.ForEach(run => run.Report!.Dispose());
        return new ProbeResult(
            [.. rules.Zip(searches, RuleExamples.Of)], cases, mutants, alive, searches.Sum(search => search.Count), ranOutOfTime);
    }

    private static System.Collections.Concurrent.OrderablePartitioner<Search> OneByOne(List<Search> searches) =>
        System.Collections.Concurrent.Partitioner.Create(searches, loadBalance: true);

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

        return seeds.Count > 0
            ? [.. seeds.OrderBy(seed => Path.GetFileName(seed.Source.Path).StartsWith("probe-", StringComparison.Ordinal))]
            : throw new LoadException(
                "probe starts from a case that has a recipe, expects 'accepted' and passes, and there is none; "
                + "'cmsrules test' shows which cases fail, and its --update records an expectation");
    }

    private List<Rule> RulesToProbe(List<Rulebook> books)
    {
        List<Rule> rules = Coverage.UnderTest(books, corpus);
        if (Only is not null)
        {
            return rules.Find(rule => rule.Id == Only) is { } only
                ? [only]
                : throw new LoadException(Spelling.DidYouMean("rule of the policy", Only, rules.Select(rule => rule.Id)));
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

    /// <summary>For each rule that holds in no case, one in which it does, as <c>test --coverage</c> wants that.</summary>
    private static IEnumerable<NewCase> CasesThatHold(IEnumerable<Search> searches, List<CaseRun> runs, List<NewCase> chosen) =>
        from search in searches
        where !runs.Exists(run => run.Outcomes.Keys.Any(it => it.Rule.Id == search.Id && it.Outcome == Outcome.Held))
        let holding = search.Results.FindAll(result => result.Held).ConvertAll(result => result.Judged)
        where !chosen.Exists(each => holding.Contains(each.Trial))
        from trial in holding.OrderBy(each => each.Verdict != Verdict.Accepted).Take(1)
        select new NewCase(trial, search.Id);
}
