namespace CmsRules.Core.Expressions;

/// <summary>An expression failed while it ran, as by a division by zero. The rule's result is then an error.</summary>
internal class EvaluationException(string message) : Exception(message);

/// <summary>An expression met a malformed value. That is a finding already, so the rule has nothing to add.</summary>
internal sealed class UnreadableException() : EvaluationException("the value is absent or malformed");

/// <summary>The value depends on a part of the document that cannot be seen. The rule is then unchecked.</summary>
internal sealed class UnknownException() : EvaluationException("the value depends on content that is sealed");

/// <summary>The state of running expressions against one document, on one thread.</summary>
internal class Frame(Quota steps)
{
    // Shorter lists are cheaper to rebuild and to search than to remember.
    public const int LongList = 16;

    private Dictionary<Node, object[]>? _lists;
    private Dictionary<object, HashSet<object>>? _sets;

    /// <summary>The steps that the running rule has taken on this document.</summary>
    public Quota Steps { get; } = steps;

    /// <summary>The variables of the loops that are running, by their slots.</summary>
    public List<object> Locals { get; set; } = [];

    public void Step(long count = 1) => Steps.Spend(count);

    public void SetLocal(int slot, object value)
    {
        while (Locals.Count <= slot)
        {
            Locals.Add(value);
        }

        Locals[slot] = value;
    }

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

        if (elements.Length >= LongList)
        {
            _lists ??= [];
            _lists[list] = elements;
        }

        return elements;
    }

    /// <summary>Searches a list. A long one gets an index, so that many searches stay linear overall.</summary>
    public bool Contains(IReadOnlyList<object> list, object value)
    {
        // Structured text may be equal to text that is spelt otherwise, so no index can find it.
        bool scan = list.Count < LongList || value is StructuredText || list[0] is StructuredText;
        bool found = scan ? IndexOf(list, value) >= 0 : SetOf(list).Contains(value);

        // It may be among the elements that cannot be seen.
        return !found && list is PartialList ? throw new UnknownException() : found;
    }

    public int IndexOf(IReadOnlyList<object> list, object value)
    {
        Step(list.Count / LongList);
        for (int at = 0; at < list.Count; at++)
        {
            if (Values.Equal(list[at], value))
            {
                return at;
            }
        }

        return -1;
    }

    private HashSet<object> SetOf(IReadOnlyList<object> list)
    {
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

        return set;
    }
}
