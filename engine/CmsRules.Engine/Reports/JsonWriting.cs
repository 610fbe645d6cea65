using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace CmsRules.Reports;

internal static class JsonWriting
{
    private const int FlushBytes = 16 * 1024;

    /// <summary>The default encoder leaves only harmless ASCII, which is inert in a terminal and inside HTML.</summary>
    public static JsonWriterOptions Options { get; } = new()
    {
        Encoder = JavaScriptEncoder.Default,
        SkipValidation = true,
        MaxDepth = 2000,
    };

    /// <summary>One whole value. It may be nested deeper than a serialiser's own writer allows.</summary>
    public static ReadOnlySpan<byte> Render(JsonWriterOptions style, Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, style with { MaxDepth = Options.MaxDepth }))
        {
            write(json);
        }

        return buffer.WrittenSpan;
    }

    /// <summary>A name that came from the system may hold half a surrogate pair, which JSON cannot.</summary>
    public static string WellFormed(string text) =>
        text.Any(char.IsSurrogate) ? string.Concat(text.EnumerateRunes()) : text;

    /// <summary>An array with one object for each item. The writer is flushed as it fills.</summary>
    public static void WriteArray<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(WellFormed(text));
        }

        json.WriteEndArray();
    }

    public static void WriteObject(this Utf8JsonWriter json, string name, Action writeProperties)
    {
        json.WriteStartObject(name);
        writeProperties();
        json.WriteEndObject();
    }
}
