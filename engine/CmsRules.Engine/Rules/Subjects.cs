using CmsRules.Layers;
using CmsRules.Syntax;

namespace CmsRules.Rules;

/// <summary>The parts of one package, gathered once for all rules.</summary>
internal sealed class Subjects
{
    public Subjects(Package package)
    {
        (Keys, Occurrences) = (new(package.KeyCount), new(package.OccurrenceCount));
        foreach (Layer layer in package.Layers)
        {
            Gather(layer);
            Gather(layer.Signers, Signers);
            Gather(layer.Countersigners, Signers);
            Gather(layer.Recipients, Recipients);
            Gather(layer.Keys, Keys);
            foreach (Occurrence given in layer.Defaults)
            {
                Add(given);
            }
        }

        foreach (Occurrence occurrence in Occurrences)
        {
            if (occurrence.Definition is { } attribute)
            {
                ByAttribute.Add(attribute, occurrence);
            }
        }
    }

    public List<Signer> Signers { get; } = [];

    public List<Recipient> Recipients { get; } = [];

    public List<Key> Keys { get; }

    /// <summary>The occurrences that stand in the package, and the defaults.</summary>
    public List<Occurrence> Occurrences { get; }

    /// <summary>The same, of the attributes that the rule files define.</summary>
    public Groups<AttributeDefinition, Occurrence> ByAttribute { get; } = new();

    private void Gather<T>(List<T> holders, List<T> all)
        where T : Holder
    {
        foreach (T holder in holders)
        {
            all.Add(holder);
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
            ByAttribute.Expect(attribute);
        }
    }
}
