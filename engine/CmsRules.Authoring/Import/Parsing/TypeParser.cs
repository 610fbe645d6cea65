namespace CmsRules.Authoring.Import.Parsing;

/// <summary>Parses a type in the notation of X.208 (1988) or of X.680 to X.683 (2002).</summary>
internal sealed class TypeParser(TokenReader reader, Module module, WarningLog log)
{
    private static readonly Dictionary<string, string> Synonyms =
        new() { ["T61String"] = "TeletexString", ["ISO646String"] = "VisibleString" };

    private static readonly string[] Primitives =
    [
        "BOOLEAN", "NULL", "REAL", "RELATIVE-OID", "UTF8String", "NumericString", "PrintableString", "TeletexString",
        "IA5String", "VisibleString", "UniversalString", "BMPString", "GeneralString", "UTCTime", "GeneralizedTime",
        .. Synonyms.Keys,
    ];

    private static readonly string[] Unsupported =
    [
        "EXTERNAL", "GraphicString", "VideotexString", "ObjectDescriptor", "DATE", "DATE-TIME", "DURATION", "TIME",
        "TIME-OF-DAY", "OID-IRI", "RELATIVE-OID-IRI",
    ];

    private static readonly string[] Reserved =
        ["OPTIONAL", "DEFAULT", "OF", "END", "BEGIN", "IMPLICIT", "EXPLICIT", "SIZE", "FROM", "IDENTIFIED", "CLASS"];

    private int _depth;

    /// <summary>Whether ASN.1 has a type of this name. Modules of 1988 define some of them for old compilers.</summary>
    public static bool IsPrimitive(string name) => Primitives.Contains(name);

    /// <summary>Parses the type that a run of tokens starts with.</summary>
    public static TypeSyntax Parse(Token[] tokens, Module module, WarningLog log)
    {
        try
        {
            return new TypeParser(new TokenReader(tokens), module, log).Parse();
        }
        catch (SyntaxException mistake)
        {
            return new UnknownType(mistake.At, mistake.Message);
        }
    }

    public TypeSyntax Parse()
    {
        int outer = _depth;
        Descend();
        TypeSyntax type = reader.Is("[") ? Tagged() : Unconstrained();
        while (reader.Is("("))
        {
            Descend();
            type = new ConstrainedType(reader.Current, type, reader.Bracketed()[1..^1]);
        }

        _depth = outer;
        return type;
    }

    private void Descend()
    {
        if (++_depth > ImportLimits.Depth)
        {
            throw new SyntaxException(reader.Current, $"types are nested more than {ImportLimits.Depth} deep");
        }
    }

    private TaggedType Tagged()
    {
        Token at = reader.Next();
        string tagClass = reader.Current.Syntax is "APPLICATION" or "PRIVATE" or "UNIVERSAL" ? reader.Next().Text : "";
        if (reader.Current.Kind != TokenKind.Number && !reader.Current.IsLower)
        {
            throw reader.Unexpected("the number of a tag");
        }

        Token number = reader.Next();
        reader.Expect("]");
        bool isExplicit = module.Tagging == "EXPLICIT";
        if (reader.Current.Syntax is "EXPLICIT" or "IMPLICIT")
        {
            isExplicit = reader.Next().Text == "EXPLICIT";
        }

        return new TaggedType(at, tagClass, number, isExplicit, Parse());
    }

    private TypeSyntax Unconstrained()
    {
        if (reader.Current.IsLower && reader.Peek(1).Syntax == "<")
        {
            reader.Position += 2;
            return new UnknownType(Parse().At, "the rule language has no selection types");
        }

        if (reader.Current.Kind != TokenKind.Word || Reserved.Contains(reader.Current.Text))
        {
            throw reader.Unexpected("a type");
        }

        Token at = reader.Next();
        return at.Text switch
        {
            "SEQUENCE" or "SET" when !reader.Is("{") => List(at),
            "SEQUENCE" or "SET" or "CHOICE" => Structure(at),
            "INTEGER" or "ENUMERATED" => WithNames(at, at.Text),
            "BIT" when reader.Take("STRING") => WithNames(at, "BIT STRING"),
            "OCTET" when reader.Take("STRING") => new PrimitiveType(at, "OCTET STRING"),
            "OBJECT" when reader.Take("IDENTIFIER") => new PrimitiveType(at, "OBJECT IDENTIFIER"),
            "ANY" => new PrimitiveType(at, "ANY")
            {
                DefinedBy = reader.Take("DEFINED", "BY") ? reader.Word("a field").Text : null,
            },
            "INSTANCE" when reader.Take("OF") => InstanceOf(at),
            "EMBEDDED" when reader.Take("PDV") => new UnknownType(at, "the rule language has no EMBEDDED PDV"),
            "CHARACTER" when reader.Take("STRING") => new UnknownType(at, "the rule language has no CHARACTER STRING"),
            var name when IsPrimitive(name) => new PrimitiveType(at, Synonyms.GetValueOrDefault(name, name)),
            var name when Unsupported.Contains(name) && !module.Imports.ContainsKey(name) =>
                new UnknownType(at, $"the rule language has no {name}"),
            _ => Reference(at),
        };
    }

