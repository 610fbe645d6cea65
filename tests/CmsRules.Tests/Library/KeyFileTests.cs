using System.Security.Cryptography;
using CmsRules.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Nist;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Pkcs;
using Org.BouncyCastle.Security;
using Pkcs = System.Security.Cryptography.Pkcs;

namespace CmsRules.Tests.Library;

/// <summary>Key files as other software writes them.</summary>
internal sealed class KeyFileTests : IDisposable
{
    private const string Password = "pä中ß";
    private const string Pbes2 = "1.2.840.113549.1.5.13", Pbkdf2 = "1.2.840.113549.1.5.12";
    private const string Scrypt = "1.3.6.1.4.1.11591.4.11", Aes128Cbc = "2.16.840.1.101.3.4.1.2";

    private static readonly string Device = Repository.Context("device-ec.pem");
    private static readonly DerOctetString Block = new(new byte[16]);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("pkcs12 -export")]
    [TestCase("pkcs12 -export -legacy")]
    [TestCase("pkcs12 -export -nomac")]
    [TestCase("pkcs12 -export -certpbe NONE -nomac")]
    [TestCase("pkcs12 -export -keypbe NONE -certpbe NONE")]
    [TestCase("pkcs12 -export -keypbe camellia-256-cbc -certpbe PBE-SHA1-3DES -macalg sha512")]
    [TestCase("pkcs8 -topk8")]
    [TestCase("pkcs8 -topk8 -outform DER -v2 des3 -v2prf hmacWithSHA1")]
    [TestCase("pkcs8 -topk8 -v1 PBE-SHA1-3DES")]
    [TestCase("pkcs8 -topk8 -v1 PBE-MD5-DES -provider legacy -provider default")]
    [TestCase("pkcs8 -topk8 -scrypt")]
    [TestCase("ec -aes256")]
    [TestCase("ec -des3")]
    [TestCase("ec -camellia128")]
    [TestCase("rsa -traditional -aes128", "device-rsa.pem")]
    [TestCase("dsa -aes128", "source-dsa.pem")]
    [OutsideProgram]
    public void Only_the_right_password_opens_what_OpenSSL_wrote(string command, string key = "device-ec.pem")
    {
        byte[] file = Written(command, Repository.Context(key), Password);
        Certificate certificate = KeyFile.Read(Repository.ContextBytes(key), null).Certificates[0];

        Assert.That(KeyFile.Read(file, Password).Keys.Single().Matches(certificate.Key));
        Assert.That(Refusal(file, "pa中ß"), Does.Contain("does not open with the password given"));
        Assert.That(Refusal(file, null), Does.Contain("no password was given"));
    }

    [TestCase("pkcs12 -export", null)]
    [TestCase("pkcs12 -export -legacy", null)]
    [TestCase("pkcs12 -export -keypbe NONE -certpbe NONE -nomac", null)]
    [TestCase("pkcs12 -export -keypbe NONE -certpbe NONE -nomac", "for another file")]
    [OutsideProgram]
    public void A_store_with_no_password_needs_none(string command, string given)
    {
        KeyFile file = KeyFile.Read(Written(command, Device, ""), given);
        Assert.That(file.Keys.Single().Matches(file.Certificates.Single().Key));
    }

    [Test]
    [OutsideProgram]
    public void A_changed_store_fails_its_MAC()
    {
        byte[] file = Written("pkcs12 -export -keypbe NONE -certpbe NONE", Device, Password);
        file[file.AsSpan().IndexOf("Example"u8)] ^= 1;
        Assert.That(Refusal(file, Password), Does.Contain("does not open"));
    }

    [Test]
    [OutsideProgram]
    public void A_store_gives_the_issuers_of_its_key_and_no_stray_certificate()
    {
        string others = _scratch.Write(
            "others.pem",
            Party.Armor("CERTIFICATE", Repository.ContextBytes("root.cer"))
            + Party.Armor("CERTIFICATE", Repository.ContextBytes("source.cer")));
        KeyFile file = KeyFile.Read(Written($"pkcs12 -export -certfile {others}", Device, Password), Password);
        Assert.That(
            file.Certificates.Skip(1).Select(certificate => certificate.Encoded),
            Is.EqualTo(new[] { Repository.ContextBytes("root.cer") }));
    }

    [Test]
    public void A_key_in_nested_bags_is_found()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        Pkcs.Pkcs12SafeContents inner = new(), outer = new();
        inner.AddShroudedKey(
            key, Password, new PbeParameters(PbeEncryptionAlgorithm.Aes256Cbc, HashAlgorithmName.SHA384, 10));
        outer.AddNestedContents(inner);
        var builder = new Pkcs.Pkcs12Builder();
        builder.AddSafeContentsUnencrypted(outer);
        builder.SealWithMac(Password, HashAlgorithmName.SHA256, 10);
        Assert.That(KeyFile.Read(builder.Encode(), Password).Keys, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_password_that_BouncyCastle_took_as_Latin_1_opens_its_file()
    {
        byte[] file = EncryptedPrivateKeyInfoFactory.CreateEncryptedPrivateKeyInfo(
            NistObjectIdentifiers.IdAes256Cbc, PkcsObjectIdentifiers.IdHmacWithSha256, "päß".ToCharArray(),
            new byte[8], 10, new SecureRandom(), PrivateKeyInfo.GetInstance(NewKey())).GetEncoded();
        Assert.That(KeyFile.Read(file, "päß").Keys, Has.Count.EqualTo(1));
    }

    [TestCase(20, null)]
    [TestCase(1, "states no key length of 16 bytes or more")]
    public void A_store_may_have_PBMAC1(int keyLength, string refusal)
    {
        var bag = new SafeBag(PkcsObjectIdentifiers.KeyBag, Asn1Object.FromByteArray(NewKey()));
        byte[] safe = new DerSequence(Data(new DerSequence(bag).GetEncoded())).GetEncoded();
        byte[] key = Rfc2898DeriveBytes.Pbkdf2(Password, new byte[16], 10, HashAlgorithmName.SHA256, keyLength);
        DerSequence hmac = Algorithm("1.2.840.113549.2.9");
        DerSequence pbmac1 = Algorithm(
            "1.2.840.113549.1.5.14", Algorithm(Pbkdf2, Block, Number(10), Number(keyLength), hmac), hmac);
        var mac = new DerSequence(new DerSequence(pbmac1, new DerOctetString(HMACSHA256.HashData(key, safe))), Block);
        byte[] file = new DerSequence(Number(3), Data(safe), mac).GetEncoded();

        Assert.That(Refusal(file, Password), refusal is null ? Is.Null : Does.Contain(refusal));
        Assert.That(Refusal(file, "wrong"), Is.Not.Null);
    }

    [TestCase("scheme")]
    [TestCase("derivation")]
    [TestCase("function")]
    [TestCase("cipher")]
    [TestCase("mac")]
    [TestCase("key")]
    [TestCase("curve")]
    [TestCase("pem")]
    public void An_algorithm_that_is_lacking_is_named_and_the_password_is_not_blamed(string where)
    {
        const string unknown = "2.999.77";
        DerSequence usual = Algorithm(Pbkdf2, Block, Number(1));
        var mac = new DerSequence(new DerSequence(Algorithm(unknown), Block), Block);
        var curve = new DerSequence(new DerObjectIdentifier("1.2.840.10045.2.1"), new DerObjectIdentifier(unknown));
        byte[] file = where switch
        {
            "scheme" => new DerSequence(Algorithm(unknown, Block, Number(1)), Block).GetEncoded(),
            "derivation" => Encrypted(Algorithm(unknown, Block)),
            "function" => Encrypted(Algorithm(Pbkdf2, Block, Number(1), Algorithm(unknown))),
            "cipher" => Encrypted(usual, unknown),
            "mac" => new DerSequence(Number(3), Data([0x30, 0]), mac).GetEncoded(),
            "key" => Shrouded(new DerSequence(Number(0), Algorithm(unknown), Block)),
            "curve" => Shrouded(new DerSequence(Number(0), curve, Block)),
            _ => System.Text.Encoding.ASCII.GetBytes(
                $"-----BEGIN EC PRIVATE KEY-----\nProc-Type: 4,ENCRYPTED\nDEK-Info: {unknown},0001020304050607\n\n"
                + "AAAA\n-----END EC PRIVATE KEY-----\n"),
        };
        Assert.That(
            Refusal(file, Password), Does.Contain($"{unknown}, which is not supported").And.Not.Contain("password"));
    }

    [TestCase(1L << 30, 8, 1, "256 MiB for scrypt")]
    [TestCase(2, 1, 1 << 30, "256 MiB for scrypt")]
    [TestCase(1L << 62, 1L << 62, 1L << 62, "256 MiB for scrypt")]
    [TestCase(1 << 14, 8, 1000, "N * r * p above")]
    [TestCase(1000, 8, 1, "does not allow")]
    [TestCase(1024, 0, 1, "not positive")]
    public void Scrypt_has_a_limit(long n, long r, long p, string words) => Assert.That(
        Refusal(Encrypted(Algorithm(Scrypt, Block, Number(n), Number(r), Number(p))), Password), Does.Contain(words));

    [Test]
    public void Rounds_have_a_limit([Values("pbkdf2", "pkcs12", "mac")] string where, [Values(24, 40)] int bits)
    {
        DerInteger rounds = Number(1L << bits);
        var mac = new DerSequence(new DerSequence(Algorithm("1.3.14.3.2.26"), Block), Block, rounds);
        byte[] file = where switch
        {
            "pbkdf2" => Encrypted(Algorithm(Pbkdf2, Block, rounds)),
            "pkcs12" => new DerSequence(Algorithm("1.2.840.113549.1.12.1.3", Block, rounds), Block).GetEncoded(),
            _ => new DerSequence(Number(3), Data([0x30, 0]), mac).GetEncoded(),
        };
        Assert.That(Refusal(file, Password), Does.Contain("rounds of key derivation"));
    }

    private byte[] Written(string command, string key, string password)
    {
        string passwordFile = _scratch.Write("password.txt", password + "\n");
        Ran ran = _scratch.OpenSsl(
            [.. command.Split(' '), "-in", key, "-out", "key", "-passout", $"file:{passwordFile}"]);
        Assert.That(ran.Code, Is.Zero, ran.Errors);
        return File.ReadAllBytes(_scratch["key"]);
    }

    private static string Refusal(byte[] file, string password)
    {
        try
        {
            KeyFile.Read(file, password);
            return null;
        }
        catch (LoadException refusal)
        {
            return refusal.Message;
        }
    }

    private static byte[] NewKey()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        return key.ExportPkcs8PrivateKey();
    }

    private static byte[] Shrouded(DerSequence key) =>
        Pkcs.Pkcs8PrivateKeyInfo.Decode(key.GetEncoded(), out _)
            .Encrypt(Password, new PbeParameters(PbeEncryptionAlgorithm.Aes128Cbc, HashAlgorithmName.SHA256, 10));

    private static byte[] Encrypted(DerSequence derivation, string cipher = Aes128Cbc) => new DerSequence(
        Algorithm(Pbes2, derivation, new DerSequence(new DerObjectIdentifier(cipher), Block)), Block).GetEncoded();

    private static DerSequence Algorithm(string oid, params Asn1Encodable[] parameters) => new(
        new DerObjectIdentifier(oid), parameters.Length == 0 ? DerNull.Instance : new DerSequence(parameters));

    private static ContentInfo Data(byte[] content) => new(PkcsObjectIdentifiers.Data, new DerOctetString(content));

    private static DerInteger Number(long value) => DerInteger.ValueOf(value);
}
