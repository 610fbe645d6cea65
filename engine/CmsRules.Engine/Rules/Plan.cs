using CmsRules.Expressions;

namespace CmsRules.Rules;

/// <summary>
/// What running a rule needs, to stand beside that of other rules in an array. Rules lie far apart in memory, and
/// fetching one takes longer than judging by it.
/// </summary>
internal readonly struct Plan(Rule rule, ulong cues = Cues.Always)
{
    public Rule Rule { get; } = rule;

    /// <summary>The bits of the cues that it waits for.</summary>
    public ulong Awaited { get; } = cues;

    public Bound[][]? Gate { get; } = rule.File.Gate;

    public Code? When { get; } = rule.Logic.When;

    public Code Check { get; } = rule.Check is Assertion assertion ? assertion.Condition : rule.Check;

    public Pairing? Pairing { get; } = rule.Pairing;

    public Checks WhenNeeds { get; } = rule.Logic.WhenNeeds;

    public Checks CheckNeeds { get; } = rule.Logic.CheckNeeds;

    public SubjectKind Subject { get; } = rule.Subject;

    public bool IsAboutAllAttributes { get; } = rule.Attributes.Length == 0;

    /// <summary>It is about where an attribute stands, whatever its values are.</summary>
    public bool IsAboutPlace { get; } = rule.Check is Placement or Exclusion;

    /// <summary>A <see cref="Placement.Bit"/> for each location in which an attribute is known to pass.</summary>
    public int PassesIn { get; } = rule.Logic is { When: null, WhenNeeds: Checks.None, Check: Placement placement }
        ? placement.Allowed
        : 0;
}
