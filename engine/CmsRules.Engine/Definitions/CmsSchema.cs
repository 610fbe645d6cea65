namespace CmsRules.Definitions;

/// <summary>
/// The type table, with what the rule files declare about CMS: attributes, content types and locations.
/// </summary>
internal sealed class CmsSchema : Schema
{
    public CmsSchema()
    {
        Tables[Attributes.Name] = Attributes;
        Tables[ContentTypes.Name] = ContentTypes;
        Notations["name"] = DistinguishedName.Notation;
    }

    public Table Attributes { get; } = new("attributes");

    public Table ContentTypes { get; } = new("content-types");

    public Dictionary<AttributeRole, AttributeDefinition> Roles { get; } = [];

    /// <summary>By the number of each <see cref="Location"/>.</summary>
    public LocationDefinition?[] Locations { get; } = new LocationDefinition?[Spelling.All<Location>().Length];

    public Dictionary<DefaultError, string> DefaultErrors { get; } = [];

    public ProofOfOrigin ProofOfOrigin { get; set; } = ProofOfOrigin.None;

    public FallbackErrors FallbackErrors => field ??=
        new(DefaultErrors[DefaultError.Limit], DefaultErrors[DefaultError.Crash], DefaultErrors[DefaultError.NoPlace]);

    /// <summary>Things that get passed for a package by mistake, with the words that name them.</summary>
    public List<(string Description, Field Field)> Lookalikes { get; } = [];

    /// <summary>The types whose values can occur in a package.</summary>
    public HashSet<AsnType> InPackages => field ??=
        TypesWithin(
            ContentTypes.Entries.Select(entry => entry.Field!.Type).Append(Envelope.Type), type => !type.Secret);

    /// <summary>The same, and those in a bare value of a user's type.</summary>
    public HashSet<AsnType> Reachable => field ??= [.. InPackages, .. TypesWithin(OwnTypes, type => !type.Secret)];

    /// <summary>The content types that hold keys.</summary>
    public List<string> KeyPackageOids => field ??=
    [
        .. ContentTypes.Entries.Where(entry => entry.Field!.Role == Role.Key || HoldsKeys(entry.Field!.Type, []))
            .SelectMany(entry => entry.Oids),
    ];

    /// <summary>What stands around the outermost layer.</summary>
    public Field Envelope => field ??= Root("ContentInfo");

    public AttributeDefinition this[AttributeRole role] => Roles[role];

    public LocationDefinition this[Location location] => Locations[(int)location]!;

    /// <summary>Equal for two OIDs of one attribute: its definition, or the OID itself if it has none.</summary>
    public object AttributeIdentity(string oid) => (object?)Attributes.ByOid.GetValueOrDefault(oid) ?? oid;

    public ContentType ContentType(Mechanism mechanism) =>
        ContentTypes.Entries.Cast<ContentType>().First(type => type.Mechanism == mechanism);

    /// <summary>What a bare value is read as: a content type, or else a type named as <c>pack.Type</c>.</summary>
    public ContentType? BareType(string name)
    {
        if (ContentTypes.ByName.TryGetValue(name, out Entry? named) || !name.Contains('.'))
        {
            return (ContentType?)named;
        }

        if (!UserTypes.TryGetValue(name, out AsnType? type))
        {
            return null;
        }

        // A built-in content type is judged in full, by whichever name it is asked for.
        List<ContentType> builtIn = [.. ContentTypes.Entries.Cast<ContentType>().Where(each => each.IsBuiltIn)];
        return builtIn.Find(each => each.Field!.Type.Is(type))
            ?? builtIn.Find(each => each.Shares(type))?.WithType(type)
            ?? new ContentType(name, [], type)
            {
                IsContentInfo = type.Is(Envelope.Type),
                IsPlainValue = !type.Is(Envelope.Type),
            };
    }

    public string NoBareType(string name) => name.Contains('.') || UserTypes.ContainsKey(name)
        ? Spelling.DidYouMean("type", name, UserTypes.Keys.Where(known => known.Contains('.'))) + " (write PACK.Type)"
        : Spelling.DidYouMean("content type", name, ContentTypes.ByName.Keys);

    public override Encoder NewEncoder(YamlBinder binder) => new CmsEncoder(this, binder);

    private static bool HoldsKeys(AsnType type, HashSet<AsnType> seen) =>
        seen.Add(type) && type.Children.Any(field => field.Role == Role.Key || HoldsKeys(field.Type, seen));
}

/// <summary>What has an error code without naming one. The rule files say which, under <c>default-errors</c>.</summary>
internal enum DefaultError
{
    /// <summary>A rule with <c>allowed-in</c> or <c>excludes</c>.</summary>
    Placement,

    /// <summary>A rule with <c>same-in-scope</c>.</summary>
    Consistency,

    Template,

    /// <summary>A rule that ran out of steps.</summary>
    Limit,

    /// <summary>A rule that could not be evaluated for another reason.</summary>
    Crash,

    /// <summary>A rule with <c>by-place</c>, where no type around the place has a code.</summary>
    NoPlace,
}
