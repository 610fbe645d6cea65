using CmsRules.Text;

namespace CmsRules.Syntax;

/// <summary>Everything that the rule files declare about syntax: types, tables of OIDs, and error codes.</summary>
internal sealed class Schema
{
    private readonly Dictionary<AttributeRole, AttributeDefinition> _roles = [];

    public Schema()
    {
        Tables[Attributes.Name] = Attributes;
        Tables[ContentTypes.Name] = ContentTypes;
    }

    /// <summary>
    /// The types by name. Where a user's type has the name of a built-in one, this has the built-in one.
    /// </summary>
    public Dictionary<string, AsnType> Types { get; } = [];

    /// <summary>The types as users' files name them: their own first, and each also as <c>pack.Type</c>.</summary>
    public Dictionary<string, AsnType> UserTypes { get; } = [];

    /// <summary>The named types of users' files.</summary>
    public List<AsnType> OwnTypes { get; } = [];

    /// <summary>Every type, with those that have no name of their own.</summary>
    public List<AsnType> AllTypes { get; } = [];

    public Dictionary<string, Table> Tables { get; } = [];

    public Table Attributes { get; } = new("attributes");

    public Table ContentTypes { get; } = new("content-types");

    public Dictionary<string, ErrorCode> Errors { get; } = [];

    /// <summary>Things that get passed for a package by mistake, with the words that name them.</summary>
    public List<(string Description, Field Field)> Lookalikes { get; } = [];

    public IEnumerable<string> OidNames => Tables.Values.SelectMany(table => table.ByName.Keys).Distinct();

    /// <summary>The types whose values can occur in a package, or in a bare value of a user's type.</summary>
    public HashSet<AsnType> Reachable =>
        field ??= TypesWithin(
            ContentTypes.Entries.Select(entry => entry.Field!.Type).Append(Types["ContentInfo"]).Concat(OwnTypes),
            type => !type.Secret);

    /// <summary>What stands around the outermost layer.</summary>
    public Field Envelope => field ??= Root("ContentInfo");

    public AttributeDefinition this[AttributeRole role] => _roles[role];

    /// <summary>Some types, and those inside the ones that are entered, at any depth.</summary>
    public static HashSet<AsnType> TypesWithin(IEnumerable<AsnType> roots, Func<AsnType, bool> enter)
    {
        HashSet<AsnType> found = [];
        var waiting = new Stack<AsnType>(roots);
        while (waiting.TryPop(out AsnType? type))
        {
            if (found.Add(type) && enter(type))
            {
                foreach (Field? field in type.Table?.ByName.Values.Select(entry => entry.Field) ?? type.Children)
                {
                    waiting.Push(field?.Type ?? type);
                }
            }
        }

        return found;
    }

    /// <summary>Has the decoder list the values of a type, under whichever name.</summary>
    public void Watch(AsnType? watched)
    {
        foreach (AsnType type in watched is null || watched.WatchedAs.Contains(watched) ? [] : AllTypes)
        {
            type.WatchedAs = type.ReadsAs(watched!) ? [.. type.WatchedAs, watched!] : type.WatchedAs;
        }
    }

    public Dictionary<string, AsnType> TypesAt(Mark place) => place.IsBuiltIn ? Types : UserTypes;

    public bool TryBind(AttributeRole role, AttributeDefinition attribute) => _roles.TryAdd(role, attribute);

    public Field Root(string type) => new(type, Types[type]);

    public ContentType ContentType(Mechanism mechanism) =>
        ContentTypes.Entries.Cast<ContentType>().First(type => type.Mechanism == mechanism);

    /// <summary>What a bare value is read as: a content type, or else a type named as <c>pack.Type</c>.</summary>
    public ContentType? BareType(string name)
    {
        if (ContentTypes.ByName.TryGetValue(name, out Entry? named) || !name.Contains('.'))
        {
            return (ContentType?)named;
        }

        // A value with signers or keys is judged in full, by whichever name it is asked for.
        return !UserTypes.TryGetValue(name, out AsnType? type) ? null
            : ContentTypes.Entries.Cast<ContentType>().FirstOrDefault(each => type.HasParts && each.Field!.Type.Is(type))
                ?? new ContentType(name, [], type) { IsPlainValue = true };
    }

    public string NoBareType(string name) => name.Contains('.') || UserTypes.ContainsKey(name)
        ? Spelling.Unknown("type", name, UserTypes.Keys.Where(known => known.Contains('.'))) + " (write PACK.Type)"
        : Spelling.Unknown("content type", name, ContentTypes.ByName.Keys);

    /// <summary>The OID that a dotted string or a table's name stands for.</summary>
    public string? OidOf(string text)
    {
        if (Oids.IsValid(text))
        {
            return text;
        }

        foreach (Table table in Tables.Values)
        {
            if (table.ByName.GetValueOrDefault(text) is { Oids: [var oid, ..] })
            {
                return oid;
            }
        }

        return null;
    }

    public string? OidOf(Yaml? value, Reading reading)
    {
        Scalar? text = reading.Text(value);
        string? oid = text is null ? null : OidOf(text.Text);
        if (text is not null && oid is null)
        {
            reading.Add(text.At, NoOid(text.Text));
        }

        return oid;
    }

    public string NoOid(string text) => text.Length > 0 && char.IsAsciiDigit(text[0])
        ? $"'{Printable.Shorten(text)}' is not a valid object identifier"
        : Spelling.Unknown("object identifier", text, OidNames);

    /// <summary>An OID for people: its name where a table has one.</summary>
    public string NameOf(string oid)
    {
        // Backwards, as an attribute that shares its OID with something else is named where it stands anyway.
        foreach (Table table in Tables.Values.Reverse())
        {
            if (table.ByOid.TryGetValue(oid, out Entry? entry))
            {
                return entry.Name;
            }
        }

        return Oids.Show(oid);
    }
}
