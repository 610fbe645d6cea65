namespace CmsRules;

/// <summary>What a receiver may hold under one security policy (RFC 7906 §17).</summary>
/// <param name="Policy">The OID of the security policy.</param>
/// <param name="UpTo">The highest level: 0 unmarked, 1 unclassified, 2 restricted, 3 confidential, 4 secret, 5 top
/// secret, or a level of the hierarchy.</param>
public sealed record Clearance(string Policy, int UpTo)
{
    internal static readonly string[] BasicLevels =
        ["unmarked", "unclassified", "restricted", "confidential", "secret", "top-secret"];

    /// <summary>The policy's levels, lowest first, for a policy that has levels of its own.</summary>
    public IReadOnlyList<int> Hierarchy { get; init; } = [0, 1, 2, 3, 4, 5];

    /// <summary>The values held, by the OID of their tag.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<long>> Categories { get; init; } =
        new Dictionary<string, IReadOnlyList<long>>();

    internal void CheckHierarchy()
    {
        if (!Hierarchy.Contains(UpTo))
        {
            throw new LoadException($"the level {UpTo} is not in the policy's hierarchy");
        }

        if (Hierarchy.Distinct().Count() < Hierarchy.Count)
        {
            throw new LoadException("a level stands twice in the hierarchy");
        }

        int[] basic = [.. Hierarchy.Where(level => level < BasicLevels.Length)];
        if (!basic.SequenceEqual(basic.Order()))
        {
            throw new LoadException("the hierarchy must keep the basic levels in their order, lowest first");
        }
    }
}
