using CmsRules.Text;

namespace CmsRules.Rules.Loading;

/// <summary>Finds and parses rule files and those that they import. Each is read once, after its imports.</summary>
internal sealed class Importer(Reading reading)
{
    public static readonly string[] FileKeys =
    [
        "version", "pack", "description", "stage", "imports", "errors", "types", "attributes", "content-types",
        "tables", "lookalikes", "lists", "expressions", "rules", "templates", "overrides",
    ];

    public static readonly string[] ImportKeys = ["path", "when", "rules"];

    private const int MostVisits = 5_000;
    private const int MostDepth = 64;

    private readonly Dictionary<string, RuleFile?> _byIdentity = [];
    private readonly List<RuleFile> _importing = [];
    private int _visits;

    public List<RuleFile> Files { get; } = [];

    /// <summary>Adds a file or a folder. With null for conditions, only its definitions count, not its rules.</summary>
    public void Import(string path, Mark at, Scalar[]? conditions)
    {
        foreach (string name in reading.Try(at, () => Expand(path)) ?? [])
        {
            string identity = BuiltInFiles.IsNamedBy(name) ? name : Path.GetFullPath(name);
            if (!_byIdentity.TryGetValue(identity, out RuleFile? file))
            {
                Yaml? document = reading.Try(
                    at, () => BuiltInFiles.IsNamedBy(name) ? BuiltInFiles.Parse(name) : YamlParser.Load(name));
                file = _byIdentity[identity] = Check(name, document);
            }

            if (file is not null)
            {
                Visit(file, at, conditions);
            }
        }
    }

    /// <summary>Adds rules that were given as text.</summary>
    public void Add(string name, string text)
    {
        if (Check(name, reading.Try(default, () => YamlParser.Parse(name, text))) is { } file)
        {
            Visit(file, default, []);
        }
    }

    private static List<string> Expand(string path)
    {
        if (BuiltInFiles.IsNamedBy(path) || !Directory.Exists(path))
        {
            return BuiltInFiles.IsNamedBy(path) ? BuiltInFiles.Find(path)
                : path.Length > 0 && !path.Contains('\0') ? [path]
                : throw new LoadException("a rule file has no valid name");
        }

        List<string> found = [.. FolderWalk.Files(path).Where(FolderWalk.IsYaml)];
        return found.Count > 0 ? found : throw new LoadException("this folder has no .yaml file", path);
    }

    private RuleFile? Check(string name, Yaml? document)
    {
        if (reading.Document(document, FileKeys) is not { } content)
        {
            return null;
        }

        reading.Text(reading.Required(content, "pack"));
        reading.Text(content["description"]);
        if (content.Entries.TrueForAll(entry => FileKeys.AsSpan(0, 4).Contains(entry.Key.Text)))
        {
            reading.Add(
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
            reading.Add(at, $"the imports go in a circle: {string.Join(" -> ", circle)}");
            return;
        }

        bool known = Files.Contains(file);
        if (known && (conditions is null || file.Imports.Exists(chain => chain.All(conditions.Contains))))
        {
            return;
        }

        if (++_visits > MostVisits || _importing.Count >= MostDepth)
        {
            reading.Add(at, $"there are more than {MostVisits} imports, or they are more than {MostDepth} deep");
            return;
        }

        if (conditions is not null)
        {
            file.Imports.Add(conditions);
        }

        _importing.Add(file);
        reading.List(file.Content["imports"]).ForEach(import => Follow(file, import, conditions));
        _importing.Remove(file);
        if (!known)
        {
            Files.Add(file);
        }
    }

    private void Follow(RuleFile file, Yaml import, Scalar[]? conditions)
    {
        YamlMap? map = import is Scalar ? new YamlMap { ["path"] = import } : reading.Map(import, ImportKeys);
        if (map is null || reading.Text(reading.Required(map, "path")) is not { } path)
        {
            return;
        }

        if (reading.Text(map["when"]) is { } condition && conditions is not null)
        {
            conditions = [.. conditions, condition];
        }

        string resolved = BuiltInFiles.IsNamedBy(path.Text) ? path.Text
            : file.IsBuiltIn ? BuiltInFiles.Beside(file.Name, path.Text)
            : Text.Files.Beside(file.Name, path.Text);
        Import(resolved, path.At, reading.Flag(map["rules"]) == false ? null : conditions);
    }
}
