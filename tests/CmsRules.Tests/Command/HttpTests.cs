using System.Text;
using CmsRules.Cli.Input;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Command;

/// <summary>Answers of an HTTP server, in the ways that people save them.</summary>
internal sealed class HttpTests
{
    private const string Single = "Content-Type: application/pkcs7-mime\r\n";
    private const string Chunked = "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n";

    private static readonly byte[] Good = Repository.CaseBytes("rfc7906/01-one-key");
    private static readonly byte[] Bad = Repository.CaseBytes("rfc7906/12-key-use-differs");

    [Test]
    public void However_a_body_is_cut_into_chunks_the_same_bytes_are_checked([Range(0, 39)] int seed)
    {
        var random = new Random(seed);
        string Any(params string[] choices) => choices[random.Next(choices.Length)];
        string end = Any("\r\n", "\n");
        (string type, string body) = (seed % 5) switch
        {
            0 => ("Content-Type: multipart/mixed; boundary=b\r\n", Parts("b", Good)),
            1 => (Single, Lines(Good)),
            2 => (Single, Encoding.Latin1.GetString(Good)),
            3 => ("Content-Type: text/plain\r\n", Party.Armor("CMS", Good)),
            _ => ("", Lines(Good)),
        };
        string head = Any("", "HTTP/1.1 100 Continue\r\n\r\n") + $"HTTP/1.1 200 OK\r\n{type}"
            + Any("Transfer-Encoding: chunked", "transfer-encoding:Chunked") + "\r\n\r\n";
        var file = new StringBuilder(head.ReplaceLineEndings(end));
        for (int at = 0, size; at < body.Length; at += size)
        {
            size = Math.Min(body.Length - at, random.Next(1, 400));
            file.Append(Any($"{size:x}", $"{size:X8}") + Any("", ";a=b", " ; a=\"b;c\"") + end);
            file.Append(body, at, size).Append(end);
        }

        file.Append(Any("0", "000;last") + end + Any("", $"Server-Timing: a{end}") + end);
        Assert.That(Read(file.ToString()).Select(found => found.Bytes), Is.EqualTo([Good]));
    }

    [Test]
    public void A_response_that_is_cut_before_its_last_chunk_says_so()
    {
        string head = $"{Chunked}{Single}\r\n", chunks = $"0{InChunks(Lines(Good))}";
        var problems = Enumerable.Range(1, chunks.Length - "\r\n\r\n".Length)
            .Select(length => Read(head + chunks[..length]).Single().Problem);
        Assert.That(problems, Has.All.Contain("cut short"));
    }

    [Test]
    public void A_body_with_no_headers_may_have_trailers_but_not_be_cut_short()
    {
        string chunks = $"{InChunks(Lines(Good)).TrimEnd()}\r\nExpires: never\r\n\r\n";
        Assert.That(Read(chunks).Single().Bytes, Is.EqualTo(Good));

        string parts = Parts("b", Good);
        string cut = $"{parts[..parts.LastIndexOf("--b--", StringComparison.Ordinal)]}--b\r\nContent-Ty";
        Assert.That(Read(cut).Single().Problem, Does.Contain("cut short"));
    }

    [TestCase("zz\r\nMII\r\n0\r\n\r\n", "line 5: the size of a chunk should stand here")]
    [TestCase("3\r\nMII\r\n-1\r\n", "line 7: the size of a chunk should stand here")]
    [TestCase("3;a\rb\r\nMII\r\n0\r\n\r\n", "line 5: the size of a chunk should stand here")]
    [TestCase("2\r\nMII\r\n0\r\n\r\n", "line 5: this chunk does not end after its 2 bytes")]
    [TestCase("ffffffffffffffff\r\nMII\r\n0\r\n\r\n", "line 5: this chunk has only 10 of")]
    [TestCase("3\r\nMII\r\n0\r\n\r\nHTTP/1.1 200 OK\r\n", "line 9: something follows the last chunk")]
    [TestCase("3\r\nMII\r\n0\r\n-----BEGIN CMS-----\r\n", "line 8: something follows the last chunk")]
    public void Broken_chunks_are_named_with_their_line(string chunks, string words)
    {
        string response = $"{Chunked}{Single}\r\n{chunks}";
        byte[] file = Encoding.Latin1.GetBytes(response);
        Assert.That(Read(response).Single().Problem, Does.Contain(words));
        Assert.That(Standard.Validate(file).Findings[0].Message, Does.Contain(words));
        Assert.That(() => Receiver.Empty.WithAnchors(file), Throws.TypeOf<LoadException>().With.Message.Contain(words));
    }

