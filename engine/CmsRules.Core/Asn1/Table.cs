namespace CmsRules.Core.Asn1;

/// <summary>A named OID, and the type of the values that it announces if that is known.</summary>
internal class Entry(string name, string[] oids, AsnType? type)
{
    public string Name { get; } = name;

    /// <summary>The identifiers under which it was published. The first is the one that is written.</summary>
    public string[] Oids { get; } = oids;

    public Field? Field { get; } = type is null ? null : new Field(name, type);

    public string? Cite { get; set; }

    public bool IsBuiltIn { get; set; }

    /// <summary>
    /// If it is built in, a user's entry for its OID takes its place. The host may rely on one with a type.
    /// </summary>
    public virtual bool IsReplaceable => Field is null;

    /// <summary>If it cannot be replaced, a user's entry for its OID is another name for it, and no mistake.</summary>
    public virtual bool TakesOtherNames => true;
}

/// <summary>An error code, by number or by OID.</summary>
internal sealed record ErrorCode(string Name, int? Number, string? Oid, string Meaning);

/// <summary>The entries that an open type chooses from.</summary>
internal sealed class Table(string name)
{
    public string Name { get; } = name;

    /// <summary>By name, and by any other name that the entry goes by.</summary>
    public Dictionary<string, Entry> ByName { get; } = [];

    public Dictionary<string, Entry> ByOid { get; } = [];

    public IEnumerable<Entry> Entries => ByName.Values.Distinct();
}
