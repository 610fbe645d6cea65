using System.Collections.Concurrent;
using System.Text.Json;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Editor.Terms;

/// <summary>What a file's JSON schema says of one place in it. Tests check that schemas and loaders agree.</summary>
internal sealed class SchemaPlace
{
    private static readonly ConcurrentDictionary<string, JsonElement> Schemas = [];

    private readonly JsonElement _root;
    private readonly List<JsonElement> _alternatives = [];
    private readonly HashSet<string> _definitions = [];

    private SchemaPlace(JsonElement root, IEnumerable<JsonElement> nodes)
    {
        _root = root;
        foreach (JsonElement node in nodes)
        {
            Add(node);
        }
    }

    /// <summary>The keys that a mapping here may have.</summary>
    public IEnumerable<Term> Keys => All("properties").SelectMany(keys => keys.EnumerateObject())
        .Select(key => new Term(key.Name, TermKind.Key) { Description = new SchemaPlace(_root, [key.Value]).Purpose });

    /// <summary>The fixed words that a value here may be.</summary>
    public IEnumerable<Term> Words
    {
        get
        {
            var constants = All("enum").SelectMany(list => list.EnumerateArray()).Concat(All("const"));
            List<string> words = [.. constants.Select(word => $"{word}")];
            if (All("type").Any(type => $"{type}" == "boolean"))
            {
                words.AddRange(["true", "false"]);
            }

            return words.Select(word => new Term(word, TermKind.Value) { Description = Purpose });
        }
    }

    private string Purpose => All("description").Select(text => $"{text}").FirstOrDefault("");

    public static SchemaPlace Of(FileKind kind, IEnumerable<string?> keys)
    {
        string name = kind switch
        {
            FileKind.ReceiverFile => JsonSchemas.OfReceiverFiles,
            FileKind.Recipe or FileKind.Case => JsonSchemas.OfCases,
            _ => JsonSchemas.OfRuleFiles,
        };
        JsonElement root = Schemas.GetOrAdd(name, file => JsonElement.Parse(EmbeddedFiles.Text(file)));
        return keys.Aggregate(new SchemaPlace(root, [root]), (place, key) => place.Under(key));
    }

    /// <summary>Whether one of the schema's <c>$defs</c> applies here.</summary>
    public bool Is(string definition) => _definitions.Contains(definition);

    private static JsonElement? Get(JsonElement? node, string key) =>
        node is { ValueKind: JsonValueKind.Object } map && map.TryGetProperty(key, out var value) ? value : null;

    private SchemaPlace Under(string? key)
    {
        JsonElement? Inner(JsonElement node) =>
            key is null ? Get(node, "items") : Get(Get(node, "properties"), key) ?? Get(node, "additionalProperties");
        return new SchemaPlace(_root, _alternatives.Select(Inner).OfType<JsonElement>());
    }

    private IEnumerable<JsonElement> All(string keyword) =>
        _alternatives.Select(node => Get(node, keyword)).OfType<JsonElement>();

    private void Add(JsonElement node)
    {
        _alternatives.Add(node);
        if (Get(node, "$ref")?.GetString()?.Split('/')[^1] is { } name && _definitions.Add(name))
        {
            Add(_root.GetProperty("$defs").GetProperty(name));
        }

        if (Get(node, "anyOf") is { } alternatives)
        {
            alternatives.EnumerateArray().ToList().ForEach(Add);
        }
    }
}
