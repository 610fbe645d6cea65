using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Answers;

/// <summary>
/// Finds those whom the contents of one package are addressed to. They must be on every list of receivers around a
/// content (RFC 7906 §9). A list with a community may include anyone, so it excludes nobody.
/// </summary>
/// <param name="isOfInterest">Which names to keep.</param>
/// <param name="onlyInView">Whether to pass over the lists that are encrypted inside the layer that is asked.</param>
internal sealed class Audiences(Func<EntityName, bool> isOfInterest, bool onlyInView)
{
    // Many members may ask about the layers around them all.
    private readonly Dictionary<Layer, Audience> _known = [];

    /// <summary>The names to which any content in a layer is addressed.</summary>
    public IEnumerable<EntityName> Under(Layer layer) => layer.Inner.Count == 0 || (onlyInView && layer.Encrypts)
        ? Of(layer).Names
        : layer.Inner.SelectMany(Under).Distinct();

    private static IEnumerable<Node> ListsOf(Layer layer) =>
        layer.Signers.Prepend<AttributeOwner>(layer)
            .Select(owner => owner.Find(layer.Schema[AttributeRole.Receivers]))
            .Append(layer.SignedDefault(layer.Schema[AttributeRole.Receivers]))
            .Select(occurrence => occurrence?.Value).OfType<Node>().Where(list => !list.ContainsMalformed);

    private Audience Of(Layer layer)
    {
        if (!_known.TryGetValue(layer, out Audience? audience))
        {
            Audience around = layer.Parent is null ? new([], IsClosed: false) : Of(layer.Parent);
            audience = _known[layer] = ListsOf(layer).Aggregate(around, Narrow);
        }

        return audience;
    }

    private Audience Narrow(Audience around, Node list)
    {
        List<Node> entries = list.Children.ToList().ConvertAll(entry => entry.Chosen!.Value);
        List<Node> entities = entries.FindAll(entry => entry["sirenType"] is not null);
        IEnumerable<EntityName> listed = entities.Select(EntityName.Of).Where(isOfInterest);
        if (entities.Count < entries.Count)
        {
            return around.IsClosed ? around : new([.. around.Names, .. listed], IsClosed: false);
        }

        return new([.. around.IsClosed ? listed.Where(around.Names.Contains) : listed], IsClosed: true);
    }

    /// <param name="Names">The names that the lists so far leave.</param>
    /// <param name="IsClosed">Some list has no community, so nobody else is among them.</param>
    private sealed record Audience(HashSet<EntityName> Names, bool IsClosed);
}
