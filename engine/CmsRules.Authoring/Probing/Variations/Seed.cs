using CmsRules.Authoring.Recipes;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>An accepted case with a recipe, and what variations of it need to know of its receiver.</summary>
internal sealed class Seed
{
    /// <summary>The subject of a described certificate that the receiver does not trust, and has no key for.</summary>
    public const string SomeoneElse = "CN=Someone else";

    public Seed(CorpusCase source, YamlMap document, JudgedPackage package)
    {
        (Source, Package) = (source, package);
        Now = DateTimeOffset.FromUnixTimeSeconds(package.Analysis.Now.ToUnixTimeSeconds());
        YamlMap recipe = Outline.SpellOut(document, Schema).Copy();
        recipe.Entries.RemoveAll(entry => entry.Key.Text is "about" or "expect");

        // Times are varied around the time of the check, so that must stay as it is.
        Spot at = new Spot(recipe)["options"]["at"];
        Case = at.Value is null ? at.With($"{Instant.Of(Now)}") : recipe;
        Imitations = new Imitations(source.Path, package.Analysis);
    }

    public CorpusCase Source { get; }

    public JudgedPackage Package { get; }

    /// <summary>The case without its <c>about</c> and its <c>expect</c>.</summary>
    public YamlMap Case { get; }

    public DateTimeOffset Now { get; }

    public Imitations Imitations { get; }

    public Rulebook Book => Package.Validator.Book;

    public CmsSchema Schema => Book.Schema;

    public bool WasWrittenByProbe => Path.GetFileName(Source.Path).StartsWith("probe-", StringComparison.Ordinal);

    /// <summary>By the name of a field, a value with which the package is meant for the receiver.</summary>
    public Dictionary<string, YamlValue> KnownValues => field ??= FindKnownValues(Package.Validator.Receiver);

    /// <summary>A recipient for each secret and password that the receiver file names.</summary>
    public List<YamlMap> SecretRecipients => field ??= FindSecretRecipients();

    /// <summary>The path of a file in the seed's folder.</summary>
    public string Beside(string name) => Path.Combine(Path.GetDirectoryName(Source.Path)!, name);

    /// <summary>A variation whose receiver trusts the roots that it describes, and has its recipients' keys.</summary>
    public YamlMap Complete(YamlMap variation)
    {
        var outline = new Outline(variation, Schema);
        var roots = outline.Signers.Select(signer => RootOf(signer["certificate"].Value, isIssuer: false));
        var keys = outline.Recipients.Select(recipient => recipient["certificate"].Value as YamlMap);
        return WithDescriptions(WithDescriptions(variation, "trust", roots), "key", keys);
    }

    private static YamlMap? RootOf(YamlValue? certificate, bool isIssuer) => certificate switch
    {
        YamlMap map when map["issuer"] is { } issuer => RootOf(issuer, isIssuer: true),
        YamlMap map when map["subject"] is not null => isIssuer ? CertificateBuilder.AsAuthority(map) : map,
        _ => null,
    };

    /// <summary>Adds descriptions to an option. Each takes the place of one there that has its subject.</summary>
    private static YamlMap WithDescriptions(YamlMap recipe, string option, IEnumerable<YamlMap?> descriptions)
    {
        static string? SubjectOf(YamlValue entry) => ((entry as YamlMap)?["subject"] as Scalar)?.Text;
        List<YamlMap> added =
            [.. descriptions.OfType<YamlMap>().Where(it => SubjectOf(it) != SomeoneElse).DistinctBy(RecipeText.Line)];
        Spot list = new Spot(recipe)["options"][option];
        bool IsReplaced(YamlValue old) => added.Exists(description => SubjectOf(description) == SubjectOf(old));
        var kept = list.Items.Select(item => item.Value!).Where(old => !IsReplaced(old));
        return added.Count == 0 ? recipe : list.With(new YamlList([.. kept, .. added]));
    }

    private static Dictionary<string, YamlValue> FindKnownValues(Receiver receiver)
    {
        var name = receiver.Names.FirstOrDefault();
        (string Field, string? Value)[] values =
        [
            ("security-policy-identifier", receiver.Clearances.FirstOrDefault()?.Policy),
            ("communityOID", receiver.Communities.FirstOrDefault()),
            ("hwType", receiver.Hardware?.Type),
            ("sirenType", name?.Type),
            ("sirenValue", name is null ? null : Convert.ToHexStringLower(name.Value)),
        ];
        var known = values.Where(each => each.Value is not null)
            .ToDictionary(each => each.Field, each => (YamlValue)each.Value!);
        if (name?.Distinguished is { } distinguished && Spells($"{distinguished}", name.Value))
        {
            known["sirenValue"] = new Scalar($"{distinguished}") { Tag = "dn" };
        }

        return known;
    }

    /// <summary>The text of a name does not say which string types it has, so it may encode otherwise.</summary>
    private static bool Spells(string name, ReadOnlySpan<byte> encoded) =>
        new YamlBinder().Try(default, () => NameEncoder.Encode(name)) is { } bytes && encoded.SequenceEqual(bytes);

    private List<YamlMap> FindSecretRecipients()
    {
        if (Package.Settings.Receiver is not { } path || YamlParser.Load(path) is not YamlMap receiver)
        {
            return [];
        }

        string folder = Path.GetDirectoryName(Path.GetFullPath(Source.Path))!;
        YamlValue? FromCase(YamlValue? file) => file is Scalar name
            ? new Scalar(Path.GetRelativePath(folder, Files.Beside(path, name.Text)).Replace('\\', '/'))
            : null;
        List<YamlMap> recipients = [];
        foreach (YamlMap key in new Spot(receiver)["keys"].Items.Select(item => item.Value).OfType<YamlMap>())
        {
            if (key["secret-file"] is not null && key["id"] is not null)
            {
                recipients.Add(new YamlMap { ["secret-file"] = FromCase(key["secret-file"]), ["id"] = key["id"] });
            }
            else if (key["password-file"] is not null && key["private-key"] is null)
            {
                recipients.Add(new YamlMap { ["password-file"] = FromCase(key["password-file"]), ["rounds"] = 1000 });
            }
        }

        return [.. recipients.DistinctBy(recipient => recipient["id"] is null)];
    }
}
