using CmsRules.Rules.Subjects;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>Works out the domain of each part of one rule's expressions, from those of the parts inside it.</summary>
internal sealed class Domains(Rule rule, CmsSchema schema, CompiledParts parts)
{
    /// <summary>What the types of the facts do not say, by <c>record.member</c>, or by the member alone.</summary>
    private static readonly Dictionary<string, Domain> OfFacts = new()
    {
        ["fingerprint"] = new() { Size = new Bounds(32, 32) },
        ["strength"] = Between(0, 256),
        ["keyAlgorithm"] = Oid(OidKind.KeyAlgorithm),
        ["curve"] = Oid(OidKind.Curve),
        ["signatureAlgorithm"] = Oid(OidKind.Signature),
        ["signatureHash"] = Oid(OidKind.Hash),
        ["signatureMaskHash"] = Oid(OidKind.Hash),
        ["digestAlgorithm"] = Oid(OidKind.Hash),
        ["extendedKeyUsage"] = ListOf(Oid(OidKind.Purpose)),
        ["purposes"] = ListOf(Oid(OidKind.Purpose)),
        ["policies"] = ListOf(Oid(OidKind.Policy)),
        ["criticalExtensions"] = ListOf(Oid(OidKind.Extension)),
        ["key.algorithms"] =
            ListOf(Oid(OidKind.KeyAlgorithm | OidKind.Curve | OidKind.Signature | OidKind.KeyManagement)),
        ["layer.oid"] = Oid(OidKind.ContentType),
        ["layer.contentType"] = Oid(OidKind.ContentType),
        ["layer.cipher"] = Oid(OidKind.Cipher | OidKind.KeyWrap),
        ["layer.algorithm"] = Oid(OidKind.Mac | OidKind.Compression),
        ["signer.algorithm"] = Oid(OidKind.Signature | OidKind.BareKey),
        ["recipient.algorithm"] = Oid(OidKind.KeyManagement | OidKind.KeyWrap),
        ["recipient.wrap"] = Oid(OidKind.KeyWrap),
        ["name part.type"] = Oid(OidKind.NamePart),
    };

    private static readonly Dictionary<string, Domain> OfPartsOfTime = new()
    {
        ["getMonth"] = Between(0, 11),
        ["getDate"] = Between(1, 31),
        ["getDayOfMonth"] = Between(0, 30),
        ["getDayOfWeek"] = Between(0, 6),
        ["getDayOfYear"] = Between(0, 365),
        ["getHours"] = Between(0, 23),
        ["getMinutes"] = Between(0, 59),
        ["getSeconds"] = Between(0, 59),
    };

    // A variable of a loop or a named expression is one compiled expression, wherever it is read.
    private readonly Dictionary<TypedExpression, Domain> _known = new(ReferenceEqualityComparer.Instance);

    public Domain Of(Expr part) =>
        parts[part] is { } compiled ? _known.GetValueOrDefault(compiled, Domain.Any) : Domain.Any;

    /// <summary>The same for a function of text, which sees an OID as its digits and a symbol as its name.</summary>
    public Domain AsText(Expr part)
    {
        Domain domain = Of(part);
        return parts[part]?.Type switch
        {
            { Kind: ValueKind.Oid } => new Domain { Words = [], HasNumerals = true },
            { Kind: ValueKind.Int, Asn: var type } => new Domain
            {
                Words = [.. type?.Names?.Keys.ToList() ?? []],
                HasNumerals = domain is not { Asn: { Kind: Kind.Enumerated, Extensible: false }, Fallback: null },
            },
            { Kind: ValueKind.Bool } => new Domain { Words = ["true", "false"] },
            { Symbols: { } symbols } => new Domain { Words = [.. symbols.Values.Distinct()] },
            { Kind: ValueKind.String } => domain with { IsName = false },
            _ => Domain.Any,
        };
    }

    public void Observe(Expr part, TypedExpression compiled)
    {
        if (!_known.ContainsKey(compiled))
        {
            _known[compiled] = part switch
            {
                Name name => OfVariable(name, compiled),
                Select select => OfMember(select.Target, select.Field.Text, compiled),
                Subscript { Index: Literal { Value: string member } } at => OfMember(at.Target, member, compiled),
                Subscript element => Of(element.Target).Element ?? Domain.Any,
                Call call when CompiledParts.OperandsOf(call) is [var first, .. var rest] => OfCall(call, first, rest),
                _ => Domain.Any,
            };
        }
    }

