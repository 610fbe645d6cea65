using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>Detached content that is longer than the limit on input, which is set low here.</summary>
internal sealed class StreamedContentTests : IDisposable
{
    private const int Limit = 40_000;
    private const string Kek = "recipients: [{ secret-file: kek.bin, id: '01' }]";

    private static readonly Validator Small =
        new(RuleSet.Cms, Device, new ValidatorOptions { Limits = new Limits { InputBytes = Limit } });

    private readonly Scratch _scratch = new();
    private readonly byte[] _content = [.. Enumerable.Range(0, 300_001).Select(at => (byte)(at % 251))];
    private int _opened;

    public void Dispose() => _scratch.Dispose();

    [TestCase("signed-data", "signers: [source.pem]")]
    [TestCase("signed-data", "signers: [source-ed25519.pem, source-p384.pem, source-rsa.pem]")]
    [TestCase("signed-data", "signers: [{ key: source.pem, digestAlgorithm: sha3-256 }]")]
    [TestCase("signed-data", "signers: [{ key: source.pem, countersigners: [source-rsa.pem] }]")]
    [TestCase("signed-data", "signers: [{ key: source.pem, signedAttrs: !omit '' }]")]
    [TestCase("signed-data", "signers: [{ key: source-dsa.pem, signedAttrs: !omit '' }]")]
    [TestCase("signed-data", "signers: [{ key: source-rsa.pem, signedAttrs: !omit '' }]")]
    [TestCase("signed-data", "signers: [{ key: source-rsa.pem, signedAttrs: !omit '', signatureAlgorithm: rsa-pss }]")]
    [TestCase("digested-data", "digestAlgorithm: sha512")]
    [TestCase("authenticated-data", Kek + ", authAttrs: { key-province: 2.999.1 }")]
    public void It_is_read_once_and_every_byte_counts(string type, string fields)
    {
        byte[] package = Detached(type, fields);
        foreach (bool canSeek in new[] { true, false })
        {
            _opened = 0;
            Report report = Validate(package, _content, canSeek);
            Assert.That(
                (report.Verdict, _opened), Is.EqualTo((Verdict.Accepted, 1)), string.Join('\n', report.Findings));
            foreach (int at in new[] { 0, Limit, Limit + 1, _content.Length - 1 })
            {
                byte[] changed = [.. _content];
                changed[at] ^= 1;
                Assert.That(Validate(package, changed, canSeek).Verdict, Is.EqualTo(Verdict.Rejected));
            }
        }
    }

    [TestCase("signed-data", "signers: [{ key: source-ed25519.pem, signedAttrs: !omit '' }]", "data", "no signed attr")]
    [TestCase("signed-data", "signers: [source.pem]", "symmetric-key-package", "decoding it as symmetric-key-package")]
    [TestCase("authenticated-data", Kek + ", authAttrs: !omit ''", "data", "a MAC with no authenticated attributes")]
    [TestCase("compressed-data", "version: 0", "data", "inflating it")]
    public void What_needs_it_in_memory_says_so(string type, string fields, string contentType, string cause)
    {
        Report report = Validate(Detached(type, fields, contentType), _content);
        Assert.That((report.Verdict, report.Findings[0].Rule), Is.EqualTo((Verdict.Rejected, "encoding.limit")));
        Assert.That(report.Findings[0].Message, Does.Contain(cause).And.Contain("--limit input-bytes=N"));
    }

    [Test]
    public void Within_the_limit_a_detached_key_package_gives_its_keys([Values] bool canSeek)
    {
        byte[] keys = Encode("SymmetricKeyPackage", $"{{ sKeys: [{{ sKey: {KeyHex} }}] }}");
        byte[] package = Build($$"""
            { signed-data: { signers: [source.pem], content: {{Keys()}},
              encapContentInfo: { eContentType: symmetric-key-package, eContent: !omit '' } } }
            """);
        Assert.That(
            Convert.ToHexStringLower(Validate(package, keys, canSeek).Keys[0].Material.Span), Is.EqualTo(KeyHex));
    }

