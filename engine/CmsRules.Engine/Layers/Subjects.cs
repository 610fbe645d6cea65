using System.Runtime.InteropServices;
using CmsRules.Syntax;

namespace CmsRules.Layers;

/// <summary>The parts of all layers of a package, gathered once for all rules.</summary>
internal sealed class Subjects
{
    public Subjects(Package package)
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

            foreach (Occurrence given in layer.Defaults)
            {
                Add(given);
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

    public Occurrence? FirstOf(AttributeDefinition attribute) =>
        Attributes.Find(known => known.Attribute == attribute).First;

    private void Gather<T>(T holder, PagedList<T> all)
        where T : Holder
    {
        all.Add(holder);
        for (Occurrence? occurrence = holder.First; occurrence is not null; occurrence = occurrence.Next)
        {
            Add(occurrence);
        }
    }

    private void Add(Occurrence occurrence)
    {
        Occurrences.Add(occurrence);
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
