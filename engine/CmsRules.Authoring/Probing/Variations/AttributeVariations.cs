namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies the attributes that a rule is about: their values, their places, and their presence.</summary>
internal sealed class AttributeVariations(Variator variator, Outline outline)
{
    // An attribute that a package lacks is tried in the first of these that may have it.
    private static readonly Location[] Preferred =
    [
        Location.SymmetricKey, Location.AsymmetricKey, Location.SymmetricPackage, Location.Signed,
        Location.Authenticated, Location.AuthEnveloped, Location.Content,
    ];

    // These are computed when a layer is built.
    private static readonly AttributeRole?[] Computed =
        [AttributeRole.ContentType, AttributeRole.MessageDigest, AttributeRole.Countersignature];

    /// <summary>Of many keys or signers, the first and the last stand for all.</summary>
    private List<AttributeSet> Sets => field ??=
    [
        .. outline.AttributeSets.Where(set => set.Spot.Value is null or YamlMap { Tag: null })
            .GroupBy(set => set.Location)
            .SelectMany(alike => alike.Count() <= 3 ? alike.ToList() : [alike.First(), alike.Last()]),
    ];

    public IEnumerable<Variation> All() =>
        [.. variator.Attributes.Where(each => !Computed.Contains(each.Role)).SelectMany(Of), .. OfAnyAttribute()];

    private List<Variation> Of(AttributeDefinition attribute)
    {
        string name = attribute.Name;
        List<AttributeSet> holders = Sets.FindAll(set => set.Spot[name].Value is not null);
        YamlValue value = holders.FirstOrDefault()?.Spot[name].Value ?? variator.Values.Sample(attribute.Field!);
        bool isRead = variator.Interests.MayRead(variator.NamesOf(attribute));
        List<Variation> variations = [];
        foreach (AttributeSet set in holders.Count > 0 ? holders : BestPlaceFor(attribute))
        {
            string label = holders.Count > 1 ? $"{set.Words}/{name}" : name;
            var values = isRead ? variator.Values.Of(attribute.Field!, set.Spot[name].Value) : [];
            variations.AddRange(values.Select(changed =>
                new Variation(changed.Change.Within(label), set.With(name, changed.Value))));
            variations.Add(new Variation(Change.Absence(label), set.With(name, null)));
        }

        foreach (AttributeSet set in Sets.Except(holders))
        {
            var added = new Change(holders.Count == 0 ? $"{name} in" : $"{name} also in", set.Words);
            variations.Add(new Variation(added, set.With(name, value)));
            if (holders is [var only])
            {
                AttributeSet old = only with { Spot = only.Spot.In(set.With(name, value)) };
                variations.Add(new Variation(new Change($"{name} moved to", set.Words), old.With(name, null)));
            }
        }

        if (variator.Interests.Mentions("count", "multiValued") && holders is [var first, ..] && value.Tag is null)
        {
            var twice = new YamlList([value, value]) { Tag = "values" };
            variations.Add(new Variation($"{name} with two values", first.With(name, twice)));
        }

        return variations;
    }

    private IEnumerable<AttributeSet> BestPlaceFor(AttributeDefinition attribute) =>
        Preferred.Where(location => attribute.Placements.TrueForAll(allowed => allowed.Contains(location)))
            .SelectMany(location => Sets.Where(set => set.Location == location))
            .Take(1);

    /// <summary>For a rule about all attributes: one that nobody knows, and a known one, in each place.</summary>
    private IEnumerable<Variation> OfAnyAttribute()
    {
        Interests interests = variator.Interests;
        if (!interests.Mentions("unknown", "occurrences", "attributeNames") && !interests.IsEach("attribute"))
        {
            yield break;
        }

        var named = interests.Oids.Where(oid => !variator.Schema.Attributes.ByOid.ContainsKey(oid)).Take(8);
        foreach (AttributeSet set in Sets)
        {
            foreach (string oid in named.Append(LeafValues.OtherOid))
            {
                var added = new Change($"the unknown {oid} in", set.Words);
                yield return new Variation(added, set.With(oid, LeafValues.Null));
            }

            yield return new Variation(new Change("key-purpose in", set.Words), set.With("key-purpose", "t"));
        }
    }
}
