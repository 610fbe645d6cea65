using CmsRules.Layers;
using CmsRules.Rules.Forms;

namespace CmsRules.Rules.Templates;

/// <summary>Where a package departs from a template, and from which part of its shape.</summary>
internal sealed record Mismatch(object Place, string ShapePath, string Problem)
{
    public override string ToString() => $"{ShapePath}: {Problem}";
}

/// <summary>What a template demands of a layer, or of each key or signer.</summary>
internal sealed record Demands(string Path)
{
    public Bounds? Count { get; init; }

    public AttributeDefinition[] Requires { get; init; } = [];

    public AttributeDefinition[] Forbids { get; init; } = [];

    /// <summary>What must be present: the required attributes, and those with a fixed value.</summary>
    public IEnumerable<AttributeDefinition> Present => Requires.Concat(Values.Select(value => value.Attribute));

    public (AttributeDefinition Attribute, Node Value)[] Values { get; init; } = [];

    public (TypedExpression Condition, int Needs, string Text)? Assert { get; init; }

    public Mismatch? Match<T>(Evaluation run, Layer layer, IReadOnlyList<T> owners, string noun)
        where T : AttributeOwner
    {
        Mismatch WrongCount(int count, string what) =>
            new(layer, $"{Path}.count", $"it has {Printable.Count(count, what)}, but must have {Count}");

        if (Count?.Contains(owners.Count) == false)
        {
            return WrongCount(owners.Count, noun);
        }

        // Anyone can copy a signer, so a copy does not help to reach the least count.
        int distinct = owners.Count(owner => owner is not Signer signer || !run.Analysis.Protection.Repeats(signer));
        if (Count?.Contains(distinct) == false)
        {
            return WrongCount(distinct, $"different {noun}");
        }

        return owners.Select(owner => Match(run, owner)).FirstOrDefault(mismatch => mismatch is not null);
    }

    public Mismatch? Match(Evaluation run, AttributeOwner owner)
    {
        run.Step();
        if (Present.FirstOrDefault(attribute => Requirement.Find(owner, attribute) is null) is { } missing)
        {
            return new Mismatch(
                owner, $"{Path}.{(Requires.Contains(missing) ? "requires" : "values")}", $"{missing.Name} is missing");
        }

        if (Forbids.Select(attribute => Anywhere(owner, attribute)).FirstOrDefault(found => found is not null)
            is { } forbidden)
        {
            return new Mismatch(forbidden, $"{Path}.forbids", $"{forbidden.Name} may not be present");
        }

        foreach ((AttributeDefinition attribute, Node wanted) in Values)
        {
            if (Differing(run, owner, attribute, wanted) is { } mismatch)
            {
                return mismatch;
            }
        }

        if (Assert is { } assert && !run.HoldsFor(new RuleSubject(owner, owner.Layer), assert.Condition, assert.Needs))
        {
            return new Mismatch(owner, $"{Path}.assert", $"{assert.Text} does not hold");
        }

        return null;
    }

    /// <summary>An attribute is forbidden even where nothing protects it.</summary>
    private static Occurrence? Anywhere(AttributeOwner owner, AttributeDefinition attribute) =>
        Requirement.Find(owner, attribute)
        ?? (owner is Layer layer ? [layer, .. layer.Signers] : (AttributeOwner[])[owner])
            .SelectMany(part => part.Occurrences).FirstOrDefault(occurrence => occurrence.Definition == attribute)
        ?? owner.Layer.SignedDefaults.Find(given =>
            given.Definition == attribute && (given.Owner == owner || given.Layer == owner));

    private Mismatch? Differing(Evaluation run, AttributeOwner owner, AttributeDefinition attribute, Node wanted)
    {
        // Where signers of one layer give the attribute, each must have this value.
        Occurrence? leading = Requirement.Find(owner, attribute);
        for (Occurrence? found = leading; found is not null; found = found.Fallback)
        {
            bool single = owner is Key && !attribute.MultiValued;
            Node?[] values = single ? [InForce(leading!, found)] : [.. found.AllValues];
            if (Array.Find(
                values, value => value is { ContainsMalformed: false } sound && !SameValue.Equal(sound, wanted))
                is { } other)
            {
                (string actual, string expected) =
                    (DisplayValue.Line(other, run.Schema), DisplayValue.Line(wanted, run.Schema));
                return new Mismatch(found, $"{Path}.values", $"{attribute.Name} is {actual}, but must be {expected}");
            }

            bool shared = found.Fallback is { } next
                && (owner is Layer ? next.Layer == owner : owner is Key && found.IsCosigned(next));
            if (!shared)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>What a key takes from an occurrence: the value in force, unless that signer contradicts it.</summary>
    private static Node? InForce(Occurrence leading, Occurrence found)
    {
        Node? value = leading.Completed().Value;
        bool contradicts = found != leading && value is { ContainsMalformed: false } whole
            && found.Value is { ContainsMalformed: false } own && !Completion.Agree(whole, own);
        return contradicts ? found.Value : value;
    }
}
