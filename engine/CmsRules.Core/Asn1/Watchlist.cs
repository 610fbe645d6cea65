namespace CmsRules.Core.Asn1;

/// <summary>
/// For each type that some rule has as its subject, the rows of its values, in the order of decoding.
/// </summary>
internal sealed class Watchlist : OrderedDictionary<AsnType, List<int>>
{
    public void Add(Node node)
    {
        // Rules see nothing inside a secret.
        if (node is { IsSecret: true, Parent.IsSecret: true })
        {
            return;
        }

        foreach (AsnType type in node.Type.WatchedAs)
        {
            if (!TryGetValue(type, out List<int>? rows))
            {
                Add(type, rows = []);
            }

            rows.Add(node.Index);
        }
    }
}
