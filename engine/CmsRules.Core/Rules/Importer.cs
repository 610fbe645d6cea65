namespace CmsRules.Core.Rules;

/// <summary>Finds and parses rule files and those that they import. Each is read once, after its imports.</summary>
/// <param name="binder">Collects the mistakes.</param>
/// <param name="store">Where the files are.</param>
/// <param name="sections">The sections that the host adds to a file.</param>
/// <param name="settings">The keys that it adds which do nothing by themselves.</param>
internal sealed class Importer(YamlBinder binder, RuleFileStore store, string[] sections, string[] settings)
{
    public static readonly string[] ImportKeys = ["path", "when", "rules"];

    private const int MaxVisits = 5_000;
    private const int MaxDepth = 64;

    private readonly string[] _settings = ["version", "pack", "description", .. settings];
    private readonly string[] _sections =
        ["imports", "errors", "types", "tables", "lists", "expressions", "rules", "overrides", .. sections];

    private readonly Dictionary<string, RuleFile?> _byIdentity = [];
    private readonly List<RuleFile> _importing = [];
    private int _visits;

    public List<RuleFile> Files { get; } = [];

    public string[] FileKeys => [.. _settings, .. _sections];

    /// <summary>Adds a file or a folder; or, if text is given, that text under the name.</summary>
    public void Add(string name, string? text)
    {
        if (text is null)
        {
            Import(name, null, default, []);
        }
        else if (Check(name, binder.Try(default, () => YamlParser.Parse(name, text))) is { } file)
        {
            Visit(file, default, []);
        }
    }

    /// <summary>Adds a file or a folder. With null for conditions, only its definitions count, not its rules.</summary>
    private void Import(string path, RuleFile? importer, Mark at, Scalar[]? conditions)
    {
        foreach (string name in binder.Try(at, () => store.Find(path, importer)) ?? [])
        {
            string identity = store.IdentityOf(name);
            if (!_byIdentity.TryGetValue(identity, out RuleFile? file))
            {
                file = _byIdentity[identity] = Check(name, binder.Try(at, () => store.Parse(name)));
            }

            if (file is not null)
            {
                Visit(file, at, conditions);
            }
        }
    }

    private RuleFile? Check(string name, YamlValue? document)
    {
        if (binder.Document(document, FileKeys) is not { } content)
        {
            return null;
        }

        binder.Text(binder.Required(content, "pack"));
        binder.Text(content["description"]);
        if (content.Entries.TrueForAll(entry => _settings.Contains(entry.Key.Text)))
        {
            binder.Add(
                content.At,
                "this file has no rules, templates, overrides, imports or definitions, so it would do nothing");
        }

        return new RuleFile(name, content);
    }

    private void Visit(RuleFile file, Mark at, Scalar[]? conditions)
    {
        if (_importing.Contains(file))
        {
            var circle = _importing.SkipWhile(outer => outer != file).Append(file).Select(each => each.Name);
            binder.Add(at, $"the imports go in a circle: {string.Join(" -> ", circle)}");
            return;
        }

        bool known = Files.Contains(file);
        if (known && (conditions is null || file.Imports.Exists(chain => chain.All(conditions.Contains))))
        {
            return;
        }

        if (++_visits > MaxVisits || _importing.Count >= MaxDepth)
        {
            binder.Add(at, $"there are more than {MaxVisits} imports, or they are more than {MaxDepth} deep");
            return;
        }

        if (conditions is not null)
        {
            file.Imports.Add(conditions);
        }

        _importing.Add(file);
        binder.List(file.Content["imports"]).ForEach(import => Follow(file, import, conditions));
        _importing.Remove(file);
        if (!known)
        {
            Files.Add(file);
        }
    }

    private void Follow(RuleFile file, YamlValue import, Scalar[]? conditions)
    {
        YamlMap? map = import is Scalar ? new YamlMap { ["path"] = import } : binder.Map(import, ImportKeys);
        if (map is null || binder.Text(binder.Required(map, "path")) is not { } path)
        {
            return;
        }

        if (binder.Text(map["when"]) is { } condition && conditions is not null)
        {
            conditions = [.. conditions, condition];
        }

        Import(path.Text, file, path.At, binder.Flag(map["rules"]) == false ? null : conditions);
    }
}
