using System.Formats.Asn1;

namespace CmsRules.Core.Asn1;

/// <summary>Which encoding of a tag a field claims, where two fields share the tag.</summary>
internal enum TagForm
{
    Primitive,
    Constructed,
}

/// <summary>A component of a SEQUENCE or SET, an alternative of a CHOICE, or the element of a list.</summary>
internal sealed class Field(string name, AsnType type)
{
    public string Name { get; } = name;

    public AsnType Type { get; } = type;

    /// <summary>Its own tag, in the constructed form.</summary>
    public Asn1Tag? Tag { get; set; }

    public bool Explicit { get; set; }

    /// <summary>It may be left out, whether or not it has a default.</summary>
    public bool Optional { get; set; }

    public Node? Default { get; set; }

    /// <summary>
    /// A default that may also be written out. To all but an expression that reads it with no guard, the field is
    /// simply optional.
    /// </summary>
    public Node? Implied { get; set; }

    /// <summary>What the host has read from its own keys of the field.</summary>
    public object? Annotation { get; set; }

    /// <summary>If it is opaque, not even its framing is checked: the host decodes it on its own.</summary>
    public bool IsDeferred { get; set; }

    public TagForm? Form { get; init; }

    /// <summary>The tags that it leaves to its siblings, though its type would take them.</summary>
    public Asn1Tag[] Except { get; set; } = [];

    public bool Accepts(Asn1Tag tag)
    {
        if (Form is { } form && tag.IsConstructed != (form == TagForm.Constructed))
        {
            return false;
        }

        return Tag is { } own ? own.HasSameClassAndValue(tag) : AcceptsBare(tag);
    }

    /// <summary>Whether a value with this tag can be of the field's type, leaving the field's own tag aside.</summary>
    public bool AcceptsBare(Asn1Tag tag)
    {
        if (Type.Universal is { } universal)
        {
            return tag.TagClass == TagClass.Universal && tag.TagValue == (int)universal;
        }

        return !Except.Contains(tag)
            && (Type.Kind != Kind.Choice || Type.Extensible || Find(Type.Fields, tag) is not null);
    }

    public static Field? Find(ReadOnlySpan<Field> fields, Asn1Tag tag)
    {
        foreach (Field field in fields)
        {
            if (field.Accepts(tag))
            {
                return field;
            }
        }

        return null;
    }
}
