namespace CmsRules.Definitions;

/// <summary>What one package has used of each of its <see cref="CmsRules.Limits"/>.</summary>
/// <remarks>The quotas that are spent all along some long work also notice cancellation.</remarks>
internal sealed class PackageBudget(Limits limits, CancellationToken cancellation = default)
    : Budget(limits.Nodes, limits.Depth, limits.Faults, limits.IntegerBytes, limits.WorkingBytes, cancellation)
{
    public const int PartWeight = 4, LayerWeight = 16;

    public Limits Limits { get; } = limits;

    public Quota InputBytes { get; } = new("input-bytes", limits.InputBytes, "bytes of input");

    public Quota InflatedBytes { get; } =
        new("inflated-bytes", limits.InflatedBytes, "bytes of inflated content", cancellation);

    public Quota HashedBytes { get; } = new("hashed-bytes", limits.HashedBytes, "bytes hashed", cancellation);

    public Quota Layers { get; } = new("layers", limits.Layers, "layers inside one another");

    public Quota Signers { get; } = new("signers", limits.Signers, "signers in one layer");

    public Quota Signatures { get; } = new("signatures", limits.Signatures, "signatures verified", cancellation);

    public Quota RecipientsTried { get; } =
        new("recipients-tried", limits.RecipientsTried, "recipients tried", cancellation);

    public Quota PrivateKeys { get; } = new("private-keys", limits.PrivateKeys, "private keys examined", cancellation);

    public Quota Certificates { get; } =
        new("certificates", limits.Certificates, "certificates and CRLs", cancellation);

    public Quota PathSteps { get; } = new("path-steps", limits.PathSteps, "steps of path building", cancellation);

    public Quota Pbkdf2Rounds { get; } = new("pbkdf2-rounds", limits.Pbkdf2Rounds, "rounds of PBKDF2");

    public Quota ConstraintChecks { get; } = new("nodes", limits.Nodes, "checks of content constraints", cancellation);

    /// <summary>
    /// Keys, attributes and layers take more memory than values, and a package could be made of little else.
    /// </summary>
    public Quota Parts { get; } = new(
        "nodes", Math.Max(limits.Nodes, Limits.DefaultNodes),
        $"ASN.1 values, counting a key or attribute as {PartWeight} and a layer as {LayerWeight}");

    public Quota KeyBits { get; } = new("key-bits", limits.KeyBits, "bits in a key");

    public Quota ExponentBits { get; } = new("exponent-bits", limits.ExponentBits, "bits in a key's exponent");

    /// <summary>The refusal of streamed content by something that needs all of it at once.</summary>
    public LimitException NeedsContentInMemory(string what) =>
        new("input-bytes", Limits.InputBytes, $"bytes of detached content in memory for {what}");

    /// <summary>A new one each time, as each run of the rules counts for itself.</summary>
    public Quota NewRuleSteps() => new("rule-steps", Limits.RuleSteps, "steps of one rule", Cancellation);
}
