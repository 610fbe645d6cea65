using CmsRules.Authoring.Probing.Variations;

namespace CmsRules.Authoring.Probing;

/// <summary>What a policy does with a variation.</summary>
internal enum Treatment
{
    /// <summary>The rule rejects it.</summary>
    Rejects,

    /// <summary>The rule has a warning or a notice for it.</summary>
    Warns,

    /// <summary>The rule has nothing against it, and it is accepted.</summary>
    Accepts,

    /// <summary>The rule has nothing against it, but another rule of the policy rejects it.</summary>
    OthersReject,
}

/// <summary>What a policy does with the sound variations of one package, as far as one rule cares about them.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Origin">The package that was varied; null if no seed loads the rule.</param>
/// <param name="Examples">The variations, in the order of trying.</param>
/// <param name="Problem">Why the rule may check nothing; null if some sound package fails it.</param>
internal sealed record RuleExamples(
    Rule Rule, Trial? Origin, List<(Change Change, Treatment Treatment)> Examples, string? Problem)
{
    /// <summary>The attribute, or the kind of subject, that the rule is about.</summary>
    public string Subject => (Rule.Source["attribute"] ?? Rule.Source["each"] ?? Rule.Source["fault"]) switch
    {
        null => "template",
        var subject => Recipes.RecipeText.Line(subject),
    };

    /// <summary>
    /// Takes the variations of the first package from which one change makes the rule fail. So the seed is shown if it
    /// can be, and otherwise the fewest changes to it that bring the rule into play.
    /// </summary>
    public static RuleExamples Of(Rule rule, Search search)
    {
        List<Search.Result> sound = search.Results.FindAll(result => result.Judged.IsSound);
        Trial? first = search.FirstFailure ?? (sound.Find(result => result.Held) ?? sound.FirstOrDefault())?.Judged;
        Trial? origin = first?.Parent ?? first;
        string? before = search.Results.Find(result => result.Asked == origin)?.Decisions;
        var shown = sound.Where(result => origin is not null && result.Asked.Parent == origin
            && (result.Asked.Variation.IsShown || result.Decisions != before));
        var examples = shown.Select(result => (Shorten(result.Asked.Variation.Change, rule), TreatmentOf(result.Judged, rule)));
        return new RuleExamples(rule, origin, [.. examples.Distinct()], ProblemOf(rule, search));
    }

    /// <summary>
    /// The words for the variations with one treatment, one entry for each thing that was changed. Numbers or times
    /// that lie next to each other among those tried are joined, as in <c>days: 1 to 30</c>.
    /// </summary>
    /// <param name="treatment">The treatment.</param>
    /// <param name="width">How many characters the values of an entry may take. The first is always listed.</param>
    public IEnumerable<string> Words(Treatment treatment, int width)
    {
        foreach (var alike in Examples.GroupBy(example => (example.Change.Label, HasValue: example.Change.Value is not null)))
        {
            List<List<Change>> runs = Runs(alike, treatment);
            var values = runs.Select(run => run is [var only] ? only.Value : $"{run[0].Value} to {run[^1].Value}");
            int most = 1 + Enumerable.Range(2, runs.Count).TakeWhile(count => string.Join(", ", values.Take(count)).Length <= width).Count();
            string more = runs.Count > most ? $" and {runs.Count - most} more" : "";
            if (runs.Count > 0)
            {
                yield return alike.Key.HasValue ? $"{alike.Key.Label}: {string.Join(", ", values.Take(most))}{more}" : $"{runs[0][0]}";
            }
        }
    }

    /// <summary>The changes with one treatment. Those with a rank are joined until one with another treatment.</summary>
    private static List<List<Change>> Runs(IEnumerable<(Change Change, Treatment Treatment)> examples, Treatment wanted)
    {
        List<List<Change>> runs = [];
        bool continuesRun = false;
        foreach ((Change change, Treatment treatment) in examples.OrderBy(example => example.Change.Rank))
        {
            if (treatment == wanted && continuesRun)
            {
                runs[^1].Add(change);
            }
            else if (treatment == wanted)
            {
                runs.Add([change]);
            }

            continuesRun = treatment == wanted && change.Rank is not null;
        }

        return runs;
    }

    /// <summary>Under a rule about one attribute, the fields of that need not repeat its name.</summary>
    private static Change Shorten(Change change, Rule rule) =>
        rule.Source["attribute"] is Scalar name && change.Label.StartsWith($"{name.Text}.", StringComparison.Ordinal)
            ? change with { Label = change.Label[(name.Text.Length + 1)..] }
            : change;

    private static Treatment TreatmentOf(Trial trial, Rule rule) =>
        (trial.Findings.TryGetValue(rule.Id, out Severity severity), trial.Verdict) switch
        {
            (true, _) => severity == Severity.Error ? Treatment.Rejects : Treatment.Warns,
            (false, Verdict.Accepted) => Treatment.Accepts,
            _ => Treatment.OthersReject,
        };

    private static string? ProblemOf(Rule rule, Search search) => search switch
    {
        { FirstFailure: not null } => null,
        { WasStopped: true } => $"nothing made it fail in the {Printable.Count(search.Count, "package")} that there was time for",
        _ when search.Results.Exists(result => result.Judged.Findings.ContainsKey(rule.Id)) =>
            "it failed only where a built-in rule rejects the package too",
        _ when search.Results.Exists(result => result.Held) => "nothing made it fail",
        _ => "nothing made it fail, as it never applied",
    };
}
