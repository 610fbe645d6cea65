using CmsRules.Layers;
using CmsRules.Syntax;

namespace CmsRules.Rules;

/// <summary>The parts of one package, gathered once for all rules.</summary>
internal sealed class Subjects
{
    public Subjects(Package package)
    {
        foreach (Layer layer in package.Layers)
        {
            Signers.AddRange(layer.Signers);
            Signers.AddRange(layer.Countersigners);
            Recipients.AddRange(layer.Recipients);
            Keys.AddRange(layer.Keys);
            Gather(layer);
            Gather(layer.Signers);
            Gather(layer.Countersigners);
            Gather(layer.Recipients);
            Gather(layer.Keys);
            layer.Defaults.ForEach(Add);
        }
    }

    public List<Signer> Signers { get; } = [];

    public List<Recipient> Recipients { get; } = [];

    public List<Key> Keys { get; } = [];

    /// <summary>The occurrences that stand in the package, and the defaults.</summary>
    public List<Occurrence> Occurrences { get; } = [];

    /// <summary>The occurrences of each known attribute, with its defaults.</summary>
    public Dictionary<AttributeDefinition, List<Occurrence>> ByAttribute { get; } = [];

    private void Gather<T>(List<T> holders)
        where T : Holder
    {
        foreach (T holder in holders)
        {
            Gather(holder);
        }
    }

    private void Gather(Holder holder)
    {
        for (Occurrence? occurrence = holder.First; occurrence is not null; occurrence = occurrence.Next)
        {
            Add(occurrence);
        }
    }

    private void Add(Occurrence occurrence)
    {
        Occurrences.Add(occurrence);
        if (occurrence.Definition is { } attribute)
        {
            if (!ByAttribute.TryGetValue(attribute, out List<Occurrence>? list))
            {
                list = ByAttribute[attribute] = [];
            }

            list.Add(occurrence);
        }
    }
}
