using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Agreement;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Security;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>Whether a private key in a package is one, and belongs to its public key and its certificate.</summary>
internal sealed class PrivateKeyTests
{
    private const string Malformed = "rfc5958.key.well-formed";
    private const string OtherPublicKey = "rfc5958.key.public-matches";
    private const string OtherCertificate = "rfc7906.user-certificate.matches-key";

    private static readonly string[] Files =
    [
        "source-rsa.pem", "source-dsa.pem", "source-p256.pem", "source-p384.pem", "source-ed25519.pem",
        "pki/ed448.pem", "source-ml-dsa.pem", "source-slh-dsa.pem", "device-rsa.pem", "device-ec.pem", "device-dh.pem",
        "device-x25519.pem", "device-ml-kem.pem",
    ];

    [Test]
    public void A_key_matches_its_own_public_key_and_certificate_and_no_other([ValueSource(nameof(Files))] string file)
    {
        PrivateKeyInfo key = KeyOf(file);
        foreach (string other in Files)
        {
            string[] expected = other == file ? [] : [OtherPublicKey, OtherCertificate];
            Assert.That(
                Findings(key, key.PrivateKey.GetOctets(), PublicKeyOf(other), CertificateOf(other)),
                Is.EquivalentTo(expected), other);
        }
    }

