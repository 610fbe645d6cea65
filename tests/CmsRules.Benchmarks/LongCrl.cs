using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace CmsRules.Benchmarks;

/// <summary>A root, its CRL of a million entries, and a package from twenty signers that are not on it.</summary>
internal static class LongCrl
{
    private static readonly DateTimeOffset From = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero), Until = From.AddYears(20);

    public static void Write(string folder)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Root", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        using X509Certificate2 root = request.CreateSelfSigned(From, Until);
        File.WriteAllBytes($"{folder}/root.cer", root.RawData);

        var crl = new CertificateRevocationListBuilder();
        for (int entry = 0; entry < 1_000_000; entry++)
        {
            crl.AddEntry(Serial(), From, X509RevocationReason.KeyCompromise);
        }

        File.WriteAllBytes($"{folder}/root.crl", crl.Build(root, 1, Until, HashAlgorithmName.SHA256, null, From));
        var signers = Enumerable.Range(0, 20).Select(number => Signer(root, Path.GetFullPath($"{folder}/{number}.pem")))
            .Select(file => $"{{ key: '{file}', signedAttrs: {{ key-province: 2.999.1 }} }}");
        File.WriteAllBytes($"{folder}/package.der", Workload.Build($$"""
            { signed-data: { signers: [{{string.Join(", ", signers)}}],
              content: { symmetric-key-package: { sKeys: [{ sKey: "{{RandomNumberGenerator.GetHexString(64)}}" }] } } } }
            """));
    }

    private static string Signer(X509Certificate2 root, string file)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using X509Certificate2 certificate = new CertificateRequest("CN=Source", key, HashAlgorithmName.SHA256)
            .Create(root, From, Until, Serial());
        File.WriteAllText(file, $"{key.ExportPkcs8PrivateKeyPem()}\n{certificate.ExportCertificatePem()}\n");
        return file;
    }

    private static byte[] Serial() => [0x40, .. RandomNumberGenerator.GetBytes(15)];
}
