using CmsRules.Authoring.Cases;

namespace CmsRules.Authoring;

/// <summary>The cases in some folders and files. They may be run from many threads.</summary>
public sealed class Corpus
{
    private Corpus(IEnumerable<string> paths, string[] rules)
    {
        Rules = rules;
        Cases = [.. paths.SelectMany(Find)];
    }

    /// <summary>The cases, in the order of their names.</summary>
    public IReadOnlyList<CorpusCase> Cases { get; }

    /// <summary>Rule files that every case is checked with, beside its own.</summary>
    internal string[] Rules { get; }

    internal CaseContext Context { get; } = new();

    /// <summary>How many YAML files and folders were passed over because their names start with a dot.</summary>
    internal int HiddenCount { get; private set; }

    /// <summary>
    /// Finds the cases: every YAML file but those that are plainly rule files or receiver files, and those in a folder
    /// named <c>context</c>.
    /// </summary>
    /// <param name="paths">Folders and files.</param>
    /// <param name="rules">Rule files or folders to add to each case's own.</param>
    /// <exception cref="LoadException">A path does not exist, or there is no case at all.</exception>
    public static Corpus Load(IEnumerable<string> paths, IEnumerable<string>? rules = null)
    {
        var corpus = new Corpus(Argument.NoneNull(paths), [.. Argument.NoneNull(rules ?? [], nameof(rules))]);
        return corpus.Cases.Count > 0
            ? corpus
            : throw new LoadException($"there are no cases in {string.Join(", ", paths)}");
    }

    private IEnumerable<CorpusCase> Find(string path)
    {
        if (Directory.Exists(path))
        {
            return InFolder(path);
        }

        return File.Exists(path)
            ? [new CorpusCase(this, path, Path.GetFileNameWithoutExtension(path))]
            : throw new LoadException("no such file or folder", path);
    }

    private IEnumerable<CorpusCase> InFolder(string folder)
    {
        foreach (string file in FolderWalk.Files(folder, CountHidden).Where(MayHoldCases))
        {
            string name = Path.ChangeExtension(Path.GetRelativePath(folder, file), null).Replace('\\', '/');
            bool isContext = name.Split('/').SkipLast(1).Contains("context");
            if (!isContext && !IsSomethingElse(file))
            {
                yield return new CorpusCase(this, file, name);
            }
        }
    }

    private void CountHidden(string path)
    {
        if (MayHoldCases(path))
        {
            HiddenCount++;
        }
    }

    /// <summary>The walk gives a folder only if it cannot list it. That counts as a case, so that it fails.</summary>
    private static bool MayHoldCases(string path) => FolderWalk.IsYaml(path) || Directory.Exists(path);

    /// <summary>
    /// A file that does not parse, or has misspelled keys, counts as a case, so that it fails and is not passed over.
    /// </summary>
    private static bool IsSomethingElse(string file)
    {
        try
        {
            // Parsing takes about as long as checking a package. So a file with "expect:" is taken for a case unparsed.
            byte[] bytes = Files.Read(file, YamlParser.MaxBytes);
            if (bytes.AsSpan().IndexOf("\nexpect:"u8) >= 0 || YamlParser.ParseBytes(file, bytes) is not YamlMap map)
            {
                return false;
            }

            bool hasKeyOfCase = CorpusCase.Keys.Any(key => key != "version" && map[key] is not null);
            bool isReceiver = map.Entries.TrueForAll(entry => Trust.ReceiverFile.Keys.Contains(entry.Key.Text));
            bool isRuleFile = map["pack"] is not null;
            return !hasKeyOfCase && (isReceiver || isRuleFile || map["equivalent-mutants"] is not null);
        }
        catch (LoadException)
        {
            return false;
        }
    }
}
