using System.Security.Cryptography;

namespace CmsRules;

/// <summary>Turns what a caller gives into the bytes of one package. It wipes the copies that it leaves.</summary>
internal static class PackageInput
{
    private const int FirstBytes = 16 * 1024;

    /// <summary>Reads at most one byte more than the limit, so that the analysis sees the excess.</summary>
    public static async Task<byte[]> ReadAsync(Func<Memory<byte>, ValueTask<int>> read, int limit)
    {
        int max = (int)Math.Min(limit + 1L, Array.MaxLength);
        byte[] buffer = new byte[Math.Min(max, FirstBytes)];
        int filled = 0;
        try
        {
            while (filled < max && await read(buffer.AsMemory(filled)).ConfigureAwait(false) is > 0 and var count)
            {
                filled += count;
                if (filled == buffer.Length && filled < max)
                {
                    byte[] full = buffer;
                    Array.Resize(ref buffer, (int)Math.Min(max, 2L * filled));
                    CryptographicOperations.ZeroMemory(full);
                }
            }

            return buffer[..filled];
        }
        finally
        {
            CryptographicOperations.ZeroMemory(buffer);
        }
    }

    /// <summary>Takes a package out of PEM, base64 or hex. Where it cannot, the options say why.</summary>
    public static (byte[] Bytes, PackageOptions Options) Unarmor(byte[] input, PackageOptions options, int limit)
    {
        if (input.Length > limit || PackageBlocks.IsBinary(input))
        {
            return (input, options);
        }

        List<Block> blocks;
        try
        {
            blocks = Armor.Read(input);
        }
        catch (FormatException problem)
        {
            return (input, options with { FormProblem = problem.Message.TrimEnd('.') });
        }

        List<Block> chosen = PackageBlocks.Choose(blocks);
        byte[] kept = chosen.Count == 1 ? chosen[0].Bytes : input;
        foreach (byte[] other in blocks.Select(block => block.Bytes).Append(input).Where(bytes => bytes != kept))
        {
            CryptographicOperations.ZeroMemory(other);
        }

        return chosen.Count == 1
            ? (kept, options with { FormIdentity = PackageBlocks.IdentityOf(chosen[0]) })
            : (kept, options with { FormProblem = $"it holds {chosen.Count} PEM blocks; validate each by itself" });
    }
}
