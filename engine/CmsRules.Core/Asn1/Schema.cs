namespace CmsRules.Core.Asn1;

/// <summary>Everything that the rule files declare about syntax: types, tables of OIDs, and error codes.</summary>
internal class Schema
{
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

    /// <summary>What may follow <c>as</c>, beside <c>time</c>.</summary>
    public Dictionary<string, Notation> Notations { get; } = [];

    public OidCache OidCache { get; } = new();

    public Dictionary<string, ErrorCode> Errors { get; } = [];

    public IEnumerable<string> OidNames => Tables.Values.SelectMany(table => table.ByName.Keys).Distinct();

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
    public void Watch(AsnType watched)
    {
        foreach (AsnType type in AllTypes.Where(type => type.ReadsAs(watched) && !type.WatchedAs.Contains(watched)))
        {
            type.WatchedAs = [.. type.WatchedAs, watched];
        }
    }

    public virtual Encoder NewEncoder(YamlBinder binder) => new(this, binder);

    public Dictionary<string, AsnType> TypesAt(Mark place) => place.IsBuiltIn ? Types : UserTypes;

    public Field Root(string type) => new(type, Types[type]);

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

    public string? OidOf(YamlValue? value, YamlBinder binder)
    {
        Scalar? text = binder.Text(value);
        string? oid = text is null ? null : OidOf(text.Text);
        if (text is not null && oid is null)
        {
            binder.Add(text.At, NoOid(text.Text));
        }

        return oid;
    }

    public string NoOid(string text) => text.Length > 0 && char.IsAsciiDigit(text[0])
        ? $"'{Printable.Shorten(text)}' is not a valid object identifier"
        : Spelling.DidYouMean("object identifier", text, OidNames);

    /// <summary>An OID for people: its name where a table has one.</summary>
    public string NameOf(string oid)
    {
        // Where two tables have the OID, the one that was declared later names it.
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
