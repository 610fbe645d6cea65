namespace CmsRules.Core.Rules;

/// <summary>One thing that a rule judges. The parts mean what the host's variables make of them.</summary>
/// <param name="Item">The thing itself.</param>
/// <param name="Container">What it belongs to.</param>
/// <param name="Value">Its decoded value, if it has one.</param>
/// <param name="Other">What it is compared with.</param>
internal readonly record struct RuleSubject(
    object Item, object? Container = null, Node? Value = null, object? Other = null);

/// <summary>A rule that did not hold for a subject, or that could not be evaluated there.</summary>
internal sealed record RuleFailure(Rule Rule, RuleSubject Subject, Exception? Crash = null)
{
    /// <summary>The <see cref="RuleRun.Round"/> in which it was found.</summary>
    public int Round { get; init; }
}

internal enum Outcome
{
    NotApplicable,
    Held,
    Failed,

    /// <summary>It needs an input that is lacking, or a part of the document that cannot be seen.</summary>
    Unchecked,

    /// <summary>It could not be evaluated, which is an error.</summary>
    Crashed,
}

/// <summary>
/// Applies rules to one document, and collects those that do not hold. A host adds what its facts need.
/// </summary>
internal class RuleRun(DecodedInput input, Quota steps) : Frame(steps)
{
    private const int StepsOfException = 100;

    private readonly List<ImportCondition> _unmet = [];
    private readonly bool _hasMalformedParts = input.HasFatalFault;
    private RuleSubject _subject;

    public DecodedInput Input { get; } = input;

    /// <summary>What is being judged.</summary>
    public ref RuleSubject Subject => ref _subject;

    /// <summary>The whole input, as the subject of a rule that has no other.</summary>
    public virtual RuleSubject Whole => new(Input);

    /// <summary>The rule that is being taken to its subjects.</summary>
    public Rule? Running { get; private set; }

    /// <summary>A mask of the host's inputs that were not given.</summary>
    public int Unavailable { get; init; }

    /// <summary>For a host that runs the rules several times over one input, each time with other facts.</summary>
    public int Round { get; set; }

    /// <summary>Told of each outcome, for coverage and explanations.</summary>
    public Action<Rule, RuleSubject, Outcome>? Observer { get; init; }

    public List<RuleFailure> Failures { get; } = [];

    /// <summary>The subjects that could not be judged, each with the inputs that it lacks.</summary>
    public List<(int Lacking, RuleSubject Subject)> Unchecked { get; } = [];

    /// <summary>The faults that an <c>instead-of</c> rule has reported, each with the rule that must skip it.</summary>
    public HashSet<(Fault Fault, string GeneralRule)> Claimed => field ??= [];

    /// <summary>What the input has of the things that the rule index files rules under.</summary>
    public virtual List<object> IndexKeys()
    {
        List<object> keys = [.. Input.Watched.Keys];
        if (Input.Faults.Count > 0)
        {
            keys.AddRange(Input.Faults.Select(fault => (object)fault.Kind).Distinct());
        }

        return keys;
    }

    /// <summary>Takes a rule to each value of a type.</summary>
    public virtual void JudgeValues(Rule rule, AsnType type)
    {
        foreach (int row in Input.Watched.GetValueOrDefault(type) ?? [])
        {
            Judge(rule, SubjectOf(new Node(Input.Tree, row)));
        }
    }

    /// <summary>Evaluates the conditions of imports. Without this, they all count as met.</summary>
    public void CheckImports(RuleIndex rules)
    {
        foreach (Rule rule in rules.FirstUnderEachCondition)
        {
            Begin(Whole);
            bool isMet = false;
            try
            {
                isMet = rule.File.Condition!.Holds(this);
            }
            catch (Exception problem) when (problem is LimitException or EvaluationException)
            {
                Record(rule, problem);
            }

            if (!isMet)
            {
                _unmet.Add(rule.File.Condition!);
            }
        }
    }

    /// <summary>The one loop: each rule is taken to each of its subjects.</summary>
    public void Run(IEnumerable<Rule> rules)
    {
        foreach (Rule rule in rules)
        {
            if (IsLeftOut(rule))
            {
                continue;
            }

            Running = rule;
            Steps.Reset();
            try
            {
                rule.Target.JudgeAll(this, rule);
            }
            catch (LimitException limit)
            {
                Outcome outcome = Record(rule, limit);
                Observer?.Invoke(rule, Subject, outcome);
            }
        }

        Running = null;
    }

    public Outcome Judge(Rule rule, in RuleSubject subject)
    {
        Subject = subject;
        Outcome outcome;
        try
        {
            outcome = Evaluate(rule);
        }
        catch (EvaluationException problem)
        {
            Step(StepsOfException);
            outcome = Record(rule, problem);
        }

        Observer?.Invoke(rule, subject, outcome);
        return outcome;
    }

    /// <summary>Sets the subject and resets the count of steps, as for writing the message of a failure.</summary>
    public void Begin(RuleSubject subject)
    {
        Subject = subject;
        Steps.Reset();
    }

    /// <summary>Whether any of some inputs is lacking. If so, the subject is listed as unchecked.</summary>
    public bool NoteIfLacking(int needs)
    {
        int lacking = needs & Unavailable;
        if (lacking != 0)
        {
            Unchecked.Add((lacking, Subject));
        }

        return lacking != 0;
    }

    /// <summary>Whether its file is imported under a condition that is not met.</summary>
    protected bool IsLeftOut(Rule rule) => rule.File.Condition is { } condition && _unmet.Contains(condition);

    protected virtual RuleSubject SubjectOf(Node value) => new(Input, Value: value);

    private Outcome Evaluate(Rule rule)
    {
        RuleExpressions expressions = rule.Expressions;
        if (NoteIfLacking(expressions.WhenNeeds))
        {
            return Outcome.Unchecked;
        }

        if (expressions.When is { } when && !when.Holds(this))
        {
            return Outcome.NotApplicable;
        }

        if (NoteIfLacking(expressions.AssertionNeeds))
        {
            return Outcome.Unchecked;
        }

        bool holds = expressions.Assertion is { } assertion ? assertion.Holds(this) : rule.Check!.Holds(this);
        return holds ? Outcome.Held : Record(rule, null);
    }

    private Outcome Record(Rule rule, Exception? problem)
    {
        // It needs a part that cannot be seen, such as sealed content. The host lists that part as unchecked.
        if (problem is UnknownException)
        {
            return Outcome.Unchecked;
        }

        // A malformed part rejects the input by itself, so a rule that cannot read one has nothing to add.
        if (problem is UnreadableException && _hasMalformedParts)
        {
            return Outcome.NotApplicable;
        }

        Failures.Add(new RuleFailure(rule, Subject, problem) { Round = Round });
        return problem is null ? Outcome.Failed : Outcome.Crashed;
    }
}
