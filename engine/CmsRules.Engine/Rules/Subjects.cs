using CmsRules.Layers;
using CmsRules.Syntax;

namespace CmsRules.Rules;

/// <summary>The parts of one package, gathered once for all rules.</summary>
internal sealed class Subjects
{
    private readonly Groups<AttributeDefinition, Occurrence> _byAttribute = new();
    private readonly Groups<AsnType, (Layer, Node)> _byType = new();

    public Subjects(Package package)
    {
        int keys = package.Layers.Sum(static layer => layer.Keys.Count);
        (Keys, Occurrences) = (new(keys), new(keys + 16));
        foreach (Layer layer in package.Layers)
        {
            Signers.AddRange(layer.AllSigners);
            Recipients.AddRange(layer.Recipients);
            Keys.AddRange(layer.Keys);
            Gather(layer);
            Gather(layer.AllSigners);
            Gather(layer.Recipients);
            Gather(layer.Keys);
            foreach (Occurrence given in layer.Defaults)
            {
                Add(given);
            }

            GatherValues(layer);
        }
    }

    public List<Signer> Signers { get; } = [];

    public List<Recipient> Recipients { get; } = [];

    public List<Key> Keys { get; }

    /// <summary>The occurrences that stand in the package, and the defaults.</summary>
    public List<Occurrence> Occurrences { get; }

    /// <summary>The known attributes that occur.</summary>
    public ReadOnlySpan<AttributeDefinition> Attributes => _byAttribute.Keys;

    /// <summary>The types that occur, of those that some rule is about.</summary>
    public ReadOnlySpan<AsnType> Types => _byType.Keys;

    public ReadOnlySpan<Occurrence> Of(AttributeDefinition attribute) => _byAttribute[attribute];

    public ReadOnlySpan<(Layer Layer, Node Node)> Of(AsnType type) => _byType[type];

    private void GatherValues(Layer layer)
    {
        foreach (Node node in layer.Watched)
        {
            foreach (AsnType type in node.Parent?.IsSecret == true ? [] : node.Type.WatchedAs)
            {
                _byType.Add(type, (layer, node));
            }
        }
    }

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
            _byAttribute.Add(attribute, occurrence);
        }
    }
}
