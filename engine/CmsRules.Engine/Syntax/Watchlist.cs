namespace CmsRules.Syntax;

/// <summary>The rows of the values of each type that some rule has as its subject, in the order of decoding.</summary>
internal sealed class Watchlist
{
    // A package has few such types, for which a search is faster than hashing.
    public List<(AsnType Type, List<int> Rows)> Types { get; } = new(8);

    public List<int>? this[AsnType type]
    {
        get
        {
            foreach ((AsnType known, List<int> rows) in Types)
            {
                if (known == type)
                {
                    return rows;
                }
            }

            return null;
        }
    }

    public void Add(Node node)
    {
        foreach (AsnType type in node is { IsSecret: true, Parent.IsSecret: true } ? [] : node.Type.WatchedAs)
        {
            if (this[type] is { } rows)
            {
                rows.Add(node.Index);
            }
            else
            {
                Types.Add((type, [node.Index]));
            }
        }
    }
}
