using System.Formats.Asn1;
using System.Numerics;
using System.Text;

namespace CmsRules.Core.Asn1;

/// <summary>
/// Encodes YAML values as DER by the type table. It checks shapes and names, but not sizes and ranges. A host adds
/// its own tags and short forms by overriding.
/// </summary>
internal class Encoder(Schema schema, YamlBinder binder)
{
    private const int MaxDepth = 400;

    // The OIDs given so far in the SEQUENCEs around the current value, for open types to choose by.
    private readonly List<(string Field, string Oid)> _selectors = [];
    private int _depth;

    protected YamlBinder Binder => binder;

    protected virtual string[] Tags { get; } = ["raw", "text", "omit"];

    /// <summary>The encoding; after a mistake, bytes that mean nothing.</summary>
    public byte[] Encode(Field field, YamlValue value)
    {
        if (value.Tag is { } tag && !Tags.Contains(tag))
        {
            binder.Unknown("tag", new Scalar(tag) { At = value.At }, Tags);
            return [];
        }

        if (value.Tag == "raw")
        {
            return binder.Hex(value.WithoutTag()) ?? [];
        }

        if (_depth >= MaxDepth)
        {
            return Refuse(value, "a value that is nested less deeply");
        }

        _depth++;
        byte[] encoded = Bare(field, Expand(field, value));
        _depth--;
        if (field.Tag is not { } own || encoded.Length == 0)
        {
            return encoded;
        }

        return field.Explicit ? Tlv.Of(own, encoded) : Tlv.Retag(encoded, own);
    }

    /// <summary>What stands for a field's value, before its type is looked at.</summary>
    protected virtual YamlValue Expand(Field field, YamlValue value) => value;

    /// <summary>What stands for a value, once any open type is chosen.</summary>
    protected virtual YamlValue Resolve(AsnType type, YamlValue value) => value;

    protected virtual List<YamlValue> ElementsOf(AsnType list, List<YamlValue> given) => given;

    protected virtual bool IsToBeSorted(YamlValue set) => true;

    /// <summary>Puts the tag and the length before the content.</summary>
    protected virtual byte[] Wrap(AsnType type, YamlValue value, bool constructed, byte[] content) =>
        Tlv.Of(new Asn1Tag(type.Universal!.Value, constructed), content);

