namespace CmsRules.Rules;

/// <summary>Which error counts as the root cause: the one whose stage has the lowest number.</summary>
internal enum Stage
{
    Syntax = 1,
    Cryptography = 2,
    Trust = 3,
    Placement = 4,
    Rules = 5,
}

/// <summary>The keys of a rule that only CMS knows.</summary>
/// <param name="Stage">Its <c>stage</c>.</param>
/// <param name="SetsAside">
/// A failure means "for someone else": in a collection it costs only that member's keys.
/// </param>
internal sealed record RuleAnnotation(Stage Stage, bool SetsAside = false);
