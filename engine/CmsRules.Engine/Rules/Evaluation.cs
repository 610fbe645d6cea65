using CmsRules.Expressions;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Trust;

namespace CmsRules.Rules;

/// <summary>Runs rules over one analysed package, and collects those that do not hold.</summary>
internal sealed class Evaluation(Analysis analysis, RuleIndex rules) : Frame(analysis.Options.Limits.RuleSteps)
{
    private (Bound[][]? Chains, bool Open) _gate;

    public Analysis Analysis { get; } = analysis;

    public RuleIndex Rules { get; } = rules;

    public Subjects Subjects { get; } = new(analysis.Package);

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
        set => Turn(value.Subject, value.Layer, value.Value, value.Outer);
    }

    public Layer? Layer { get; private set; }

    public Node? Value { get; private set; }

    public Occurrence? Outer { get; private set; }

    public Occurrence Occurrence => (Occurrence)Subject;

    /// <summary>Lists that facts have computed, by what they belong to.</summary>
    public Dictionary<object, object> Remembered => field ??= [];

    public Evaluation Run()
    {
        JudgeFaults();
        if (Analysis.Package.Layers.Count == 0)
        {
            return this;
        }

        if (Observer is not null)
        {
            foreach (Rule rule in Rules.All.Where(rule => rule.Subject != SubjectKind.Fault))
            {
                Run(rule);
            }

            return this;
        }

        ulong present = Rules.Cues.In(this);
        foreach ((Rule rule, ulong cues, Checks needs) in Rules.General)
        {
            if ((cues & present) != 0 || (needs & Analysis.Unavailable) != 0)
            {
                Run(rule);
            }
        }

        for (int group = 0; group < Subjects.ByAttribute.Count; group++)
        {
            foreach (Rule rule in Rules.About(Subjects.ByAttribute.KeyAt(group)))
            {
                Run(rule, group);
            }
        }

        for (int group = 0; group < Subjects.ByType.Count; group++)
        {
            foreach (Rule rule in Rules.About(Subjects.ByType.KeyAt(group)))
            {
                Run(rule, group);
            }
        }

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

    private void JudgeFaults()
    {
        foreach ((Fault fault, Layer? layer) in Analysis.Package.Faults)
        {
            bool claimed = false;
            foreach (Rule rule in Rules.Faults)
            {
                // Only a built-in rule takes a fault for itself: a policy adds findings, and overrides the others by
                // name.
                if (rule.Fault == fault.Kind && !(claimed && rule.File.IsBuiltIn) && IsImported(rule))
                {
                    claimed |= Judge(rule, fault, layer) == Outcome.Failed && rule.File.IsBuiltIn;
                }
            }
        }

        if (Observer is not null)
        {
            foreach (Rule rule in Rules.Faults.Except(Hits.Select(hit => hit.Rule)))
            {
                Observer(rule, new Case(Analysis, null), Outcome.Held);
            }
        }
    }

    /// <summary>Runs a rule on all its subjects, or on the one group of them that brought it up.</summary>
    private void Run(Rule rule, int? group = null)
    {
        try
        {
            if (IsImported(rule))
            {
                JudgeAll(rule, group);
            }
        }
        catch (Exception problem) when (problem is LimitException or EvaluationException)
        {
            Crash(rule, problem);
        }
    }

    /// <summary>
    /// Starts a rule. Whether the conditions of its import hold; with no layers to ask about, they do.
    /// </summary>
    private bool IsImported(Rule rule)
    {
        Steps = 0;
        return rule.File.Gate is not { } chains || (_gate.Chains == chains ? _gate.Open : OpenGate(rule, chains));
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

    private void JudgeAll(Rule rule, int? group)
    {
        Authorization authorization = Analysis.Authorization;
        switch (rule.Subject)
        {
            case SubjectKind.Package:
                Judge(rule, Analysis, Analysis.Package.Layers[0]);
                break;
            case SubjectKind.Layer:
                JudgeEach(rule, Analysis.Package.Layers, static layer => layer);
                break;
            case SubjectKind.Signer:
                JudgeEach(rule, Subjects.Signers, static signer => signer.Layer);
                break;
            case SubjectKind.Recipient:
                JudgeEach(rule, Subjects.Recipients, static recipient => recipient.Layer);
                break;
            case SubjectKind.Key:
                JudgeEach(rule, Subjects.Keys, static key => key.Layer);
                break;
            case SubjectKind.Authority:
                JudgeEach(rule, authorization.Authorities, static authority => authority.Payload);
                break;
            case SubjectKind.Constraint:
                JudgeEach(rule, authorization.Constraints, static constraint => constraint.Occurrence.Layer);
                break;
            case SubjectKind.Default:
                JudgeEach(rule, authorization.Omissions, static omission => omission.Key.Layer);
                break;
            case SubjectKind.Attribute when rule.Attributes.Length == 0:
                JudgeEach(rule, Subjects.Occurrences, static occurrence => occurrence.Layer);
                break;
            case SubjectKind.Attribute when group is { } only:
                JudgeOccurrences(rule, Subjects.ByAttribute.ItemsAt(only));
                break;
            case SubjectKind.Attribute:
                foreach (AttributeDefinition attribute in rule.Attributes)
                {
                    JudgeOccurrences(rule, Subjects.ByAttribute[attribute]);
                }

                break;
            case SubjectKind.Type:
                JudgeValues(rule, group is { } type ? Subjects.ByType.ItemsAt(type) : Subjects.ByType[rule.Type!]);
                break;
            default:
                JudgeClaims(rule, (Template)rule.Check);
                break;
        }
    }

    private void JudgeEach<T>(Rule rule, List<T> subjects, Func<T, Layer> layerOf)
        where T : class
    {
        foreach (T subject in subjects)
        {
            Judge(rule, subject, layerOf(subject));
        }
    }

    private void JudgeValues(Rule rule, ReadOnlySpan<(int Layer, int Row)> values)
    {
        Package package = Analysis.Package;
        foreach ((int number, int row) in values)
        {
            Layer layer = package.Layers[number];
            Judge(rule, layer, layer, new Node(package.Tree, row));
        }
    }

    private void JudgeOccurrences(Rule rule, ReadOnlySpan<Occurrence> occurrences)
    {
        bool isAboutPlace = rule.Check is Placement or Exclusion;
        foreach (Occurrence occurrence in occurrences)
        {
            if (isAboutPlace)
            {
                Judge(rule, occurrence, occurrence.Layer, occurrence.Value);
            }
            else if (occurrence.Definition!.MultiValued)
            {
                foreach (Node value in occurrence.AllValues)
                {
                    JudgeValue(rule, occurrence, value);
                }
            }
            else
            {
                JudgeValue(rule, occurrence, occurrence.Value);
            }
        }
    }

    private void JudgeValue(Rule rule, Occurrence occurrence, Node? value)
    {
        if (value is not { IsDamaged: false })
        {
            return;
        }

        if (rule.Pairing is not { } pairing)
        {
            Judge(rule, occurrence, occurrence.Layer, value);
            return;
        }

        for (Occurrence? outer = FirstAround(occurrence, pairing); outer is not null; outer = outer.Outer)
        {
            Step();
            if ((pairing.StopsAtEncryption && outer.Layer.Encryptions != occurrence.Layer.Encryptions)
                || (outer.Value is not null
                    && Judge(rule, occurrence, occurrence.Layer, value, outer) == Outcome.Failed))
            {
                break;
            }
        }
    }

    private static Occurrence? FirstAround(Occurrence occurrence, Pairing pairing) => pairing.Outer switch
    {
        null => occurrence.Outer,
        _ when occurrence.IsAside || occurrence.Holder is Signer { Countersigned: not null } => null,
        var outer when outer != occurrence.Definition =>
            (occurrence.Holder as Key)?.Find(outer) ?? occurrence.Layer.Nearest(outer),
        var same when occurrence.Holder is Key || occurrence.Location == Location.Default => occurrence.Layer.Nearest(
            same),
        var same => occurrence.Layer.Parent?.Nearest(same),
    };

    private void JudgeClaims(Rule rule, Template template)
    {
        HashSet<Layer> judged = [];
        Layer outermost = Analysis.Package.Layers[0];
        if (Analysis.Options.Template == rule.Id && judged.Add(outermost))
        {
            Judge(rule, outermost, outermost);
        }

        foreach (Occurrence claim in Subjects.ByAttribute[Schema[AttributeRole.Template]])
        {
            if (claim is { Value: { IsDamaged: false } value, IsAside: false } && value.Oid == template.ClaimedBy
                && (claim is DefaultOccurrence given ? given.Signer.Layer : claim.Layer) is var layer
                && judged.Add(layer))
            {
                Judge(rule, claim, layer);
            }
        }
    }

    private Outcome Judge(Rule rule, object subject, Layer? layer, Node? value = null, Occurrence? outer = null)
    {
        Turn(subject, layer, value, outer);
        Logic logic = rule.Logic;
        Outcome outcome;
        try
        {
            outcome = Lacks(logic.WhenNeeds) ? Outcome.Unchecked
                : logic.When?.Holds(this) == false ? Outcome.NotApplicable
                : Lacks(logic.CheckNeeds) ? Outcome.Unchecked
                : logic.Check.Holds(this) ? Outcome.Held
                : Outcome.Failed;
        }
        catch (EvaluationException problem)
        {
            Step(100);
            outcome = Crash(rule, problem);
        }

        if (outcome == Outcome.Failed)
        {
            Hits.Add(new Hit(rule, Case));
        }

        Observer?.Invoke(rule, Case, outcome);
        return outcome;
    }

    private void Turn(object subject, Layer? layer, Node? value, Occurrence? outer)
    {
        Subject = subject;
        if (Layer != layer)
        {
            Layer = layer;
        }

        if (Value != value || Outer != outer)
        {
            (Value, Outer) = (value, outer);
        }
    }

    private Outcome Crash(Rule rule, Exception problem)
    {
        // A malformed value rejects the package by itself, so a rule that cannot read it has nothing to add.
        if (problem is UnreadableException && Analysis.Package.HasFatalFault)
        {
            return Outcome.NotApplicable;
        }

        Hits.Add(new Hit(rule, Case, problem));
        return Outcome.Crashed;
    }

    private bool Lacks(Checks needs)
    {
        Checks lacking = needs & Analysis.Unavailable;
        if (lacking != Checks.None)
        {
            Unchecked.Add((lacking, Case));
        }

        return lacking != Checks.None;
    }
}