    private TypeSyntax Reference(Token name)
    {
        string? moduleName = null;
        if (reader.Is(".") && reader.Peek(1).IsUpper)
        {
            reader.Next();
            (moduleName, name) = (name.Text, reader.Next());
        }

        var reference = new ReferenceType(name, moduleName, reader.Is("{") ? reader.Bracketed()[1..^1].Split(",") : []);
        TypeSyntax type = reference;
        while (reader.Is(".") && reader.Peek(1) is { Kind: TokenKind.ClassField } field)
        {
            reader.Position += 2;
            type = type is ReferenceType && name.IsUpper
                ? new ClassFieldType(name, reference, field.Text)
                : new UnknownType(name, "a type that is taken from an object is not looked up");
        }

        return type;
    }

    /// <summary>X.681 Annex C.</summary>
    private TaggedType InstanceOf(Token at)
    {
        reader.Word("a class");
        Token Number(string text) => at with { Kind = TokenKind.Number, Text = text };
        var value = new TaggedType(at, "", Number("0"), IsExplicit: true, new PrimitiveType(at, "ANY"));
        var sequence = new StructureType(
            at with { Text = "SEQUENCE" },
            [new Component(at, "type-id", new PrimitiveType(at, "OBJECT IDENTIFIER")), new(at, "value", value)]);
        return new TaggedType(at, "UNIVERSAL", Number("8"), IsExplicit: false, sequence);
    }

    private TypeSyntax List(Token at)
    {
        // Both SEQUENCE SIZE (1..MAX) OF and SEQUENCE (SIZE (1..MAX)) OF are allowed.
        int start = reader.Position;
        bool bareSize = reader.Take("SIZE");
        Token[]? constraint = reader.Is("(") ? reader.Bracketed()[1..^1] : null;
        if (bareSize)
        {
            constraint = reader.Since(start);
        }

        reader.Expect("OF");

        // The element may have a name, which no encoding shows.
        Token next = reader.Peek(1);
        bool startsType = next.Syntax == "[" || (next.IsUpper && next.Syntax != "OPTIONAL");
        if (reader.Current.IsLower && startsType && next.Line == reader.Current.Line)
        {
            reader.Next();
        }

        var list = new ListType(at, Parse());
        return constraint is null ? list : new ConstrainedType(at, list, constraint);
    }

    private PrimitiveType WithNames(Token at, string name)
    {
        if (name != "ENUMERATED" && !reader.Is("{"))
        {
            return new PrimitiveType(at, name);
        }

        List<NamedNumber> names = [];
        bool extended = false;
        new ItemList(reader, log).Read(() =>
        {
            if (TakeExtensionMarker())
            {
                extended = true;
                return;
            }

            Token item = reader.Word("a name");
            names.Add(new NamedNumber(item, reader.Is("(") ? reader.Bracketed()[1..^1] : null, extended));
        });
        return new PrimitiveType(at, name) { Names = names, Extensible = extended || module.ExtensibilityImplied };
    }

    private StructureType Structure(Token at)
    {
        List<Component> components = [];
        int markers = 0;
        new ItemList(reader, log).Read(() =>
        {
            if (TakeExtensionMarker())
            {
                markers++;
                return;
            }

            // The brackets of a version group only say which additions came together.
            if (reader.Take("[", "[") && reader.Peek(1).Syntax == ":")
            {
                reader.Position += 2;
            }

            components.Add(ReadComponent());
            components[^1].IsAddition = markers == 1;
            reader.Take("]", "]");
        });
        return new StructureType(at, components)
        {
            Extensible = markers > 0 || module.ExtensibilityImplied,

            // X.680 §25.3: tags are automatic only if no component has one written out.
            HasAutomaticTags = module.Tagging == "AUTOMATIC"
                && !components.Exists(component => component is { Name: not null, Type: TaggedType }),
        };
    }

    private Component ReadComponent()
    {
        Token at = reader.Current;
        if (reader.Take("COMPONENTS", "OF"))
        {
            return new Component(at, null, Parse());
        }

        // X.208 lets a component go without a name. Some published modules start a name with a capital.
        bool named = at.IsLower || (at.IsUpper && !at.IsCapitals && StartsType(reader.Peek(1)));
        if (named)
        {
            reader.Next();
        }

        TypeSyntax type = Parse();
        var component = new Component(at, named ? at.Text : NameAfter(type), type);
        component.Optional = reader.Take("OPTIONAL");
        component.Default = reader.Take("DEFAULT") ? reader.Value() : null;
        return component;
    }

    private static bool StartsType(Token token) =>
        token.Syntax == "[" || (token.IsUpper && !Reserved.Contains(token.Text));

    private static string NameAfter(TypeSyntax type) => type switch
    {
        TaggedType tagged => NameAfter(tagged.Inner),
        ConstrainedType constrained => NameAfter(constrained.Inner),
        { At.IsCapitals: true } => type.At.Text.ToLowerInvariant(),
        _ => char.ToLowerInvariant(type.At.Text[0]) + type.At.Text[1..],
    };

    private bool TakeExtensionMarker()
    {
        bool found = reader.Take("...");
        if (found && reader.Take("!"))
        {
            reader.Value();
        }

        return found;
    }
}
