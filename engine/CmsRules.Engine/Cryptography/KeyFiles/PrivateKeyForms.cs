using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.Sec;
using Org.BouncyCastle.Asn1.X9;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;
using KeyAlgorithm = Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier;

namespace CmsRules.Cryptography;

/// <summary>Brings each form of one private key to PKCS #8, and PKCS #8 to a key that can be used.</summary>
internal static class PrivateKeyForms
{
    public static PrivateKeyInfo Decrypt(EncryptedPrivateKeyInfo encrypted, KeyPassword password) =>
        PasswordEncryption.Decrypt(
            encrypted.EncryptionAlgorithm, encrypted.GetEncryptedData(), password, PrivateKeyInfo.GetInstance);

    /// <summary>Reads PKCS #8, PKCS #1, SEC 1, or OpenSSL's own form of a DSA key.</summary>
    public static PrivateKeyInfo Parse(byte[] der)
    {
        var value = Asn1Sequence.GetInstance(der);
        switch (value[1])
        {
            case Asn1OctetString:
                Asn1Encodable curve = ECPrivateKeyStructure.GetInstance(value).Parameters;
                return new PrivateKeyInfo(new KeyAlgorithm(X9ObjectIdentifiers.IdECPublicKey, curve), value);
            case DerInteger when value.Count == 6:
                // The version, p, q, g, the public key and the private key.
                var domain = new DerSequence(value[1], value[2], value[3]);
                return new PrivateKeyInfo(new KeyAlgorithm(X9ObjectIdentifiers.IdDsa, domain), value[5]);
            case DerInteger:
                return new PrivateKeyInfo(
                    new KeyAlgorithm(PkcsObjectIdentifiers.RsaEncryption, DerNull.Instance), value);
            default:
                return PrivateKeyInfo.GetInstance(value);
        }
    }

    /// <exception cref="LoadException">The key is malformed, or its algorithm or curve is not supported.</exception>
    public static SoftwareKey Import(PrivateKeyInfo info)
    {
        if (CryptoErrors.Try(() => new SoftwareKey(Parameters(info))) is { Family: not KeyFamily.Other } key)
        {
            return key;
        }

        string algorithm = info.PrivateKeyAlgorithm.Algorithm.Id;
        if (Algorithms.KeyFamilyOf(algorithm) == KeyFamily.Other)
        {
            throw new LoadException($"holds a key of the algorithm {Oids.Show(algorithm)}, which is not supported");
        }

        if (info.PrivateKeyAlgorithm.Parameters is DerObjectIdentifier curve
            && ECNamedCurveTable.GetByOid(curve) is null)
        {
            throw new LoadException($"holds a key on the curve {Oids.Show(curve.Id)}, which is not supported");
        }

        throw new LoadException($"holds a key of the algorithm {algorithm} that cannot be read");
    }

    /// <summary>
    /// BouncyCastle reads X9.42 public keys, but not the private ones, whose parameters are p, g and q.
    /// </summary>
    private static AsymmetricKeyParameter Parameters(PrivateKeyInfo info)
    {
        if (Algorithms.KeyFamilyOf(info.PrivateKeyAlgorithm.Algorithm.Id) != KeyFamily.Dh)
        {
            return PrivateKeyFactory.CreateKey(info);
        }

        var domain = Asn1Sequence.GetInstance(info.PrivateKeyAlgorithm.Parameters).OfType<DerInteger>()
            .Select(n => n.Value).ToList();
        return new DHPrivateKeyParameters(
            DerInteger.GetInstance(info.ParsePrivateKey()).Value, new DHParameters(domain[0], domain[1], domain[2]));
    }
}
