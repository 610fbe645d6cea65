using System.Security.Cryptography;
using CmsRules.Authoring.Recipes;
using X509 = System.Security.Cryptography.X509Certificates;

namespace CmsRules.Tests.Trusting;

internal sealed class DescribedCertificateTests : IDisposable
{
    private const string Root = "{ subject: CN=Root, authority: true }";
    private const string Authority = $"{{ subject: CN=Authority, key-type: p-384, authority: true, issuer: {Root} }}";
    private const string Leaf = $"{{ subject: CN=Leaf, key-type: ed25519, issuer: {Authority} }}";

    private readonly Scratch _scratch = new();

    public static IEnumerable<string> NamedTypes() => SeededKeys.NamedTypes;

    public void Dispose() => _scratch.Dispose();

    // Stored recipes must build to the same bytes in every release. These hashes record what the first one built.
    [TestCase("p-256", "0d2c99da49b6e363cba00598d192faa57666e8016ae4c8cd603c1e49c931be2a")]
    [TestCase("rsa-1024", "6929ef3b2a4c52aedaa7f0800e94ab13ddcb806de100d80da28410e00fba047b")]
    [TestCase("ed25519", "3ba15d4d9309bb9486ae5a9461afb1fa9817be629cc0816b49536a75e16046a8")]
    public void A_description_always_gives_the_same_bytes(string type, string hash)
    {
        byte[] certificate = Encoded($"{{ subject: CN=Pinned, key-type: {type} }}");

        Assert.That(Convert.ToHexStringLower(SHA256.HashData(certificate)), Is.EqualTo(hash));
    }

    [TestCaseSource(nameof(NamedTypes))]
    public void Each_named_type_of_key_can_be_certified(string type)
    {
        CertifiedKey built = Build($"{{ subject: CN=Leaf, key-type: {type}, issuer: {Root} }}");

        Assert.That(SeededKeys.TypeOf(built.Chain[0].Key), Is.EqualTo(type));
    }

    [TestCase(Root, "accepted")]
    [TestCase("{ subject: CN=Root, authority: true, key-seed: another }", "rejected")]
    public void A_path_of_three_is_trusted_through_its_own_root_alone(string anchor, string verdict) =>
        Assert.That(Recorded(Signed(Leaf), $"trust: {anchor}"), Does.Contain($"verdict: {verdict}"));

    [TestCase("both.pem")]
    [TestCase("{ key: root.key, certificate: root.pem }")]
    public void An_issuer_may_be_given_by_files(string issuer)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new X509.CertificateRequest("CN=File root", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509.X509BasicConstraintsExtension(true, false, 0, true));
        using var root = request.CreateSelfSigned(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddYears(70));
        _scratch.Write("root.key", key.ExportPkcs8PrivateKeyPem());
        _scratch.Write("root.pem", root.ExportCertificatePem());
        _scratch.Write("both.pem", $"{key.ExportPkcs8PrivateKeyPem()}\n{root.ExportCertificatePem()}\n");

        string recorded = Recorded(Signed($"{{ subject: CN=Leaf, issuer: {issuer} }}"), "trust: root.pem");

        Assert.That(recorded, Does.Contain("verdict: accepted"));
    }

    [TestCase("p-256")]
    [TestCase("rsa-2048")]
    [TestCase("x25519")]
    [TestCase("ml-kem-768")]
    public void The_option_key_opens_an_envelope(string type)
    {
        string device = $"{{ subject: CN=Device, key-type: {type}, issuer: {Root} }}";
        string package = Signed(Leaf, Packages.Enveloped(Packages.Keys(), $"{{ certificate: {device} }}"));

        Assert.That(Recorded(package, $"trust: {Root}, key: {device}"), Does.Contain("usable: 1"));
        Assert.That(Recorded(package, $"trust: {Root}"), Does.Not.Contain("usable: 1"));
    }

    [TestCase("key-type: p-255", "key type")]
    [TestCase("key-type: rsa-512", "rsa-BITS")]
    [TestCase("exponent: 3", "only an RSA key")]
    [TestCase("not-after: soon", "time")]
    [TestCase("serial: many", "whole number")]
    [TestCase("digestAlgorithm: md5", "a hash that is supported")]
    [TestCase("digestAlgorithm: aes256-gcm", "a hash that is supported")]
    [TestCase("colour: red", "colour")]
    [TestCase("extensions: { keyUse: [] }", "keyUsage")]
    [TestCase("extensions: { keyUsage: [signing] }", "signing")]
    [TestCase("critical: [subjectAltName]", "extension of this certificate")]
    [TestCase("issuer: { key-type: p-384 }", "subject")]
    [TestCase("issuer: { subject: CN=Root, key-type: x25519 }", "can sign")]
    [TestCase("issuer: nowhere.pem", "nowhere.pem")]
    public void A_mistake_is_reported_where_it_stands(string line, string words)
    {
        var refusal = Assert.Throws<LoadException>(() => Build($"subject: CN=Leaf\n{line}\n"));

        Assert.That(refusal.Mistakes.Select(mistake => mistake.Line), Is.All.EqualTo(2));
        Assert.That(refusal.Mistakes.Select(mistake => mistake.Message), Has.Some.Contain(words));
    }

    [Test]
    [OutsideProgram]
    public void OpenSsl_verifies_a_described_path()
    {
        string Pem(string name, string description) =>
            _scratch.Write(name, PemEncoding.WriteString("CERTIFICATE", Encoded(description)));

        Ran ran = _scratch.OpenSsl(
            "verify", "-check_ss_sig", "-CAfile", Pem("root.pem", Root), "-untrusted", Pem("ca.pem", Authority),
            Pem("leaf.pem", Leaf));

        Assert.That(ran.Output, Does.Contain("leaf.pem: OK"), ran.Errors);
    }

    private static CertifiedKey Build(string description)
    {
        var binder = new YamlBinder();
        CertifiedKey built = new CertificateBuilder(binder).Build(YamlParser.Parse("description.yaml", description));
        binder.ThrowIfAny();
        return built;
    }

    private static byte[] Encoded(string description) => [.. Build(description).Chain[0].Encoded];

    private static string Signed(string certificate, string content = null) => $$"""
        { signed-data: { content: {{content ?? Packages.Keys()}}, signers: [{ certificate: {{certificate}},
            signedAttrs: { key-province: 2.999.1, content-hints: symmetric-key-package } }] } }
        """;

    /// <summary>The text of a case, with the expectation that <c>test --update</c> gives it.</summary>
    private string Recorded(string package, string options)
    {
        string path = _scratch.Write(
            "case.yaml", $"version: 1\npackage: {package}\noptions: {{ {options}, at: 2027-01-15 }}\n");
        Ran ran = Ran.Cmsrules("test", path, "--update");
        Assert.That(ran.Code, Is.Zero, ran.Output + ran.Errors);
        return File.ReadAllText(path);
    }
}
