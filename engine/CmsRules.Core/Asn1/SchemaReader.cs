namespace CmsRules.Core.Asn1;

/// <summary>Reads the declarations of all rule files into one schema. Their order does not matter.</summary>
internal class SchemaReader
{
    public static readonly string[] EntryKeys = ["oid", "type"];
    public static readonly string[] ErrorKeys = ["number", "oid", "means"];

    private readonly Schema _schema;
    private readonly TypeLinker _linker;

    // The tables that the schema came with, which the host fills from sections of its own.
    private readonly Table[] _hostTables;
    private Dictionary<string, string>? _oidNames;

    public SchemaReader(Schema schema, IReadOnlyList<YamlMap> files, YamlBinder binder)
    {
        (_schema, Files, Binder, _hostTables) = (schema, files, binder, [.. schema.Tables.Values]);
        _linker = new TypeLinker(schema, binder);
        Types = new TypeReader(schema, binder, _linker);
    }

    public TypeReader Types { get; }

    protected IReadOnlyList<YamlMap> Files { get; }

    protected YamlBinder Binder { get; }

    public void Read()
    {
        Section("errors").ForEach(entry => ReadError(entry.Key, entry.Value));
        var tables = Section("tables");
        tables.ForEach(table => _schema.Tables.TryAdd(table.Key.Text, new Table(table.Key.Text)));
        foreach (AsnType universal in UniversalTypes.Create())
        {
            _schema.Types[universal.Name] = _schema.UserTypes[universal.Name] = universal;
            _schema.AllTypes.Add(universal);
        }

        DeclareTypes().ForEach(type => Types.Define(type.Type, type.Definition));
        ReadOwnSections();
        tables.ForEach(table => ReadTable(table.Key, table.Value));
        _linker.Link();
    }

    /// <summary>A host may allow further keys in an entry of a table, and read them itself.</summary>
    protected virtual string[] KeysOfEntry(Scalar name) => EntryKeys;

    /// <summary>For a host: the types are declared by now, but not yet complete.</summary>
    protected virtual void ReadOwnSections()
    {
    }

    protected List<(Scalar Key, YamlValue Value)> Section(string name) =>
        [.. Files.SelectMany(file => Binder.Entries(file[name]))];

    /// <summary>A user's type may have a built-in type's name, so that new built-in types break no file.</summary>
    private List<(AsnType Type, YamlValue Definition)> DeclareTypes()
    {
        Dictionary<string, AsnType> builtIn = new(_schema.Types), own = new(_schema.Types);
        Array.ForEach(UniversalTypes.Replaceable, name => own.Remove(name));
        List<(AsnType, YamlValue)> declared = [];
        foreach (YamlMap file in Files.OrderBy(file => !file.At.IsBuiltIn))
        {
            foreach ((Scalar name, YamlValue definition) in Binder.Entries(file["types"]))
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

    private void ReadError(Scalar name, YamlValue value)
    {
        if (value is not YamlMap)
        {
            string example = $"{Printable.Shorten(name.Text)}: {{ number: 200, means: What went wrong. }}";
            Binder.Add(value.At, $"an error code needs a 'number' or an 'oid', and what it 'means'; write {example}");
            return;
        }

        if (Binder.Map(value, ErrorKeys) is not { } map)
        {
            return;
        }

        int? number = Binder.NonNegativeInt(map["number"]);
        string? oid = map["number"] is null ? ReadOids(Binder.Required(map, "oid")).FirstOrDefault() : null;
        string meaning = Binder.Text(Binder.Required(map, "means"))?.Text ?? "";
        Declare(_schema.Errors, name, new ErrorCode(name.Text, number, oid, meaning), "error code");
    }

    private void ReadTable(Scalar tableName, YamlValue entries)
    {
        Table table = _schema.Tables[tableName.Text];
        if (_hostTables.Contains(table))
        {
            Binder.Add(tableName.At, $"'{table.Name}' is a section of its own, not one of the 'tables'");
            return;
        }

        foreach ((Scalar name, YamlValue value) in Binder.Entries(entries))
        {
            if ((value is Scalar ? new YamlMap { ["oid"] = value } : Binder.Map(value, KeysOfEntry(name))) is { } map)
            {
                AsnType? type = map["type"] is null ? null : TypeOf(name, map);
                Add(table, name, new Entry(name.Text, ReadOids(Binder.Required(map, "oid")), type), map);
            }
        }
    }

    /// <summary>
    /// The entry's type; with a citation, a type of its own, so that faults in it cite the entry's clause.
    /// </summary>
    protected AsnType TypeOf(Scalar name, YamlMap map)
    {
        YamlValue type = Binder.Required(map, "type") ?? "ANY";
        if (map["cite"] is { } cite && type is Scalar or YamlMap)
        {
            YamlMap cited = (type as YamlMap)?.Copy() ?? new YamlMap { At = type.At, ["type"] = type };
            cited["cite"] = cite;
            type = cited;
        }

        return Types.Reference(type, name.Text);
    }

    protected void Add(Table table, Scalar name, Entry entry, YamlMap map)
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
            Binder.Add(map.KeyMark("oid"), $"{oid} is already the identifier of '{table.ByOid[oid].Name}'");
        }
    }

