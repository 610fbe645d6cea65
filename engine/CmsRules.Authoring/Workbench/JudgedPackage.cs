using CmsRules.Authoring.Cases;
using CmsRules.Pipeline;

namespace CmsRules.Authoring.Workbench;

/// <summary>
/// A package as the unchanged rules judged it. Its facts are kept, so most mutants verify no signature again.
/// </summary>
internal sealed class JudgedPackage(CheckSettings settings, Validator validator, Analysis analysis, Report report)
{
    public CheckSettings Settings { get; } = settings;

    public Validator Validator { get; } = validator;

    public Analysis Analysis { get; } = analysis;

    /// <summary>Disposing of it wipes the package, which then cannot be judged again.</summary>
    public Report Report { get; } = report;

    /// <summary>What a case of this package would expect, once it is recorded.</summary>
    public Expectation Recorded => field ??= Expectation.Of(Report);

    private HashSet<string> Troubled => field ??= FindTroubled();

    public static JudgedPackage Of(CaseRun run) => new(run.Settings!, run.Validator!, run.Analysis!, run.Report!);

    /// <summary>Checks a package as a case of the corpus would be, with the corpus's rules beside its own.</summary>
    /// <param name="package">Its bytes, which are copied.</param>
    /// <param name="settings">The options of the case.</param>
    /// <param name="corpus">The corpus.</param>
    /// <param name="name">The path of its file, for overrides that have <c>files</c>.</param>
    public static JudgedPackage Of(byte[] package, CheckSettings settings, Corpus corpus, string? name = null)
    {
        settings = settings with { Rules = [.. corpus.Rules.Except(settings.Rules), .. settings.Rules] };
        Validator validator = corpus.Context.ValidatorFor(settings, corpus.Context.RulesFor(settings), opener: null);
        Analysis analysis = validator.Analyse([.. package], settings.LoadPackageOptions() with { Name = name });
        return new JudgedPackage(settings, validator, analysis, validator.Judge(analysis));
    }

    /// <summary>Whether a rule failed on it, could not be evaluated, or left something unchecked.</summary>
    public bool Troubles(string rule) => Troubled.Contains(rule);

    /// <summary>Checks its bytes from the start under other rule files, with the same receiver and options.</summary>
    public Report CheckUnder(RuleSet rules)
    {
        var other = new Validator(rules, Validator.Receiver, Validator.Options);
        PackageOptions options = Settings.LoadPackageOptions() with { Name = Analysis.Name };
        return other.Judge(other.Analyse([.. Analysis.Package.Input.Bytes], options));
    }

    private HashSet<string> FindTroubled()
    {
        HashSet<string> troubled = [];
        Validator.Judge(Analysis, observer: (rule, _, outcome) =>
        {
            if (outcome is not (Outcome.Held or Outcome.NotApplicable))
            {
                troubled.Add(rule.Id);
            }
        });
        return troubled;
    }
}
