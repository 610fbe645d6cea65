using System.Collections.Concurrent;
using CmsRules.Authoring.Cases;
using CmsRules.Text;

namespace CmsRules.Authoring;

/// <summary>The cases in some folders and files. They may be run from many threads.</summary>
public sealed class Corpus
{
    private readonly ConcurrentDictionary<string, Lazy<RuleSet>> _ruleSets = new();
    private readonly ConcurrentDictionary<string, Lazy<Receiver>> _receivers = new();

    private Corpus(IEnumerable<string> paths, string[] rules)
    {
        Rules = rules;
        Cases = [.. paths.SelectMany(Find)];
    }

    /// <summary>The cases, in the order of their names.</summary>
    public IReadOnlyList<CorpusCase> Cases { get; }

    /// <summary>Rule files that every case is checked with, beside its own.</summary>
    internal string[] Rules { get; }

    /// <summary>
    /// Finds the cases: every YAML file but those that are plainly rule files or receiver files, and those in a folder
    /// named <c>context</c>.
    /// </summary>
    /// <param name="paths">Folders and files.</param>
    /// <param name="rules">Rule files or folders to add to each case's own.</param>
    /// <exception cref="LoadException">A path does not exist, or there is no case at all.</exception>
    public static Corpus Load(IEnumerable<string> paths, IEnumerable<string>? rules = null)
    {
        var corpus = new Corpus(paths, [.. rules ?? []]);
        return corpus.Cases.Count > 0
            ? corpus
            : throw new LoadException($"there are no cases in {string.Join(", ", paths)}");
    }

    internal RuleSet RulesFor(CheckSettings settings) =>
        _ruleSets.GetOrAdd(Key([settings.Profile], settings.Rules), _ => new Lazy<RuleSet>(settings.LoadRules)).Value;

    internal Receiver ReceiverFor(CheckSettings settings) => _receivers.GetOrAdd(
        Key(
            [], settings.Receiver is null ? [] : [settings.Receiver], settings.Trust, settings.Certificates,
            settings.Crls, settings.Keys),
        _ => new Lazy<Receiver>(settings.LoadReceiver)).Value;

    private static string Key(string[] words, params string[][] paths) =>
        string.Join('\n', paths.Select(list => string.Join('\t', list.Select(Path.GetFullPath))).Concat(words));

    private IEnumerable<CorpusCase> Find(string path)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path)
                ? [new CorpusCase(this, path, Path.GetFileNameWithoutExtension(path))]
                : throw new LoadException("no such file or folder", path);
        }

        return FolderWalk.Files(path).Where(file => FolderWalk.IsYaml(file) || Directory.Exists(file))
            .Select(file => new CorpusCase(
                this, file, Path.ChangeExtension(Path.GetRelativePath(path, file), null).Replace('\\', '/')))
            .Where(found => !found.Name.Split('/').SkipLast(1).Contains("context") && !IsSomethingElse(found.Path));
    }

    /// <summary>
    /// A file that does not parse, or has misspelled keys, counts as a case, so that it fails and is not passed over.
    /// </summary>
    private static bool IsSomethingElse(string file)
    {
        try
        {
            return YamlParser.Load(file) is YamlMap map
                && !Array.Exists(CorpusCase.Keys[1..], key => map[key] is not null)
                && (map["pack"] is not null || map["equivalent-mutants"] is not null
                    || map.Entries.TrueForAll(entry => Trust.ReceiverFile.Keys.Contains(entry.Key.Text)));
        }
        catch (LoadException)
        {
            return false;
        }
    }
}
