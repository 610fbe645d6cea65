using CmsRules.Text;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.Sec;
using Org.BouncyCastle.Asn1.X9;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.OpenSsl;
using Org.BouncyCastle.Pkcs;
using Org.BouncyCastle.Security;
using KeyAlgorithm = Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier;

namespace CmsRules.Cryptography;

/// <summary>The private keys of a file, and the certificates that came with them.</summary>
internal sealed record KeyFile(List<SoftwareKey> Keys, List<Certificate> Certificates)
{
    /// <summary>Reads PKCS #8 (encrypted or not), PKCS #1, SEC 1 or PKCS #12, as DER, PEM, base64 or hex.</summary>
    public static KeyFile Read(byte[] file, string? password)
    {
        var result = new KeyFile([], []);
        foreach (Block block in Armor.ReadOrRefuse(file))
        {
            try
            {
                PublicKey.WithoutPrimalityTests(() => result.Add(block, password));
            }
            catch (Exception problem) when (problem.IsRefusal())
            {
                throw new LoadException("holds no private key that can be read (PKCS #8, PKCS #1, SEC 1 or PKCS #12)");
            }
        }

        return result.Keys.Count == 0 ? throw new LoadException("holds no private key")
            : result.Keys.TrueForAll(key => key.Family != KeyFamily.Other) ? result
            : throw new LoadException("holds a key of an unsupported algorithm");
    }

    private bool Add(Block block, string? password)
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
            Keys.Add(new SoftwareKey(Unlock(password, secret => ReadEncryptedPem(block, secret))));
        }
        else
        {
            AddDer(block.Bytes, password);
        }

        return true;
    }

    private void AddDer(byte[] der, string? password)
    {
        Asn1Sequence value = Asn1Sequence.GetInstance(der);
        switch (value[0], value[1])
        {
            case (DerInteger version, Asn1Sequence) when version.HasValue(3):
                AddPkcs12(der, password);
                break;
            case (Asn1Sequence, _):
                var encrypted = EncryptedPrivateKeyInfo.GetInstance(value);
                AsymmetricKeyParameter key =
                    Unlock(password, secret => Import(PrivateKeyInfoFactory.CreatePrivateKeyInfo(secret, encrypted)));
                Keys.Add(new SoftwareKey(key));
                break;
            default:
                Keys.Add(new SoftwareKey(Import(AsPkcs8(value))));
                break;
        }
    }

    /// <summary>
    /// BouncyCastle reads X9.42 public keys, but not the private ones, whose parameters are p, g and q.
    /// </summary>
    private static AsymmetricKeyParameter Import(PrivateKeyInfo info)
    {
        if (info.PrivateKeyAlgorithm.Algorithm.Id != Algorithms.DhPublicNumber)
        {
            return PrivateKeyFactory.CreateKey(info);
        }

        var domain = Asn1Sequence.GetInstance(info.PrivateKeyAlgorithm.Parameters).OfType<DerInteger>()
            .Select(n => n.Value).ToList();
        return new DHPrivateKeyParameters(
            DerInteger.GetInstance(info.ParsePrivateKey()).Value, new DHParameters(domain[0], domain[1], domain[2]));
    }

    private static PrivateKeyInfo AsPkcs8(Asn1Sequence value) => value[1] switch
    {
        Asn1OctetString => new PrivateKeyInfo(
            new KeyAlgorithm(X9ObjectIdentifiers.IdECPublicKey, ECPrivateKeyStructure.GetInstance(value).Parameters),
            value),
        DerInteger => new PrivateKeyInfo(
            new KeyAlgorithm(PkcsObjectIdentifiers.RsaEncryption, DerNull.Instance), value),
        _ => PrivateKeyInfo.GetInstance(value),
    };

    private void AddPkcs12(byte[] der, string? password)
    {
        Pkcs12Store Open(char[] secret)
        {
            Pkcs12Store opened = new Pkcs12StoreBuilder().Build();
            opened.Load(new MemoryStream(der), secret);
            return opened;
        }

        Pkcs12Store store = (password is null ? Refusals.Try(() => Open([])) : null) ?? Unlock(password, Open);
        foreach (string alias in store.Aliases)
        {
            if (store.GetKey(alias) is { } entry)
            {
                Keys.Add(new SoftwareKey(entry.Key));
            }

            var chain = store.GetCertificateChain(alias) ?? [store.GetCertificate(alias)];
            Certificates.AddRange(
                chain.Select(link => link is null ? null : Certificate.TryParse(link.Certificate.GetEncoded()))
                    .OfType<Certificate>());
        }
    }

    /// <summary>OpenSSL's older form, with the cipher in PEM headers.</summary>
    private static AsymmetricKeyParameter ReadEncryptedPem(Block block, char[] password)
    {
        string headers = string.Join(
            '\n', block.Headers.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        string body = Convert.ToBase64String(block.Bytes);
        string pem = $"-----BEGIN {block.Label}-----\n{headers}\n\n{body}\n-----END {block.Label}-----\n";
        using var reader = new PemReader(new StringReader(pem), new Password(password));
        return ((AsymmetricCipherKeyPair)reader.ReadObject()).Private;
    }

    private static T Unlock<T>(string? password, Func<char[], T> open)
        where T : class
    {
        char[] secret = password?.ToCharArray() ?? throw new LoadException("is encrypted, and no password was given");
        try
        {
            return Refusals.Try(() => open(secret)) ?? throw new LoadException("does not open with the password given");
        }
        finally
        {
            Array.Clear(secret);
        }
    }

    private sealed class Password(char[] password) : IPasswordFinder
    {
        public char[] GetPassword() => password;
    }
}
