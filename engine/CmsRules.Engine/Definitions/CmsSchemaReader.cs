namespace CmsRules.Definitions;

/// <summary>Reads the sections of rule files that CMS adds to the core's, and the roles of fields.</summary>
internal sealed class CmsSchemaReader : SchemaReader
{
    public static readonly string[] Sections =
        ["attributes", "content-types", "lookalikes", "locations", "default-errors", "proof-of-origin"];
    public static readonly string[] AttributeKeys =
        ["oid", "type", "also", "cite", "role", "multi-valued", "inherited", "replaceable"];
    public static readonly string[] ContentTypeKeys = ["oid", "type", "cite", "mechanism", "role"];
    public static readonly string[] LocationKeys = ["words", "in-force", "in-scope"];
    public static readonly string[] AlgorithmKeys = [.. EntryKeys, "family", "hash", "strength", "key-bytes"];

    // The types that C# asks for by name.
    private static readonly string[] NamedInCode =
    [
        "ContentInfo", "AlgorithmIdentifier", "SignerIdentifier", "Attribute", "OpenedAttributes", "GeneralName",
        "X509Certificate", "Name",
    ];

    private readonly CmsSchema _schema;
    private readonly List<(Field Field, YamlMap Definition)> _annotated = [];

    private CmsSchemaReader(CmsSchema schema, IReadOnlyList<YamlMap> files, YamlBinder binder)
        : base(schema, files, binder)
    {
        _schema = schema;
        Types.Annotations["role"] = (field, map) =>
            Annotate(field, map, new(Binder.Name<Role>(map["role"], "role"), field.Attributes));
        Types.Annotations["attributes"] = (field, map) =>
            Annotate(field, map, new(field.Role, Binder.Name<Location>(map["attributes"], "location")));
    }

    public static string[] FieldKeys => new CmsSchemaReader(new CmsSchema(), [], new YamlBinder()).Types.FieldKeys;

    public static CmsSchema Read(IReadOnlyList<YamlMap> files, YamlBinder binder)
    {
        var reader = new CmsSchemaReader(new CmsSchema(), files, binder);
        reader.Read();
        reader._annotated.ForEach(part => reader.CheckRole(part.Field, part.Definition));
        reader.MarkTypesWithParts();
        return reader._schema;
    }

    /// <summary>
    /// Refuses a schema that lacks something which the engine asks for, so that no package finds that out.
    /// </summary>
    public static void RequireComplete(CmsSchema schema)
    {
        string[] lacking =
        [
            .. NamedInCode.Where(name => !schema.Types.ContainsKey(name)),
            .. Enum.GetValues<AttributeRole>().Except(schema.Roles.Keys).Select(Spelling.Of),
            .. Enum.GetValues<DefaultError>().Except(schema.DefaultErrors.Keys).Select(Spelling.Of),
            .. Enum.GetValues<Location>().Where(location => schema.Locations[(int)location] is null)
            .Select(Spelling.Of),
        ];
        if (lacking.Length > 0)
        {
            throw new LoadException($"the built-in files do not define {string.Join(", ", lacking)}");
        }
    }

    /// <summary>Only the built-in table says how an algorithm works. A policy beside it cannot.</summary>
    protected override string[] KeysOfEntry(Scalar name) =>
        !name.At.IsBuiltIn && Files.Any(file => file.At.IsBuiltIn) ? EntryKeys : AlgorithmKeys;

    protected override void ReadOwnSections()
    {
        foreach (YamlMap file in Files)
        {
            ReadProofOfOrigin(file["proof-of-origin"]);
        }

        Section("attributes").ForEach(entry => ReadAttribute(entry.Key, entry.Value));
        Section("content-types").ForEach(entry => ReadContentType(entry.Key, entry.Value));
        Section("locations").ForEach(entry => ReadLocation(entry.Key, entry.Value));
        foreach ((Scalar description, YamlValue type) in Section("lookalikes"))
        {
            _schema.Lookalikes.Add((description.Text, new Field("input", Types.Reference(type, "input"))));
        }

        foreach ((Scalar use, YamlValue code) in Section("default-errors"))
        {
            if (Binder.Name<DefaultError>(use, "default error") is { } key
                && Binder.OneOf(code, "error code", _schema.Errors.Keys) is { } name
                && !_schema.DefaultErrors.TryAdd(key, name))
            {
                Binder.Add(use.At, $"the default error '{use.Text}' is already defined");
            }
        }
    }

    private void Annotate(Field field, YamlMap definition, FieldAnnotation annotation)
    {
        field.Annotation = annotation;
        field.IsDeferred = annotation.Role == Role.Content;
        _annotated.Add((field, definition));
    }

