using System.Security.Cryptography;
using System.Text;
using CmsRules.Cryptography;
using CmsRules.Cryptography.Pkcs11;
using Org.BouncyCastle.Crypto;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>Keys in two modules. The tests run alone, as they change the environment.</summary>
[TestFixture(nameof(SoftHsm))]
[TestFixture(nameof(Softokn))]
[NonParallelizable]
[OutsideProgram]
internal sealed class Pkcs11Tests
{
    private const string Module = "?module-path=MODULE";

    private static Tokens _hsm;

    public Pkcs11Tests(string module) => Assert.That(_hsm.GetType().Name, Is.EqualTo(module));

    [OneTimeSetUp]
    public static void MakeTokens()
    {
        _hsm = TestContext.CurrentContext.Test.Arguments is [nameof(SoftHsm)] ? new SoftHsm() : new Softokn();
        _hsm.AddToken("device", "device-rsa", "device-ec", "device-signing", "source-rsa", "source-p384");
        _hsm.AddToken("fresh", "device-ec");
    }

    [OneTimeTearDown]
    public static void RemoveTokens() => _hsm?.Dispose();

    [TestCase("device-rsa.pem")]
    [TestCase("{ certificate: device-rsa.pem, algorithm: rsa-oaep }")]
    [TestCase("device-ec.pem")]
    public void A_key_in_the_module_opens_a_package(string recipient)
    {
        using Report report = new Validator(RuleSet.Rfc7906, Receiver.Load(WriteReceiver("device")))
            .Validate(Build(Enveloped(Signed(Keys()), recipient)));
        Assert.That(report.Verdict, Is.EqualTo(Verdict.Accepted));
        Assert.That(Convert.ToHexStringLower(report.Keys[0].Material.Span), Is.EqualTo(KeyHex));
    }

    [TestCase("source-rsa", "1.2.840.113549.1.1.11", "2.16.840.1.101.3.4.2.1")]
    [TestCase("source-rsa", "1.2.840.113549.1.1.10", "2.16.840.1.101.3.4.2.2")]
    [TestCase("device-signing", "1.2.840.10045.4.3.2", "2.16.840.1.101.3.4.2.1")]
    [TestCase("source-p384", "1.2.840.10045.4.3.4", "2.16.840.1.101.3.4.2.3")]
    public void Its_signature_verifies(string name, string algorithm, string digest)
    {
        OwnKey own = Load($"signing: {Entry("device", name)}").Signing;
        var scheme = new SignatureScheme(algorithm, digest) { MaskDigest = digest, SaltLength = 48 };
        Assert.That(own.Certificate.Key.Verify(scheme, "message"u8, own.Key.Sign(scheme, "message"u8)));
    }

