using Org.BouncyCastle.Crypto.Parameters;

namespace CmsRules.Cryptography;

/// <summary>The bits of security of a public key (NIST SP 800-57 Part 1, Table 2; FIPS 203, 204 and 205).</summary>
internal static class KeyStrength
{
    public static int Of(PublicKey key) => key.Family switch
    {
        KeyFamily.Rsa or KeyFamily.Dsa or KeyFamily.Dh => OfModulus(key.Bits ?? 0),
        KeyFamily.Ec => Math.Min(256, OrderBits(key) / 2),
        KeyFamily.Ed25519 or KeyFamily.X25519 => 128,
        KeyFamily.Ed448 or KeyFamily.X448 => 224,
        KeyFamily.MlDsa or KeyFamily.SlhDsa or KeyFamily.MlKem => OfParameterSet(key),
        _ => 0,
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

    // The common curves are named here, as setting one up takes longer than a verification.
    private static int OrderBits(PublicKey key) => key.Curve switch
    {
        "1.2.840.10045.3.1.7" => 256,
        "1.3.132.0.34" => 384,
        _ => (key.Managed as ECPublicKeyParameters)?.Parameters.N.BitLength ?? 0,
    };

    // NIST numbers the parameter sets of each family from the weakest up; SLH-DSA has two of each, twice over.
    private static int OfParameterSet(PublicKey key)
    {
        int arc = int.Parse(key.Algorithm.AsSpan(key.Algorithm.LastIndexOf('.') + 1), provider: null);
        int level = key.Family switch
        {
            KeyFamily.MlKem => arc - 1,
            KeyFamily.MlDsa => arc - 17,
            _ => (arc - 20) % 6 / 2,
        };
        return 128 + (64 * level);
    }
}
