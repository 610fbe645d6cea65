using CmsRules.Authoring.Cases;

namespace CmsRules.Authoring.Workbench;

/// <summary>One small change to one loaded set of rules.</summary>
/// <param name="book">The rules as they are.</param>
/// <param name="owner">What is changed: the id of a rule, or words such as "the type Net".</param>
/// <param name="change">The change in words.</param>
/// <param name="caseNeeded">The case that would notice it.</param>
internal abstract class Mutation(Rulebook book, string owner, string change, string caseNeeded)
{
    public Rulebook Book { get; } = book;

    /// <summary>What the output, and a list of equivalent mutants, call it.</summary>
    public (string Owner, string Change) Name { get; } = (owner, change);

    public string CaseNeeded { get; } = caseNeeded;

    /// <summary>A rule that a package must reach to notice it; null for a change to a type.</summary>
    public virtual string? RuleId { get; protected init; }

    /// <summary>Equal for the changes to one part of a named expression, whichever rule uses it.</summary>
    public object? Site { get; protected init; }

    /// <summary>It drops a guard that no package can fail.</summary>
    public bool IsNeedless { get; protected init; }

    /// <summary>If not, the loader would notice the change, and no case has to.</summary>
    public virtual bool Loads => true;

    /// <summary>Whether the change makes a package depart from an expectation, which it meets without it.</summary>
    public abstract bool Breaks(JudgedPackage package, Expectation expected);
}
