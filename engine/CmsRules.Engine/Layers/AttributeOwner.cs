namespace CmsRules.Layers;

/// <summary>A part of a package that has a place in reports and may carry attributes.</summary>
internal abstract class AttributeOwner(Layer? layer, Node node)
{
    private Occurrence? _last;

    public Node Node { get; } = node;

    /// <summary>The layer that it is, or is a part of.</summary>
    public Layer Layer => layer ?? (Layer)this;

    public abstract string Path { get; }

    /// <summary>The first of its own attributes; the others follow by <see cref="Occurrence.Next"/>.</summary>
    public Occurrence? First { get; private set; }

    public IEnumerable<Occurrence> Occurrences
    {
        get
        {
            for (Occurrence? occurrence = First; occurrence is not null; occurrence = occurrence.Next)
            {
                yield return occurrence;
            }
        }
    }

    public void Add(Occurrence occurrence)
    {
        _last?.Next = occurrence;
        _last = occurrence;
        First ??= occurrence;
    }

    /// <summary>Takes out the defaults among its attributes, which stand last.</summary>
    public virtual void RemoveDefaults()
    {
        _last = Occurrences.LastOrDefault(occurrence => occurrence is not DefaultOccurrence);
        _last?.Next = null;
        First = _last is null ? null : First;
    }

    /// <summary>Its own occurrence of an attribute, leaving aside the unsigned and unauthenticated ones.</summary>
    public Occurrence? Find(AttributeDefinition attribute)
    {
        Occurrence? occurrence = First;
        while (occurrence is not null && (occurrence.Definition != attribute || occurrence.IsOutOfScope))
        {
            occurrence = occurrence.Next;
        }

        return occurrence;
    }

    /// <summary>What rules take to be its attribute: the one that it carries, or a default in its place.</summary>
    public virtual Occurrence? OwnOrDefault(AttributeDefinition attribute) => Find(attribute);

    public abstract void SetPart(Role role, Node part);

    public override string ToString() => Path;

    /// <summary>
    /// To save memory with very many keys, a part is kept as its row in the tree. Row 0 is the root, which is never a
    /// part, so it stands for none.
    /// </summary>
    protected Node? PartAt(int row) => row == 0 ? null : Node with { Index = row };
}

/// <summary>An owner whose fields have roles in a mechanism.</summary>
internal abstract class Participant(Layer? layer, Node node) : AttributeOwner(layer, node)
{
    private readonly int[] _parts = new int[Spelling.All<Role>().Length];

    public virtual Node? this[Role role] => PartAt(_parts[(int)role]);

    /// <summary>The part if it is there and undamaged.</summary>
    public Node? UndamagedPart(Role role) => this[role] is { ContainsMalformed: false } part ? part : null;

    public override void SetPart(Role role, Node part) => _parts[(int)role] = part.Index;
}

/// <summary>A signer of a layer's content, or a countersigner of another signer's signature.</summary>
internal sealed class Signer(AttributeOwner owner, Node node, int index, int number) : Participant(owner.Layer, node)
{
    /// <summary>Its place among all signers and countersigners of the package.</summary>
    public int Number { get; } = number;

    public Signer? Countersigned => owner as Signer;

    /// <summary>The recipient that it stands in, as a signcrypter's signature does.</summary>
    public Recipient? Within => owner as Recipient;

    public override string Path => $"{owner.Path}/{(owner is Signer ? "countersigner" : "signer")}[{index}]";

    /// <summary>
    /// A signer that stands inside a recipient may leave its identifier and content to that recipient.
    /// </summary>
    public override Node? this[Role role] =>
        base[role] ?? (role is Role.SignerId or Role.SignedContent ? (owner as Recipient)?[role] : null);

    public override Occurrence? OwnOrDefault(AttributeDefinition attribute)
    {
        Occurrence? own = Find(attribute);
        if (own is not null || Layer.SignedDefaults.Count == 0)
        {
            return own;
        }

        return Layer.OwnOrDefault(attribute) is DefaultOccurrence given && given.Owner == this ? given : null;
    }
}

internal sealed class Recipient(Layer layer, Node node, int index) : Participant(layer, node)
{
    public override string Path => $"{Layer.Path}/recipient[{index}]";

    /// <summary>It is for someone else, so the sender that it names and the signer inside it are not judged.</summary>
    public bool IsSetAside { get; set; }
}

/// <summary>One key of a key package.</summary>
internal sealed class Key(Layer layer, Node node, int index) : AttributeOwner(layer, node)
{
    private int _material;

    public override string Path => $"{Layer.Path}/key[{index}]";

    public Node? Material => PartAt(_material);

    /// <summary>The algorithm of a private key (RFC 5958). Other kinds of key have no such field.</summary>
    public Node? Algorithm => Node["privateKeyAlgorithm"] is { Field.Role: Role.Algorithm } part ? part : null;

    public override void SetPart(Role role, Node part)
    {
        if (role == Role.Material)
        {
            _material = part.Index;
        }
    }

    /// <summary>
    /// The occurrence in force: the key's own, the nearest authenticated one around it, or a default.
    /// </summary>
    public Occurrence? InForce(AttributeDefinition attribute) =>
        Find(attribute) ?? (attribute.Inherited ? Layer.InForce(attribute) : null);
}
