using CmsRules.Authoring.Recipes;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies the shape of a package: its layers, the members of its collections, and its signers.</summary>
internal sealed class LayerVariations(Variator variator, Outline outline)
{
    private const int MaxLayers = 8;

    private static readonly string[] AboutLayers =
    [
        "type", "form", "mechanism", "parent", "enclosing", "inner", "layers", "payloads", "enclosed", "shape",
        "allowed-in", "location", "countsAs", "stops-at", "may-omit-in", "authenticates", "authenticator",
        "authenticated", "provesOrigin", "covered", "contentType", "state", "encrypts", "encryptions",
        "enclosesEncryption",
    ];

    // RFC 7906 §3 wants content-hints on a layer that authenticates anything else.
    private static readonly string[] NeedNoHints =
        ["symmetric-key-package", "asymmetric-key-package", "encrypted-key-package"];

    private Interests Interests => variator.Interests;

    public IEnumerable<Variation> All()
    {
        bool lacksEnvelope = (Interests.IsAboutCiphers || Interests.IsAboutRecipients) && outline.Recipients.Count == 0;
        bool isAboutLayers = Interests.Mentions(AboutLayers) || Interests.IsEach("layer") || lacksEnvelope;
        List<Variation> variations = [.. OfSigners(), .. OfCountersigners()];
        if (isAboutLayers)
        {
            variations.AddRange(outline.Layers.Take(MaxLayers).SelectMany(OfLayer).Select(
                variation => variation with { Case = WithRequiredAttributes(variation.Case, variator.Seed) }));
        }

        return variations;
    }

    /// <summary>Gives each layer that authenticates the attributes which RFC 7906 demands where it now is.</summary>
    public static YamlMap WithRequiredAttributes(YamlMap recipe, Seed seed)
    {
        if (seed.Package.Settings.Profile != "rfc7906")
        {
            return recipe;
        }

        var outline = new Outline(recipe, seed.Schema);
        YamlValue province = new Outline(seed.Case, seed.Schema).AttributeSets
            .Select(set => set.Spot["key-province"].Value).FirstOrDefault(value => value is not null) ?? "2.999.1";
        foreach (RecipeLayer layer in outline.Layers.Where(layer => layer.Inner.Count == 1))
        {
            IEnumerable<Spot> sets = layer.Form.Mechanism is Mechanism.Mac or Mechanism.AuthenticatedEncryption
                ? [layer.Body["authAttrs"]]
                : layer.Body["signers"].Items.Select(signer => signer["signedAttrs"]);
            foreach (Spot set in sets.Where(set => set.Value is null or YamlMap { Tag: null }))
            {
                if (!NeedNoHints.Contains(layer.Inner[0].Type.Name))
                {
                    recipe = set.In(recipe)["content-hints"].With(layer.Payloads.First().Type.Name);
                }

                if (IsNearestAuthenticator(layer.Inner[0]) && set["key-province"].Value is null)
                {
                    recipe = set.In(recipe)["key-province"].With(province);
                }
            }
        }

        return recipe;
    }

    /// <summary>Whether keys lie inside a layer with nothing on the way to them that authenticates.</summary>
    private static bool IsNearestAuthenticator(RecipeLayer inner) =>
        inner.Form.Mechanism is not (Mechanism.Signature or Mechanism.Mac or Mechanism.AuthenticatedEncryption)
        && (inner.HasKeys || inner.Inner.Exists(IsNearestAuthenticator));

    private List<Variation> OfLayer(RecipeLayer layer)
    {
        string name = outline.NameOf(layer);
        List<Variation> variations = [];
        if (outline.Layers.Count < MaxLayers)
        {
            variations.AddRange(
                from wrapper in Wrappers(layer.Whole.Value!)
                let changed = layer.Whole.With(wrapper.Layer)
                select new Variation($"{wrapper.Name} around {name}", changed) { IsShown = false });
        }

        if (layer.Inner is [var inner, ..])
        {
            variations.Add(new Variation(Change.Absence(name), layer.Whole.With(inner.Whole.Value)));
        }

        if (layer.Body.Value is YamlList { Items.Count: > 0 and var members } && layer.Inner.Count > 0)
        {
            variations.AddRange(
                from count in Interests.Counts.Union([members - 1, members + 1]).Order()
                where count > 0 && count != members
                select new Variation(Change.Count("members", count), layer.Body.WithCount(count)));
        }

        return variations;
    }

