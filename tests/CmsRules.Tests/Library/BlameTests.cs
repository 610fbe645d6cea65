using CmsRules.Cryptography;
using CmsRules.Fuzz;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>The key or the signature is never blamed for how it, or something else, is written.</summary>
internal sealed class BlameTests
{
    private const string KekRecipient = "recipients: [{ id: '01', secret-file: kek.bin }]";
    private const string KeyName = "content-decryption-key-identifier: '01'";

    private static readonly Dictionary<string, string> UnderSecret = new()
    {
        ["recipient"] = $"{{ enveloped-data: {{ {KekRecipient}, content: {Signed(Keys())} }} }}",
        ["MAC"] = $"{{ authenticated-data: {{ {KekRecipient}, content: {Signed(Keys())} }} }}",
        ["named key"] = $$"""
            { encrypted-data: { secret-file: kek.bin, unprotectedAttrs: { {{KeyName}} }, content: {{Signed(Keys())}} } }
            """,
        ["black key"] = Signed(Keys($"key-wrap-algorithm: aes256-wrap, {KeyName}")),
    };

    [Test]
    public void A_secret_of_the_wrong_size_is_named_and_gets_the_answer_of_a_wrong_one(
        [Values("recipient", "MAC", "named key", "black key")] string use, [Values(16, 33, 45, 65)] int size)
    {
        byte[] package = Build(UnderSecret[use]);
        Validator With(int bytes) => Receiving(Answering().WithSecret(new byte[bytes], [1]));
        Assert.That(FirstError(With(size), package), Does.Match($@"has {size} bytes, but aes256-\w+ needs 32\."));
        Assert.That(FirstError(With(32), package), Does.Not.Contain("bytes"));
        Assert.That(OracleTests.Outcome(With(size), package), Is.EqualTo(OracleTests.Outcome(With(32), package)));
    }

    [TestCase("correct staple ", true)]
    [TestCase("correct staple\t", true)]
    [TestCase("correct staple\n", true)]
    [TestCase("correct staple\u00A0", true)]
    [TestCase("wrong staple", false)]
    public void A_password_that_ends_in_blanks_is_named(string password, bool isNamed)
    {
        byte[] package = Build(Enveloped(Signed(Keys()), "{ password-file: password.txt, rounds: 2 }"));
        string message = FirstError(Receiving(Answering().WithPassword(password)), package);
        Assert.That(message.Contains("ends in blanks", StringComparison.Ordinal), Is.EqualTo(isNamed), message);
        Assert.That(message, Does.Not.Contain("staple"));
    }

    [TestCase("source-p256.pem", 32)]
    [TestCase("source-p384.pem", 48)]
    [TestCase("source-dsa.pem", 32)]
    public void A_signer_s_signature_that_is_not_DER_is_named(string key, int size)
    {
        string MessageWith(Func<byte[], byte[]> change)
        {
            Element package = Element.Parse(Build(Signed(Keys(), key: key)))[0];
            Element signer = package.Children[1].Children[0].Children[^1].Children[0];
            byte[] signature = Asn1OctetString.GetInstance(signer.Children[^1].Encode()).GetOctets();
            signer.Children[^1] = new Element { Tag = 4, Content = change(signature) };
            using Report report = Standard.Validate(package.Encode());
            Assert.That(report.Error, Is.EqualTo("signatureFailure"));
            return report.Findings[0].Message;
        }

        Assert.That(MessageWith(der => Raw(der, size)), Does.Contain("r and s side by side").And.Contain("DER"));
        Assert.That(MessageWith(der => [.. der, 0]), Does.Contain("not a DER SEQUENCE"));
        Assert.That(MessageWith(der => [.. der[..^1], (byte)(der[^1] ^ 1)]), Does.Contain("under the key of"));
    }

    [TestCase("p-256")]
    [TestCase("dsa")]
    public void A_raw_signature_on_a_certificate_or_CRL_is_named(string kind)
    {
        Party root = Party.Root(new Profile("Root") { Key = kind });
        Party source = root.Issue(new Profile("Source"));
        Receiver receiver = Receiver.Empty.WithAnchors(root.Der);
        Assert.That(
            FirstError(Receiving(receiver), SignedBy(source with { Der = WithRawSignature(source.Der) })),
            Does.Contain("r and s side by side"));

        using Report report = Receiving(receiver.WithCrls(WithRawSignature(root.Crl(Party.Day(2099)))))
            .Validate(SignedBy(source));
        Finding unusable = report.Findings.Single(finding => finding.Rule == "rfc5280.crl.usable");
        Assert.That(unusable.Message, Does.Contain("r and s side by side"));
    }

