using System.Buffers.Binary;
using System.Security.Cryptography;
using Org.BouncyCastle.Crypto.Macs;
using Org.BouncyCastle.Crypto.Parameters;

namespace CmsRules.Cryptography;

/// <summary>PBKDF2 (RFC 8018 §5.2) that can be cancelled, as neither .NET's nor BouncyCastle's can.</summary>
internal static class PasswordStretching
{
    /// <summary>So many rounds take a few milliseconds, which is not worth interrupting.</summary>
    private const int FewRounds = 10_000;

    public static byte[] Pbkdf2(
        Digest digest, byte[] password, byte[] salt, int rounds, int length, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rounds);
        cancellation.ThrowIfCancellationRequested();
        if (digest.Platform is { } name && (rounds <= FewRounds || !cancellation.CanBeCanceled))
        {
            return Rfc2898DeriveBytes.Pbkdf2(password, salt, rounds, name, length);
        }

        var hmac = new HMac(digest.Create());
        hmac.Init(new KeyParameter(password));
        byte[] key = new byte[length];
        try
        {
            int size = hmac.GetMacSize();
            for (int start = 0; start < length; start += size)
            {
                Span<byte> block = key.AsSpan(start, Math.Min(size, length - start));
                Fill(block, 1 + (start / size), hmac, salt, rounds, cancellation);
            }

            return key;
        }
        catch (OperationCanceledException)
        {
            CryptographicOperations.ZeroMemory(key);
            throw;
        }
    }

    /// <summary>The RFC's function F: the exclusive or of a chain of HMACs.</summary>
    private static void Fill(
        Span<byte> block, int index, HMac hmac, byte[] salt, int rounds, CancellationToken cancellation)
    {
        Span<byte> link = stackalloc byte[hmac.GetMacSize()];
        BinaryPrimitives.WriteInt32BigEndian(link, index);
        hmac.BlockUpdate(salt);
        hmac.BlockUpdate(link[..sizeof(int)]);
        try
        {
            for (int round = 0; round < rounds; round++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (round > 0)
                {
                    hmac.BlockUpdate(link);
                }

                hmac.DoFinal(link);
                for (int at = 0; at < block.Length; at++)
                {
                    block[at] ^= link[at];
                }
            }
        }
        finally
        {
            CryptographicOperations.ZeroMemory(link);
        }
    }
}
