using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Storage;
using CmsRules.Authoring.Workbench;
using CmsRules.Rules;

namespace CmsRules.Authoring.Editor;

/// <summary>The open files, and which rules each of them is read with.</summary>
internal sealed class Workspace(BuiltInCopies copies)
{
    public const string PolicyName = "policy.yaml";

    private const int MaxRuleSets = 16;
    private const int MaxSavedFiles = 1000;
    private const int MaxPatterns = 1000;

    private readonly Dictionary<string, Document> _open = new(Paths);
    private readonly Dictionary<string, Pattern> _patterns = [];
    private readonly LoadCache<(string Path, DateTime Written, long Length), YamlValue> _saved = new(MaxSavedFiles);
    private LoadCache<string, RuleSet> _ruleSets = new(MaxRuleSets);

    public static StringComparer Paths =>
        OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public string Profile { get; set; } = RuleSet.Profiles[0];

    /// <summary>What the user gives to <c>--rules</c>; null for the nearest <c>policy.yaml</c>.</summary>
    public string[]? Rules { get; set; }

    public IEnumerable<Document> Documents => _open.Values;

    public void Open(Document document) => _open[document.Path] = document;

    public void Close(Document document) => _open.Remove(document.Path);

    public Document? Find(string path) => _open.GetValueOrDefault(path);

    public bool IsBuiltInCopy(Document document) => copies.NameOf(document.Path) is not null;

    /// <summary>Whether a file looks like one of ours, or the user has named it as a rule file.</summary>
    public bool IsOurs(Document document) =>
        document.Resemblance.IsOurs || (Rules ?? []).Select(Path.GetFullPath).Contains(document.Path, Paths);

    public void ForgetLoads() => _ruleSets = new(MaxRuleSets);

    /// <summary>Parses a file that is not open, once for as long as it stays the same.</summary>
    public YamlValue ParseSaved(string path) => new FileInfo(path) is { Exists: true, LinkTarget: null } file
        ? _saved.Get((path, file.LastWriteTimeUtc, file.Length), () => YamlParser.Load(path))
        : YamlParser.Load(path);

    public RuleSet Load(CheckSettings settings) =>
        _ruleSets.Get(string.Join('\n', settings.Rules.Prepend(settings.Profile)), () =>
        {
            (var store, var binder) = (new EditorRuleFiles(this), new YamlBinder());
            (RuleLanguage language, List<RuleFile> files) = Declare(settings, store, binder);
            Rulebook book = new RuleSetReader(language, store, binder).Read(files);
            return new RuleSet(RuleSet.Sources(settings.Profile, settings.Rules), book);
        });

    /// <summary>Reads the declarations, but compiles no rule. It succeeds whatever mistakes the files have.</summary>
    public (RuleLanguage Language, List<RuleFile> Files) Declare(
        CheckSettings settings, RuleFileStore store, YamlBinder binder)
    {
        var declared = CmsLanguage.Declare(RuleSet.Sources(settings.Profile, settings.Rules), store, binder);
        declared.Language.Vocabulary.CompilePattern = PatternOf;
        return declared;
    }

    /// <summary>The profile and the rule files with which a file is read.</summary>
    /// <param name="document">The file.</param>
    /// <param name="root">Its YAML, which may have been mended.</param>
    public CheckSettings SettingsFor(Document document, YamlValue root)
    {
        if (copies.NameOf(document.Path) is { } builtIn)
        {
            return new CheckSettings { Rules = [builtIn] };
        }

        string[] policy = Rules ?? NearestPolicy(document.Path);
        if (FileKinds.Of(root) == FileKind.RuleFile)
        {
            // A part of the policy may use what its other parts define. Any other rule file stands alone.
            bool isPart = policy.Contains(document.Path, Paths) || Includes(policy, root);
            return new CheckSettings { Profile = Profile, Rules = isPart ? policy : [document.Path] };
        }

        YamlMap options = ((YamlMap)root)["options"] as YamlMap ?? new YamlMap();
        CheckSettings own = CaseOptions.Read(options, new YamlBinder());
        return own with
        {
            Profile = options["profile"] is null ? Profile : own.Profile,
            Rules = [.. policy, .. own.Rules],
        };
    }

    /// <summary>
    /// Compiles a regular expression, or finds it in the cache. A failure is not cached, because its message gives a
    /// position, which changes as the file is edited.
    /// </summary>
    private Pattern PatternOf(string source, Expr at)
    {
        if (_patterns.Count >= MaxPatterns)
        {
            _patterns.Clear();
        }

        if (!_patterns.TryGetValue(source, out Pattern? pattern))
        {
            pattern = new Pattern(source, at);
            _patterns[source] = pattern;
        }

        return pattern;
    }

    /// <summary>Whether the policy loads the rules of this file, and not just its definitions.</summary>
    private bool Includes(string[] policy, YamlValue root)
    {
        Importer importer = CmsLanguage.NewImporter(new EditorRuleFiles(this) { Draft = root }, new YamlBinder());
        Array.ForEach(policy, path => importer.Add(path, null));
        return importer.Files.Exists(file => file.Content == root && file.Imports.Count > 0);
    }

    private string[] NearestPolicy(string path)
    {
        for (string? folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            string policy = Path.Combine(folder, PolicyName);
            if (MayBePolicy(policy))
            {
                return [policy];
            }
        }

        return [];
    }

    /// <summary>Other programs have files of this name too. One that cannot be read may be ours.</summary>
    private bool MayBePolicy(string path)
    {
        if (Find(path) is { } open)
        {
            return open.Resemblance.MayBecomeOurs();
        }

        if (!File.Exists(path))
        {
            return false;
        }

        TextFile? saved = new YamlBinder().Try(
            default, () => new EditorRuleFiles(this).ReadText(PolicyName, new RuleFile(path, new YamlMap())));
        return saved is null || new Document("", path, 0, saved.Text).Resemblance.MayBecomeOurs();
    }
}
