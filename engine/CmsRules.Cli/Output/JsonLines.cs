using System.Text.Json;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>One line of JSON for each input: its <see cref="JsonReport"/>, and what became of its answers.</summary>
internal sealed class JsonLines : ReportFormat
{
    public override bool HasSummary => false;

    /// <summary>Leaves the JSON object open. <see cref="Write"/> adds the answers to it, and closes it.</summary>
    public override void Render(CheckedFile file, Stream chunk)
    {
        using var json = new Utf8JsonWriter(chunk, JsonWriting.Options);
        json.WriteStartObject();
        new JsonReport(json, file).WriteProperties();
    }

    public override void Write(Spool chunk, AnswerOutcome? answers, Stream output)
    {
        chunk.WriteTo(output);
        if (answers is not null)
        {
            output.Write(""","answer":"""u8);
            using var json = new Utf8JsonWriter(output, JsonWriting.Options);
            json.WriteStartObject();
            json.WriteStrings("files", answers.Files);
            json.WriteStrings("warnings", answers.Warnings);
            json.WriteString("problem", answers.Problem);
            json.WriteEndObject();
        }

        output.Write("}\n"u8);
    }
}
