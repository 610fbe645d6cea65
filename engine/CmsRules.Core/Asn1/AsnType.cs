using System.Formats.Asn1;
using System.Numerics;

namespace CmsRules.Core.Asn1;

internal enum Kind
{
    Boolean,
    Integer,
    Enumerated,
    BitString,
    OctetString,
    Null,
    Oid,
    RelativeOid,
    Text,
    Time,
    Sequence,
    Set,
    SequenceOf,
    SetOf,
    Choice,

    /// <summary>A value whose type an OID chooses from a table; with no table, that of its one field.</summary>
    Open,

    /// <summary>A value that is checked for well-formed tags and lengths, and otherwise left alone.</summary>
    Opaque,
}

/// <summary>
/// An entry of the type table. Loading completes it; after that, only <see cref="Schema.Watch"/> changes it.
/// </summary>
internal sealed class AsnType(string name)
{
    public const int MaxNamedBits = 1024;

    private int _requiredFields = -1;

    public string Name { get; set; } = name;

    public Kind Kind { get; set; }

    /// <summary>The universal tag; none for a CHOICE, an open type or ANY.</summary>
    public UniversalTagNumber? Universal { get; set; }

    /// <summary>The type that this one renames or constrains.</summary>
    public AsnType? Base { get; set; }

    public Field[] Fields { get; set; } = [];

    /// <summary>How many of its fields may not be left out. It is first asked when the type is complete.</summary>
    public int RequiredFields
    {
        get
        {
            if (_requiredFields < 0)
            {
                _requiredFields = Fields.Count(component => !component.Optional);
            }

            return _requiredFields;
        }
    }

    public Field? Element { get; set; }

    public Dictionary<string, BigInteger>? Names { get; set; }

    public Table? Table { get; set; }

    /// <summary>For an open type: the field that holds the OID, in the SEQUENCE around it.</summary>
    public string? By { get; set; }

    /// <summary>For an open type: the value is wrapped in an OCTET STRING.</summary>
    public bool InOctets { get; set; }

    public Bounds? Size { get; set; }

    public Bounds? Range { get; set; }

    public string[]? Values { get; set; }

    /// <summary>Its values are times: it is a time type, or an INTEGER that counts seconds since 1970.</summary>
    public bool IsTime { get; set; }

    public Notation? Notation { get; set; }

    public bool Extensible { get; set; }

    public bool Secret { get; set; }

    public bool Der { get; set; }

    /// <summary>
    /// The error code for a fault anywhere in a value of this type, unless a type inside has its own.
    /// </summary>
    public string? Error { get; set; }

    public string? Cite { get; set; }

    /// <summary>
    /// The types that rules are about and that this one reads as. If any, the decoder lists its values.
    /// </summary>
    public AsnType[] WatchedAs { get; set; } = [];

    /// <summary>
    /// For the host to set: some field in this type, at any depth, has an annotation that it looks for.
    /// </summary>
    public bool HasAnnotations { get; set; }

    public IEnumerable<Field> Children => Element is null ? Fields : [Element];

    public Field? Field(string name)
    {
        foreach (Field field in Fields)
        {
            if (field.Name == name)
            {
                return field;
            }
        }

        return null;
    }

    /// <summary>Whether it is that type, and expressions see its values as they see that type's.</summary>
    public bool ReadsAs(AsnType other) =>
        Is(other) && (Secret, IsTime, Notation) == (other.Secret, other.IsTime, other.Notation);

    public bool Is(AsnType other)
    {
        AsnType? type = this;
        while (type is not null && type != other)
        {
            type = type.Base;
        }

        return type is not null;
    }

    public string? NameOf(BigInteger number)
    {
        foreach ((string known, BigInteger value) in Names ?? [])
        {
            if (value == number)
            {
                return known;
            }
        }

        return null;
    }
}
