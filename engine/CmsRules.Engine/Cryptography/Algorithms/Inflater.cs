using System.IO.Compression;

namespace CmsRules.Cryptography;

/// <summary>Inflates the content of CompressedData (RFC 3274).</summary>
internal static class Inflater
{
    public static readonly string Zlib = KnownAlgorithm.OidOf("zlib");

    /// <summary>The content, or null if the stream is broken, cut short or followed by more.</summary>
    public static Region? Inflate(Region compressed, PackageBudget budget)
    {
        try
        {
            // A first pass only measures, so that a bomb is refused before any memory is taken for it.
            int length = 0;
            byte[] scratch = budget.Own(new byte[Math.Clamp(compressed.Length * 4L, 256, 65536)]);
            var input = new Input(compressed);
            using (var measuring = new ZLibStream(input, CompressionMode.Decompress))
            {
                for (int count; (count = measuring.Read(scratch)) > 0; length += count)
                {
                    budget.InflatedBytes.Spend(count);
                }
            }

            byte[] content = budget.Allocate(length);
            using var stream = new ZLibStream(new Input(compressed), CompressionMode.Decompress);
            stream.ReadExactly(content);
            return input.WasUsedUp && EndsWithChecksum(compressed.Span, content)
                ? new Region(new Source(content, "inflated content"))
                : null;
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException)
        {
            return null;
        }
    }

    /// <summary>ZLibStream is silent about a stream that is cut short, so look at its end (RFC 1950 §2.2).</summary>
    private static bool EndsWithChecksum(ReadOnlySpan<byte> compressed, ReadOnlySpan<byte> content)
    {
        const uint Modulus = 65521;
        uint low = 1, high = 0;
        foreach (byte value in content)
        {
            low = (low + value) % Modulus;
            high = (high + low) % Modulus;
        }

        return compressed.EndsWith([(byte)(high >> 8), (byte)high, (byte)(low >> 8), (byte)low]);
    }

    /// <summary>
    /// ZLibStream also ignores bytes after the stream. This hands over the last byte only when it is asked for alone,
    /// which shows that the stream reaches to the end.
    /// </summary>
    private sealed class Input(Region compressed)
        : MemoryStream(compressed.Source.Bytes, compressed.Start, compressed.Length)
    {
        public bool WasUsedUp { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = base.Read(buffer, offset, (int)Math.Min(count, Math.Max(1, Length - Position - 1)));
            WasUsedUp = Position == Length;
            return read;
        }
    }
}