    [Test]
    public void Many_threads_share_a_token()
    {
        Receiver receiver = Receiver.Load(WriteReceiver("device"));
        var validator = new Validator(RuleSet.Rfc7906, receiver);
        var scheme = new SignatureScheme("1.2.840.10045.4.3.2", Digest.Sha256.Oid);
        byte[][] packages =
        [
            .. Enumerable.Range(0, 16).Select(at => Build(
                Enveloped(Signed(
                    Keys(), $"tsec-nomenclature: USKAD{at}"), at % 2 == 0 ? "device-rsa.pem" : "device-ec.pem"))),
        ];
        int Work() => packages.Count(package => validator.Validate(package).Verdict == Verdict.Accepted
            && receiver.Signing.Certificate.Key.Verify(scheme, package, receiver.Signing.Key.Sign(scheme, package)));
        Task<int>[] threads =
            [.. Enumerable.Range(0, 32).Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning))];
        Assert.That(Task.WhenAll(threads).Result, Is.All.EqualTo(packages.Length));
    }

    [Test]
    public void A_session_that_the_token_has_dropped_is_replaced()
    {
        OwnKey rsa = Receiver.Load(WriteReceiver("device")).Keys.PrivateKeys[0];
        var uri = new Pkcs11Uri(Resolved($"pkcs11:token=device{Module}"));
        var token = new Token(Pkcs11Module.Load(uri.ModulePath), uri, Encoding.UTF8.GetBytes(Tokens.Pin));
        token.Use(session => session, CancellationToken.None).TryClose();
        var transport = new KeyTransportScheme(16);
        Assert.That(rsa.Key.Decrypt(transport, Encrypt(rsa, transport, new byte[16])), Is.EqualTo(new byte[16]));
    }

    [Test]
    public void Bad_ciphertext_is_null_or_a_CryptographicException([Values] bool oaep, [Values(0, 16)] int length)
    {
        Receiver receiver = Receiver.Load(WriteReceiver("device"));
        (OwnKey rsa, OwnKey ec) = (receiver.Keys.PrivateKeys[0], receiver.Keys.PrivateKeys[1]);
        KeyTransportScheme scheme = !oaep ? new(length) : new(length)
        { OaepDigest = Digest.Sha384.Oid, MaskDigest = Digest.Sha256.Oid, Label = new byte[] { 7 } };
        byte[] key = [0, 1, .. RandomNumberGenerator.GetBytes(14)], good = Encrypt(rsa, scheme, key);
        Assert.That(rsa.Key.Decrypt(scheme, good), Is.EqualTo(key));
        Assert.That(rsa.Key.Decrypt(scheme with { KeyLength = 32 }, good), Is.Null);
        Assert.That(rsa.Key.Decrypt(scheme with { Label = default }, good), oaep ? Is.Null : Is.Not.Null);
        byte[][] bad = [[], [2], [1, .. good], [.. good.Select(_ => (byte)0xFF)]];
        Assert.That(bad.Select(ciphertext => rsa.Key.Decrypt(scheme, ciphertext)), Is.All.Null);

        byte[] offCurve = ec.Certificate.Key.Info.PublicKey.GetOctets();
        offCurve[^1] ^= 1;
        foreach (byte[] point in new[] { offCurve, [0], [] })
        {
            Assert.Throws<CryptographicException>(() => ec.Key.Agree(point));
        }
    }

    [TestCase("0002 0101010101010101 00 aabb", "aabb")]
    [TestCase("0002 0101010101010101 00 00bb", "00bb")]
    [TestCase("0002 01010101010101 00 aabb", null)]
    [TestCase("0102 0101010101010101 00 aabb", null)]
    [TestCase("0001 0101010101010101 00 aabb", null)]
    [TestCase("0002 0101010101010101 01 aabb", null)]
    [TestCase("0002 0101010101010100 00 aabb", null)]
    public void Each_part_of_the_padding_is_checked(string block, string key)
    {
        foreach (int length in new[] { 0, 2 })
        {
            byte[] found = RsaPadding.Remove(new KeyTransportScheme(length), Hex.TryParse(block));
            Assert.That(found is null ? null : Convert.ToHexStringLower(found), Is.EqualTo(key));
        }
    }

    [Test]
    public void Bad_padding_gets_the_report_of_a_wrong_key([Values] bool hasRawRsa)
    {
        string receiver = WriteReceiver("device");
        OwnKey rsa = Device.Keys.PrivateKeys[0];
        byte[] good = Build(Enveloped(Signed(Keys())));
        Ran Check(byte[] ciphertext)
        {
            // The encrypted key is the first OCTET STRING that is as long as the modulus.
            byte[] package = [.. good];
            byte[] header = [4, 0x82, (byte)(ciphertext.Length >> 8), (byte)ciphertext.Length];
            ciphertext.CopyTo(package, package.AsSpan().IndexOf(header) + header.Length);
            _hsm.Scratch.Write("package.der", package);
            return _hsm.Shell(
                $"cmsrules check package.der --receiver {receiver} --format json --at 2027-01-01", hasRawRsa);
        }

        byte[] wellPadded = Encrypt(rsa, new KeyTransportScheme(32), new byte[32]);
        Ran wrongKey = Check(wellPadded);
        Assert.That((wrongKey.Code, wrongKey.Errors), Is.EqualTo((1, "")));
        Assert.That(Check([.. new byte[wellPadded.Length - 1], 2]), Is.EqualTo(wrongKey));
        Assert.That(Check(Encrypt(rsa, new KeyTransportScheme(5), new byte[5])), Is.EqualTo(wrongKey));

        _hsm.Scratch.Write("package.der", good);
        Ran opened = _hsm.Shell($"cmsrules check package.der --receiver {receiver}", hasRawRsa);
        Assert.That(opened.Code, Is.Zero, opened.Output);
    }

    [Test]
    public void A_module_without_raw_RSA_does_OAEP_itself()
    {
        Scratch.Program("openssl");
        _hsm.Scratch.Write("content", "text");
        Ran ran = _hsm.Shell(
            $"openssl cms -encrypt -binary -aes-256-gcm -in content -recip '{Repository.Context("device-rsa.pem")}' "
            + "-keyopt rsa_padding_mode:oaep -outform DER -out oaep.der && "
            + $"cmsrules check oaep.der --profile cms --receiver {WriteReceiver("device")}", hasRawRsa: false);
        Assert.That(ran.Code, Is.Zero, ran.Output + ran.Errors);
    }

    [Test]
    public void A_wrong_PIN_is_refused_before_and_after_a_login()
    {
        _hsm.Scratch.Write("wrong", "wrong-pin");
        string right = $"keys: [{Entry("fresh", "device-ec")}]";
        string wrong = right.Replace("pin-file: pin", "pin-file: wrong", StringComparison.Ordinal);
        Assert.That(Assert.Throws<LoadException>(() => Load(wrong)).Message, Does.EndWith("the token refuses the PIN"));
        Assert.That(Load(right).Keys.PrivateKeys, Has.Length.EqualTo(1));
        Assert.That(Assert.Throws<LoadException>(() => Load(wrong)).Message, Does.Contain("the PIN is not the one"));
    }

    [Test]
    public void A_refused_PIN_that_ends_in_a_blank_is_described_and_not_trimmed()
    {
        _hsm.Scratch.Write("padded", $"{Tokens.Pin} \n");
        string keys = $"keys: [{Entry("device", "device-ec")}]"
            .Replace("pin-file: pin", "pin-file: padded", StringComparison.Ordinal);
        Assert.That(
            Assert.Throws<LoadException>(() => Load(keys)).Message,
            Does.Contain("the PIN ends with a blank").And.Not.Contain(Tokens.Pin));
    }

    [TestCase("token=device;object=device-ec" + Module, "pin-env: WRONG", "the token refuses the PIN")]
    [TestCase("token=device" + Module + "&pin-value=" + Tokens.Pin, "", "does not belong in the URI")]
    [TestCase("token=device" + Module, "pin: " + Tokens.Pin, "'pin'")]
    [TestCase("token=device" + Module, "pin-env: " + Tokens.Pin, "is not set")]
    [TestCase("token=device" + Module, "pin-file: " + Tokens.Pin, "is missing")]
    [TestCase("token=device" + Module, "pin: [" + Tokens.Pin, "mistaken.yaml:2")]
    public void No_mistake_shows_the_PIN(string uri, string pin, string cause)
    {
        string certificate = Repository.Context("device-ec.pem");
        _hsm.Scratch.Write(
            "mistaken.yaml",
            $"version: 1\nkeys: {{ pkcs11: 'pkcs11:{Resolved(uri)}', certificate: '{certificate}', {pin} }}");
        Ran ran = _hsm.Shell($"WRONG={Tokens.Pin}2 cmsrules check pin --receiver mistaken.yaml");
        Assert.That(ran.Code, Is.EqualTo(2));
        Assert.That(ran.Output + ran.Errors, Does.Contain(cause).And.Not.Contain(Tokens.Pin));
    }

    [TestCase("token=absent" + Module, "device-ec", "no token that fits")]
    [TestCase("object=device-ec" + Module, "device-ec", "tokens fit")]
    [TestCase("token=device;object=absent" + Module, "device-ec", "no private key that fits")]
    [TestCase("token=device" + Module, "device-ec", "several private keys")]
    [TestCase("token=device;object=device-signing" + Module, "device-ec", "do not belong together")]
    [TestCase("token=d%65vice;id=%f3;type=private" + Module, "device-rsa", "do not belong together")]
    [TestCase("token=device" + Module, "device-dh", "must be RSA or EC")]
    [TestCase("token=device;id=%f" + Module, "device-ec", "without two hex digits")]
    [TestCase("token=device;token=fresh" + Module, "device-ec", "'token' twice")]
    [TestCase("token=device;colour=red" + Module, "device-ec", "may have only")]
    [TestCase("token=device;type=cert" + Module, "device-ec", "must name a private key")]
    [TestCase("token=device", "device-ec", "needs ?module-path")]
    [TestCase("token=device?module-path=./pin", "device-ec", "no library that this system can load")]
    public void A_key_that_cannot_be_used_does_not_load(string uri, string certificate, string cause)
    {
        string file = Repository.Context($"{certificate}.pem");
        var refusal = Assert.Throws<LoadException>(
            () => Load($"keys: {{ pkcs11: 'pkcs11:{Resolved(uri)}', pin-file: pin, certificate: '{file}' }}"));
        Assert.That(refusal.Message, Does.Contain("one.yaml:2:").And.Contain(cause));
    }

    private static string Resolved(string uri) => uri.Replace("MODULE", _hsm.Module, StringComparison.Ordinal);

    private static string Entry(string token, string key) =>
        $"{{ pkcs11: 'pkcs11:token={token};object={key}{Resolved(Module)}', "
        + $"pin-file: pin, certificate: '{Repository.Context($"{key}.pem")}' }}";

    private static Receiver Load(string line) => Receiver.Load(_hsm.Scratch.Write("one.yaml", $"version: 1\n{line}"));

    private static string WriteReceiver(string token) => _hsm.Scratch.Write($"{token}.yaml", $"""
        version: 1
        names: {"{ dn: 'CN=Device 1,O=Example' }"}
        trust: '{Repository.Context("root.cer")}'
        keys: [{Entry(token, "device-rsa")}, {Entry(token, "device-ec")}]
        signing: {Entry(token, "device-signing")}
        """);

    private static byte[] Encrypt(OwnKey recipient, KeyTransportScheme scheme, byte[] key)
    {
        IAsymmetricBlockCipher cipher = SoftwareKey.Padding(scheme);
        cipher.Init(true, recipient.Certificate.Key.Managed);
        return cipher.ProcessBlock(key, 0, key.Length);
    }
}
