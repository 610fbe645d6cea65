namespace CmsRules.Authoring.Editor.Terms;

/// <summary>
/// What the type table says of one place in a recipe, or in a template's <c>values</c>. It follows the keys as the
/// encoder does, with the same short forms.
/// </summary>
internal sealed class RecipePlace
{
    private const string Layer = "ContentInfo";
    private const string Algorithm = "AlgorithmIdentifier";
    private const string AttributeList = "AuthAttributes";

    // A list may be its own element, and a structure its own only field.
    private const int MaxShortForms = 8;

    /// <summary>The words that a recipe takes beside the ASN.1 fields, and the types that they stand for.</summary>
    private static readonly Dictionary<string, string> Words = new()
    {
        ["content"] = Layer,
        ["signers"] = "SignerInfo",
        ["countersigners"] = "SignerInfo",
        ["recipients"] = "RecipientInfo",
        ["cipher"] = Algorithm,
        ["algorithm"] = Algorithm,
        ["wrap"] = Algorithm,
    };

    private readonly Cursor _cursor;
    private readonly Glossary _glossary;
    private readonly AsnType? _type;

    // The structure of which the place is a field, and that field's name.
    private (AsnType Type, string Field)? _owner;

    public RecipePlace(Cursor cursor, Glossary glossary)
    {
        (_cursor, _glossary) = (cursor, glossary);
        (string? start, int depth) = cursor.Keys switch
        {
            ["package", ..] => (Layer, 1),
            ["options", "opened", "content", ..] => (Layer, 3),
            ["options", "opened", "attributes", ..] => (AttributeList, 3),
            ["templates", ..] when cursor.Keys.IndexOf("values") is > 0 and var at => (AttributeList, at + 1),
            _ => (null, 0),
        };
        _type = start is null ? null : Schema.Types[start];
        for (; _type is not null && depth < cursor.Keys.Count; depth++)
        {
            _type = Opened(Under(_type, cursor.Keys[depth]), depth);
        }
    }

    private CmsSchema Schema => _glossary.Schema;

    /// <summary>The keys that a mapping here may have.</summary>
    public IEnumerable<Term> Keys() => OneOf(_type) switch
    {
        null => [],
        var type when IsLayer(type) => _glossary.ContentTypes,
        var type when IsAttribute(type) => _glossary.Attributes,
        var type => FieldsOf(type).Select(field => _glossary.Of(field, type)),
    };

    /// <summary>The names that a value here may be.</summary>
    public IEnumerable<Term> Values()
    {
        (AsnType? type, var owner) = (OneOf(_type), _owner);

        // A lone value stands for the one field that a structure needs.
        for (int step = 0; step < MaxShortForms && type is { Kind: Kind.Sequence or Kind.Set }; step++)
        {
            if (Array.FindAll(type.Fields, field => !field.Optional) is not [var only])
            {
                return [];
            }

            (owner, type) = ((type, only.Name), OneOf(only.Type));
        }

        if (type?.Kind == Kind.Oid)
        {
            // An identifier that chooses the type of another field is one of that field's table.
            Table? table = owner?.Type.Fields.FirstOrDefault(field => field.Type.By == owner.Value.Field)?.Type.Table;
            return table is null ? _glossary.Identifiers : _glossary.Entries(table);
        }

        IEnumerable<string> names = type?.Kind == Kind.Boolean
            ? ["true", "false"]
            : type?.Names?.Keys ?? type?.Values?.AsEnumerable() ?? [];
        return names.Select(name => new Term(name, TermKind.Value)
        {
            Type = type!.Name,
            Clause = type.Cite,
            Declared = _glossary.PlaceOf(type),
        });
    }

    /// <summary>A list of one may be written as its element.</summary>
    private static AsnType? OneOf(AsnType? type)
    {
        for (int step = 0; step < MaxShortForms && type?.Element is { } element; step++)
        {
            type = element.Type;
        }

        return type;
    }

    /// <summary>The alternatives of a CHOICE in a CHOICE may be named directly.</summary>
    private static IEnumerable<Field> FieldsOf(AsnType type, int depth = 0)
    {
        if (type.Kind != Kind.Choice || depth == MaxShortForms)
        {
            return type.Kind is Kind.Sequence or Kind.Set ? type.Fields : [];
        }

        var nested = type.Fields.Where(field => field is { Tag: null, Type.Kind: Kind.Choice });
        return type.Fields.Concat(nested.SelectMany(field => FieldsOf(field.Type, depth + 1)));
    }

    private bool IsLayer(AsnType type) => type.Is(Schema.Types[Layer]);

    private bool IsAttribute(AsnType type) =>
        type.Fields is [_, { Type.Element.Type.Table: { } table }] && table == Schema.Attributes;

    private AsnType? Under(AsnType outer, string? key)
    {
        // Where no list is declared, one holds several signers, or several values of an attribute.
        if (key is null)
        {
            return outer.Element?.Type ?? outer;
        }

        AsnType type = OneOf(outer)!;
        _owner = (type, key);
        if (IsLayer(type))
        {
            return Schema.BareType(key)?.Field?.Type;
        }

        if (IsAttribute(type))
        {
            return Schema.Attributes.ByName.GetValueOrDefault(key)?.Field?.Type;
        }

        return FieldsOf(type).FirstOrDefault(field => field.Name == key)?.Type
            ?? (Words.TryGetValue(key, out string? name) ? Schema.Types[name] : null);
    }

    /// <summary>For an open type, the type that the identifier in a mapping around it chooses.</summary>
    private AsnType? Opened(AsnType? type, int depth)
    {
        if (type?.Kind != Kind.Open)
        {
            return type;
        }

        if (type.Table is null)
        {
            return type.Fields.FirstOrDefault()?.Type;
        }

        var around = _cursor.Owners.Take(depth + 1).OfType<YamlMap>();
        Scalar? selector = around.Select(map => map[type.By ?? ""]).OfType<Scalar>().LastOrDefault();
        return selector is not null && Schema.OidOf(selector.Text) is { } oid
            ? type.Table.ByOid.GetValueOrDefault(oid)?.Field?.Type
            : null;
    }
}
