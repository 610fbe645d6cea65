namespace CmsRules.Cryptography;

/// <summary>
/// Parses the certificates, or the revocation information, that packages carry, and keeps them by their bytes. A
/// package pays for each whether it was kept or not, so that no verdict depends on what was validated before.
/// </summary>
/// <param name="cachedBytes">How much to keep.</param>
/// <param name="parse">Gives null for bytes that it cannot read, or cannot read within the budget.</param>
internal sealed class CarriedCache<T>(int cachedBytes, Func<byte[], Budget, T?> parse)
    where T : class
{
    private readonly BoundedCache<ReadOnlyMemory<byte>, Parsed> _cache = new(cachedBytes, ByContent.Instance);

    public T? Parse(ReadOnlyMemory<byte> encoded, PackageBudget budget)
    {
        budget.Certificates.Spend();
        budget.WorkingBytes.Spend(encoded.Length);
        if (_cache.Find(encoded) is { } known)
        {
            budget.Nodes.Spend(known.Nodes);
            return known.Value;
        }

        byte[] copy = encoded.ToArray();
        var own = new Budget((int)budget.Nodes.Left, cancellation: budget.Cancellation);
        T? value = null;
        try
        {
            value = parse(copy, own);
        }
        catch (LimitException) when (own.Nodes.Left == 0)
        {
            // Charging the package below throws again, and then the message names the package's own limit.
        }

        budget.Nodes.Spend(own.Nodes.Spent);
        return value is null ? null : _cache.Add(copy, new Parsed(value, own.Nodes.Spent), copy.Length).Value;
    }

    private sealed record Parsed(T Value, long Nodes);
}
