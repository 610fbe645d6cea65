using System.Text;
using CmsRules.Cli.Commands;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Tests.Support;

internal static class Outputs
{
    /// <summary>All that the command can print about a package, one form after another.</summary>
    public static string All(byte[] package, Validator validator)
    {
        using CheckedFile file = CheckedFile.Of("package", [.. package], validator, new PackageOptions());
        var text = new MemoryStream();
        ReportFormat[] formats =
        [
            new TextReport(false), new JsonLines(), new SarifReport(validator.Book), new JUnitReport(),
            new HtmlReport(),
        ];
        Array.ForEach(formats, format => format.Render(file, text));
        var page = new Page(text, colour: false);
        file.Reports.ForEach(report => ShowCommand.Show(report, page));
        page.Flush();
        return Encoding.UTF8.GetString(text.ToArray());
    }
}
