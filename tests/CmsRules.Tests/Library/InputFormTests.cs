using System.IO.Compression;
using System.Text;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>The forms in which a validator takes a package.</summary>
internal sealed class InputFormTests
{
    private static readonly byte[] Package = Build(Signed(Keys()));
    private static readonly string Pem = Party.Armor("CMS", Package);

    private static string Certificate => Party.Armor("CERTIFICATE", new HeldKey("source.pem").Certificate);

    [Test]
    public void Text_forms_are_read()
    {
        byte[][] forms =
        [
            Encoding.ASCII.GetBytes(Pem),
            Encoding.ASCII.GetBytes($"Notes\r\n{Certificate}{Pem.ReplaceLineEndings("\r\n")}"),
            [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Pem)],
            Encoding.ASCII.GetBytes(Convert.ToBase64String(Package)),
        ];
        Assert.That(
            forms.Select(form => Convert.ToHexStringLower(Standard.Validate(form).Keys[0].Material.Span)),
            Is.All.EqualTo(KeyHex));
    }

    [Test]
    public void PEM_that_is_not_one_package_is_rejected_for_what_it_is()
    {
        static string Said(string text) => Standard.Validate(Encoding.ASCII.GetBytes(text)) is
        { Verdict: Verdict.Rejected } report ? report.Findings[0].Message : "not rejected";
        Assert.That(Said(Pem + Pem), Does.Contain("holds 2 PEM blocks"));
        Assert.That(Said(Pem[..200]), Does.Contain("has no END line"));
        Assert.That(Said(Certificate), Does.Contain("certificate"));
        Assert.That(Said(Party.Armor("OPENSSH PRIVATE KEY", [1, 2])), Does.Contain("an OpenSSH private key"));
    }

    [Test]
    public void PEM_inside_a_binary_package_is_only_its_content()
    {
        byte[] outer = Build($"{{ data: '{Convert.ToHexString(Encoding.ASCII.GetBytes(Pem))}' }}");
        Assert.That(Standard.Validate(outer).Layers.Single().Type, Is.EqualTo("data"));
    }

    [Test]
    public async Task A_stream_that_cannot_seek_is_read_to_its_end_and_left_open([Values] bool isAsync)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            gzip.Write(Build(Signed(Keys([.. Enumerable.Repeat("", 2000)]))));
        }

        packed.Position = 0;
        using var stream = new GZipStream(packed, CompressionMode.Decompress);
        using Report report = isAsync ? await Standard.ValidateAsync(stream) : Standard.Validate(stream);
        Assert.That((report.Verdict, report.Keys.Count, stream.CanRead), Is.EqualTo((Verdict.Accepted, 2000, true)));
    }

    [Test]
    public async Task A_stream_is_read_no_further_than_the_limit([Values(0, 1, 50_000)] int excess)
    {
        var limits = new Limits { InputBytes = Package.Length };
        var stream = new MemoryStream([.. Package, .. new byte[excess]]);
        var validator = new Validator(RuleSet.Rfc7906, Device, new ValidatorOptions { Limits = limits });
        using Report report = await validator.ValidateAsync(stream);
        Assert.That(report.Error, Is.EqualTo(excess == 0 ? null : "insufficientMemory"));
        Assert.That(stream.Position, Is.EqualTo(Package.Length + Math.Min(excess, 1)));
    }

    [Test]
    public void Reading_a_stream_can_be_cancelled()
    {
        var stream = new MemoryStream(Package);
        var token = new CancellationToken(canceled: true);
        Assert.Catch<OperationCanceledException>(() => Standard.Validate(stream, null, token));
        Assert.CatchAsync<OperationCanceledException>(() => Standard.ValidateAsync(stream, null, token));
        Assert.That(stream.Position, Is.Zero);
    }
}
