using System.Text;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>JUnit XML: a test case for each input. Only an accepted package passes.</summary>
internal sealed class JUnitReport : ReportFormat
{
    // The suite's start tag has the totals, which are known only at the end. So the test cases are held back here.
    private readonly Spool _cases = new();

    public override void Render(CheckedFile file, Stream chunk)
    {
        if (file.Problem is { } problem)
        {
            chunk.Write(JUnitSuite.Case(file.Name, "error", problem, problem));
            return;
        }

        var details = new MemoryStream();
        var page = new Page(details, colour: false);
        TextReport.Write(file, page);
        page.Flush();
        string? element = file.Verdict == Verdict.Accepted ? null : "failure";
        chunk.Write(JUnitSuite.Case(file.Name, element, file.Heading, Encoding.UTF8.GetString(details.ToArray())));
    }

    public override void Write(Spool chunk, AnswerOutcome? answers, Stream output) => chunk.WriteTo(_cases);

    public override void End(Stream output, Tally tally)
    {
        int failures = tally[ExitCode.Rejected] + tally[ExitCode.Incomplete];
        new JUnitSuite("cmsrules check", tally.Total, failures, tally[ExitCode.Refused], tally.Hidden.Count)
            .Write(_cases, output);
    }

    public override void Dispose()
    {
        _cases.Dispose();
        base.Dispose();
    }
}
