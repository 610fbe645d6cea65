using System.Text.Json.Nodes;
using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using CmsRules.Cli;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Command;

/// <summary>What the command keeps in memory, and what it does when there is not enough.</summary>
internal sealed class MemoryTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void What_ran_out_of_memory_is_tried_again_alone([Values(1, 2, 8)] int jobs)
    {
        const int Hopeless = 500;
        int[] attempts = new int[600];
        int running = 0;
        string Work(int input)
        {
            bool isAlone = Interlocked.Increment(ref running) == 1;
            Thread.Yield();
            isAlone &= Interlocked.Decrement(ref running) == 0;
            bool isFirst = ++attempts[input] == 1;
            bool fails = input == Hopeless || (input % 250 == 7 && (isFirst || !isAlone));
            return fails ? throw new InsufficientMemoryException() : $"{input}";
        }

        List<string> taken = [];
        new InOrder<int, string>(jobs, Work) { OutOfMemory = _ => "failed" }.Run(Enumerable.Range(0, 600), taken.Add);
        Assert.That(taken, Is.EqualTo(Enumerable.Range(0, 600).Select(at => at == Hopeless ? "failed" : $"{at}")));
        Assert.That(
            attempts.Index().Where(each => each.Item > 1), Is.EqualTo(new[] { (7, 2), (257, 2), (500, 2), (507, 2) }));
    }

    [Test]
    public void What_cannot_be_read_twice_gets_one_attempt()
    {
        int attempts = 0;
        List<string> taken = [];
        string Work(int input) => input == 1 && ++attempts > 0 ? throw new InsufficientMemoryException() : "done";
        new InOrder<int, string>(4, Work) { OutOfMemory = _ => "failed", CanRepeat = input => input != 1 }
            .Run([0, 1, 2], taken.Add);
        Assert.That((string.Join(' ', taken), attempts), Is.EqualTo(("done failed done", 1)));
    }

    [Test]
    [OutsideProgram]
    public void A_heap_that_holds_one_package_at_a_time_gives_the_same_report_for_any_jobs()
    {
        _scratch.Write("content", new byte[24 * 1024 * 1024]);
        byte[] package = Build($"{{ data: !file '{_scratch["content"]}' }}");
        _scratch.Write("big.der", package);
        string call = $"cmsrules check {string.Join(' ', Enumerable.Repeat("big.der", 6))} --profile cms --format json";
        Ran one = _scratch.Shell($"DOTNET_GCHeapHardLimit=0x3000000 {call} --jobs 1");
        Assert.That(one.Errors, Is.Empty);
        Assert.That(one.Output.TrimEnd().Split('\n'), Has.Length.EqualTo(6));
        Assert.That(_scratch.Shell($"DOTNET_GCHeapHardLimit=0x3000000 {call} --jobs 6"), Is.EqualTo(one));

        Ran none = _scratch.Shell("DOTNET_GCHeapHardLimit=0x1400000 cmsrules check big.der --format json");
        Assert.That(
            (none.Code, none.Errors), Is.EqualTo((2, "big.der: was not checked: there is not enough memory\n")));
        Assert.That((string)JsonNode.Parse(none.Output)["verdict"], Is.EqualTo("incomplete"));
    }

    [Test]
    public void A_long_report_passes_through_little_memory([Values("json", "html")] string name)
    {
        byte[] package = Build(Signed(Keys([.. Enumerable.Repeat("key-use: kek", 3000)])));
        using CheckedFile file = CheckedFile.Of("many.der", package, Standard, new PackageOptions());
        using ReportFormat format = name == "json" ? new JsonLines() : new HtmlReport();
        using var writes = new LargestWrite();
        format.Render(file, writes);
        Assert.That(writes.Length, Is.GreaterThan(500_000));
        Assert.That(writes.Largest, Is.LessThan(Spool.MemoryBytes));
    }

    [Test]
    public void A_spool_gives_back_what_it_got_with_or_without_a_folder([Values] bool hasFolder)
    {
        byte[] bytes = new byte[1_000_003];
        new Random(1).NextBytes(bytes);
        using (var spool = new Spool(hasFolder ? _scratch.Folder : _scratch["missing"]))
        {
            foreach (byte[] part in bytes.Chunk(7001))
            {
                spool.Write(part);
            }

            var output = new MemoryStream();
            spool.WriteTo(output);
            Assert.That(output.ToArray().SequenceEqual(bytes));
            Assert.That(spool.BytesInMemory <= Spool.MemoryBytes, Is.EqualTo(hasFolder));
        }

        Assert.That(_scratch.Names(""), Is.Empty);
    }

    [Test]
    public void Cases_share_a_validator_only_if_their_options_are_the_same()
    {
        string[] options = ["at: 2027-01-01", "at: 2027-01-01", "at: 2028-01-01", "at: 2027-01-01, skip: trust"];
        foreach ((int number, string own) in options.Index())
        {
            WriteCase(number, own);
        }

        Corpus corpus = Corpus.Load([_scratch["cases"]]);
        List<Validator> validators = [.. corpus.Cases.Select(each => CaseRun.Of(each, corpus).Validator)];
        Assert.That(validators.Select(each => validators.IndexOf(each)), Is.EqualTo(new[] { 0, 0, 2, 3 }));
    }

    [Test]
    [OutsideProgram]
    public void Thousands_of_cases_run_in_a_small_heap()
    {
        for (int number = 0; number < 3000; number++)
        {
            WriteCase(number, "at: 2027-01-01");
        }

        Ran ran = _scratch.Shell("DOTNET_GCHeapHardLimit=0x3000000 cmsrules test cases");
        Assert.That(ran, Is.EqualTo(new Ran(0, "3000 passed, 0 failed\n", "")));
    }

    private void WriteCase(int number, string options) => _scratch.Write($"cases/{number}.yaml", $$"""
        version: 1
        file: '{{Repository.Case("rfc7906/01-one-key")}}'
        options: { receiver: '{{Repository.Context("receiver.yaml")}}', {{options}} }
        expect: { verdict: accepted }
        """);

    private sealed class LargestWrite : MemoryStream
    {
        public int Largest { get; private set; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            Largest = Math.Max(Largest, buffer.Length);
            base.Write(buffer);
        }
    }
}