    // The other kinds have bits that nothing public depends on, such as the five that X25519 clamps.
    [Test]
    public void No_flipped_bit_goes_unnoticed(
        [Values("source-rsa.pem", "source-dsa.pem", "source-p256.pem", "source-ed25519.pem", "device-dh.pem")]
        string file)
    {
        PrivateKeyInfo key = KeyOf(file);
        var random = new Random(23);
        for (int round = 0; round < 60; round++)
        {
            byte[] changed = [.. key.PrivateKey.GetOctets()];
            int bit = random.Next(changed.Length * 8);
            changed[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.That(Findings(key, changed, PublicKeyOf(file)), Has.Some.AnyOf(Malformed, OtherPublicKey), $"{bit}");
        }
    }

    [Test]
    public void A_key_that_is_cut_short_or_made_longer_is_malformed([ValueSource(nameof(Files))] string file)
    {
        PrivateKeyInfo key = KeyOf(file);
        byte[] whole = key.PrivateKey.GetOctets();
        foreach (byte[] changed in new byte[][] { whole[..^1], whole[1..], [.. whole, 0], [0x05, 0x00] })
        {
            Assert.That(Findings(key, changed), Is.EqualTo(new[] { Malformed }));
        }
    }

    [TestCase("source-ml-dsa.pem", 70)]
    [TestCase("source-ml-dsa.pem", 200)]
    [TestCase("device-ml-kem.pem", 100)]
    public void The_parts_of_an_expanded_lattice_key_must_fit_together(string file, int spoiled)
    {
        PrivateKeyInfo key = KeyOf(file);
        AsymmetricKeyParameter read = PrivateKeyFactory.CreateKey(key);
        byte[] expanded =
            (read as MLDsaPrivateKeyParameters)?.GetEncoded() ?? ((MLKemPrivateKeyParameters)read).GetEncoded();
        Assert.That(Findings(key, new DerOctetString(expanded).GetEncoded(), PublicKeyOf(file)), Is.Empty);
        expanded[spoiled] ^= 0x44;
        Assert.That(Findings(key, new DerOctetString(expanded).GetEncoded()), Is.EqualTo(new[] { Malformed }));
    }

    [TestCase(222, "unsupportedKeySize")]
    [TestCase(224, null)]
    public void A_small_subgroup_makes_a_key_weak(int orderBits, string error)
    {
        var domain = new DerSequence(
            new DerInteger(DHStandardGroups.rfc7919_ffdhe2048.P), new DerInteger(BigInteger.Two),
            new DerInteger(BigInteger.One.ShiftLeft(orderBits - 1)));
        string keys = "{ asymmetric-key-package: [{ version: v1, privateKey: '020107', privateKeyAlgorithm: "
            + $"{{ algorithm: dh, parameters: {Raw(domain.GetEncoded())} }} }}] }}";
        var validator = new Validator(RuleSet.Rfc7906.With("builtin:policies/device.yaml"), Device);
        Assert.That(validator.Validate(Build(Signed(keys))).Error, Is.EqualTo(error));
    }

    [Test]
    public void A_point_may_be_compressed_or_hybrid()
    {
        PrivateKeyInfo key = KeyOf("source-p256.pem");
        byte[] point = PublicKeyOf("source-p256.pem");
        byte[] Compressed(int parity) => [(byte)(2 + ((point[^1] + parity) % 2)), .. point[1..33]];
        Assert.That(Findings(key, key.PrivateKey.GetOctets(), Compressed(0)), Is.Empty);
        Assert.That(Findings(key, key.PrivateKey.GetOctets(), [(byte)(6 + (point[^1] % 2)), .. point[1..]]), Is.Empty);
        Assert.That(Findings(key, key.PrivateKey.GetOctets(), Compressed(1)), Is.EqualTo(new[] { OtherPublicKey }));
    }

    [Test]
    public void Endless_nesting_is_only_malformed([Values("source-rsa.pem", "source-ml-dsa.pem")] string file)
    {
        byte[] nested = [.. Enumerable.Repeat<byte[]>([0x30, 0x80], 50_000).SelectMany(pair => pair)];
        Assert.That(Findings(KeyOf(file), nested), Is.EqualTo(new[] { Malformed }));
    }

    [TestCase("source-p256.pem", "ec", true)]
    [TestCase("source-p256.pem", "p-256", true)]
    [TestCase("source-p256.pem", "ecdsa-sha384", true)]
    [TestCase("source-p256.pem", "p-384", false)]
    [TestCase("source-p256.pem", "rsa", false)]
    [TestCase("source-rsa.pem", "rsa-pss", true)]
    [TestCase("source-rsa.pem", "ecdh-sha256", false)]
    [TestCase("source-ed25519.pem", "x25519", false)]
    [TestCase("source-ed25519.pem", "2.999.9", false)]
    [TestCase("device-ml-kem.pem", "ml-kem-512", false)]
    public void The_algorithm_around_a_key_must_work_with_it(string file, string algorithm, bool fits)
    {
        string keys = $"{{ asymmetric-key-package: [!raw {Convert.ToHexString(KeyOf(file).GetEncoded())}] }}";
        Report report = Standard.Validate(Build(Signed(keys, $"key-algorithm: {algorithm}")));
        Assert.That(report.Rules().Contains("rfc7906.key-algorithm.private-key"), Is.EqualTo(!fits));
    }

    [Test]
    public void Keys_that_are_past_the_limit_are_not_accepted_unexamined()
    {
        var options = new ValidatorOptions { Limits = new Limits { PrivateKeys = 1 } };
        Report report = new Validator(RuleSet.Rfc7906, Device, options)
            .Validate(Repository.CaseBytes("rfc5958/key-malformed"));
        Assert.That(report.Verdict, Is.EqualTo(Verdict.Rejected));
        Assert.That(report.Findings[0].Message, Does.Contain("'private-keys'"));
    }

    private static List<Block> BlocksOf(string file) => Armor.Read(Repository.ContextBytes(file));

    private static PrivateKeyInfo KeyOf(string file) => PrivateKeyInfo.GetInstance(BlocksOf(file)[0].Bytes);

    private static byte[] CertificateOf(string file) => BlocksOf(file)[1].Bytes;

    private static byte[] PublicKeyOf(string file) =>
        X509CertificateStructure.GetInstance(CertificateOf(file)).SubjectPublicKeyInfo.PublicKey.GetOctets();

    private static string[] Findings(
        PrivateKeyInfo like, byte[] privateKey, byte[] publicKey = null, byte[] certificate = null)
    {
        string[] fields =
        [
            $"version: {(publicKey is null ? "v1" : "v2")}",
            $"privateKeyAlgorithm: {Raw(like.PrivateKeyAlgorithm.GetEncoded(Asn1Encodable.Der))}",
            $"privateKey: '{Convert.ToHexString(privateKey)}'",
            certificate is null ? null : $"attributes: {{ user-certificate: {Raw(certificate)} }}",
            publicKey is null ? null : $"publicKey: '{Convert.ToHexString(publicKey)}'",
        ];
        string keys = $"{{ asymmetric-key-package: [{{ {string.Join(", ", fields.OfType<string>())} }}] }}";
        string package = Signed(keys).Replace("hints: symmetric", "hints: asymmetric", StringComparison.Ordinal);
        return [.. Standard.Validate(Build(package)).Rules().Where(rule => rule != "algorithms.weak")];
    }

    private static string Raw(byte[] encoded) => $"!raw '{Convert.ToHexString(encoded)}'";
}
