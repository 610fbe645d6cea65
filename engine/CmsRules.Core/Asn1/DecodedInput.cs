namespace CmsRules.Core.Asn1;

/// <summary>One input as rules see it: its decoded values, and the faults of its encoding.</summary>
internal class DecodedInput(Source input)
{
    public Source Input { get; } = input;

    public Tree Tree { get; } = new(input);

    public Watchlist Watched { get; } = new();

    public List<Fault> Faults { get; } = [];

    public bool HasFatalFault => Faults.Exists(fault => fault.IsFatal);

    /// <summary>A decoder that adds to this tree and this watchlist. The caller takes over its faults.</summary>
    public Decoder NewDecoder(Budget budget, Schema schema) => new(budget, Tree, schema.OidCache) { Watched = Watched };
}