    private void ReadAttribute(Scalar name, YamlValue value)
    {
        if (Binder.Map(value, AttributeKeys) is not { } map)
        {
            return;
        }

        var attribute = new AttributeDefinition(name.Text, ReadOids(Binder.Required(map, "oid")), TypeOf(name, map))
        {
            Role = Binder.Name<AttributeRole>(map["role"], "role"),
            MultiValued = Binder.Flag(map["multi-valued"]) ?? false,
            Inherited = Binder.Flag(map["inherited"]) ?? true,
            Replaceable = Binder.Flag(map["replaceable"]) ?? false,
        };
        if (attribute.Role is { } role && !_schema.Roles.TryAdd(role, attribute))
        {
            Binder.Add(map.KeyMark("role"), $"the attribute '{_schema[role].Name}' has this role already");
        }

        Add(_schema.Attributes, name, attribute, map);
        Binder.Texts(map["also"]).ForEach(alias => Declare(_schema.Attributes.ByName, alias, attribute, "attribute"));
    }

    private void ReadContentType(Scalar name, YamlValue value)
    {
        if (Binder.Map(value, ContentTypeKeys) is not { } map)
        {
            return;
        }

        var type = new ContentType(name.Text, ReadOids(map["oid"]), TypeOf(name, map))
        {
            Mechanism = Binder.Name<Mechanism>(map["mechanism"], "mechanism") ?? Mechanism.None,
        };
        if (Binder.OneOf(map["role"], "role for a whole content", ["key"]) is not null)
        {
            type.Field!.Annotation = new FieldAnnotation(Role.Key, null);
        }

        Add(_schema.ContentTypes, name, type, map);
    }

    private void ReadLocation(Scalar name, YamlValue value)
    {
        if (Binder.Name<Location>(name, "location") is not { } location
            || Binder.Map(value, LocationKeys) is not { } map)
        {
            return;
        }

        if (_schema.Locations[(int)location] is not null)
        {
            Binder.Add(name.At, $"the location '{name.Text}' is already defined");
        }

        _schema.Locations[(int)location] = new LocationDefinition(
            Binder.Text(Binder.Required(map, "words"))?.Text ?? "",
            Binder.Name<InForce>(Binder.Required(map, "in-force"), "condition") ?? InForce.Never,
            Binder.Flag(map["in-scope"]) ?? true);
    }

    private void ReadProofOfOrigin(YamlValue? value)
    {
        if (Binder.Map(value, ["keys", "min-wrapping-key-bytes", "min-tag-bytes"]) is not { } map)
        {
            return;
        }

        if (_schema.ProofOfOrigin != ProofOfOrigin.None)
        {
            Binder.Add(map.At, "'proof-of-origin' is already defined");
        }

        var kinds = Binder.List(Binder.Required(map, "keys")).Select(kind => Binder.Name<KeySource>(kind, "kind"));
        _schema.ProofOfOrigin = new ProofOfOrigin(
            [.. kinds.OfType<KeySource>()],
            Binder.NonNegativeInt(Binder.Required(map, "min-wrapping-key-bytes")) ?? 0,
            Binder.NonNegativeInt(Binder.Required(map, "min-tag-bytes")) ?? 0);
    }

    /// <summary>The mechanisms rely on the types of the fields that have a role.</summary>
    private void CheckRole(Field field, YamlMap definition)
    {
        AsnType type = field.Type;
        string? needed = field.Role switch
        {
            Role.ContentType when type.Kind != Kind.Oid => "an OBJECT IDENTIFIER",
            Role.Content when type.Kind is not (Kind.OctetString or Kind.Opaque) => "an OCTET STRING or ANY",
            Role.Ciphertext or Role.KeyName or Role.Check or Role.SignedContent or Role.Material
                when type.Kind != Kind.OctetString => "an OCTET STRING",
            Role.Content or Role.Material or Role.SignedContent when type.Kind == Kind.OctetString && !type.Secret =>
                "marked 'secret: true', as it may hold keys",
            Role.Cipher or Role.Algorithm or Role.DigestAlgorithm when !Is(type, "AlgorithmIdentifier") =>
                "an AlgorithmIdentifier",
            Role.SignerId or Role.RecipientId when !Is(type, "SignerIdentifier") => "a SignerIdentifier",
            _ when field.Attributes is not null && !Is(type.Element?.Type, "Attribute") => "a list of Attribute",
            _ when field.Attributes == Location.Default => "in a location other than 'default'",
            _ => null,
        };
        if (needed is not null)
        {
            Binder.Add(definition.At, $"for its role, this field must be {needed}");
        }
    }

    private bool Is(AsnType? type, string name) =>
        type is not null && _schema.Types.TryGetValue(name, out AsnType? named) && type.Is(named);

    /// <summary>Marks the types that a search for signers, keys and attributes must enter.</summary>
    private void MarkTypesWithParts()
    {
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (AsnType type in _schema.AllTypes)
            {
                if (!type.HasAnnotations
                    && Inside(type).Any(field => field.Annotation is not null || field.Type.HasAnnotations))
                {
                    type.HasAnnotations = changed = true;
                }
            }
        }
    }

    // An attribute's value is not a part of its layer, even where it has the type of one.
    private IEnumerable<Field> Inside(AsnType type) => type.Table is { } table && table != _schema.Attributes
        ? table.ByName.Values.Select(entry => entry.Field).OfType<Field>()
        : type.Children;
}
