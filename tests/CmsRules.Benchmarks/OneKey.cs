using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using BenchmarkDotNet.Attributes;
using Org.BouncyCastle.Cms;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.X509;

namespace CmsRules.Benchmarks;

/// <summary>
/// Full validation of a one-key package, beside peers that only decode and verify, and beside a bare verification.
/// </summary>
public class OneKey
{
    private const int Distinct = 64;

    private readonly Validator _validator = new(RuleSet.Rfc7906, Workload.Device);
    private Sample[] _samples;
    private AsymmetricAlgorithm _platformKey;
    private AsymmetricKeyParameter _managedKey;
    private HashAlgorithmName _hash;
    private int _next;

    [Params("p256", "p384", "rsa-3072")]
    public string Signer { get; set; }

    private Sample Next => _samples[_next++ % Distinct];

    [GlobalSetup]
    public void Setup()
    {
        _samples = [.. Enumerable.Range(0, Distinct).Select(_ => Sample.Of(Workload.Keys(1, Signer)))];
        var message = new SignedCms();
        message.Decode(_samples[0].Package);
        X509Certificate2 certificate = message.SignerInfos[0].Certificate;
        _platformKey = (AsymmetricAlgorithm)certificate.GetECDsaPublicKey() ?? certificate.GetRSAPublicKey();
        _managedKey = new X509CertificateParser().ReadCertificate(certificate.RawData).GetPublicKey();
        _hash = HashAlgorithmName.FromOid(message.SignerInfos[0].DigestAlgorithm.Value);
    }

    [Benchmark(Baseline = true)]
    public void FullValidation() => _validator.Accept(Next.Package);

    [Benchmark]
    public void PeerSignedCms()
    {
        var message = new SignedCms();
        message.Decode(Next.Package);
        message.CheckSignature(verifySignatureOnly: true);
    }

    [Benchmark]
    public void PeerBouncyCastle()
    {
        var message = new CmsSignedData(Next.Package);
        SignerInformation signer = message.GetSignerInfos().First();
        Workload.Require(signer.Verify(message.GetCertificates().EnumerateMatches(signer.SignerID).First()));
    }

    [Benchmark]
    public void BarePlatform()
    {
        (_, byte[] signed, byte[] signature) = Next;
        Workload.Require(_platformKey is ECDsa curve
            ? curve.VerifyData(signed, signature, _hash, DSASignatureFormat.Rfc3279DerSequence)
            : ((RSA)_platformKey).VerifyData(signed, signature, _hash, RSASignaturePadding.Pkcs1));
    }

    [Benchmark]
    public void BareBouncyCastle()
    {
        (_, byte[] signed, byte[] signature) = Next;
        ISigner verifier = SignerUtilities.GetSigner($"{_hash.Name}with{(_platformKey is ECDsa ? "ECDSA" : "RSA")}");
        verifier.Init(false, _managedKey);
        verifier.BlockUpdate(signed);
        Workload.Require(verifier.VerifySignature(signature));
    }

    private sealed record Sample(byte[] Package, byte[] Signed, byte[] Signature)
    {
        public static Sample Of(byte[] package)
        {
            SignerInformation signer = new CmsSignedData(package).GetSignerInfos().First();
            return new Sample(package, signer.GetEncodedSignedAttributes(), signer.GetSignature());
        }
    }
}
