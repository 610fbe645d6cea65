using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Editor;
using CmsRules.Authoring.Editor.Checking;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>Finds the mistakes that keep a case from running: it loads and builds it, but checks no package.</summary>
/// <param name="profile">The profile for a case that names none.</param>
/// <param name="given">The rule files that are linted with the cases.</param>
internal sealed class CaseLint(string profile, string[] given)
{
    private readonly CaseContext _context = new();

    /// <summary>
    /// Nothing says which <c>--rules</c> a case will be tested with. It is sound if it loads with the rule files that
    /// were given, with the nearest policy, or alone. If not, its mistakes are those of the first of these.
    /// </summary>
    public IReadOnlyList<LoadMistake> Mistakes(string path)
    {
        string[][] choices = [.. new[] { given, NearestPolicy(path) }.Where(rules => rules.Length > 0), []];
        IReadOnlyList<LoadMistake> first = MistakesWith(path, choices[0]);
        return first.Count > 0 && choices.Skip(1).Any(rules => MistakesWith(path, rules).Count == 0) ? [] : first;
    }

    private static string[] NearestPolicy(string path)
    {
        for (DirectoryInfo? folder = new FileInfo(path).Directory; folder is not null; folder = folder.Parent)
        {
            string policy = Path.Combine(folder.FullName, Workspace.PolicyName);
            if (File.Exists(policy))
            {
                return [policy];
            }
        }

        return [];
    }

    private IReadOnlyList<LoadMistake> MistakesWith(string path, string[] rules)
    {
        try
        {
            Load(path, rules);
            return [];
        }
        catch (LoadException refusal)
        {
            return refusal.Mistakes;
        }
    }

    private void Load(string path, string[] ruleFiles)
    {
        var document = CaseDocument.Load(path);
        (YamlMap map, YamlMap options, CheckSettings settings) = document;
        var binder = new YamlBinder();

        RuleSet rules = _context.RulesFor(settings with
        {
            Profile = options["profile"] is null ? profile : settings.Profile,
            Rules = [.. ruleFiles, .. settings.Rules],
        });

        // A case with no expectation is yet to be recorded.
        Expectation.Read(map["expect"], rules.Book, binder);
        ILayerOpener? opener = CaseOptions.ReadOpener(options["opened"], rules.Book.Schema, binder);
        binder.Try(options.At, () => _context.ValidatorFor(settings, rules, opener));
        binder.Try(options.At, settings.LoadPackageOptions);
        document.ReadPackage(() => Recipe.Build(DryRun.OfRecipe(map), rules, Recipe.Repeatable("")), binder);
        binder.ThrowIfAny();
    }
}
