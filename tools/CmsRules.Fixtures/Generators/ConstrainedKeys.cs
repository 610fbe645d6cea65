using CmsRules.Fixtures.Pki;

namespace CmsRules.Fixtures.Generators;

/// <summary>Signers that have defaults or other rare content constraints, under a root of their own.</summary>
internal static class ConstrainedKeys
{
    /// <summary>The certificates of the main root and of the source are the values of two defaults.</summary>
    public static void Make(FixtureFiles files, Party mainRoot, Party source)
    {
        Party root = Party.Root(new Profile("Root of defaults"));
        Dictionary<string, string> defaults = new()
        {
            ["default-wrap"] = "key-wrap-algorithm: aes256-wrap, content-decryption-key-identifier: '01'",
            ["default-path"] = $"pki-path: [!raw {Convert.ToHexString(mainRoot.Der)}]",
            ["default-title"] = $"tsec-nomenclature: {new string('A', 33)}",
            ["default-manifest"] = "manifest: [USKAD1]",
            ["default-community"] = "community-identifiers: [{ communityOID: 2.999.8 }]",
            ["default-certificate"] = $"user-certificate: !raw {Convert.ToHexString(source.Der)}",
        };
        foreach ((string name, string attributes) in defaults)
        {
            string constraints = $$"""
                [{ contentType: symmetric-key-package, attrConstraints: { {{attributes}} } },
                 { contentType: asymmetric-key-package, attrConstraints: { {{attributes}} } }]
                """;
            Party signer = root.Issue(new Profile(name) { Constraints = constraints });
            files.Add($"{name}.pem", signer.Pem);
        }

        var device = new Profile("Device 2") { Constraints = "[key-package-receipt, key-package-error]" };
        files.Add("receipts-only.pem", root.Issue(device).Pem);
        AddDistributors(files, root);
        AddTwoPaths(files, root);
        files.Add("defaults-root.cer", root.Der);
        files.Add("defaults-crl.pem", Party.Armor("X509 CRL", root.Crl(Party.Day(2099))));
    }

    private static void AddDistributors(FixtureFiles files, Party root)
    {
        const string Keks = "{ contentType: symmetric-key-package, attrConstraints: { key-use: kek } }";
        string Pem(string constraints) => root.Issue(new Profile("Distributor") { Constraints = constraints }).Pem;
        files.Add("distributor.pem", Pem("[encrypted-key-package]"));
        files.Add("kek-distributor.pem", Pem($"[encrypted-key-package, {Keks}]"));
    }

    /// <summary>A signer whose authority has one certificate for each kind of key package.</summary>
    private static void AddTwoPaths(FixtureFiles files, Party root)
    {
        var profile = new Profile("CA of two paths") { Authority = true };
        Party first = root.Issue(profile with { Constraints = "[asymmetric-key-package]" });
        Party second = root.Issue(profile with { Constraints = "[symmetric-key-package]", Keys = first.Keys });
        string signer = first.Issue(new Profile("Signer")).Pem;
        files.Add("two-paths.pem", signer + Party.Armor("CERTIFICATE", second.Der));
    }
}
