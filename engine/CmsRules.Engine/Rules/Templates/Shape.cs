using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Rules.Templates;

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
        if (forbidden.Length == 0)
        {
            return null;
        }

        foreach (Occurrence found in layer.WithAllInside().SelectMany(inner => inner.AllOccurrences))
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

        // At one depth, a shape whose content type fits has been followed further than one whose type does not.
        return mismatches.Contains(null)
            ? null
            : mismatches.MaxBy(
                it => (it!.ShapePath.Count('.'), !it.ShapePath.EndsWith(".content", StringComparison.Ordinal)));
    }
}
