using System.Text.Json.Nodes;

namespace CmsRules.Authoring.Editor.Protocol;

/// <summary>A part of a client's message. A value that is missing or of another type is refused by its name.</summary>
internal readonly record struct Parameters(JsonNode? Node, string Name)
{
    public bool IsGiven => Node is not null;

    public string Text =>
        Node is JsonValue value && value.TryGetValue(out string? text) ? text : throw Expected("text");

    public int Number =>
        Node is JsonValue value && value.TryGetValue(out int number) ? number : throw Expected("a whole number");

    public Position Position => new(this["line"].Number, this["character"].Number);

    public List<Parameters> Items
    {
        get
        {
            string name = $"{Name}[]";
            return Node is JsonArray list ? [.. list.Select(it => new Parameters(it, name))] : throw Expected("a list");
        }
    }

    public Parameters this[string key] => new((Node as JsonObject)?[key], $"{Name}.{key}");

    private RequestException Expected(string what) => new(RequestError.InvalidParams, $"{Name} must be {what}");
}
