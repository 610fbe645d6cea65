using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Command;

/// <summary>The words that name a mistake, and the advice that goes with them.</summary>
internal sealed class MistakeTests : IDisposable
{
    private const string Data = "{ data: aa }";
    private const string Secret = "secret-file: kek.bin, id: '01'";
    private const string Ckm = "{ ori: { oriType: ckm, oriValue: { version: 1, ckmid: { unencrypted: [1] }, "
        + "keyConstructionAlgorithm: 2.999.9, encryptedRandom: aa } } }";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("-outform SMIME", "")]
    [TestCase("-nodetach -outform SMIME", "")]
    [TestCase("-nodetach -outform PEM", "-binary")]
    [TestCase("-nodetach -outform DER", "-binary")]
    [TestCase("-nodetach -outform DER", "-text")]
    [TestCase("-nodetach -stream -outform DER", "-binary")]
    [OutsideProgram]
    public void What_OpenSSL_signs_and_then_encrypts_is_labelled_as_data(string sign, string encrypt)
    {
        Scratch.Program("openssl");
        _scratch.Write("text", "hello");
        _scratch.Shell($"""
            openssl cms -sign -in text -signer '{Repository.Context("source.pem")}' {sign} -out signed
            openssl cms -encrypt -aes256 -in signed {encrypt} -out sealed '{Repository.Context("device-rsa.pem")}'
            """);
        Assert.That(Ran.Check(_scratch["sealed"], "--profile", "cms").Output, Does.Contain("labelled as data"));
        Assert.That(
            Ran.Check(_scratch["sealed"]).Output, Does.Contain("labelled as data").And.Not.Contain("--profile cms"));
    }

    [Test]
    public void Other_data_is_not_taken_for_CMS(
        [Values("root.cer", "source.pem", "password.txt", "kek.bin")] string file)
    {
        using Report report = new Validator(RuleSet.Cms).Validate(Build($"{{ data: !file {file} }}"));
        Assert.That(report.Findings, Is.Empty);
    }

    [TestCase("genrsa -traditional 1024", "a PKCS #1 RSA private key")]
    [TestCase("genrsa -traditional -aes128 -passout pass:abcd 1024", "an encrypted PKCS #1 RSA private key")]
    [TestCase("genrsa 1024 | openssl rsa -RSAPublicKey_out -outform DER", "a PKCS #1 RSA public key")]
    [TestCase("ecparam -genkey -name prime256v1", "a SEC 1 elliptic-curve private key")]
    [TestCase("genpkey -algorithm ed25519 | openssl pkey -pubout", "a public key")]
    [TestCase("ts -query -data /dev/null -cert", "an RFC 3161 time-stamp request")]
    [OutsideProgram]
    public void A_file_of_OpenSSL_is_named_for_what_it_is(string command, string words)
    {
        Scratch.Program("openssl");
        _scratch.Shell($"openssl {command} > file");
        Assert.That(
            Ran.Check(_scratch["file"]).Output,
            Does.Contain($"The input is {words}").And.Contain("encoding.other-format"));
    }

    [TestCase($"{{ {Secret}, wrap: 2.999.9 }}", "2.999.9")]
    [TestCase("{ certificate: device-rsa.pem, algorithm: 2.999.9 }", "2.999.9")]
    [TestCase(
        "{ certificate: device-rsa.pem, with: { keyEncryptionAlgorithm: "
        + "{ algorithm: rsa-oaep, parameters: { hashFunc: md5 } } } }",
        "rsa-oaep (md5)")]
    [TestCase(
        "{ certificate: device-ec.pem, with: { keyEncryptionAlgorithm: "
        + "{ algorithm: ecdh-sha256, parameters: 2.999.9 } } }",
        "2.999.9")]
    [TestCase("{ certificate: device-ml-kem.pem, with: { kdf: 2.999.9 } }", "2.999.9")]
    [TestCase("{ password-file: password.txt, rounds: 1, with: { keyDerivationAlgorithm: 2.999.9 } }", "2.999.9")]
    [TestCase("{ ori: { oriType: 2.999.9, oriValue: !raw '0500' } }", "2.999.9")]
    public void A_recipients_algorithm_is_named_and_no_key_is_asked_for(string recipient, string name)
    {
        string file = _scratch.Write("sealed.der", Build(Enveloped(Data, recipient)));
        Assert.That(Ran.Check(file).Output, Does.Contain($"{name}, which is not supported"));
        Assert.That(Ran.Cmsrules("check", file).Output, Does.Contain(name).And.Not.Contain("--key"));
    }

    [TestCase("digestAlgorithm: md5", "md5, is not supported")]
    [TestCase("digestAlgorithm: rsa-sha256", "rsa-sha256 (a signature algorithm")]
    [TestCase(
        "signatureAlgorithm: { algorithm: rsa-pss, parameters: { hashAlgorithm: sha256, maskGenAlgorithm: 2.999.9 } }",
        "rsa-pss (sha256, 2.999.9)")]
    public void A_signers_algorithm_is_named(string fields, string words)
    {
        byte[] package =
            Build($"{{ signed-data: {{ content: {Data}, signers: [{{ key: source-rsa.pem, {fields} }}] }} }}");
        Assert.That(Ran.Check(_scratch.Write("signed.der", package)).Output, Does.Contain(words));
    }

    [TestCase(Ckm, "", false)]
    [TestCase("device-rsa.pem", "cipher: 2.999.9,", false)]
    [TestCase($"{Ckm}, device-rsa.pem", "", true)]
    [TestCase("device-rsa.pem", "", true)]
    public void A_key_is_asked_for_only_where_one_could_help(string recipients, string cipher, bool helps)
    {
        Ran ran = Ran.Cmsrules("check", _scratch.Write("sealed.der", Build(Enveloped(Data, recipients, cipher))));
        Assert.That(ran.Output, Does.Contain("incomplete"));
        Assert.That(ran.Output.Contains("--key", StringComparison.Ordinal), Is.EqualTo(helps));
    }

    [Test]
    public void No_key_opens_signcryption() => Assert.That(
        Ran.Cmsrules("check", Repository.Case("x894/content-mode")).Output,
        Does.Contain("needs an opener").And.Not.Contain("--key"));
}
