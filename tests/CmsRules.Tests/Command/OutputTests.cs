using System.Text.Json.Nodes;
using CmsRules.Authoring.Storage;

namespace CmsRules.Tests.Command;

/// <summary>Where a report goes, and how a run ends when it cannot go there.</summary>
internal sealed class OutputTests : IDisposable
{
    private const string Check = "cmsrules check bad.der --skip trust";
    private const string Heading = "bad.der: rejected (attributeComparisonFailure)\n";

    private readonly Scratch _scratch = new();

    public OutputTests() => _scratch.Write("bad.der", Repository.CaseBytes("rfc7906/12-key-use-differs"));

    public void Dispose() => _scratch.Dispose();

    [Test]
    [Platform("Linux")]
    public void A_regular_file_below_dev_is_replaced_whole()
    {
        string path = $"/dev/shm/cmsrules-{Path.GetRandomFileName()}";
        try
        {
            File.WriteAllText(path, $"{new string('x', 10_000)}\nold.der: accepted\n");
            Assert.That(Ran.Check(_scratch["bad.der"], "--output", path).Code, Is.EqualTo(1));
            Assert.That(File.ReadAllText(path), Is.EqualTo(Ran.Check(_scratch["bad.der"]).Output));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [TestCase("/dev/stdout >>log")]
    [TestCase("/dev/fd/7 7>>log")]
    [OutsideProgram]
    public void An_open_descriptor_adds_to_its_log(string output)
    {
        _scratch.Write("log", "before\n");
        _scratch.Shell($"{Check} --output {output}");
        Assert.That(File.ReadAllText(_scratch["log"]), Does.StartWith($"before\n{Heading}"));
    }

    [Test]
    [OutsideProgram]
    public void Standard_output_by_name_shares_its_position_with_the_shell()
    {
        _scratch.Shell($"{{ echo before; {Check} --output /dev/stdout; echo after; }} >log");
        Assert.That(File.ReadAllText(_scratch["log"]), Does.StartWith($"before\n{Heading}").And.EndWith("\nafter\n"));
    }

    [Test]
    [OutsideProgram]
    public void A_pipe_is_written_to_and_stays_a_pipe()
    {
        Ran ran = _scratch.Shell($"mkfifo pipe; timeout 60 cat pipe & {Check} --output pipe; wait; test -p pipe");
        Assert.That(ran.Output, Does.StartWith(Heading));
        Assert.That(ran.Code, Is.Zero);
    }

    [TestCase("600")]
    [TestCase("664")]
    [Platform("Linux")]
    [OutsideProgram]
    public void A_replaced_file_keeps_its_mode_and_its_link(string mode)
    {
        Ran ran = _scratch.Shell($"""
            umask 022; echo old >report; chmod {mode} report; ln -s report link
            {Check} --output link; stat -c %a report; readlink link; head -n 1 report
            """);
        Assert.That(ran.Output, Is.EqualTo($"{mode}\nreport\n{Heading}"));
    }

    [TestCase(">/dev/full", 2, "standard output: cannot be written: No space left on device\n")]
    [TestCase("--output /dev/full", 2, "/dev/full: cannot be written: No space left on device\n")]
    [TestCase(">&-", 2, "standard output: cannot be written: it is closed\n")]
    [TestCase("<&- >&- 2>&-", 2, "")]
    [TestCase("missing.der 2>/dev/full", 2, "")]
    [TestCase("- <&-", 2, "-: cannot be read: standard input is closed\n")]
    [TestCase("--output report >&-", 1, "")]
    [TestCase("--output /dev/null", 1, "")]
    [TestCase("--output .", 2, ".: cannot be written: it is a folder\n")]
    [TestCase("--output $'\\xff'", 2, "\uFFFD: cannot be written: its name is not UTF-8\n")]
    [Platform("Linux")]
    [OutsideProgram]
    public void A_stream_that_is_full_or_closed_gets_one_line(string rest, int code, string errors)
    {
        Ran ran = _scratch.Shell($"{Check} {rest}");
        Assert.That((ran.Code, ran.Errors), Is.EqualTo((code, errors)));
    }

    [Test]
    [OutsideProgram]
    public void A_hang_up_leaves_the_old_report_and_nothing_else()
    {
        _scratch.Write("out/report.json", "old");
        Ran ran = _scratch.Shell($"""
            mkfifo input
            env --default-signal=HUP dotnet '{Scratch.Command}' check input --output out/report.json &
            exec 3>input; kill -HUP $!; wait $!; echo $?
            """);
        Assert.That(ran.Output, Is.EqualTo("129\n"));
        Assert.That(_scratch.Names("out"), Is.EqualTo(new[] { "report.json" }));
        Assert.That(File.ReadAllText(_scratch["out/report.json"]), Is.EqualTo("old"));
    }

    [Test]
    [OutsideProgram]
    public void A_hang_up_that_is_ignored_costs_no_report()
    {
        Ran ran = _scratch.Shell($"""
            mkfifo input; trap '' HUP
            dotnet '{Scratch.Command}' check input --skip trust --output report &
            exec 3>input; kill -HUP $!; cat bad.der >&3; exec 3>&-; wait $!; echo $?; head -n 1 report
            """);
        Assert.That(ran.Output, Does.StartWith("1\ninput: rejected"));
    }

    [Test]
    public void Abandoning_one_run_leaves_the_files_of_another()
    {
        Directory.CreateDirectory(_scratch["out"]);
        PendingFiles interrupted = new(), other = new();
        using PendingFile lost = interrupted.Replace(_scratch["out/lost"]);
        using PendingFile kept = other.Replace(_scratch["out/kept"]);
        interrupted.Abandon();
        kept.Commit();
        Assert.That(() => interrupted.Write(_scratch["out/late"], [1]), Throws.TypeOf<LoadException>());
        Assert.That(_scratch.Names("out"), Is.EqualTo(new[] { "kept" }));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void An_answer_that_was_not_written_names_its_package()
    {
        // The package's name fits the file system, and that of its answer does not.
        string package = _scratch.Write($"{new string('n', 250)}.der", File.ReadAllBytes(_scratch["bad.der"]));
        string[] call = [package, _scratch["bad.der"], "--answer", _scratch["out"]];
        Ran ran = Ran.Check([.. call, "--format", "json"]);
        Assert.That(ran.Code, Is.EqualTo(2));
        Assert.That(ran.Errors, Does.StartWith($"{package}: its answer was not written: "));

        JsonNode[] lines = [.. ran.Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line))];
        Assert.That(((string)lines[0]["file"], (string)lines[0]["verdict"]), Is.EqualTo((package, "rejected")));
        Assert.That((string)lines[0]["answer"]["problem"], Does.EndWith("cannot be written: the name is too long"));
        Assert.That(lines[0]["answer"]["files"].AsArray(), Is.Empty);
        Assert.That(
            lines[1]["answer"].ToJsonString(),
            Is.EqualTo($$"""{"files":["{{_scratch["out/bad.error.der"]}}"],"warnings":[],"problem":null}"""));
        Assert.That(_scratch.Names("out"), Is.EqualTo(new[] { "bad.error.der" }));
        Assert.That(
            Ran.Check(call).Output, Does.EndWith("0 accepted, 2 rejected, 0 incomplete; 1 could not be answered\n"));
    }
}
