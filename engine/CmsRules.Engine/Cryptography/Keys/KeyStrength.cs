using Org.BouncyCastle.Crypto.Parameters;

namespace CmsRules.Cryptography;

/// <summary>The bits of security of a public key (NIST SP 800-57 Part 1, Table 2).</summary>
internal static class KeyStrength
{
    public static int Of(PublicKey key) => key.Family switch
    {
        KeyFamily.Rsa or KeyFamily.Dsa or KeyFamily.Dh => OfModulus(key.Bits ?? 0),
        KeyFamily.Ec => OfCurve(key),
        KeyFamily.Other => 0,
        _ => KnownAlgorithm.Find(key.Algorithm)!.Strength!.Value,
    };

    private static int OfModulus(int bits) => bits switch
    {
        >= 15360 => 256,
        >= 7680 => 192,
        >= 3072 => 128,
        >= 2048 => 112,
        >= 1024 => 80,
        _ => bits / 13,
    };

    private static int OfCurve(PublicKey key)
    {
        // Setting a curve up takes longer than a verification, so the table gives the strength of the common ones.
        if (KnownAlgorithm.Find(key.Curve) is { Family: AlgorithmFamily.None, Strength: { } known })
        {
            return known;
        }

        int orderBits = (key.Managed as ECPublicKeyParameters)?.Parameters.N.BitLength ?? 0;
        return Math.Min(256, orderBits / 2);
    }
}
