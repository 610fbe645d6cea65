using CmsRules.Expressions;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Trust;

namespace CmsRules.Rules;

/// <summary>Judges the parts of one analysed package by rules, and collects those that do not hold.</summary>
internal sealed class Evaluation(Analysis analysis, RuleIndex rules) : Frame(analysis.Options.Limits.RuleSteps)
{
    private readonly Checks _unavailable = analysis.Unavailable;
    private (Bound[][]? Chains, bool Open) _gate;

    // The default if the case has no value.
    private Node _value;

    public Analysis Analysis { get; } = analysis;

    public RuleIndex Rules { get; } = rules;

    public Subjects Subjects { get; } = analysis.Subjects;

    public List<Hit> Hits { get; } = [];

    /// <summary>The subjects that could not be judged, each with the checks that it lacks.</summary>
    public List<(Checks Lacking, Case Case)> Unchecked { get; } = [];

    /// <summary>
    /// Told of each outcome, for coverage and explanations. With it, no rule is passed over by the index.
    /// </summary>
    public Action<Rule, Case, Outcome>? Observer { get; init; }

    public Schema Schema => Analysis.Package.Schema;

    /// <summary>
    /// What is being judged. Only the parts that change are stored, as each store costs a write barrier.
    /// </summary>
    public Case Case
    {
        get => new(Subject, Layer, Value, Outer);
        set => Turn(value.Subject, value.Layer, value.Value ?? default, value.Outer);
    }

    public Layer? Layer { get; private set; }

    public Node? Value => _value.Tree is null ? null : _value;

    public Occurrence? Outer { get; private set; }

    public Occurrence Occurrence => (Occurrence)Subject;

    /// <summary>Lists that facts have computed, by what they belong to.</summary>
    public Dictionary<object, object> Remembered => field ??= [];

    public Evaluation Run()
    {
        new Sweep(this).Run();
        return this;
    }

    /// <summary>
    /// Evaluates a condition about another subject than the running rule's, or lists it as unchecked.
    /// </summary>
    public bool HoldsFor(Case other, Bound condition, Checks needs)
    {
        Case own = Case;
        try
        {
            Case = other;
            return Lacks(needs) || condition.Holds(this);
        }
        finally
        {
            Case = own;
        }
    }

    /// <summary>
    /// Starts a rule. Whether the conditions of its import hold; with no layers to ask about, they do.
    /// </summary>
    public bool Start(Rule rule, Bound[][]? gate)
    {
        Steps = 0;
        return gate is null || (_gate.Chains == gate ? _gate.Open : OpenGate(rule, gate));
    }

    public Outcome Judge(in Plan plan, object subject, Layer? layer, Node value = default, Occurrence? outer = null)
    {
        Turn(subject, layer, value, outer);
        Outcome outcome;
        try
        {
            outcome = Lacks(plan.WhenNeeds) ? Outcome.Unchecked
                : plan.When?.Holds(this) == false ? Outcome.NotApplicable
                : Lacks(plan.CheckNeeds) ? Outcome.Unchecked
                : plan.Check.Holds(this) ? Outcome.Held
                : Outcome.Failed;
        }
        catch (EvaluationException problem)
        {
            Step(100);
            outcome = Crash(plan.Rule, problem);
        }

        if (outcome == Outcome.Failed || Observer is not null)
        {
            Record(plan.Rule, outcome);
        }

        return outcome;
    }

    public Outcome Crash(Rule rule, Exception problem)
    {
        // A malformed value rejects the package by itself, so a rule that cannot read it has nothing to add.
        if (problem is UnreadableException && Analysis.Package.HasFatalFault)
        {
            return Outcome.NotApplicable;
        }

        Hits.Add(new Hit(rule, Case, problem));
        return Outcome.Crashed;
    }

    private void Record(Rule rule, Outcome outcome)
    {
        if (outcome == Outcome.Failed)
        {
            Hits.Add(new Hit(rule, Case));
        }

        Observer?.Invoke(rule, Case, outcome);
    }

    private bool OpenGate(Rule rule, Bound[][] chains)
    {
        try
        {
            Case = new Case(Analysis, null);
            _gate = (chains, Analysis.Package.Layers.Count == 0
                || Array.Exists(chains, chain => Array.TrueForAll(chain, condition => condition.Holds(this))));
            return _gate.Open;
        }
        catch (Exception problem) when (problem is LimitException or EvaluationException)
        {
            Crash(rule, problem);
            return false;
        }
    }

    private void Turn(object subject, Layer? layer, Node value, Occurrence? outer)
    {
        if (Subject != subject)
        {
            Subject = subject;
        }

        if (Layer != layer)
        {
            Layer = layer;
        }

        if (_value != value)
        {
            _value = value;
        }

        if (Outer != outer)
        {
            Outer = outer;
        }
    }

    private bool Lacks(Checks needs) => (needs & _unavailable) != Checks.None && LeaveUnchecked(needs & _unavailable);

    private bool LeaveUnchecked(Checks lacking)
    {
        Unchecked.Add((lacking, Case));
        return true;
    }
}