    private IEnumerable<(string Name, YamlMap Layer)> Wrappers(YamlValue content)
    {
        YamlMap Around(string word, YamlValue? value) => new() { [word] = value, ["content"] = content };
        var bare = new YamlMap { ["content"] = content };
        YamlMap? secret = variator.Seed.SecretRecipients.Find(recipient => recipient["id"] is not null);
        YamlValue described = RecipientVariations.Described("p-256");
        YamlValue recipient = outline.Recipients.FirstOrDefault()?.Value ?? described;
        YamlMap encrypted = Around("recipients", new YamlList([recipient]));
        var unknown = new YamlMap { [LeafValues.OtherOid] = LeafValues.Null };
        (string Type, string? Alternative, YamlValue? Body)[] wrappers =
        [
            ("content-collection", null, new YamlList([content])),
            ("signed-data", null, Around("signers", new YamlList([AnySigner()]))),
            ("enveloped-data", null, encrypted),
            ("auth-enveloped-data", null, encrypted),
            ("encrypted-key-package", "enveloped", encrypted),
            ("encrypted-key-package", "authEnveloped", encrypted),
            ("encrypted-data", null, secret is null ? null : Around("secret-file", secret["secret-file"])),
            ("authenticated-data", null, Around("recipients", new YamlList([secret ?? described]))),
            ("content-with-attributes", null, Around("attrs", unknown)),
            ("compressed-data", null, bare),
            ("digested-data", null, bare),
        ];
        foreach ((string type, string? alternative, YamlValue? body) in wrappers.Where(each => each.Body is not null))
        {
            yield return alternative is null
                ? (type, new YamlMap { [type] = body })
                : ($"{type} ({alternative})", new YamlMap { [type] = new YamlMap { [alternative] = body } });
        }
    }

    /// <summary>The seed's first signer without its attributes, or a new one if the seed has none.</summary>
    private YamlMap AnySigner()
    {
        if (new Outline(variator.Seed.Case, variator.Schema).Signers is not [{ Value: YamlMap first }, ..])
        {
            return new YamlMap { ["certificate"] = new YamlMap { ["subject"] = "CN=Other" } };
        }

        return new YamlMap { Entries = first.Entries.FindAll(each => SignerBuilder.FileWords.Contains(each.Key.Text)) };
    }

    private IEnumerable<Variation> OfSigners()
    {
        if (!Interests.Mentions("signers", "repeated", "same-in-scope"))
        {
            yield break;
        }

        foreach (RecipeLayer layer in outline.Layers.Take(MaxLayers))
        {
            Spot list = layer.Body["signers"];
            if (list.Items is not [.., var last] || list.Items.Count >= MaxLayers)
            {
                continue;
            }

            var counts = Interests.Counts.Where(count => count is > 0 and <= 16).Union([list.Items.Count + 1]);
            foreach (int count in counts.Where(count => count != list.Items.Count).Order())
            {
                yield return new Variation(Change.Count("signers", count), WithSigners(list, count));
            }

            yield return new Variation("one signer twice", list.WithItem(last.Value!));
        }
    }

    private IEnumerable<Variation> OfCountersigners()
    {
        bool isAsked = Interests.Mentions("counter", "ofCountersigner", "countersignature", "signers");
        if (isAsked && outline.Signers is [var first, ..])
        {
            yield return new Variation("a countersigner", first["countersigners"].WithItem(AnySigner()));
        }
    }

    /// <summary>The case with so many signers. Each new one is like the last, with a key of its own.</summary>
    private YamlMap WithSigners(Spot list, int count)
    {
        Spot description = variator.Seed.Imitations.Describe(list.Items[^1]);
        YamlValue Signer(int at) => at < list.Items.Count
            ? list.Items[at].Value!
            : description.Parent.In(description["key-seed"].With($"signer {at + 1}")).Value!;
        return list.With(new YamlList(Enumerable.Range(0, count).Select(Signer)));
    }
}
