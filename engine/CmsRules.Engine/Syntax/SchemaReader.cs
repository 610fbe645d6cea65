using CmsRules.Text;

namespace CmsRules.Syntax;

/// <summary>Reads the declarations of all rule files into one schema. Their order does not matter.</summary>
internal sealed class SchemaReader
{
    public static readonly string[] AttributeKeys =
        ["oid", "type", "also", "cite", "role", "multi-valued", "inherited"];
    public static readonly string[] ContentTypeKeys = ["oid", "type", "cite", "mechanism", "role"];
    public static readonly string[] EntryKeys = ["oid", "type"];
    public static readonly string[] ErrorKeys = ["number", "oid", "means"];

    private readonly Schema _schema = new();
    private readonly Reading _reading;
    private readonly IReadOnlyList<YamlMap> _files;
    private readonly TypeLinker _linker;
    private readonly TypeReader _types;

    private SchemaReader(IReadOnlyList<YamlMap> files, Reading reading)
    {
        (_files, _reading) = (files, reading);
        _linker = new TypeLinker(_schema, reading);
        _types = new TypeReader(_schema, reading, _linker);
    }

    public static Schema Read(IReadOnlyList<YamlMap> files, Reading reading) => new SchemaReader(files, reading).Read();

    private Schema Read()
    {
        Section("errors").ForEach(entry => ReadError(entry.Key, entry.Value));
        var tables = Section("tables");
        tables.ForEach(table => _schema.Tables.TryAdd(table.Key.Text, new Table(table.Key.Text)));
        foreach (AsnType universal in UniversalTypes.Create())
        {
            _schema.Types[universal.Name] = _schema.UserTypes[universal.Name] = universal;
            _schema.AllTypes.Add(universal);
        }

        DeclareTypes().ForEach(type => _types.Define(type.Type, type.Definition));
        Section("attributes").ForEach(entry => ReadAttribute(entry.Key, entry.Value));
        Section("content-types").ForEach(entry => ReadContentType(entry.Key, entry.Value));
        tables.ForEach(table => ReadTable(table.Key, table.Value));
        foreach ((Scalar description, Yaml type) in Section("lookalikes"))
        {
            _schema.Lookalikes.Add((description.Text, new Field("input", _types.Reference(type, "input"))));
        }

        _linker.Link();
        return _schema;
    }

    private List<(Scalar Key, Yaml Value)> Section(string name) =>
        [.. _files.SelectMany(file => _reading.Entries(file[name]))];

    /// <summary>A user's type may have a built-in type's name, so that new built-in types break no file.</summary>
    private List<(AsnType Type, Yaml Definition)> DeclareTypes()
    {
        Dictionary<string, AsnType> builtIn = new(_schema.Types), own = new(_schema.Types);
        Array.ForEach(UniversalTypes.Replaceable, name => own.Remove(name));
        List<(AsnType, Yaml)> declared = [];
        foreach (YamlMap file in _files.OrderBy(file => !file.At.IsBuiltIn))
        {
            foreach ((Scalar name, Yaml definition) in _reading.Entries(file["types"]))
            {
                var type = new AsnType(name.Text);
                if (Declare(file.At.IsBuiltIn ? builtIn : own, name, type, "type"))
                {
                    _schema.Types.TryAdd(name.Text, type);
                    _schema.UserTypes[name.Text] = type;
                    _schema.UserTypes[$"{(file["pack"] as Scalar)?.Text}.{name.Text}"] = type;
                    declared.Add((type, definition));
                    if (!file.At.IsBuiltIn)
                    {
                        _schema.OwnTypes.Add(type);
                    }
                }
            }
        }

        return declared;
    }

    private void ReadError(Scalar name, Yaml value)
    {
        if (_reading.Map(value, ErrorKeys) is not { } map)
        {
            return;
        }

        int? number = _reading.Count32(map["number"]);
        string? oid = map["number"] is null ? ReadOids(_reading.Required(map, "oid")).FirstOrDefault() : null;
        string meaning = _reading.Text(_reading.Required(map, "means"))?.Text ?? "";
        Declare(_schema.Errors, name, new ErrorCode(name.Text, number, oid, meaning), "error code");
    }

