using System.Text.Json.Nodes;
using CmsRules.Authoring.Editor.Checking;
using CmsRules.Authoring.Editor.Terms;

namespace CmsRules.Authoring.Editor.Protocol;

/// <summary>What the server says, in the protocol's JSON.</summary>
internal static class Replies
{
    private const int FullTextSync = 1;
    private const int ErrorSeverity = 1;
    private const int WarningSeverity = 2;

    public static JsonObject Capabilities() => new()
    {
        ["serverInfo"] = new JsonObject { ["name"] = "cmsrules" },
        ["capabilities"] = new JsonObject
        {
            ["positionEncoding"] = "utf-16",
            ["textDocumentSync"] = new JsonObject { ["openClose"] = true, ["change"] = FullTextSync, ["save"] = true },
            ["completionProvider"] = new JsonObject { ["triggerCharacters"] = new JsonArray(".", "'") },
            ["hoverProvider"] = true,
            ["definitionProvider"] = true,
            ["codeActionProvider"] = true,
        },
    };

    public static JsonArray List(IEnumerable<JsonNode> items) => new(items.ToArray());

    public static JsonObject Diagnostic(Diagnostic diagnostic) => new()
    {
        ["range"] = Range(diagnostic.Range),
        ["severity"] = diagnostic.IsWarning ? WarningSeverity : ErrorSeverity,
        ["source"] = "cmsrules",
        ["message"] = Printable.Escape(diagnostic.Message),
    };

    public static JsonObject QuickFix(Diagnostic diagnostic, string uri) => new()
    {
        ["title"] = Printable.Escape($"Change to {diagnostic.Replacement}"),
        ["kind"] = "quickfix",
        ["isPreferred"] = true,
        ["diagnostics"] = List([Diagnostic(diagnostic)]),
        ["edit"] = new JsonObject
        {
            ["changes"] = new JsonObject { [uri] = List([Edit(diagnostic.Range, diagnostic.Replacement!)]) },
        },
    };

    public static JsonObject Completion(Term term, TextRange replaced) => new()
    {
        ["label"] = Printable.Escape(term.Name),
        ["kind"] = (int)term.Kind,
        ["detail"] = Printable.Escape(term.Type),
        ["documentation"] = Printable.Escape(term.Description),
        ["textEdit"] = Edit(replaced, term.Spelled ?? term.Name),
    };

    /// <summary>As plain text, so that nothing in a rule file becomes a link or an image.</summary>
    public static JsonObject Hover(IEnumerable<string> paragraphs, TextRange range) => new()
    {
        ["contents"] = new JsonObject
        {
            ["kind"] = "plaintext",
            ["value"] = string.Join("\n\n", paragraphs.Select(paragraph => Printable.Escape(paragraph))),
        },
        ["range"] = Range(range),
    };

    public static JsonObject Location(string uri, Position at) =>
        new() { ["uri"] = uri, ["range"] = Range(new TextRange(at, at)) };

    private static JsonObject Edit(TextRange range, string text) =>
        new() { ["range"] = Range(range), ["newText"] = text };

    private static JsonObject Range(TextRange range) =>
        new() { ["start"] = Place(range.Start), ["end"] = Place(range.End) };

    private static JsonObject Place(Position at) => new() { ["line"] = at.Line, ["character"] = at.Character };
}
