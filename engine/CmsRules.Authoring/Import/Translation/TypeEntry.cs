using System.Numerics;
using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>A type or a field as the rule language has it. Each property is one of its keys.</summary>
/// <param name="Form">The key that says what it is, such as <c>type</c> or <c>sequence-of</c>.</param>
/// <param name="Name">The type or table that this key names, if it names one.</param>
internal sealed record TypeEntry(string Form, string? Name = null)
{
    public List<FieldEntry>? Fields { get; init; }

    /// <summary>The element of a list, or what an OCTET STRING contains.</summary>
    public TypeEntry? Inner { get; init; }

    public OrderedDictionary<string, BigInteger>? Names { get; init; }

    public string? By { get; init; }

    public Bounds? Size { get; init; }

    public Bounds? Range { get; init; }

    /// <summary>Each as YAML.</summary>
    public string[]? Values { get; init; }

    public bool Extensible { get; init; }

    public bool Secret { get; init; }

    public string? Tag { get; init; }

    public bool Explicit { get; init; }

    public bool Implicit { get; init; }

    public bool Optional { get; init; }

    /// <summary>As YAML.</summary>
    public string? Default { get; init; }

    public string[] Except { get; init; } = [];

    public static TypeEntry Named(string name) => new("type", name);

    /// <summary>Only a field has a tag, so a tagged type that stands alone becomes a choice of one field.</summary>
    public TypeEntry AsType() =>
        Tag is null ? this : new TypeEntry("choice") { Fields = [new FieldEntry("value", this, [], null)] };
}

/// <summary>A field, and the component that it was made from.</summary>
internal sealed record FieldEntry(string Name, TypeEntry Type, string[] Comments, Component? Source);