    private void ReadAttribute(Scalar name, Yaml value)
    {
        if (_reading.Map(value, AttributeKeys) is not { } map)
        {
            return;
        }

        var attribute = new AttributeDefinition(name.Text, ReadOids(_reading.Required(map, "oid")), TypeOf(name, map))
        {
            Role = _reading.Name<AttributeRole>(map["role"], "role"),
            MultiValued = _reading.Flag(map["multi-valued"]) ?? false,
            Inherited = _reading.Flag(map["inherited"]) ?? true,
        };
        if (attribute.Role is { } role && !_schema.TryBind(role, attribute))
        {
            _reading.Add(map.KeyMark("role"), $"the attribute '{_schema[role].Name}' has this role already");
        }

        Add(_schema.Attributes, name, attribute, map);
        _reading.Texts(map["also"]).ForEach(alias => Declare(_schema.Attributes.ByName, alias, attribute, "attribute"));
    }

    private void ReadContentType(Scalar name, Yaml value)
    {
        if (_reading.Map(value, ContentTypeKeys) is { } map)
        {
            var type = new ContentType(name.Text, ReadOids(map["oid"]), TypeOf(name, map))
            {
                Mechanism = _reading.Name<Mechanism>(map["mechanism"], "mechanism") ?? Mechanism.None,
            };
            type.Field!.Role = _reading.OneOf(map["role"], "role for a whole content", ["key"]) is null
                ? null
                : Role.Key;
            Add(_schema.ContentTypes, name, type, map);
        }
    }

    private void ReadTable(Scalar tableName, Yaml entries)
    {
        Table table = _schema.Tables[tableName.Text];
        if (table == _schema.Attributes || table == _schema.ContentTypes)
        {
            _reading.Add(tableName.At, $"'{table.Name}' is a section of its own, not one of the 'tables'");
            return;
        }

        foreach ((Scalar name, Yaml value) in _reading.Entries(entries))
        {
            if ((value is Scalar ? new YamlMap { ["oid"] = value } : _reading.Map(value, EntryKeys)) is { } map)
            {
                AsnType? type = map["type"] is null ? null : TypeOf(name, map);
                Add(table, name, new Entry(name.Text, ReadOids(_reading.Required(map, "oid")), type), map);
            }
        }
    }

    /// <summary>
    /// The entry's type; with a citation, a type of its own, so that faults in it cite the entry's clause.
    /// </summary>
    private AsnType TypeOf(Scalar name, YamlMap map)
    {
        Yaml type = _reading.Required(map, "type") ?? "ANY";
        if (map["cite"] is { } cite
            && (type is Scalar ? new YamlMap { At = type.At, ["type"] = type } : (type as YamlMap)?.Copy())
                is { } cited)
        {
            cited["cite"] = cite;
            type = cited;
        }

        return _types.Reference(type, name.Text);
    }

    private void Add(Table table, Scalar name, Entry entry, YamlMap map)
    {
        entry.Cite = (map["cite"] as Scalar)?.Text;
        if (!name.At.IsBuiltIn && !MakeRoom(table, entry))
        {
            return;
        }

        entry.IsBuiltIn = name.At.IsBuiltIn;
        if (!Declare(table.ByName, name, entry, "name"))
        {
            return;
        }

        foreach (string oid in entry.Oids.Where(oid => !table.ByOid.TryAdd(oid, entry)))
        {
            _reading.Add(map.KeyMark("oid"), $"{oid} is already the identifier of '{table.ByOid[oid].Name}'");
        }
    }

    /// <summary>
    /// Lets a user's entry have a built-in one's OID, so that new built-in entries break no file. Returns false if it
    /// is only another name for that one.
    /// </summary>
    private bool MakeRoom(Table table, Entry entry)
    {
        foreach (string oid in entry.Oids)
        {
            if (table.ByOid.GetValueOrDefault(oid) is not { IsBuiltIn: true } known || table == _schema.ContentTypes
                || known is AttributeDefinition { IsReplaceable: false })
            {
                continue;
            }

            if (known is not AttributeDefinition && known.Field is not null)
            {
                // Mechanisms rely on the type that the built-in entry has.
                return table.ByName.GetValueOrDefault(entry.Name) != known && !table.ByName.TryAdd(entry.Name, known);
            }

            table.ByOid.Remove(oid);
            if (known.Name == entry.Name)
            {
                table.ByName.Remove(known.Name);
            }
        }

        return true;
    }

    private string[] ReadOids(Yaml? value) =>
    [
        .. _reading.Texts(value)
            .Select(oid =>
                Oids.IsValid(oid.Text)
                    ? oid.Text
                    : _reading.Refuse<string>(oid, "an object identifier such as 1.3.6.1"))
            .OfType<string>(),
    ];

    private bool Declare<T>(Dictionary<string, T> known, Scalar name, T value, string what)
    {
        bool fresh = _reading.Text(name) is not null && known.TryAdd(name.Text, value);
        if (!fresh)
        {
            _reading.Add(name.At, $"the {what} '{name.Text}' is already defined");
        }

        return fresh;
    }
}
