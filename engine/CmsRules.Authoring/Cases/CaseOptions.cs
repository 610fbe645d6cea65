using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;
using CmsRules.Writing;

namespace CmsRules.Authoring.Cases;

/// <summary>Reads the "options" of a case, which are those of <c>check</c>. Paths are relative to the case.</summary>
internal static class CaseOptions
{
    public static readonly string[] Keys =
    [
        "profile", "rules", "receiver", "trust", "cert", "crl", "key", "content", "as", "at", "skip", "require-crl",
        "template", "limits", "opened",
    ];

    /// <summary>Those that name files of the receiver or of the package.</summary>
    public static readonly string[] FileKeys = ["receiver", "trust", "cert", "crl", "key", "content"];

    public static CheckSettings Read(YamlMap options, YamlBinder binder)
    {
        string[] Paths(string key) =>
        [
            .. FileNames(options, key, binder).Select(path =>
                BuiltInFiles.IsNamedBy(path.Text) ? path.Text : Files.Beside(path.At.File!.Name, path.Text)),
        ];
        OwnKey[] Described(string key) =>
        [
            .. Descriptions(options, key).Select(each => new CertificateBuilder(binder).Build(each)?.Key)
                .OfType<OwnKey>(),
        ];

        var limits = new Limits();
        foreach ((Scalar name, YamlValue value) in binder.Entries(options["limits"]))
        {
            limits = binder.Try(
                name.At, () => CheckSettings.WithLimit(limits, name.Text, binder.Text(value)?.Text ?? "")) ?? limits;
        }

        var checks = new ValidatorOptions
        {
            RequireCrl = binder.Flag(options["require-crl"]) ?? false,
            Template = binder.Text(options["template"])?.Text,
            Limits = limits,
        };
        foreach (Scalar skip in binder.Texts(options["skip"]))
        {
            checks = binder.Try(
                skip.At, () => checks with { Skip = checks.Skip | CheckSettings.ParseSkip([skip.Text]) }) ?? checks;
        }

        return new CheckSettings
        {
            Profile = binder.OneOf(options["profile"], "profile", RuleSet.Profiles) ?? RuleSet.Profiles[0],
            Rules = Paths("rules"),
            Receiver = binder.Text(options["receiver"]) is null ? null : Paths("receiver")[0],
            Trust = Paths("trust"),
            Certificates = Paths("cert"),
            Crls = Paths("crl"),
            Keys = Paths("key"),
            DescribedTrust = Described("trust"),
            DescribedKeys = Described("key"),
            Content = binder.Text(options["content"]) is null ? null : Paths("content")[0],
            As = binder.Text(options["as"])?.Text,
            At = binder.Time(options["at"]),
            Options = checks,
        };
    }

    /// <summary>The entries of an option that name files. The others describe certificates.</summary>
    public static IEnumerable<Scalar> FileNames(YamlMap options, string key, YamlBinder binder) =>
        binder.List(options[key]).Except(Descriptions(options, key)).Select(binder.Text).OfType<Scalar>();

    private static IEnumerable<YamlValue> Descriptions(YamlMap options, string key) => options[key] switch
    {
        YamlMap only when key is "trust" or "key" => [only],
        YamlList list when key is "trust" or "key" => list.Items.OfType<YamlMap>(),
        _ => [],
    };

    /// <summary>
    /// Reads the option "opened", which lets a case test what happens when a host program supplies an
    /// <see cref="ILayerOpener"/>. The opener that it gives returns the case's content for any layer.
    /// </summary>
    public static ILayerOpener? ReadOpener(YamlValue? value, CmsSchema schema, YamlBinder binder)
    {
        if (binder.Map(value, ["content", "attributes", "proves-origin"]) is not { } map)
        {
            return null;
        }

        Composer composer = RecipeEncoder.NewComposer(schema, binder, Recipe.Repeatable("opened"));
        Content content = new LayerBuilder(composer).Build(binder.Required(map, "content"));
        return new FixedOpener(new OpenedLayer(content.Oid, content.Bytes)
        {
            ProvesOrigin = binder.Flag(map["proves-origin"]) ?? false,
            Attributes = map["attributes"] is { } attributes
                ? composer.Encode("OpenedAttributes", attributes)
                : default,
        });
    }

    private sealed class FixedOpener(OpenedLayer opened) : ILayerOpener
    {
        public OpenedLayer Open(SealedPart layer) => opened;
    }
}
