using CmsRules.Fixtures.Pki;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Fixtures.Generators;

/// <summary>The signers and devices of most cases, with their roots and CRLs.</summary>
internal static class MainKeys
{
    private const string Symmetric = "contentType: symmetric-key-package";

    public static void Make(FixtureFiles files)
    {
        Party root = Party.Root(new Profile("Root"));
        Party ca = root.Issue(new Profile("Issuing CA") { Authority = true });
        Party rsaCa = root.Issue(new Profile("RSA CA") { Authority = true, Key = "rsa-2048" });
        Party smallCa = root.Issue(new Profile("Small CA") { Authority = true, Key = "rsa-2047" });
        Party quantumRoot = Party.Root(new Profile("Post-quantum root") { Key = "ml-dsa" });
        Party revoked = root.Issue(new Profile("Revoked source"));
        Dictionary<string, Party> parties = new()
        {
            ["source"] = root.Issue(new Profile("Source")),
            ["second-source"] = root.Issue(new Profile("Second source")),
            ["source-p256"] = ca.Issue(new Profile("P-256 source")),
            ["source-p384"] = ca.Issue(new Profile("P-384 source") { Key = "p-384" }),
            ["source-rsa-3072"] = ca.Issue(new Profile("RSA-3072 source") { Key = "rsa-3072" }),
            ["source-rsa"] = rsaCa.Issue(new Profile("RSA source") { Key = "rsa-2048" }),
            ["source-ed25519"] = root.Issue(new Profile("Ed25519 source") { Key = "ed25519" }),
            ["source-dsa"] = root.Issue(new Profile("DSA source") { Key = "dsa" }),
            ["source-ml-dsa"] = quantumRoot.Issue(new Profile("ML-DSA source") { Key = "ml-dsa" }),
            ["source-slh-dsa"] = root.Issue(new Profile("SLH-DSA source") { Key = "slh-dsa" }),
            ["small-key"] = root.Issue(new Profile("Small key") { Key = "rsa-2047" }),
            ["under-small-ca"] = smallCa.Issue(new Profile("Under a small CA")),
            ["sha1-certified"] = rsaCa.Issue(new Profile("Certified with SHA-1") { Hash = "SHA1" }),
            ["md5-certified"] = rsaCa.Issue(new Profile("Certified with MD5") { Hash = "MD5" }),
            ["expired"] = root.Issue(new Profile("Expired source") { NotAfter = Party.Day(2026, 2) }),
            ["revoked"] = revoked,
            ["stranger"] = Party.Root(
                new Profile("Stranger")
                { Key = "rsa-2048", Usage = KeyUsage.DigitalSignature | KeyUsage.KeyEncipherment }),
            ["relay"] = root.Issue(
                new Profile("Relay") { Constraints = $"[{{ {Symmetric}, canSource: cannotSource }}]" }),
            ["asymmetric-only"] =
                root.Issue(new Profile("Asymmetric only") { Constraints = "[asymmetric-key-package]" }),
            ["kek-only"] = root.Issue(
                new Profile("KEK only") { Constraints = $"[{{ {Symmetric}, attrConstraints: {{ key-use: kek }} }}]" }),
            ["kek-or-tek"] = root.Issue(
                new Profile("KEK or TEK")
                { Constraints = $"[{{ {Symmetric}, attrConstraints: {{ key-use: !values [kek, tek] }} }}]" }),
            ["one-province"] = root.Issue(
                new Profile("One province")
                { Constraints = $"[{{ {Symmetric}, attrConstraints: {{ key-province: 2.999.1 }} }}]" }),
            ["source-inbox"] = root.Issue(new Profile("Source") { Key = "rsa-2048", Usage = KeyUsage.KeyEncipherment }),
            ["device-signing"] = root.Issue(new Profile("Device 1")),
            ["device-rsa"] = root.Issue(new Profile("Device 1") { Key = "rsa-2048", Usage = KeyUsage.KeyEncipherment }),
            ["device-small"] =
                root.Issue(new Profile("Device 1") { Key = "rsa-2047", Usage = KeyUsage.KeyEncipherment }),
            ["device-ec"] = root.Issue(new Profile("Device 1") { Usage = KeyUsage.KeyAgreement }),
            ["device-x25519"] = root.Issue(new Profile("Device 1") { Key = "x25519", Usage = KeyUsage.KeyAgreement }),
            ["device-dh"] = root.Issue(new Profile("Device 1") { Key = "dh", Usage = KeyUsage.KeyAgreement }),
            ["device-ml-kem"] =
                quantumRoot.Issue(new Profile("Device 1") { Key = "ml-kem", Usage = KeyUsage.KeyEncipherment }),
        };
        foreach ((string name, Party party) in parties)
        {
            files.Add($"{name}.pem", party.Pem);
        }

        byte[] rootCrl = root.Crl(
            Party.Day(2099),
            crl => crl.AddCrlEntry(revoked.Certificate.SerialNumber, Party.Day(2026, 3), CrlReason.KeyCompromise));
        var crls = new[] { ca, rsaCa, smallCa, quantumRoot }.Select(issuer => issuer.Crl(Party.Day(2099)))
            .Prepend(rootCrl);
        files.Add("crls.pem", string.Concat(crls.Select(crl => Party.Armor("X509 CRL", crl))));
        files.Add("root.cer", root.Der);
        files.Add("post-quantum-root.cer", quantumRoot.Der);
        files.Add("issuing-ca.cer", ca.Der);
        files.Add("rare/small-ca.cer", smallCa.Der);
        files.Add("source.cer", parties["source"].Der);
        files.Add("source-p256.cer", parties["source-p256"].Der);

        // These hold copies of the certificates or keys above, so they are never made apart.
        ConstrainedKeys.Make(files, root, parties["source"]);
        OddPki.Make(files, quantumRoot);
    }
}