    [TestCase("{ signed-data: { signers: [source.pem], content: { data: '00' } } }", "rfc5652.content.detached")]
    [TestCase("{ data: '00' }", "rfc5652.content.detached-covered")]
    public void It_is_never_passed_over(string recipe, string rule) =>
        Assert.That(Validate(Build(recipe), _content).Rules(), Does.Contain(rule));

    [Test]
    public void A_signature_over_nothing_does_not_cover_it()
    {
        byte[] package = Build("""
            { signed-data: { signers: [{ key: source.pem, signedAttrs: !omit '' }], content: { data: '' },
              encapContentInfo: { eContentType: data, eContent: !omit '' } } }
            """);
        Assert.That(Validate(package, []).Verdict, Is.EqualTo(Verdict.Accepted));
        Assert.That(Validate(package, _content).Verdict, Is.EqualTo(Verdict.Rejected));
    }

    [Test]
    public void A_stream_that_fails_gives_no_verdict_and_is_disposed()
    {
        var stream = new Pipe(_content) { FailsAtEnd = true };
        byte[] package = Detached("signed-data", "signers: [source.pem]");
        Assert.Throws<IOException>(
            () => Small.Validate(package, new PackageOptions { OpenDetachedContent = () => stream }));
        Assert.That(stream.CanRead, Is.False);
    }

    [Test]
    public void Cancellation_stops_the_reading_at_once([Values(10, Limit + 10)] int after, [Values] bool stalls)
    {
        using var source = new CancellationTokenSource();
        var stream = new Trickle(_content, after, source) { Stalls = stalls };
        byte[] package = Detached("signed-data", "signers: [source.pem]");
        var options = new PackageOptions { OpenDetachedContent = () => stream };
        var thrown = Assert.Throws<OperationCanceledException>(() => Small.Validate(package, options, source.Token));
        Assert.That((thrown.CancellationToken, stream.CanRead), Is.EqualTo((source.Token, false)));
    }

    private byte[] Detached(string type, string fields, string contentType = "data") => Build($$"""
        { {{type}}: { {{fields}}, content: { {{contentType}}: !file '{{_scratch.Write("content", _content)}}' },
          encapContentInfo: { eContentType: {{contentType}}, eContent: !omit '' } } }
        """);

    private Report Validate(byte[] package, byte[] content, bool canSeek = true)
    {
        Stream Open()
        {
            _opened++;
            return canSeek ? new MemoryStream(content) : new Pipe(content);
        }

        return Small.Validate(package, new PackageOptions { OpenDetachedContent = Open });
    }

    /// <summary>Gives ten bytes at a time, and cancels after so many. It may then stall, as a socket does.</summary>
    private sealed class Trickle(byte[] bytes, int after, CancellationTokenSource source) : MemoryStream(bytes)
    {
        public bool Stalls { get; init; }

        public override bool CanSeek => false;

        public override int Read(Span<byte> buffer) =>
            Stalls && Position >= after ? throw new IOException("this read would never end") : Take(buffer);

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken)
        {
            if (Stalls && Position >= after)
            {
                Task stall = Task.Delay(Timeout.Infinite, cancellationToken);
                await source.CancelAsync();
                await stall;
            }

            return Take(buffer.Span);
        }

        private int Take(Span<byte> buffer)
        {
            if (source.IsCancellationRequested)
            {
                throw new IOException("read after the cancellation");
            }

            if (Position >= after)
            {
                source.Cancel();
            }

            return base.Read(buffer[..Math.Min(buffer.Length, 10)]);
        }
    }

    private sealed class Pipe(byte[] bytes) : MemoryStream(bytes)
    {
        public bool FailsAtEnd { get; init; }

        public override bool CanSeek => false;

        public override int Read(Span<byte> buffer) =>
            FailsAtEnd && Position == Length ? throw new IOException("the disk is gone") : base.Read(buffer);
    }
}
