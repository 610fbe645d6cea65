using System.Globalization;
using System.Security;
using System.Text;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>A file of JUnit XML with one suite.</summary>
internal sealed record JUnitSuite(string Name, int Tests, int Failures, int Errors, int Hidden)
{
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

    public void Write(Spool cases, Stream output)
    {
        void Line(string text) => output.Write(Encoding.UTF8.GetBytes($"{text}\n"));

        string counts = $"tests=\"{Tests}\" failures=\"{Failures}\" errors=\"{Errors}\"";
        Line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        Line($"<testsuites {counts}>");
        Line($"  <testsuite name=\"{Name}\" {counts}>");
        if (Hidden > 0)
        {
            Line($"    <properties><property name=\"hidden\" value=\"{Hidden}\"/></properties>");
        }

        cases.WriteTo(output);
        if (HiddenFiles.NoteFor(Hidden) is { } note)
        {
            Line($"    <system-out>{note}</system-out>");
        }

        Line("  </testsuite>");
        Line("</testsuites>");
    }

    private static string Escape(string text) => SecurityElement.Escape(Printable.Escape(text));
}
