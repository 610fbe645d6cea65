using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using CmsRules.Cryptography;

namespace CmsRules.Tests.Library;

/// <summary>Key files with more in them than a key, stores in the wrong place, and pasted passwords.</summary>
internal sealed class UntidyKeyFileTests : IDisposable
{
    private const string Password = "sesame";

    private static readonly string Device = File.ReadAllText(Repository.Context("device-ec.pem"));
    private static readonly PbeParameters Pbe = new(PbeEncryptionAlgorithm.Aes128Cbc, HashAlgorithmName.SHA256, 1);
    private static readonly byte[] TwoNumbers = [0x30, 6, 2, 1, 23, 2, 1, 5];

    private readonly ECDsa _key = ECDsa.Create(ECCurve.NamedCurves.nistP256);

    public void Dispose() => _key.Dispose();

    [Test]
    public void Other_blocks_are_passed_over(
        [Values(
            "DH PARAMETERS", "X9.42 DH PARAMETERS", "DSA PARAMETERS", "EC PARAMETERS", "PUBLIC KEY", "RSA PUBLIC KEY",
            "NEW CERTIFICATE REQUEST", "X509 CRL", "PKCS7", "ATTRIBUTE CERTIFICATE", "OpenVPN Static key V1")]
        string label)
    {
        string others = Party.Armor(label, TwoNumbers) + Party.Armor(label, [1, 2, 3]);
        KeyFile file = Read(others + Device + others);
        Assert.That((file.Keys.Count, file.Certificates.Count), Is.EqualTo((1, Read(Device).Certificates.Count)));
        Assert.Throws<LoadException>(() => Read(others));
    }

    [Test]
    public void A_broken_key_or_certificate_is_an_error_beside_a_sound_one(
        [Values("PRIVATE KEY", "RSA PRIVATE KEY", "ENCRYPTED PRIVATE KEY", "OPENSSH PRIVATE KEY", "CERTIFICATE")]
        string label) => Assert.Throws<LoadException>(() => Read(Device + Party.Armor(label, TwoNumbers)));

    [Test]
    public void Only_a_block_that_is_no_key_may_hold_other_text_than_base64()
    {
        static string Garbled(string label) => $"-----BEGIN {label}-----\n\nmQEN\n=abcd\n-----END {label}-----\n";
        Assert.That(Read(Garbled("PGP PUBLIC KEY BLOCK") + Device).Keys, Has.Count.EqualTo(1));
        Assert.That(Refusal(() => Read(Garbled("PRIVATE KEY") + Device)), Does.Contain("line 1 is not valid base64"));
        Assert.That(Refusal(() => Read($"-----BEGIN X-----\n{Device}{Device}")), Does.Contain("line 1 has no END"));
    }

    [Test]
    public void A_key_under_an_unknown_label_is_read()
    {
        string pem = Party.Armor("DEVICE KEY", _key.ExportEncryptedPkcs8PrivateKey(Password, Pbe));
        Assert.That(Read(pem, Password).Keys, Has.Count.EqualTo(1));
        Assert.That(Refusal(() => Read(pem)), Does.Contain("no password was given"));
    }

    [Test]
    public void Zeros_may_follow_a_key_in_PEM() => Assert.That(
        Receiver.Empty.WithPrivateKey([.. Repository.ContextBytes("device-ec.pem"), 0, 0, 0]).Keys.PrivateKeys,
        Has.Length.EqualTo(1));

    [Test]
    public void Only_padding_may_follow_a_binary_key(
        [Values("00", "0000000000", "0a", "0d0a1a", "20", "ffff")] string hex)
    {
        using var rsa = RSA.Create();
        rsa.ImportFromPem(File.ReadAllText(Repository.Context("device-rsa.pem")));
        byte[][] files =
        [
            _key.ExportPkcs8PrivateKey(), _key.ExportEncryptedPkcs8PrivateKey(Password, Pbe), _key.ExportECPrivateKey(),
            rsa.ExportRSAPrivateKey(), Pkcs12(),
        ];
        foreach (byte[] file in files)
        {
            byte[] padded = [.. file, .. Convert.FromHexString(hex)];
            Assert.That(KeyFile.Read(padded, Password).Keys, Has.Count.EqualTo(1));
            Assert.Throws<LoadException>(() => KeyFile.Read([.. padded, .. file], Password));
        }
    }

    [Test]
    public void A_store_is_named_with_what_to_do([Values("p12", "padded", "base64", "pem", "jks", "jceks")] string form)
    {
        byte[] store = form switch
        {
            "p12" => Pkcs12(),
            "padded" => [.. Pkcs12(), 0, 0],
            "base64" => Encoding.ASCII.GetBytes(Convert.ToBase64String(Pkcs12())),
            "pem" => Encoding.ASCII.GetBytes(Party.Armor("PKCS12", Pkcs12())),
            "jks" => Convert.FromHexString("feedfeed0000000200000000"),
            _ => Convert.FromHexString("cececece0000000200000000"),
        };
        Func<byte[], Receiver>[] uses =
            [Receiver.Empty.WithAnchors, Receiver.Empty.WithCertificates, Receiver.Empty.WithCrls];
        string words = form[0] == 'j' ? "a Java key store.*keytool -list" : "a PKCS #12 key store.*openssl pkcs12";
        Assert.That(uses.Select(use => Refusal(() => use(store))), Has.All.Match(words));
        if (form[0] == 'j')
        {
            Assert.That(Refusal(() => KeyFile.Read(store, Password)), Does.Match("Java key store.*-importkeystore"));
        }
    }

    [TestCase("sesame  ", "ends with a blank")]
    [TestCase("sesame\u00A0", "ends with a blank")]
    [TestCase("sesame\r", "ends with a line break")]
    [TestCase("\tsesame ", "starts with a blank and ends with a blank")]
    [TestCase("ses\u200Bame", "has an invisible character")]
    [TestCase("\uFEFFsesame", "has an invisible character")]
    [TestCase("open sesame", null)]
    public void A_refused_password_is_described_but_not_shown(string password, string words)
    {
        string remark = words is null ? "" : $"; the password {words}, which counts as part of it";
        byte[][] files = [_key.ExportEncryptedPkcs8PrivateKey(Password, Pbe), Pkcs12()];
        Assert.That(
            files.Select(file => Refusal(() => KeyFile.Read(file, password))),
            Is.All.EqualTo($"does not open with the password given{remark}"));
        Assert.That(KeyFile.Read(_key.ExportEncryptedPkcs8PrivateKey(password, Pbe), password).Keys, Is.Not.Empty);
    }

    private static KeyFile Read(string pem, string password = null) =>
        KeyFile.Read(Encoding.ASCII.GetBytes(pem), password);

    private static string Refusal(Action load) => Assert.Throws<LoadException>(() => load()).Mistakes[0].Message;

    private byte[] Pkcs12()
    {
        using X509Certificate2 certificate = new CertificateRequest("CN=Store", _key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(Party.Day(2026), Party.Day(2030));
        return certificate.ExportPkcs12(Pbe, Password);
    }
}
