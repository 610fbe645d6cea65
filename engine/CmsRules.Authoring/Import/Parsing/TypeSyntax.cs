namespace CmsRules.Authoring.Import.Parsing;

/// <summary>A type as a module writes it.</summary>
internal abstract record TypeSyntax(Token At);

/// <summary>A type that ASN.1 itself names, or ANY.</summary>
internal sealed record PrimitiveType(Token At, string Name) : TypeSyntax(At)
{
    /// <summary>Named numbers, named bits, or the items of an ENUMERATED.</summary>
    public List<NamedNumber> Names { get; init; } = [];

    public bool Extensible { get; init; }

    public string? DefinedBy { get; init; }
}

/// <summary>The number is null for an item of an ENUMERATED that leaves it to be counted.</summary>
internal sealed record NamedNumber(Token Name, Token[]? Number, bool IsAddition);

/// <summary>A SEQUENCE, SET or CHOICE, as its first token says.</summary>
internal sealed record StructureType(Token At, List<Component> Components) : TypeSyntax(At)
{
    public bool Extensible { get; init; }

    public bool HasAutomaticTags { get; init; }

    public bool IsChoice => At.Text == "CHOICE";
}

/// <summary>A SEQUENCE OF or SET OF, as its first token says.</summary>
internal sealed record ListType(Token At, TypeSyntax Element) : TypeSyntax(At);

/// <summary>The class is empty for a context tag.</summary>
internal sealed record TaggedType(Token At, string Class, Token Number, bool IsExplicit, TypeSyntax Inner)
    : TypeSyntax(At);

/// <summary>The constraint is without its parentheses.</summary>
internal sealed record ConstrainedType(Token At, TypeSyntax Inner, Token[] Constraint) : TypeSyntax(At);

/// <summary>The name of a type or class, perhaps with that of its module, or with actual parameters.</summary>
internal sealed record ReferenceType(Token At, string? Module, List<Token[]> Arguments) : TypeSyntax(At);

/// <summary>A field of a class, as in <c>ATTRIBUTE.&amp;id</c>.</summary>
internal sealed record ClassFieldType(Token At, ReferenceType Class, string Field) : TypeSyntax(At)
{
    /// <summary>Whether objects give a type for it, and not a value (X.681 §7.4).</summary>
    public bool IsOpen => char.IsAsciiLetterUpper(Field[1]);
}

/// <summary>A type of the built-in rules, by its name with its pack.</summary>
internal sealed record BuiltInType(Token At, string Name, AsnType Type) : TypeSyntax(At);

/// <summary>What cannot be read, resolved or expressed. It becomes ANY, or the universal type that it is.</summary>
internal sealed record UnknownType(Token At, string Reason, string StandIn = "ANY") : TypeSyntax(At);

/// <summary>A component or alternative. It has no name if it is <c>COMPONENTS OF</c> its type.</summary>
internal sealed class Component(Token at, string? name, TypeSyntax type)
{
    public Token At { get; } = at;

    public string? Name { get; } = name;

    public TypeSyntax Type { get; } = type;

    public bool Optional { get; set; }

    public Token[]? Default { get; set; }

    /// <summary>Why the rule language refused its default.</summary>
    public string? DefaultProblem { get; set; }

    /// <summary>It stands after an extension marker, so older senders leave it out.</summary>
    public bool IsAddition { get; set; }
}
