using CmsRules.Cryptography;
using CmsRules.Expressions;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules;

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

    public (Bound Condition, Checks Needs, string Text)? Assert { get; init; }

    public Mismatch? Match<T>(Evaluation run, Layer layer, IReadOnlyList<T> holders, string noun)
        where T : Holder
    {
        // Both must be within the bounds: a copy of a signer is no second opinion, and yet is one more to verify.
        int distinct = holders.Count(holder => holder is not Signer signer || !run.Analysis.Protection.Repeats(signer));
        string? found = Count?.Contains(holders.Count) == false ? Printable.Count(holders.Count, noun)
            : Count?.Contains(distinct) == false ? Printable.Count(distinct, $"different {noun}")
            : null;
        return found is not null
            ? new Mismatch(layer, $"{Path}.count", $"it has {found}, but must have {Count}")
            : holders.Select(holder => Match(run, holder)).FirstOrDefault(mismatch => mismatch is not null);
    }

    public Mismatch? Match(Evaluation run, Holder holder)
    {
        run.Step();
        if (Present.FirstOrDefault(attribute => Requirement.Find(holder, attribute) is null) is { } missing)
        {
            return new Mismatch(
                holder, $"{Path}.{(Requires.Contains(missing) ? "requires" : "values")}", $"{missing.Name} is missing");
        }

        if (Forbids.Select(attribute => Anywhere(holder, attribute)).FirstOrDefault(found => found is not null)
            is { } forbidden)
        {
            return new Mismatch(forbidden, $"{Path}.forbids", $"{forbidden.Name} may not be present");
        }

        return Values.Select(fixedValue => Differing(run, holder, fixedValue.Attribute, fixedValue.Value))
                .FirstOrDefault(m => m is not null)
            ?? (Assert is var (condition, needs, text)
                && !run.HoldsFor(new Case(holder, holder.Layer), condition, needs)
                ? new Mismatch(holder, $"{Path}.assert", $"{text} does not hold")
                : null);
    }

    /// <summary>An attribute is forbidden even where nothing protects it.</summary>
    private static Occurrence? Anywhere(Holder holder, AttributeDefinition attribute) =>
        Requirement.Find(holder, attribute)
        ?? (holder is Layer layer ? [layer, .. layer.Signers] : (Holder[])[holder])
            .SelectMany(part => part.Occurrences).FirstOrDefault(occurrence => occurrence.Definition == attribute)
        ?? holder.Layer.SignedDefaults.Find(given =>
            given.Definition == attribute && (given.Holder == holder || given.Layer == holder));

    private Mismatch? Differing(Evaluation run, Holder holder, AttributeDefinition attribute, Node wanted)
    {
        // Where signers of one layer give the attribute, each must have this value.
        Occurrence? leading = Requirement.Find(holder, attribute);
        for (Occurrence? found = leading; found is not null; found = found.Fallback)
        {
            bool single = holder is Key && !attribute.MultiValued;
            Node?[] values = single ? [InForce(leading!, found)] : [.. found.AllValues];
            if (Array.Find(values, value => value is { IsDamaged: false } sound && !SameValue.Equal(sound, wanted))
                is { } other)
            {
                (string actual, string expected) = (Plain.Line(other, run.Schema), Plain.Line(wanted, run.Schema));
                return new Mismatch(found, $"{Path}.values", $"{attribute.Name} is {actual}, but must be {expected}");
            }

            bool shared = found.Fallback is { } next
                && (holder is Layer ? next.Layer == holder : holder is Key && found.IsCosigned(next));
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
        bool contradicts = found != leading && value is { IsDamaged: false } whole
            && found.Value is { IsDamaged: false } own && !Completion.Agree(whole, own);
        return contradicts ? found.Value : value;
    }
}

/// <summary>The layers of a template, from one layer inwards.</summary>
internal sealed record Shape(ContentType[] Content, Demands Own)
{
    public Demands? Keys { get; init; }

    public Demands? Signers { get; init; }

    public Shape? Contains { get; init; }

    public Bounds? MemberCount { get; init; }

    /// <summary>The shapes of which each member of a collection must fit one.</summary>
    public Shape[] EachMember { get; init; } = [];

    /// <summary>The shape of each member of a collection, in order.</summary>
    public Shape[] MembersInOrder { get; init; } = [];

