using System.Numerics;
using System.Text.Json;
using CmsRules.Cli.Input;
using CmsRules.Layers;
using CmsRules.Text;

namespace CmsRules.Cli.Output;

/// <summary>One line of JSON for each input. docs/reports.md describes it, and it is a promise.</summary>
internal sealed class JsonReport : ReportFormat
{
    // A long value that many keys inherit is written once, so that a report grows with its input. In a large report,
    // less counts as long.
    private const int LongValue = 1024, LongValueInLargeReport = 64, LargeReport = 4 * 1024 * 1024;

    public override void Render(CheckedFile file, Stream chunk)
    {
        using (var json = new Utf8JsonWriter(chunk, Json))
        {
            json.WriteStartObject();
            json.WriteNumber("version", 1);
            json.WriteString("file", Whole(file.Name));
            json.WriteString("verdict", Spelling.Of(file.Verdict));
            json.WriteString("error", file.Error);
            json.WriteArray(
                "findings", file.Each(report => report.Findings), entry => Write(json, entry.Prefix, entry.Item));
            json.WriteNumber("omitted", file.Omitted);
            var gaps = file.Problem is null
                ? file.Each(report => report.Unchecked)
                : [(Prefix: "", Item: new Unchecked("input", "input", file.Problem))];
            json.WriteArray("unchecked", gaps, entry =>
            {
                json.WriteString("what", entry.Item.What);
                json.WriteString("path", entry.Prefix + entry.Item.Path);
                json.WriteString("reason", entry.Item.Reason);
            });
            Dictionary<Occurrence, string> written = [];
            json.WriteArray(
                "keys", file.Each(report => report.Keys),
                entry => Write(json, entry.Prefix, entry.Item, file, written));
            json.WriteEndObject();
        }

        chunk.WriteByte((byte)'\n');
    }

    /// <summary>A name that came from the system may hold half a surrogate pair, which JSON cannot.</summary>
    public static string Whole(string text) => text.Any(char.IsSurrogate) ? string.Concat(text.EnumerateRunes()) : text;

    private static void Write(Utf8JsonWriter json, string prefix, Finding finding)
    {
        json.WriteString("rule", finding.Rule);
        json.WriteString("severity", Spelling.Of(finding.Severity));
        json.WriteString("error", finding.Error);
        json.WriteString("cite", finding.Cite);
        json.WriteString("message", finding.Message);
        Write(json, prefix, finding.Place);
        json.WriteArray("related", finding.Related, place => Write(json, prefix, place));
        if (finding.OverrideReason is { } reason)
        {
            json.WriteStartObject("override");
            json.WriteString("from", Spelling.Of(finding.OriginalSeverity));
            json.WriteString("reason", reason);
            json.WriteEndObject();
        }
    }

    private static void Write(Utf8JsonWriter json, string prefix, Place place)
    {
        json.WriteString("path", prefix + place.Path);
        json.WriteNumber("offset", place.Offset);
        json.WriteNumber("length", place.Length);
        if (place.Within is { } within)
        {
            json.WriteString("within", within);
        }
    }

    private static void Write(
        Utf8JsonWriter json, string prefix, PackageKey key, CheckedFile file, Dictionary<Occurrence, string> written)
    {
        json.WriteString("path", prefix + key.Path);
        json.WriteBoolean("usable", file.IsUsable(key));
        json.WriteBoolean("wrapped", key.Wrapped);
        json.WriteStartObject("attributes");
        int longest = json.BytesCommitted + json.BytesPending > LargeReport ? LongValueInLargeReport : LongValue;
        foreach ((string name, KeyAttribute attribute) in key.ListAttributes())
        {
            json.WriteStartObject(name);
            if (attribute.Size > longest && !written.TryAdd(attribute.Shared, prefix + key.Path))
            {
                json.WriteString("sameAs", written[attribute.Shared]);
            }
            else
            {
                json.WritePropertyName("value");
                WriteValue(json, attribute.Value);
            }

            json.WriteString("from", prefix + attribute.From);
            if (attribute.IsDefault)
            {
                json.WriteBoolean("default", true);
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, object value)
    {
        switch (value)
        {
            case bool truth:
                json.WriteBooleanValue(truth);
                break;
            case BigInteger number:
                json.WriteRawValue($"{number}", skipInputValidation: true);
                break;
            case IReadOnlyDictionary<string, object> fields:
                json.WriteStartObject();
                foreach ((string name, object field) in fields)
                {
                    json.WritePropertyName(name);
                    WriteValue(json, field);
                }

                json.WriteEndObject();
                break;
            case List<object> items:
                json.WriteStartArray();
                items.ForEach(item => WriteValue(json, item));
                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue((string)value);
                break;
        }
    }
}
