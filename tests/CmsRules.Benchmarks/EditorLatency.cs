using System.Diagnostics;
using System.Text.Json.Nodes;
using CmsRules.Authoring.Editor;
using CmsRules.Authoring.Editor.Protocol;

namespace CmsRules.Benchmarks;

/// <summary>
/// How long an editor waits for <c>cmsrules lsp</c>, through its pipes, on a policy of 500 rules. Each time includes a
/// change to the text, so that nothing is answered from what was parsed before.
/// </summary>
internal sealed class EditorLatency(Stream requests, Stream answers, string folder)
{
    private const int Rules = 500;
    private const int WarmUps = 10;
    private const int Rounds = 41;

    private readonly string _uri = FileUris.Of(Path.Combine(folder, "policy.yaml"));
    private readonly string _policy = Policy();
    private int _version;

    public static void Print(string[] command)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("cmsrules-");
        var start = new ProcessStartInfo(command[0], [.. command[1..], "lsp"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process server = Process.Start(start)!;
        using var answers = new BufferedStream(server.StandardOutput.BaseStream);
        new EditorLatency(server.StandardInput.BaseStream, answers, folder.FullName).Measure();
        server.StandardInput.Close();
        server.WaitForExit();
        folder.Delete();
    }

    private static string Policy()
    {
        var attributes =
            Enumerable.Range(0, Rules / 5).Select(at => $"  a{at}: {{ oid: 2.999.50.{at}, type: Net }}\n");
        static string Demand(int at) => (at % 5) switch
        {
            0 => $"    attribute: a{at / 5}\n    allowed-in: [signed, symmetric-key]\n",
            1 => $"    attribute: a{at / 5}\n    when: has(value.priority)\n    assert: value.priority <= {at}\n",
            2 => $"    attribute: a{at / 5}\n    assert: value.name.matches('^N{at}[A-Z]+$') || location == 'signed'\n",
            3 => $"    each: key\n    when: \"'a{at / 5}' in key.attributes\"\n    requires: [key-use]\n",
            _ => $"    each: layer\n    assert: layer.signers.all(s, 'a{at / 5}' in s.attributes)\n",
        };
        var rules = Enumerable.Range(0, Rules).Select(at => $"  - id: site.r{at}\n    cite: Policy {at}\n{Demand(at)}"
            + "    error: notAuthorized\n    message: This is not allowed in {layer.type}.\n");
        return "version: 1\npack: site\ntypes:\n"
            + "  Net: { sequence: { name: PrintableString, priority: { type: INTEGER, optional: true } } }\n"
            + $"attributes:\n{string.Concat(attributes)}rules:\n{string.Concat(rules)}"
            + "  - id: site.last\n    cite: C\n    attribute: a0\n    error: other\n    message: M\n    ";
    }

    private void Measure()
    {
        Send("initialize", new JsonObject(), id: 0);
        Await(message => message["id"] is not null);
        Console.WriteLine($"{"ms",-40}{"first",8}{"median",8}{"90%",8}");
        Row("diagnostics, with a warning", () => Diagnose("assert: value.name != 'A'\nlists: { spare: [A] }", 2));
        Row("diagnostics, with a mistake", () => Diagnose("assert: value.nane != 'A'", 1));
        Row("completion of a member", () => Ask("completion", "assert: has(value."));
        Row("completion in YAML that does not parse", () => Ask("completion", "allowed-in: [signed, "));
        Row("hover", () => Ask("hover", "assert: value.name"));
        Row("definition", () => Ask("definition", "assert: value.name"));
        Row("quick fix", () => Ask("codeAction", "assert: value.nane != 'A'"));
    }

    private static void Row(string name, Func<TimeSpan> run)
    {
        double[] all = [.. Enumerable.Range(0, WarmUps + Rounds).Select(_ => run().TotalMilliseconds)];
        double[] warm = [.. all.Skip(WarmUps).Order()];
        Console.WriteLine($"{name,-40}{all[0],8:F0}{warm[Rounds / 2],8:F0}{warm[Rounds * 9 / 10],8:F0}");
    }

    private TimeSpan Diagnose(string last, int severity)
    {
        long start = Stopwatch.GetTimestamp();
        Change(last);
        JsonNode found = Await(IsCurrent)["params"]!["diagnostics"]!;
        return found.AsArray() is [var only] && (int)only!["severity"]! == severity
            ? Stopwatch.GetElapsedTime(start)
            : throw new InvalidOperationException($"unexpected diagnostics: {found}");
    }

    /// <summary>The request follows the change at once, so it may have to wait for the check of that.</summary>
    private TimeSpan Ask(string what, string last)
    {
        var end = Position.Of(_policy + last, int.MaxValue);
        JsonObject At() => new() { ["line"] = end.Line, ["character"] = end.Character };
        long start = Stopwatch.GetTimestamp();
        Change(last);
        Send($"textDocument/{what}", new JsonObject
        {
            ["textDocument"] = new JsonObject { ["uri"] = _uri },
            ["position"] = At(),
            ["range"] = new JsonObject { ["start"] = At(), ["end"] = At() },
        }, _version);
        bool isChecked = false;
        JsonNode answer = Await(message =>
        {
            isChecked |= IsCurrent(message);
            return message["id"] is not null;
        });
        TimeSpan time = Stopwatch.GetElapsedTime(start);
        if (!isChecked)
        {
            Await(IsCurrent);
        }

        return answer["result"] is null or JsonArray { Count: 0 }
            ? throw new InvalidOperationException($"no answer to {what}: {answer}")
            : time;
    }

    private bool IsCurrent(JsonNode message) => (int?)message["params"]?["version"] == _version;

    private void Change(string last)
    {
        var file = new JsonObject { ["uri"] = _uri, ["version"] = ++_version };
        var text = new JsonObject { ["text"] = _policy + last };
        if (_version == 1)
        {
            file["text"] = _policy + last;
            Send("textDocument/didOpen", new JsonObject { ["textDocument"] = file });
            return;
        }

        Send("textDocument/didChange", new() { ["textDocument"] = file, ["contentChanges"] = new JsonArray(text) });
    }

    private void Send(string method, JsonObject parameters, int? id = null)
    {
        var message = new JsonObject { ["jsonrpc"] = "2.0", ["method"] = method, ["params"] = parameters };
        if (id is not null)
        {
            message["id"] = id;
        }

        MessageStream.Write(requests, message);
    }

    private JsonNode Await(Func<JsonNode, bool> isAwaited)
    {
        while (true)
        {
            JsonNode message = JsonNode.Parse(MessageStream.Read(answers))!;
            if (isAwaited(message))
            {
                return message;
            }
        }
    }
}
