namespace CmsRules.Definitions;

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
    KeyCertificate,
}

internal sealed class AttributeDefinition(string name, string[] oids, AsnType type) : Entry(name, oids, type)
{
    public AsnType Type { get; } = type;

    public AttributeRole? Role { get; init; }

    public bool MultiValued { get; init; }

    /// <summary>It was added after the first release, so a stored rule file may have its own definition.</summary>
    public bool Replaceable { get; init; }

    public override bool IsReplaceable => Replaceable;

    public override bool TakesOtherNames => false;

    /// <summary>Whether it says something about the keys inside its layer, and not only about the layer.</summary>
    public bool Inherited { get; init; }

    /// <summary>Fields that an outer occurrence may add to an inner one, as the consistency rules allow.</summary>
    public List<Field> CompletedFromOutside { get; } = [];

    /// <summary>For each rule of placement that always applies to it, the locations that that allows.</summary>
    public List<Location[]> Placements { get; } = [];
}
