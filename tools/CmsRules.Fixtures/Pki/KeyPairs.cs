using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Sec;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Agreement;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Security;

namespace CmsRules.Fixtures.Pki;

/// <summary>Makes fresh keys, by names such as "p-256", "ed448" and "rsa-2048".</summary>
internal static class KeyPairs
{
    private static readonly SecureRandom Random = new();

    public static AsymmetricCipherKeyPair Generate(string kind) => kind switch
    {
        "p-192" => OnCurve(SecObjectIdentifiers.SecP192r1),
        "p-256" => OnCurve(SecObjectIdentifiers.SecP256r1),
        "p-384" => OnCurve(SecObjectIdentifiers.SecP384r1),
        "ed448" => Generate(new Ed448KeyPairGenerator(), new Ed448KeyGenerationParameters(Random)),
        "ed25519" => Generate(new Ed25519KeyPairGenerator(), new Ed25519KeyGenerationParameters(Random)),
        "x25519" => Generate(new X25519KeyPairGenerator(), new X25519KeyGenerationParameters(Random)),
        "x448" => Generate(new X448KeyPairGenerator(), new X448KeyGenerationParameters(Random)),
        "dh" => Generate(
            new DHKeyPairGenerator(), new DHKeyGenerationParameters(Random, DHStandardGroups.rfc7919_ffdhe2048)),
        "dsa" => Generate(new DsaKeyPairGenerator(), new DsaKeyGenerationParameters(Random, DsaDomain())),
        "ml-dsa" => Generate(
            new MLDsaKeyPairGenerator(), new MLDsaKeyGenerationParameters(Random, MLDsaParameters.ml_dsa_44)),
        "ml-kem" => Generate(
            new MLKemKeyPairGenerator(), new MLKemKeyGenerationParameters(Random, MLKemParameters.ml_kem_768)),
        "slh-dsa" => Generate(
            new SlhDsaKeyPairGenerator(),
            new SlhDsaKeyGenerationParameters(Random, SlhDsaParameters.slh_dsa_sha2_128f)),
        _ => Rsa(int.Parse(kind["rsa-".Length..], null)),
    };

    public static AsymmetricCipherKeyPair OnCurve(DerObjectIdentifier name) =>
        Generate(new ECKeyPairGenerator(), new ECKeyGenerationParameters(name, Random));

    public static AsymmetricCipherKeyPair OnCurve(ECDomainParameters curve) =>
        Generate(new ECKeyPairGenerator(), new ECKeyGenerationParameters(curve, Random));

    private static AsymmetricCipherKeyPair Generate(
        IAsymmetricCipherKeyPairGenerator generator, KeyGenerationParameters parameters)
    {
        generator.Init(parameters);
        return generator.GenerateKeyPair();
    }

    private static AsymmetricCipherKeyPair Rsa(int bits)
    {
        if (bits is not (2048 or 3072))
        {
            return Generate(new RsaKeyPairGenerator(), new KeyGenerationParameters(Random, bits));
        }

        // The platform is many times faster, but makes only the usual sizes.
        using var key = RSA.Create(bits);
        return DotNetUtilities.GetRsaKeyPair(key);
    }

    /// <summary>
    /// A domain of 2048 and 256 bits, fit only for tests. The search for a proper one takes seconds, so these are the
    /// first prime q above 2^255, and the first prime p above 2^1792 q for which q divides p - 1.
    /// </summary>
    private static DsaParameters DsaDomain()
    {
        BigInteger q = BigInteger.One.ShiftLeft(255).Add(BigInteger.ValueOf(95));
        BigInteger cofactor = BigInteger.One.ShiftLeft(1792).Add(BigInteger.ValueOf(276));
        BigInteger p = q.Multiply(cofactor).Add(BigInteger.One);
        return new DsaParameters(p, q, BigInteger.Two.ModPow(cofactor, p));
    }
}
