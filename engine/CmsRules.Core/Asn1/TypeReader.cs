using System.Formats.Asn1;
using System.Numerics;

namespace CmsRules.Core.Asn1;

/// <summary>
/// Reads the definition of a type. Names may refer to types that are read later; the linker completes them.
/// </summary>
internal sealed class TypeReader(Schema schema, YamlBinder binder, TypeLinker linker)
{
    private static readonly string[] Forms =
        ["type", "sequence", "set", "choice", "sequence-of", "set-of", "enumerated", "open", "containing"];

    // With any of these, a type that is named is a new one.
    private static readonly string[] Refinements =
        ["names", "size", "range", "values", "as", "extensible", "tags", "secret", "der", "error", "cite"];

    private static readonly string[] OwnFieldKeys =
        ["tag", "explicit", "optional", "default", "implied", "form", "implicit", "except"];

    public static readonly string[] TypeKeys = [.. Forms, "by", .. Refinements];

    // The components read so far in the SEQUENCEs around the type being read, for "by" to name.
    private readonly List<Field> _earlier = [];

    /// <summary>The keys that the host adds to those of a field, each with what reads it.</summary>
    public Dictionary<string, Action<Field, YamlMap>> Annotations { get; } = [];

    public string[] FieldKeys =>
        field ??= [.. TypeKeys, .. OwnFieldKeys, .. Annotations.Keys];

    public void Define(AsnType type, YamlValue definition) =>
        Fill(type, definition is Scalar ? Alias(definition) : binder.Map(definition, TypeKeys));

    /// <summary>A type by name, or one defined in place.</summary>
    public AsnType Reference(YamlValue? value, string name, string[]? keys = null)
    {
        YamlMap? map = value is Scalar ? Alias(value) : binder.Map(value, keys ?? TypeKeys);
        if (map?["type"] is { } named && !Array.Exists(Refinements, key => map[key] is not null)
            && Forms.Count(form => map[form] is not null) == 1)
        {
            return binder.Find(named, "type", schema.TypesAt(named.At)) ?? schema.Types["ANY"];
        }

        var type = new AsnType(map?["type"] is Scalar text ? text.Text : name);
        Fill(type, map);
        return type;
    }

    private static YamlMap Alias(YamlValue name) => new() { At = name.At, ["type"] = name };

    private void Fill(AsnType type, YamlMap? map)
    {
        schema.AllTypes.Add(type);
        type.Kind = Kind.Opaque;
        if (map is null)
        {
            return;
        }

        linker.Add(type, map);
        if (Array.FindAll(Forms, form => map[form] is not null) is not [var form])
        {
            binder.Add(map.At, $"a type needs exactly one of {string.Join(", ", Forms)}");
            return;
        }

        Structure(type, form, map);
        type.Size = binder.Range(map["size"]);
        type.Range = binder.Range(map["range"]);
        type.Names ??= map["names"] is { } names ? Numbers(names) : null;
        type.Values = map["values"] is { } values ? [.. binder.Texts(values).Select(value => value.Text)] : null;
        string? meaning = map["as"] is null
            ? null
            : binder.OneOf(map["as"], "meaning", ["time", .. schema.Notations.Keys]);
        (type.IsTime, type.Notation) = (meaning == "time", schema.Notations.GetValueOrDefault(meaning ?? ""));
        type.Extensible = binder.Flag(map["extensible"]) ?? false;
        type.Secret = binder.Flag(map["secret"]) ?? false;
        type.Der = binder.Flag(map["der"]) ?? false;
        type.Error = binder.OneOf(map["error"], "error code", schema.Errors.Keys);
        type.Cite = binder.Text(map["cite"])?.Text;
    }

    private void Structure(AsnType type, string form, YamlMap map)
    {
        YamlValue body = map[form]!;
        switch (form)
        {
            case "type":
                type.Base = binder.Find(body, "type", schema.TypesAt(body.At));
                break;
            case "sequence" or "set" or "choice":
                (type.Kind, type.Universal) = form switch
                {
                    "sequence" => (Kind.Sequence, UniversalTagNumber.Sequence),
                    "set" => (Kind.Set, UniversalTagNumber.Set),
                    _ => (Kind.Choice, (UniversalTagNumber?)null),
                };
                type.Fields = Fields(body, binder.OneOf(map["tags"], "tagging", ["automatic", "explicit"]));
                break;
            case "sequence-of" or "set-of":
                (type.Kind, type.Universal) = form == "set-of"
                    ? (Kind.SetOf, UniversalTagNumber.Set)
                    : (Kind.SequenceOf, UniversalTagNumber.Sequence);
                type.Element = Field("", body);
                break;
            case "enumerated":
                (type.Kind, type.Universal) = (Kind.Enumerated, UniversalTagNumber.Enumerated);
                type.Names = body is Scalar { Text: "errors" }
                    ? schema.Errors.Values.Where(code => code.Number is not null)
                        .ToDictionary(code => code.Name, code => (BigInteger)code.Number!.Value)
                    : Numbers(body);
                break;
            case "containing" when map["by"] is null:
                (type.Kind, type.Universal, type.InOctets) = (Kind.Open, UniversalTagNumber.OctetString, true);
                type.Fields = [new Field("contained", Reference(body, type.Name))];
                break;
            default:
                OpenType(type, form == "containing", body, map);
                break;
        }
    }

