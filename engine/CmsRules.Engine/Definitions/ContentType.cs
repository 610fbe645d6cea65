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

    public override bool IsReplaceable => false;

    public override bool TakesOtherNames => false;
}
