using System.Formats.Asn1;
using System.Numerics;
using System.Text;
using CmsRules.Names;
using CmsRules.Text;

namespace CmsRules.Syntax;

/// <summary>
/// Encodes YAML values as DER by the type table. It checks shapes and names, but not sizes and ranges, and it obeys
/// the tags that break an encoding on purpose: test packages have to be wrong in chosen ways.
/// </summary>
internal sealed class Encoder(Schema schema, Reading reading)
{
    public static readonly string[] Tags =
        ["raw", "file", "text", "dn", "values", "omit", "indefinite", "long-length", "chunked", "unsorted"];

    private const int MostDepth = 400;
    private const int ChunkBytes = 16;

    // The OIDs given so far in the SEQUENCEs around the current value, for open types to choose by.
    private readonly List<(string Field, string Oid)> _selectors = [];
    private int _depth;

    /// <summary>Lets a recipe put something else in a value's place, such as a whole signed layer.</summary>
    public Func<Field, Yaml, Yaml>? Expand { get; set; }

    /// <summary>The encoding; after a mistake, bytes that mean nothing.</summary>
    public byte[] Encode(Field field, Yaml value)
    {
        if (value.Tag is { } tag && !Tags.Contains(tag))
        {
            reading.Unknown("tag", new Scalar(tag) { At = value.At }, Tags);
            return [];
        }

        if (value.Tag == "raw")
        {
            return reading.Hex(Untagged(value)) ?? [];
        }

        _depth++;
        byte[] encoded = _depth > MostDepth ? Refuse(value, "a value that is nested less deeply")
            : Bare(field, Expand?.Invoke(field, value) ?? value);
        _depth--;
        if (field.Tag is not { } own || encoded.Length == 0)
        {
            return encoded;
        }

        return field.Explicit ? Tlv.Of(own, encoded) : Tlv.Retag(encoded, own);
    }

    private byte[] Bare(Field field, Yaml value)
    {
        AsnType type = field.Type;
        if (type.Kind == Kind.Open && (type.Table is null ? type.Fields[0] : Chosen(type)) is { } chosen)
        {
            return type.InOctets ? Tlv.Of(0x04, Encode(chosen, value)) : Encode(chosen, value);
        }

        if (value.Tag == "file")
        {
            value = new Binary(
                reading.File(Untagged(value), bytes => type.Kind == Kind.OctetString ? bytes : OneBlock(bytes)) ?? []);
        }

        if (value is Binary binary && type.Kind is not (Kind.OctetString or Kind.BitString) && !type.InOctets)
        {
            return binary.Bytes;
        }

        return type.Kind switch
        {
            Kind.Choice => Alternative(type, value),
            Kind.Open when type.InOctets => Tlv.Of(0x04, Octets(value)),
            Kind.Open or Kind.Opaque => Opaque(type, value),
            Kind.Sequence or Kind.Set => Wrap(type, value, true, Components(type, value)),
            Kind.SequenceOf or Kind.SetOf => Wrap(type, value, true, Elements(field, value)),
            _ => Wrap(type, value, false, Leaf(type, value)),
        };
    }

    private static byte[] Wrap(AsnType type, Yaml value, bool constructed, byte[] content)
    {
        var tag = new Asn1Tag(type.Universal!.Value, constructed);
        if (value.Tag == "chunked" && !constructed)
        {
            bool bits = type.Kind == Kind.BitString;
            content = bits
                ? Tlv.Of(0x03, content)
                : Tlv.Join(content.Chunk(ChunkBytes).Select(chunk => Tlv.Of(0x04, chunk)));
            return Tlv.Of(tag.AsConstructed(), content);
        }

        return value.Tag switch
        {
            "indefinite" => [.. Tlv.Bytes(tag), 0x80, .. content, 0, 0],
            "long-length" =>
                [.. Tlv.Bytes(tag), 0x85, 0, .. BitConverter.GetBytes(content.Length).Reverse(), .. content],
            _ => Tlv.Of(tag, content),
        };
    }

