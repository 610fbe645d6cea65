using System.Text;
using System.Text.Json.Nodes;
using CmsRules.Authoring.Editor;
using CmsRules.Authoring.Editor.Protocol;
using CmsRules.Authoring.Storage;

namespace CmsRules.Tests.Editor;

/// <summary>Talks to a server in this process, as an editor would. In a text, ‸ is the cursor.</summary>
internal sealed class EditorSession : IDisposable
{
    private readonly LanguageServer _server;
    private readonly Dictionary<string, string> _texts = [];
    private JsonObject _cursor;

    public EditorSession(JsonObject options = null)
    {
        _server = new LanguageServer(Sent.Add, new BuiltInCopies(Scratch["copies"], new PendingFiles()));
        Request("initialize", new JsonObject { ["initializationOptions"] = options });
    }

    public Scratch Scratch { get; } = new();

    public List<JsonObject> Sent { get; } = [];

    public EditorSession Type(string text, string name = "policy.yaml")
    {
        int index = Math.Max(0, text.IndexOf('‸'));
        _cursor = new JsonObject { ["textDocument"] = File(name), ["position"] = Json(Position.Of(text, index)) };
        text = text.Replace("‸", "", StringComparison.Ordinal);
        JsonObject file = File(name);
        file["version"] = Sent.Count;
        if (_texts.ContainsKey(name))
        {
            var changes = new JsonArray(new JsonObject { ["text"] = text });
            Notify("textDocument/didChange", new JsonObject { ["textDocument"] = file, ["contentChanges"] = changes });
        }
        else
        {
            file["text"] = text;
            Notify("textDocument/didOpen", new JsonObject { ["textDocument"] = file });
        }

        _texts[name] = text;
        return this;
    }

    public void Close(string name) => Notify("textDocument/didClose", new JsonObject { ["textDocument"] = File(name) });

    /// <summary>Each as its severity, the text of its range in brackets, and its message.</summary>
    public List<string> Diagnostics(string name = "policy.yaml")
    {
        while (_server.CheckNextFile())
        {
            // As when the editor is silent.
        }

        JsonNode last = Sent.Select(message => message["params"]).Last(it => (string)it?["uri"] == UriOf(name));
        return [.. last["diagnostics"].AsArray().Select(it =>
            $"{((int)it["severity"] == 1 ? "error" : "warning")} [{_texts[name][RangeOf(it, name)]}] {it["message"]}")];
    }

    public JsonNode Ask(string what) => Request($"textDocument/{what}", _cursor.DeepClone());

    public List<string> Completions() => [.. Ask("completion").AsArray().Select(item => (string)item["label"])];

    public string Complete(string label) =>
        Apply(Ask("completion").AsArray().Single(item => (string)item["label"] == label)["textEdit"]);

    public string Hover() => (string)Ask("hover")?["contents"]["value"];

    /// <summary>The file, and its line from the place on.</summary>
    public string Definition()
    {
        JsonNode place = Ask("definition");
        string path = FileUris.ToPath((string)place["uri"]);
        string name = Path.GetRelativePath(Scratch.Folder, path).Replace('\\', '/');
        string text = _texts.GetValueOrDefault(name) ?? System.IO.File.ReadAllText(path);
        int index = IndexOf(place["range"]["start"], text);
        return $"{name}: {text[index..Position.LineEnd(text, index)]}";
    }

    /// <summary>The text after each quick fix for the cursor's line.</summary>
    public List<string> QuickFixes()
    {
        JsonNode at = _cursor["position"];
        var range = new JsonObject { ["start"] = at.DeepClone(), ["end"] = at.DeepClone() };
        JsonNode fixes = Request(
            "textDocument/codeAction", new JsonObject { ["textDocument"] = File("policy.yaml"), ["range"] = range });
        return [.. fixes.AsArray().Select(fix => Apply(fix["edit"]["changes"][UriOf("policy.yaml")][0]))];
    }

    public JsonObject Send(string json)
    {
        _server.Receive(Encoding.UTF8.GetBytes(json));
        return Sent[^1];
    }

    public void Dispose()
    {
        // Windows deletes no read-only file.
        Array.ForEach(
            new DirectoryInfo(Scratch.Folder).GetFiles("*", SearchOption.AllDirectories), it => it.IsReadOnly = false);
        Scratch.Dispose();
    }

    private static JsonObject Json(Position at) => new() { ["line"] = at.Line, ["character"] = at.Character };

    private static int IndexOf(JsonNode at, string text) =>
        new Position((int)at["line"], (int)at["character"]).IndexIn(text);

    private Range RangeOf(JsonNode owner, string name) =>
        IndexOf(owner["range"]["start"], _texts[name])..IndexOf(owner["range"]["end"], _texts[name]);

    private string Apply(JsonNode edit)
    {
        (string text, Range range) = (_texts["policy.yaml"], RangeOf(edit, "policy.yaml"));
        return text[..range.Start] + (string)edit["newText"] + text[range.End..];
    }

    private string UriOf(string name) => FileUris.Of(Path.GetFullPath(Scratch[name]));

    private JsonObject File(string name) => new() { ["uri"] = UriOf(name) };

    private JsonNode Request(string method, JsonNode parameters)
    {
        JsonObject answer = Send($"{new JsonObject { ["id"] = 1, ["method"] = method, ["params"] = parameters }}");
        Assert.That(answer["error"]?.ToJsonString(), Is.Null, () => $"{method} {parameters} in {_texts.Values.Last()}");
        return answer["result"];
    }

    private void Notify(string method, JsonNode parameters) =>
        Send($"{new JsonObject { ["method"] = method, ["params"] = parameters }}");
}
