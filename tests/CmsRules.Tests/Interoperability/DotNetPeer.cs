using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using CmsRules.Cryptography;
using AlgorithmIdentifier = System.Security.Cryptography.Pkcs.AlgorithmIdentifier;

namespace CmsRules.Tests.Interoperability;

/// <summary>SignedCms and EnvelopedCms, with what they have on Linux whatever its OpenSSL.</summary>
internal sealed class DotNetPeer : IPeer
{
    public byte[] Write(Feature feature, byte[] keyPackage)
    {
        if (!Has(feature))
        {
            return null;
        }

        using X509Certificate2 own = X509Certificate2.CreateFromPemFile(feature.KeyPath);
        var content = new ContentInfo(new Oid(IPeer.KeyPackageType), keyPackage);
        if (feature.Layer == Feature.Signed)
        {
            var signed = new SignedCms(content);
            signed.ComputeSignature(new CmsSigner(own)
            {
                DigestAlgorithm = OidOf(feature.Hash),
                IncludeOption = X509IncludeOption.EndCertOnly,
                SignaturePadding = feature.Algorithm == "rsa-pss" ? RSASignaturePadding.Pss : null,
            });
            return signed.Encode();
        }

        var enveloped = new EnvelopedCms(content, new AlgorithmIdentifier(OidOf(feature.Cipher)));
        enveloped.Encrypt(new CmsRecipient(
            own, feature.Algorithm == "rsa-oaep" ? RSAEncryptionPadding.OaepSHA256 : RSAEncryptionPadding.Pkcs1));
        return enveloped.Encode();
    }

    public byte[] Read(Feature feature, byte[] message)
    {
        if (!Has(feature))
        {
            return null;
        }

        if (feature.Layer == Feature.Signed)
        {
            var signed = new SignedCms();
            signed.Decode(message);
            signed.CheckSignature(verifySignatureOnly: true);
            return signed.ContentInfo.Content;
        }

        using var key = RSA.Create();
        key.ImportFromPem(File.ReadAllText(feature.KeyPath));
        var enveloped = new EnvelopedCms();
        enveloped.Decode(message);
        enveloped.Decrypt(enveloped.RecipientInfos[0], key);
        return enveloped.ContentInfo.Content;
    }

    private static bool Has(Feature feature) => feature.Layer switch
    {
        Feature.Signed => feature.Algorithm is null or "rsa-pss",
        Feature.Enveloped => feature.Key == "device-rsa.pem",
        _ => false,
    };

    private static Oid OidOf(string name) => new(KnownAlgorithm.OidOf(name));
}
