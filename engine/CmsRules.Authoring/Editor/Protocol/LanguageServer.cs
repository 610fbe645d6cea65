using System.Text.Json;
using System.Text.Json.Nodes;
using CmsRules.Authoring.Editor.Checking;
using CmsRules.Authoring.Editor.Terms;

namespace CmsRules.Authoring.Editor.Protocol;

/// <summary>Answers the messages of one editor, one at a time. No message ends it but <c>exit</c>.</summary>
internal sealed class LanguageServer(Action<JsonObject> send, BuiltInCopies copies)
{
    private const int ErrorMessageType = 1;

    private readonly Workspace _workspace = new(copies);
    private readonly List<Document> _unchecked = [];
    private bool _isInitialized;

    public bool IsShutDown { get; private set; }

    public bool HasExited { get; private set; }

    /// <summary>The editor's process, if it has named one.</summary>
    public ParentProcess? Parent { get; private set; }

    public void Receive(byte[] bytes)
    {
        JsonNode? id = null;
        bool wantsAnswer = true;
        JsonObject answer;
        try
        {
            JsonObject message = Parse(bytes);
            id = message["id"]?.DeepClone();
            wantsAnswer = id is not null;
            string method = new Parameters(message, "message")["method"].Text;
            var parameters = new Parameters(message["params"], "params");
            if (!wantsAnswer)
            {
                HandleNotification(method, parameters);
                return;
            }

            answer = new JsonObject { ["result"] = Answer(method, parameters) };
        }
        catch (Exception problem) when (problem is not IOException)
        {
            var code = (problem as RequestException)?.Code ?? RequestError.InternalError;
            if (!wantsAnswer)
            {
                Notify("window/logMessage", new() { ["type"] = ErrorMessageType, ["message"] = Cause(problem) });
                return;
            }

            answer = new() { ["error"] = new JsonObject { ["code"] = (int)code, ["message"] = Cause(problem) } };
        }

        answer["id"] = id;
        Send(answer);
    }

    /// <summary>Publishes the diagnostics of one file that a change may have touched; false if there is none.</summary>
    public bool CheckNextFile()
    {
        if (_unchecked is not [var document, ..] || IsShutDown)
        {
            return false;
        }

        _unchecked.RemoveAt(0);
        Publish(document, Check(document));
        return true;
    }

    private static JsonObject Parse(byte[] bytes)
    {
        try
        {
            return JsonNode.Parse(bytes) as JsonObject
                ?? throw new RequestException(RequestError.InvalidRequest, "a message must be a JSON object");
        }
        catch (JsonException)
        {
            throw new RequestException(RequestError.ParseError, "the message is not JSON");
        }
    }

    // The message of an exception that nothing expected might quote a key.
    private static string Cause(Exception problem) => problem is RequestException or LoadException
        ? problem.Message
        : $"internal error ({problem.GetType().Name}); please report it";

    private JsonNode? Answer(string method, Parameters parameters)
    {
        if (IsShutDown)
        {
            throw new RequestException(RequestError.InvalidRequest, "the server has been shut down");
        }

        return method switch
        {
            "initialize" => Initialize(parameters["processId"], parameters["initializationOptions"]),
            _ when !_isInitialized =>
                throw new RequestException(RequestError.ServerNotInitialized, "initialize must come first"),
            "shutdown" => ShutDown(),
            "textDocument/completion" => Complete(parameters),
            "textDocument/hover" => Hover(parameters),
            "textDocument/definition" => Definition(parameters),
            "textDocument/codeAction" => QuickFixes(parameters),
            _ => throw new RequestException(RequestError.MethodNotFound, $"there is no {Printable.Shorten(method)}"),
        };
    }

    private void HandleNotification(string method, Parameters parameters)
    {
        Parameters file = parameters["textDocument"];
        switch (method)
        {
            case "exit":
                HasExited = true;
                break;
            case "textDocument/didOpen" when _isInitialized:
                Open(file, file["text"]);
                break;
            case "textDocument/didChange" when _isInitialized && parameters["contentChanges"].Items is [.., var last]:
                Open(file, last["text"]);
                break;
            case "textDocument/didClose":
                Document closed = DocumentOf(parameters);
                _workspace.Close(closed);
                Publish(closed, []);
                CheckAllAgain();
                break;
            case "textDocument/didSave" or "workspace/didChangeWatchedFiles":
                CheckAllAgain();
                break;
        }
    }

