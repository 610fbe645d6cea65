using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Editor.Terms;

/// <summary>
/// The symbol table of the editor: every name that some rule files declare, with its type, description and place.
/// The files may have mistakes.
/// </summary>
internal sealed class Glossary
{
    private static readonly string[] StructureKeys = ["sequence", "set", "choice"];

    private readonly RuleFileStore _store;
    private readonly Dictionary<string, Dictionary<string, Mark>> _sections = [];
    private readonly Dictionary<AsnType, Mark> _types = [];
    private readonly Dictionary<Field, Mark> _fields = [];

    public Glossary((RuleLanguage Language, List<RuleFile> Files) declared, RuleFileStore store)
    {
        (Language, RuleFiles, _store) = (declared.Language, declared.Files, store);
        RuleFiles.ForEach(new DefinitionReader(Language, store, new YamlBinder()).Read);
        foreach (RuleFile file in RuleFiles)
        {
            foreach ((Scalar name, YamlValue definition) in EntriesOf(file.Content["types"]))
            {
                if (Schema.TypesAt(name.At).GetValueOrDefault(name.Text) is { } type && _types.TryAdd(type, name.At))
                {
                    NoteFields(type, definition);
                }
            }
        }
    }

    public RuleLanguage Language { get; }

    public List<RuleFile> RuleFiles { get; }

    public CmsSchema Schema => (CmsSchema)Language.Vocabulary.Schema;

    public IEnumerable<Term> Attributes => Entries(Schema.Attributes);

    public IEnumerable<Term> ContentTypes => Entries(Schema.ContentTypes);

    public IEnumerable<Term> Identifiers => Schema.Tables.Values.SelectMany(Entries);

    public IEnumerable<Term> Types => Schema.UserTypes.Select(type => new Term(type.Key, TermKind.Type)
    {
        Type = _types.ContainsKey(type.Value) ? TypeSummary.Of(type.Value, Schema, named: false) : "",
        Clause = type.Value.Cite,
        Declared = _types.TryGetValue(type.Value, out Mark place) ? place : null,
    });

    public IEnumerable<Term> ErrorCodes => Schema.Errors.Values.Select(code => new Term(code.Name, TermKind.Value)
    {
        Type = $"error code {code.Oid ?? $"{code.Number}"}",
        Description = code.Meaning,
        Declared = PlaceOf("errors", code.Name),
    });

    public IEnumerable<Term> Locations => LocationDefinition.InPackage.Select(name => new Term(name, TermKind.Value)
    {
        Type = "location",
        Description = $"In {Schema[Spelling.Parse<Location>(name)!.Value].Words}.",
        Declared = PlaceOf("locations", name),
    });

    public IEnumerable<Term> Subjects => Language.Subjects.Select(subject => new Term(subject.Key, TermKind.Value)
    {
        Type = "subject",
        Description = $"Its variables are {string.Join(", ", subject.Value.Variables.Members.Keys)}.",
    });

    public IEnumerable<Term> Rules =>
        from entry in RuleEntries(RuleFiles)
        where entry.Source["id"] is Scalar
        let id = (Scalar)entry.Source["id"]!
        select new Term(id.Text, TermKind.Rule)
        {
            Type = TextOf(entry.Source["severity"]) ?? Spelling.Of(Severity.Error),
            Description = TextOf(entry.Source["message"]) ?? "",
            Clause = TextOf(entry.Source["cite"]),
            Declared = id.At,
        };

    /// <summary>The named lists and expressions.</summary>
    public IEnumerable<Term> Definitions => Language.Vocabulary.Own.Concat(Language.Vocabulary.BuiltIn)
        .Select(named => Named(named.Key, named.Value));

    public IEnumerable<(RuleFile File, string Section, YamlMap Source)> RuleEntries(IEnumerable<RuleFile> files) =>
        from file in files
        from section in Language.Sections.Keys
        from source in new YamlBinder().List(file.Content[section]).OfType<YamlMap>()
        select (file, section, source);

    /// <summary>The fields of an ASN.1 value, the attributes in a map of them, or facts.</summary>
    public IEnumerable<Term> MembersOf(DataType record)
    {
        Table? table = record.Asn?.Table ?? (record.MemberNoun == "field" ? null : Schema.Attributes);
        foreach ((string name, Member member) in record.Members)
        {
            Term term = table?.ByName.GetValueOrDefault(name) is { } entry
                ? Of(name, entry, table)
                : new Term(name, TermKind.Field) { Description = member.Description, Type = Describe(member.Type) };
            if (record.Asn?.Field(name) is { } field)
            {
                Mark? place = _fields.TryGetValue(field, out Mark known) ? known : null;
                term = term with { Clause = field.Type.Cite ?? record.Asn.Cite, Declared = place };
            }

            yield return member.Optional ? term with { Type = $"{term.Type}, may be absent" } : term;
        }
    }

