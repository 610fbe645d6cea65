using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>Another implementation reads what we write, and the other way round.</summary>
[OutsideProgram]
internal sealed class OpenSslTests : IDisposable
{
    private const string Text = "{ data: !text hello }";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("rfc7906/01-one-key")]
    [TestCase("rfc7906/31-figure-1")]
    [TestCase("algorithms/sign-ecdsa-p384")]
    [TestCase("algorithms/sign-rsa-pkcs1")]
    [TestCase("algorithms/sign-rsa-pss")]
    [TestCase("algorithms/sign-rsa-pss-long-salt")]
    [TestCase("algorithms/sign-dsa")]
    [TestCase("algorithms/sign-key-identifier")]
    public void It_verifies_what_build_signed(string name)
    {
        Ran.Cmsrules("build", Repository.PathOf($"corpus/{name}.yaml"), "--output", _scratch["signed.der"]);
        Assert.That(Verify("signed.der"), Does.Contain("Verification successful"));
    }

    [TestCase("tek")]
    [TestCase("kek")]
    public void It_verifies_our_errors_and_receipts(string use)
    {
        Report report =
            Standard.Validate(Build(Signed(Keys($"key-use: {use}"), $"key-use: kek, {AnswerTests.Asks()}")));
        _scratch.Write("answer.der", AnswerSet.For(report).Messages.Single().Encoded.ToArray());
        Assert.That(Verify("answer.der"), Does.Contain("Verification successful"));
    }

    [TestCase("enveloped-data", "device-rsa.pem", "", "aes256-cbc")]
    [TestCase("enveloped-data", "device-rsa.pem", "algorithm: rsa-oaep, by: key-identifier", "aes128-cbc")]
    [TestCase("enveloped-data", "device-rsa.pem", "", "triple-des-cbc")]
    [TestCase("enveloped-data", "device-ec.pem", "", "aes256-cbc")]
    [TestCase("enveloped-data", "device-ec.pem", "algorithm: ecdh-sha1, wrap: aes128-wrap, ukm: 0a0b", "aes192-cbc")]
    [TestCase("enveloped-data", "device-dh.pem", "", "aes256-cbc")]
    [TestCase("auth-enveloped-data", "device-rsa.pem", "", "aes256-gcm")]
    [TestCase("auth-enveloped-data", "device-ec.pem", "", "aes128-gcm")]
    public void It_decrypts_for_a_certificate(string type, string key, string choices, string cipher)
    {
        // OpenSSL 3.0 does not feed authenticated attributes to GCM, so there are none here.
        string attributes = type == "enveloped-data" ? "" : "authAttrs: !omit '',";
        _scratch.Write(
            "sealed.der",
            Build(
                $"{{ {type}: {{ recipients: [{{ certificate: {key}, {choices} }}], cipher: {cipher}, {attributes} "
                + $"content: {Text} }} }}"));
        Assert.That(
            Open("-decrypt", "-inkey", Repository.Context(key), "-recip", Repository.Context(key)),
            Is.EqualTo("hello"));
    }

    [Test]
    public void It_decrypts_with_shared_secrets()
    {
        _scratch.Write(
            "sealed.der",
            Build(
                Enveloped(Text, "{ id: '01', secret-file: kek.bin }, { password-file: password.txt, rounds: 1000 }")));
        Assert.That(Open("-decrypt", "-secretkey", Hex("kek.bin"), "-secretkeyid", "01"), Is.EqualTo("hello"));
        Assert.That(Open("-decrypt", "-pwri_password", "correct staple"), Is.EqualTo("hello"));

        _scratch.Write("sealed.der", Build($"{{ encrypted-data: {{ secret-file: cek.bin, content: {Text} }} }}"));
        Assert.That(Open("-EncryptedData_decrypt", "-secretkey", Hex("cek.bin")), Is.EqualTo("hello"));
    }

    [TestCase("device-rsa.pem", "-aes-128-gcm")]
    [TestCase("device-ec.pem", "-des3")]
    [TestCase("device-dh.pem", "-aes-256-cbc")]
    public void We_decrypt_what_it_encrypts(string key, string cipher)
    {
        _scratch.Write("in.txt", "hello");
        _scratch.OpenSsl(
            "cms", "-encrypt", "-binary", "-stream", cipher, "-in", "in.txt", "-out", "sealed.eml",
            Repository.Context(key));
        Assert.That(Ran.Check(_scratch["sealed.eml"], "--profile", "cms").Output, Does.Contain("sealed.eml: accepted"));
    }

    [TestCase("\n")]
    [TestCase("\r\n")]
    public void We_verify_its_multipart_mail_with_either_line_end(string lineEnd)
    {
        _scratch.Write("in.txt", "Content-Type: text/plain\n\nhello\nworld\n");
        _scratch.OpenSsl(
            "cms", "-sign", "-in", "in.txt", "-out", "signed.eml", "-signer", Repository.Context("source.pem"));
        string mail = File.ReadAllText(_scratch["signed.eml"]).ReplaceLineEndings(lineEnd);
        Assert.That(Ran.Check(_scratch.Write("a", mail), "--profile", "cms").Code, Is.Zero);
        Assert.That(
            Ran.Check(_scratch.Write("b", mail.Replace("world", "w0rld", StringComparison.Ordinal)), "--profile", "cms")
                .Output, Does.Contain("badMessageDigest"));
    }

    [Test]
    public void We_verify_its_mail_that_was_signed_as_it_stands()
    {
        _scratch.Write("in.txt", "Content-Type: text/plain\n\nhello\nworld\n");
        _scratch.OpenSsl(
            "cms", "-sign", "-binary", "-in", "in.txt", "-out", "a.eml", "-signer", Repository.Context("source.pem"));
        Assert.That(Ran.Check(_scratch["a.eml"], "--profile", "cms").Code, Is.Zero);
    }

    [Test]
    public void We_read_its_older_encrypted_keys()
    {
        _scratch.OpenSsl(
            "rsa", "-in", Repository.Context("device-rsa.pem"), "-traditional", "-aes128", "-passout", "pass:secret",
            "-out", "old.pem");
        Receiver receiver = Receiver.Empty.WithPrivateKey(File.ReadAllBytes(_scratch["old.pem"]), "secret");
        Assert.That(
            new Validator(RuleSet.Cms, receiver).Validate(Build(Enveloped(Text))).Verdict,
            Is.EqualTo(Verdict.Accepted));
    }

    private static string Hex(string name) => Convert.ToHexString(Repository.ContextBytes(name));

    private string Verify(string file)
    {
        _scratch.Write("root.pem", Party.Armor("CERTIFICATE", Repository.ContextBytes("root.cer")));
        return _scratch.OpenSsl(
            "cms", "-verify", "-inform", "der", "-in", file, "-CAfile", "root.pem", "-purpose", "any", "-out",
            "content.bin").Errors;
    }

    private string Open(params string[] args)
    {
        Ran ran = _scratch.OpenSsl(["cms", "-inform", "der", "-in", "sealed.der", .. args]);
        return ran.Output + ran.Errors;
    }
}
