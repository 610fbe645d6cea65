using System.Security.Cryptography;
using System.Text;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Operators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Pkcs;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.X509;

namespace CmsRules.Benchmarks;

/// <summary>
/// A source with an ML-DSA-65 key, which the corpus lacks. It is its own anchor, and has the authority of the corpus's
/// ML-DSA-44 source.
/// </summary>
internal sealed class LatticeSource
{
    public LatticeSource()
    {
        var keys = new MLDsaKeyPairGenerator();
        keys.Init(new MLDsaKeyGenerationParameters(new SecureRandom(), MLDsaParameters.ml_dsa_65));
        AsymmetricCipherKeyPair pair = keys.GenerateKeyPair();
        string pem = File.ReadAllText($"{Workload.Context}/source-ml-dsa.pem");
        X509Certificate model = new X509CertificateParser().ReadCertificate(
            Encoding.ASCII.GetBytes(pem[pem.IndexOf("-----BEGIN CERTIFICATE", StringComparison.Ordinal)..]));
        var name = new X509Name("CN=ML-DSA-65 source");
        var generator = new X509V3CertificateGenerator();
        generator.SetSerialNumber(BigInteger.One);
        generator.SetIssuerDN(name);
        generator.SetSubjectDN(name);
        generator.SetNotBefore(model.NotBefore);
        generator.SetNotAfter(model.NotAfter);
        generator.SetPublicKey(pair.Public);
        foreach (DerObjectIdentifier oid in model.TbsCertificate.Extensions.ExtensionOids)
        {
            generator.AddExtension(oid, model.GetExtension(oid));
        }

        Key = (MLDsaPublicKeyParameters)pair.Public;
        Certificate = generator.Generate(new Asn1SignatureFactory("ML-DSA-65", pair.Private)).GetEncoded();
        byte[] secret = PrivateKeyInfoFactory.CreatePrivateKeyInfo(pair.Private).GetEncoded();
        KeyFile = Encoding.ASCII.GetBytes(
            $"{PemEncoding.WriteString("PRIVATE KEY", secret)}\n{PemEncoding.WriteString("CERTIFICATE", Certificate)}");
    }

    public MLDsaPublicKeyParameters Key { get; }

    public byte[] Certificate { get; }

    public byte[] KeyFile { get; }
}