    [Test]
    public void Chunks_that_curl_has_joined_or_saved_alone_are_read()
    {
        string[] files = [$"{Chunked}{Single}\r\n{Lines(Good)}", InChunks(Lines(Good)), InChunks(Parts("b", Good))];
        Assert.That(files.Select(file => Read(file).Single().Bytes), Is.All.EqualTo(Good));
    }

    [Test]
    public void Anchors_may_come_in_chunks([Values] bool isBinary)
    {
        byte[] root = Repository.ContextBytes("root.cer");
        string body = isBinary ? Encoding.Latin1.GetString(root) : Lines(root);
        byte[] file = Encoding.Latin1.GetBytes($"HTTP/1.1 100 Continue\r\n\r\n{Chunked}{Single}\r\n{InChunks(body)}");
        Assert.That(Receiver.Empty.WithAnchors(file).Anchors.Single().Credential.Identity.ToArray(), Is.EqualTo(root));
    }

    [Test]
    public void A_multipart_body_needs_no_headers(
        [Values("b", "----=_Part_0.1", "a:b c", "ends--")] string boundary,
        [Values("", "\r\n", "This is the preamble.\r\n")] string before,
        [Values("crlf", "lf", "utf-16")] string saving)
    {
        string text = (before + Parts(boundary, Good, Bad)).ReplaceLineEndings(saving == "lf" ? "\n" : "\r\n");
        byte[] file = saving == "utf-16" ? Encoding.Unicode.GetBytes($"\uFEFF{text}") : Encoding.ASCII.GetBytes(text);
        Assert.That(InputForms.Read(file, new Limits()).Select(found => found.Bytes), Is.EqualTo([Good, Bad]));
    }

    [Test]
    public void A_body_whose_boundary_is_in_doubt_is_rejected() =>
        Assert.That(Read(Parts("a", Good) + Parts("b", Bad)).Single().Problem, Does.Contain("more than one boundary"));

    [Test]
    public void A_line_of_dashes_in_a_note_is_no_boundary() => Assert.That(
        Read($"-------\nSee below.\n-- \n--A\n{Party.Armor("CMS", Good)}").Single().Bytes, Is.EqualTo(Good));

    [Test]
    public void No_package_hides_in_a_body_with_no_headers()
    {
        string pem = Party.Armor("CMS", Bad), rest = Parts("b", Good);
        string[] files =
        [
            pem + rest, rest + pem, $"--b\r\n{pem}\r\n{rest}", $"--b\r\n{Single}{pem}\r\n{rest}",
            $"--b\r\n\r\n{Lines(Encoding.ASCII.GetBytes(pem))}{rest}",
            $"--b\r\nContent-Transfer-Encoding: base64\r\n\r\n{Lines(Encoding.ASCII.GetBytes(Parts("c", Bad)))}{rest}",
        ];
        var verdicts = files.Select(file =>
            CheckedFile.Of("input", Encoding.ASCII.GetBytes(file), Standard, new PackageOptions()).Verdict);
        Assert.That(verdicts.ToList(), Has.None.EqualTo(Verdict.Accepted));
    }

    [Test]
    public void The_policy_est_accepts_a_generated_key_with_its_certificate([Values("rfc7906", "cms")] string profile)
    {
        byte[] certsOnly = Build("""
            { signed-data: { signers: [], content: { data: '' }, encapContentInfo: { eContent: !omit '' },
                certificates: [!file root.cer] } }
            """);
        string body = Parts("b", Repository.CaseBytes("policies/est-default-profile"), certsOnly);
        Ran ran = Ran.WithInput(
            Encoding.ASCII.GetBytes(body), "check", "-", "--profile", profile, "--rules", "builtin:policies/est.yaml",
            "--receiver", Repository.Context("receiver.yaml"));
        Assert.That(ran.Output, Does.StartWith("-: accepted, 1 key usable"));
    }

    private static List<Unwrapped> Read(string file) => InputForms.Read(Encoding.Latin1.GetBytes(file), new Limits());

    private static string Lines(byte[] bytes) =>
        Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks) + "\r\n";

    private static string Parts(string boundary, params byte[][] packages) => string.Concat(
        packages.Select(package => $"--{boundary}\r\n{Single}Content-Transfer-Encoding: base64\r\n\r\n{Lines(package)}")
            .Append($"--{boundary}--\r\n"));

    private static string InChunks(string body) =>
        string.Concat(body.Chunk(250).Select(chunk => $"{chunk.Length:x}\r\n{new string(chunk)}\r\n")) + "0\r\n\r\n";
}
