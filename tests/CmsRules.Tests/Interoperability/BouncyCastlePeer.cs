using System.Security.Cryptography;
using CmsRules.Authoring;
using CmsRules.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Cms;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Operators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.Utilities.Collections;
using Org.BouncyCastle.X509;

namespace CmsRules.Tests.Interoperability;

/// <summary>The classes of Org.BouncyCastle.Cms, which cmsrules itself does not use.</summary>
internal sealed class BouncyCastlePeer : IPeer
{
    private readonly SecureRandom _random = Recipe.Repeatable(nameof(BouncyCastlePeer));

    public byte[] Write(Feature feature, byte[] keyPackage)
    {
        // Its generators throw for want of the hash of Ed448, and of a kind of key for HMAC.
        if (!Has(feature) || feature.Algorithm == "ed448" || feature.Layer == Feature.Authenticated)
        {
            return null;
        }

        var content = new CmsProcessableByteArray(new DerObjectIdentifier(IPeer.KeyPackageType), keyPackage);
        if (feature.Layer == Feature.Signed)
        {
            return Sign(feature, content);
        }

        var enveloped = new CmsEnvelopedDataGenerator(_random);
        AddRecipient(enveloped, feature);
        return enveloped.Generate(content, OidOf(feature.Cipher)).GetEncoded();
    }

    public byte[] Read(Feature feature, byte[] message)
    {
        if (!Has(feature))
        {
            return null;
        }

        if (feature.Layer == Feature.Signed)
        {
            return Verify(feature, new CmsSignedData(message));
        }

        if (feature.Layer == Feature.Enveloped)
        {
            return Open(feature, new CmsEnvelopedData(message).GetRecipientInfos().GetRecipients().Single());
        }

        var authenticated = new CmsAuthenticatedData(message);
        RecipientInformation recipient = authenticated.GetRecipientInfos().GetRecipients().Single();
        byte[] content = Open(feature, recipient);
        return recipient.GetMac().SequenceEqual(authenticated.GetMac())
            ? content
            : throw new CryptographicException("The MAC differs.");
    }

    private static bool Has(Feature feature) =>
        feature.Layer is Feature.Signed or Feature.Enveloped or Feature.Authenticated && feature.Algorithm != "esdh";

    private static byte[] Verify(Feature feature, CmsSignedData signed)
    {
        using var content = new MemoryStream();
        signed.SignedContent.Write(content);
        return signed.GetSignerInfos().GetSigners().Single().Verify(CertificateOf(feature).GetPublicKey())
            ? content.ToArray()
            : throw new CryptographicException("The signature does not verify.");
    }

    private static byte[] Open(Feature feature, RecipientInformation recipient) => recipient.GetContent(recipient switch
    {
        PasswordRecipientInformation password =>
            new Pkcs5Scheme2Utf8PbeKey(Feature.Password.ToCharArray(), password.KeyDerivationAlgorithm),
        KekRecipientInformation => new KeyParameter(feature.Secret),
        _ => PrivateKeyOf(feature),
    });

    private static DerObjectIdentifier OidOf(string name) => new(KnownAlgorithm.OidOf(name));

    private static X509Certificate CertificateOf(Feature feature) => new(Block(feature, "CERTIFICATE"));

    private static AsymmetricKeyParameter PrivateKeyOf(Feature feature) =>
        PrivateKeyFactory.CreateKey(Block(feature, "PRIVATE KEY"));

    private static byte[] Block(Feature feature, string label)
    {
        string text = File.ReadAllText(feature.KeyPath);
        text = text[text.IndexOf($"-----BEGIN {label}", StringComparison.Ordinal)..];
        return Convert.FromBase64String(text[PemEncoding.Find(text).Base64Data]);
    }

    private byte[] Sign(Feature feature, CmsProcessableByteArray content)
    {
        AsymmetricKeyParameter key = PrivateKeyOf(feature);
        string algorithm = key switch
        {
            RsaKeyParameters => $"{feature.Hash}withRSA{(feature.Algorithm == "rsa-pss" ? "andMGF1" : "")}",
            ECKeyParameters => $"{feature.Hash}withECDSA",
            DsaKeyParameters => $"{feature.Hash}withDSA",
            _ => feature.Algorithm,
        };
        X509Certificate certificate = CertificateOf(feature);
        var generator = new CmsSignedDataGenerator(_random);
        generator.AddSignerInfoGenerator(
            new SignerInfoGeneratorBuilder().Build(new Asn1SignatureFactory(algorithm, key, _random), certificate));
        generator.AddCertificates(CollectionUtilities.CreateStore([certificate]));
        return generator.Generate(content, encapsulate: true).GetEncoded();
    }

    private void AddRecipient(CmsEnvelopedGenerator generator, Feature feature)
    {
        if (feature.Key == Feature.Kek)
        {
            generator.AddKekRecipient("AES256", new KeyParameter(feature.Secret), [1]);
        }
        else if (feature.Key == Feature.PasswordFile)
        {
            byte[] salt = SecureRandom.GetNextBytes(_random, 16);
            generator.AddPasswordRecipient(
                new Pkcs5Scheme2Utf8PbeKey(Feature.Password.ToCharArray(), salt, 1000), OidOf("aes256-cbc").Id);
        }
        else if (CertificateOf(feature).GetPublicKey() is ECPublicKeyParameters theirs)
        {
            var pairs = new ECKeyPairGenerator();
            pairs.Init(new ECKeyGenerationParameters(theirs.Parameters, _random));
            AsymmetricCipherKeyPair own = pairs.GenerateKeyPair();
            generator.AddKeyAgreementRecipient(
                OidOf(feature.Algorithm).Id, own.Private, own.Public, CertificateOf(feature), OidOf(feature.Wrap).Id);
        }
        else if (feature.Algorithm == "rsa-oaep")
        {
            generator.AddKeyTransRecipient("RSA/NONE/OAEPWITHSHA256ANDMGF1PADDING", CertificateOf(feature));
        }
        else
        {
            generator.AddKeyTransRecipient(CertificateOf(feature));
        }
    }
}
