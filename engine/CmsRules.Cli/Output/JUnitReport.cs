using System.Globalization;
using System.Security;
using System.Text;
using CmsRules.Cli.Input;
using CmsRules.Text;

namespace CmsRules.Cli.Output;

/// <summary>JUnit XML: a test case for each input. Only an accepted package passes.</summary>
internal sealed class JUnitReport : ReportFormat
{
    // The counts stand before the cases, so the cases wait.
    private readonly List<byte[]> _cases = [];

    public override void Render(CheckedFile file, Stream chunk)
    {
        var details = new MemoryStream();
        var page = new Page(details, colour: false);
        TextReport.Write(file, page);
        page.Flush();
        string? element = file.Problem is not null ? "error" : file.Verdict == Verdict.Accepted ? null : "failure";
        chunk.Write(
            Case(
                file.Name, element, file.Problem ?? file.Heading,
                file.Problem ?? Encoding.UTF8.GetString(details.ToArray())));
    }

    public override void Write(ReadOnlySpan<byte> chunk, Stream output) => _cases.Add(chunk.ToArray());

    public override void End(Stream output, Tally tally) =>
        Suite(
            output, "cmsrules check", _cases, tally[ExitCode.Rejected] + tally[ExitCode.Incomplete],
            tally[ExitCode.Refused]);

    /// <summary>A test case; it passes unless an element, "failure" or "error", is given.</summary>
    public static byte[] Case(string name, string? element, string message, string details, TimeSpan time = default)
    {
        string text = string.Join('\n', details.TrimEnd().Split('\n').Select(Escape));
        string body = element is null
            ? $"<system-out>{text}</system-out>"
            : $"<{element} message=\"{Escape(message)}\">{text}</{element}>";
        string seconds = time.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture);
        return Encoding.UTF8.GetBytes(
            $"    <testcase classname=\"cmsrules\" name=\"{Escape(name)}\" time=\"{seconds}\">{body}</testcase>\n");
    }

    public static void Suite(Stream output, string name, List<byte[]> cases, int failures, int errors)
    {
        string counts = $"tests=\"{cases.Count}\" failures=\"{failures}\" errors=\"{errors}\"";
        output.Write(
            Encoding.UTF8.GetBytes(
                $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {counts}>\n  <testsuite name=\"{name}\" "
                + $"{counts}>\n"));
        cases.ForEach(each => output.Write(each));
        output.Write("  </testsuite>\n</testsuites>\n"u8);
    }

    private static string Escape(string text) => SecurityElement.Escape(Printable.Escape(text));
}
