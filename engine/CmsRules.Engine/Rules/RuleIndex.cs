using CmsRules.Syntax;

namespace CmsRules.Rules;

/// <summary>The rules of a set, arranged so that a package pays nothing for rules about attributes that it lacks.</summary>
internal sealed class RuleIndex
{
    public RuleIndex(IReadOnlyList<Rule> rules)
    {
        All = rules;
        foreach (Rule rule in rules)
        {
            ById[rule.Id] = rule;
            AttributeDefinition[] triggers = rule.Trigger is null ? rule.Attributes : [rule.Trigger];
            foreach (AttributeDefinition attribute in triggers)
            {
                ByAttribute.TryAdd(attribute, []);
                ByAttribute[attribute].Add(rule);
            }

            if (triggers.Length == 0)
            {
                (rule.Subject == SubjectKind.Fault ? Faults : Always).Add(rule);
            }
        }

        // A rule with a condition is about one known mistake, and takes its fault away from the general rule.
        Faults = [.. Faults.OrderBy(rule => rule.When is null)];
    }

    public IReadOnlyList<Rule> All { get; }

    public Dictionary<string, Rule> ById { get; } = [];

    public List<Rule> Always { get; } = [];

    public List<Rule> Faults { get; } = [];

    public Dictionary<AttributeDefinition, List<Rule>> ByAttribute { get; } = [];
}
