using System.Formats.Asn1;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Cryptography;

/// <summary>
/// Reads an RSAPublicKey as OpenSSL does. Its numbers are positive, so one with needless zero bytes in front, or
/// without the zero byte that its sign needs, can mean only one thing.
/// </summary>
internal static class RsaNumbers
{
    /// <summary>The same key with its numbers in DER. Anything but an RSA key of two INTEGERs stays as it is.</summary>
    public static SubjectPublicKeyInfo InDer(SubjectPublicKeyInfo info)
    {
        if (Algorithms.KeyFamilyOf(info.Algorithm.Algorithm.Id) != KeyFamily.Rsa || info.PublicKey.PadBits != 0)
        {
            return info;
        }

        ReadOnlySpan<byte> sent = info.PublicKey.GetOctets();
        ReadOnlySpan<byte> rest = sent;
        if (!TryTake(ref rest, Asn1Tag.Sequence, out ReadOnlySpan<byte> numbers) || !rest.IsEmpty
            || !TryTake(ref numbers, Asn1Tag.Integer, out ReadOnlySpan<byte> modulus)
            || !TryTake(ref numbers, Asn1Tag.Integer, out ReadOnlySpan<byte> exponent) || !numbers.IsEmpty)
        {
            return info;
        }

        byte[] der = Tlv.Of(0x30, [.. Positive(modulus), .. Positive(exponent)]);
        return sent.SequenceEqual(der) ? info : new SubjectPublicKeyInfo(info.Algorithm, der);
    }

    private static bool TryTake(scoped ref ReadOnlySpan<byte> bytes, Asn1Tag wanted, out ReadOnlySpan<byte> contents)
    {
        contents = default;
        if (!Tlv.TryRead(bytes, out Asn1Tag tag, out Range range, out int length) || tag != wanted)
        {
            return false;
        }

        contents = bytes[range];
        bytes = bytes[length..];
        return true;
    }

    private static byte[] Positive(ReadOnlySpan<byte> number)
    {
        ReadOnlySpan<byte> digits = number.TrimStart((byte)0);
        return digits is [< 0x80, ..] ? Tlv.Of(0x02, digits) : Tlv.Of(0x02, [0, .. digits]);
    }
}
