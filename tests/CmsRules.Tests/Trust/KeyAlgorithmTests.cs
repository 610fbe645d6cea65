using CmsRules.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Asn1.X9;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using AlgorithmIdentifier = Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier;

namespace CmsRules.Tests.Trusting;

/// <summary>A key is used only as its algorithm allows.</summary>
internal sealed class KeyAlgorithmTests
{
    [TestCase("1.2.840.10045.2.1", true)]
    [TestCase("1.3.132.1.12", false)]
    [TestCase("1.3.132.1.13", false)]
    public void A_key_for_agreement_verifies_nothing(string algorithm, bool holds)
    {
        Party root = Party.Root(new Profile("Root"));
        SubjectPublicKeyInfo info = root.Certificate.SubjectPublicKeyInfo;
        var named = new AlgorithmIdentifier(new DerObjectIdentifier(algorithm), info.Algorithm.Parameters);
        Assert.That(Certificate.TryParse(root.Der).Signature.HoldsUnder(KeyOf(named, info)), Is.EqualTo(holds));
    }

    [Test]
    public void An_RSA_exponent_of_1_verifies_nothing()
    {
        Party root = Party.Root(new Profile("Root") { Key = "rsa-2048" });
        var key = (RsaKeyParameters)root.Keys.Public;

        // Under that exponent, the signature is the padded hash.
        byte[] padded = new BigInteger(1, root.Certificate.GetSignature()).ModPow(key.Exponent, key.Modulus)
            .ToByteArrayUnsigned();
        Certificate forged = Certificate.TryParse([.. root.Der[..^256], 0, .. padded]);
        var algorithm = new AlgorithmIdentifier(PkcsObjectIdentifiers.RsaEncryption, DerNull.Instance);
        var trivial = new SubjectPublicKeyInfo(algorithm, new RsaPublicKeyStructure(key.Modulus, BigInteger.One));
        Assert.That(forged.Signature.HoldsUnder(KeyOf(algorithm, trivial)), Is.False);
    }

    [Test]
    public void A_DSA_key_inherits_no_other_algorithm()
    {
        Party root = Party.Root(new Profile("Root"));
        Certificate issuer = Certificate.TryParse(root.Der);
        PublicKey bare = KeyOf(new AlgorithmIdentifier(X9ObjectIdentifiers.IdDsa), issuer.Key.Info);
        Assert.That(issuer.Signature.HoldsUnder(bare.WithParametersOf(issuer.Key)), Is.False);
    }

    private static PublicKey KeyOf(AlgorithmIdentifier algorithm, SubjectPublicKeyInfo bits) => PublicKey.Read(
        PkixTypes.TryDecode(new SubjectPublicKeyInfo(algorithm, bits.PublicKey).GetEncoded(), "SubjectPublicKeyInfo")
            .Value);
}
