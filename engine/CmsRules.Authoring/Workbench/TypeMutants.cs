using System.Numerics;

namespace CmsRules.Authoring.Workbench;

/// <summary>Widens each bound of the types that a file defines, by one.</summary>
internal static class TypeMutants
{
    private static readonly string[] Sections = ["types", "attributes", "content-types", "tables"];

    public static IEnumerable<FileEdit> Of(RuleFile file, Rulebook book, ChangeNames owners, NotMutated notMutated)
    {
        var inUse = new Lazy<HashSet<AsnType>>(() => TypesInUse(book));
        foreach (string section in Sections)
        {
            if (file.Content[section] is not YamlMap definitions)
            {
                continue;
            }

            foreach ((Scalar name, YamlValue definition) in definitions.Entries)
            {
                List<Edit> edits = [.. Edits(definition, "", hasNames: section == "tables")];
                if (edits.Count == 0)
                {
                    continue;
                }

                if (section == "types" && Find(name, file, book) is { } type && !inUse.Value.Any(it => it.Is(type)))
                {
                    notMutated.Add("types that no package holds and no rule is about", name.Text);
                    continue;
                }

                string owner = owners.Unique($"the type {(section == "types" ? "" : "of ")}{name.Text}");
                foreach (Edit edit in edits)
                {
                    // Only a package that breaks some type can be judged otherwise under a wider one.
                    YamlMap content = file.Content.With(section, definitions.With(name.Text, edit.Value));
                    yield return new FileEdit(
                        owner, edit.Change, edit.CaseNeeded, content, it => it.Analysis.Package.Faults.Count > 0);
                }
            }
        }
    }

    private static AsnType? Find(Scalar name, RuleFile file, Rulebook book)
    {
        Dictionary<string, AsnType> types = book.Schema.TypesAt(name.At);
        string pack = ((Scalar)file.Content["pack"]!).Text;
        return types.GetValueOrDefault($"{pack}.{name.Text}") ?? types.GetValueOrDefault(name.Text);
    }

    private static HashSet<AsnType> TypesInUse(Rulebook book)
    {
        var judged = book.Rules.All.Select(rule => rule.Target).OfType<TypeTarget>().Select(target => target.Type);
        var contents = book.Schema.ContentTypes.Entries.Select(entry => entry.Field!.Type);
        return Schema.TypesWithin([.. contents, .. judged], _ => true);
    }

    /// <summary>The wider variants of a type, each as a whole copy.</summary>
    /// <param name="value">The definition of the type; or some fields or entries, each under its name.</param>
    /// <param name="path">The names of the fields that lead to it.</param>
    /// <param name="hasNames">Its keys are names, so one that is called <c>size</c> is no bound.</param>
    private static IEnumerable<Edit> Edits(YamlValue value, string path, bool hasNames)
    {
        if (value is not YamlMap map)
        {
            yield break;
        }

        foreach ((Scalar key, YamlValue inner) in map.Entries)
        {
            string what = path.Length == 0 ? $"the {key.Text}" : $"the {key.Text} of {path}";
            IEnumerable<Edit> edits = key.Text switch
            {
                _ when hasNames => Edits(inner, Join(path, key.Text), hasNames: false),
                "sequence" or "set" or "choice" => Edits(inner, path, hasNames: true),
                "sequence-of" or "set-of" => Edits(inner, $"{path}[]", hasNames: false),
                "type" or "containing" => Edits(inner, path, hasNames: false),
                "size" or "range" => Widened(inner, key.Text, what),
                "values" => [new Edit($"drop {what}", "one with a value that is not listed", null)],
                _ => [],
            };
            foreach (Edit edit in edits)
            {
                yield return edit with { Value = map.With(key.Text, edit.Value) };
            }
        }
    }

    private static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    private static IEnumerable<Edit> Widened(YamlValue value, string key, string what)
    {
        string measure = key == "size" ? "size" : "value";
        if (value is not Scalar text || Bounds.TryParse(text.Text) is not { } bounds)
        {
            yield return new Edit($"drop {what}", $"one with a {measure} that is not allowed", null);
            yield break;
        }

        var neighbours = bounds.Parts().SelectMany(part => new[] { part.Low - 1, part.High + 1 }).OfType<BigInteger>();
        foreach (BigInteger next in neighbours.Distinct().Where(next => next >= 0 || key == "range"))
        {
            var wider = new Scalar($"{text.Text} | {next}") { At = text.At };
            yield return new Edit($"allow {next} in {what}", $"one with the {measure} {next}", wider);
        }
    }

    private sealed record Edit(string Change, string CaseNeeded, YamlValue? Value);
}
