namespace CmsRules.Layers;

/// <summary>
/// Whether an attribute that no proof of origin covers only repeats what covered ones say. Otherwise, whoever removed a
/// signature around it would have taken its word away from the keys.
/// </summary>
internal static class Restatement
{
    /// <summary>Whether there are keys in its scope, and each has a covered attribute that says as much.</summary>
    public static bool Holds(Occurrence uncovered, Quota steps)
    {
        if (uncovered.Definition is not { Inherited: true } attribute || uncovered.Node.ContainsMalformed)
        {
            return false;
        }

        Occurrence? last = null;
        foreach (Layer layer in uncovered.Layer.WithAllInside())
        {
            steps.Spend(1 + layer.Keys.Count);
            foreach (Key key in layer.Keys)
            {
                // Keys in a row mostly take the attribute from one place.
                if (key.InForce(attribute) is not { } inForce || (inForce != last && !Says(inForce, uncovered, steps)))
                {
                    return false;
                }

                last = inForce;
            }
        }

        return last is not null;
    }

    private static bool Says(Occurrence inForce, Occurrence uncovered, Quota steps)
    {
        for (Occurrence? covered = inForce; covered is not null; covered = covered.Fallback)
        {
            steps.Spend(1 + (uncovered.Node.Encoded.Length / 64));
            if (covered.IsAuthenticated && Includes(covered, uncovered))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Includes(Occurrence covered, Occurrence uncovered)
    {
        if (covered.Completed().Value is not { ContainsMalformed: false } whole || uncovered.Value is not { } part)
        {
            return false;
        }

        if (uncovered.Definition!.MultiValued)
        {
            return !covered.Node.ContainsMalformed
                && covered.AllValues.ToHashSet(SameValue.Comparer).IsSupersetOf(uncovered.AllValues);
        }

        // It may leave out those fields that the rules of consistency let an occurrence leave to another.
        List<Field> mayOmit = uncovered.Definition.CompletedFromOutside;
        return SameValue.Equal(whole, part) || (mayOmit.Count > 0 && !part.Type.Extensible && Array.TrueForAll(
            part.Type.Fields,
            field => SameValue.Equal(whole, part, field) || (part[field] is null && mayOmit.Contains(field))));
    }
}
