using CmsRules.Authoring.Probing.Variations;
using CmsRules.Authoring.Recipes;
using CmsRules.Authoring.Workbench;
using CmsRules.Pipeline;

namespace CmsRules.Authoring.Probing;

/// <summary>
/// Looks for packages that fail one rule, and for those that tell it from its mutants. It makes every variation of the
/// seeds, and goes on from those on which the rule did something new. It always takes the same steps.
/// </summary>
internal sealed class Search
{
    private const int MaxChanges = 6;

    // Going on from a package that the built-in rules reject is worth as little as so many more changes.
    private const int CostOfUnsound = 3;

    private readonly Corpus _corpus;
    private readonly Interests _interests = new();
    private readonly Dictionary<Rulebook, WatchedRule> _watched = [];
    private readonly Dictionary<Seed, Variator> _variators = [];
    private readonly PriorityQueue<Trial, (int Cost, int Order)> _promising = new();
    private readonly Queue<Trial> _waiting = new();
    private readonly Dictionary<string, (Trial Trial, Observation? Seen)> _tried = [];
    private readonly HashSet<string> _features = [];
    private readonly List<PolicyMutant> _alive;
    private readonly HashSet<PolicyMutant> _noticedAtAll = [];

    /// <param name="id">The rule; null to look for values at the bounds of the policy's own types.</param>
    /// <param name="seeds">The seeds. Those that lack the rule are passed over.</param>
    /// <param name="alive">The mutants that no case notices yet.</param>
    /// <param name="corpus">The corpus.</param>
    public Search(string? id, List<Seed> seeds, List<PolicyMutant> alive, Corpus corpus)
    {
        (Id, _alive, _corpus) = (id, alive, corpus);
        seeds = seeds.FindAll(seed => id is null || seed.Book.Rules.ById.ContainsKey(id));
        foreach (Rulebook book in seeds.Select(seed => seed.Book).Distinct())
        {
            if (id is null)
            {
                _interests.AddOwnTypes(book.Schema);
                continue;
            }

            _watched[book] = new WatchedRule(book.Rules.ById[id], book, _interests);
            _interests.AddOverridesOf(id, book);
        }

        seeds.ForEach(seed => _waiting.Enqueue(new Trial(seed, null, new Variation("", seed.Case))));
    }

    public string? Id { get; }

    /// <summary>Each variation that could be built, in the order of trying, with what came of it.</summary>
    public List<Result> Results { get; } = [];

    /// <summary>Trials that notice a mutant: for each, the first that does, and the first sound one.</summary>
    public List<Trial> Useful { get; } = [];

    /// <summary>How many different packages were built.</summary>
    public int Count => _tried.Count;

    /// <summary>The first trial that the built-in rules accept, and in which the rule fails.</summary>
    public Trial? FirstFailure { get; private set; }

    /// <summary>It has all that it looks for, or nothing is left to try.</summary>
    public bool IsDone => _waiting.Count == 0 && (_promising.Count == 0 || HasFoundAll);

    /// <summary>The time ran out while it had more to try.</summary>
    public bool WasStopped { get; private set; }

    private bool HasFoundAll => _alive.Count == 0 && (Id is null || FirstFailure is not null);

    /// <summary>Goes on until it is done, or has built so many packages in all, or must stop.</summary>
    public void Run(int most, Func<bool> mustStop)
    {
        while (!IsDone && Count < most)
        {
            if (mustStop())
            {
                WasStopped = true;
                return;
            }

            if (_waiting.TryDequeue(out Trial? trial))
            {
                Try(trial);
                continue;
            }

            Trial parent = _promising.Dequeue();
            foreach (Variation variation in VariatorOf(parent.Seed).Of(parent.Variation.Case))
            {
                _waiting.Enqueue(new Trial(parent.Seed, parent, variation));
            }
        }
    }

    private Variator VariatorOf(Seed seed)
    {
        if (!_variators.TryGetValue(seed, out Variator? variator))
        {
            variator = new Variator(seed, _interests);
            _variators[seed] = variator;
        }

        return variator;
    }

    private void Try(Trial trial)
    {
        string text = $"{trial.Seed.Source.Path}\n{RecipeText.Line(trial.Variation.Case)}";
        if (!_tried.TryGetValue(text, out (Trial Trial, Observation? Seen) known))
        {
            known = (trial, Judge(trial));
            _tried[text] = known;
        }

        if (known.Seen is not null)
        {
            Results.Add(new Result(trial, known.Trial, known.Seen.Held, known.Seen.Decisions));
        }
    }

    private Observation? Judge(Trial trial)
    {
        if (trial.Judge(_corpus) is not { } package)
        {
            return null;
        }

        using Report report = package.Report;
        WatchedRule? watched = _watched.GetValueOrDefault(trial.Seed.Book);
        Observation seen = watched?.Observe(package.Analysis) ?? new Observation(Held: false, "", [], []);
        if (Id is not null && trial.IsSound && trial.Findings.ContainsKey(Id))
        {
            FirstFailure ??= trial;
        }

        TryMutants(trial, package);
        if (Familiarity(trial, seen, package.Analysis) is { } familiarity && trial.Changes.Count < MaxChanges)
        {
            int cost = trial.Changes.Count + familiarity + (trial.IsSound ? 0 : CostOfUnsound);
            _promising.Enqueue(trial, (cost, Count));
        }

        // Only the decisions are needed later, and thousands of observations are kept.
        return seen with { Sizes = [], Values = [] };
    }

    /// <summary>A package that the built-in rules reject can notice a mutant, but a sound one is better.</summary>
    private void TryMutants(Trial trial, JudgedPackage package)
    {
        IEnumerable<PolicyMutant> wanted = trial.IsSound ? _alive : _alive.Except(_noticedAtAll);
        List<PolicyMutant> noticed = [.. wanted.Where(mutant => mutant.IsNoticedBy(package))];
        if (noticed.Count == 0)
        {
            return;
        }

        Useful.Add(trial);
        _noticedAtAll.UnionWith(noticed);
        if (trial.IsSound)
        {
            _alive.RemoveAll(noticed.Contains);
        }
    }

    /// <summary>
    /// From 0 for a new way through the rule, to 3 for a new value on an old way. Null if nothing is new.
    /// </summary>
    private int? Familiarity(Trial trial, Observation seen, Analysis analysis)
    {
        var attributes = VariatorOf(trial.Seed).Attributes;
        var places = analysis.Subjects.Occurrences.Where(each => attributes.Contains(each.Definition!))
            .Select(each => $"{each.Name} in {each.Location}").Distinct();
        string layers = string.Join('/', analysis.Subjects.Layers.Select(layer => layer.Form?.Name));
        string[][] featuresByFamiliarity =
        [
            [seen.Decisions],
            [.. seen.Sizes, string.Join(',', places)],
            [layers, $"{analysis.Subjects.Signers.Count} signers"],
            [.. seen.Values],
        ];

        int? least = null;
        foreach ((int familiarity, string[] features) in featuresByFamiliarity.Index())
        {
            int known = _features.Count;
            _features.UnionWith(features.Select(feature => $"{trial.IsSound} {feature}"));
            if (_features.Count > known)
            {
                least ??= familiarity;
            }
        }

        return least;
    }

    /// <summary>What came of one variation.</summary>
    /// <param name="Asked">The variation.</param>
    /// <param name="Judged">The trial that first built the same package, and has its verdict.</param>
    /// <param name="Held">The rule applied to it, and held.</param>
    /// <param name="Decisions">The way that it took through the rule.</param>
    public sealed record Result(Trial Asked, Trial Judged, bool Held, string Decisions);
}
