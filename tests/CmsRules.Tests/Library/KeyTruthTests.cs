using System.Text.Json;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>What a report says of a key's bytes and unknown attributes, and when it is opened.</summary>
internal sealed class KeyTruthTests : IDisposable
{
    private const string Black = "50d0bdf3077f5d3335c891a570c06dfc69984667f72d73a0";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("rfc7906/01-one-key", false, true)]
    [TestCase("rfc7906/24-black-key", true, true)]
    [TestCase("rfc7906/25-key-name-alone", true, false)]
    [TestCase("rfc7906/12-key-use-differs", false, false)]
    public void The_JSON_says_whether_a_key_has_material(string name, bool wrapped, bool hasMaterial)
    {
        using Report report = Standard.Validate(Repository.CaseBytes(name));
        JsonElement key = KeysIn(report)[0];
        Assert.That(
            (key.GetProperty("wrapped").GetBoolean(), key.GetProperty("hasMaterial").GetBoolean()),
            Is.EqualTo((wrapped, hasMaterial)));
        Assert.That(() => report.Keys[0].Material, hasMaterial ? Throws.Nothing : Throws.InvalidOperationException);
    }

    [TestCase(16, false)]
    [TestCase(17, true)]
    public void Unknown_attributes_of_the_package_are_in_force_and_many_are_written_once(int count, bool writtenOnce)
    {
        string[] oids = [.. Enumerable.Range(1, count).Select(number => $"2.999.20.{number}")];
        string attributes = string.Join(", ", oids.Select(oid => $"{oid}: !raw '0500'"));
        string keys = Keys("", "")
            .Replace("sKeys:", $"sKeyPkgAttrs: {{ {attributes} }}, sKeys:", StringComparison.Ordinal);
        using Report report = Standard.Validate(Build(Signed(keys)));
        Assert.That(report.Keys[1].Attributes.Keys, Is.SupersetOf(oids));

        JsonElement[] written = KeysIn(report);
        Assert.That(written[0].GetProperty("attributes").EnumerateObject().Select(it => it.Name), Is.SupersetOf(oids));
        Assert.That(written[1].GetProperty("attributes").TryGetProperty(oids[0], out _), Is.EqualTo(!writtenOnce));
        Assert.That(
            written[1].TryGetProperty("moreAttributesAt", out JsonElement path) ? path.GetString() : null,
            Is.EqualTo(writtenOnce ? report.Keys[0].Path : null));
    }

    [TestCase("aes128-gcm", Black, null)]
    [TestCase("aes256-gcm", Black, "badKeyPackage")]
    [TestCase("aes128-gcm", "00" + Black, "decryptFailure")]
    public void A_black_key_is_judged_where_an_override_lets_a_failed_path_pass(
        string algorithm, string black, string error)
    {
        RuleSet rules = Policy("{ rule: rfc5280.path.anchored, severity: warning, reason: A test bench. }");
        string keys = Keys(
                $"key-algorithm: {algorithm}, key-wrap-algorithm: aes256-wrap, content-decryption-key-identifier: '02'")
            .Replace(KeyHex, black, StringComparison.Ordinal);
        using Report report = new Validator(rules, Device).Validate(Build(Signed(keys, key: "stranger.pem")));
        Assert.That(report.Error, Is.EqualTo(error));
    }

    [TestCase("error", 1, 1)]
    [TestCase("warning", 2, 2)]
    public void A_member_is_decrypted_only_if_its_address_does_not_set_it_aside(string severity, int opened, int usable)
    {
        RuleSet rules = Policy($"{{ rule: rfc7906.key-package-receivers.listed, severity: {severity}, reason: Try. }}");
        string Member(string name) =>
            $"{{ content-with-attributes: {{ attrs: {{ key-package-receivers: [{{ sirEntity: {name} }}] }}, "
            + $"content: {Enveloped(Signed(Keys()))} }} }}";
        byte[] package =
            Build(Signed($"{{ content-collection: [{Member(AnswerTests.Other)}, {Member(AnswerTests.Me)}] }}"));
        using Report report = new Validator(rules, Device).Validate(package);
        Assert.That((report.Keys.Count, report.Keys.Count(key => key.Usable)), Is.EqualTo((opened, usable)));
    }

    [Test]
    public void A_rule_file_may_have_its_own_definition_of_an_attribute_of_X894()
    {
        RuleSet rules = RuleSet.Rfc7906.With(_scratch.Write(
            "own.yaml", "{ version: 1, pack: own, attributes: { place: { oid: 0.0.24.894.2.2, type: INTEGER } } }"));
        using Report report = new Validator(rules, Device).Validate(Build(Signed(Keys(), "place: 5"), rules));
        Assert.That($"{report.Keys[0].Attributes["place"]}", Is.EqualTo("5"));
    }

    [TestCase("relay.pem", true, null)]
    [TestCase("source.pem", true, "notAuthorized")]
    [TestCase("relay.pem", false, "missingSignedAttributes")]
    public void The_policy_in_the_comment_of_the_device_policy_works(string outer, bool identified, string error)
    {
        IEnumerable<string> example = File.ReadLines(Repository.PathOf("rules/policies/device.yaml"))
            .Where(line => line.StartsWith("#   ", StringComparison.Ordinal)).Select(line => line[4..]);
        RuleSet rules = RuleSet.Rfc7906.With(_scratch.Write("ours.yaml", string.Join('\n', example)));
        string inner = Signed(Keys(), identified ? "key-package-identifier-and-receipt-request: { pkgID: '01' }" : "");
        using Report report = new Validator(rules, Device).Validate(Build(Signed(inner, key: outer)));
        Assert.That(report.Error, Is.EqualTo(error));
    }

    private static JsonElement[] KeysIn(Report report) =>
        [.. JsonSerializer.SerializeToElement(report).GetProperty("keys").EnumerateArray()];

    private RuleSet Policy(string change) =>
        RuleSet.Rfc7906.With(_scratch.Write("policy.yaml", $"{{ version: 1, pack: bench, overrides: [{change}] }}"));
}
