namespace CmsRules.Layers;

/// <summary>
/// A value that a signer's content constraints supply for an attribute that the package leaves out. Its owner is the
/// key package, key or signer that could have carried it; its bytes in reports are those of the signer.
/// </summary>
internal sealed class DefaultOccurrence(
    AttributeOwner owner,
    Location countsAs,
    Signer signer,
    string oid,
    AttributeDefinition? definition,
    Node value)
    : Occurrence(owner, signer.Node, Location.Default, definition)
{
    private bool? _speaksForAllKeys;

    public Signer Signer { get; } = signer;

    /// <summary>Where several keys get the same default, the first key's; null for that one.</summary>
    public DefaultOccurrence? Original { get; init; }

    public override Location CountsAs => countsAs;

    public override string Oid => oid;

    public override string Path => $"{Signer.Path}/content-constraints/{Name}";

    public override Node? Values => null;

    public override Node? Value => value;

    public override IEnumerable<Node> AllValues => [value];

    /// <summary>
    /// Whether every key in its layer has the attribute in force, so that it can pass for the layer's own. One that is
    /// about the layer itself, such as a message digest, never can.
    /// </summary>
    public bool SpeaksForAllKeys => _speaksForAllKeys ??= Definition is { Inherited: true }
        && Layer.WithAllInside().TrueForAll(inner => inner.Keys.Count == 0 || inner.InForce(Identity) is not null);

    /// <summary>The value of the package in which it would have stood, whose type gives a fault its code.</summary>
    public Node Site => (Owner as Signer)?[Role.SignedPart] ?? Owner.Node;
}
