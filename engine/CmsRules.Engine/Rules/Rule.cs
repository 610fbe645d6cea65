using CmsRules.Expressions;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules;

/// <summary>What a rule is about.</summary>
internal enum SubjectKind
{
    Package,
    Layer,
    Signer,
    Recipient,
    Key,
    Attribute,
    Authority,
    Constraint,
    Default,
    Certificate,

    // The subjects below are not written after "each".
    Fault,
    Type,
    Template,
}

/// <summary>The order in which errors count as the root cause.</summary>
internal enum Stage
{
    Syntax,
    Cryptography,
    Trust,
    Placement,
    Rules,
}

/// <summary>One rule, checked and compiled.</summary>
internal sealed class Rule
{
    /// <summary>The code that the type table declares for the place of the finding.</summary>
    public const string ByPlace = "by-place";

    public required string Id { get; init; }

    public required string Cite { get; init; }

    /// <summary>Its entry in its file.</summary>
    public required YamlMap Source { get; init; }

    public required RuleFile File { get; init; }

    public required SubjectKind Subject { get; init; }

    public required Lazy<Logic> Compiled { get; init; }

    public Logic Logic => Compiled.Value;

    public Check Check => Logic.Check;

    /// <summary>For the subject Attribute: which ones, or none for all.</summary>
    public AttributeDefinition[] Attributes { get; init; } = [];

    public AsnType? Type { get; init; }

    public FaultKind? Fault { get; init; }

    /// <summary>Set if the rule compares each occurrence with those around it.</summary>
    public Pairing? Pairing { get; init; }

    /// <summary>An attribute without which its condition cannot hold, so that the rule can be indexed by it.</summary>
    public AttributeDefinition? Trigger { get; init; }

    /// <summary>What it waits for, if anything; it does not run on a package that lacks that.</summary>
    public Cue? Cue { get; init; }

    public bool IsConditional => Source["when"] is not null;

    public Severity Severity { get; init; }

    /// <summary>The error code, or <see cref="ByPlace"/>.</summary>
    public string? Error { get; init; }

    public Stage Stage { get; init; }

    public bool Waivable { get; init; } = true;

    /// <summary>A failure means "for someone else": in a collection it costs only that member's keys.</summary>
    public bool SetsAside { get; init; }

    /// <summary>Its position among all rules, which orders the findings of one stage.</summary>
    public int Order { get; init; }

    public override string ToString() => Id;
}

/// <summary>
/// The compiled parts of a rule, with the checks that its condition and its demand cannot do without.
/// </summary>
internal sealed record Logic(Check Check)
{
    public Code? When { get; init; }

    /// <summary>The keys of the optional values without which it does not apply.</summary>
    public string[] Guards { get; init; } = [];

    /// <summary>What must be so for it to fail.</summary>
    public Equality[] Premises { get; init; } = [];

    public Checks WhenNeeds { get; init; }

    public Checks CheckNeeds { get; init; }

    public Lazy<Message>? Message { get; init; }

    public Bound? Related { get; init; }
}

/// <summary>Which occurrences around it an occurrence is compared with.</summary>
/// <param name="Outer">Their attribute; null for the same attribute, with those of the layer's other signers.</param>
/// <param name="StopsAtEncryption">Only those with no encryption between.</param>
internal sealed record Pairing(AttributeDefinition? Outer, bool StopsAtEncryption = false);

/// <summary>A rule file, and the conditions under which it was imported.</summary>
internal sealed class RuleFile(string name, YamlMap content)
{
    public string Name { get; } = name;

    public YamlMap Content { get; } = content;

    public bool IsBuiltIn => Content.At.IsBuiltIn;

    /// <summary>One entry for each chain of imports that brings in its rules, with the chain's conditions.</summary>
    public List<Scalar[]> Imports { get; } = [];

    /// <summary>The same, compiled; null if some chain has no condition.</summary>
    public Bound[][]? Gate { get; set; }
}
