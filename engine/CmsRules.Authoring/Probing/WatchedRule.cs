using CmsRules.Authoring.Probing.Variations;
using CmsRules.Authoring.Workbench;
using CmsRules.Pipeline;
using CmsRules.Rules;

namespace CmsRules.Authoring.Probing;

/// <summary>What a rule did on one package. A search goes on from the packages on which it did something new.</summary>
/// <param name="Held">It applied to some subject, and held there.</param>
/// <param name="Decisions">For each subject, its outcome and the truth of each test that was made.</param>
/// <param name="Sizes">The lengths of the lists that it looked at.</param>
/// <param name="Values">The other values that it looked at.</param>
internal sealed record Observation(bool Held, string Decisions, HashSet<string> Sizes, HashSet<string> Values);

/// <summary>A rule, and the conditions of its imports, compiled so that each part tells its value.</summary>
internal sealed class WatchedRule
{
    private readonly RuleIndex _rule;
    private readonly List<TypedExpression> _conditions;
    private int _parts;

    /// <summary>Compiles the rule again, and adds what it speaks of to some interests.</summary>
    public WatchedRule(Rule rule, Rulebook book, Interests interests)
    {
        var hooks = new CompilerHooks
        {
            Observe = (part, context, compiled) => Watch(interests.Note(part, context, compiled)),
        };

        // In a file with no condition, the rule shows what it would do even where it is not imported.
        var file = new RuleFile(rule.File.Name, rule.File.Content);
        _rule = new RuleIndex([Mutant.Reload(rule, Mutant.WithoutMessage(rule), file, book, hooks)!]);
        var whens = rule.File.Condition is null ? [] : rule.File.Imports.SelectMany(chain => chain);
        _conditions = [.. whens.Select(when => ImportMutation.Compile(when, book, hooks)!)];
        interests.AddEntryOf(rule);
    }

    public Observation Observe(Analysis analysis)
    {
        var notes = new Notes();
        var run = new Evaluation(analysis, _rule) { Observer = (_, _, outcome) => notes.EndSubject(outcome) };
        run.Remembered[this] = notes;
        foreach (TypedExpression condition in _conditions)
        {
            run.Begin(run.Whole);
            notes.EndSubject(OutcomeOf(condition, run));
        }

        notes.Held = false;
        run.Run();
        return new Observation(notes.Held, string.Join('|', notes.Subjects), notes.Sizes, notes.Values);
    }

    private static Outcome OutcomeOf(TypedExpression condition, Evaluation run)
    {
        try
        {
            return condition.Holds(run) ? Outcome.Held : Outcome.NotApplicable;
        }
        catch (Exception problem) when (problem is EvaluationException or LimitException)
        {
            return Outcome.Crashed;
        }
    }

    private TypedExpression Watch(TypedExpression compiled)
    {
        if (compiled.Constant is not null || compiled.Type.Kind is ValueKind.Record or ValueKind.Secret)
        {
            return compiled;
        }

        int part = _parts++;
        return compiled with
        {
            LowerBound = null,
            Evaluate = frame =>
            {
                object value = compiled.Evaluate(frame);
                if (frame is Evaluation run && run.Remembered.GetValueOrDefault(this) is Notes notes)
                {
                    notes.Add(part, value);
                }

                return value;
            },
        };
    }

    private sealed class Notes
    {
        private readonly SortedSet<string> _truths = new(StringComparer.Ordinal);

        public bool Held { get; set; }

        public SortedSet<string> Subjects { get; } = new(StringComparer.Ordinal);

        public HashSet<string> Sizes { get; } = [];

        public HashSet<string> Values { get; } = [];

        public void Add(int part, object value)
        {
            switch (value)
            {
                case bool truth:
                    _truths.Add($"{part}{(truth ? '+' : '-')}");
                    break;
                case var _ when value == Core.Expressions.Values.None:
                    _truths.Add($"{part}?");
                    break;
                case IReadOnlyList<object> list:
                    Sizes.Add($"{part}={list.Count}");
                    break;
                case ReadOnlyMemory<byte> bytes:
                    Values.Add($"{part}={Convert.ToHexString(bytes.Span)}");
                    break;
                default:
                    Values.Add($"{part}={value}");
                    break;
            }
        }

        public void EndSubject(Outcome outcome)
        {
            Held |= outcome == Outcome.Held;
            Subjects.Add($"{outcome}:{string.Concat(_truths)}");
            _truths.Clear();
        }
    }
}
