using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>
/// One self-contained page. The reports go in as JSON that has no markup characters, a script draws them with text
/// nodes only, and a content security policy allows that script, that style sheet and nothing else.
/// </summary>
internal sealed class HtmlReport : ReportFormat
{
    private static readonly string Style = Resources.Text("report.css")!;
    private static readonly string Script = Resources.Text("report.js")!;

    public override void Begin(Stream output) => output.Write(Encoding.UTF8.GetBytes($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src '{Hash(Style)}'; script-src '{Hash(Script)}'">
        <title>cmsrules report</title>
        <style>{Style}</style>
        </head>
        <body>
        <noscript>This report draws itself with a script. It uses no network.</noscript>
        <main></main>

        """));

    public override void Render(CheckedFile file, Stream chunk)
    {
        if (file.Problem is { } problem)
        {
            Embed(chunk, file.Name, "unreadable", json => json.WriteString("problem", Printable.Escape(problem)));
        }

        foreach (Report report in file.Reports)
        {
            string name = file.Reports.Count > 1 ? $"{file.Name}, {file.Prefix(report).TrimEnd('/')}" : file.Name;
            Embed(chunk, name, Spelling.Of(report.Verdict), json => new HtmlData(json, report).Write(file));
        }
    }

    public override void End(Stream output, Tally tally)
    {
        if (tally.Hidden.Note is { } note)
        {
            output.Write(Encoding.UTF8.GetBytes($"<p id=\"passed-over\" class=\"warning\">{note}.</p>\n"));
        }

        output.Write(Encoding.UTF8.GetBytes($"<script>{Script}</script>\n</body>\n</html>\n"));
    }

    private static string Hash(string text) =>
        $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}";

    private static void Embed(Stream chunk, string name, string verdict, Action<Utf8JsonWriter> write)
    {
        chunk.Write("<script type=\"application/json\">"u8);
        using (var json = new Utf8JsonWriter(chunk, JsonWriting.Options))
        {
            json.WriteStartObject();
            json.WriteString("file", Printable.Escape(name));
            json.WriteString("verdict", verdict);
            write(json);
            json.WriteEndObject();
        }

        chunk.Write("</script>\n"u8);
    }
}
