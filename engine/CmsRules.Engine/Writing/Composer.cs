using CmsRules.Cryptography;
using Org.BouncyCastle.Security;

namespace CmsRules.Writing;

/// <summary>
/// Content as a protecting layer holds it: for data the octets themselves, for any other type its encoding.
/// </summary>
internal sealed record Content(string Oid, byte[] Bytes)
{
    public const string Data = "1.2.840.113549.1.7.1";

    public bool IsData => Oid == Data;
}

/// <summary>
/// What every writer of a layer needs: the type table's encoder, a source of randomness, and the mistakes so far.
/// </summary>
internal sealed class Composer(CmsSchema schema, YamlBinder binder, SecureRandom random, Encoder? encoder = null)
{
    public CmsSchema Schema { get; } = schema;

    public YamlBinder Binder { get; } = binder;

    public SecureRandom Random { get; } = random;

    public Encoder Encoder { get; } = encoder ?? schema.NewEncoder(binder);

    public byte[] Encode(string type, YamlValue value) => Encoder.Encode(Schema.Root(type), value);

    public Content Encode(ContentType type, YamlValue value) => new(
        type.Oids.FirstOrDefault() ?? "", Encoder.Encode(type.Field!, value));

    public byte[] ContentInfo(Content content) => Encode("ContentInfo", new YamlMap
    {
        ["contentType"] = content.Oid,
        ["content"] = content.IsData ? Tlv.Of(0x04, content.Bytes) : content.Bytes,
    });

    public byte[] RandomBytes(int length) => SecureRandom.GetNextBytes(Random, length);

    /// <summary>An algorithm as a receiver would read it, so that both sides go through the same code.</summary>
    public AlgorithmIdentifier? Algorithm(YamlValue value)
    {
        int before = Binder.ErrorCount;
        byte[] encoded = Encode("AlgorithmIdentifier", value);
        return Binder.ErrorCount > before
            ? null
            : AlgorithmIdentifier.Of(Decoder.TryDecode(encoded, Schema.Root("AlgorithmIdentifier")));
    }

    public static YamlMap Algorithm(YamlValue algorithm, YamlValue? parameters) =>
        new() { At = algorithm.At, ["algorithm"] = algorithm, ["parameters"] = parameters };

    public static YamlMap Identifier(Certificate certificate, bool byKey) =>
        byKey && certificate.KeyIdentifier is { } key
        ? new YamlMap { ["subjectKeyIdentifier"] = key }
        : new YamlMap
        {
            ["issuerAndSerialNumber"] = new YamlMap
            {
                ["issuer"] = certificate.Issuer.Encoded,
                ["serialNumber"] = certificate.Serial.Encoded.Span.ToArray(),
            },
        };

    public static YamlMap Encapsulate(Content content) =>
        new() { ["eContentType"] = content.Oid, ["eContent"] = content.Bytes };

    /// <summary>
    /// Attributes as given, with the content type and digest added unless they are given or left out by name.
    /// </summary>
    public YamlValue WithRequired(YamlValue? given, string? contentType, byte[]? digest)
    {
        if (given?.Tag is "raw" or "omit")
        {
            return given;
        }

        List<YamlValue> items = given switch
        {
            null => [],
            YamlList list => list.Items,
            YamlMap map => [new YamlMap { Entries = map.Entries }],
            _ => [given],
        };
        bool Lacks(AttributeRole role) => !items.Exists(item => (item as YamlMap)?[Schema[role].Name] is not null);
        var required = new YamlMap
        {
            [Schema[AttributeRole.ContentType].Name] = contentType is not null && Lacks(AttributeRole.ContentType)
                ? new Scalar(contentType)
                : null,
            [Schema[AttributeRole.MessageDigest].Name] =
                digest is not null && Lacks(AttributeRole.MessageDigest) ? new Binary(digest) : null,
        };
        return new YamlList([.. items, required]) { At = given?.At ?? default, Tag = given?.Tag };
    }
}
