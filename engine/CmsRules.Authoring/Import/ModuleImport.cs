using System.Text;
using CmsRules.Authoring.Import.Output;
using CmsRules.Authoring.Import.Parsing;
using CmsRules.Authoring.Import.Translation;

namespace CmsRules.Authoring.Import;

/// <summary>A rule file that loads, what it holds, and what could not be imported as written.</summary>
internal sealed record ImportResult(string Yaml, Pack Pack, List<LoadMistake> Warnings);

/// <summary>
/// Turns ASN.1 modules into a rule file. The result is given to the real loader. Whatever that refuses is replaced by
/// something looser, with a warning, and the modules are translated again, until the file loads.
/// </summary>
internal static class ModuleImport
{
    /// <exception cref="LoadException">A file has no module, or a limit is exceeded.</exception>
    public static ImportResult Run(IEnumerable<(string Name, byte[] Bytes)> files, string packName)
    {
        if (packName is not [>= 'a' and <= 'z' or >= 'A' and <= 'Z', ..]
            || !packName.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_'))
        {
            throw new LoadException("a pack needs a name of letters, digits and hyphens, such as net-keys");
        }

        var parsing = new WarningLog();
        List<Module> modules = [.. files.SelectMany(file => ModuleFinder.Read(file.Name, file.Bytes, parsing))];
        if (modules.Count > ImportLimits.Modules
            || modules.Sum(each => each.Assignments.Count) > ImportLimits.Definitions)
        {
            throw new LoadException(
                $"one import takes at most {ImportLimits.Modules} modules and {ImportLimits.Definitions} definitions");
        }

        var names = new TypeNames(modules);
        Dictionary<Token, string> refused = [];
        for (int round = 0; round < ImportLimits.Rounds; round++)
        {
            var context = new ImportContext(new Pack(packName, modules), RuleSet.Cms.Book.Schema, names, refused);
            if (!new PackTranslator(context).Translate())
            {
                // Some types were renamed, so the references to them must be translated again.
                continue;
            }

            List<LoadMistake> warnings =
            [
                .. parsing.Warnings.Concat(context.Log.Warnings).Distinct()
                    .OrderBy(each => each.File, StringComparer.Ordinal).ThenBy(each => (each.Line, each.Column)),
            ];
            if (context.Pack.IsEmpty)
            {
                const string Nothing = "has no type, attribute, content type or identifier to add to the built-in ones";
                throw new LoadException([.. warnings, new LoadMistake(modules[0].Name.File, 0, 0, Nothing)]);
            }

            YamlWriter yaml = new PackWriter(context.Pack).Write();
            IReadOnlyList<LoadMistake> mistakes = Load(yaml.Text, modules[0].Name.File);
            if (mistakes.Count == 0)
            {
                return new ImportResult(yaml.Text, context.Pack, warnings);
            }

            foreach (var group in mistakes.GroupBy(mistake => yaml.SourcesOf(mistake.Line).FirstOrDefault()))
            {
                GiveUp(yaml.SourcesOf(group.First().Line), group.First(), refused, modules[0].Name.File);
            }
        }

        throw new LoadException(
            $"more definitions clash or are refused than {ImportLimits.Rounds} passes can mend; import fewer at once",
            modules[0].Name.File);
    }

    private static IReadOnlyList<LoadMistake> Load(string yaml, string file)
    {
        if (Encoding.UTF8.GetByteCount(yaml) > YamlParser.MaxBytes)
        {
            throw new LoadException($"gives a rule file of more than {YamlParser.MaxBytes} bytes", file);
        }

        try
        {
            RuleSet.Cms.WithText(yaml);
            return [];
        }
        catch (LoadException refusal)
        {
            return refusal.Mistakes;
        }
    }

    /// <summary>
    /// Marks the source of a line that the loader refused, so that the next round leaves it out. It gives up as little
    /// as it can: a field's default, or else the whole type, or else the type of an information object.
    /// </summary>
    private static void GiveUp(object[] sources, LoadMistake mistake, Dictionary<Token, string> refused, string file)
    {
        int defaultAt = mistake.SourceLine.IndexOf("default: ", StringComparison.Ordinal);
        if (sources is [.., Component { Default: not null, DefaultProblem: null } component]
            && defaultAt >= 0 && mistake.Column > defaultAt)
        {
            component.DefaultProblem = "its type does not allow it";
            return;
        }

        if (sources is [Assignment definition, ..])
        {
            Token at = (sources[^1] as Component)?.At ?? definition.Name;
            string standIn = definition.Type is StructureType { IsChoice: false } or ListType
                ? definition.Type.At.Text
                : "ANY";
            definition.Type = new UnknownType(at, $"{definition.Name} cannot be expressed: {Cause(mistake)}", standIn);
            return;
        }

        if (sources is [Token name, ..] && !refused.ContainsKey(name))
        {
            refused.Add(name, Cause(mistake));
            return;
        }

        throw new LoadException($"gives a rule file that does not load: {mistake.Message}", file);
    }

    /// <summary>The loader's message without its advice, which is about YAML.</summary>
    private static string Cause(LoadMistake mistake) => mistake.Message.Split(';')[0];
}
