using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Reports;

/// <summary>
/// Those whom a content is addressed to: they must be on every list of receivers around it (RFC 7906 §9).
/// </summary>
/// <param name="Names">The names that the lists so far leave.</param>
/// <param name="IsClosed">Nobody else is among them. A list with a community may include anyone, so it closes nothing.
/// </param>
internal sealed record Audience(List<EntityName> Names, bool IsClosed)
{
    /// <summary>The names to which any content in a layer is addressed.</summary>
    /// <param name="top">The layer.</param>
    /// <param name="isOfInterest">Which names to keep.</param>
    /// <param name="onlyInView">Whether to pass over the lists that are encrypted inside that layer.</param>
    public static List<EntityName> Under(Layer top, Func<EntityName, bool> isOfInterest, bool onlyInView)
    {
        Audience Inside(Audience around, Layer layer) =>
            ListsOf(layer).Aggregate(around, (audience, list) => audience.Narrowed(list, isOfInterest));

        IEnumerable<EntityName> Reached(Layer layer, Audience around)
        {
            Audience audience = Inside(around, layer);
            return layer.Inner.Count == 0 || (onlyInView && layer.Encrypts)
                ? audience.Names
                : layer.Inner.SelectMany(inner => Reached(inner, audience));
        }

        return [.. Reached(top, top.Enclosing.Reverse().Aggregate(new Audience([], false), Inside)).Distinct()];
    }

    private static IEnumerable<Node> ListsOf(Layer layer) =>
        layer.Signers.Prepend<AttributeOwner>(layer)
            .Select(owner => owner.Find(layer.Schema[AttributeRole.Receivers]))
            .Append(layer.SignedDefault(layer.Schema[AttributeRole.Receivers]))
            .Select(occurrence => occurrence?.Value).OfType<Node>().Where(list => !list.ContainsMalformed);

    private Audience Narrowed(Node list, Func<EntityName, bool> isOfInterest)
    {
        List<Node> entries = list.Children.ToList().ConvertAll(entry => entry.Chosen!.Value);
        List<Node> entities = entries.FindAll(entry => entry["sirenType"] is not null);
        IEnumerable<EntityName> listed = entities.Select(EntityName.Of).Where(isOfInterest).Distinct();
        if (entities.Count < entries.Count)
        {
            return IsClosed ? this : new([.. Names.Union(listed)], IsClosed: false);
        }

        return new([.. IsClosed ? Names.Intersect(listed) : listed], IsClosed: true);
    }
}
