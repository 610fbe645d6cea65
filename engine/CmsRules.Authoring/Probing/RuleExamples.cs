using CmsRules.Authoring.Probing.Variations;
using CmsRules.Authoring.Recipes;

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
        var subject => RecipeText.Line(subject),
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
        var examples =
            from result in sound
            where origin is not null && result.Asked.Parent == origin
            where result.Asked.Variation.IsShown || result.Decisions != before
            select (Shorten(result.Asked.Variation.Change, rule), TreatmentOf(result.Judged, rule));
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
        var groups = Examples.GroupBy(example => (example.Change.Label, HasValue: example.Change.Value is not null));
        foreach (var alike in groups)
        {
            List<List<Change>> runs = Runs(alike, treatment);
            if (runs.Count > 0)
            {
                yield return alike.Key.HasValue ? $"{alike.Key.Label}: {ValuesOf(runs, width)}" : $"{runs[0][0]}";
            }
        }
    }

    private static string ValuesOf(List<List<Change>> runs, int width)
    {
        static string Range(List<Change> run) =>
            run.Count == 1 ? $"{run[0].Value}" : $"{run[0].Value} to {run[^1].Value}";

        string listed = Range(runs[0]);
        for (int count = 1; count < runs.Count; count++)
        {
            string longer = $"{listed}, {Range(runs[count])}";
            if (longer.Length > width)
            {
                return $"{listed} and {runs.Count - count} more";
            }

            listed = longer;
        }

        return listed;
    }

    /// <summary>The changes with one treatment. Ranked ones are joined until one has another treatment.</summary>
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

    private static Treatment TreatmentOf(Trial trial, Rule rule)
    {
        if (trial.Findings.TryGetValue(rule.Id, out Severity severity))
        {
            return severity == Severity.Error ? Treatment.Rejects : Treatment.Warns;
        }

        return trial.Verdict == Verdict.Accepted ? Treatment.Accepts : Treatment.OthersReject;
    }

    private static string? ProblemOf(Rule rule, Search search)
    {
        if (search.FirstFailure is not null)
        {
            return null;
        }

        if (search.WasStopped)
        {
            return $"nothing made it fail in the {Printable.Count(search.Count, "package")} that there was time for";
        }

        if (search.Results.Exists(result => result.Judged.Findings.ContainsKey(rule.Id)))
        {
            return "it failed only where a built-in rule rejects the package too";
        }

        bool hasApplied = search.Results.Exists(result => result.Held);
        return hasApplied ? "nothing made it fail" : "nothing made it fail, as it never applied";
    }
}
