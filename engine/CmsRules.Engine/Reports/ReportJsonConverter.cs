using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using CmsRules.Reports;

namespace CmsRules;

/// <summary>
/// Has <see cref="JsonSerializer"/> write a report, a key or an attribute as the command does, with no key's bytes.
/// It also keeps <see cref="PackageOptions"/> an object, although they are enumerable.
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
        [typeof(PackageOptions)] = new OptionsAsObject(),
    };

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => Converters.ContainsKey(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        Converters.GetValueOrDefault(typeToConvert);

    private static JsonReport For(Utf8JsonWriter json, Report report) => new(json, new ReportSet(report));

    private sealed class OptionsAsObject : JsonConverter<PackageOptions>
    {
        public override PackageOptions Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
        {
            JsonElement read = JsonElement.ParseValue(ref reader);
            StringComparison comparison =
                options.PropertyNameCaseInsensitive ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            string? Text(string name) => read.EnumerateObject()
                .Where(property => property.Name.Equals(Spelled(name, options), comparison))
                .Select(property => property.Value.GetString()).LastOrDefault();
            return new() { Name = Text(nameof(PackageOptions.Name)), BareType = Text(nameof(PackageOptions.BareType)) };
        }

        public override void Write(Utf8JsonWriter writer, PackageOptions value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            foreach ((string name, object? text) in value)
            {
                writer.WriteString(Spelled(name, options), (string?)text);
            }

            writer.WriteEndObject();
        }

        private static string Spelled(string name, JsonSerializerOptions options) =>
            options.PropertyNamingPolicy?.ConvertName(name) ?? name;
    }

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
