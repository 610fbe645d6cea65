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
        IEnumerable<Variation> ofLayers = isAboutLayers ? outline.Layers.Take(MaxLayers).SelectMany(OfLayer) : [];
        return [.. OfSigners(), .. ofLayers.Select(it => it with { Case = WithRequiredAttributes(it.Case, variator.Seed) })];
    }

    /// <summary>Gives each layer that authenticates the attributes which RFC 7906 demands in its new position.</summary>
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

    private IEnumerable<Variation> OfLayer(RecipeLayer layer)
    {
        int earlier = outline.Layers.TakeWhile(other => other != layer).Count(other => other.Type == layer.Type);
        string name = earlier == 0 ? layer.Type.Name : $"{layer.Type.Name}[{earlier}]";
        List<Variation> variations = outline.Layers.Count >= MaxLayers ? [] :
        [
            .. Wrappers(layer.Whole.Value!)
                .Select(wrapper => new Variation($"{wrapper.Name} around {name}", layer.Whole.With(wrapper.Layer)) { IsShown = false }),
        ];
        if (layer.Inner is [var inner, ..])
        {
            variations.Add(new Variation(Change.Absence(name), layer.Whole.With(inner.Whole.Value)));
        }

        if (layer.Body.Value is YamlList { Items.Count: > 0 and var members } && layer.Inner.Count > 0)
        {
            var counts = Interests.Counts.Union([members - 1, members + 1]).Where(count => count > 0 && count != members);
            variations.AddRange(counts.Order().Select(count =>
                new Variation(Change.Count("members", count), layer.Body.WithCount(count))));
        }

        return variations;
    }

    private IEnumerable<(string Name, YamlMap Layer)> Wrappers(YamlValue content)
    {
        YamlMap Around(string? word = null, YamlValue? value = null) =>
            word is null ? new YamlMap { ["content"] = content } : new YamlMap { [word] = value, ["content"] = content };
        YamlMap? secret = variator.Seed.SecretRecipients.Find(recipient => recipient["id"] is not null);
        YamlValue described = AlgorithmVariations.Recipient("p-256");
        YamlMap encrypted = Around("recipients", new YamlList([outline.Recipients.FirstOrDefault()?.Value ?? described]));
        var unknown = new YamlMap { [LeafValues.OtherOid] = new Scalar("0500") { Tag = "raw" } };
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
            ("compressed-data", null, Around()),
            ("digested-data", null, Around()),
        ];
        return wrappers.Where(each => each.Body is not null).Select(each => each.Alternative is { } alternative
            ? ($"{each.Type} ({alternative})", new YamlMap { [each.Type] = new YamlMap { [alternative] = each.Body } })
            : (each.Type, new YamlMap { [each.Type] = each.Body }));
    }

    /// <summary>The seed's first signer without its attributes, or a new one if the seed has none.</summary>
    private YamlMap AnySigner()
    {
        YamlMap? first = new Outline(variator.Seed.Case, variator.Schema).Signers.FirstOrDefault()?.Value as YamlMap;
        return first is null
            ? new YamlMap { ["certificate"] = new YamlMap { ["subject"] = "CN=Other" } }
            : new YamlMap { Entries = first.Entries.FindAll(entry => Recipes.SignerBuilder.FileWords.Contains(entry.Key.Text)) };
    }

    private IEnumerable<Variation> OfSigners()
    {
        List<Variation> variations = [];
        bool asksForSigners = Interests.Mentions("signers", "repeated", "same-in-scope");
        foreach (RecipeLayer layer in asksForSigners ? outline.Layers.Take(MaxLayers) : [])
        {
            Spot list = layer.Body["signers"];
            if (list.Items is not [.., var last] || list.Items.Count >= MaxLayers)
            {
                continue;
            }

            var counts = Interests.Counts.Where(count => count is > 0 and <= 16).Union([list.Items.Count + 1]);
            variations.AddRange(counts.Where(count => count != list.Items.Count).Order().Select(count =>
                new Variation(Change.Count("signers", count), WithSigners(list, count))));
            variations.Add(new Variation("one signer twice", list.WithItem(last.Value!)));
        }

        if (Interests.Mentions("counter", "ofCountersigner", "countersignature", "signers") && outline.Signers is [var first, ..])
        {
            variations.Add(new Variation("a countersigner", first["countersigners"].WithItem(AnySigner())));
        }

        return variations;
    }

    /// <summary>The case with so many signers in a list. Each new one is like the last, with a key of its own.</summary>
    private YamlMap WithSigners(Spot list, int count)
    {
        Spot description = variator.Seed.Imitations.Describe(list.Items[^1]);
        YamlValue Signer(int at) => at < list.Items.Count
            ? list.Items[at].Value!
            : description.Parent.In(description["key-seed"].With($"signer {at + 1}")).Value!;
        return list.With(new YamlList(Enumerable.Range(0, count).Select(Signer)));
    }
}
