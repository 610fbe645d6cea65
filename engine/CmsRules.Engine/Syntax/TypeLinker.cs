using System.Formats.Asn1;
using CmsRules.Text;

namespace CmsRules.Syntax;

/// <summary>Completes the types once all are read, and refuses those that could not be decoded as written.</summary>
internal sealed class TypeLinker(Schema schema, Reading reading)
{
    private const int MostNesting = 64;

    private readonly Dictionary<AsnType, YamlMap> _types = [];
    private readonly Dictionary<Field, YamlMap> _fields = [];
    private readonly List<(Field Field, Mark At)> _selectors = [];
    private readonly HashSet<AsnType> _linked = [];

    public void Add(AsnType type, YamlMap definition) => _types[type] = definition;

    public void Add(Field field, YamlMap definition) => _fields[field] = definition;

    public void AddSelector(Field field, Mark at) => _selectors.Add((field, at));

    public void Link()
    {
        foreach (AsnType type in _types.Keys)
        {
            Inherit(type, 0);
        }

        foreach ((Field field, YamlMap definition) in _fields)
        {
            bool isImplicit = reading.Flag(definition["implicit"]) ?? false;
            if (isImplicit && field is not { Tag: not null, Explicit: false, Type.Kind: Kind.Opaque, Role: null })
            {
                reading.Add(definition.KeyMark("implicit"), "'implicit' is for an ANY with a 'tag' and no role");
            }

            // X.680 §31.2.7: a type with no tag of its own cannot be tagged implicitly.
            field.Explicit |= field.Tag is not null && field.Type.Universal is null && !isImplicit;
        }

        foreach ((AsnType type, YamlMap definition) in _types.Where(entry => entry.Key.Kind == Kind.Choice))
        {
            BreakChoiceCycle(type, definition);
        }

        foreach (AsnType type in _types.Keys.Where(type => type.Base is null && type.Kind != Kind.Open))
        {
            Array.ForEach(type.Fields, field => ReadExcept(field, type));
        }

        foreach ((AsnType type, YamlMap definition) in _types)
        {
            CheckRefinements(type, definition);
            CheckTags(type);
        }

        foreach ((Field field, YamlMap definition) in _fields)
        {
            ReadDefault(field, definition["default"]);
            CheckPart(field, definition);
        }

        _selectors.FindAll(selector => selector.Field.Type.Kind != Kind.Oid)
            .ForEach(selector => reading.Add(selector.At, $"'{selector.Field.Name}' is not an OBJECT IDENTIFIER"));
        MarkParts();
    }

    private void Inherit(AsnType type, int depth)
    {
        if (type.Base is not { } parent || _linked.Contains(type))
        {
            return;
        }

        if (depth > MostNesting)
        {
            reading.Add(_types[type].At, $"the type '{type.Name}' is defined by itself");
            type.Base = null;
            return;
        }

        Inherit(parent, depth + 1);
        if (type.Base is null || !_linked.Add(type))
        {
            return;
        }

        (type.Kind, type.Universal, type.Fields, type.Element) =
            (parent.Kind, parent.Universal, parent.Fields, parent.Element);
        (type.Table, type.By, type.InOctets) = (parent.Table, parent.By, parent.InOctets);
        (type.Size, type.Range) = (Narrow(type.Size, parent.Size), Narrow(type.Range, parent.Range));
        type.Values = parent.Values is null ? type.Values : [.. parent.Values.Intersect(type.Values ?? parent.Values)];
        type.Names ??= parent.Names;
        type.Meaning ??= parent.Meaning;
        type.Error ??= parent.Error;
        type.Cite ??= parent.Cite;
        type.Extensible |= parent.Extensible;
        type.Secret |= parent.Secret;
        type.Der |= parent.Der;
    }

    private static Bounds? Narrow(Bounds? own, Bounds? inherited) => own is null || inherited is null
        ? own ?? inherited
        : new Bounds(
            own.Low is null || inherited.Low > own.Low ? inherited.Low : own.Low,
            own.High is null || inherited.High < own.High ? inherited.High : own.High);

    private void BreakChoiceCycle(AsnType type, YamlMap definition)
    {
        int visited = 0;
        if (!IsFinite(type, 0))
        {
            reading.Add(definition.At, $"the choice '{type.Name}' contains itself with no tag between");
            type.Fields = [];
        }

        bool IsFinite(AsnType choice, int depth) => depth < MostNesting && ++visited < 1000 && Array.TrueForAll(
            choice.Fields,
            field => field.Tag is not null || field.Type.Kind != Kind.Choice || IsFinite(field.Type, depth + 1));
    }

    private void ReadExcept(Field field, AsnType structure)
    {
        foreach (Scalar name in reading.Texts(_fields[field]["except"]))
        {
            if (field is { Tag: null, Type.Universal: null } && structure.Field(name.Text) is { } sibling)
            {
                field.Except = [.. field.Except, .. TagsOf(sibling)];
            }
            else
            {
                reading.Add(name.At, "'except' is for an untagged ANY or choice, and names the fields beside it");
            }
        }
    }

