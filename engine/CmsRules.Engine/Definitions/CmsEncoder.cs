namespace CmsRules.Definitions;

/// <summary>The encoder, with the short forms of CMS: attributes as <c>name: value</c>, files and names.</summary>
internal class CmsEncoder(CmsSchema schema, YamlBinder binder) : Encoder(schema, binder)
{
    /// <summary>
    /// Those after "values" ask for BER. Only a recipe obeys them: elsewhere values count, not encodings.
    /// </summary>
    protected override string[] Tags { get; } =
        ["raw", "text", "omit", "file", "dn", "values", "indefinite", "long-length", "chunked", "unsorted"];

    protected override YamlValue Resolve(AsnType type, YamlValue value) => value switch
    {
        { Tag: "file" } => new Binary(
            Binder.File(value.WithoutTag(), bytes => type.Kind == Kind.OctetString ? bytes : OneBlock(bytes)) ?? []),
        Scalar { Tag: "dn" } name when type.Kind is Kind.OctetString or Kind.BitString || type.InOctets =>
            new Binary(Binder.Try(name.At, () => NameEncoder.Encode(name.Text)) ?? []),
        _ => value,
    };

    protected override List<YamlValue> ElementsOf(AsnType list, List<YamlValue> given)
    {
        // An Attribute has its type, and then a set of values of the open type that the table of attributes fills.
        return list.Element!.Type.Fields is [var type, { Type.Element.Type.Table: { } table } values]
            && table == schema.Attributes
            ? [.. given.SelectMany(item => item is YamlMap map ? Attributes(map, type, values) : [item])]
            : given;
    }

    private static byte[] OneBlock(byte[] file) => Armor.ReadOrRefuse(file) is [var block] && block.Bytes.Length > 1
        ? block.Bytes
        : throw new LoadException("must hold exactly one encoded value");

    /// <summary>Spells out <c>name: value</c> as an attribute's type and set of values.</summary>
    private IEnumerable<YamlValue> Attributes(YamlMap map, Field type, Field values)
    {
        foreach ((Scalar name, YamlValue value) in map.Entries.Where(entry => entry.Value.Tag != "omit"))
        {
            if (Oids.IsValid(name.Text) || Binder.Find(name, "attribute", schema.Attributes.ByName) is not null)
            {
                yield return new YamlMap
                {
                    At = name.At,
                    [type.Name] = schema.Attributes.ByName.GetValueOrDefault(name.Text)?.Oids[0] ?? name.Text,
                    [values.Name] = value.Tag == "values" ? value.WithoutTag() : new YamlList([value]),
                };
            }
        }
    }
}
