using System.Text.RegularExpressions;
using CmsRules.Rules;
using CmsRules.Trust;

namespace CmsRules.Authoring.Editor;

/// <summary>
/// Whether a YAML file is one of ours. An editor sends every YAML file, and no key decides alone: Compose has
/// <c>version</c>, Kubernetes has <c>rules</c>, and ours may be misspelled. So the signs for and against are counted.
/// </summary>
internal sealed partial class Resemblance
{
    private const int SignsNeeded = 2;
    private const int MaxKeys = 100;

    /// <summary>The top keys of each kind of file.</summary>
    private static readonly string[][] Formats =
    [
        CmsLanguage.NewImporter(new LocalRuleFiles(), new YamlBinder()).FileKeys,
        ReceiverFile.Keys,
        CorpusCase.Keys,
        ["version", "equivalent-mutants"],
    ];

    /// <summary>One letter away from a key of ours, but far likelier to be another program's than a typo.</summary>
    private static readonly string[] CommonWords = ["name", "type", "key", "files", "packages", "roles", "stages"];

    private readonly List<TopKey> _keys;

    public Resemblance(Document document)
    {
        _keys = TopKeysOf(document);
        int telling = TellingKey().IsMatch(document.Text) ? 1 : 0;
        IsOurs = SchemaComment().IsMatch(document.Text) || Array.Exists(Formats, format =>
        {
            int signs = telling + _keys.Count(key => IsIn(format, key.Name) && IsSign(key));
            return signs >= SignsNeeded && signs > _keys.Count(key => !IsIn(format, key.Name));
        });
    }

    public bool IsOurs { get; }

    /// <summary>Whether it is ours, or is just begun and has nothing against it but the line being typed.</summary>
    public bool MayBecomeOurs(int typedLine = -1) =>
        IsOurs || Array.Exists(Formats, format => _keys.All(key => key.Line == typedLine || IsIn(format, key.Name)));

    private static List<TopKey> TopKeysOf(Document document)
    {
        try
        {
            return document.Root switch
            {
                YamlMap map => [.. map.Entries.Take(MaxKeys).Select(entry =>
                    new TopKey(entry.Key.Text, (entry.Value as Scalar)?.Text, LineOf(entry.Key.At.Index)))],

                // None of ours is a list, as an Ansible playbook is.
                YamlList => [new TopKey("-", null, 0)],
                _ => [],
            };
        }
        catch (LoadException)
        {
            // It is half typed, or a template, or has several documents. Its lines still show the keys.
            return [.. KeyLine().Matches(document.Text).Take(MaxKeys).Select(line =>
                new TopKey(line.Groups["name"].Value, line.Groups["value"].Value, LineOf(line.Index)))];
        }

        int LineOf(int index) => Position.Of(document.Text, index).Line;
    }

    private static bool IsIn(string[] format, string name) =>
        !CommonWords.Contains(name) && Array.Exists(format, key => IsWithinOneSlip(name, key));

    /// <summary>Many formats have a description, and a version of some other value.</summary>
    private static bool IsSign(TopKey key) =>
        IsWithinOneSlip(key.Name, "version") ? key.Value == "1" : key.Name is not ("description" or "about");

    /// <summary>Whether at most one letter is added, dropped or changed, or two neighbours are swapped.</summary>
    private static bool IsWithinOneSlip(string typed, string meant)
    {
        int same = typed.AsSpan().CommonPrefixLength(meant);
        (string left, string right) = (typed[same..], meant[same..]);
        while (left.Length > 0 && right.Length > 0 && left[^1] == right[^1])
        {
            (left, right) = (left[..^1], right[..^1]);
        }

        bool isSwap = left is [var first, var second] && right == $"{second}{first}";
        return isSwap || (left.Length <= 1 && right.Length <= 1);
    }

    [GeneratedRegex("""^["']?(?<name>[\w$.][\w$./-]*)["']? *:[ "']*(?<value>[\w.]*)""", RegexOptions.Multiline)]
    private static partial Regex KeyLine();

    // Keys, at any depth, that few other formats have.
    [GeneratedRegex(@"(?<![\w-])(pack|cite|verdict|(signed|enveloped|encrypted)-data|a?symmetric-key-package):")]
    private static partial Regex TellingKey();

    [GeneratedRegex(@"^#.*\$schema=(.*/)?(rules|receiver|case)\.schema\.json", RegexOptions.Multiline)]
    private static partial Regex SchemaComment();

    private sealed record TopKey(string Name, string? Value, int Line);
}
