namespace CmsRules.Reports;

/// <summary>A rule that did not hold, with what overrides and collections make of that.</summary>
/// <param name="Failure">The rule and its subject.</param>
/// <param name="Round">The round of the rules in which it was found.</param>
internal sealed record GradedFailure(RuleFailure Failure, int Round)
{
    /// <summary>The override that decides its severity.</summary>
    public Override? Change { get; set; }

    public Severity Severity { get; set; }

    public bool SetAside { get; set; }
}
