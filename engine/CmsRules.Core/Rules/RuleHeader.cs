using System.Buffers;

namespace CmsRules.Core.Rules;

/// <summary>What every rule has, whichever section it stands in.</summary>
internal sealed record RuleHeader(string Id, string Cite, Severity Severity, string? Error)
{
    private static readonly SearchValues<char> IdLetters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-");

    public static RuleHeader Read(YamlMap map, YamlBinder binder, Schema schema)
    {
        Scalar? id = binder.Text(binder.Required(map, "id"));
        if (id is not null && id.Text.AsSpan().ContainsAnyExcept(IdLetters))
        {
            binder.Refuse<string>(id, "an id of letters, digits, dots, hyphens and underscores");
        }

        return new RuleHeader(
            id?.Text ?? "",
            binder.Text(binder.Required(map, "cite"))?.Text ?? "",
            binder.Name<Severity>(map["severity"], "severity") ?? Severity.Error,
            ReadError(map["error"], binder, schema));
    }

    public static string? ReadError(YamlValue? value, YamlBinder binder, Schema schema) =>
        value is Scalar { Text: Rule.ByPlace, Tag: null }
            ? Rule.ByPlace
            : binder.OneOf(value, "error code", schema.Errors.Keys);

    /// <summary>With an error code, which an error must have.</summary>
    public RuleHeader WithDefaultError(string? fallback, YamlMap map, RuleReader reader)
    {
        if (map["error"] is null && fallback is null && Severity == Severity.Error
            && map["severity"] is null or Scalar { Text: "error" })
        {
            reader.Binder.Add(map.At, $"an error needs an 'error' code {reader.Language.ErrorCodeAdvice}, or by-place");
        }

        return this with { Error = Error ?? fallback };
    }
}