    private byte[] Components(AsnType type, Yaml value)
    {
        // A lone value stands for the one required component: an algorithm's name for its AlgorithmIdentifier.
        if (value is not YamlMap map)
        {
            if (type.Fields.Where(field => !field.Optional).ToArray() is not [var only])
            {
                return Refuse(value, $"a mapping with {string.Join(", ", type.Fields.Select(field => field.Name))}");
            }

            map = new YamlMap { At = value.At, [only.Name] = Untagged(value) };
        }

        reading.Map(Untagged(map), [.. type.Fields.Select(field => field.Name)]);
        int outerSelectors = _selectors.Count;
        List<byte[]> parts = [];
        foreach (Field field in type.Fields)
        {
            if ((field.Optional ? map[field.Name] : reading.Required(map, field.Name)) is not { Tag: not "omit" } given)
            {
                continue;
            }

            if (field.Type.Kind == Kind.Oid && given is Scalar text && schema.OidOf(text.Text) is { } oid)
            {
                _selectors.Add((field.Name, oid));
            }

            byte[] part = Encode(field, given);
            if (field.Default is null || !part.AsSpan().SequenceEqual(field.Default.Value.Encoded.Span)
                || given.Tag is not null)
            {
                parts.Add(part);
            }
        }

        _selectors.RemoveRange(outerSelectors, _selectors.Count - outerSelectors);
        return Tlv.Join(type.Kind == Kind.Set && value.Tag != "unsorted" ? parts.OrderBy(TagOrder) : parts);
    }

    private static (TagClass, int) TagOrder(byte[] part) =>
        Asn1Tag.TryDecode(part, out Asn1Tag tag, out _) ? (tag.TagClass, tag.TagValue) : default;

    private byte[] Elements(Field field, Yaml value)
    {
        List<Yaml> items = value is YamlList list ? list.Items : [Untagged(value)];
        if (field.Type.Element!.Type.Fields is [_, { Type.Element.Type.Table: { } table }]
            && table == schema.Attributes)
        {
            items = [.. items.SelectMany(item => Attributes(field.Type.Element.Type, item))];
        }

        List<byte[]> parts = items.ConvertAll(item => Encode(field.Type.Element, item));
        if (field.Type.Kind == Kind.SetOf && value.Tag != "unsorted")
        {
            parts.Sort((left, right) => left.AsSpan().SequenceCompareTo(right));
        }

        return Tlv.Join(parts);
    }

    /// <summary>Spells out <c>name: value</c> as an attribute's type and set of values.</summary>
    private IEnumerable<Yaml> Attributes(AsnType attribute, Yaml item)
    {
        if (item is not YamlMap map)
        {
            yield return item;
            yield break;
        }

        foreach ((Scalar name, Yaml value) in map.Entries.Where(entry => entry.Value.Tag != "omit"))
        {
            if (Oids.IsValid(name.Text) || reading.Find(name, "attribute", schema.Attributes.ByName) is not null)
            {
                yield return new YamlMap
                {
                    At = name.At,
                    [attribute.Fields[0].Name] =
                        schema.Attributes.ByName.GetValueOrDefault(name.Text)?.Oids[0] ?? name.Text,
                    [attribute.Fields[1].Name] = value.Tag == "values" ? Untagged(value) : new YamlList([value]),
                };
            }
        }
    }

    private byte[] Alternative(AsnType type, Yaml value)
    {
        if (value is not YamlMap { Entries: [var (name, chosen)] })
        {
            return Refuse(value, $"a mapping with one of {string.Join(", ", AlternativeNames(type))}");
        }

        if (type.Field(name.Text) is { } alternative)
        {
            return Encode(alternative, chosen);
        }

        if (Array.Find(type.Fields, field => AlternativeNames(field.Type).Contains(name.Text)) is { } nested)
        {
            return Encode(nested, value);
        }

        reading.Unknown("alternative", name, AlternativeNames(type));
        return [];
    }

    private static IEnumerable<string> AlternativeNames(AsnType type) => type.Kind != Kind.Choice
        ? []
        : type.Fields.SelectMany(field => (field.Tag is null ? AlternativeNames(field.Type) : []).Prepend(field.Name));

    private Field? Chosen(AsnType open) => _selectors.FindLast(selector => selector.Field == open.By).Oid is { } oid
        ? open.Table!.ByOid.GetValueOrDefault(oid)?.Field
        : null;

    private byte[] Opaque(AsnType type, Yaml value) => value switch
    {
        Scalar name when type.Meaning == Meaning.Name => reading.Try(name.At, () => DistinguishedName.Encode(name.Text))
            ?? [],
        Scalar { Text: "null" } => [0x05, 0x00],
        _ => Refuse(value, "!raw and hex digits, or !file and a name: the type table does not describe this value"),
    };

