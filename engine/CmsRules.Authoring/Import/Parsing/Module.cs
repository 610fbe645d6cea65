namespace CmsRules.Authoring.Import.Parsing;

/// <summary>An ASN.1 module.</summary>
internal sealed class Module(Token name)
{
    public Token Name { get; } = name;

    /// <summary>Its default for tags: EXPLICIT, IMPLICIT or AUTOMATIC.</summary>
    public string Tagging { get; init; } = "EXPLICIT";

    public bool ExtensibilityImplied { get; init; }

    /// <summary>For each imported name, the module that it comes from.</summary>
    public Dictionary<string, string> Imports { get; } = [];

    public OrderedDictionary<string, Assignment> Assignments { get; } = [];

    /// <summary>Comments about text that could not be read, and that belongs to no type.</summary>
    public List<string> Comments { get; } = [];
}

/// <summary>
/// A definition. A type has a <see cref="Type"/>; a class has <see cref="ClassFields"/>; a value, an object or a set
/// of either has a <see cref="Governor"/> and a <see cref="Value"/>.
/// </summary>
internal sealed class Assignment(Token name, Module module)
{
    public Token Name { get; } = name;

    public Module Module { get; } = module;

    /// <summary>Each formal parameter: its name comes last, after its governor if it has one.</summary>
    public List<Token[]> Parameters { get; set; } = [];

    public TypeSyntax? Type { get; set; }

    public List<Token[]>? ClassFields { get; set; }

    public TypeSyntax? Governor { get; set; }

    public Token[] Value { get; set; } = [];

    /// <summary>Comments about slips in it that the parser read past.</summary>
    public string[] Comments { get; set; } = [];
}
