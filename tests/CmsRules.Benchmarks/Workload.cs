using System.Security.Cryptography;
using CmsRules.Authoring;
using Org.BouncyCastle.Security;

namespace CmsRules.Benchmarks;

/// <summary>
/// Packages as a key source would send them: signed under an issuing authority, with a label, and with attributes at
/// three levels. Each has random keys. The paths are relative to the root of the checkout.
/// </summary>
internal static class Workload
{
    public const string Context = "corpus/context";

    public static Receiver Device { get; } = Receiver.Load($"{Context}/receiver.yaml");

    public static byte[] Keys(int count, string signer = "p256") => Build(Signed(count, signer));

    /// <summary>A collection whose members each have a signature and a key of their own.</summary>
    public static byte[] Members(int count) =>
        Build(
            $"{{ content-collection: [{string.Join(", ", Enumerable.Range(0, count).Select(_ => Signed(1, "p256")))}] "
            + $"}}");

    /// <summary>
    /// Full validation. A package that is not accepted would have taken a shorter way, and is no measure.
    /// </summary>
    public static void Accept(this Validator validator, byte[] package)
    {
        using Report report = validator.Validate(package);
        if (report.Verdict != Verdict.Accepted)
        {
            throw new InvalidOperationException(string.Join('\n', report.Findings.Select(found => found.Message)));
        }
    }

    public static void Require(bool success) =>
        _ = success ? 0 : throw new InvalidOperationException("A package did not verify.");

    public static byte[] Build(string package) => Recipe.Build(
        YamlParser.Parse($"{Context}/recipe.yaml", $"{{ version: 1, package: {package} }}"), RuleSet.Rfc7906,
        new SecureRandom());

    private static string Key(int index) => $$"""
        { sKey: "{{RandomNumberGenerator.GetHexString(64)}}", sKeyAttrs: { tsec-nomenclature: { shortTitle: USKAD1,
          editionID: { num: { numEdition: {{1 + (index / 100)}} } },
          segmentID: { segmentNumber: {{1 + (index % 100)}} } } } }
        """;

    public static string Signed(int keys, string signer) => $$"""
        { signed-data: {
          signers: [{ key: source-{{signer}}.pem, signedAttrs: {
            key-purpose: a, tsec-nomenclature: USKAD1, key-province: 2.999.1,
            classification: { security-policy-identifier: 2.999.2.1, security-classification: restricted } } }],
          content: { symmetric-key-package: {
            sKeyPkgAttrs: { key-algorithm: aes256-gcm, key-use: tek,
              key-validity-period: { doNotUseBefore: 2026-01-01, doNotUseAfter: 2090-01-01 } },
            sKeys: [{{string.Join(", ", Enumerable.Range(0, keys).Select(Key))}}] } } } }
        """;
}
