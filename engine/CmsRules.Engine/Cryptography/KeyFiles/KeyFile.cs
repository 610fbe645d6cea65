using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;

namespace CmsRules.Cryptography;

/// <summary>The private keys of a file, and the certificates that came with them.</summary>
internal sealed record KeyFile(List<SoftwareKey> Keys, List<Certificate> Certificates)
{
    private static readonly string[] CertificateLabels = ["CERTIFICATE", "X509 CERTIFICATE", "TRUSTED CERTIFICATE"];

    // How the labels of blocks end that hold no private key.
    private static readonly string[] PublicLabels = ["PARAMETERS", "PUBLIC KEY", "REQUEST", "CRL", "PKCS7", "CMS"];

    /// <summary>
    /// Reads PKCS #8 (encrypted or not), PKCS #1, SEC 1 or PKCS #12, as DER, PEM, base64 or hex. A file may have other
    /// PEM blocks too (RFC 7468 §2), but one that is labelled as a private key or a certificate must be one.
    /// </summary>
    public static KeyFile Read(byte[] file, string? password)
    {
        var result = new KeyFile([], []);
        using var secret = new KeyPassword(password);
        LoadException? passedOver = null;
        List<Block> blocks = Armor.ReadOrRefuse(file, isOptional: label => !MustLoad(label));
        foreach (Block block in blocks.Where(block => !IsPublic(block.Label)))
        {
            try
            {
                result.Add(block, secret);
            }
            catch (LoadException refusal) when (!MustLoad(block.Label))
            {
                // It may have been the key, under a label of some program's own.
                passedOver ??= refusal;
            }
        }

        return result.Keys.Count > 0 ? result : throw passedOver ?? new LoadException("holds no private key");
    }

    private static bool IsPublic(string label) =>
        !MustLoad(label) && Array.Exists(PublicLabels, end => label.EndsWith(end, StringComparison.Ordinal));

    private static bool MustLoad(string label) => label is "" or "PKCS12" || CertificateLabels.Contains(label)
        || label.Contains("PRIVATE", StringComparison.OrdinalIgnoreCase);

    private void Add(Block block, KeyPassword password)
    {
        if (CertificateFile.Parse(block.Bytes) is { } certificate)
        {
            Certificates.Add(certificate);
            return;
        }

        try
        {
            PublicKey.WithoutPrimalityTests(() => AddKeys(block, password));
        }
        catch (Exception problem) when (problem.IsRefusal())
        {
            throw KeyStores.InsteadOfKeyFile(block.Bytes) ?? new LoadException(CertificateLabels.Contains(block.Label)
                ? "holds something that is not a valid certificate"
                : "holds no private key that can be read (PKCS #8, PKCS #1, SEC 1 or PKCS #12)");
        }
    }

    private bool AddKeys(Block block, KeyPassword password)
    {
        if (block.Headers.Contains("ENCRYPTED", StringComparison.Ordinal))
        {
            Keys.Add(PrivateKeyForms.Import(EncryptedPem.Decrypt(block, password, PrivateKeyForms.Parse)));
        }
        else
        {
            AddDer(Padding.Remove(block.Bytes), password);
        }

        return true;
    }

    private void AddDer(byte[] der, KeyPassword password)
    {
        Asn1Sequence value = Asn1Sequence.GetInstance(der);
        switch (value[0], value[1])
        {
            case (DerInteger version, Asn1Sequence) when version.HasValue(3):
                AddPkcs12(Pkcs12File.Read(value, password));
                break;
            case (Asn1Sequence, _):
                var encrypted = EncryptedPrivateKeyInfo.GetInstance(value);
                Keys.Add(PrivateKeyForms.Import(PrivateKeyForms.Decrypt(encrypted, password)));
                break;
            default:
                Keys.Add(PrivateKeyForms.Import(PrivateKeyForms.Parse(der)));
                break;
        }
    }

    private void AddPkcs12(Pkcs12File file)
    {
        Keys.AddRange(file.Keys.Select(PrivateKeyForms.Import));
        Certificates.AddRange(file.Certificates().Select(Certificate.TryParse).OfType<Certificate>());
    }
}
