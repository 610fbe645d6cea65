using System.Security.Cryptography;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Parameters;

namespace CmsRules.Cryptography;

/// <summary>
/// Takes a key out of a block of raw RSA. Every byte is read whatever is wrong, no branch depends on one, and nothing
/// is thrown (RFC 8017 §7.1.2, §7.2.2).
/// </summary>
internal static class RsaPadding
{
    private const int MinPadding = 8;

    /// <summary>The key, or null. The block is as long as the modulus, and is wiped.</summary>
    public static byte[]? Remove(KeyTransportScheme scheme, byte[] block)
    {
        (int start, int wrong) = scheme.OaepDigest is null ? ReadPkcs1(block) : ReadOaep(scheme, block);
        int length = block.Length - start;
        if (scheme.KeyLength > 0)
        {
            wrong |= length ^ scheme.KeyLength;
            length = Math.Min(scheme.KeyLength, block.Length);
        }

        byte[] key = block[^length..];
        CryptographicOperations.ZeroMemory(block);
        return wrong == 0 ? key : null;
    }

    // 00 02, at least eight bytes that are not zero, 00, the key.
    private static (int Start, int Wrong) ReadPkcs1(byte[] block)
    {
        int start = 0;
        for (int at = 2; at < block.Length; at++)
        {
            start |= (at + 1) & IfZero(block[at]) & IfZero(start);
        }

        int tooShort = (start - (MinPadding + 3)) >> 31;
        return (start, block[0] | (block[1] ^ 2) | tooShort);
    }

    // 00, the masked seed, and then, masked: the hash of the label, any zeros, 01, the key.
    private static (int Start, int Wrong) ReadOaep(KeyTransportScheme scheme, byte[] block)
    {
        byte[] label = Digest.Find(scheme.OaepDigest)!.Hash(scheme.Label.Span);
        if (block.Length < (2 * label.Length) + 2)
        {
            return (block.Length, 1);
        }

        Digest mask = Digest.Find(scheme.MaskDigest)!;
        Span<byte> seed = block.AsSpan(1, label.Length), data = block.AsSpan(1 + label.Length);
        Unmask(mask, seed, data);
        Unmask(mask, data, seed);
        int wrong = block[0], start = 0;
        for (int at = 0; at < label.Length; at++)
        {
            wrong |= data[at] ^ label[at];
        }

        for (int at = 1 + (2 * label.Length); at < block.Length; at++)
        {
            int isSeparator = ~IfZero(block[at]) & IfZero(start);
            wrong |= (block[at] ^ 1) & isSeparator;
            start |= (at + 1) & isSeparator;
        }

        return (start, wrong | IfZero(start));
    }

    private static void Unmask(Digest digest, Span<byte> masked, ReadOnlySpan<byte> seed)
    {
        var generator = new Mgf1BytesGenerator(digest.Create());
        generator.Init(new MgfParameters(seed.ToArray()));
        byte[] mask = new byte[masked.Length];
        generator.GenerateBytes(mask, 0, mask.Length);
        for (int at = 0; at < mask.Length; at++)
        {
            masked[at] ^= mask[at];
        }

        CryptographicOperations.ZeroMemory(mask);
    }

    /// <summary>All bits if a number that is not negative is zero, and else none.</summary>
    private static int IfZero(int value) => (value - 1) >> 31;
}
