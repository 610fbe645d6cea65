using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules.Subjects;
using CmsRules.Trust;

namespace CmsRules.Rules;

/// <summary>A run of the rules over one analysed package. Facts and forms read the package through it.</summary>
internal sealed class Evaluation : RuleRun
{
    // How many failures there were at the end of each round.
    private readonly List<int> _roundEnds = [];
    private HashSet<(Rule Rule, Signer Signer)>? _consulted;

    public Evaluation(Analysis analysis, RuleIndex rules)
        : base(analysis.Package.Budget.NewRuleSteps())
    {
        (Analysis, Rules) = (analysis, rules);
        (Unavailable, HasMalformedParts) = ((int)analysis.Unavailable, analysis.Package.HasFatalFault);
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

    /// <summary>The faults that a built-in rule has reported.</summary>
    public HashSet<Fault> Reported => field ??= new(ReferenceEqualityComparer.Instance);

    /// <summary>A template is being matched for a fact, so it may not ask for that fact.</summary>
    public bool IsMatchingTemplates { get; set; }

    /// <summary>
    /// A signer may use another path for each payload, and the rules must hold with each. So they run once for each,
    /// and this says which path they see.
    /// </summary>
    public int Round { get; set; }

    /// <summary>The signers whose certificates or paths were asked for by rules about other subjects.</summary>
    public IEnumerable<(Rule Rule, Signer Signer)> Consulted => _consulted ?? [];

    public CertificationPath PathOf(Signer signer)
    {
        if (Subject.Item != signer)
        {
            Consult(signer);
        }

        IReadOnlyList<CertificationPath> paths = Analysis.Paths.InUse(signer);
        return paths[Math.Min(Round, paths.Count - 1)];
    }

    /// <summary>The round in which the failure at some position was found.</summary>
    public int RoundOf(int failure) => Math.Max(0, _roundEnds.FindIndex(end => failure < end));

    /// <summary>Runs the rules that the index offers; for an observer, all of them.</summary>
    public Evaluation Run()
    {
        IEnumerable<Rule> rules = Observer is null ? Rules.For(IndexKeys()) : Rules.InRunningOrder;
        if (Analysis.Package.Layers.Count == 0)
        {
            Run(rules.Where(rule => rule.Target is FaultTarget));
            return this;
        }

        // A plain value is no package, so only the rules about its encoding and its types apply.
        bool isPlain = Analysis.BareType is { IsPlainValue: true };
        CheckImports(Rules, new RuleSubject(Analysis));
        for (Round = 0; Round < Analysis.Paths.MostInUse; Round++)
        {
            Run(isPlain ? rules.Where(rule => rule.Target is FaultTarget or TypeTarget) : rules);
            _roundEnds.Add(Failures.Count);
        }

        Round = 0;
        return this;
    }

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
            return Lacks(needs) || condition.Holds(this);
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

    private void Consult(Signer signer)
    {
        if (Running is { } rule)
        {
            (_consulted ??= []).Add((rule, signer));
        }
    }

    /// <summary>The kinds of fault, the attributes and the watched types that the package has.</summary>
    private List<object> IndexKeys()
    {
        Package package = Analysis.Package;
        List<object> keys = [];
        if (package.Faults.Count > 0)
        {
            keys.AddRange(package.Faults.Select(entry => (object)entry.Fault.Kind).Distinct());
        }

        Subjects.Attributes.ForEach(group => keys.Add(group.Attribute));
        keys.AddRange(package.Watched.Keys);
        if (Subjects.DefaultValues.Count > 0)
        {
            keys.AddRange([.. Subjects.DefaultValues.Select(found => found.Type).Except(keys)]);
        }

        return keys;
    }
}
