using System.Text;

namespace CmsRules.Layers;

/// <summary>One content in a package, with what it holds and what stands around it.</summary>
internal sealed class Layer(Layer? parent, Node node, ContentType? type, string oid) : Participant(null, node)
{
    // The attributes that this layer and its signers put around its content. Several signers may give the same one,
    // so each has two entries into its occurrences:
    // - Last is the one that was read last. Following Occurrence.Outer from it visits each once, for comparing them.
    // - Leading is the one in force. Following Occurrence.Fallback from it gives the others in order of precedence.
    private Dictionary<object, (Occurrence Last, Occurrence Leading)>? _scope;
    private AttributeDefinition[]? _known;
    private Occurrence[]? _unknown;
    private string? _path;

    public Layer? Parent { get; } = parent;

    /// <summary>Null for content of a type that no rule file defines.</summary>
    public ContentType? Type { get; } = type;

    /// <summary>What it counts as: its type, or for a CHOICE of content types the one chosen.</summary>
    public ContentType? Form { get; set; } = type;

    public string Oid { get; } = oid;

    public int Depth { get; } = parent is null ? 1 : parent.Depth + 1;

    /// <summary>Its place among all layers of the package.</summary>
    public int Number { get; init; }

    /// <summary>Its place in the collection around it.</summary>
    public int? Member { get; init; }

    /// <summary>The nearest member of a collection that it is, or is inside of.</summary>
    public Layer? InnermostMember => Member is null ? Parent?.InnermostMember : this;

    public Mechanism Mechanism => Form?.Mechanism ?? Mechanism.None;

    public string Name => Type?.Name ?? "unknown-content";

    public List<Signer> Signers { get; } = [];

    public List<Signer> Countersigners { get; } = [];

    public List<Signer> AllSigners => Countersigners.Count == 0 ? Signers : [.. Signers, .. Countersigners];

    public List<Recipient> Recipients { get; } = [];

    public PagedList<Key> Keys { get; } = [];

    public List<Layer> Inner { get; } = [];

    /// <summary>The OID fields that announce its contents: one, or one for each member of a collection.</summary>
    public List<Node> ContentTypeFields { get; } = [];

    /// <summary>
    /// The defaults that count as attributes of a signer of this layer or of one around it, for a payload in this
    /// layer. They are in force only for that payload. Other defaults are among their owners' own attributes.
    /// </summary>
    public List<DefaultOccurrence> SignedDefaults { get; } = [];

    public required CmsSchema Schema { get; init; }

    /// <summary>The type of the content that it protects.</summary>
    public string? ContentOid { get; set; }

    /// <summary>The bytes of that content, once they can be seen.</summary>
    public Region? Content { get; set; }

    /// <summary>Its content is the package's streamed one, and <see cref="Content"/> is null.</summary>
    public bool IsContentStreamed { get; set; }

    public bool HasContent => Content is not null || IsContentStreamed;

    /// <summary>Attributes that came to light when the layer was opened.</summary>
    public Region? OpenedAttributes { get; set; }

    /// <summary>Whether, if its check succeeds, it shows who made its content.</summary>
    public bool ProvesOrigin { get; set; }

    public bool IsCovered => ProvesOrigin || (Parent?.IsCovered ?? false);

    public bool Authenticates => Mechanism switch
    {
        Mechanism.Signature => Signers.Count > 0,
        Mechanism.Mac or Mechanism.AuthenticatedEncryption => true,
        _ => Mechanism == Mechanism.External && ProvesOrigin,
    };

    public bool Encrypts =>
        Mechanism is Mechanism.Encryption or Mechanism.AuthenticatedEncryption or Mechanism.External;

    /// <summary>Whether it is a payload, and not a wrapper around further content.</summary>
    public bool IsLeaf => Mechanism is Mechanism.Octets or Mechanism.Receipt or Mechanism.Error
        || (Mechanism == Mechanism.None && ContentTypeFields.Count == 0);

    /// <summary>How many layers of encryption lie around it.</summary>
    public int Encryptions => Parent is null ? 0 : Parent.Encryptions + (Parent.Encrypts ? 1 : 0);

    public override string Path => _path ??= (Parent, Member) switch
    {
        (null, _) => Name,
        ({ } parent, null) => $"{parent.Path}/{Name}",
        ({ } parent, { } index) => $"{parent.Path}/member[{index}]/{Name}",
    };

    /// <summary>The layers around it, innermost first.</summary>
    public IEnumerable<Layer> Enclosing
    {
        get
        {
            for (Layer? layer = Parent; layer is not null; layer = layer.Parent)
            {
                yield return layer;
            }
        }
    }

    /// <summary>Itself and every layer inside it, outermost first.</summary>
    public List<Layer> WithAllInside()
    {
        List<Layer> layers = [];
        Collect(this);
        return layers;

        void Collect(Layer layer)
        {
            layers.Add(layer);
            foreach (Layer inner in layer.Inner)
            {
                Collect(inner);
            }
        }
    }

