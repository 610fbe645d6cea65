namespace CmsRules.Core.Rules;

/// <summary>
/// The rules of a set, arranged so that a document pays nothing for those about what it lacks. A key is anything of
/// the host's that a document may have or lack, such as a type.
/// </summary>
internal sealed class RuleIndex
{
    private readonly List<Rule> _general = [];
    private readonly Dictionary<object, List<Rule>> _byKey = [];

    public RuleIndex(IReadOnlyList<Rule> rules)
    {
        All = rules;
        foreach (Rule rule in InRunningOrder)
        {
            ById[rule.Id] = rule;
            object[] keys = KeysOf(rule);
            if (keys.Length == 0)
            {
                _general.Add(rule);
            }

            foreach (object key in keys)
            {
                _byKey.TryAdd(key, []);
                _byKey[key].Add(rule);
            }
        }

        FirstUnderEachCondition =
            [.. rules.Where(rule => rule.File.Condition is not null).DistinctBy(rule => rule.File.Condition)];
    }

    public IReadOnlyList<Rule> All { get; }

    public IEnumerable<Rule> InRunningOrder => All.OrderBy(rule => rule.Target.RunsLast);

    public Dictionary<string, Rule> ById { get; } = [];

    /// <summary>For each condition of an import, the rule that a failure to evaluate it is reported for.</summary>
    public Rule[] FirstUnderEachCondition { get; }

    /// <summary>The rules that may have something to say about a document with these keys.</summary>
    public List<Rule> For(IEnumerable<object> keys)
    {
        List<Rule> rules = new(2 * _general.Count);
        rules.AddRange(_general);
        foreach (object key in keys)
        {
            foreach (Rule rule in _byKey.GetValueOrDefault(key) ?? [])
            {
                if (rule.Target.IndexKeys.Length < 2 || !rules.Contains(rule))
                {
                    rules.Add(rule);
                }
            }
        }

        return rules;
    }

    /// <summary>
    /// The keys of its subject; or if that has none, the key that its <c>when</c> tests for first. That will not do if
    /// the condition needs an input of the host: without the input, each subject must be listed as unchecked.
    /// </summary>
    private static object[] KeysOf(Rule rule) =>
        rule.Target.IndexKeys.Length == 0 && rule.Expressions is { WhenNeeds: 0, When.IndexKey: { } key }
            ? [key]
            : rule.Target.IndexKeys;
}
