namespace CmsRules.Core.Rules;

/// <summary>One thing that a rule judges. The parts mean what the host's variables make of them.</summary>
/// <param name="Item">The thing itself.</param>
/// <param name="Container">What it belongs to.</param>
/// <param name="Value">Its decoded value, if it has one.</param>
/// <param name="Other">What it is compared with.</param>
internal readonly record struct RuleSubject(
    object Item, object? Container = null, Node? Value = null, object? Other = null);

/// <summary>A rule that did not hold for a subject, or that could not be evaluated there.</summary>
internal sealed record RuleFailure(Rule Rule, RuleSubject Subject, Exception? Crash = null);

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
internal class RuleRun(Quota steps) : Frame(steps)
{
    private const int StepsOfException = 100;

    private readonly List<ImportCondition> _unmet = [];
    private RuleSubject _subject;

    /// <summary>What is being judged.</summary>
    public ref RuleSubject Subject => ref _subject;

    /// <summary>The rule that is being taken to its subjects.</summary>
    public Rule? Running { get; private set; }

    /// <summary>A mask of the host's inputs that were not given.</summary>
    public int Unavailable { get; init; }

    /// <summary>A malformed part rejects the document by itself, so a rule that cannot read one adds nothing.</summary>
    public bool HasMalformedParts { get; init; }

    /// <summary>Told of each outcome, for coverage and explanations.</summary>
    public Action<Rule, RuleSubject, Outcome>? Observer { get; init; }

    public List<RuleFailure> Failures { get; } = [];

    /// <summary>The subjects that could not be judged, each with the inputs that it lacks.</summary>
    public List<(int Lacking, RuleSubject Subject)> Unchecked { get; } = [];

    /// <summary>Evaluates the conditions of imports. Without this, they all count as met.</summary>
    public void CheckImports(RuleIndex rules, RuleSubject document)
    {
        foreach (Rule rule in rules.FirstUnderEachCondition)
        {
            Begin(document);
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
            if (rule.File.Condition is { } condition && _unmet.Contains(condition))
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

    /// <summary>Turns to a subject with all steps at hand, as to write the message of a failure.</summary>
    public void Begin(RuleSubject subject)
    {
        Subject = subject;
        Steps.Reset();
    }

    /// <summary>Whether any of some inputs is lacking. If so, the subject is listed as unchecked.</summary>
    public bool Lacks(int needs)
    {
        int lacking = needs & Unavailable;
        if (lacking != 0)
        {
            Unchecked.Add((lacking, Subject));
        }

        return lacking != 0;
    }

    private Outcome Evaluate(Rule rule)
    {
        Logic logic = rule.Logic;
        if (Lacks(logic.WhenNeeds))
        {
            return Outcome.Unchecked;
        }

        if (logic.When is { } when && !when.Holds(this))
        {
            return Outcome.NotApplicable;
        }

        if (Lacks(logic.AssertionNeeds))
        {
            return Outcome.Unchecked;
        }

        bool holds = logic.Assertion is { } assertion ? assertion.Holds(this) : rule.Check!.Holds(this);
        return holds ? Outcome.Held : Record(rule, null);
    }

    private Outcome Record(Rule rule, Exception? problem)
    {
        if (problem is UnknownException || (problem is UnreadableException && HasMalformedParts))
        {
            return problem is UnknownException ? Outcome.Unchecked : Outcome.NotApplicable;
        }

        Failures.Add(new RuleFailure(rule, Subject, problem));
        return problem is null ? Outcome.Failed : Outcome.Crashed;
    }
}
