using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Cms;

namespace CmsRules.Fixtures.Generators;

/// <summary>The receiver's pre-shared keys and its password.</summary>
internal static class Secrets
{
    public static void Make(FixtureFiles files)
    {
        files.Add("kek.bin", RandomNumberGenerator.GetBytes(32));
        files.Add("password.txt", "correct staple\n");

        // This key never changes, so neither does the ciphertext for which the look-alike is found.
        files.Add("cek.bin", [.. Enumerable.Range(0x20, 32).Select(value => (byte)value)]);
        files.Add("look-alike.bin", LookAlike(files.ReadCase("rfc5652/ambiguous-key")));
    }

    /// <summary>A wrong key under which an EncryptedData has valid padding, as about one key in 256 does.</summary>
    private static byte[] LookAlike(byte[] package)
    {
        ContentInfo outer = ContentInfo.GetInstance(Asn1Object.FromByteArray(package));
        EncryptedContentInfo content = EncryptedData.GetInstance(outer.Content).EncryptedContentInfo;
        byte[] iv = Asn1OctetString.GetInstance(content.ContentEncryptionAlgorithm.Parameters).GetOctets();
        using var aes = Aes.Create();
        for (int attempt = 0; ; attempt++)
        {
            aes.Key = SHA256.HashData(Encoding.ASCII.GetBytes(attempt.ToString(CultureInfo.InvariantCulture)));
            byte[] padded = aes.DecryptCbc(content.EncryptedContent.GetOctets(), iv, PaddingMode.None);
            bool hasOneByteOfPadding = padded[^1] == 1;
            if (hasOneByteOfPadding)
            {
                return aes.Key;
            }
        }
    }
}
