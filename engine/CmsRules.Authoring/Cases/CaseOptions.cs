using CmsRules.Authoring.Recipes;
using CmsRules.Syntax;
using CmsRules.Text;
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

    public static CheckSettings Read(YamlMap options, Reading reading)
    {
        string[] Paths(string key) =>
        [
            .. reading.Texts(options[key]).Select(path =>
                BuiltInFiles.IsNamedBy(path.Text) ? path.Text : Files.Beside(path.At.File!.Name, path.Text)),
        ];

        var limits = new Limits();
        foreach ((Scalar name, Yaml value) in reading.Entries(options["limits"]))
        {
            limits = reading.Try(
                name.At, () => CheckSettings.WithLimit(limits, name.Text, reading.Text(value)?.Text ?? "")) ?? limits;
        }

        var checks = new ValidatorOptions
        {
            RequireCrl = reading.Flag(options["require-crl"]) ?? false,
            Template = reading.Text(options["template"])?.Text,
            Limits = limits,
        };
        foreach (Scalar skip in reading.Texts(options["skip"]))
        {
            checks = reading.Try(
                skip.At, () => checks with { Skip = checks.Skip | CheckSettings.ParseSkip([skip.Text]) }) ?? checks;
        }

        return new CheckSettings
        {
            Profile = reading.OneOf(options["profile"], "profile", RuleSet.Profiles) ?? RuleSet.Profiles[0],
            Rules = Paths("rules"),
            Receiver = reading.Text(options["receiver"]) is null ? null : Paths("receiver")[0],
            Trust = Paths("trust"),
            Certificates = Paths("cert"),
            Crls = Paths("crl"),
            Keys = Paths("key"),
            Content = reading.Text(options["content"]) is null ? null : Paths("content")[0],
            As = reading.Text(options["as"])?.Text,
            At = reading.Time(options["at"]),
            Options = checks,
        };
    }

    /// <summary>
    /// A stand-in for an embedder's opener, which "finds" what the case says in every layer left to it.
    /// </summary>
    public static ILayerOpener? ReadOpener(Yaml? value, Schema schema, Reading reading)
    {
        if (reading.Map(value, ["content", "attributes", "proves-origin"]) is not { } map)
        {
            return null;
        }

        var composer = new Composer(schema, reading, Recipe.Repeatable("opened"));
        Content content = new LayerBuilder(composer).Build(reading.Required(map, "content"));
        return new StandIn(new OpenedLayer(content.Oid, content.Bytes)
        {
            ProvesOrigin = reading.Flag(map["proves-origin"]) ?? false,
            Attributes = map["attributes"] is { } attributes
                ? composer.Encode("OpenedAttributes", attributes)
                : default,
        });
    }

    private sealed class StandIn(OpenedLayer opened) : ILayerOpener
    {
        public OpenedLayer Open(SealedPart layer) => opened;
    }
}
