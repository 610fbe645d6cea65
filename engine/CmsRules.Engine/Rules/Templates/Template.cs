using CmsRules.Layers;
using CmsRules.Rules.Forms;

namespace CmsRules.Rules.Templates;

/// <summary>
/// A template (RFC 7906 §19): a layer that claims it, or a package of which it is demanded, must fit.
/// </summary>
/// <param name="id">Its id.</param>
/// <param name="claimedBy">The OID by which a layer claims to fit.</param>
/// <param name="shape">What such a layer must be like.</param>
internal sealed class Template(string id, string? claimedBy, Shape shape) : PackageCheck
{
    public Mismatch? Match(Evaluation run, Layer layer) => shape.Match(run, layer);

    /// <summary>Its subjects: each layer that must fit, once.</summary>
    public void JudgeClaims(Evaluation run, Rule rule)
    {
        HashSet<Layer> judged = [];
        Layer outermost = run.Analysis.Package.Layers[0];
        if (run.Analysis.Options.Template == id)
        {
            judged.Add(outermost);
            run.Judge(rule, new RuleSubject(outermost, outermost));
        }

        Occurrence? first = run.Subjects.FirstOf(run.Schema[AttributeRole.Template]);
        for (Occurrence? claim = first; claim is not null; claim = claim.NextAlike)
        {
            Layer layer = claim is DefaultOccurrence given ? given.Signer.Layer : claim.Layer;
            if (claim is { Value: { ContainsMalformed: false } value, IsOutOfScope: false, IsOfCountersigner: false }
                && value.Oid == claimedBy && judged.Add(layer))
            {
                run.Judge(rule, new RuleSubject(claim, layer));
            }
        }
    }

    public override object? Where(Evaluation run) => Match(run, run.Layer!)?.Place;

    public override object? Related(Evaluation run) => run.Subject.Item as Occurrence;

    protected override bool Holds(Evaluation run) => Match(run, run.Layer!) is null;

    protected override string Describe(Evaluation run) =>
        $"This does not fit the template {id} at {Match(run, run.Layer!)}.";
}
