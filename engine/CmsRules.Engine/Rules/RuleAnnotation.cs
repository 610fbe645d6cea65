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
internal sealed record RuleAnnotation(Stage Stage)
{
    /// <summary>A failure means "for someone else": in a collection it costs only that member's keys.</summary>
    public bool SetsAside { get; init; }

    /// <summary>
    /// A failure means "this is no package". Beside one, a mail's own signature or certificates are then passed over.
    /// </summary>
    public bool SparesMail { get; init; }

    /// <summary>Advice for a package whose errors all come from rules with this same advice.</summary>
    public string? Hint { get; init; }
}
