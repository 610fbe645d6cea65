using CmsRules.Authoring;
using CmsRules.Authoring.Recipes;

namespace CmsRules.Tests.Support;

/// <summary>Packages from recipes written in place. Their file names are those of corpus/context.</summary>
internal static class Packages
{
    /// <summary>The key that recipes use, chosen so that it is easy to look for in output.</summary>
    public const string KeyHex = "c0ffee00c0ffee01c0ffee02c0ffee03";

    public static Receiver Device { get; } = Receiver.Load(Repository.Context("receiver.yaml"));

    public static Validator Standard { get; } = new(RuleSet.Rfc7906, Device);

    public static byte[] Build(string package, RuleSet rules = null, string seed = null) => Recipe.Build(
        YamlParser.Parse(
            Repository.Context("recipe.yaml"), $"{{ version: 1, package: {package.ReplaceLineEndings(" ")} }}"),
        rules ?? RuleSet.Rfc7906, Recipe.Repeatable(seed ?? package));

    public static byte[] Encode(string type, string yaml, RuleSet rules = null)
    {
        var binder = new YamlBinder();
        CmsSchema schema = (rules ?? RuleSet.Rfc7906).Book.Schema;
        byte[] encoded = new RecipeEncoder(schema, binder)
            .Encode(schema.Root(type), YamlParser.Parse("value.yaml", yaml));
        binder.ThrowIfAny();
        return encoded;
    }

    /// <summary>A symmetric key package with one key for each set of attributes.</summary>
    public static string Keys(params string[] attributes)
    {
        var keys = attributes.DefaultIfEmpty("")
            .Select(own => $"{{ {(own.Length > 0 ? $"sKeyAttrs: {{ {own} }}, " : "")}sKey: {KeyHex} }}");
        return $"{{ symmetric-key-package: {{ sKeys: [{string.Join(", ", keys)}] }} }}";
    }

    /// <summary>A signed layer with the attributes that RFC 7906 demands of any.</summary>
    public static string Signed(string content, string attributes = "", string key = "source.pem") => $$"""
        { signed-data: { content: {{content}}, signers: [{ key: "{{key}}", signedAttrs: {
            key-province: 2.999.1,
            content-hints: symmetric-key-package{{(attributes.Length > 0 ? ", " : "")}}{{attributes}} } }] } }
        """;

    public static string Enveloped(string content, string recipient = "device-rsa.pem", string more = "") =>
        $"{{ enveloped-data: {{ recipients: [{recipient}], {more} content: {content} }} }}";

    public static ValidatorOptions At(DateTime time) => new() { Time = new Clock { Now = time } };

    public static string[] Rules(this Report report) => [.. report.Findings.Select(finding => finding.Rule)];
}

internal sealed class Clock : TimeProvider
{
    public DateTime Now { get; set; }

    public override DateTimeOffset GetUtcNow() => Now;
}
