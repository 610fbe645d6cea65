using CmsRules.Fixtures.Pki;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Math.EC;

namespace CmsRules.Fixtures.Generators;

/// <summary>
/// The folder rare: signers with unusual hashes, keys and key usages. Its small-ca.cer is of <see cref="MainKeys"/>.
/// </summary>
internal static class RareCertificates
{
    public static void Make(FixtureFiles files)
    {
        Party root = Party.Root(new Profile("Root of rare certificates") { Key = "rsa-2048" });
        Party dsaCa = root.Issue(new Profile("DSA CA") { Authority = true, Key = "dsa" });
        Dictionary<string, Profile> signers = new()
        {
            ["md2-certified"] = new("Certified with MD2") { Hash = "MD2" },
            ["md4-certified"] = new("Certified with MD4") { Hash = "MD4" },
            ["ripemd160-certified"] = new("Certified with RIPEMD160") { Hash = "RIPEMD160" },
            ["sha1-mask-certified"] = new("Certified with a SHA-1 mask") { DefaultMask = true },
            ["no-key-usage"] = new("No key usage") { HasUsage = false },
            ["non-repudiation"] = new("Non-repudiation only") { Usage = KeyUsage.NonRepudiation },
            ["curve-223"] = new("Curve of 223 bits") { Keys = KeyPairs.OnCurve(CurveOf223Bits()) },
        };
        foreach ((string name, Profile profile) in signers)
        {
            files.Add($"rare/{name}.pem", root.Issue(profile).Pem);
        }

        files.Add("rare/under-dsa-ca.pem", dsaCa.Issue(new Profile("Under a DSA CA")).Pem);
        files.Add("rare/root.cer", root.Der);
    }

    /// <summary>
    /// A curve whose order is one bit short of 224, and fit only for tests. Modulo a prime p = 4n - 1, the curve
    /// y² = x³ + x has 4n points. Here n is prime too, so four times a point has the order n.
    /// </summary>
    private static ECDomainParameters CurveOf223Bits()
    {
        BigInteger order = BigInteger.One.ShiftLeft(222).Add(BigInteger.ValueOf(1927));
        BigInteger cofactor = BigInteger.Four;
        BigInteger prime = order.Multiply(cofactor).Subtract(BigInteger.One);
        var curve = new FpCurve(prime, BigInteger.One, BigInteger.Zero, order, cofactor);
        for (int candidate = 2; ; candidate++)
        {
            ECFieldElement x = curve.FromBigInteger(BigInteger.ValueOf(candidate));
            if (x.Square().Multiply(x).Add(x).Sqrt() is { } y)
            {
                ECPoint generator = curve.CreatePoint(x.ToBigInteger(), y.ToBigInteger()).TimesPow2(2);
                return new ECDomainParameters(curve, generator, order, cofactor);
            }
        }
    }
}
