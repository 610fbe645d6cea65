using System.Buffers;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules.Loading;

/// <summary>What rules and templates have in common.</summary>
internal sealed record Heading(string Id, string Cite, Severity Severity, string? Error)
{
    private static readonly SearchValues<char> IdLetters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-");

    public static Heading Read(YamlMap map, Reading reading, Schema schema)
    {
        Scalar? id = reading.Text(reading.Required(map, "id"));
        if (id is not null && id.Text.AsSpan().ContainsAnyExcept(IdLetters))
        {
            reading.Refuse<string>(id, "an id of letters, digits, dots, hyphens and underscores");
        }

        return new Heading(
            id?.Text ?? "",
            reading.Text(reading.Required(map, "cite"))?.Text ?? "",
            reading.Name<Severity>(map["severity"], "severity") ?? Severity.Error,
            ReadError(map["error"], reading, schema));
    }

    public static string? ReadError(Yaml? value, Reading reading, Schema schema) =>
        value is Scalar { Text: Rule.ByPlace, Tag: null }
            ? Rule.ByPlace
            : reading.OneOf(value, "error code", schema.Errors.Keys);

    /// <summary>The error code, which an error must have.</summary>
    public string? ErrorOr(string? fallback, YamlMap map, Reading reading)
    {
        if (map["error"] is null && fallback is null && Severity == Severity.Error
            && map["severity"] is null or Scalar { Text: "error" })
        {
            reading.Add(map.At, "an error needs an 'error' code of RFC 7191, such as badAttributes, or by-place");
        }

        return Error ?? fallback;
    }
}
