namespace CmsRules.Syntax;

/// <summary>A named OID, and the type of the values that it announces if that is known.</summary>
internal class Entry(string name, string[] oids, AsnType? type)
{
    public string Name { get; } = name;

    /// <summary>The identifiers under which it was published. The first is the one that is written.</summary>
    public string[] Oids { get; } = oids;

    public Field? Field { get; } = type is null ? null : new Field(name, type);

    public string? Cite { get; set; }

    public bool IsBuiltIn { get; set; }
}

/// <summary>What an attribute is to the mechanisms, which know no attribute by name.</summary>
internal enum AttributeRole
{
    ContentType,
    MessageDigest,
    Countersignature,
    SigningTime,
    KeyName,
    KeyWrap,
    ReceiptRequest,
    Receivers,
    Template,
    SigningCertificate,
    SigningCertificateV2,
}

internal sealed class AttributeDefinition(string name, string[] oids, AsnType type) : Entry(name, oids, type)
{
    public AsnType Type { get; } = type;

    public AttributeRole? Role { get; init; }

    public bool MultiValued { get; init; }

    /// <summary>
    /// Rule files of format version 1 may have their own definition of it, which then takes its place.
    /// </summary>
    public bool IsReplaceable => Role is AttributeRole.SigningCertificate or AttributeRole.SigningCertificateV2;

    /// <summary>Whether it says something about the keys inside its layer, and not only about the layer.</summary>
    public bool Inherited { get; init; }

    /// <summary>Fields that an outer occurrence may add to an inner one, as the consistency rules allow.</summary>
    public List<Field> CompletedFromOutside { get; } = [];

    /// <summary>For each rule of placement that always applies to it, whether that allows a location.</summary>
    public List<Func<Location, bool>> Placements { get; } = [];
}

/// <summary>How a content type is opened and checked.</summary>
internal enum Mechanism
{
    None,
    Octets,
    Collection,
    Signature,
    Digest,
    Mac,
    Encryption,
    AuthenticatedEncryption,
    Compression,

    /// <summary>A CHOICE of other content types: it counts as the one chosen.</summary>
    Choice,

    /// <summary>Only an opener that the embedder supplies can open it.</summary>
    External,
    Receipt,
    Error,
}

internal sealed class ContentType(string name, string[] oids, AsnType type) : Entry(name, oids, type)
{
    public Mechanism Mechanism { get; init; }

    /// <summary>It stands for a named type that is no content type. Only rules about types apply to it.</summary>
    public bool IsPlainValue { get; init; }
}

/// <summary>An error code of RFC 7191 §5, by number, or an extended one, by OID.</summary>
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
