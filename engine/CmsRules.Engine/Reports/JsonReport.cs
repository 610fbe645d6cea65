using System.Numerics;
using System.Text.Json;
using CmsRules.Layers;

namespace CmsRules.Reports;

/// <summary>The JSON for one input. docs/reports.md describes it, and it is a promise.</summary>
internal sealed class JsonReport(Utf8JsonWriter json, ReportSet file)
{
    // A long value that many keys inherit is written only once, so that a report grows no faster than its input. Once
    // the report is large, shorter values are shared too.
    private const int LongValue = 1024;
    private const int LongValueInLargeReport = 64;
    private const int LargeReport = 4 * 1024 * 1024;

    /// <summary>For each long value that was written, the path of the key that has it.</summary>
    private readonly Dictionary<Occurrence, string> _written = [];

    /// <summary>Writes into an object that the caller opens and closes.</summary>
    public void WriteProperties()
    {
        json.WriteNumber("version", 1);
        json.WriteString("file", JsonWriting.WellFormed(file.Name));
        json.WriteString("verdict", Spelling.Of(file.Verdict));
        json.WriteString("error", file.Error);
        json.WriteArray("findings", file.Each(report => report.Findings), each => Write(each.Prefix, each.Item));
        json.WriteNumber("omitted", file.Omitted);
        IEnumerable<(string Prefix, Unchecked Item)> gaps = file.Problem is null
            ? file.Each(report => report.Unchecked)
            : [("", new Unchecked("input", "input", file.Problem))];
        json.WriteArray("unchecked", gaps, each => Write(each.Prefix, each.Item));
        json.WriteArray("keys", file.Each(report => report.Keys), each => Write(each.Prefix, each.Item));
    }

    public void WriteProperties(PackageKey key) => Write("", key);

    public void WriteProperties(KeyAttribute attribute)
    {
        if (!attribute.Report.IsDisposed)
        {
            json.WritePropertyName("value");
            WriteValue(attribute.Value);
        }

        WriteOrigin("", attribute);
    }

    private void Write(string prefix, Unchecked gap)
    {
        json.WriteString("what", gap.What);
        json.WriteString("path", prefix + gap.Path);
        json.WriteString("reason", gap.Reason);
    }

    private void Write(string prefix, Finding finding)
    {
        json.WriteString("rule", finding.Rule);
        json.WriteString("severity", Spelling.Of(finding.Severity));
        json.WriteString("error", finding.Error);
        json.WriteString("cite", finding.Cite);
        json.WriteString("message", finding.Message);
        Write(prefix, finding.Place);
        json.WriteArray("related", finding.Related, place => Write(prefix, place));
        if (finding.OverrideReason is { } reason)
        {
            json.WriteStartObject("override");
            json.WriteString("from", Spelling.Of(finding.OriginalSeverity));
            json.WriteString("reason", reason);
            json.WriteEndObject();
        }
    }

    private void Write(string prefix, Place place)
    {
        json.WriteString("path", prefix + place.Path);
        json.WriteNumber("offset", place.Offset);
        json.WriteNumber("length", place.Length);
        if (place.Within is { } within)
        {
            json.WriteString("within", within);
        }
    }

    private void Write(string prefix, PackageKey key)
    {
        json.WriteString("path", prefix + key.Path);
        json.WriteBoolean("usable", file.IsUsable(key));
        json.WriteBoolean("wrapped", key.Wrapped);
        if (key.Report.IsDisposed)
        {
            return;
        }

        json.WriteBoolean("hasMaterial", file.IsUsable(key) && key.HasMaterial);
        if (key.UnknownListedWith is { } first)
        {
            json.WriteString("moreAttributesAt", prefix + first.Path);
        }

        json.WriteStartObject("attributes");
        int longest = json.BytesCommitted + json.BytesPending > LargeReport ? LongValueInLargeReport : LongValue;
        foreach ((string name, KeyAttribute attribute) in key.ListAttributes(key.UnknownListedWith is null))
        {
            json.WriteStartObject(name);
            if (attribute.Size > longest && !_written.TryAdd(attribute.Shared, prefix + key.Path))
            {
                json.WriteString("sameAs", _written[attribute.Shared]);
            }
            else
            {
                json.WritePropertyName("value");
                WriteValue(attribute.Value);
            }

            WriteOrigin(prefix, attribute);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private void WriteOrigin(string prefix, KeyAttribute attribute)
    {
        json.WriteString("from", prefix + attribute.From);
        if (attribute.IsDefault)
        {
            json.WriteBoolean("default", true);
        }
    }

    private void WriteValue(object value)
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
                    WriteValue(field);
                }

                json.WriteEndObject();
                break;
            case List<object> items:
                json.WriteStartArray();
                items.ForEach(WriteValue);
                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue((string)value);
                break;
        }
    }
}
