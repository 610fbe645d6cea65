using System.Security.Cryptography;
using CmsRules.Cryptography;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace CmsRules.Tests.Library;

/// <summary>An RSA key in memory gives the same results whichever provider does the work.</summary>
internal sealed class KeyTransportTests
{
    private static readonly byte[] Secret = RandomNumberGenerator.GetBytes(32);
    private static readonly RsaPrivateCrtKeyParameters Numbers = Load();
    private static readonly SoftwareKey Own = new(Numbers);
    private static readonly KeyTransportScheme Sha256 = Oaep(Digest.Sha256);

    [Test]
    public void Every_kind_of_OAEP_decrypts_and_refuses_a_changed_ciphertext()
    {
        KeyTransportScheme[] schemes =
        [
            Oaep(Digest.Sha1), Oaep(Digest.Sha224), Sha256, Oaep(Digest.Sha384), Oaep(Digest.Sha512),
            Sha256 with { MaskDigest = Digest.Sha1.Oid }, Sha256 with { Label = new byte[] { 7 } },
        ];
        foreach (KeyTransportScheme scheme in schemes)
        {
            byte[] ciphertext = Encrypt(SoftwareKey.Padding(scheme), Secret);
            Assert.That(Own.Decrypt(scheme, ciphertext), Is.EqualTo(Secret));
            ciphertext[^1] ^= 1;
            Assert.That(CryptoErrors.Try(() => Own.Decrypt(scheme, ciphertext)), Is.Null);
        }
    }

    [Test]
    public void The_platform_and_the_fallback_give_the_same_blocks()
    {
        (RawRsa platform, RawRsa fallback) = (new(Numbers), new(Numbers, mayUsePlatform: false));
        Assume.That(OperatingSystem.IsLinux() || OperatingSystem.IsWindows());
        Assert.That((platform.UsesPlatform, fallback.UsesPlatform), Is.EqualTo((true, false)));

        var random = new Random(24);
        byte[] modulus = Numbers.Modulus.ToByteArrayUnsigned();
        foreach (int length in (int[])[2, 255, 256, 256, 256, 256, 256, 256, 257, 300])
        {
            byte[] ciphertext = new byte[length];
            random.NextBytes(ciphertext);
            Assert.That(platform.Decrypt(ciphertext), Is.EqualTo(fallback.Decrypt(ciphertext)));
        }

        byte[] small = Encrypt(new RsaEngine(), [7]);
        foreach (RawRsa each in (RawRsa[])[platform, fallback])
        {
            Assert.That(each.Decrypt(modulus), Is.Null);
            Assert.That(each.Decrypt([0, .. small]), Is.EqualTo(new byte[255].Append((byte)7)));
        }
    }

    [Test]
    public void A_ciphertext_without_its_leading_zero_decrypts()
    {
        byte[] ciphertext = Enumerable.Range(0, 100_000).Select(_ => Encrypt(SoftwareKey.Padding(Sha256), Secret))
            .First(bytes => bytes[0] == 0);
        Assert.That(Own.Decrypt(Sha256, ciphertext.AsSpan(1)), Is.EqualTo(Secret));
    }

    [Test]
    public void Many_threads_decrypt_with_one_key()
    {
        var key = new SoftwareKey(Numbers);
        byte[][] secrets = [.. Enumerable.Range(0, 64).Select(_ => RandomNumberGenerator.GetBytes(32))];
        byte[][] found =
        [
            .. secrets.AsParallel().AsOrdered().WithDegreeOfParallelism(8)
                .Select(secret => key.Decrypt(Sha256, Encrypt(SoftwareKey.Padding(Sha256), secret))),
        ];
        Assert.That(found, Is.EqualTo(secrets));
    }

    [Test]
    public void Bad_padding_of_the_older_kind_throws_nothing([Values(0, 32)] int keyLength)
    {
        var scheme = new KeyTransportScheme(keyLength);
        byte[] Block(byte type, byte separator) => Encrypt(
            new RsaEngine(), [type, .. Enumerable.Repeat((byte)0xFF, 221), separator, .. Enumerable.Repeat(type, 32)]);
        Assert.That(Own.Decrypt(scheme, Block(2, 0)), Has.Length.EqualTo(32).And.All.EqualTo(2));
        Assert.That(Own.Decrypt(scheme, Block(1, 0)), Is.Null);
        Assert.That(Own.Decrypt(scheme, Block(0, 0)), Is.Null);
        Assert.That(Own.Decrypt(scheme, Block(2, 1)), Is.Null);
    }

    private static KeyTransportScheme Oaep(Digest digest) =>
        new(Secret.Length) { OaepDigest = digest.Oid, MaskDigest = digest.Oid };

    private static byte[] Encrypt(IAsymmetricBlockCipher cipher, byte[] plaintext)
    {
        cipher.Init(true, Own.Public);
        return cipher.ProcessBlock(plaintext, 0, plaintext.Length);
    }

    private static RsaPrivateCrtKeyParameters Load()
    {
        string pem = File.ReadAllText(Repository.Context("device-rsa.pem"));
        return (RsaPrivateCrtKeyParameters)PrivateKeyFactory.CreateKey(
            Convert.FromBase64String(pem[PemEncoding.Find(pem).Base64Data]));
    }
}