    private byte[] Leaf(AsnType type, Yaml tagged)
    {
        Yaml value = Untagged(tagged);
        return type.Kind switch
        {
            Kind.Boolean => [reading.Flag(value) == true ? (byte)0xFF : (byte)0],
            Kind.Null => value is Scalar { Text: "" or "null" } ? [] : Refuse(value, "null"),
            Kind.OctetString => Octets(tagged),
            Kind.BitString when type.Names is { } names && value is YamlList list => NamedBits(names, list),
            Kind.RelativeOid => value is Scalar arcs && Oids.IsValid($"1.2.{arcs.Text}")
                ? ContentOf(Oids.Encode($"1.2.{arcs.Text}"))[1..]
                : Refuse(value, "arcs such as 8571.3.2"),
            Kind.BitString => [0, .. Octets(tagged)],
            Kind.Oid => schema.OidOf(value, reading) is { } oid ? ContentOf(Oids.Encode(oid)) : [],
            Kind.Text => value is Scalar text ? Leaves.EncodingOf(type).GetBytes(text.Text) : Refuse(value, "text"),
            Kind.Time => Time(type, value),
            _ => Number(type, value),
        };
    }

    private byte[] NamedBits(Dictionary<string, BigInteger> names, YamlList list)
    {
        var bits = new System.Collections.BitArray(AsnType.MostNamedBits);
        foreach (string name in list.Items.Select(item => reading.OneOf(item, "bit", names.Keys)).OfType<string>())
        {
            bits[(int)BigInteger.Clamp(names[name], 0, bits.Length - 1)] = true; // The linker refuses any other.
        }

        var writer = new AsnWriter(AsnEncodingRules.DER);
        writer.WriteNamedBitList(bits);
        return ContentOf(writer.Encode());
    }

    private byte[] Octets(Yaml value) => value switch
    {
        Binary binary => binary.Bytes,
        Scalar { Tag: "text" } text => Encoding.UTF8.GetBytes(text.Text),
        Scalar { Tag: "dn" } name => reading.Try(name.At, () => DistinguishedName.Encode(name.Text)) ?? [],
        _ => reading.Hex(Untagged(value)) ?? [],
    };

    private byte[] Number(AsnType type, Yaml value)
    {
        if (value is Scalar text && Bounds.TryInteger(text.Text) is null)
        {
            if (type.Meaning == Meaning.Time)
            {
                return reading.Time(value) is { } time ? Instant.Of(time).Seconds.ToByteArray(isBigEndian: true) : [];
            }

            if (type.Names is { } names)
            {
                return reading.OneOf(value, "name", names.Keys) is { } name
                    ? names[name].ToByteArray(isBigEndian: true)
                    : [];
            }
        }

        return reading.Integer(value)?.ToByteArray(isBigEndian: true) ?? [];
    }

    private byte[] Time(AsnType type, Yaml value)
    {
        var writer = new AsnWriter(AsnEncodingRules.DER);
        switch (reading.Time(value)?.ToUniversalTime())
        {
            case { } time when type.Universal == UniversalTagNumber.GeneralizedTime:
                writer.WriteGeneralizedTime(time);
                return ContentOf(writer.Encode());
            case { Year: >= 1950 and < 2050 } time:
                writer.WriteUtcTime(time);
                return ContentOf(writer.Encode());
            case not null:
                return Refuse(value, "a time from 1950 to 2049, which is all that a UTCTime holds");
            default:
                return [];
        }
    }

    private static byte[] ContentOf(byte[] encoded)
    {
        AsnDecoder.ReadEncodedValue(encoded, AsnEncodingRules.DER, out int start, out _, out _);
        return encoded[start..];
    }

    private static byte[] OneBlock(byte[] file) => Armor.ReadOrRefuse(file) is [var block] && block.Bytes.Length > 1
        ? block.Bytes
        : throw new LoadException("must hold exactly one encoded value");

    private static Yaml Untagged(Yaml value) => value switch
    {
        { Tag: null } => value,
        Scalar scalar => new Scalar(scalar.Text) { At = value.At, End = value.End },
        YamlList list => new YamlList(list.Items) { At = value.At },
        YamlMap map => new YamlMap { At = value.At, Entries = map.Entries },
        _ => value,
    };

    private byte[] Refuse(Yaml value, string expected) => reading.Refuse<byte[]>(value, expected) ?? [];
}
