using System.Text;
using CmsRules.Authoring.Editor.Protocol;

namespace CmsRules.Tests.Editor;

internal sealed class ProtocolTests
{
    private const string Initialize = """{"id":"é","method":"initialize","params":{}}""";
    private const string Exit = """{"method":"exit"}""";

    [TestCase("{", -32700)]
    [TestCase("[]", -32600)]
    [TestCase("""{"id":1,"method":"textDocument/rename"}""", -32601)]
    [TestCase("""{"id":1,"method":"textDocument/hover","params":{"textDocument":7}}""", -32602)]
    [TestCase("""{"id":1,"method":"textDocument/hover","params":{"textDocument":{"uri":"file:///shut"}}}""", -32602)]
    [TestCase("""{"id":1,"method":"initialize","params":{"initializationOptions":{"profile":"cm"}}}""", -32602)]
    public void A_wrong_message_gets_an_error_and_the_server_goes_on(string message, int code)
    {
        using var editor = new EditorSession();
        Assert.That((int)editor.Send(message)["error"]["code"], Is.EqualTo(code));
        Assert.That(editor.Type("‸").Completions(), Does.Contain("version"));
    }

    [Test]
    public void It_ends_with_0_only_after_a_shutdown()
    {
        Ran ran = Serve(Initialize, """{"id":2,"method":"shutdown"}""", Exit);
        Assert.That((ran.Code, ran.Errors), Is.EqualTo((0, "")));
        Assert.That(
            ran.Output, Does.EndWith("Content-Length: 38\r\n\r\n{\"result\":null,\"id\":2,\"jsonrpc\":\"2.0\"}"));
        Assert.That(Serve(Initialize, Exit).Code, Is.EqualTo(1));
        Assert.That(Serve(Initialize).Code, Is.EqualTo(1));
    }

    [Test]
    [OutsideProgram]
    public void It_serves_while_its_parent_lives_and_ends_with_it_though_its_input_stays_open()
    {
        using var scratch = new Scratch();
        Ran ran = scratch.Shell($$"""
            send() { printf 'Content-Length: %d\r\n\r\n%s' ${#1} "$1" >&3; }
            answered() { for try in {1..600}; do grep -q "$1" out && return; sleep 0.1; done; return 1; }
            sleep 300 >/dev/null 2>&1 & parent=$!
            mkfifo in && exec 3<>in
            timeout 120 dotnet '{{Scratch.Command}}' lsp <in >out & server=$!
            send '{"id":1,"method":"initialize","params":{"processId":'$parent'} }'
            answered '"id":1' && sleep 1.5
            send '{"id":2,"method":"none"}'
            answered '"id":2' && echo serves
            kill $parent
            wait $server
            echo "exit $?"
            """);
        Assert.That(ran.Output, Is.EqualTo("serves\nexit 1\n"), ran.Errors);
    }

    [Test]
    public void A_request_before_initialize_is_refused() =>
        Assert.That(Serve("""{"id":2,"method":"shutdown"}""").Output, Does.Contain("-32002"));

    [TestCase("hello\n\n", "needs a Content-Length")]
    [TestCase("Content-Length: 99999999999\r\n\r\n", "needs a Content-Length")]
    [TestCase("Content-Length: 9\r\n\r\n{}", "ends inside a message")]
    [TestCase("Content-Le", "ends inside a header")]
    public void Broken_framing_is_named(string input, string cause)
    {
        Ran ran = Ran.WithInput(Encoding.UTF8.GetBytes(input), "lsp");
        Assert.That(ran.Code, Is.EqualTo(2));
        Assert.That(ran.Errors, Does.StartWith("standard input: ").And.Contain(cause));
    }

    [Test]
    public void A_path_survives_as_a_URI()
    {
        string path = Path.GetFullPath("a b/%41#ä.yaml");
        Assert.That(FileUris.Of(path), Does.StartWith("file:///").And.EndWith("/a%20b/%2541%23%C3%A4.yaml"));
        Assert.That(FileUris.ToPath(FileUris.Of(path)), Is.EqualTo(path));
    }

    private static Ran Serve(params string[] messages) => Ran.WithInput(
        Encoding.UTF8.GetBytes(string.Concat(
            messages.Select(body => $"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}"))),
        "lsp", "--stdio");
}