    public IEnumerable<Term> Entries(Table table) => table.ByName.Select(entry => Of(entry.Key, entry.Value, table));

    /// <summary>A field as a recipe writes it.</summary>
    public Term Of(Field field, AsnType owner) => new(field.Name, TermKind.Field)
    {
        Type = Describe(field.Type),
        Clause = field.Type.Cite ?? owner.Cite,
        Declared = _fields.TryGetValue(field, out Mark place) ? place : null,
    };

    public Term Variable(string name, DataType type) => new(name, TermKind.Variable)
    {
        Type = Describe(type),
        Clause = type.Asn?.Cite,
        Declared = PlaceOf(type.Asn),
    };

    /// <summary>The file that an import names, or the first of its folder; null if none can be read.</summary>
    public Term? Imported(Scalar path)
    {
        var importer = new RuleFile(path.At.File!.Name, new YamlMap());
        return new YamlBinder().Try(default, () => _store.Parse(_store.Find(path.Text, importer)[0])) is YamlMap file
            ? new Term(path.Text, TermKind.File) { Description = TextOf(file["description"]) ?? "", Declared = file.At }
            : null;
    }

    public Mark? PlaceOf(AsnType? type)
    {
        while (type is not null && !_types.ContainsKey(type))
        {
            type = type.Base;
        }

        return type is null ? null : _types[type];
    }

    private static string? TextOf(YamlValue? value) => (value as Scalar)?.Text;

    private static List<(Scalar Key, YamlValue Value)> EntriesOf(YamlValue? value) => (value as YamlMap)?.Entries ?? [];

    private string Describe(DataType type) => type switch
    {
        { Kind: ValueKind.Record, Asn: { } asn } => Describe(asn),
        { Asn: { Kind: Kind.Enumerated } enumerated } => TypeSummary.Of(enumerated, Schema, named: false),
        _ => type.Name,
    };

    /// <summary>A type's name, and what that stands for.</summary>
    private string Describe(AsnType type)
    {
        AsnType named = _types.ContainsKey(type) || type.Range is not null ? type : type.Base ?? type;
        return _types.ContainsKey(named)
            ? $"{named.Name} = {TypeSummary.Of(named, Schema, named: false)}"
            : TypeSummary.Of(type, Schema, named: true);
    }

    private Term Of(string name, Entry entry, Table table) => new(name, TermKind.Field)
    {
        Type = entry.Field is null ? "oid" : Describe(entry.Field.Type),
        Description = entry.Oids is [var oid, ..] ? $"{oid}, one of the {table.Name}." : "",
        Clause = entry.Cite,
        Declared = PlaceOf(table.Name, entry.Name),
    };

    private Term Named(string name, Definition definition)
    {
        Mark? list = PlaceOf("lists", name);
        string body = list is not null && definition.Body is ListOf items
            ? string.Join(", ", items.Items.Take(50).Select(item => item.At.Text))
            : definition.Body.At.Text;
        return new Term(name, definition.Parameters.Length == 0 ? TermKind.Variable : TermKind.Function)
        {
            Type = list is not null ? "list" : $"expression({string.Join(", ", definition.Parameters)})",
            Description = Printable.Shorten(body, 300),
            Declared = list ?? PlaceOf("expressions", name),
        };
    }

    /// <summary>Where a name of a section or of a table is declared. Users' files come first.</summary>
    private Mark? PlaceOf(string section, string name)
    {
        if (!_sections.TryGetValue(section, out Dictionary<string, Mark>? places))
        {
            _sections[section] = places = [];
            foreach (YamlMap file in RuleFiles.OrderBy(file => file.IsBuiltIn).Select(file => file.Content))
            {
                foreach ((Scalar key, _) in EntriesOf(file[section] ?? (file["tables"] as YamlMap)?[section]))
                {
                    places.TryAdd(key.Text.Split('(')[0].Trim(), key.At);
                }
            }
        }

        return places.TryGetValue(name, out Mark place) ? place : null;
    }

    /// <summary>Records where each field is declared. A loaded type does not know, so its YAML is walked too.</summary>
    private void NoteFields(AsnType type, YamlValue? definition)
    {
        if (definition is not YamlMap map)
        {
            return;
        }

        foreach ((Scalar name, YamlValue inner) in StructureKeys.SelectMany(key => EntriesOf(map[key])))
        {
            if (type.Field(name.Text) is { } field && _fields.TryAdd(field, name.At))
            {
                NoteFields(field.Type, inner);
            }
        }

        if (type.Element is { } element)
        {
            NoteFields(element.Type, map["sequence-of"] ?? map["set-of"]);
        }
    }
}
