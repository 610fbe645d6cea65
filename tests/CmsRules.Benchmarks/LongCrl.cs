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

        File.WriteAllBytes($"{folder}/root.crl", Crl(root.SubjectName, key));
        var signers = Enumerable.Range(0, 20).Select(number => Signer(root, Path.GetFullPath($"{folder}/{number}.pem")))
            .Select(file => $"{{ key: '{file}', signedAttrs: {{ key-province: 2.999.1 }} }}");
        File.WriteAllBytes($"{folder}/package.der", Workload.Build($$"""
            { signed-data: { signers: [{{string.Join(", ", signers)}}],
              content: { symmetric-key-package: { sKeys: [{ sKey: "{{Convert.ToHexString(Serial())}}" }] } } } }
            """));
    }

    // Written by hand, as CertificateRevocationListBuilder takes quadratic time.
    private static byte[] Crl(X500DistinguishedName issuer, ECDsa key)
    {
        byte[] algorithm = Convert.FromHexString("300A06082A8648CE3D040302");
        byte[] date = Tlv.Of(0x17, "260101000000Z"u8), next = Tlv.Of(0x17, "460101000000Z"u8);
        byte[] keyCompromise = Convert.FromHexString("300C300A0603551D1504030A0101");
        var entries = Enumerable.Range(0, 1_000_000)
            .Select(_ => Tlv.Of(0x30, [.. Tlv.Of(0x02, Serial()), .. date, .. keyCompromise]));
        byte[] list = Tlv.Of(0x30, Tlv.Join(entries));
        byte[] body = Tlv.Of(0x30, [2, 1, 1, .. algorithm, .. issuer.RawData, .. date, .. next, .. list]);
        byte[] signature = key.SignData(body, HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence);
        return Tlv.Of(0x30, [.. body, .. algorithm, .. Tlv.Of(0x03, [0, .. signature])]);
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