    /// <summary>
    /// Lets a user's entry have a built-in one's OID, so that new built-in entries break no file. Returns false if it
    /// is only another name for that one.
    /// </summary>
    private static bool MakeRoom(Table table, Entry entry)
    {
        foreach (string oid in entry.Oids)
        {
            if (table.ByOid.GetValueOrDefault(oid) is not { IsBuiltIn: true } known
                || known is { IsReplaceable: false, TakesOtherNames: false })
            {
                continue;
            }

            if (!known.IsReplaceable)
            {
                // If the name is taken by another entry, the caller goes on, and reports that.
                table.ByName.TryAdd(entry.Name, known);
                return table.ByName[entry.Name] != known;
            }

            table.ByOid.Remove(oid);
            if (known.Name == entry.Name)
            {
                table.ByName.Remove(known.Name);
            }
        }

        return true;
    }

    protected string[] ReadOids(YamlValue? value) => [.. Binder.Texts(value).Select(ReadOid).OfType<string>()];

    /// <summary>Dotted text, or the name that a table gives to such text.</summary>
    private string? ReadOid(Scalar oid)
    {
        if (Oids.IsValid(oid.Text))
        {
            return oid.Text;
        }

        if (char.IsAsciiDigit(oid.Text[0]))
        {
            return Binder.Refuse<string>(oid, "an object identifier such as 1.3.6.1");
        }

        return Binder.Find(oid, "object identifier", _oidNames ??= OidNames());
    }

    /// <summary>The tables are read last, so their names are taken from the files. A user's name comes first.</summary>
    private Dictionary<string, string> OidNames()
    {
        Dictionary<string, string> names = [];
        var tables = Files.OrderBy(file => file.At.IsBuiltIn).SelectMany(file => EntriesOf(file["tables"]));
        foreach ((Scalar name, YamlValue entry) in tables.SelectMany(table => EntriesOf(table.Value)))
        {
            if (((entry as YamlMap)?["oid"] ?? entry) is Scalar oid && Oids.IsValid(oid.Text))
            {
                names.TryAdd(name.Text, oid.Text);
            }
        }

        return names;

        static List<(Scalar Key, YamlValue Value)> EntriesOf(YamlValue? map) => (map as YamlMap)?.Entries ?? [];
    }

    protected bool Declare<T>(Dictionary<string, T> known, Scalar name, T value, string what)
    {
        bool fresh = Binder.Text(name) is not null && known.TryAdd(name.Text, value);
        if (!fresh)
        {
            Binder.Add(name.At, $"the {what} '{name.Text}' is already defined");
        }

        return fresh;
    }
}
