namespace CmsRules;

/// <summary>How much a finding matters.</summary>
public enum Severity
{
    /// <summary>The package is rejected.</summary>
    Error,

    /// <summary>A SHOULD is broken, or something is doubtful.</summary>
    Warning,

    /// <summary>Worth knowing, but not wrong.</summary>
    Notice,
}
