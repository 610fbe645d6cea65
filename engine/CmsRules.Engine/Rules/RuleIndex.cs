namespace CmsRules.Rules;

/// <summary>The rules of a set, arranged so that a package pays nothing for those about what it lacks.</summary>
internal sealed class RuleIndex
{
    private readonly Dictionary<object, Triggered> _byTrigger = new(ReferenceEqualityComparer.Instance);

    public RuleIndex(IReadOnlyList<Rule> rules)
    {
        All = rules;
        List<Plan> general = [];
        foreach (Rule rule in rules)
        {
            ById[rule.Id] = rule;
            object[] triggers = ((object?)rule.Trigger ?? rule.Type) is { } only ? [only] : rule.Attributes;
            foreach (object trigger in triggers)
            {
                _byTrigger.TryAdd(trigger, new Triggered());
                _byTrigger[trigger].Rules.Add(rule);
            }

            if (triggers.Length == 0 && rule.Subject != SubjectKind.Fault)
            {
                general.Add(new Plan(rule, Cues.BitsOf(rule.Cue)));
            }
        }

        General = [.. general];
        Gatekeepers = [.. rules.ExceptBy(general.Select(plan => plan.Gate).Append(null), rule => rule.File.Gate)];

        // A rule with a condition is about one known mistake, and takes its fault away from the general rule.
        Faults = [.. rules.Where(rule => rule.Subject == SubjectKind.Fault).OrderBy(rule => !rule.IsConditional)];
    }

    public IReadOnlyList<Rule> All { get; }

    public Dictionary<string, Rule> ById { get; } = [];

    /// <summary>The rules that are about no one attribute or type.</summary>
    public Plan[] General { get; }

    /// <summary>One rule for each condition of an import that no general rule stands under.</summary>
    public Rule[] Gatekeepers { get; }

    public Cues Cues { get; } = new();

    public Rule[] Faults { get; }

    /// <summary>The rules that can apply only where an attribute or a type occurs.</summary>
    public Plan[] About(object trigger) => _byTrigger.TryGetValue(trigger, out Triggered? about) ? about.Plans : [];

    private sealed class Triggered
    {
        public List<Rule> Rules { get; } = [];

        // Not before they are asked for, as a plan makes a built-in rule compile.
        public Plan[] Plans => field ??= [.. Rules.Select(rule => new Plan(rule))];
    }
}
