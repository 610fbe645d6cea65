using CmsRules.Authoring.Recipes;
using Org.BouncyCastle.Pkcs;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies what a package delivers: how many keys, of what size and type, and content of other types.</summary>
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
        if (!Interests.Mentions("material", "redSize", "sKey"))
        {
            return [];
        }

        int[] sizes = [.. Interests.NumbersUpTo(5000).Union([16, 24, 32]).Order()];
        return outline.Materials.TakeLast(1).SelectMany(material => sizes
            .Select(size => new Variation(Change.Count("bytes of key", size), material.With(LeafValues.Filled(1, size))))
            .Append(new Variation(Change.Absence("bytes of key"), material.With(null))));
    }

    private IEnumerable<Variation> OfPrivateKeys() =>
        from layer in Interests.Mentions(PrivateKeyFacts) && Interests.Mentions("key", "keys") ? Payloads : []
        where layer.HasKeys
        from type in CertificateVariations.KeyTypes(Interests)
        select new Variation(CertificateVariations.KeyChange("private key", type), WithPrivateKey(layer, type));

    /// <summary>The case with one private key in place of a layer's keys. It keeps the first key's attributes.</summary>
    private YamlMap WithPrivateKey(RecipeLayer layer, string type)
    {
        var info = PrivateKeyInfoFactory.CreatePrivateKeyInfo(SeededKeys.Of(type, "probe").Parameters);
        Spot? first = (layer.Body.Value is YamlList ? layer.Body : layer.Body["sKeys"]).Items.FirstOrDefault();
        var key = new YamlMap
        {
            ["version"] = "v1",
            ["privateKeyAlgorithm"] = new Scalar(Convert.ToHexStringLower(info.PrivateKeyAlgorithm.GetDerEncoded())) { Tag = "raw" },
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

        foreach (ContentType type in variator.Schema.ContentTypes.Entries.Cast<ContentType>().Where(it => it != layer.Form))
        {
            bool isNamed = Interests.Mentions(type.Name) || type.Oids.Any(Interests.Oids.Contains);
            if (type.Name == "symmetric-key-package" && (asksForType || Interests.Mentions("sKey", "redSize")))
            {
                var keys = new YamlList([new YamlMap { ["sKey"] = LeafValues.Filled(1, 32) }]);
                yield return new Variation($"a {type.Name}", Replace(layer, type.Name, new YamlMap { ["sKeys"] = keys }));
            }
            else if (type.Mechanism == Mechanism.Octets ? asksForType : !type.IsBuiltIn && (isNamed || IsAbout(type)))
            {
                YamlMap changed = Replace(layer, type.Name, variator.Values.Sample(type.Field!));
                yield return new Variation($"content of the type {type.Name}", changed);
            }
        }
    }

    private YamlMap Replace(RecipeLayer layer, string type, YamlValue body) =>
        LayerVariations.WithRequiredAttributes(layer.Whole.With(new YamlMap { [type] = body }), variator.Seed);
}
