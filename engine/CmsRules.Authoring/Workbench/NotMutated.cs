namespace CmsRules.Authoring.Workbench;

/// <summary>What a run of mutation leaves alone, so that full marks are not taken for more than they prove.</summary>
internal sealed class NotMutated
{
    private const int MaxNamed = 5;

    private readonly OrderedDictionary<string, List<string>> _byKind = [];

    public void Add(string kind, string item)
    {
        _byKind.TryAdd(kind, []);
        if (!_byKind[kind].Contains(item))
        {
            _byKind[kind].Add(item);
        }
    }

    /// <summary>Adds the parts of a file's expressions in which a mistake could hide from every mutant.</summary>
    public void AddPartsOf(ExpressionParts parts, RuleFile file, Vocabulary vocabulary)
    {
        foreach (Expr part in parts.OwnOf(file))
        {
            if (KindOf(part, file, vocabulary) is { } kind)
            {
                Add(kind, Printable.Shorten(ExpressionParts.OneLine(part), 60));
            }
        }
    }

    public List<string> Lines() => [.. _byKind.Select(entry => $"{entry.Key}: {Named(entry.Value)}")];

    private static string? KindOf(Expr part, RuleFile file, Vocabulary vocabulary)
    {
        Expr? named = part switch
        {
            Name name => vocabulary.Find(name)?.Body,
            Call { Target: null } call => vocabulary.Find(call.Function)?.Body,
            _ => null,
        };
        return (part, named) switch
        {
            (_, ListOf { IsData: true }) => "lists that are read from a file",
            (_, { At.Source.At.IsBuiltIn: true }) when !file.IsBuiltIn => "what built-in files define",
            (Call { Function.Text: "matches" }, _) => "the characters and counts of patterns",
            (Call { Function.Text: not "orValue" } call, _) when call.Arguments.Any(argument => argument is Literal) =>
                "the constants given to functions",
            (Infix { Operator: "+" or "-" or "*" or "/" or "%" }, _) => "arithmetic",
            _ => null,
        };
    }

    private static string Named(List<string> items)
    {
        string first = string.Join("; ", items.Take(MaxNamed));
        return items.Count > MaxNamed ? $"{first}; and {items.Count - MaxNamed} more" : first;
    }
}
