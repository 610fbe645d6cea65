namespace CmsRules.Cryptography;

/// <summary>Names algorithms in messages.</summary>
internal static class AlgorithmNames
{
    private const int MaxInner = 8;

    /// <summary>
    /// An algorithm by name or OID, with those among its parameters: one of them may be what is not supported.
    /// </summary>
    public static string Describe(AlgorithmIdentifier algorithm, CmsSchema schema)
    {
        List<string> inner = [];
        if (algorithm.Parameters is { } parameters)
        {
            CollectOids(parameters, inner);
        }

        string name = schema.NameOf(algorithm.Oid);
        IEnumerable<string> innerNames = inner.Distinct().Take(MaxInner).Select(schema.NameOf);
        return inner.Count == 0 ? name : $"{name} ({string.Join(", ", innerNames)})";
    }

    private static void CollectOids(Node node, List<string> oids)
    {
        if (node.Type.Kind == Kind.Oid && DisplayValue.CanShow(node))
        {
            oids.Add(node.Oid);
        }

        foreach (Node child in node.Children)
        {
            CollectOids(child, oids);
        }
    }
}