    public Mismatch? Match(Evaluation run, Layer layer)
    {
        if (!Content.Contains(layer.Type) && !Content.Contains(layer.Form))
        {
            return WrongContent(layer, layer.Name);
        }

        return Own.Match(run, layer)
            ?? Signers?.Match(run, layer, layer.Signers, "signer")
            ?? Keys?.Match(run, layer, layer.Keys, "key")
            ?? MatchContent(run, layer)
            ?? MatchMembers(run, layer)
            ?? ForbiddenInside(run, layer);
    }

    /// <summary>What a layer forbids may not stand further in either, unless the shape asks for it there.</summary>
    private Mismatch? ForbiddenInside(Evaluation run, Layer layer)
    {
        AttributeDefinition[] forbidden = [.. Own.Forbids.Where(attribute => !AsksFor(attribute))];
        List<Layer> layers = forbidden.Length == 0 ? [] : layer.WithAllInside();
        foreach (Occurrence found in layers.SelectMany(inner => inner.AllOccurrences))
        {
            run.Step();
            if (forbidden.Contains(found.Definition))
            {
                return new Mismatch(found, $"{Own.Path}.forbids", $"{found.Name} may not be present");
            }
        }

        return null;
    }

    private bool AsksFor(AttributeDefinition attribute) =>
        ((Demands?[])[Own, Keys, Signers]).Any(demands => demands?.Present.Contains(attribute) == true)
        || EachMember.Concat(MembersInOrder).Append(Contains).Any(inner => inner?.AsksFor(attribute) == true);

    private Mismatch WrongContent(Layer place, string found) =>
        new(
            place, $"{Own.Path}.content",
            $"this is {found}, but must be {string.Join(" or ", Content.Select(type => type.Name))}");

    private Mismatch? MatchContent(Evaluation run, Layer layer)
    {
        if (Contains is null || layer.Inner is [_])
        {
            return Contains?.Match(run, layer.Inner[0]);
        }

        // What was left sealed by name would be accepted, so it must not pass for fitting.
        return run.Analysis.Protection[layer].State switch
        {
            OpeningState.Skipped => new Mismatch(
                layer, Contains.Own.Path, "the content was not decrypted, so it cannot be shown to fit"),
            OpeningState.Open or OpeningState.NoContent => Contains.WrongContent(layer, "no single content"),
            _ => null,
        };
    }

    private Mismatch? MatchMembers(Evaluation run, Layer layer)
    {
        Bounds? count = MembersInOrder.Length > 0
            ? new Bounds(MembersInOrder.Length, MembersInOrder.Length)
            : MemberCount;
        if (count?.Contains(layer.Inner.Count) == false)
        {
            return new Mismatch(
                layer, $"{Own.Path}.members",
                $"it has {Printable.Count(layer.Inner.Count, "member")}, but must have {count}");
        }

        return layer.Inner
            .Select((member, at) =>
                MembersInOrder.Length > 0 ? MembersInOrder[at].Match(run, member) : Closest(run, member))
            .FirstOrDefault(mismatch => mismatch is not null);
    }

    /// <summary>Null if the member fits some shape; else the mismatch of the shape that it follows furthest.</summary>
    private Mismatch? Closest(Evaluation run, Layer member)
    {
        Mismatch?[] mismatches = Array.ConvertAll(EachMember, shape => shape.Match(run, member));
        return mismatches.Contains(null)
            ? null
            : mismatches.MaxBy(m =>
                m!.ShapePath.Count('.') - (m.ShapePath.EndsWith(".content", StringComparison.Ordinal) ? 0.5 : 0));
    }
}

/// <summary>
/// A template (RFC 7906 §19): a layer that claims it, or a package of which it is demanded, must fit.
/// </summary>
internal sealed class Template(string id, string? claimedBy, Shape shape) : Check
{
    /// <summary>The OID by which a layer claims to fit.</summary>
    public string? ClaimedBy { get; } = claimedBy;

    public Mismatch? Match(Evaluation run, Layer layer) => shape.Match(run, layer);

    public override bool Holds(Evaluation run) => Match(run, run.Layer!) is null;

    public override string Describe(Evaluation run) =>
        $"This does not fit the template {id} at {Match(run, run.Layer!)}.";

    public override object? Where(Evaluation run) => Match(run, run.Layer!)?.Place;

    public override object? Related(Evaluation run) => run.Subject as Occurrence;
}
