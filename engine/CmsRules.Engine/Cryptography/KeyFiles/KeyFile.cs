using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;

namespace CmsRules.Cryptography;

/// <summary>The private keys of a file, and the certificates that came with them.</summary>
internal sealed record KeyFile(List<SoftwareKey> Keys, List<Certificate> Certificates)
{
    /// <summary>Reads PKCS #8 (encrypted or not), PKCS #1, SEC 1 or PKCS #12, as DER, PEM, base64 or hex.</summary>
    public static KeyFile Read(byte[] file, string? password)
    {
        var result = new KeyFile([], []);
        using var secret = new KeyPassword(password);
        foreach (Block block in Armor.ReadOrRefuse(file))
        {
            try
            {
                PublicKey.WithoutPrimalityTests(() => result.Add(block, secret));
            }
            catch (Exception problem) when (problem.IsRefusal())
            {
                throw new LoadException("holds no private key that can be read (PKCS #8, PKCS #1, SEC 1 or PKCS #12)");
            }
        }

        return result.Keys.Count > 0 ? result : throw new LoadException("holds no private key");
    }

    private bool Add(Block block, KeyPassword password)
    {
        if (block.Label == "EC PARAMETERS")
        {
            return false;
        }

        if (Certificate.TryParse(block.Bytes) is { } certificate)
        {
            Certificates.Add(certificate);
        }
        else if (block.Headers.Contains("ENCRYPTED", StringComparison.Ordinal))
        {
            Keys.Add(PrivateKeyForms.Import(EncryptedPem.Decrypt(block, password, PrivateKeyForms.Parse)));
        }
        else
        {
            AddDer(block.Bytes, password);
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