    /// <summary>Itself and all of its parts that may carry attributes.</summary>
    public IEnumerable<AttributeOwner> Owners => [this, .. Signers, .. Countersigners, .. Recipients, .. Keys];

    /// <summary>The attributes of all its parts, with the defaults that count as its signers'.</summary>
    public IEnumerable<Occurrence> AllOccurrences =>
        Owners.SelectMany(owner => owner.Occurrences).Concat(SignedDefaults.Where(given => given.Layer == this));

    /// <summary>The attributes that it adds to the scope of its content, of those that the rule files define.</summary>
    public AttributeDefinition[] KnownAttributes => _known ??= [.. _scope?.Keys.OfType<AttributeDefinition>() ?? []];

    /// <summary>Those of its own attributes, and of its signers' defaults for it, that no rule file defines.</summary>
    public Occurrence[] UnknownAttributes =>
        _unknown ??= [.. Occurrences.Concat(SignedDefaults).Where(it => it.Definition is null && it.IsAuthenticated)];

    /// <summary>Puts an occurrence around this layer's content.</summary>
    public void Enclose(Occurrence occurrence)
    {
        object attribute = occurrence.Identity;
        Link(occurrence);

        // Among the signers of this layer, it is put behind all those that outrank it.
        Occurrence leading = occurrence;
        if (occurrence.Fallback is { } first && first.Outranks(occurrence))
        {
            Occurrence ahead = leading = first;
            while (ahead.Fallback is { } next && next.Outranks(occurrence))
            {
                ahead = next;
            }

            occurrence.Fallback = ahead.Fallback;
            ahead.Fallback = occurrence;
        }

        (_scope ??= new(7))[attribute] = (occurrence, leading);
        _known = null;
    }

    public override void RemoveDefaults()
    {
        // A default is put on a layer only where the layer lacks the attribute.
        foreach (Occurrence given in Occurrences.OfType<DefaultOccurrence>())
        {
            _scope!.Remove(given.Identity);
        }

        (_known, _unknown) = (null, null);
        SignedDefaults.Clear();
        base.RemoveDefaults();
    }

    /// <summary>Links an occurrence in this layer's content to those around it.</summary>
    public void Link(Occurrence occurrence) => (occurrence.Outer, occurrence.Fallback) = Around(occurrence.Identity);

    /// <summary>
    /// The innermost occurrence around this layer's content, whether or not it is authenticated. All others follow by
    /// <see cref="Occurrence.Outer"/>.
    /// </summary>
    public Occurrence? Nearest(object attribute) => Around(attribute).Last;

    /// <summary>The layer's own occurrence, or of its signers' the one that takes precedence.</summary>
    public Occurrence? Own(object attribute) => _scope?.GetValueOrDefault(attribute).Leading;

    public override Occurrence? OwnOrDefault(AttributeDefinition attribute) =>
        Own(attribute) ?? (SignedDefaults.Count == 0 ? null : SignersDefault(attribute));

    public Occurrence? InForce(object attribute)
    {
        Occurrence? occurrence = Around(attribute).Leading;
        while (occurrence is { IsAuthenticated: false })
        {
            occurrence = occurrence.Fallback;
        }

        return occurrence ?? (SignedDefaults.Count == 0 ? null : SignedDefault(attribute));
    }

    public DefaultOccurrence? SignedDefault(object attribute) =>
        SignedDefaults.Find(given => given.Identity.Equals(attribute));

    /// <summary>
    /// The path of a value in this layer: its owner, then its attribute or the fields that lead to it.
    /// </summary>
    public string PathOf(Node node)
    {
        var fields = new StringBuilder();
        for (Node at = node; at.Parent is { } parent; at = parent)
        {
            if (at.Field.Role is Role.Signer or Role.Recipient or Role.Key || parent.Field.Attributes is not null)
            {
                return $"{OwnerPath(at)}{fields}";
            }

            bool chosenByOid = parent.Type.Kind == Kind.Open || at.Type.Table is not null;
            if (!chosenByOid && at.Type.Element?.Type.Table is null)
            {
                fields.Insert(0, InputPosition.StepTo(at));
            }
        }

        return $"{Path}{fields}";
    }

    private DefaultOccurrence? SignersDefault(AttributeDefinition attribute) =>
        SignedDefaults.Find(given => given.Definition == attribute && given.Layer == this && given.SpeaksForAllKeys);

    private (Occurrence? Last, Occurrence? Leading) Around(object attribute)
    {
        for (Layer? layer = this; layer is not null; layer = layer.Parent)
        {
            if (layer._scope is not null && layer._scope.TryGetValue(attribute, out var found))
            {
                return found;
            }
        }

        return (null, null);
    }

    private string OwnerPath(Node node)
    {
        foreach (AttributeOwner owner in Owners.Where(owner =>
            owner.Node.Start <= node.Start && node.End <= owner.Node.End))
        {
            if (owner.Node == node)
            {
                return owner.Path;
            }

            if (owner.Occurrences.FirstOrDefault(occurrence => occurrence.Node == node) is { } found)
            {
                return found.Path;
            }
        }

        return PathOf(node.Parent!.Value);
    }
}
