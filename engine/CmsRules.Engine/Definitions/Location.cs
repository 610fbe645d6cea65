namespace CmsRules.Definitions;

/// <summary>Where an attribute stands.</summary>
internal enum Location : byte
{
    Signed,
    Unsigned,
    Authenticated,
    Unauthenticated,
    AuthEnveloped,
    Unprotected,
    Content,
    SymmetricPackage,
    SymmetricKey,
    AsymmetricKey,

    /// <summary>Not in the package: supplied by a signer's content constraints (RFC 7906 §30).</summary>
    Default,
}

/// <summary>When the keys in an attribute's scope take it on.</summary>
internal enum InForce
{
    Always,

    /// <summary>If its layer, or one around it, proves origin.</summary>
    IfCovered,

    Never,
}

/// <summary>What the rule files say of a location, under <c>locations</c>.</summary>
/// <param name="Words">Its name in messages.</param>
/// <param name="InForce">When keys take on an attribute that stands there.</param>
/// <param name="InScope">False where an attribute says nothing of the content, and is compared with no other.</param>
internal sealed record LocationDefinition(string Words, InForce InForce, bool InScope)
{
    /// <summary>The names of the locations that a package has.</summary>
    public static string[] InPackage { get; } = [.. Spelling.All<Location>().Except([Spelling.Of(Location.Default)])];
}
