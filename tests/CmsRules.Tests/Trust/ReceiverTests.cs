using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

internal sealed class ReceiverTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void A_private_key_is_read_in_every_form(
        [Values("device-rsa.pem", "device-ec.pem")] string name,
        [Values("pkcs8", "encrypted", "traditional", "pkcs12")] string form,
        [Values("der", "pem", "utf-16", "base64", "hex")] string armor)
    {
        using var certificate = X509Certificate2.CreateFromPemFile(Repository.Context(name));
        AsymmetricAlgorithm key = name.Contains("rsa") ? RSA.Create() : ECDsa.Create();
        key.ImportFromPem(File.ReadAllText(Repository.Context(name)));
        var protection = new PbeParameters(PbeEncryptionAlgorithm.Aes256Cbc, HashAlgorithmName.SHA256, 10);
        (string label, byte[] der) = form switch
        {
            "pkcs8" => ("PRIVATE KEY", key.ExportPkcs8PrivateKey()),
            "encrypted" => ("ENCRYPTED PRIVATE KEY", key.ExportEncryptedPkcs8PrivateKey("secret", protection)),
            "pkcs12" => ("PKCS12", certificate.ExportPkcs12(protection, "secret")),
            _ => key is RSA rsa
                ? ("RSA PRIVATE KEY", rsa.ExportRSAPrivateKey())
                : ("EC PRIVATE KEY", ((ECDsa)key).ExportECPrivateKey()),
        };
        byte[] file = armor switch
        {
            "der" => der,
            "pem" => Encoding.ASCII.GetBytes(Party.Armor(label, der)),
            "utf-16" => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Party.Armor(label, der).ReplaceLineEndings("\r\n"))],
            "base64" => Encoding.ASCII.GetBytes(Convert.ToBase64String(der)),
            _ => Encoding.ASCII.GetBytes(Convert.ToHexString(der)),
        };
        Report report =
            new Validator(RuleSet.Cms, Receiver.Empty.WithPrivateKey(file, "secret")).Validate(
                Build(Enveloped("{ data: aa }", $"stranger.pem, {name}")));
        Assert.That(report.Verdict, Is.EqualTo(Verdict.Accepted));
    }

    [Test]
    public void A_password_comes_from_a_file_or_the_environment()
    {
        using var certificate = X509Certificate2.CreateFromPemFile(Repository.Context("device-rsa.pem"));
        _scratch.Write("key.p12", certificate.Export(X509ContentType.Pkcs12, "pässword"));
        _scratch.Write("password.txt", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes("pässword\r\n")]);
        Environment.SetEnvironmentVariable("CMSRULES_TEST_PASSWORD", "pässword");
        Receiver receiver = Load(
            "keys: [{ private-key: key.p12, password-file: password.txt }, { private-key: key.p12, password-env: "
            + "CMSRULES_TEST_PASSWORD }]");
        Assert.That(
            receiver.Keys.PrivateKeys.Select(key => $"{key.Certificate}").Distinct(),
            Is.EqualTo(new[] { "CN=Device 1, O=Example" }));
        Assert.That(
            () => Load("keys: [{ private-key: key.p12 }]"),
            Throws.TypeOf<LoadException>().With.Message.Contains("no password was given"));
        Assert.That(
            () => Receiver.Empty.WithPrivateKey(File.ReadAllBytes(_scratch["key.p12"]), "wrong"),
            Throws.TypeOf<LoadException>().With.Message.Contains("does not open"));
    }

    [TestCase("name: [x]", "2:1: unknown key 'name', did you mean 'names'?")]
    [TestCase("names: [{ dn: not a name }]", "2:15: expected a distinguished name")]
    [TestCase("communities: [1.2.x]", "2:15: '1.2.x' is not a valid object identifier")]
    [TestCase("hardware: { type: 1.2.3, serial: 105 }", "2:34: expected hex digits")]
    [TestCase("trust: [missing.cer]", "missing.cer: cannot be read: no such file")]
    [TestCase("trust: [CONTEXT/kek.bin]", "neither a certificate nor an RFC 5914")]
    [TestCase("crls: [CONTEXT/root.cer]", "not a valid CRL")]
    [TestCase("keys: [{ password: hunter2 }]", "unknown key 'password'")]
    [TestCase("keys: [{ password-env: CMSRULES_NOT_SET }]", "CMSRULES_NOT_SET is not set")]
    [TestCase(
        "keys: [{ private-key: CONTEXT/device-rsa.pem, certificate: CONTEXT/stranger.pem }]", "do not belong together")]
    [TestCase("signing: { private-key: CONTEXT/device-x25519.pem }", "cannot sign")]
    [TestCase("clearances: [{ policy: 1.2.3, up-to: secrte }]", "did you mean 'secret'?")]
    [TestCase("clearances: [{ policy: 1.2.3, up-to: 11 }]", "not in the policy's hierarchy")]
    [TestCase("clearances: [{ policy: 1.2.3, up-to: secret, hierarchy: [secret, restricted] }]", "in their order")]
    public void A_mistake_has_its_place(string body, string message) => Assert.That(
        () => Load(body.Replace("CONTEXT/", Repository.Context(""), StringComparison.Ordinal)),
        Throws.TypeOf<LoadException>().With.Message.Contains("receiver.yaml:2:").And.Message.Contains(message).And
            .Message.Not.Contains("hunter2"));

    [TestCase(true)]
    [TestCase(false)]
    public void A_distinguished_name_matches_in_either_string_type(bool printable)
    {
        string name = Convert.ToHexString(NameEncoder.Encode("CN=Device 1,O=Example", printable));
        byte[] package = Build(
            Signed(Keys(), $"key-package-receivers: [{{ sirEntity: {{ sirenType: dn, sirenValue: {name} }} }}]"));
        Assert.That(Standard.Validate(package).Verdict, Is.EqualTo(Verdict.Accepted));
    }

    [Test]
    public void A_receiver_keeps_its_own_copies()
    {
        byte[] secret = Repository.ContextBytes("cek.bin"), anchor = Repository.ContextBytes("root.cer");
        Receiver receiver = Receiver.Empty.WithSecret(secret, [2]).WithAnchors(anchor);
        Array.Clear(secret);
        Array.Clear(anchor);
        Assert.That(
            new Validator(RuleSet.Rfc7906, receiver).Validate(Repository.CaseBytes("rfc5652/encrypted")).Verdict,
            Is.EqualTo(Verdict.Accepted));
        Assert.That(Receiver.Empty.Anchors, Is.Empty);
    }

    private Receiver Load(string body) => Receiver.Load(_scratch.Write("receiver.yaml", $"version: 1\n{body}"));
}
