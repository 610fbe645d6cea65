using System.Security.Cryptography;
using System.Text;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math.EC.Rfc7748;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>
/// X448 and the KDFs of a KEM. The recipient is spelt out and its key derived here, from the standards, because a
/// recipe would share any mistake with the validator.
/// </summary>
internal sealed class KeyManagementTests
{
    private const string Aes256Wrap = "300b060960864801650304012d";
    private const string Counter = "00000001";

    private static readonly byte[] ContentKey = RandomNumberGenerator.GetBytes(32);

    [TestCase("1.3.132.1.11.3", false)]
    [TestCase("1.2.840.113549.1.9.16.3.21", true)]
    public void An_X448_recipient_opens(string scheme, bool isHkdf)
    {
        Party device = Party.Root(new Profile("Root"))
            .Issue(new Profile("Device") { Key = "x448", Usage = KeyUsage.KeyAgreement });
        byte[] ephemeral = RandomNumberGenerator.GetBytes(56), originator = new byte[56], secret = new byte[56];
        X448.ScalarMultBase(ephemeral, originator);
        X448.ScalarMult(ephemeral, ((X448PublicKeyParameters)device.Keys.Public).GetEncoded(), secret);

        // RFC 8418 §2: ECC-CMS-SharedInfo for a key of 256 bits.
        const string Info = $"3015{Aes256Wrap}a206040400000100";
        byte[] kek = isHkdf
            ? HKDF.DeriveKey(HashAlgorithmName.SHA512, secret, 32, info: Convert.FromHexString(Info))
            : SHA512.HashData([.. secret, .. Convert.FromHexString(Counter + Info)])[..32];
        string recipient = $$"""
            { kari: { version: 3,
              originator: { originatorKey: { algorithm: x448, publicKey: '{{Convert.ToHexString(originator)}}' } },
              keyEncryptionAlgorithm: { algorithm: {{scheme}}, parameters: aes256-wrap },
              recipientEncryptedKeys: [{ rid: { rKeyId: { subjectKeyIdentifier: '{{IdOf(device)}}' } },
                encryptedKey: '{{Wrapped(kek)}}' }] } }
            """;
        Receiver receiver = Receiver.Empty.WithPrivateKey(Encoding.ASCII.GetBytes(device.Pem));
        Assert.That(Open(recipient, receiver).Verdict, Is.EqualTo(Verdict.Accepted));

        using var scratch = new Scratch();
        byte[] built = Build(Enveloped("{ data: '00' }", $"'{scratch.Write("device.pem", device.Pem)}'"));
        Assert.That(new Validator(RuleSet.Cms, receiver).Validate(built).Verdict, Is.EqualTo(Verdict.Accepted));
    }

    [Test]
    public void KDF2_has_its_counter_after_the_secret_and_KDF3_before(
        [Values("kdf2", "kdf3")] string named, [Values("kdf2", "kdf3")] string used)
    {
        // RFC 9629 §5: CMSORIforKEMOtherInfo for a key of 32 bytes.
        const string Info = $"3010{Aes256Wrap}020120";
        string input = used == "kdf2" ? KeyHex + Counter + Info : Counter + KeyHex + Info;
        string recipient = $$"""
            { ori: { oriType: 1.2.840.113549.1.9.16.13.3, oriValue: { version: 0, rid: { subjectKeyIdentifier: '01' },
              kem: 2.16.840.1.101.3.4.4.2, kemct: '{{KeyHex}}', kdf: { algorithm: {{named}}, parameters: sha256 },
              kekLength: 32, wrap: aes256-wrap,
              encryptedKey: '{{Wrapped(SHA256.HashData(Convert.FromHexString(input)))}}' } } }
            """;
        using Report report = Open(recipient, Receiver.Empty.WithPrivateKey(new Echo(), null));
        Assert.That($"{report}", Is.EqualTo(named == used ? "accepted" : "rejected (decryptFailure)"));
    }

    // The keys are from `openssl mac` and `openssl dgst`, for the secret below and the other input of the test above.
    [TestCase("shake256", "6d76230083841f8ce6777e871eee9fa5d5ba31aef2fe55a7df6e2bf776cc29f5")]
    [TestCase("kmac128", "3aec0a97cce71ef9b7d1613b3654b4ca5353ae6bb266eaa408b2ce43c289341d")]
    [TestCase(
        "{ algorithm: kmac256, parameters: 0a0b }", "5cd548c1ea7885184b3eeed6a43c95d1767f0206865be82a8925e752b156a0a3")]
    public void SHAKE256_and_KMAC_derive_the_keys_that_OpenSSL_does(string kdf, string kek)
    {
        const string Secret = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";
        string recipient = $$"""
            { ori: { oriType: 1.2.840.113549.1.9.16.13.3, oriValue: { version: 0, rid: { subjectKeyIdentifier: '01' },
              kem: ml-kem-768, kemct: '{{Secret}}', kdf: {{kdf}}, kekLength: 32, wrap: aes256-wrap,
              encryptedKey: '{{Wrapped(Convert.FromHexString(kek))}}' } } }
            """;
        using Report report = Open(recipient, Receiver.Empty.WithPrivateKey(new Echo(), null));
        Assert.That(report.Verdict, Is.EqualTo(Verdict.Accepted));
    }

    [TestCase("certificate: device-ec.pem")]
    [TestCase("certificate: device-dh.pem")]
    [TestCase("certificate: device-ml-kem.pem")]
    [TestCase("password-file: password.txt, rounds: 2")]
    public void Triple_DES_wrap_is_written_with_NULL_parameters(string key)
    {
        byte[] built =
            Build(Enveloped("{ data: '00' }", $"{{ {key}, wrap: triple-des-wrap }}", "cipher: triple-des-cbc,"));
        Assert.That(Convert.ToHexString(built), Does.Contain("300F060B2A864886F70D01091003060500"));
        Assert.That(new Validator(RuleSet.Cms, Device).Validate(built).Verdict, Is.EqualTo(Verdict.Accepted));
    }

    private static string IdOf(Party party) =>
        Convert.ToHexString(SHA256.HashData(party.Certificate.SubjectPublicKeyInfo.GetEncoded())[..20]);

    private static string Wrapped(byte[] kek)
    {
        var wrap = new AesWrapEngine();
        wrap.Init(true, new KeyParameter(kek));
        return Convert.ToHexString(wrap.Wrap(ContentKey, 0, ContentKey.Length));
    }

    private static Report Open(string recipient, Receiver receiver)
    {
        using var aes = Aes.Create();
        aes.Key = ContentKey;
        string envelope = $$"""
            encryptedContentInfo: {
              contentEncryptionAlgorithm: { algorithm: aes256-cbc, parameters: '{{Convert.ToHexString(aes.IV)}}' },
              encryptedContent: '{{Convert.ToHexString(aes.EncryptCbc("content"u8, aes.IV))}}' },
            """;
        return new Validator(RuleSet.Cms, receiver).Validate(Build(Enveloped("{ data: '00' }", recipient, envelope)));
    }

    /// <summary>A KEM whose shared secret is its ciphertext.</summary>
    private sealed class Echo : IPrivateKey
    {
        public KeyFamily Family => KeyFamily.MlKem;

        public byte[] Decapsulate(ReadOnlySpan<byte> ciphertext) => ciphertext.ToArray();
    }
}