    private JsonObject Initialize(Parameters processId, Parameters options)
    {
        if (options["profile"] is { IsGiven: true, Text: var profile })
        {
            _workspace.Profile = RuleSet.Profiles.Contains(profile)
                ? profile
                : throw new RequestException(
                    RequestError.InvalidParams, Spelling.DidYouMean("profile", profile, RuleSet.Profiles));
        }

        if (options["rules"].IsGiven)
        {
            _workspace.Rules = [.. options["rules"].Items.Select(path => path.Text)];
        }

        Parent = processId is { IsGiven: true, Number: > 0 and var id } ? new ParentProcess(id) : null;
        _isInitialized = true;
        return Replies.Capabilities();
    }

    private JsonNode? ShutDown()
    {
        IsShutDown = true;
        return null;
    }

    private void Open(Parameters file, Parameters text)
    {
        string uri = file["uri"].Text;
        var document = new Document(uri, FileUris.ToPath(uri), file["version"].Number, text.Text);
        _workspace.Open(document);
        CheckAllAgain(first: document);
    }

    /// <summary>Any open file may import the one that changed, or be a case of it.</summary>
    private void CheckAllAgain(Document? first = null)
    {
        _workspace.ForgetLoads();
        _unchecked.Clear();
        _unchecked.AddRange(_workspace.Documents.OrderBy(document => document != first));
    }

    private List<Diagnostic> Check(Document document)
    {
        try
        {
            return new FileCheck(_workspace, document).Run();
        }
        catch (Exception problem)
        {
            // A file that could not be checked must not look like one without mistakes.
            return [new Diagnostic(default, $"this file was not checked: {Cause(problem)}")];
        }
    }

    private JsonArray Complete(Parameters parameters)
    {
        if (NameAt(parameters) is not { IsDeclaration: false } name)
        {
            return [];
        }

        return Replies.List(name.Terms.Select(term => Replies.Completion(term, name.Typed)));
    }

    private JsonObject? Hover(Parameters parameters) =>
        NameAt(parameters) is { Meaning: { } term } name ? Replies.Hover(term.Paragraphs(), name.Range) : null;

    private JsonObject? Definition(Parameters parameters)
    {
        if (NameAt(parameters)?.Meaning?.Declared is not { File: { } file } place)
        {
            return null;
        }

        string path = file.IsBuiltIn ? copies.Write(file) : file.Name;
        return Replies.Location(_workspace.Find(path)?.Uri ?? FileUris.Of(path), Position.Of(file.Text, place.Index));
    }

    /// <summary>The fixes on the lines that are asked for, as the cursor is seldom right on the mistake.</summary>
    private JsonArray QuickFixes(Parameters parameters)
    {
        Document document = DocumentOf(parameters);
        (int first, int last) = (parameters["range"]["start"].Position.Line, parameters["range"]["end"].Position.Line);
        var fixable = Check(document)
            .Where(it => it.Replacement is not null && it.Range.Start.Line >= first && it.Range.Start.Line <= last);
        return Replies.List(fixable.Select(diagnostic => Replies.QuickFix(diagnostic, document.Uri)));
    }

    private NameSite? NameAt(Parameters parameters) =>
        NameSite.At(_workspace, DocumentOf(parameters), parameters["position"].Position);

    private Document DocumentOf(Parameters parameters) =>
        _workspace.Find(FileUris.ToPath(parameters["textDocument"]["uri"].Text))
        ?? throw new RequestException(RequestError.InvalidParams, "that file is not open");

    private void Publish(Document document, List<Diagnostic> diagnostics) =>
        Notify("textDocument/publishDiagnostics", new JsonObject
        {
            ["uri"] = document.Uri,
            ["version"] = document.Version,
            ["diagnostics"] = Replies.List(diagnostics.Select(Replies.Diagnostic)),
        });

    private void Notify(string method, JsonObject parameters) =>
        Send(new JsonObject { ["method"] = method, ["params"] = parameters });

    private void Send(JsonObject message)
    {
        message["jsonrpc"] = "2.0";
        send(message);
    }
}
