using Org.BouncyCastle.Crypto.Parameters;

namespace CmsRules.Cryptography;

/// <summary>The bits of security of a key (NIST SP 800-57 Part 1, Table 2).</summary>
internal static class KeyStrength
{
    public static int Of(PublicKey key) => key.Family switch
    {
        KeyFamily.Rsa or KeyFamily.Dsa or KeyFamily.Dh => OfModulus(key.Bits ?? 0),
        KeyFamily.Ec => OfCurve(key),
        KeyFamily.Other => 0,
        _ => KnownAlgorithm.Find(key.Algorithm)!.Strength!.Value,
    };

    public static int OfModulus(int bits) => bits switch
    {
        >= 15360 => 256,
        >= 7680 => 192,
        >= 3072 => 128,
        >= 2048 => 112,
        >= 1024 => 80,
        _ => bits / 13,
    };

    public static int OfOrder(int bits) => Math.Min(256, bits / 2);

    private static int OfCurve(PublicKey key)
    {
        // Setting a curve up takes longer than a verification, so the table gives the strength of the common ones.
        if (KnownAlgorithm.Find(key.Curve) is { Family: AlgorithmFamily.None, Strength: { } known })
        {
            return known;
        }

        return OfOrder((key.Managed as ECPublicKeyParameters)?.Parameters.N.BitLength ?? 0);
    }
}
