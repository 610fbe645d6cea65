using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>What a rule file is to hold.</summary>
internal sealed class Pack(string name, List<Module> modules)
{
    public string Name { get; } = name;

    public List<Module> Modules { get; } = modules;

    public OrderedDictionary<string, NamedType> Types { get; } = [];

    /// <summary>Comments about types that have no entry.</summary>
    public List<string> Comments { get; } = [];

    public Section Attributes { get; } = new();

    public Section ContentTypes { get; } = new();

    public OrderedDictionary<string, Section> Tables { get; } = [];

    public bool IsEmpty => Types.Count + Attributes.Count + ContentTypes.Count + Tables.Values.Sum(t => t.Count) == 0;
}

/// <summary>An entry of <c>types</c>, and the definition that it was made from.</summary>
internal sealed record NamedType(TypeEntry Type, string[] Comments, Assignment Source);

/// <summary>Named identifiers, and comments about those that are left out.</summary>
internal sealed class Section
{
    public List<OidEntry> Entries { get; } = [];

    /// <summary>An open type names it, so it is written even if it is empty.</summary>
    public bool IsReferenced { get; init; }

    /// <summary>How many entries are the pack's own.</summary>
    public int Count => Entries.Count(entry => entry.BuiltInName is null);

    public List<string> Comments { get; } = [];
}

/// <summary>An attribute, a content type or an entry of a table.</summary>
internal sealed record OidEntry(string Name, string Oid, Token At)
{
    public TypeEntry? Type { get; init; }

    public bool MultiValued { get; init; }

    public string[] Comments { get; init; } = [];

    /// <summary>The name under which the built-in rules define it. It is then written only as a comment.</summary>
    public string? BuiltInName { get; init; }
}