    private void OpenType(AsnType type, bool inOctets, YamlValue table, YamlMap map)
    {
        type.Table = binder.Find(table, "table", schema.Tables);
        type.By = binder.OneOf(binder.Required(map, "by"), "earlier field", _earlier.ConvertAll(field => field.Name));
        if (type is { Table: not null, By: not null })
        {
            (type.Kind, type.InOctets) = (Kind.Open, inOctets);
            type.Universal = inOctets ? UniversalTagNumber.OctetString : null;
            linker.AddSelector(_earlier.FindLast(field => field.Name == type.By)!, map.KeyMark("by"));
        }
    }

    private Field[] Fields(YamlValue body, string? tagging)
    {
        int outer = _earlier.Count;
        foreach ((Scalar name, YamlValue value) in binder.Entries(body))
        {
            _earlier.Add(Field(binder.Text(name)?.Text ?? "?", value));
        }

        Field[] fields = [.. _earlier[outer..]];
        _earlier.RemoveRange(outer, fields.Length);

        // X.680 §25.3: automatic tagging applies only where no component has a tag of its own.
        bool number = tagging == "automatic" && Array.TrueForAll(fields, field => field.Tag is null);
        for (int at = 0; at < fields.Length; at++)
        {
            fields[at].Tag = number ? new Asn1Tag(TagClass.ContextSpecific, at, true) : fields[at].Tag;
            fields[at].Explicit |= tagging == "explicit" && fields[at].Tag is not null;
        }

        return fields;
    }

    private Field Field(string name, YamlValue value)
    {
        AsnType type = Reference(value, name, FieldKeys);
        var map = value as YamlMap ?? new YamlMap { At = value.At };
        var field = new Field(name, type)
        {
            Tag = ReadTag(map["tag"]),
            Explicit = binder.Flag(map["explicit"]) ?? false,
            Optional = (binder.Flag(map["optional"]) ?? false) || (map["default"] ?? map["implied"]) is not null,
            Form = binder.Name<TagForm>(map["form"], "form"),
        };
        if (field is { Explicit: true, Tag: null })
        {
            binder.Add(map.KeyMark("explicit"), "'explicit' needs a 'tag'");
        }

        if (map["implied"] is not null && map["default"] is not null)
        {
            binder.Add(map.KeyMark("implied"), "a field has either 'default' or 'implied'");
        }

        foreach ((Scalar key, _) in map.Entries)
        {
            Annotations.GetValueOrDefault(key.Text)?.Invoke(field, map);
        }

        linker.Add(field, map);
        return field;
    }

    /// <summary>A number, or <c>APPLICATION</c> or <c>PRIVATE</c> and a number.</summary>
    private Asn1Tag? ReadTag(YamlValue? value)
    {
        TagClass tagClass = TagClass.ContextSpecific;
        if ((value as Scalar)?.Text.Split(' ', 2) is ["APPLICATION" or "PRIVATE", var digits] words)
        {
            tagClass = words[0] == "PRIVATE" ? TagClass.Private : TagClass.Application;
            value = new Scalar(digits.Trim()) { At = value.At };
        }

        return binder.NonNegativeInt(value) is { } number ? new Asn1Tag(tagClass, number, isConstructed: true) : null;
    }

    private Dictionary<string, BigInteger> Numbers(YamlValue body)
    {
        Dictionary<string, BigInteger> names = [];
        HashSet<BigInteger> taken = [];
        foreach ((Scalar name, YamlValue value) in binder.Entries(body))
        {
            if (binder.Integer(value) is { } number && names.TryAdd(name.Text, number) && !taken.Add(number))
            {
                binder.Add(value.At, $"the number {number} has two names");
            }
        }

        return names;
    }
}
