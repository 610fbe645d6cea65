using System.Formats.Asn1;
using System.Security.Cryptography;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Command;

/// <summary>The sizes that people have pass with the default limits, in a heap of 256 MiB.</summary>
internal sealed class SizeTests : IDisposable
{
    private const string Check = "DOTNET_GCHeapHardLimit=0x10000000 cmsrules check";

    private readonly Scratch _scratch = new();

    private static string AsDevice => $"--receiver '{Repository.Context("receiver.yaml")}'";

    public void Dispose() => _scratch.Dispose();

    [Test]
    [OutsideProgram]
    public void A_hundred_thousand_keys_of_two_attributes()
    {
        byte[] key = Encode("OneSymmetricKey", $$"""
            { sKey: {{KeyHex}}, sKeyAttrs: { key-use: tek, tsec-nomenclature: { shortTitle: USKAD1,
              editionID: { num: { numEdition: 1 } }, segmentID: { segmentNumber: 1 } } } }
            """);
        string keys = _scratch.Write("keys", Repeated(Repeated(key, 100_000), 1));
        _scratch.Write("keys.der", Build(Signed($"{{ symmetric-key-package: !file '{keys}' }}")));
        AssertAccepted(_scratch.Shell($"{Check} keys.der {AsDevice}"), "100000 keys usable");
    }

    [Test]
    [OutsideProgram]
    public void Three_thousand_members_that_carry_the_same_two_certificates()
    {
        byte[] member = Build(Signed(Keys(), key: "source-p256.pem"));
        string members = _scratch.Write("members", Repeated(member, 3000));
        _scratch.Write("members.der", Build($"{{ content-collection: !file '{members}' }}"));
        AssertAccepted(_scratch.Shell($"{Check} members.der {AsDevice}"), "3000 keys usable");
        Assert.That(
            _scratch.Shell($"{Check} members.der {AsDevice} --limit certificates=1").Output,
            Does.Contain("--limit certificates=N"));
    }

    [TestCase("symmetric-key-package", "3003 04016b", 990_000)]
    [TestCase("content-collection", "3010 06092a864886f70d010701 a003 04016b", 390_000)]
    [OutsideProgram]
    public void A_package_of_tiny_parts_meets_a_limit_before_the_heap_is_full(string type, string part, int count)
    {
        byte[] list = Repeated(Hex.TryParse(part), count);
        string parts = _scratch.Write("parts", type == "content-collection" ? list : Repeated(list, 1));
        _scratch.Write("parts.der", Build($"{{ {type}: !file '{parts}' }}"));
        Ran ran = _scratch.Shell($"{Check} parts.der --profile cms");
        Assert.That((ran.Code, ran.Errors), Is.EqualTo((1, "")));
        Assert.That(ran.Output, Does.Contain("--limit nodes=N"));
    }

    [Test]
    [OutsideProgram]
    public void Fifty_megabytes_of_content_as_PEM()
    {
        string content = _scratch.Write("content", new byte[50 * 1024 * 1024]);
        byte[] package =
            Build($"{{ signed-data: {{ signers: [source.pem], content: {{ data: !file '{content}' }} }} }}");
        byte[] pem = PemEncoding.WriteUtf8("CMS"u8, package);
        _scratch.Write("large.pem", pem);
        AssertAccepted(_scratch.Shell($"{Check} large.pem {AsDevice} --profile cms"), "");

        pem[1000] = (byte)'!';
        _scratch.Write("large.pem", pem);
        Assert.That(_scratch.Shell($"{Check} large.pem").Output, Does.Contain("is not valid base64"));
    }

    [Test]
    public void The_limit_on_input_counts_what_PEM_decodes_to([Values(0, 1)] int excess)
    {
        byte[] package = Build(Signed(Keys()));
        string file = _scratch.Write("one.pem", PemEncoding.WriteUtf8("CMS"u8, package));
        Ran ran = Ran.Check(file, "--limit", $"input-bytes={package.Length - excess}");
        Assert.That(ran.Code, Is.EqualTo(excess));
        Assert.That(ran.Output.Contains("--limit input-bytes=N", StringComparison.Ordinal), Is.EqualTo(excess == 1));
    }

    [Test]
    public void PEM_that_goes_on_past_what_is_read_is_rejected()
    {
        byte[] package = Build(Signed(Keys()));
        string file = _scratch.Write("one.pem", PemEncoding.WriteString("CMS", package) + new string('\n', 9000));
        Ran ran = Ran.Check(file, "--limit", $"input-bytes={package.Length}");
        Assert.That((ran.Code, ran.Output.Contains("'input-bytes'", StringComparison.Ordinal)), Is.EqualTo((1, true)));
    }

    [Test]
    [OutsideProgram]
    public void Detached_content_larger_than_the_heap_and_than_the_limit_on_hashing()
    {
        Scratch.Program("openssl");
        using (FileStream content = File.Create(_scratch["content"]))
        {
            content.SetLength(600L * 1024 * 1024);
        }

        Ran signed = _scratch.OpenSsl(
            "cms", "-sign", "-binary", "-in", "content", "-signer", Repository.Context("source.pem"),
            "-outform", "DER", "-out", "content.p7s");
        Assert.That(signed.Code, Is.Zero, signed.Errors);
        string call = $"{Check} content.p7s {AsDevice} --profile cms --content";
        AssertAccepted(_scratch.Shell($"{call} content"), "");
        AssertAccepted(_scratch.Shell($"cat content | {call} /dev/stdin"), "");
        Assert.That(_scratch.Shell($"{call} <(cat content; echo)").Code, Is.EqualTo(1));
    }

    [TestCase(5_000, 0)]
    [TestCase(50_000, 2)]
    [OutsideProgram]
    public void A_pipe_serves_several_packages_only_within_the_limit(int length, int code)
    {
        string content = _scratch.Write("content", new byte[length]);
        _scratch.Write("a.p7s", Build($$"""
            { signed-data: { signers: [source.pem], content: { data: !file '{{content}}' },
              encapContentInfo: { eContentType: data, eContent: !omit '' } } }
            """));
        Ran ran = _scratch.Shell(
            $"{Check} a.p7s a.p7s {AsDevice} --profile cms --limit input-bytes=9000 --content <(cat content)");
        Assert.That(ran.Code, Is.EqualTo(code), ran.Output + ran.Errors);
        Assert.That(ran.Errors.Contains("cannot be read twice", StringComparison.Ordinal), Is.EqualTo(code == 2));
    }

    private static void AssertAccepted(Ran ran, string words)
    {
        Assert.That((ran.Code, ran.Errors), Is.EqualTo((0, "")), ran.Output);
        Assert.That(ran.Output, Does.Contain("accepted").And.Contain(words));
    }

    /// <summary>A SEQUENCE of copies of one value.</summary>
    private static byte[] Repeated(byte[] value, int count)
    {
        var writer = new AsnWriter(AsnEncodingRules.DER, (value.Length * count) + 16);
        using (writer.PushSequence())
        {
            for (int done = 0; done < count; done++)
            {
                writer.WriteEncodedValue(value);
            }
        }

        return writer.Encode();
    }
}
