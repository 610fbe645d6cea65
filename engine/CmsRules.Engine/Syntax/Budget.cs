using System.Security.Cryptography;
using CmsRules.Text;

namespace CmsRules.Syntax;

/// <summary>A package asked for more than a limit allows. It ends the analysis, and becomes a finding.</summary>
internal sealed class LimitException(string limit, long most, string what)
    : Exception($"The package needs more than {most} {what}, which is the limit '{Spelling.Kebab(limit)}'.")
{
    /// <summary>Where the limit was reached, if the work that reached it had a place.</summary>
    public Region? Place { get; set; }
}

/// <summary>What one package has used of its limits, and the buffers to wipe when it is done with.</summary>
internal sealed class Budget(Limits limits)
{
    private readonly List<byte[]> _buffers = [];
    private Dictionary<string, long>? _spent;
    private int _nodes;
    private long _hashed;

    public Limits Limits { get; } = limits;

    public void SpendNode()
    {
        if (++_nodes > Limits.Nodes)
        {
            throw new LimitException(nameof(Limits.Nodes), Limits.Nodes, "ASN.1 values");
        }
    }

    public void SpendHashing(int bytes) =>
        Check(nameof(Limits.HashedBytes), Limits.HashedBytes, _hashed += bytes, "bytes hashed");

    public void Spend(string limit, int most, long amount, string what)
    {
        _spent ??= [];
        Check(limit, most, _spent[limit] = _spent.GetValueOrDefault(limit) + amount, what);
    }

    public static void Check(string limit, int most, long amount, string what)
    {
        if (amount > most)
        {
            throw new LimitException(limit, most, what);
        }
    }

    public void CheckDepth(int depth) => Check(nameof(Limits.Depth), Limits.Depth, depth, "levels of ASN.1 nesting");

    public byte[] Allocate(int length)
    {
        Spend(nameof(Limits.WorkingBytes), Limits.WorkingBytes, length, "bytes of working copies");
        return Own(new byte[length]);
    }

    public byte[] Own(byte[] buffer)
    {
        _buffers.Add(buffer);
        return buffer;
    }

    public void Wipe() => _buffers.ForEach(buffer => CryptographicOperations.ZeroMemory(buffer));
}
