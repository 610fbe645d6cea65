using CmsRules.Layers;
using CmsRules.Rules.Subjects;

namespace CmsRules.Rules.Forms;

/// <summary><c>excludes</c>: not on the same key, nor on the same layer with all of its signers.</summary>
internal sealed class Exclusion(AttributeDefinition[] excluded) : PackageCheck
{
    public static Check? Read(YamlMap rule, Target target, CmsSchema schema, YamlBinder binder)
    {
        if (target is not AttributeTarget own)
        {
            return Misplaced(rule, "excludes", binder);
        }

        AttributeDefinition[] others = AttributeTarget.ReadNames(rule["excludes"], schema, binder);
        return others.Intersect(own.Attributes).Any()
            ? binder.Refuse<Check>(rule["excludes"]!, "other attributes than the rule's own")
            : new Exclusion(others);
    }

    public override object? Related(Evaluation run)
    {
        Occurrence own = run.Occurrence;
        if (own.IsOutOfScope || own.IsRepeated)
        {
            return null;
        }

        return excluded.Select(attribute => Beside(own, attribute)).FirstOrDefault(other => other is not null);
    }

    protected override bool Holds(Evaluation run) => Related(run) is null;

    protected override string Describe(Evaluation run) =>
        $"{run.Occurrence.Name} may not stand beside {((Occurrence)Related(run)!).Name}.";

    private static Occurrence? Beside(Occurrence own, AttributeDefinition attribute)
    {
        if (own.Owner is not (Layer or Signer { Countersigned: null }))
        {
            return own.Owner.Find(attribute);
        }

        Layer layer = own.Layer;
        return layer.Own(attribute)
            ?? layer.SignedDefaults.Find(given => given.Definition == attribute && given.Layer == layer);
    }
}
