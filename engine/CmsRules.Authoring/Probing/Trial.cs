using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Probing.Variations;
using CmsRules.Authoring.Recipes;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Probing;

/// <summary>A seed with some changes, and what the rules made of it. It holds nothing of the package.</summary>
/// <param name="seed">The seed.</param>
/// <param name="parent">The trial that has all the changes but the last; null for the seed itself.</param>
/// <param name="variation">The last change, and the case with all of them.</param>
internal sealed class Trial(Seed seed, Trial? parent, Variation variation)
{
    public Seed Seed { get; } = seed;

    public Trial? Parent { get; } = parent;

    public Variation Variation { get; } = variation;

    /// <summary>The changes that were made to the seed, in order.</summary>
    public List<Change> Changes { get; } = parent is null ? [] : [.. parent.Changes, variation.Change];

    /// <summary>The whole case, but for its <c>about</c> and its <c>expect</c>.</summary>
    public YamlMap Case => Seed.Complete(Variation.Case);

    public Verdict Verdict { get; private set; }

    /// <summary>The rules that have a finding, each with its worst severity.</summary>
    public Dictionary<string, Severity> Findings { get; private set; } = [];

    public IEnumerable<string> RejectedBy =>
        Findings.Where(found => found.Value == Severity.Error).Select(found => found.Key);

    /// <summary>The built-in rules accept it, as they stand without the policy.</summary>
    public bool IsSound { get; private set; }

    /// <summary>Builds and checks the package. Null if the changes make a recipe that cannot be built.</summary>
    public JudgedPackage? Judge(Corpus corpus)
    {
        JudgedPackage? package = new YamlBinder().Try(default, () => Build(corpus));
        if (package is null)
        {
            return null;
        }

        Report report = package.Report;
        Verdict = report.Verdict;
        Findings = report.Findings.GroupBy(finding => finding.Rule).ToDictionary(same => same.Key, WorstOf);
        IsSound = report.Unchecked.All(gap => gap.Skipped) && !report.Findings.Any(IsBuiltInError);
        return package;
    }

    // An override may lower some findings of a rule, and leave others.
    private static Severity WorstOf(IEnumerable<Finding> findings) =>
        findings.Any(finding => finding.Severity == Severity.Error) ? Severity.Error : findings.First().Severity;

    private static bool IsBuiltInError(Finding finding) =>
        finding is { Severity: Severity.Error, OriginalSeverity: Severity.Error }
        && (finding.Source is null || RuleSet.Rfc7906.Book.Rules.ById.ContainsKey(finding.Rule));

    /// <summary>The case goes through its text, so that what is tried is exactly what would be written.</summary>
    private JudgedPackage Build(Corpus corpus)
    {
        string path = Seed.Beside("probe.yaml");
        var document = (YamlMap)YamlParser.Parse(path, RecipeText.Of(Case));
        var binder = new YamlBinder();
        CheckSettings settings = CaseOptions.Read((YamlMap)document["options"]!, binder);
        binder.ThrowIfAny();
        RuleSet rules = corpus.Context.RulesFor(Seed.Package.Settings);
        byte[] bytes = Recipe.Build(document, rules, Recipe.Repeatable("probe"));
        settings = settings with { Rules = Seed.Package.Settings.Rules };
        return JudgedPackage.Of(bytes, settings, corpus, Path.ChangeExtension(path, ".der"));
    }
}
