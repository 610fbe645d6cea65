using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CmsRules.Authoring.Starter;

/// <summary>A fresh P-256 key and its self-signed certificate, in PEM, for test cases.</summary>
internal sealed record ThrowAwayKey(string PrivateKey, string Certificate)
{
    // The end is RFC 5280 §4.1.2.5's "no well-defined expiration date", so that no case fails by growing old.
    private static readonly DateTimeOffset NotBefore = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly DateTimeOffset NotAfter = new(9999, 12, 31, 23, 59, 59, TimeSpan.Zero);

    public static ThrowAwayKey Create(string subject, X509KeyUsageFlags usage)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest(subject, key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509KeyUsageExtension(usage, critical: true));
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));
        using X509Certificate2 certificate = request.Create(
            request.SubjectName, X509SignatureGenerator.CreateForECDsa(key), NotBefore, NotAfter,
            [1, .. RandomNumberGenerator.GetBytes(15)]);
        return new ThrowAwayKey($"{key.ExportPkcs8PrivateKeyPem()}\n", $"{certificate.ExportCertificatePem()}\n");
    }
}
