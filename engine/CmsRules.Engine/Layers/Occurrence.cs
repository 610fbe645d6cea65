namespace CmsRules.Layers;

/// <summary>One attribute in one place.</summary>
internal class Occurrence(AttributeOwner owner, Node node, Location location, AttributeDefinition? definition)
{
    private readonly int _row = node.Index;
    private readonly int _value = location != Location.Default && ValuesOf(node)?.First is { } open
        ? (open.First ?? open).Index
        : Tree.None;

    private Completion? _completed;

    public AttributeOwner Owner { get; } = owner;

    /// <summary>The Attribute: its type, then its set of values.</summary>
    public Node Node => Owner.Node with { Index = _row };

    public Location Location { get; } = location;

    /// <summary>Its location, or for a default the one that it stands in for.</summary>
    public virtual Location CountsAs => Location;

    /// <summary>Null for an attribute that no rule file defines.</summary>
    public AttributeDefinition? Definition { get; } = definition;

    /// <summary>The owner's next attribute.</summary>
    public Occurrence? Next { get; set; }

    /// <summary>The package's next occurrence of the same known attribute.</summary>
    public Occurrence? NextAlike { get; set; }

    /// <summary>
    /// The nearest occurrence of the same attribute whose scope this one is in. Following these gives all of them.
    /// Two signers of one layer speak about the same keys, so the first counts as standing around the second.
    /// This order serves only to compare each pair once; what is in force follows <see cref="Fallback"/>.
    /// </summary>
    public Occurrence? Outer { get; set; }

    /// <summary>
    /// The occurrence that is next in precedence: another signer's, or else one further out. No signature protects
    /// the order of signers, so theirs are ranked by their encoding.
    /// </summary>
    public Occurrence? Fallback { get; set; }

    /// <summary>The occurrence around it that takes precedence, leaving aside its layer's other signers.</summary>
    public Occurrence? Enclosing
    {
        get
        {
            Occurrence? outer = Fallback;
            while (outer is not null && IsCosigned(outer))
            {
                outer = outer.Fallback;
            }

            return outer;
        }
    }

    /// <summary>Its type stood earlier in the same set.</summary>
    public bool IsRepeated { get; init; }

    public Layer Layer => Owner.Layer;

    /// <summary>
    /// How many layers of encryption lie around what it speaks of. The attributes that an encrypting layer
    /// authenticates speak of its plaintext.
    /// </summary>
    public int Encryptions => Layer.Encryptions + (Layer.Encrypts && Location != Location.Unprotected ? 1 : 0);

    public virtual string Oid => Node.First!.Value.Oid;

    public string Name => Definition?.Name ?? Oids.Show(Oid);

    /// <summary>Equal for two occurrences of the same attribute, under whichever of its OIDs.</summary>
    public object Identity => (object?)Definition ?? Oid;

    public virtual string Path => $"{Owner.Path}/{Name}";

    /// <summary>The set of values, if it can be read.</summary>
    public virtual Node? Values => ValuesOf(Node);

    /// <summary>The first value, by the attribute's own type where that is known.</summary>
    public virtual Node? Value => Owner.Node.At(_value);

    /// <summary>Whether it stands where nothing can protect it, so that it says nothing about the content.</summary>
    public bool IsOutOfScope => !Layer.Schema[Location].InScope;

    /// <summary>A countersigner signs a signature, not the content, so its attributes speak of no key.</summary>
    public bool IsOfCountersigner => Owner is Signer { Countersigned: not null };

    /// <summary>Whether the keys in its scope take it on.</summary>
    public bool IsAuthenticated => Layer.Schema[Location].InForce switch
    {
        InForce.Always => !IsOfCountersigner,
        InForce.IfCovered => Layer.IsCovered,
        _ => false,
    };

    public virtual IEnumerable<Node> AllValues => Values?.Children.ToList().Select(open => open.First ?? open) ?? [];

    /// <summary>Whether both are attributes of signers of one layer.</summary>
    public bool IsCosigned(Occurrence other) => Owner is Signer && other.Owner is Signer && other.Layer == Layer;

    /// <summary>Whether it takes precedence over another signer's: its encoding sorts first.</summary>
    public bool Outranks(Occurrence other) =>
        IsCosigned(other) && Node.Encoded.Span.SequenceCompareTo(other.Node.Encoded.Span) < 0;

    /// <summary>The value with the fields that it leaves to other occurrences, and who had the last word.</summary>
    public (Node? Value, Occurrence From) Completed()
    {
        if (Fallback is null)
        {
            return (Value, this);
        }

        // Many keys may ask for the one that is around them all.
        Completion completion = _completed ??= Completion.Of(this, fromOutside: true);
        return (completion.Value, completion.From);
    }

    /// <summary>The value with the fields that the other signers of its layer add.</summary>
    public Node? Joined() => Fallback is null ? Value : Completion.Of(this, fromOutside: false).Value;

    public override string ToString() => Path;

    private static Node? ValuesOf(Node attribute) => attribute.IsMalformed ? null : attribute.First?.Next;
}
