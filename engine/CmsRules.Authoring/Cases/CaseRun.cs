using CmsRules.Rules;
using CmsRules.Text;
using CmsRules.Trust;

namespace CmsRules.Authoring.Cases;

/// <summary>One run of one case, with what the workbench needs to judge its package again.</summary>
internal sealed class CaseRun(CorpusCase source)
{
    public CorpusCase Case { get; } = source;

    public List<string> Problems { get; } = [];

    /// <summary>The files that the run rewrote.</summary>
    public List<string> Updated { get; } = [];

    /// <summary>Null if the case did not load.</summary>
    public Validator? Validator { get; private set; }

    public Analysis? Analysis { get; private set; }

    public Report? Report { get; private set; }

    public Expectation? Expectation { get; private set; }

    /// <summary>How often each rule had each outcome.</summary>
    public Dictionary<(Rule Rule, Outcome Outcome), int> Outcomes { get; } = [];

    public TimeSpan Time { get; private set; }

    public static CaseRun Of(CorpusCase source, Corpus corpus, bool update)
    {
        long start = TimeProvider.System.GetTimestamp();
        var run = new CaseRun(source);
        try
        {
            run.Run(corpus, update);
        }
        catch (LoadException refusal)
        {
            run.Problems.AddRange(refusal.Mistakes.Select(mistake => $"{mistake}"));
        }

        run.Time = TimeProvider.System.GetElapsedTime(start);
        return run;
    }

    private void Run(Corpus corpus, bool update)
    {
        var reading = new Reading();
        Yaml document = YamlParser.Load(Case.Path);
        YamlMap map = reading.Document(document, CorpusCase.Keys) ?? new YamlMap();
        YamlMap options = reading.Map(map["options"], CaseOptions.Keys) ?? new YamlMap();
        CheckSettings settings = CaseOptions.Read(options, reading);
        reading.ThrowIfAny();

        RuleSet rules = corpus.RulesFor(settings with { Rules = [.. corpus.Rules, .. settings.Rules] });
        Reading expecting = update ? new Reading() : reading; // An update replaces an expectation that has mistakes.
        Expectation = Expectation.Read(expecting.Required(map, "expect"), rules.Book, expecting);
        ILayerOpener? opener = CaseOptions.ReadOpener(options["opened"], rules.Book.Schema, reading);
        byte[] Built() => Recipe.Build(map, rules, Recipe.Repeatable(Path.GetFileName(Case.Path)));
        byte[]? package = (map["file"], map["package"]) switch
        {
            (null, _) => reading.Try(map.At, () => Committed(Built(), update)),
            (var named, null) => reading.File(named, bytes => Armor.ReadOrRefuse(bytes)[0].Bytes),
            (var named, _) => reading.Refuse<byte[]>(named, "either 'package' or 'file', not both"),
        };
        reading.ThrowIfAny();

        Receiver receiver = corpus.ReceiverFor(settings);
        Validator = settings.CreateValidator(rules, opener is null ? receiver : receiver.WithOpener(opener));
        string name = map["file"] is Scalar file ? Files.Beside(Case.Path, file.Text) : BytesPath;
        Analysis = Validator.Analyse(package!, settings.LoadPackageOptions() with { Name = name });
        Report = Validator.Judge(Analysis);
        Validator.Judge(
            Analysis,
            observer: (rule, _, outcome) =>
                Outcomes[(rule, outcome)] = Outcomes.GetValueOrDefault((rule, outcome)) + 1);
        List<string> differences = Expectation?.Differences(Report) ?? ["there is no expectation"];
        if (update && differences.Count + expecting.Count > 0)
        {
            ExpectationRecorder.Record(map, Report);
            Updated.Add(Case.Path);
            Expectation = Expectation.Read(((YamlMap)YamlParser.Load(Case.Path))["expect"], rules.Book, reading);
            return;
        }

        Problems.AddRange(differences);
    }

    private string BytesPath => Path.ChangeExtension(Case.Path, ".der");

    /// <summary>
    /// The bytes beside the case, which must be what the recipe builds: they hold encoder and decoder apart.
    /// </summary>
    private byte[] Committed(byte[] built, bool update)
    {
        bool exists = File.Exists(BytesPath);
        if (exists && Files.Read(BytesPath).AsSpan().SequenceEqual(built))
        {
            return built;
        }

        if (update)
        {
            Files.Write(BytesPath, built);
            Updated.Add(BytesPath);
        }
        else
        {
            Problems.Add(
                $"{BytesPath} {(exists ? "is not what the recipe builds" : "is missing")}; --update writes it");
        }

        return built;
    }
}
