using CmsRules.Syntax;

namespace CmsRules.Expressions;

/// <summary>An expression failed while it ran, as by a division by zero. The rule's result is then an error.</summary>
internal class EvaluationException(string message) : Exception(message);

/// <summary>An expression met a malformed value. That is a finding already, so the rule has nothing to add.</summary>
internal sealed class UnreadableException() : EvaluationException("the value is absent or malformed");

/// <summary>The state of running expressions against one package, on one thread.</summary>
internal class Frame(int mostSteps)
{
    // Shorter lists are cheaper to rebuild and to search than to remember.
    private const int LongList = 16;

    private Slot[] _locals = new Slot[8];
    private Slot[]? _interrupted;
    private Dictionary<Node, object[]>? _lists;
    private Dictionary<object, HashSet<object>>? _sets;

    /// <summary>What the running rule is about.</summary>
    public object Subject { get; set; } = null!;

    /// <summary>The steps that the running rule has taken on this package.</summary>
    public long Steps { get; set; }

    /// <summary>The variable of a comprehension that is running.</summary>
    public object Local(int slot) => _locals[slot].Value;

    public void SetLocal(int slot, object value)
    {
        if (slot >= _locals.Length)
        {
            Array.Resize(ref _locals, slot * 2);
        }

        _locals[slot].Value = value;
    }

    /// <summary>Runs other expressions in the middle of one, with variables of their own.</summary>
    public T Apart<T>(Func<T> evaluate)
    {
        if (_interrupted is not null)
        {
            throw new EvaluationException("a template cannot ask whether the package fits the templates");
        }

        (_interrupted, _locals) = (_locals, new Slot[_locals.Length]);
        try
        {
            return evaluate();
        }
        finally
        {
            (_locals, _interrupted) = (_interrupted, null);
        }
    }

    public void Step(long count = 1) =>
        Budget.Check(nameof(Limits.RuleSteps), mostSteps, Steps += count, "steps of one rule");

    public object[] Elements(Node list)
    {
        if (_lists?.GetValueOrDefault(list) is { } known)
        {
            return known;
        }

        object[] elements = new object[list.Children.Count];
        Step(elements.Length);
        int at = 0;
        foreach (Node child in list.Children)
        {
            elements[at++] = AsnDataTypes.Value(this, child);
        }

        return elements.Length < LongList ? elements : (_lists ??= [])[list] = elements;
    }

    /// <summary>
    /// Searches a list. A long one gets an index, so that a search for each key stays linear overall.
    /// </summary>
    public bool Contains(IReadOnlyList<object> list, object value)
    {
        // A name may be equal to text that is spelt otherwise, so no index can find it.
        if (list.Count < LongList || value is Names.DistinguishedName || list[0] is Names.DistinguishedName)
        {
            Step(list.Count / LongList);
            for (int at = 0; at < list.Count; at++)
            {
                if (Values.Equal(list[at], value))
                {
                    return true;
                }
            }

            return false;
        }

        _sets ??= new(ReferenceEqualityComparer.Instance);
        if (!_sets.TryGetValue(list, out HashSet<object>? set))
        {
            Step(list.Count);
            if (_sets.Count > LongList)
            {
                _sets.Clear();
            }

            set = _sets[list] = new HashSet<object>(list, Values.Comparer);
        }

        return set.Contains(value);
    }

    // In an array of objects, each store would check the array's type.
    private struct Slot
    {
        public object Value;
    }
}
