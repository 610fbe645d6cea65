namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>
/// One thing that a layer, key, certificate, signer, recipient or attribute can be, such as a layer of signed-data or a
/// certificate with an RSA key. What it does not mention may be anything.
/// </summary>
internal sealed record Variant
{
    /// <summary>The members whose value it settles.</summary>
    public Dictionary<string, object> Values { get; init; } = [];

    /// <summary>The members that it never has, or that are always empty lists.</summary>
    public string[] Lacks { get; init; } = [];

    /// <summary>For each of its maps of attributes, the locations that the map is filled from.</summary>
    public Dictionary<string, Location[]> Maps { get; init; } = [];

    /// <summary>The locations in a layer or on a key, or the one of an attribute.</summary>
    public Location[] Locations { get; init; } = [];

    /// <summary>It is a layer that can stand around another.</summary>
    public bool Wraps { get; init; }

    /// <summary>It is a layer that can be a payload.</summary>
    public bool IsLeaf { get; init; }
}
