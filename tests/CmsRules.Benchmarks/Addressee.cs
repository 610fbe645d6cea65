using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Security;

namespace CmsRules.Benchmarks;

/// <summary>A device with a fresh key, in each provider's form. Each has a longer name than the one before.</summary>
internal sealed class Addressee
{
    private static int _made;

    public Addressee(AsymmetricAlgorithm key)
    {
        string name = $"CN=Device {new string('I', ++_made)}";
        CertificateRequest request = key is RSA rsa
            ? new(name, rsa, HashAlgorithmName.SHA384, RSASignaturePadding.Pkcs1)
            : new(name, (ECDsa)key, HashAlgorithmName.SHA384);
        Certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        Platform = key;
        Managed = PrivateKeyFactory.CreateKey(key.ExportPkcs8PrivateKey());
    }

    public X509Certificate2 Certificate { get; }

    public AsymmetricAlgorithm Platform { get; }

    public AsymmetricKeyParameter Managed { get; }

    public Validator Validator(bool withCertificate = true)
    {
        string file = $"{Platform.ExportPkcs8PrivateKeyPem()}\n"
            + (withCertificate ? Certificate.ExportCertificatePem() : "");
        return new Validator(RuleSet.Rfc7906, Workload.Device.WithPrivateKey(Encoding.ASCII.GetBytes(file)));
    }
}
