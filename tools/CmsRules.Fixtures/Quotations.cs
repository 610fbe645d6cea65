using System.Security.Cryptography;
using System.Text;
using CmsRules.Fixtures.Pki;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace CmsRules.Fixtures;

/// <summary>The values that cases spell out in hex, and that change with a fixture.</summary>
internal static class Quotations
{
    /// <summary>The key that most recipes carry.</summary>
    private static readonly byte[] UsualKey = Convert.FromHexString("c0ffee00c0ffee01c0ffee02c0ffee03");

    /// <summary>Each value that a case may quote from an old file, with the one that takes its place.</summary>
    public static List<(byte[] Old, byte[] New)> ChangedBy(FixtureFiles files)
    {
        List<(byte[] Old, byte[] New)> changes = [];
        foreach ((string name, byte[] made) in files.Made)
        {
            if (files.ReadOld(name) is { } old)
            {
                changes.AddRange(Of(name, old).Zip(Of(name, made)));
            }
        }

        // A certificate holds its key identifier, so the whole must be replaced before the part.
        return [.. changes.OrderByDescending(change => change.Old.Length)];
    }

    private static byte[][] Of(string name, byte[] file)
    {
        switch (name)
        {
            case "kek.bin":
                return [WrapUsualKey(file)];
            case "source.cer":
                return [CertificatesInChunks(file)];
            case "crls.pem":
                return [CrlsInChunks(FirstOfPem(file, "X509 CRL")!)];
            default:
                return FirstOfPem(file, "CERTIFICATE") is { } certificate ? NamesOf(certificate) : [];
        }
    }

    /// <summary>The hashes and the key identifier by which a case may name a certificate.</summary>
    private static byte[][] NamesOf(byte[] certificate)
    {
        byte[] sha1 = DigestUtilities.CalculateDigest("SHA-1", certificate), sha256 = SHA256.HashData(certificate);
        X509Extensions extensions = X509CertificateStructure.GetInstance(certificate).Extensions;
        if (SubjectKeyIdentifier.FromExtensions(extensions) is { } identifier)
        {
            return [sha1, sha256, identifier.GetKeyIdentifier()];
        }

        return [sha1, sha256];
    }

    /// <summary>The black key of the case rfc6010/default-key-name.</summary>
    private static byte[] WrapUsualKey(byte[] kek)
    {
        var wrap = new AesWrapEngine();
        wrap.Init(forWrapping: true, new KeyParameter(kek));
        return wrap.Wrap(UsualKey, 0, UsualKey.Length);
    }

    /// <summary>The field of the case x894/certificates-in-chunks: [2], with two OCTET STRINGs.</summary>
    private static byte[] CertificatesInChunks(byte[] certificate) =>
        Tagged.Encode(0xA2, [.. Chunk(certificate[..40]), .. Chunk(certificate[40..])]);

    /// <summary>The field of the case x894/crls-in-chunks: [3], whose first chunk is itself in chunks.</summary>
    private static byte[] CrlsInChunks(byte[] crl) =>
        Tagged.Encode(0xA3, [.. Tagged.Encode(0x24, Chunk(crl[..9])), .. Chunk(crl[9..])]);

    private static byte[] Chunk(byte[] bytes) => Tagged.Encode(0x04, bytes);

    private static byte[]? FirstOfPem(byte[] file, string label)
    {
        string text = Encoding.ASCII.GetString(file);
        int start = text.IndexOf($"-----BEGIN {label}-----", StringComparison.Ordinal);
        if (start < 0)
        {
            return null;
        }

        string rest = text[start..];
        return Convert.FromBase64String(rest[PemEncoding.Find(rest).Base64Data]);
    }
}
