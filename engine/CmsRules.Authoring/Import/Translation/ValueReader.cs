using System.Numerics;
using CmsRules.Authoring.Import.Parsing;
using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>A value cannot be worked out. The message says why.</summary>
internal sealed class ValueException(string message) : Exception(message);

/// <summary>Works out values: numbers, object identifiers, and defaults as a recipe would write them.</summary>
internal sealed class ValueReader(Resolver resolver)
{
    // X.660 Annex A: the arcs that may be given by name alone, by the arcs above them.
    private static readonly Dictionary<(string Above, string Name), int> StandardArcs = new()
    {
        [("", "itu-t")] = 0,
        [("", "ccitt")] = 0,
        [("", "iso")] = 1,
        [("", "joint-iso-itu-t")] = 2,
        [("", "joint-iso-ccitt")] = 2,
        [("0", "recommendation")] = 0,
        [("0", "question")] = 1,
        [("0", "administration")] = 2,
        [("0", "network-operator")] = 3,
        [("0", "identified-organization")] = 4,
        [("1", "standard")] = 0,
        [("1", "registration-authority")] = 1,
        [("1", "member-body")] = 2,
        [("1", "identified-organization")] = 3,
    };

    private readonly Stack<Token> _followed = [];

    /// <summary>A number, a reference to one, or one of the given names.</summary>
    public BigInteger Integer(Token[] value, Scope scope, IReadOnlyDictionary<string, BigInteger>? names = null)
    {
        if (value is [{ Kind: TokenKind.Number } number])
        {
            return Bounds.TryInteger(number.Text)!.Value;
        }

        if (value is [{ Kind: TokenKind.Word } name] && names?.TryGetValue(name.Text, out BigInteger named) == true)
        {
            return named;
        }

        return Dereference(value, scope, "a number", (inner, itsScope) =>
            Integer(inner, itsScope, names ?? NamesOfGovernor(itsScope)));
    }

    public string Oid(Token[] value, Scope scope)
    {
        string oid = Arcs(value, scope);
        return Oids.IsValid(oid) ? oid : throw new ValueException($"{value.Show()} is no valid object identifier");
    }

    public string Text(Token[] value, Scope scope) => value switch
    {
        [{ Kind: TokenKind.Text } text] when text.Text.Contains('\uFFFD') =>
            throw new ValueException("the text is not in UTF-8"),
        [{ Kind: TokenKind.Text } text] => text.Text,
        _ => Dereference(value, scope, "a text", Text),
    };

    /// <summary>The named numbers or bits of a type, or the items of an ENUMERATED (X.680 §20).</summary>
    public OrderedDictionary<string, BigInteger> Names(ScopedType underlying)
    {
        if (underlying.Type is not PrimitiveType type)
        {
            return new((underlying.Type as BuiltInType)?.Type.Names ?? []);
        }

        resolver.Step(type.At, type.Names.Count);
        List<BigInteger?> given = type.Names.ConvertAll(item =>
            item.Number is null ? (BigInteger?)null : Integer(item.Number, underlying.Scope));
        HashSet<BigInteger> taken = [.. given.OfType<BigInteger>()];
        OrderedDictionary<string, BigInteger> names = [];
        BigInteger next = 0;
        foreach ((NamedNumber item, BigInteger? number) in type.Names.Zip(given))
        {
            while (number is null && !taken.Add(next))
            {
                next++;
            }

            if (number is null && type.Name != "ENUMERATED")
            {
                throw new ValueException($"{item.Name} has no number");
            }

            if (!names.TryAdd(item.Name.Text, number ?? next))
            {
                throw new ValueException($"{item.Name} is named twice");
            }

            // An extension addition with no number is counted on from the greatest addition before it.
            if (item.IsAddition && number > next)
            {
                next = number.Value;
            }
        }

        return names;
    }

    /// <summary>A value of a type, as YAML in the flow style.</summary>
    public string Yaml(Token[] value, Scope scope, ScopedType type)
    {
        ScopedType underlying = resolver.Underlying(type.Type, type.Scope, throughTags: true);
        Kind? kind = TypeKinds.Of(underlying.Type);
        string? written = (kind, value) switch
        {
            (Kind.Boolean, [{ Syntax: "TRUE" or "FALSE" } truth]) => truth.Text.ToLowerInvariant(),
            (Kind.Null or Kind.Opaque or Kind.Open, [{ Syntax: "NULL" }, ..]) => "null",
            (Kind.Integer or Kind.Enumerated, _) => Number(value, scope, underlying),
            (Kind.Oid, _) => Oid(value, scope),
            (Kind.Text, _) => YamlText.Quote(Text(value, scope)),
            (Kind.OctetString, [{ Kind: TokenKind.Digits, Text: [.., 'H'] } hex]) => YamlText.Quote(hex.Text[1..^2]),
            (Kind.BitString, _) when value.Inside("{") is { } bits => NamedBits(bits, underlying),
            (Kind.SequenceOf or Kind.SetOf, _) when value.Inside("{") is { } items => List(items, scope, underlying),
            (Kind.Sequence or Kind.Set, _) when value.Inside("{") is { } items => Fields(items, scope, underlying),
            (Kind.Choice, [{ IsLower: true } name, { Syntax: ":" }, .. var chosen]) =>
                Fields([name, .. chosen], scope, underlying),
            (null, _) => throw new ValueException("its type is not known"),
            _ => null,
        };

        // A type with a tag of its own is imported as a choice of one field, which a plain value would not fit.
        if (resolver.Underlying(Untagged(type.Type), type.Scope, throughTags: false).Type is TaggedType)
        {
            throw new ValueException("its type has a tag of its own");
        }

        return written ?? Dereference(
            value, scope, "a value that can be written here", (inner, itsScope) => Yaml(inner, itsScope, type));
    }

