using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Math;

namespace CmsRules.Cryptography;

/// <summary>
/// Limits the work that one key file may ask for. The file sets the cost of deriving its keys, so a spoiled or hostile
/// one could otherwise take hours, or all memory. Each derivation is charged before it starts.
/// </summary>
internal sealed class DerivationBudget
{
    private const long MaxRounds = 10_000_000;
    private const long MaxScryptBytes = 256 * 1024 * 1024;
    private const long MaxScryptWork = 1 << 23;

    // The derivation runs once for each block of the key, so a long key multiplies the rounds. RC2's is the longest.
    private const int MaxKeyBytes = 128;

    private long _rounds;
    private long _scryptWork;

    /// <summary>Charges an iteration count, and returns it.</summary>
    public int SpendRounds(DerInteger count)
    {
        long rounds = Positive(count, "an iteration count");
        _rounds += rounds;
        if (_rounds > MaxRounds)
        {
            throw new LoadException($"needs more than {MaxRounds} rounds of key derivation, which is the limit");
        }

        return (int)rounds;
    }

    /// <summary>Charges the parameters of scrypt (RFC 7914 §2), and returns them.</summary>
    public (int N, int R, int P) SpendScrypt(DerInteger cost, DerInteger blockSize, DerInteger parallelization)
    {
        long n = Positive(cost, "a scrypt cost");
        long r = Positive(blockSize, "a scrypt block size");
        long p = Positive(parallelization, "a scrypt parallelization");
        if ((Int128)128 * r * Math.Max(n, p) > MaxScryptBytes)
        {
            throw new LoadException($"needs more than {MaxScryptBytes >> 20} MiB for scrypt, which is the limit");
        }

        _scryptWork += n * r * p;
        if (_scryptWork > MaxScryptWork)
        {
            throw new LoadException($"needs scrypt with N * r * p above {MaxScryptWork}, which is the limit");
        }

        if (n < 2 || !long.IsPow2(n) || (r == 1 && n >= 1 << 16))
        {
            throw new LoadException($"has the scrypt cost {n}, which RFC 7914 does not allow");
        }

        return ((int)n, (int)r, (int)p);
    }

    public static int KeyLength(DerInteger stated)
    {
        long length = Positive(stated, "a key length");
        if (length > MaxKeyBytes)
        {
            throw new LoadException($"asks for a derived key of more than {MaxKeyBytes} bytes");
        }

        return (int)length;
    }

    /// <summary>The number, cut down to one that is above every limit and cannot overflow a sum.</summary>
    private static long Positive(DerInteger number, string what)
    {
        if (number.Value.SignValue <= 0)
        {
            throw new LoadException($"has {what} that is not positive");
        }

        return number.Value.Min(BigInteger.ValueOf(int.MaxValue)).LongValue;
    }
}
