namespace CmsRules;

/// <summary>Whether a package's keys may be used.</summary>
public enum Verdict
{
    /// <summary>At least one error. It is the default, so that a verdict that was never set accepts nothing.</summary>
    Rejected,

    /// <summary>No error, but something could not be checked.</summary>
    Incomplete,

    /// <summary>Every check that applies ran or was skipped by name, and none gave an error.</summary>
    Accepted,
}