    private byte[] Bare(Field field, YamlValue value)
    {
        AsnType type = field.Type;
        if (type.Kind == Kind.Open && (type.Table is null ? type.Fields[0] : Chosen(type)) is { } chosen)
        {
            return type.InOctets ? Tlv.Of(0x04, Encode(chosen, value)) : Encode(chosen, value);
        }

        value = Resolve(type, value);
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

    private byte[] Components(AsnType type, YamlValue value)
    {
        // A lone value stands for the one required component: an algorithm's name for its AlgorithmIdentifier.
        if (value is not YamlMap map)
        {
            if (type.Fields.Where(field => !field.Optional).ToArray() is not [var only])
            {
                return Refuse(value, $"a mapping with {string.Join(", ", type.Fields.Select(field => field.Name))}");
            }

            map = new YamlMap { At = value.At, [only.Name] = value.WithoutTag() };
        }

        binder.Map(map.WithoutTag(), [.. type.Fields.Select(field => field.Name)]);
        int outerSelectors = _selectors.Count;
        List<byte[]> parts = [];
        foreach (Field field in type.Fields)
        {
            if ((field.Optional ? map[field.Name] : binder.Required(map, field.Name)) is not { Tag: not "omit" } given)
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
        return Tlv.Join(type.Kind == Kind.Set && IsToBeSorted(value) ? parts.OrderBy(TagOrder) : parts);
    }

    private static (TagClass, int) TagOrder(byte[] part) =>
        Asn1Tag.TryDecode(part, out Asn1Tag tag, out _) ? (tag.TagClass, tag.TagValue) : default;

    private byte[] Elements(Field field, YamlValue value)
    {
        List<YamlValue> items = value is YamlList list ? list.Items : [value.WithoutTag()];
        List<byte[]> parts = ElementsOf(field.Type, items).ConvertAll(item => Encode(field.Type.Element!, item));
        if (field.Type.Kind == Kind.SetOf && IsToBeSorted(value))
        {
            parts.Sort((left, right) => left.AsSpan().SequenceCompareTo(right));
        }

        return Tlv.Join(parts);
    }

    private byte[] Alternative(AsnType type, YamlValue value)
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

        binder.Unknown("alternative", name, AlternativeNames(type));
        return [];
    }

    private static IEnumerable<string> AlternativeNames(AsnType type) => type.Kind != Kind.Choice
        ? []
        : type.Fields.SelectMany(field => (field.Tag is null ? AlternativeNames(field.Type) : []).Prepend(field.Name));

    private Field? Chosen(AsnType open) => _selectors.FindLast(selector => selector.Field == open.By).Oid is { } oid
        ? open.Table!.ByOid.GetValueOrDefault(oid)?.Field
        : null;

    private byte[] Opaque(AsnType type, YamlValue value) => value switch
    {
        Scalar name when type.Notation is { } notation => binder.Try(name.At, () => notation.Encode(name.Text)) ?? [],
        Scalar { Text: "null" } => [0x05, 0x00],
        _ => Refuse(value, "!raw and hex digits, or !file and a name: the type table does not describe this value"),
    };

    private byte[] Leaf(AsnType type, YamlValue tagged)
    {
        YamlValue value = tagged.WithoutTag();
        return type.Kind switch
        {
            Kind.Boolean => [binder.Flag(value) == true ? (byte)0xFF : (byte)0],
            Kind.Null => value is Scalar { Text: "" or "null" } ? [] : Refuse(value, "null"),
            Kind.OctetString => Octets(tagged),
            Kind.BitString when type.Names is { } names && value is YamlList list => NamedBits(names, list),
            Kind.RelativeOid => value is Scalar arcs && Oids.IsValid($"1.2.{arcs.Text}")
                ? ContentOf(Oids.Encode($"1.2.{arcs.Text}"))[1..]
                : Refuse(value, "arcs such as 8571.3.2"),
            Kind.BitString => [0, .. Octets(tagged)],
            Kind.Oid => schema.OidOf(value, binder) is { } oid ? ContentOf(Oids.Encode(oid)) : [],
            Kind.Text when value is Scalar text => PrimitiveContent.EncodingOf(type).GetBytes(text.Text),
            Kind.Text => Refuse(value, "text"),
            Kind.Time => Time(type, value),
            _ => Number(type, value),
        };
    }

    private byte[] NamedBits(Dictionary<string, BigInteger> names, YamlList list)
    {
        var bits = new System.Collections.BitArray(0);
        foreach (string name in list.Items.Select(item => binder.OneOf(item, "bit", names.Keys)).OfType<string>())
        {
            int bit = (int)BigInteger.Clamp(names[name], 0, AsnType.MaxNamedBits); // The linker refuses any other.
            bits.Length = Math.Max(bits.Length, bit + 1);
            bits[bit] = true;
        }

        var writer = new AsnWriter(AsnEncodingRules.DER);
        writer.WriteNamedBitList(bits);
        return ContentOf(writer.Encode());
    }

    private byte[] Octets(YamlValue value) => value switch
    {
        Binary binary => binary.Bytes,
        Scalar { Tag: "text" } text => Encoding.UTF8.GetBytes(text.Text),
        _ => binder.Hex(value.WithoutTag()) ?? [],
    };

    private byte[] Number(AsnType type, YamlValue value)
    {
        if (value is Scalar text && Bounds.TryInteger(text.Text) is null)
        {
            if (type.IsTime)
            {
                return binder.Time(value) is { } time ? Instant.Of(time).Seconds.ToByteArray(isBigEndian: true) : [];
            }

            if (type.Names is { } names)
            {
                return binder.OneOf(value, "name", names.Keys) is { } name
                    ? names[name].ToByteArray(isBigEndian: true)
                    : [];
            }
        }

        return binder.Integer(value)?.ToByteArray(isBigEndian: true) ?? [];
    }

    private byte[] Time(AsnType type, YamlValue value)
    {
        var writer = new AsnWriter(AsnEncodingRules.DER);
        switch (binder.Time(value)?.ToUniversalTime())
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

    private byte[] Refuse(YamlValue value, string expected) => binder.Refuse<byte[]>(value, expected) ?? [];
}
