using CmsRules.Layers;
using CmsRules.Rules.Subjects;

namespace CmsRules.Rules.Forms;

/// <summary><c>requires</c>: in force for a key, or among a signer's or a layer's own attributes.</summary>
internal sealed class Requirement(AttributeDefinition[] required) : PackageCheck
{
    public static Check? Read(YamlMap rule, Target target, CmsSchema schema, YamlBinder binder) =>
        rule["each"] is Scalar { Text: "key" or "signer" or "layer" } && target is not TypeTarget
            ? new Requirement(AttributeTarget.ReadNames(rule["requires"], schema, binder))
            : Misplaced(rule, "requires", binder, "'each' key, signer or layer");

    public static Occurrence? Find(AttributeOwner owner, AttributeDefinition attribute) =>
        owner is Key key ? key.InForce(attribute) : owner.OwnOrDefault(attribute);

    protected override bool Holds(Evaluation run)
    {
        var owner = (AttributeOwner)run.Subject.Item;
        foreach (AttributeDefinition attribute in required)
        {
            if (Find(owner, attribute) is null)
            {
                // It may be among the bytes that could not be read.
                return owner.Node.ContainsMalformed ? throw new UnreadableException() : false;
            }
        }

        return true;
    }

    protected override string Describe(Evaluation run)
    {
        var owner = (AttributeOwner)run.Subject.Item;
        var missing = required.Where(attribute => Find(owner, attribute) is null).Select(attribute => attribute.Name);
        string subject = owner switch { Layer layer => layer.Name, Key => "key", _ => "signer" };
        return $"This {subject} needs {string.Join(" and ", missing)}, which it does not have.";
    }
}
