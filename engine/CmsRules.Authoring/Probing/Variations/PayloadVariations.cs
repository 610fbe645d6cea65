using CmsRules.Authoring.Recipes;
using Org.BouncyCastle.Pkcs;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies what a package delivers: how many keys, of what size and type, and other content.</summary>
internal sealed class PayloadVariations(Variator variator, Outline outline)
{
    private static readonly string[] PrivateKeyFacts =
        ["keyAlgorithm", "curve", "algorithms", "keyBits", "strength", "wellFormed"];

    private Interests Interests => variator.Interests;

    private IEnumerable<RecipeLayer> Payloads => outline.Layers.Where(layer => layer.Inner.Count == 0).Take(3);

    public IEnumerable<Variation> All() =>
        [.. OfKeyCounts(), .. OfMaterial(), .. OfPrivateKeys(), .. Payloads.SelectMany(OfContent), .. OfContentTypes()];

    private IEnumerable<Variation> OfKeyCounts() =>
        from keys in Interests.Mentions("keys", "enclosed", "duplicateOf") ? outline.KeyLists.Take(2) : []
        let now = keys.Items.Count
        from count in Interests.Counts.Union([now - 1, now + 1]).Order()
        where count > 0 && count != now && now > 0
        select new Variation(Change.Count("keys", count), keys.WithCount(count));

    private IEnumerable<Variation> OfMaterial()
    {
        if (!Interests.Mentions("material", "redSize", "sKey") || outline.Materials is not [.., var material])
        {
            yield break;
        }

        foreach (int size in Interests.NumbersUpTo(5000).Union([16, 24, 32]).Order())
        {
            yield return new Variation(Change.Count("bytes of key", size), material.With(LeafValues.Filled(1, size)));
        }

        yield return new Variation(Change.Absence("bytes of key"), material.With(null));
    }

    private IEnumerable<Variation> OfPrivateKeys() =>
        from layer in Interests.Mentions(PrivateKeyFacts) && Interests.Mentions("key", "keys") ? Payloads : []
        where layer.HasKeys
        from type in AlgorithmChoices.KeyTypes(Interests)
        select new Variation(Change.KeyType("private key", type), WithPrivateKey(layer, type));

    /// <summary>The case with one private key in place of a layer's keys, with the first key's attributes.</summary>
    private YamlMap WithPrivateKey(RecipeLayer layer, string type)
    {
        var info = PrivateKeyInfoFactory.CreatePrivateKeyInfo(SeededKeys.Of(type, "probe").Parameters);
        Spot? first = (layer.Body.Value is YamlList ? layer.Body : layer.Body["sKeys"]).Items.FirstOrDefault();
        string algorithm = Convert.ToHexStringLower(info.PrivateKeyAlgorithm.GetDerEncoded());
        var key = new YamlMap
        {
            ["version"] = "v1",
            ["privateKeyAlgorithm"] = new Scalar(algorithm) { Tag = "raw" },
            ["privateKey"] = Convert.ToHexStringLower(info.PrivateKey.GetOctets()),
            ["attributes"] = first?["attributes"].Value ?? first?["sKeyAttrs"].Value,
        };
        return Replace(layer, "asymmetric-key-package", new YamlList([key]));
    }

    /// <summary>The fields of content that a rule about a type can see, such as those of a policy's own type.</summary>
    private IEnumerable<Variation> OfContent(RecipeLayer layer) =>
        from changed in IsAbout(layer.Form) ? variator.Values.Of(layer.Form.Field!, layer.Body.Value) : []
        select new Variation(changed.Change.Within(layer.Form.Name), layer.Body.With(changed.Value));

    /// <summary>What it can hold by way of attributes does not count, as those are varied on their own.</summary>
    private bool IsAbout(ContentType type) => type.Mechanism is Mechanism.None or Mechanism.Receipt or Mechanism.Error
        && !(type.IsBuiltIn && Interests.IsAboutProtection)
        && Interests.IsAboutPartOf(type.Field!.Type, part => part.Table != variator.Schema.Attributes);

    private IEnumerable<Variation> OfContentTypes()
    {
        if (Payloads.FirstOrDefault() is not { } layer)
        {
            yield break;
        }

        bool asksForType = Interests.Mentions(
            "type", "form", "oid", "contentType", "content", "payloads", "allowed-in", "location", "countsAs");
        if (asksForType && layer.Form.Name != "asymmetric-key-package")
        {
            yield return new Variation("an asymmetric-key-package", WithPrivateKey(layer, "ed25519"));
        }

        bool asksForKeys = asksForType || Interests.Mentions("sKey", "redSize");
        bool asksForNoKeys = Interests.Mentions("keys") && Interests.Counts.Contains(0);
        var others = variator.Schema.ContentTypes.Entries.Cast<ContentType>().Where(type => type != layer.Form);
        foreach (ContentType type in others)
        {
            bool isNamed = Interests.Mentions(type.Name) || type.Oids.Any(Interests.Oids.Contains);
            bool isWanted = type.Mechanism == Mechanism.Octets
                ? asksForType || asksForNoKeys
                : !type.IsBuiltIn && (isNamed || IsAbout(type));
            if (type.Name == "symmetric-key-package" && asksForKeys)
            {
                var key = new YamlMap { ["sKey"] = LeafValues.Filled(1, 32) };
                var body = new YamlMap { ["sKeys"] = new YamlList([key]) };
                yield return new Variation($"a {type.Name}", Replace(layer, type.Name, body));
            }
            else if (isWanted)
            {
                YamlMap changed = Replace(layer, type.Name, variator.Values.Sample(type.Field!));
                yield return new Variation($"content of the type {type.Name}", changed);
            }
        }
    }

    private YamlMap Replace(RecipeLayer layer, string type, YamlValue body) =>
        LayerVariations.WithRequiredAttributes(layer.Whole.With(new YamlMap { [type] = body }), variator.Seed);
}
