using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using CmsRules.Reports;

namespace CmsRules;

/// <summary>
/// Has <see cref="JsonSerializer"/> write a report, a key or an attribute as the command does, with no key's bytes.
/// Those types name it themselves. It is public only so that generated serialisers can reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ReportJsonConverter : JsonConverterFactory
{
    private static readonly Dictionary<Type, JsonConverter> Converters = new()
    {
        [typeof(Report)] = new WriteOnly<Report>((json, report) => For(json, report).WriteProperties()),
        [typeof(PackageKey)] = new WriteOnly<PackageKey>((json, key) => For(json, key.Report).WriteProperties(key)),
        [typeof(KeyAttribute)] =
            new WriteOnly<KeyAttribute>((json, attribute) => For(json, attribute.Report).WriteProperties(attribute)),
    };

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => Converters.ContainsKey(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        Converters.GetValueOrDefault(typeToConvert);

    private static JsonReport For(Utf8JsonWriter json, Report report) => new(json, new ReportSet(report));

    private sealed class WriteOnly<T>(Action<Utf8JsonWriter, T> writeProperties) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("Only a validator makes a report, so none can be read from JSON.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            ReadOnlySpan<byte> written = JsonWriting.Render(writer.Options, json =>
            {
                json.WriteStartObject();
                writeProperties(json, value);
                json.WriteEndObject();
            });
            writer.WriteRawValue(written, skipInputValidation: true);
        }
    }
}