    private static TypeSyntax Untagged(TypeSyntax type) => type is TaggedType tagged ? tagged.Inner : type;

    private string Number(Token[] value, Scope scope, ScopedType type)
    {
        OrderedDictionary<string, BigInteger> names = Names(type);
        BigInteger number = Integer(value, scope, names);
        return names.FirstOrDefault(name => name.Value == number).Key ?? $"{number}";
    }

    private string NamedBits(Token[] bits, ScopedType type)
    {
        OrderedDictionary<string, BigInteger> names = Names(type);
        List<Token[]> items = CommaSeparated(bits);
        if (items.Find(item => item is not [var bit] || !names.ContainsKey(bit.Syntax)) is { } stray)
        {
            throw new ValueException($"{stray.Show()} is no bit of its type");
        }

        return names.Count == 0 ? "\"\"" : $"[{string.Join(", ", items.Select(item => item[0].Text))}]";
    }

    private string List(Token[] items, Scope scope, ScopedType type)
    {
        TypeSyntax element = type.Type is ListType list ? list.Element : Part((BuiltInType)type.Type, null)!;
        var values = CommaSeparated(items).Select(item => Yaml(item, scope, new(element, type.Scope)));
        return $"[{string.Join(", ", values)}]";
    }

    private string Fields(Token[] items, Scope scope, ScopedType type)
    {
        List<string> fields = [];
        foreach (Token[] item in CommaSeparated(items))
        {
            // An item is the name of a field, and then its value.
            TypeSyntax? fieldType = item.Length < 2 ? null : TypeOfField(type.Type, item[0].Text);
            if (fieldType is null)
            {
                throw new ValueException($"{item.Show()} names no field of its type");
            }

            fields.Add($"{item[0].Text}: {Yaml(item[1..], scope, new(fieldType, type.Scope))}");
        }

        return YamlText.Braces(fields);
    }

    private static List<Token[]> CommaSeparated(Token[] tokens) => tokens.Length == 0 ? [] : tokens.Split(",");

    private static TypeSyntax? TypeOfField(TypeSyntax structure, string name) => structure is BuiltInType builtIn
        ? Part(builtIn, name)
        : ((StructureType)structure).Components.Find(each => each.Name == name)?.Type;

    private static BuiltInType? Part(BuiltInType whole, string? name)
    {
        Field? part = name is null ? whole.Type.Element : whole.Type.Field(name);
        return part is null ? null : whole with { Type = part.Type };
    }

    private OrderedDictionary<string, BigInteger>? NamesOfGovernor(Scope scope) =>
        scope.Definition?.Governor is { } governor
            ? Names(resolver.Underlying(governor, scope, throughTags: true))
            : null;

    /// <summary>The dotted form of an OBJECT IDENTIFIER value (X.680 §32.3).</summary>
    private string Arcs(Token[] value, Scope scope)
    {
        if (value.Inside("{") is not [_, ..] components)
        {
            return Dereference(value, scope, "an object identifier", Arcs);
        }

        string arcs = "";
        for (var reader = new TokenReader(components); !reader.AtEnd;)
        {
            string arc = ReadArc(reader, arcs, scope);
            arcs = arcs.Length == 0 ? arc : $"{arcs}.{arc}";
            if (arcs.Length > ImportLimits.WordLength)
            {
                throw new ValueException($"the identifier has more than {ImportLimits.WordLength} characters");
            }
        }

        return arcs;
    }

    /// <summary>Reads one component of an OBJECT IDENTIFIER, given the arcs before it.</summary>
    private string ReadArc(TokenReader reader, string arcsBefore, Scope scope)
    {
        int start = reader.Position;
        Token first = reader.Next();
        if (reader.Take("."))
        {
            reader.Next(); // The rest of Module.value.
        }

        Token[] component = reader.Since(start);

        // A name with its number, as in pkcs(1).
        if (reader.Is("("))
        {
            return $"{Integer(reader.Bracketed()[1..^1], scope)}";
        }

        if (StandardArcs.TryGetValue((arcsBefore, first.Syntax), out int standard))
        {
            return $"{standard}";
        }

        // Only the first component may name another identifier, as in { id-pkix 1 }.
        if (arcsBefore.Length == 0 && first.Kind == TokenKind.Word)
        {
            return Arcs(component, scope);
        }

        return $"{Integer(component, scope)}";
    }

    /// <summary>Reads the value that a name stands for.</summary>
    private T Dereference<T>(Token[] value, Scope scope, string expected, Func<Token[], Scope, T> read)
    {
        (Token name, string? module) = value switch
        {
            [{ Kind: TokenKind.Word } only] => (only, null),
            [{ IsUpper: true } source, { Syntax: "." }, { IsLower: true } last] => (last, source.Text),
            _ => throw new ValueException($"'{value.Show()}' is not {expected}"),
        };
        if (_followed.Count >= ImportLimits.Depth)
        {
            throw new ValueException(_followed.Contains(name)
                ? $"{name} is defined by itself"
                : $"it is defined through more than {ImportLimits.Depth} names");
        }

        _followed.Push(name);
        try
        {
            if (scope.Arguments.TryGetValue(name.Text, out Token[]? argument))
            {
                return argument.Length > 0
                    ? read(argument, scope.Caller!)
                    : throw new ValueException($"the parameter {name} is not given");
            }

            Assignment definition = resolver.Find(name, scope, module)
                ?? throw new ValueException(resolver.Missing(name, scope, module));
            resolver.Step(name, definition.Value.Length);
            return definition.Governor is not null
                ? read(definition.Value, Scope.Of(definition))
                : throw new ValueException($"{name} is not a value");
        }
        finally
        {
            _followed.Pop();
        }
    }
}
