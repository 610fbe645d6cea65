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
    public int Allowed { get; } = allowed.Aggregate(0, (bits, place) => bits | Bit(place));

    public static int Bit(Location location) => 1 << (int)location;

    public bool Allows(Location location) => (Allowed & Bit(location)) != 0;

    public override bool Holds(Evaluation run) => Allows(run.Occurrence.CountsAs);

    public override string Describe(Evaluation run)
    {
        Occurrence occurrence = run.Occurrence;
        string origin = occurrence is DefaultOccurrence ? ", where this default would put it" : "";
        return $"{occurrence.Name} may not stand in {Words(occurrence.CountsAs)}{origin}. "
            + $"It is allowed in: {string.Join(", ", allowed.Select(Spelling.Of))}.";
    }
}

/// <summary><c>requires</c>: in force for a key, or among a signer's or a layer's own attributes.</summary>
internal sealed class Requirement(AttributeDefinition[] required) : Check
{
    public static Occurrence? Find(Holder holder, AttributeDefinition attribute) =>
        holder is Key key ? key.InForce(attribute) : holder.OwnOrDefault(attribute);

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
        if (own.IsAside || own.IsRepeated)
        {
            return null;
        }

        return excluded.Select(attribute => Beside(own, attribute)).FirstOrDefault(other => other is not null);
    }

    public override string Describe(Evaluation run) =>
        $"{run.Occurrence.Name} may not stand beside {((Occurrence)Related(run)!).Name}.";

    private static Occurrence? Beside(Occurrence own, AttributeDefinition attribute)
    {
        if (own.Holder is not (Layer or Signer { Countersigned: null }))
        {
            return own.Holder.Find(attribute);
        }

        Layer layer = own.Layer;
        return layer.Own(attribute)
            ?? layer.SignedDefaults.Find(given => given.Definition == attribute && given.Layer == layer);
    }
}

/// <summary>How one field of an attribute must agree across layers.</summary>
internal enum Agreement
{
    Always,
    InnerMayOmit,
    OuterMayOmit,
}

/// <summary>One field of a <c>same-in-scope</c>, and who may leave it out.</summary>
/// <param name="Field">The field.</param>
/// <param name="Agreement">Which side may.</param>
/// <param name="MayOmitIn">The locations in which either side may.</param>
internal sealed record ComparedField(Field Field, Agreement Agreement, Location[] MayOmitIn)
{
    /// <summary>Whether a key may have to take the field from further out than the occurrence in force.</summary>
    public bool IsLeftToOuter => Agreement == Agreement.InnerMayOmit || MayOmitIn.Length > 0;

    public bool MayBeOmitted(Occurrence by, Occurrence other, bool isInner)
    {
        if (Agreement == Agreement.Always)
        {
            return MayOmitIn.Contains(by.CountsAs);
        }

        // Between two signers neither is the inner one, so either may be the one that leaves the field out.
        return by.IsCosigned(other) || isInner == (Agreement == Agreement.InnerMayOmit);
    }
}

/// <summary><c>same-in-scope</c>, for the listed fields, or for the whole value if none are listed.</summary>
internal sealed class Consistency(ComparedField[] fields) : Check
{
    public ComparedField[] Fields { get; } = fields;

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
        string there = run.Occurrence.IsCosigned(run.Outer!)
            ? "another signer's attributes"
            : $"{Words(run.Outer!.Location)} around it";
        string name = field is null ? run.Occurrence.Name : $"{run.Occurrence.Name}.{field.Name}";
        return $"{name} is {Shown(inner)} here, but {Shown(outer)} in {there}.";
    }

    private static (Node Inner, Node Outer) Compared(Evaluation run) =>
        run is { Value: { } inner, Outer.Value: { IsDamaged: false } outer }
            ? (inner, outer)
            : throw new UnreadableException();

    private Field? Differing(Evaluation run, Node inner, Node outer)
    {
        foreach (ComparedField compared in Fields)
        {
            Field field = compared.Field;
            bool omitted = (inner[field] is null && compared.MayBeOmitted(run.Occurrence, run.Outer!, isInner: true))
                || (outer[field] is null && compared.MayBeOmitted(run.Outer!, run.Occurrence, isInner: false));
            if (!omitted && !SameValue.Equal(inner, outer, field))
            {
                return field;
            }
        }

        return null;
    }
}
