using System.Text.Json;
using CmsRules.Cli.Input;
using CmsRules.Rules;
using CmsRules.Text;

namespace CmsRules.Cli.Output;

/// <summary>
/// SARIF 2.1.0: one run, with a result for each finding and for each thing that could not be checked.
/// </summary>
internal sealed class SarifReport(Rulebook book) : ReportFormat
{
    private const string Incomplete = "cmsrules.unchecked";
    private const string Unreadable = "cmsrules.unreadable";

    private bool _first = true;

    public override void Begin(Stream output)
    {
        output.Write(
            """{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"tool":"""u8);
        (string Id, string Cite, Severity Severity, string? Error)[] rules =
        [
            .. book.Rules.All.Select(rule => (rule.Id, rule.Cite, rule.Severity, rule.Error)),
            (Reports.Backstop.Id, "A check did not succeed, and no rule said so", Severity.Error, null),
            (Incomplete, "Something could not be checked, so the package is not accepted", Severity.Error, null),
            (MailReports.KeyNotChecked, "A part of a MIME message holds a key outside CMS", Severity.Warning, null),
            (MailReports.PassedOver, "A part of a MIME message is no key package", Severity.Notice, null),
            (Unreadable, "The file could not be read", Severity.Error, null),
        ];
        using (var json = new Utf8JsonWriter(output, Json))
        {
            json.WriteStartObject();
            json.WriteObject("driver", () =>
            {
                json.WriteString("name", "cmsrules");
                json.WriteString("version", typeof(Validator).Assembly.GetName().Version!.ToString(3));
                json.WriteArray("rules", rules, rule =>
                {
                    json.WriteString("id", rule.Id);
                    json.WriteObject("shortDescription", () => json.WriteString("text", $"{rule.Id}: {rule.Cite}"));
                    json.WriteObject(
                        "help",
                        () => json.WriteString("text", $"{rule.Cite}. Run: cmsrules explain {rule.Id}"));
                    json.WriteObject("defaultConfiguration", () => json.WriteString("level", Level(rule.Severity)));
                    json.WriteObject("properties", () => json.WriteString("error", rule.Error));
                });
            });
            json.WriteEndObject();
        }

        output.Write(""","results":["""u8);
    }

    public override void Render(CheckedFile file, Stream chunk)
    {
        foreach ((string prefix, Finding finding) in file.Each(report => report.Findings))
        {
            Result(chunk, finding.Rule, finding.Severity, $"{finding.Message} ({finding.Cite})", json =>
            {
                json.WriteArray(
                    "locations", [finding.Place], place => Location(json, file, prefix + place.Path, place));
                json.WriteArray(
                    "relatedLocations", finding.Related, place => Location(json, file, prefix + place.Path, place));
                json.WriteObject("properties", () =>
                {
                    json.WriteString("error", finding.Error);
                    json.WriteString("overrideReason", finding.OverrideReason);
                    json.WriteNumber("omittedInFile", file.Omitted);
                });
            });
        }

        foreach ((string prefix, Unchecked gap) in file.Each(report => report.Unchecked.Where(gap => !gap.Skipped)))
        {
            Result(chunk, Incomplete, Severity.Error, $"Not checked: {gap.What}, as {gap.Reason}.",
                json => json.WriteArray("locations", [gap], _ => Location(json, file, prefix + gap.Path, null)));
        }

        if (file.Problem is { } problem)
        {
            Result(
                chunk, Unreadable, Severity.Error, $"The file {problem}.",
                json => json.WriteArray("locations", [file], _ => Location(json, file, "input", null)));
        }
    }

    // Each result has a comma before it, which the very first must lose.
    public override void Write(ReadOnlySpan<byte> chunk, Stream output)
    {
        output.Write(_first && !chunk.IsEmpty ? chunk[1..] : chunk);
        _first &= chunk.IsEmpty;
    }

    public override void End(Stream output, Tally tally) => output.Write("]}]}\n"u8);

    private static string Level(Severity severity) => severity == Severity.Notice ? "note" : Spelling.Of(severity);

    private static void Result(
        Stream chunk, string rule, Severity severity, string message, Action<Utf8JsonWriter> details)
    {
        chunk.WriteByte((byte)',');
        using var json = new Utf8JsonWriter(chunk, Json);
        json.WriteStartObject();
        json.WriteString("ruleId", rule);
        json.WriteString("level", Level(severity));

        // SARIF §3.11.6 reads [text](target) in a message as a link.
        string inert = message.Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("[", "\\[", StringComparison.Ordinal).Replace("]", "\\]", StringComparison.Ordinal);
        json.WriteObject("message", () => json.WriteString("text", inert));
        details(json);
        json.WriteEndObject();
    }

    private static void Location(Utf8JsonWriter json, CheckedFile file, string path, Place? place)
    {
        string uri = string.Join(
            '/', JsonReport.Whole(file.Name).Split('/', Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        json.WriteObject("physicalLocation", () =>
        {
            json.WriteObject(
                "artifactLocation",
                () => json.WriteString(
                    "uri", Path.IsPathRooted(file.Name) ? $"file:///{uri.TrimStart('/')}" : uri));

            // A region is bytes of the file, which an offset into a plaintext or into decoded base64 is not.
            if (place is { Within: null } && !file.IsArmored)
            {
                json.WriteObject("region", () =>
                {
                    json.WriteNumber("byteOffset", place.Offset);
                    json.WriteNumber("byteLength", place.Length);
                });
            }
        });
        json.WriteArray("logicalLocations", [path], name => json.WriteString("fullyQualifiedName", name));
        if (place is not null)
        {
            json.WriteObject("message", () => json.WriteString("text", TextReport.Offset(place)));
        }
    }
}
