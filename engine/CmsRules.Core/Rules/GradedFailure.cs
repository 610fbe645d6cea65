namespace CmsRules.Core.Rules;

/// <summary>A rule that did not hold, with the severity that it has after overrides.</summary>
internal sealed record GradedFailure(RuleFailure Failure)
{
    /// <summary>The override that decides its severity.</summary>
    public Override? Change { get; set; }

    public Severity Severity { get; set; }

    /// <summary>A sentence that the host adds to the message, to say why it has lowered the severity.</summary>
    public string? Remark { get; set; }
}
