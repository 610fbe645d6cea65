using System.Text;
using System.Text.Json;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>
/// SARIF 2.1.0: one run, with a result for each finding and for each thing that could not be checked.
/// </summary>
internal sealed class SarifReport(Rulebook book) : ReportFormat
{
    private const string Incomplete = "cmsrules.unchecked";
    private const string Unreadable = "cmsrules.unreadable";

    private bool _hasResults;

    public override void Begin(Stream output)
    {
        output.Write(
            """{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"tool":"""u8);
        RuleMetadata[] rules =
        [
            .. book.Rules.All.Select(rule => new RuleMetadata(rule.Id, rule.Cite, rule.Severity, rule.Error)),
            new(Reports.Backstop.Id, "A check did not succeed, and no rule said so"),
            new(Incomplete, "Something could not be checked, so the package is not accepted"),
            new(MailReports.KeyNotChecked, "A part of a MIME message holds a key outside CMS", Severity.Warning),
            new(MailReports.PassedOver, "A part of a MIME message is no key package", Severity.Notice),
            new(Unreadable, "The file could not be read"),
        ];
        using (var json = new Utf8JsonWriter(output, JsonWriting.Options))
        {
            json.WriteStartObject();
            json.WriteObject("driver", () =>
            {
                json.WriteString("name", "cmsrules");
                json.WriteString("version", typeof(Validator).Assembly.GetName().Version!.ToString(3));
                json.WriteArray("rules", rules, rule => Describe(json, rule));
            });
            json.WriteEndObject();
        }

        output.Write(""","results":["""u8);
    }

    public override void Render(CheckedFile file, Stream chunk)
    {
        // Outside any array, and without validation, the writer puts commas between the results and nothing around.
        using var json = new Utf8JsonWriter(chunk, JsonWriting.Options);
        foreach ((string prefix, Finding finding) in file.Each(report => report.Findings))
        {
            Result(json, finding.Rule, finding.Severity, $"{finding.Message} ({finding.Cite})", () =>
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
            Result(json, Incomplete, Severity.Error, $"Not checked: {gap.What}, as {gap.Reason}.",
                () => json.WriteArray("locations", [gap], _ => Location(json, file, prefix + gap.Path, null)));
        }

        if (file.Problem is { } problem)
        {
            Result(json, Unreadable, Severity.Error, $"The file {problem}.",
                () => json.WriteArray("locations", [file], _ => Location(json, file, "input", null)));
        }
    }

    public override void Write(Spool chunk, AnswerOutcome? answers, Stream output)
    {
        if (chunk.IsEmpty)
        {
            return;
        }

        if (_hasResults)
        {
            output.WriteByte((byte)',');
        }

        chunk.WriteTo(output);
        _hasResults = true;
    }

    public override void End(Stream output, Tally tally)
    {
        output.WriteByte((byte)']');
        if (tally.Hidden.Note is { } note)
        {
            output.Write(""","invocations":["""u8);
            using (var json = new Utf8JsonWriter(output, JsonWriting.Options))
            {
                json.WriteStartObject();
                json.WriteBoolean("executionSuccessful", tally.Code != ExitCode.Refused);
                json.WriteArray("toolExecutionNotifications", [note], text =>
                {
                    json.WriteString("level", "warning");
                    Message(json, "message", $"{text}.");
                    json.WriteObject("properties", () => json.WriteNumber("hidden", tally.Hidden.Count));
                });
                json.WriteEndObject();
            }

            output.WriteByte((byte)']');
        }

        output.Write("}]}\n"u8);
    }

    private static string Level(Severity severity) => severity == Severity.Notice ? "note" : Spelling.Of(severity);

    private static void Describe(Utf8JsonWriter json, RuleMetadata rule)
    {
        json.WriteString("id", rule.Id);
        Message(json, "shortDescription", $"{rule.Id}: {rule.Cite}");
        Message(json, "help", $"{rule.Cite}. Run: cmsrules explain {rule.Id}");
        json.WriteObject("defaultConfiguration", () => json.WriteString("level", Level(rule.Severity)));
        json.WriteObject("properties", () => json.WriteString("error", rule.Error));
    }

    private static void Result(Utf8JsonWriter json, string rule, Severity severity, string message, Action details)
    {
        json.WriteStartObject();
        json.WriteString("ruleId", rule);
        json.WriteString("level", Level(severity));

        // SARIF §3.11.6 reads [text](target) in the message of a result as a link.
        var inert = new StringBuilder(message).Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]");
        Message(json, "message", inert.ToString());
        details();
        json.WriteEndObject();
        json.Flush();
    }

    /// <summary>SARIF §3.11.5 reads {0} as a placeholder, and a doubled brace as the brace itself.</summary>
    private static void Message(Utf8JsonWriter json, string name, string text)
    {
        string doubled = new StringBuilder(text).Replace("{", "{{").Replace("}", "}}").ToString();
        json.WriteObject(name, () => json.WriteString("text", doubled));
    }

    private static void Location(Utf8JsonWriter json, CheckedFile file, string path, Place? place)
    {
        json.WriteObject("physicalLocation", () =>
        {
            json.WriteObject("artifactLocation", () => json.WriteString("uri", UriOf(file.Name)));

            // A SARIF region counts bytes of the file itself. An offset into a plaintext or decoded base64 does not.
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
            Message(json, "message", TextReport.Offset(place));
        }
    }

    private static string UriOf(string path)
    {
        string[] segments = JsonWriting.WellFormed(path).Split('/', Path.DirectorySeparatorChar);
        string escaped = string.Join('/', segments.Select(Uri.EscapeDataString));
        return Path.IsPathRooted(path) ? $"file:///{escaped.TrimStart('/')}" : escaped;
    }

    private sealed record RuleMetadata(
        string Id, string Cite, Severity Severity = Severity.Error, string? Error = null);
}
