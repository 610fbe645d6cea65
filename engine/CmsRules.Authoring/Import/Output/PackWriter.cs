using CmsRules.Authoring.Import.Parsing;
using CmsRules.Authoring.Import.Translation;
using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Import.Output;

/// <summary>Writes a pack as a rule file, with its types in the order of their modules.</summary>
internal sealed class PackWriter(Pack pack)
{
    private const string Indent = "  ";

    private readonly YamlWriter _yaml = new();

    public YamlWriter Write()
    {
        var files = pack.Modules.Select(module => Path.GetFileName(module.Name.File)).Distinct();
        _yaml.Comment("", "ASN.1 does not say which fields hold keys, or where DER is demanded. Mark those with "
            + "'secret: true' and 'der: true'.");
        _yaml.Line("version: 1");
        _yaml.Line($"pack: {pack.Name}");
        _yaml.Line(
            $"description: {YamlText.Quote($"Imported from {Printable.Shorten(string.Join(", ", files), 80)}.")}");
        if (pack.Attributes.Count > 0)
        {
            _yaml.Gap();
            _yaml.Comment("", "An attribute may have one value, unless its definition expressly allows more.");
        }

        WriteSection("", "attributes", pack.Attributes);
        WriteSection("", "content-types", pack.ContentTypes);
        WriteTypes();
        _yaml.Gap();
        if (pack.Tables.Values.Any(table => table.Count > 0 || table.IsReferenced))
        {
            _yaml.Line("tables:");
        }

        foreach ((string name, Section table) in pack.Tables)
        {
            WriteSection(Indent, name, table);
        }

        return _yaml;
    }

    private void WriteTypes()
    {
        _yaml.Gap();
        if (pack.Types.Count > 0)
        {
            _yaml.Line("types:");
        }

        var types = pack.Types.ToLookup(type => type.Value.Source.Module);
        foreach (Module module in pack.Modules)
        {
            _yaml.Gap();
            _yaml.Comment(Indent, $"Module {module.Name.Text}, from line {module.Name.Line}.");
            module.Comments.ForEach(comment => _yaml.Comment(Indent, comment));
            foreach ((string name, NamedType type) in types[module].OrderBy(type => type.Value.Source.Name.Line))
            {
                _yaml.Gap();
                var entry = new OutputEntry(name, TypeWriter.Value(type.Type));
                _yaml.Write(Indent, entry with { Comments = type.Comments, Source = type.Source });
            }
        }

        _yaml.Gap();
        pack.Comments.Distinct().ToList().ForEach(comment => _yaml.Comment(Indent, comment));
    }

    private void WriteSection(string indent, string name, Section section)
    {
        if (section is { Entries: [], IsReferenced: true })
        {
            _yaml.Gap();
            _yaml.Comment(indent, "To have these values read, list their identifiers and types.");
            _yaml.Line($"{indent}{name}: {{}}");
            return;
        }

        if (section is { Entries: [], Comments: [] })
        {
            return;
        }

        // An empty section does not load, so one with only comments is a comment itself.
        _yaml.Gap();
        _yaml.Line($"{indent}{(section.Count > 0 ? "" : "# ")}{name}:");
        indent += Indent;
        foreach (OidEntry entry in section.Entries)
        {
            OutputValue value = Value(entry);
            if (entry.BuiltInName is null)
            {
                _yaml.Write(
                    indent, new OutputEntry(entry.Name, value) { Comments = entry.Comments, Source = entry.At });
            }
            else
            {
                _yaml.Comment(indent, $"{entry.Name} is built in, as {entry.BuiltInName}.");
            }
        }

        section.Comments.Distinct().ToList().ForEach(comment => _yaml.Comment(indent, comment));
    }

    private static OutputValue Value(OidEntry entry)
    {
        OutputValue oid = OutputValue.Of(entry.Oid)!;
        if (entry.Type is null)
        {
            return oid;
        }

        List<OutputEntry> keys = [new("oid", oid), new("type", TypeWriter.Value(entry.Type))];
        if (OutputValue.Flag(entry.MultiValued) is { } flag)
        {
            keys.Add(new OutputEntry("multi-valued", flag));
        }

        return new OutputValue { Entries = keys };
    }
}
