using CmsRules.Expressions;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules;

/// <summary>What a rule demands of its subject: one class for each form of rule.</summary>
internal abstract class Check : Condition
{
    public sealed override bool Holds(Frame frame) => Holds((Evaluation)frame);

    public abstract bool Holds(Evaluation run);

    /// <summary>What is wrong, for a rule that has no message of its own.</summary>
    public virtual string Describe(Evaluation run) => "";

    /// <summary>Where the failure stands, if that is more exact than the subject.</summary>
    public virtual object? Where(Evaluation run) => null;

    /// <summary>A second place that has to do with the failure.</summary>
    public virtual object? Related(Evaluation run) => null;

    protected static string Words(Location location) => location switch
    {
        Location.SymmetricPackage => "the symmetric key package's attributes",
        Location.SymmetricKey => "a symmetric key's attributes",
        Location.AsymmetricKey => "an asymmetric key's attributes",
        Location.Default => "a signer's content constraints",
        _ => $"the {Spelling.Of(location)} attributes",
    };
}

/// <summary><c>assert</c></summary>
internal sealed class Assertion(Code condition) : Check
{
    public Code Condition { get; } = condition;

    public override bool Holds(Evaluation run) => Condition.Holds(run);
}

/// <summary><c>fault</c>: each fault of the rule's kind is a finding.</summary>
internal sealed class NoFault : Check
{
    public override bool Holds(Evaluation run) => false;

    public override string Describe(Evaluation run) => ((Fault)run.Subject).Message;
}

/// <summary><c>allowed-in</c></summary>
internal sealed class Placement(Location[] allowed) : Check
{
    /// <summary>A bit for each location in which it holds.</summary>
    public int Allowed { get; } = allowed.Append(Location.Default).Aggregate(0, (bits, place) => bits | Bit(place));

    public static int Bit(Location location) => 1 << (int)location;

    public override bool Holds(Evaluation run) => (Allowed & Bit(run.Occurrence.Location)) != 0;

    public override string Describe(Evaluation run) =>
        $"{run.Occurrence.Name} may not stand in {Words(run.Occurrence.Location)}. "
        + $"It is allowed in: {string.Join(", ", allowed.Select(Spelling.Of))}.";
}

/// <summary><c>requires</c>: in force for a key, or among a signer's or a layer's own attributes.</summary>
internal sealed class Requirement(AttributeDefinition[] required) : Check
{
    public static Occurrence? Find(Holder holder, AttributeDefinition attribute) => holder switch
    {
        Key key => key.InForce(attribute),
        Layer layer => layer.Own(attribute),
        _ => holder.Find(attribute),
    };

    public override bool Holds(Evaluation run)
    {
        var holder = (Holder)run.Subject;
        foreach (AttributeDefinition attribute in required)
        {
            if (Find(holder, attribute) is null)
            {
                // It may be among the bytes that could not be read.
                return holder.Node.IsDamaged ? throw new UnreadableException() : false;
            }
        }

        return true;
    }

    public override string Describe(Evaluation run)
    {
        var holder = (Holder)run.Subject;
        var missing = required.Where(attribute => Find(holder, attribute) is null).Select(attribute => attribute.Name);
        string subject = holder is Layer layer ? layer.Name : holder is Key ? "key" : "signer";
        return $"This {subject} needs {string.Join(" and ", missing)}, which it does not have.";
    }
}

/// <summary><c>excludes</c>: not on the same key, nor on the same layer with all of its signers.</summary>
internal sealed class Exclusion(AttributeDefinition[] excluded) : Check
{
    public override bool Holds(Evaluation run) => Related(run) is null;

    public override object? Related(Evaluation run)
    {
        Occurrence own = run.Occurrence;
        bool onLayer = own.Holder is Layer or Signer { Countersigned: null };
        return own.IsAside || own.IsRepeated || own.Location == Location.Default ? null : excluded
            .Select(attribute => onLayer ? own.Layer.Own(attribute) : own.Holder.Find(attribute))
            .FirstOrDefault(other => other is not null);
    }

    public override string Describe(Evaluation run) =>
        $"{run.Occurrence.Name} may not stand beside {((Occurrence)Related(run)!).Name}.";
}

/// <summary>How one field of an attribute must agree across layers.</summary>
internal enum Agreement
{
    Always,
    InnerMayOmit,
    OuterMayOmit,
}

/// <summary><c>same-in-scope</c>, for the listed fields, or for the whole value if none are listed.</summary>
internal sealed class Consistency((Field Field, Agreement Agreement)[] fields) : Check
{
    public (Field Field, Agreement Agreement)[] Fields { get; } = fields;

    public override bool Holds(Evaluation run)
    {
        (Node inner, Node outer) = Compared(run);
        return Fields.Length == 0 ? SameValue.Equal(inner, outer) : Differing(run, inner, outer) is null;
    }

    public override string Describe(Evaluation run)
    {
        (Node inner, Node outer) = Compared(run);
        Field? field = Fields.Length == 0 ? null : Differing(run, inner, outer);
        string Shown(Node value) =>
            (field is null ? value : value[field]) is { } part ? Plain.Line(part, run.Schema) : "absent";
        string there = AreCosigned(run) ? "another signer's attributes" : $"{Words(run.Outer!.Location)} around it";
        string name = field is null ? run.Occurrence.Name : $"{run.Occurrence.Name}.{field.Name}";
        return $"{name} is {Shown(inner)} here, but {Shown(outer)} in {there}.";
    }

    private static (Node Inner, Node Outer) Compared(Evaluation run) =>
        run is { Value: { } inner, Outer.Value: { IsDamaged: false } outer }
            ? (inner, outer)
            : throw new UnreadableException();

    private static bool AreCosigned(Evaluation run) =>
        run.Occurrence.Holder is Signer && run.Outer!.Layer == run.Occurrence.Layer;

    private Field? Differing(Evaluation run, Node inner, Node outer)
    {
        foreach ((Field field, Agreement agreement) in Fields)
        {
            // Between two signers neither is the inner one, so either may be the one that leaves the field out.
            bool omitted = agreement != Agreement.Always && (AreCosigned(run)
                ? inner[field] is null || outer[field] is null
                : (agreement == Agreement.InnerMayOmit ? inner : outer)[field] is null);
            if (!omitted && !SameValue.Equal(inner, outer, field))
            {
                return field;
            }
        }

        return null;
    }
}
