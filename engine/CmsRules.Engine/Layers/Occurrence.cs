using CmsRules.Syntax;

namespace CmsRules.Layers;

/// <summary>One attribute in one place.</summary>
internal class Occurrence(Holder holder, Node node, Location location, AttributeDefinition? definition)
{
    private readonly int _row = node.Index;
    private readonly int _value = location != Location.Default && ValuesOf(node)?.First is { } open
        ? (open.First ?? open).Index
        : Tree.None;

    public Holder Holder { get; } = holder;

    /// <summary>The Attribute: its type, then its set of values.</summary>
    public Node Node => Holder.Node with { Index = _row };

    public Location Location { get; } = location;

    /// <summary>Null for an attribute that no rule file defines.</summary>
    public AttributeDefinition? Definition { get; } = definition;

    /// <summary>The holder's next attribute.</summary>
    public Occurrence? Next { get; set; }

    /// <summary>The package's next occurrence of the same known attribute.</summary>
    public Occurrence? NextAlike { get; set; }

    /// <summary>
    /// The nearest occurrence of the same attribute whose scope this one is in. Following these gives all of them.
    /// Two signers of one layer speak about the same keys, so the first counts as standing around the second.
    /// </summary>
    public Occurrence? Outer { get; set; }

    /// <summary>Its type stood earlier in the same set.</summary>
    public bool IsRepeated { get; init; }

    public Layer Layer => Holder.Layer;

    public virtual string Oid => Node.First!.Value.Oid;

    public string Name => Definition?.Name ?? Oids.Show(Oid);

    /// <summary>Equal for two occurrences of the same attribute, under whichever of its OIDs.</summary>
    public object Identity => (object?)Definition ?? Oid;

    public virtual string Path => $"{Holder.Path}/{Name}";

    /// <summary>The set of values, if it can be read.</summary>
    public virtual Node? Values => ValuesOf(Node);

    /// <summary>The first value, by the attribute's own type where that is known.</summary>
    public virtual Node? Value => Holder.Node.At(_value);

    /// <summary>Whether it stands where nothing can protect it, so that it says nothing about the content.</summary>
    public bool IsAside => Location is Location.Unsigned or Location.Unauthenticated;

    /// <summary>Whether the keys in its scope take it on.</summary>
    public bool IsAuthenticated => Location switch
    {
        Location.Signed or Location.Default => true,
        Location.SymmetricPackage or Location.SymmetricKey or Location.AsymmetricKey => true,
        Location.Authenticated or Location.AuthEnveloped or Location.Content => Layer.IsCovered,
        _ => false,
    };

    public virtual IEnumerable<Node> AllValues => Values?.Children.ToList().Select(open => open.First ?? open) ?? [];

    /// <summary>
    /// The value with the fields that it leaves to an occurrence around it, such as the end of a validity period.
    /// Without them, a key would seem less restricted than its signer made it. Also gives who had the last word.
    /// </summary>
    public (Node? Value, Occurrence From) Completed()
    {
        (Node? value, Occurrence from) = (Value, this);
        for (Occurrence? outer = Outer;
            outer is not null && Definition?.CompletedFromOutside.Count > 0;
            outer = outer.Outer)
        {
            if (outer.IsAuthenticated && value is { IsDamaged: false } inner
                && outer.Value is { IsDamaged: false } around
                && Adds(around, inner))
            {
                (value, from) = (Merge(inner, around), outer);
            }
        }

        return (value, from);
    }

    public override string ToString() => Path;

    private static Node? ValuesOf(Node attribute) => attribute.IsMalformed ? null : attribute.First?.Next;

    private bool Adds(Node outer, Node inner) =>
        Definition!.CompletedFromOutside.Exists(field => inner[field] is null && outer[field] is not null);

    private Node Merge(Node inner, Node outer)
    {
        if (Array.TrueForAll(inner.Type.Fields, field => inner[field] is null || outer[field] is not null))
        {
            return outer;
        }

        // Each has a field that the other lacks, so neither will do alone.
        var parts = inner.Type.Fields
            .Select(field => inner[field] ?? (Definition!.CompletedFromOutside.Contains(field) ? outer[field] : null))
            .OfType<Node>()
            .Select(part => part.Field is { Explicit: true, Tag: { } tag }
                ? Tlv.Of(tag, part.Encoded.Span)
                : part.Encoded.Span.ToArray());
        return Decoder.TryDecode(Tlv.Of(inner.Encoded.Span[0], Tlv.Join(parts)), inner.Field) ?? inner;
    }
}

/// <summary>A value that a signer's content constraints supply for an attribute that the package leaves out.</summary>
internal sealed class DefaultOccurrence(
    Layer layer,
    Signer signer,
    string oid,
    AttributeDefinition? definition,
    Node value)
    : Occurrence(layer, signer.Node, Location.Default, definition)
{
    public Signer Signer { get; } = signer;

    public override string Oid => oid;

    public override string Path => $"{Signer.Path}/content-constraints/{Name}";

    public override Node? Values => null;

    public override Node? Value => value;

    public override IEnumerable<Node> AllValues => [value];
}
