using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace CmsRules.Tests.Command;

/// <summary>Nothing in a folder is passed over in silence.</summary>
internal sealed class FolderTests : IDisposable
{
    private const string Note = "2 hidden files or folders were passed over";

    private readonly Scratch _scratch = new();

    public FolderTests()
    {
        _scratch.Write("in/a.der", Repository.CaseBytes("rfc7906/01-one-key"));
        _scratch.Write("in/.b.der", Repository.CaseBytes("rfc7906/12-key-use-differs"));
        _scratch.Write("in/sub/.old/c.der", "");
    }

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void Every_summary_counts_hidden_files()
    {
        Ran Report(string format) => Ran.Check(_scratch["in"], "--format", format);

        Assert.That(Report("text").Output, Does.EndWith($"1 accepted, 0 rejected, 0 incomplete; {Note}\n"));
        Assert.That(Report("html").Output, Does.Contain($">{Note}.</p>"));
        Assert.That(
            (int)XDocument.Parse(Report("junit").Output).Descendants("property").Single().Attribute("value"),
            Is.EqualTo(2));
        JsonNode invocation = JsonNode.Parse(Report("sarif").Output)["runs"][0]["invocations"][0];
        Assert.That((string)invocation["toolExecutionNotifications"][0]["message"]["text"], Is.EqualTo($"{Note}."));

        Ran json = Report("json");
        Assert.That((json.Code, json.Errors), Is.EqualTo((0, $"cmsrules: {Note}\n")));
        Assert.That((string)JsonNode.Parse(json.Output)["verdict"], Is.EqualTo("accepted"));
    }

    [Test]
    public void The_other_commands_count_them_too()
    {
        string rules = _scratch.Write(
            "waiver.yaml",
            "version: 1\npack: p\noverrides: [{ rule: rfc7906.key-use.consistent, severity: warning, reason: R }]");
        Assert.That(Ran.Cmsrules("diff", _scratch["in"], "--new", rules).Output, Does.EndWith($"changed; {Note}\n"));
        Assert.That(Ran.Cmsrules("show", _scratch["in"]).Errors, Does.Contain(Note));
        Assert.That(
            Ran.Cmsrules("match", _scratch["in/sub"], "--sent", _scratch["in"]).Output,
            Does.EndWith("; 3 hidden files or folders were passed over\n"));

        const string Case = "version: 1\nfile: a.der\nexpect: { verdict: incomplete }";
        _scratch.Write("in/a.yaml", Case);
        _scratch.Write("in/.b.yaml", Case);
        Assert.That(Ran.Cmsrules("test", _scratch["in"]).Output, Is.EqualTo($"1 passed, 0 failed; {Note}\n"));
    }

    [Test]
    public void The_report_that_is_being_written_is_not_counted()
    {
        Ran.Check(_scratch["in"], "--output", _scratch["in/report.txt"]);
        Assert.That(File.ReadAllText(_scratch["in/report.txt"]), Does.EndWith($"; {Note}\n"));
    }

    [Test]
    [Platform("Linux")]
    [OutsideProgram]
    public void A_name_that_is_not_UTF8_is_refused_and_not_taken_for_another()
    {
        // Each of the twins has a real U+FFFD in its name, as which .NET reads the byte FF.
        Ran ran = _scratch.Shell("""
            mkdir -p odd/$'d\xff' odd/$'d\xef\xbf\xbd'
            cp in/.b.der odd/$'a\xff.der'; cp in/.b.der odd/$'b\xff.der'; cp in/.b.der odd/$'d\xff'/x.der
            cp in/a.der odd/$'b\xef\xbf\xbd.der'; cp in/a.der odd/$'d\xef\xbf\xbd'/x.der
            cmsrules check odd odd/$'a\xff.der' --skip trust; echo $?; rm -r odd
            """);
        Assert.That(ran.Output, Does.EndWith("2 accepted, 0 rejected, 0 incomplete, 4 unreadable\n2\n"));
        Assert.That(ran.Errors, Does.StartWith("odd/a\uFFFD.der: cannot be read: its name is not UTF-8; rename it"));
    }
}
