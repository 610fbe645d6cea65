using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules.Subjects;
using CmsRules.Trust;

namespace CmsRules.Rules;

/// <summary>A run of the rules over one analysed package. Facts and forms read the package through it.</summary>
internal sealed class Evaluation : RuleRun
{
    private HashSet<(Rule Rule, Signer Signer)>? _consulted;

    public Evaluation(Analysis analysis, RuleIndex rules)
        : base(analysis.Package, analysis.Package.Budget.NewRuleSteps())
    {
        (Analysis, Rules) = (analysis, rules);
        Unavailable = (int)analysis.Unavailable;
    }

    public Analysis Analysis { get; }

    public RuleIndex Rules { get; }

    public Layers.Subjects Subjects => Analysis.Subjects;

    public CmsSchema Schema => Analysis.Package.Schema;

    /// <summary>The layer of the subject; null outside all layers.</summary>
    public Layer? Layer => Subject.Layer;

    /// <summary>The subject of a rule about an attribute.</summary>
    public Occurrence Occurrence => (Occurrence)Subject.Item;

    /// <summary>The occurrence that it is compared with.</summary>
    public Occurrence? Outer => (Occurrence?)Subject.Other;

    /// <summary>What facts have computed, by what it belongs to.</summary>
    public Dictionary<object, object> Remembered => field ??= [];

    public HashSet<Layer> PartlyHidden => field ??= Facts.Visibility.PartlyHidden(this);

    public override RuleSubject Whole => new(Analysis);

    /// <summary>A template is being matched for a fact, so it may not ask for that fact.</summary>
    public bool IsMatchingTemplates { get; set; }

    /// <summary>The key packages whose black keys a rule asked about, and <see cref="MayUnwrap"/> refused.</summary>
    public HashSet<Layer> LeftWrapped { get; } = [];

    /// <summary>The key packages whose black keys are unwrapped all the same.</summary>
    public HashSet<Layer> MustUnwrap { get; init; } = [];

    /// <summary>The signers whose certificates or paths were asked for by rules about other subjects.</summary>
    public IEnumerable<(Rule Rule, Signer Signer)> Consulted => _consulted ?? [];

    /// <summary>
    /// A signer may use another path for each payload, and the rules must hold with each. So they run once for each,
    /// and the round says which path they see.
    /// </summary>
    public CertificationPath PathOf(Signer signer)
    {
        if (Subject.Item != signer)
        {
            Consult(signer);
        }

        IReadOnlyList<CertificationPath> paths = Analysis.Paths.InUse(signer);
        return paths[Math.Min(Round, paths.Count - 1)];
    }

    /// <summary>
    /// Whether the receiver's secrets may be tried on a key. Under a failed proof they are not, as a stranger could
    /// then find out which the receiver holds (RFC 7906 §30). Nor are they in a member that is named for someone else.
    /// </summary>
    public bool MayUnwrap(Key key)
    {
        if (!Analysis.BlackKeys.IsWrapped(key))
        {
            return true;
        }

        Layer layer = key.Layer;
        bool withholds = !MustUnwrap.Contains(layer)
            && (Analysis.UnderFailedProof.Contains(layer) || Analysis.Protection[layer].IsNamedForOthers);
        if (withholds)
        {
            LeftWrapped.Add(layer);
        }

        return !withholds;
    }

    /// <summary>Runs the rules that the index offers; for an observer, all of them.</summary>
    public Evaluation Run()
    {
        IEnumerable<Rule> rules = Observer is null ? Rules.For(IndexKeys()) : Rules.InRunningOrder;
        if (Analysis.Package.Layers.Count == 0)
        {
            Run(rules.Where(rule => rule.Target is FaultTarget));
            return this;
        }

        // A plain value is no package, so only the rules about its encoding, types and certificates apply.
        bool isPlain = Analysis.BareType is { IsPlainValue: true };
        CheckImports(Rules);
        for (Round = 0; Round < Analysis.Paths.MaxInUse; Round++)
        {
            Run(isPlain ? rules.Where(rule => rule.Target is FaultTarget or TypeTarget or CertificateTarget) : rules);
        }

        Round = 0;
        return this;
    }

    /// <summary>Whether a rule had anything to judge in a plain value.</summary>
    public bool MetPlainValue(Rule rule) => !IsLeftOut(rule) && rule.Target switch
    {
        TypeTarget values => Input.Watched.ContainsKey(values.Type),
        CertificateTarget => Analysis.CertificateUses.Count > 0,
        _ => rule.Target is FaultTarget,
    };

    /// <summary>
    /// Evaluates a condition about another subject than the rule's. One that cannot be checked holds.
    /// </summary>
    public bool HoldsFor(RuleSubject other, TypedExpression condition, int needs)
    {
        RuleSubject own = Subject;
        if (other.Item is Signer signer)
        {
            Consult(signer);
        }

        try
        {
            Subject = other;
            return NoteIfLacking(needs) || condition.Holds(this);
        }
        catch (UnknownException)
        {
            return true;
        }
        finally
        {
            Subject = own;
        }
    }

    /// <summary>Adds the attributes that the package has, and the watched types that only its defaults have.</summary>
    public override List<object> IndexKeys()
    {
        List<object> keys = Subjects.Attributes.ConvertAll(group => (object)group.Attribute);
        keys.AddRange(base.IndexKeys());
        if (Subjects.DefaultValues.Count > 0)
        {
            keys.AddRange([.. Subjects.DefaultValues.Select(found => found.Type).Except(keys)]);
        }

        return keys;
    }

    public override void JudgeValues(Rule rule, AsnType type)
    {
        base.JudgeValues(rule, type);
        foreach ((AsnType known, DefaultOccurrence given, Node value) in Subjects.DefaultValues)
        {
            if (known == type)
            {
                Judge(rule, new RuleSubject(given, given.Layer, value));
            }
        }
    }

    protected override RuleSubject SubjectOf(Node value)
    {
        Layer layer = Analysis.Package.LayerOf(value);
        return new RuleSubject(layer, layer, value);
    }

    private void Consult(Signer signer)
    {
        if (Running is { } rule)
        {
            (_consulted ??= []).Add((rule, signer));
        }
    }
}
