namespace CmsRules.Definitions;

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

    /// <summary>It stands for ContentInfo, so the input is read as any package is.</summary>
    public bool IsContentInfo { get; init; }

    public override bool IsReplaceable => false;

    public override bool TakesOtherNames => false;

    /// <summary>Whether a type is another name for its own structure.</summary>
    public bool Shares(AsnType other) => other.Element is { } element
        ? element == Field!.Type.Element
        : other.Fields.Length > 0 && other.Fields == Field!.Type.Fields;

    /// <summary>The same content type, decoded under that other name, so that rules about the name apply too.</summary>
    public ContentType WithType(AsnType other)
    {
        var alias = new ContentType(Name, Oids, other) { Mechanism = Mechanism };
        alias.Field!.Annotation = Field!.Annotation;
        return alias;
    }
}
