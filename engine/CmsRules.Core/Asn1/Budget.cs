namespace CmsRules.Core.Asn1;

/// <summary>A document asked for more than a limit allows. It ends the analysis, and becomes a finding.</summary>
internal sealed class LimitException(string limit, long max, string unit) : Exception(
    $"The package needs more than {max} {unit}, which is the limit '{limit}'. Raise it with --limit {limit}=N.")
{
    /// <summary>Where the limit was reached, if the work that reached it had a place.</summary>
    public Region? Place { get; set; }
}

/// <summary>One limit, and how much of it is used. Whatever is limited goes through one of these.</summary>
/// <param name="name">The limit's name, as a user would change it.</param>
/// <param name="max">How much is allowed.</param>
/// <param name="unit">What is counted, in the plural.</param>
/// <param name="cancellation">Ends the work at its next use of this quota.</param>
internal sealed class Quota(string name, long max, string unit, CancellationToken cancellation = default)
{
    public long Spent { get; private set; }

    public long Left => Math.Max(0, max - Spent);

    /// <summary>For a limit on a total.</summary>
    public void Spend(long amount = 1) => Check(Spent += amount);

    /// <summary>For a limit on each single size.</summary>
    public void Check(long size)
    {
        cancellation.ThrowIfCancellationRequested();
        if (size > max)
        {
            throw Exceeded();
        }
    }

    public void Reset()
    {
        cancellation.ThrowIfCancellationRequested();
        Spent = 0;
    }

    public LimitException Exceeded() => new(name, max, unit);
}

/// <summary>What decoding one document may use, and the buffers to wipe when it is done with.</summary>
internal class Budget(
    int nodes = Budget.DefaultNodes,
    int depth = Budget.DefaultDepth,
    int faults = Budget.DefaultFaults,
    int integerBytes = Budget.DefaultIntegerBytes,
    int workingBytes = Budget.DefaultWorkingBytes,
    CancellationToken cancellation = default)
{
    public const int DefaultNodes = 1_000_000, DefaultDepth = 256, DefaultFaults = 100_000;
    public const int DefaultIntegerBytes = 2_048, DefaultWorkingBytes = 128 * 1024 * 1024;

    private readonly List<byte[]> _buffers = [];

    public CancellationToken Cancellation { get; } = cancellation;

    public Quota Nodes { get; } = new("nodes", nodes, "ASN.1 values", cancellation);

    public Quota Depth { get; } = new("depth", depth, "levels of ASN.1 nesting");

    public Quota Faults { get; } = new("faults", faults, "faults listed");

    public Quota IntegerBytes { get; } = new("integer-bytes", integerBytes, "bytes in one number");

    public Quota WorkingBytes { get; } = new("working-bytes", workingBytes, "bytes of working copies", cancellation);

    /// <summary>The same limits, with nothing spent.</summary>
    public Budget Fresh() => new(nodes, depth, faults, integerBytes, workingBytes, Cancellation);

    public byte[] Allocate(int length)
    {
        WorkingBytes.Spend(length);
        return Own(new byte[length]);
    }

    public byte[] Own(byte[] buffer)
    {
        _buffers.Add(buffer);
        return buffer;
    }

    // The buffers stay reachable from the list, so no compiler can leave the clearing out.
    public void Wipe() => _buffers.ForEach(buffer => Array.Clear(buffer));
}
