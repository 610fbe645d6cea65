using System.Runtime.InteropServices;

namespace CmsRules.Rules;

/// <summary>The rules of a set, arranged so that a package pays nothing for those about what it lacks.</summary>
internal sealed class RuleIndex
{
    private readonly Dictionary<object, List<Rule>> _byTrigger = new(ReferenceEqualityComparer.Instance);

    public RuleIndex(IReadOnlyList<Rule> rules)
    {
        All = rules;
        List<(Rule, ulong, Checks)> general = [];
        foreach (Rule rule in rules)
        {
            ById[rule.Id] = rule;
            object[] triggers = ((object?)rule.Trigger ?? rule.Type) is { } only ? [only] : rule.Attributes;
            foreach (object trigger in triggers)
            {
                _byTrigger.TryAdd(trigger, []);
                _byTrigger[trigger].Add(rule);
            }

            if (triggers.Length == 0 && rule.Subject != SubjectKind.Fault)
            {
                general.Add((rule, Cues.BitsOf(rule.Cue), rule.Cue?.Needs ?? Checks.None));
            }
        }

        General = [.. general];

        // A rule with a condition is about one known mistake, and takes its fault away from the general rule.
        Faults = [.. rules.Where(rule => rule.Subject == SubjectKind.Fault).OrderBy(rule => !rule.IsConditional)];
    }

    public IReadOnlyList<Rule> All { get; }

    public Dictionary<string, Rule> ById { get; } = [];

    /// <summary>The rules that are about no one attribute or type, each with the cues that it waits for.</summary>
    public (Rule Rule, ulong Cues, Checks Needs)[] General { get; }

    public Cues Cues { get; } = new();

    public Rule[] Faults { get; }

    /// <summary>The rules that can apply only where an attribute or a type occurs.</summary>
    public ReadOnlySpan<Rule> About(object trigger) => CollectionsMarshal.AsSpan(_byTrigger.GetValueOrDefault(trigger));
}
