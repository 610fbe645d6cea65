using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace CmsRules.Benchmarks;

/// <summary>Inputs that are made to be slow. Each NAME.in is checked with NAME.cer as its trust anchor.</summary>
internal sealed class Costly(string folder)
{
    private const string KeyPackage = "1.2.840.113549.1.9.16.1.25", Nomenclature = "2.16.840.1.101.2.1.13.3";

    private static readonly DateTimeOffset From = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero), Until = From.AddYears(20);

    public void Write()
    {
        byte[] names = Tlv.Of(0x30, Tlv.Join(Enumerable.Repeat(Tlv.Of(0x82, "a.bc"u8), 450_000)));
        Write("spare-certificates", Constraints([]), 1, spare: new X509Extension("2.5.29.17", names, false));

        Write("values", Constraints([Permitting(Nomenclature, Titles(30_000))]), 1, _ => "tsec-nomenclature: T7");
        byte[] titles = Constraints([Permitting(Nomenclature, Titles(20_000))]);
        Write("titles", titles, 20_000, index => $"tsec-nomenclature: T{index}");
        var types = Enumerable.Range(0, 10_000).Select(index => Permitting($"2.999.9.{index}", [[5, 0]]));
        Write("attributes", Constraints(types), 10_000);

        byte[] broken = Write("broken-signature", titles, 100_000, index => $"tsec-nomenclature: T{index}");
        broken[^1] ^= 1;
        File.WriteAllBytes($"{folder}/broken-signature.in", broken);

        string parts = string.Concat(Enumerable.Repeat("--b\nContent-Type: text/plain\n\nhello\n", 300_000));
        File.WriteAllText($"{folder}/mail.in", $"Content-Type: multipart/mixed; boundary=b\n\n{parts}--b--\n");
        File.Copy($"{folder}/values.cer", $"{folder}/mail.cer", overwrite: true);
    }

    /// <summary>A package whose root, authority and signer all have these content constraints.</summary>
    private byte[] Write(
        string name, byte[] constraints, int keys, Func<int, string> attributes = null, X509Extension spare = null)
    {
        var limits = new X509Extension("1.3.6.1.5.5.7.1.18", constraints, false);
        using X509Certificate2 root = Issue("Root", null, limits), authority = Issue("Authority", root, limits),
            source = Issue("Source", authority, limits);
        File.WriteAllBytes($"{folder}/{name}.cer", root.RawData);

        using ECDsa key = source.GetECDsaPrivateKey();
        var spares = Enumerable.Range(0, spare is null ? 0 : 20).Select(index => Issue($"Spare {index}", null, spare));
        string file = Path.GetFullPath($"{folder}/{name}.pem");
        File.WriteAllLines(
            file,
            [key.ExportPkcs8PrivateKeyPem(), .. spares.Prepend(authority).Prepend(source).Select(Pem)]);

        var entries = Enumerable.Range(0, keys).Select(index =>
            attributes is null ? "{ sKey: '00' }" : $"{{ sKey: '00', sKeyAttrs: {{ {attributes(index)} }} }}");
        var encoded = entries.Chunk(10_000).SelectMany(KeysOf);
        File.WriteAllBytes($"{folder}/{name}.keys", Tlv.Of(0x30, Tlv.Join(encoded)));
        byte[] package = Workload.Build($$"""
            { signed-data: { signers: [{ key: '{{file}}', signedAttrs: { key-province: 2.999.1 } }],
              content: { symmetric-key-package: { sKeys: !file '{{Path.GetFullPath($"{folder}/{name}.keys")}}' } } } }
            """);
        File.WriteAllBytes($"{folder}/{name}.in", package);
        return package;
    }

    /// <summary>Keys are built in batches, as one recipe of them all would be too long a YAML file.</summary>
    private static IEnumerable<byte[]> KeysOf(string[] entries)
    {
        byte[] bare = Workload.Build($"{{ symmetric-key-package: {{ sKeys: [{string.Join(", ", entries)}] }} }}");
        AsnReader info = new AsnReader(bare, AsnEncodingRules.DER).ReadSequence();
        info.ReadObjectIdentifier();
        AsnReader keys = info.ReadSequence(info.PeekTag()).ReadSequence().ReadSequence();
        while (keys.HasData)
        {
            yield return keys.ReadEncodedValue().ToArray();
        }
    }

    private static string Pem(X509Certificate2 certificate) => certificate.ExportCertificatePem();

    private static X509Certificate2 Issue(string name, X509Certificate2 issuer, X509Extension extension)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(extension);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(name != "Source", false, 0, true));
        return issuer is null
            ? request.CreateSelfSigned(From, Until)
            : request.Create(issuer, From, Until, [1]).CopyWithPrivateKey(key);
    }

    private static IEnumerable<byte[]> Titles(int count) => Enumerable.Range(0, count)
        .Select(index => Tlv.Of(0x30, Tlv.Of(0x13, Encoding.ASCII.GetBytes($"T{index}"))));

    private static byte[] Permitting(string type, IEnumerable<byte[]> values) =>
        Tlv.Of(0x30, [.. Oid(type), .. Tlv.Of(0x31, Tlv.Join(values))]);

    private static byte[] Constraints(IEnumerable<byte[]> attributes)
    {
        byte[] list = Tlv.Join(attributes);
        return Tlv.Of(0x30, Tlv.Of(0x30, [.. Oid(KeyPackage), .. list.Length > 0 ? Tlv.Of(0x30, list) : []]));
    }

    private static byte[] Oid(string dotted)
    {
        var writer = new AsnWriter(AsnEncodingRules.DER);
        writer.WriteObjectIdentifier(dotted);
        return writer.Encode();
    }
}
