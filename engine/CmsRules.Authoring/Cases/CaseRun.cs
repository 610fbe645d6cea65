using CmsRules.Authoring.Storage;
using CmsRules.Pipeline;

namespace CmsRules.Authoring.Cases;

/// <summary>One run of one case, with what the workbench needs to judge its package again.</summary>
internal sealed class CaseRun
{
    private readonly Corpus _corpus;
    private readonly PendingFiles? _updates;
    private readonly List<string> _problems = [];
    private readonly List<string> _updated = [];
    private TimeSpan _time;

    private CaseRun(CorpusCase source, Corpus corpus, PendingFiles? updates)
    {
        Case = source;
        _corpus = corpus;
        _updates = updates;
    }

    public CorpusCase Case { get; }

    public CaseResult Result => new(Case, [.. _problems], [.. _updated], _time);

    /// <summary>Null if the case did not load.</summary>
    public Validator? Validator { get; private set; }

    /// <summary>The case's options, with the rule files of the whole corpus among its own.</summary>
    public CheckSettings? Settings { get; private set; }

    public Analysis? Analysis { get; private set; }

    public Report? Report { get; private set; }

    public Expectation? Expectation { get; private set; }

    /// <summary>How often each rule had each outcome, if that was counted.</summary>
    public Dictionary<(Rule Rule, Outcome Outcome), int> Outcomes { get; } = [];

    /// <summary>Why the case did not load; null if it did.</summary>
    public LoadException? Refusal { get; private set; }

    private bool MayLackExpectation { get; init; }

    private string BytesPath => Path.ChangeExtension(Case.Path, ".der");

    /// <summary>Runs a case.</summary>
    /// <param name="source">The case.</param>
    /// <param name="corpus">The corpus that it belongs to.</param>
    /// <param name="updates">If given, the case's bytes and expectation are brought up to date through this.</param>
    /// <param name="countOutcomes">Whether to fill <see cref="Outcomes"/>, for which every rule runs again.</param>
    public static CaseRun Of(
        CorpusCase source, Corpus corpus, PendingFiles? updates = null, bool countOutcomes = true) =>
        new CaseRun(source, corpus, updates).Timed(countOutcomes);

    /// <summary>
    /// Runs a case that may not be confirmed yet. If it lacks an <c>expect</c> or fails it, it expects what is found.
    /// </summary>
    public static CaseRun AsFound(CorpusCase source, Corpus corpus) =>
        new CaseRun(source, corpus, updates: null) { MayLackExpectation = true }.Timed(countOutcomes: true);

    private CaseRun Timed(bool countOutcomes)
    {
        long start = TimeProvider.System.GetTimestamp();
        try
        {
            Run(countOutcomes);
        }
        catch (LoadException refusal)
        {
            Refusal = refusal;
            _problems.AddRange(refusal.Mistakes.Select(mistake => $"{mistake}"));
        }

        _time = TimeProvider.System.GetElapsedTime(start);
        return this;
    }

    private void Run(bool countOutcomes)
    {
        var document = CaseDocument.Load(Case.Path);
        (YamlMap map, YamlMap options, CheckSettings settings) = document;
        var binder = new YamlBinder();

        Settings = settings with { Rules = [.. _corpus.Rules, .. settings.Rules] };
        RuleSet rules = _corpus.Context.RulesFor(Settings);

        // With --update, a faulty expectation is about to be replaced. So its mistakes go to a binder of their own.
        YamlBinder expecting = _updates is null ? binder : new YamlBinder();
        YamlValue? expected = MayLackExpectation ? map["expect"] : expecting.Required(map, "expect");
        Expectation = Expectation.Read(expected, rules.Book, expecting);
        ILayerOpener? opener = CaseOptions.ReadOpener(options["opened"], rules.Book.Schema, binder);
        byte[]? package = document.ReadPackage(() => Build(map, rules), binder);
        binder.ThrowIfAny();

        Validator = _corpus.Context.ValidatorFor(settings, rules, opener);
        string name = map["file"] is Scalar file ? Files.Beside(Case.Path, file.Text) : BytesPath;
        Analysis = Validator.Analyse(package!, settings.LoadPackageOptions() with { Name = name });
        Report = Validator.Judge(Analysis);
        if (countOutcomes)
        {
            Validator.Judge(Analysis, observer: (rule, _, outcome) => Count(rule, outcome));
        }

        List<string> differences = Expectation?.Differences(Report) ?? ["there is no expectation"];
        if (_updates is not null && differences.Count + expecting.ErrorCount > 0)
        {
            ExpectationRecorder.Record(map, Report, _updates);
            _updated.Add(Case.Path);
            Expectation = Expectation.Read(((YamlMap)YamlParser.Load(Case.Path))["expect"], rules.Book, binder);
            return;
        }

        _problems.AddRange(differences);
        if (MayLackExpectation && differences.Count > 0)
        {
            Expectation = Expectation.Of(Report);
        }
    }

    private void Count(Rule rule, Outcome outcome) =>
        Outcomes[(rule, outcome)] = Outcomes.GetValueOrDefault((rule, outcome)) + 1;

    /// <summary>
    /// Builds the recipe, and compares the result with the .der file beside the case. Encoder and decoder share one
    /// type table, so without that file a mistake in the table could change both and go unnoticed.
    /// </summary>
    private byte[] Build(YamlMap recipe, RuleSet rules)
    {
        byte[] built = Recipe.Build(recipe, rules, Recipe.Repeatable(Path.GetFileName(Case.Path)));
        bool exists = File.Exists(BytesPath);
        if (exists && Files.Read(BytesPath).AsSpan().SequenceEqual(built))
        {
            return built;
        }

        if (_updates is not null)
        {
            _updates.Write(BytesPath, built);
            _updated.Add(BytesPath);
        }
        else
        {
            string fault = exists ? "is not what the recipe builds" : "is missing";
            _problems.Add($"{BytesPath} {fault}; --update writes it");
        }

        return built;
    }
}
