using CmsRules.Authoring.Cases;
using CmsRules.Trust;

namespace CmsRules.Authoring.Workbench;

/// <summary>The YAML files that the product reads.</summary>
internal enum FileKind
{
    RuleFile,
    ReceiverFile,
    Recipe,
    Case,
    EquivalentMutants,
}

internal static class FileKinds
{
    /// <summary>What a file is, by its keys. One that is plainly nothing else is a rule file with mistakes.</summary>
    public static FileKind Of(YamlValue document) => document switch
    {
        not YamlMap => FileKind.RuleFile,
        YamlMap map when map["pack"] is not null => FileKind.RuleFile,
        YamlMap map when (map["expect"] ?? map["options"] ?? map["file"]) is not null => FileKind.Case,
        YamlMap map when map["package"] is not null => FileKind.Recipe,
        YamlMap map when map["equivalent-mutants"] is not null => FileKind.EquivalentMutants,
        YamlMap map when map.Entries.Exists(entry => IsOnlyOfReceivers(entry.Key.Text)) => FileKind.ReceiverFile,
        _ => FileKind.RuleFile,
    };

    /// <summary>The same for a path; null for one that is no YAML, or cannot be read.</summary>
    public static FileKind? Of(string path)
    {
        try
        {
            return FolderWalk.IsYaml(path) && File.Exists(path) ? Of(YamlParser.Load(path)) : null;
        }
        catch (LoadException)
        {
            return null;
        }
    }

    public static string Noun(FileKind kind) =>
        kind == FileKind.EquivalentMutants ? "list of equivalent mutants" : Spelling.Of(kind).Replace('-', ' ');

    /// <summary>The mistakes of a file that is no rule file, as far as they show without running it.</summary>
    public static IReadOnlyList<LoadMistake> Mistakes(string path, FileKind kind)
    {
        try
        {
            if (kind == FileKind.ReceiverFile)
            {
                Receiver.Load(path);
            }
            else if (kind != FileKind.EquivalentMutants)
            {
                CaseDocument.Load(path);
            }

            return [];
        }
        catch (LoadException refusal)
        {
            return refusal.Mistakes;
        }
    }

    private static bool IsOnlyOfReceivers(string key) =>
        key is not ("version" or "templates") && ReceiverFile.Keys.Contains(key);
}
