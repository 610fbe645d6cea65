using CmsRules.Layers;
using CmsRules.Rules.Subjects;

namespace CmsRules.Rules.Forms;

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
internal sealed class Consistency(ComparedField[] fields) : PackageCheck
{
    /// <summary>The fields that a key may have to take from further out than the occurrence in force.</summary>
    public IEnumerable<Field> FieldsLeftToOuter => fields
        .Where(compared => compared.Agreement == Agreement.InnerMayOmit || compared.MayOmitIn.Length > 0)
        .Select(compared => compared.Field);

    public static Check? Read(YamlMap rule, Target target, YamlBinder binder)
    {
        if (target is not AttributeTarget { Attributes: [var attribute] })
        {
            return Misplaced(rule, "same-in-scope", binder);
        }

        if (rule["same-in-scope"] is not YamlMap { Entries.Count: > 0 } byField)
        {
            binder.OneOf(rule["same-in-scope"], "agreement for a whole value", ["always"]);
            return new Consistency([]);
        }

        Dictionary<string, Field> known = attribute.Type.Fields.ToDictionary(field => field.Name);
        var compared =
            byField.Entries.Select(entry => ReadField(binder.Find(entry.Key, "field", known), entry.Value, binder));
        return new Consistency([.. compared.OfType<ComparedField>()]);
    }

    protected override bool Holds(Evaluation run)
    {
        (Node inner, Node outer) = Compared(run);
        return fields.Length == 0 ? SameValue.Equal(inner, outer) : Differing(run, inner, outer) is null;
    }

    protected override string Describe(Evaluation run)
    {
        (Node inner, Node outer) = Compared(run);
        Field? field = Differing(run, inner, outer);
        string Shown(Node value) =>
            (field is null ? value : value[field]) is { } part ? DisplayValue.Line(part, run.Schema) : "absent";
        string there = run.Occurrence.IsCosigned(run.Outer!)
            ? "another signer's attributes"
            : $"{run.Schema[run.Outer!.Location].Words} around it";
        string name = field is null ? run.Occurrence.Name : $"{run.Occurrence.Name}.{field.Name}";
        return $"{name} is {Shown(inner)} here, but {Shown(outer)} in {there}.";
    }

    private static ComparedField? ReadField(Field? field, YamlValue value, YamlBinder binder)
    {
        Agreement? agreement = value is YamlMap ? Agreement.Always : binder.Name<Agreement>(value, "agreement");
        Location[] mayOmitIn = value is YamlMap && binder.Map(value, ["may-omit-in"]) is { } map
            ? ReadLocations(binder.List(binder.Required(map, "may-omit-in")), binder)
            : [];
        if (field is null || agreement is null)
        {
            return null;
        }

        if ((agreement != Agreement.Always || mayOmitIn.Length > 0) && field is not { Optional: true, Default: null })
        {
            binder.Add(value.At, $"'{field.Name}' is never absent, so it cannot be omitted; use 'always'");
        }

        return new ComparedField(field, agreement.Value, mayOmitIn);
    }

    private static (Node Inner, Node Outer) Compared(Evaluation run) =>
        run is { Subject.Value: { } inner, Outer.Value: { ContainsMalformed: false } outer }
            ? (inner, outer)
            : throw new UnreadableException();

    private Field? Differing(Evaluation run, Node inner, Node outer)
    {
        foreach (ComparedField compared in fields)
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
