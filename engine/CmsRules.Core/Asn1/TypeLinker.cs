using System.Formats.Asn1;

namespace CmsRules.Core.Asn1;

/// <summary>Completes the types once all are read, and refuses those that could not be decoded as written.</summary>
internal sealed class TypeLinker(Schema schema, YamlBinder binder)
{
    private const int MaxNesting = 64;
    private const int MaxNestedChoices = 1000;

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
            LinkChain(type);
        }

        foreach ((Field field, YamlMap definition) in _fields)
        {
            bool isImplicit = binder.Flag(definition["implicit"]) ?? false;
            if (isImplicit && field is not { Tag: not null, Explicit: false, Type.Kind: Kind.Opaque, Annotation: null })
            {
                binder.Add(definition.KeyMark("implicit"), "'implicit' is for an ANY with a 'tag' and no role");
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
            if (type.Base is null)
            {
                CheckTags(type);
            }
        }

        foreach ((Field field, YamlMap definition) in _fields)
        {
            field.Default = ReadDefault(field, definition["default"]);
            field.Implied = ReadDefault(field, definition["implied"]);
        }

        _selectors.FindAll(selector => selector.Field.Type.Kind != Kind.Oid)
            .ForEach(selector => binder.Add(selector.At, $"'{selector.Field.Name}' is not an OBJECT IDENTIFIER"));
    }

    /// <summary>Completes a type and those that it renames, the last one first. A chain may have any length.</summary>
    private void LinkChain(AsnType first)
    {
        List<AsnType> chain = [];
        AsnType end = first;
        for (; end.Base is not null && _linked.Add(end); end = end.Base)
        {
            chain.Add(end);
        }

        if (chain.Contains(end))
        {
            binder.Add(_types[end].At, $"the type '{end.Name}' is defined by itself");
            end.Base = null;
        }

        for (int at = chain.Count - 1; at >= 0; at--)
        {
            if (chain[at].Base is { } parent)
            {
                Inherit(chain[at], parent);
            }
        }
    }

    private static void Inherit(AsnType type, AsnType parent)
    {
        (type.Kind, type.Universal, type.Fields, type.Element) =
            (parent.Kind, parent.Universal, parent.Fields, parent.Element);
        (type.Table, type.By, type.InOctets) = (parent.Table, parent.By, parent.InOctets);
        type.Size = type.Size?.Intersect(parent.Size) ?? parent.Size;
        type.Range = type.Range?.Intersect(parent.Range) ?? parent.Range;
        type.Values = parent.Values is null ? type.Values : [.. parent.Values.Intersect(type.Values ?? parent.Values)];
        type.Names ??= parent.Names;
        type.Notation ??= parent.Notation;
        type.IsTime |= parent.IsTime;
        type.Error ??= parent.Error;
        type.Cite ??= parent.Cite;
        type.Extensible |= parent.Extensible;
        type.Secret |= parent.Secret;
        type.Der |= parent.Der;
    }

    /// <summary>Whatever looks for a tag goes through all untagged choices, so they must be few and end.</summary>
    private void BreakChoiceCycle(AsnType type, YamlMap definition)
    {
        List<AsnType> around = [];
        int visited = 0;
        if (Problem(type) is { } problem)
        {
            binder.Add(definition.At, problem);
            type.Fields = [];
        }

        string? Problem(AsnType choice)
        {
            if (around.Contains(choice))
            {
                return $"the choice '{choice.Name}' contains itself with no tag between";
            }

            if (around.Count >= MaxNesting || ++visited >= MaxNestedChoices)
            {
                return $"the choice '{type.Name}' has untagged choices more than {MaxNesting} deep in it, or "
                    + $"{MaxNestedChoices} in all; give some of them a 'tag'";
            }

            around.Add(choice);
            string? inner = choice.Fields.Where(field => field is { Tag: null, Type.Kind: Kind.Choice })
                .Select(field => Problem(field.Type)).FirstOrDefault(found => found is not null);
            around.Remove(choice);
            return inner;
        }
    }

    private void ReadExcept(Field field, AsnType structure)
    {
        foreach (Scalar name in binder.Texts(_fields[field]["except"]))
        {
            if (field is { Tag: null, Type.Universal: null } && structure.Field(name.Text) is { } sibling)
            {
                field.Except = [.. field.Except, .. TagsOf(sibling)];
            }
            else
            {
                binder.Add(name.At, "'except' is for an untagged ANY or choice, and names the fields beside it");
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
        bool isOpaqueSequence = (kind, type.Universal) is (Kind.Opaque, UniversalTagNumber.Sequence);
        Refuse("as", type.Notation is null ? !type.IsTime || kind == Kind.Integer : isOpaqueSequence);
        if (kind == Kind.Integer)
        {
            binder.List(definition["values"]).ForEach(value => binder.Integer(value));
        }

        if (kind == Kind.BitString && type.Names?.Values.Any(bit => bit < 0 || bit >= AsnType.MaxNamedBits) == true)
        {
            binder.Add(definition.KeyMark("names"), $"bits are numbered from 0 to {AsnType.MaxNamedBits - 1}");
        }

        void Refuse(string key, bool applies)
        {
            if (!applies && definition[key] is not null)
            {
                binder.Add(
                    definition.KeyMark(key), $"'{key}' does not apply to this kind of type, so it would check nothing");
            }
        }
    }

    /// <summary>X.680 §25.6, §27.3, §29.2: a decoder must be able to tell the components apart by their tags.</summary>
    private void CheckTags(AsnType type)
    {
        List<Field> rivals = [];
        foreach (Field field in type.Fields)
        {
            if (rivals.Find(rival => TagsOf(field).Any(tag => rival.Accepts(tag) && field.Accepts(tag))) is { } earlier)
            {
                binder.Add(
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

    private Node? ReadDefault(Field field, YamlValue? value)
    {
        if (value is null)
        {
            return null;
        }

        int before = binder.ErrorCount;
        byte[] encoded = schema.NewEncoder(binder).Encode(field, value);
        if (binder.ErrorCount > before)
        {
            return null;
        }

        Node? decoded = Decoder.TryDecode(encoded, field);
        if (decoded is null)
        {
            binder.Add(value.At, "expected a default that the type allows");
        }

        return decoded;
    }
}