    /// <summary>The zero bytes in front of each number. In DER, the modulus has one and the exponent none.</summary>
    [TestCase(1, 1)]
    [TestCase(2, 0)]
    [TestCase(9, 5)]
    [TestCase(0, 0)]
    public void An_RSA_key_whose_numbers_are_not_DER_is_read_with_a_warning(int beforeModulus, int beforeExponent)
    {
        Party root = Party.Root(new Profile("Root"));
        Party ca = root.Issue(new Profile("CA") { Authority = true, Key = "rsa-2048" });
        Party source = ca.Issue(new Profile("Source") { Key = "rsa-2048" });
        byte[] Padded(Party party) => WithPaddedKey(party, beforeModulus, beforeExponent);
        using Report report = Receiving(Receiver.Empty.WithAnchors(root.Der))
            .Validate(SignedBy(source with { Der = Padded(source), Issuer = ca with { Der = Padded(ca) } }));
        Assert.That(report.Verdict, Is.EqualTo(Verdict.Accepted));
        Assert.That(
            report.Rules(), Is.EqualTo(["rfc5280.certificate.der", "rfc5280.certificate.der", "rfc5280.crl.absent"]));

        // Padding makes no second key, which could pass for a second signer or escape an anchor's limits.
        PublicKey key = Certificate.TryParse(Padded(source)).Key, plain = Certificate.TryParse(source.Der).Key;
        Assert.That((key, key.Value, key.Bits), Is.EqualTo((plain, plain.Value, (int?)2048)));
    }

    private static Receiver Answering() => Receiver.Empty.WithAnchors(Repository.ContextBytes("root.cer"))
        .WithName("CN=Device 1,O=Example").WithSigningKey(Repository.ContextBytes("device-signing.pem"));

    private static Validator Receiving(Receiver receiver) => new(RuleSet.Rfc7906, receiver, At(Party.Day(2027)));

    private static string FirstError(Validator validator, byte[] package)
    {
        using Report report = validator.Validate(package);
        Assert.That(report.Verdict, Is.EqualTo(Verdict.Rejected));
        return report.Findings[0].Message;
    }

    private static byte[] SignedBy(Party signer)
    {
        using var scratch = new Scratch();
        return Build(Signed(Keys(), key: scratch.Write("signer.pem", signer.Pem).Replace('\\', '/')));
    }

    private static byte[] Raw(byte[] der, int size) =>
    [
        .. Asn1Sequence.GetInstance(der).SelectMany(number =>
            Org.BouncyCastle.Utilities.BigIntegers.AsUnsignedByteArray(size, ((DerInteger)number).Value)),
    ];

    private static byte[] WithRawSignature(byte[] signed)
    {
        Asn1Sequence parts = Asn1Sequence.GetInstance(signed);
        var raw = new DerBitString(Raw(((DerBitString)parts[2]).GetOctets(), 32));
        return new DerSequence(parts[0], parts[1], raw).GetEncoded();
    }

    private static byte[] WithPaddedKey(Party party, int beforeModulus, int beforeExponent)
    {
        static byte[] Number(int zeros, Org.BouncyCastle.Math.BigInteger value) =>
            Tlv.Of(0x02, [.. new byte[zeros], .. value.ToByteArrayUnsigned()]);
        SubjectPublicKeyInfo info = party.Certificate.SubjectPublicKeyInfo;
        var rsa = RsaPublicKeyStructure.GetInstance(info.ParsePublicKey());
        byte[] key =
            Tlv.Of(0x30, [.. Number(beforeModulus, rsa.Modulus), .. Number(beforeExponent, rsa.PublicExponent)]);

        Asn1Sequence parts = Asn1Sequence.GetInstance(party.Der);
        var body = new DerSequence(((Asn1Sequence)parts[0])
            .Select(field => info.Equals(field) ? new SubjectPublicKeyInfo(info.Algorithm, key) : field).ToArray());
        IStreamCalculator<IBlockResult> signer = Party.Signer(party.Issuer.Keys, "SHA256").CreateCalculator();
        signer.Stream.Write(body.GetEncoded());
        return new DerSequence(body, parts[1], new DerBitString(signer.GetResult().Collect())).GetEncoded();
    }
}