    private void CheckRefinements(AsnType type, YamlMap definition)
    {
        Kind kind = type.Kind;
        Refuse(
            "size",
            kind is Kind.Text or Kind.OctetString or Kind.BitString or Kind.SequenceOf or Kind.SetOf || type.InOctets);
        Refuse("range", kind == Kind.Integer);
        Refuse("names", kind is Kind.Integer or Kind.BitString);
        Refuse("values", kind is Kind.Text or Kind.Integer);
        Refuse("by", kind is Kind.Open or Kind.Opaque && type.Base is null);
        Refuse("tags", kind is Kind.Sequence or Kind.Set or Kind.Choice && type.Base is null);
        Refuse("extensible", kind is Kind.Sequence or Kind.Set or Kind.Choice or Kind.Enumerated);
        Refuse("as", type.Meaning != Meaning.Time || kind == Kind.Integer);
        Refuse(
            "as", type.Meaning != Meaning.Name || (kind, type.Universal) is (Kind.Opaque, UniversalTagNumber.Sequence));
        if (kind == Kind.Integer)
        {
            reading.List(definition["values"]).ForEach(value => reading.Integer(value));
        }

        if (kind == Kind.BitString && type.Names?.Values.Any(bit => bit < 0 || bit >= AsnType.MostNamedBits) == true)
        {
            reading.Add(definition.KeyMark("names"), $"bits are numbered from 0 to {AsnType.MostNamedBits - 1}");
        }

        void Refuse(string key, bool applies)
        {
            if (!applies && definition[key] is not null)
            {
                reading.Add(
                    definition.KeyMark(key), $"'{key}' does not apply to this kind of type, so it would check nothing");
            }
        }
    }

    /// <summary>X.680 §25.6, §27.3, §29.2: a decoder must be able to tell the components apart by their tags.</summary>
    private void CheckTags(AsnType type)
    {
        List<Field> rivals = [];
        foreach (Field field in type.Base is null ? type.Fields : [])
        {
            if (rivals.Find(rival => TagsOf(field).Any(tag => rival.Accepts(tag) && field.Accepts(tag))) is { } earlier)
            {
                reading.Add(
                    _fields[field].At,
                    $"'{field.Name}' has the same tag as '{earlier.Name}'; give one of them a 'tag'");
            }

            rivals.Add(field);
            if (type.Kind == Kind.Sequence && !field.Optional)
            {
                rivals.Clear();
            }
        }
    }

    private static IEnumerable<Asn1Tag> TagsOf(Field field) => field switch
    {
        { Tag: { } own } => [own.AsPrimitive(), own],
        { Type.Universal: { } universal } => [new Asn1Tag(universal), new Asn1Tag(universal, true)],
        { Type.Kind: Kind.Choice } => field.Type.Fields.SelectMany(TagsOf),
        _ => Enumerable.Range(1, 30)
            .SelectMany(number => (Asn1Tag[])[new(0, number), new(TagClass.ContextSpecific, number - 1)]),
    };

    private void ReadDefault(Field field, Yaml? value)
    {
        int before = reading.Count;
        if (value is not null && new Encoder(schema, reading).Encode(field, value) is var encoded
            && reading.Count == before && (field.Default = Decoder.TryDecode(encoded, field)) is null)
        {
            reading.Add(value.At, "expected a default that the type allows");
        }
    }

    /// <summary>The mechanisms rely on the types of the fields that have a role.</summary>
    private void CheckPart(Field field, YamlMap definition)
    {
        AsnType type = field.Type;
        string? needed = field.Role switch
        {
            Role.ContentType when type.Kind != Kind.Oid => "an OBJECT IDENTIFIER",
            Role.Content when type.Kind is not (Kind.OctetString or Kind.Opaque) => "an OCTET STRING or ANY",
            Role.Ciphertext or Role.KeyName or Role.Check or Role.SignedContent or Role.Material
                when type.Kind != Kind.OctetString => "an OCTET STRING",
            Role.Content or Role.Material or Role.SignedContent when type.Kind == Kind.OctetString && !type.Secret =>
                "marked 'secret: true', as it may hold keys",
            Role.Cipher or Role.Algorithm or Role.DigestAlgorithm when !Is(type, "AlgorithmIdentifier") =>
                "an AlgorithmIdentifier",
            Role.SignerId or Role.RecipientId when !Is(type, "SignerIdentifier") =>
                "a SignerIdentifier",
            _ when field.Attributes is not null && !Is(type.Element?.Type, "Attribute") => "a list of Attribute",
            _ when field.Attributes == Location.Default => "in a location other than 'default'",
            _ => null,
        };
        if (needed is not null)
        {
            reading.Add(definition.At, $"for its role, this field must be {needed}");
        }
    }

    private bool Is(AsnType? type, string name) =>
        type is not null && schema.Types.TryGetValue(name, out AsnType? named) && type.Is(named);

    private void MarkParts()
    {
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (AsnType type in schema.AllTypes)
            {
                if (!type.HasParts
                    && Inside(type).Any(f => f.Role is not null || f.Attributes is not null || f.Type.HasParts))
                {
                    type.HasParts = changed = true;
                }
            }
        }
    }

    // An attribute's value is not a part of its layer, even where it has the type of one.
    private IEnumerable<Field> Inside(AsnType type) => type.Table is { } table && table != schema.Attributes
        ? table.ByName.Values.Select(entry => entry.Field).OfType<Field>()
        : type.Children;
}