    private static Domain Between(int low, int high) => new() { Range = new Bounds(low, high) };

    private static Domain Oid(OidKind kinds) => new() { Kinds = kinds };

    private static Domain ListOf(Domain element) => new() { Element = element };

    private static Domain OfType(AsnType? type, bool isElement = false) => type switch
    {
        null or { IsTime: true } => Domain.Any,
        { Notation: not null } => new Domain { IsName = true, IsSpelledAsName = true },
        { Kind: Kind.Enumerated, Extensible: false, Names: { } names } =>
            new Domain { Asn = type, Words = [.. names.Values.Select(number => $"{number}")] },

        // The size of a BIT STRING is in bits, but that of its value in bytes.
        { Kind: Kind.BitString } => new Domain { Asn = type },
        _ => new Domain
        {
            Asn = type,
            Range = type.Range,
            Size = type.Size,
            Words = type.Values,
            Element = type.Element is null || isElement ? null : OfType(type.Element.Type, isElement: true),
        },
    };

    private Domain OfVariable(Name name, TypedExpression compiled)
    {
        if (compiled.Path is { Parent: null, Step: int })
        {
            return (parts.ListOf(name) is { } list ? Of(list).Element : null) ?? Domain.Any;
        }

        return (name.Text, rule.Target) switch
        {
            ("value", TypeTarget target) => OfType(target.Type),
            ("value", AttributeTarget { Attributes: [var attribute] }) => OfAttribute(attribute),
            _ => OfType(compiled.Type.Asn),
        };
    }

    private static Domain OfAttribute(AttributeDefinition attribute) =>
        attribute.Role == AttributeRole.ContentType ? Oid(OidKind.ContentType) : OfType(attribute.Type);

    private Domain OfMember(Expr record, string member, TypedExpression compiled)
    {
        DataType? owner = parts[record]?.Type.Required;
        if (owner?.Kind != ValueKind.Record)
        {
            return Domain.Any;
        }

        if (owner.Asn is { } structure)
        {
            return OfField(structure, member);
        }

        if (owner.Name.StartsWith("attributes ", StringComparison.Ordinal)
            && schema.Attributes.ByName.GetValueOrDefault(member) is AttributeDefinition attribute)
        {
            bool isList = attribute.MultiValued || record is Select { Field.Text: "enclosed" };
            return isList ? ListOf(OfAttribute(attribute)) : OfAttribute(attribute);
        }

        return OfFacts.GetValueOrDefault($"{owner.Name}.{member}")
            ?? OfFacts.GetValueOrDefault(member)
            ?? OfType(compiled.Type.Required.Asn);
    }

    private static Domain OfField(AsnType structure, string name)
    {
        Field? field = TypePlaces.FieldsOf(structure).FirstOrDefault(field => field.Name == name);
        if (field?.Role == Role.ContentType)
        {
            return Oid(OidKind.ContentType);
        }

        Table? chosenFrom = Array.Find(structure.Fields, open => open.Type.By == name)?.Type.Table;
        return chosenFrom is null ? OfType(field?.Type) : Oid(OidKinds.Of(chosenFrom));
    }

    private Domain OfCall(Call call, Expr first, Expr[] rest) => call.Function.Text switch
    {
        "string" => AsText(first),
        "lowerAscii" => InCase(AsText(first), upper: false),
        "upperAscii" => InCase(AsText(first), upper: true),
        "size" when Of(first) is { Fallback: null } sized => new Domain { Range = sized.Size },
        "orValue" when parts[rest[0]]?.Constant is { } fallback => Of(first) with { Fallback = fallback },
        "filter" or "distinct" or "sort" => new Domain { Element = Of(first).Element },
        "map" => ListOf(Of(rest[^1])),
        var part when parts[first]?.Type == DataType.Timestamp => OfPartsOfTime.GetValueOrDefault(part, Domain.Any),
        _ => Domain.Any,
    };

    private static Domain InCase(Domain text, bool upper)
    {
        Func<char, char> change = upper ? char.ToUpperInvariant : char.ToLowerInvariant;
        string Changed(string word) => string.Concat(word.Select(it => char.IsAscii(it) ? change(it) : it));
        return text with
        {
            IsUpperCase = upper,
            Words = text.Words is null ? null : Array.ConvertAll(text.Words, Changed),
            Fallback = text.Fallback is string fallback ? Changed(fallback) : null,
        };
    }
}
