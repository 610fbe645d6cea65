using System.Runtime.InteropServices;

namespace CmsRules.Layers;

/// <summary>The parts of all layers of a package, gathered once for all rules.</summary>
internal sealed class Subjects
{
    public void Gather(Package package)
    {
        foreach (Layer layer in package.Layers)
        {
            Gather(layer, Layers);
            foreach (Signer signer in layer.AllSigners)
            {
                Gather(signer, Signers);
            }

            foreach (Recipient recipient in layer.Recipients)
            {
                Gather(recipient, Recipients);
            }

            foreach (Key key in layer.Keys)
            {
                Gather(key, Keys);
            }

            foreach (DefaultOccurrence given in layer.SignedDefaults)
            {
                if (given.Layer == layer)
                {
                    Add(given);
                }
            }
        }
    }

    public PagedList<Layer> Layers { get; } = [];

    public PagedList<Signer> Signers { get; } = [];

    public PagedList<Recipient> Recipients { get; } = [];

    public PagedList<Key> Keys { get; } = [];

    /// <summary>The occurrences that stand in the package, and the defaults.</summary>
    public PagedList<Occurrence> Occurrences { get; } = [];

    /// <summary>
    /// The known attributes that occur. The occurrences of each follow by <see cref="Occurrence.NextAlike"/>. A package
    /// has few, for which a search is faster than hashing.
    /// </summary>
    public List<(AttributeDefinition Attribute, Occurrence First, Occurrence Last)> Attributes { get; } = new(12);

    /// <summary>
    /// The values inside defaults that are of a type that some rule has as its subject. They come from certificates
    /// and anchors, so the package's own watchlist lacks them.
    /// </summary>
    public List<(AsnType Type, DefaultOccurrence Default, Node Value)> DefaultValues { get; } = [];

    public Occurrence? FirstOf(AttributeDefinition attribute) =>
        Attributes.Find(known => known.Attribute == attribute).First;

    private void Gather<T>(T owner, PagedList<T> all)
        where T : AttributeOwner
    {
        all.Add(owner);
        for (Occurrence? occurrence = owner.First; occurrence is not null; occurrence = occurrence.Next)
        {
            Add(occurrence);
        }
    }

    private void Watch(DefaultOccurrence given, Node value)
    {
        foreach (AsnType type in value.Type.WatchedAs)
        {
            DefaultValues.Add((type, given, value));
        }

        // As in a package, rules see nothing inside a secret.
        if (!value.IsSecret)
        {
            foreach (Node child in value.Children)
            {
                Watch(given, child);
            }
        }
    }

    private void Add(Occurrence occurrence)
    {
        Occurrences.Add(occurrence);
        occurrence.NextAlike = null;
        if (occurrence is DefaultOccurrence { Original: null, Value: { } value } given)
        {
            Watch(given, value);
        }

        if (occurrence.Definition is not { } attribute)
        {
            return;
        }

        foreach (ref var known in CollectionsMarshal.AsSpan(Attributes))
        {
            if (known.Attribute == attribute)
            {
                known.Last.NextAlike = occurrence;
                known.Last = occurrence;
                return;
            }
        }

        Attributes.Add((attribute, occurrence, occurrence));
    }
}
