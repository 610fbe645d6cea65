using CmsRules.Writing;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Makes the variations of a seed, or of a variation of it, that one rule may care about.</summary>
internal sealed class Variator
{
    public Variator(Seed seed, Interests interests)
    {
        (Seed, Interests) = (seed, interests);
        Leaves = new LeafValues(interests, seed.Schema, seed.Now);
        Values = new ValueVariations(interests, Leaves, seed.KnownValues);
        Attributes =
        [
            .. Schema.Attributes.Entries.Cast<AttributeDefinition>().Where(attribute =>
                interests.Mentions(NamesOf(attribute))
                || attribute.Oids.Any(interests.Oids.Contains)
                || (interests.IsAboutPartOf(attribute.Type) && !interests.IsAboutProtection)),
        ];
    }

    public Seed Seed { get; }

    public Interests Interests { get; }

    public LeafValues Leaves { get; }

    public ValueVariations Values { get; }

    /// <summary>The attributes that the rule names, or that can hold its type.</summary>
    public List<AttributeDefinition> Attributes { get; }

    public CmsSchema Schema => Seed.Schema;

    public IEnumerable<string> NamesOf(AttributeDefinition attribute) =>
        Schema.Attributes.ByName.Where(entry => entry.Value == attribute).Select(entry => entry.Key);

    /// <summary>Varies the parameters of an algorithm, if that stands here and the rule can see them.</summary>
    /// <param name="algorithm">Where an algorithm stands.</param>
    /// <param name="name">The one whose parameters are meant.</param>
    /// <param name="usual">The parameters to start from if the recipe gives none, as YAML.</param>
    public IEnumerable<Variation> OfParameters(Spot algorithm, string name, string usual)
    {
        Field field = Schema.Tables["algorithms"].ByName[name].Field!;
        bool isHere = (algorithm.Value as Scalar ?? algorithm["algorithm"].Value as Scalar)?.Text == name;
        if (!isHere || !Interests.Mentions(field.Type.Fields.Select(part => part.Name).Append(field.Type.Name)))
        {
            return [];
        }

        YamlValue current = algorithm["parameters"].Value ?? YamlParser.Parse(name, usual);
        return Values.Of(field, current).Select(changed =>
            new Variation(changed.Change.Within(name), algorithm.With(Composer.Algorithm(name, changed.Value))));
    }

    public IEnumerable<Variation> Of(YamlMap recipe)
    {
        var outline = new Outline(recipe, Schema);
        return
        [
            .. new AttributeVariations(this, outline).All(),
            .. new PayloadVariations(this, outline).All(),
            .. new AlgorithmVariations(this, outline).All(),
            .. new CertificateVariations(this, outline).All(),
            .. new LayerVariations(this, outline).All(),
            .. TimesOfCheck(recipe),
        ];
    }

    /// <summary>Other times of the check, around those that the rule compares it with.</summary>
    private IEnumerable<Variation> TimesOfCheck(YamlMap recipe) =>
        from mark in Interests.Mentions("now", "until") ? Interests.Times : []
        from time in new[] { mark - 1, mark, mark + 1 }
        let text = $"{Instant.OfSeconds(time)}"
        let change = new Change("checked at", text) { Rank = time }
        select new Variation(change, new Spot(recipe)["options"]["at"].With(text));
}
