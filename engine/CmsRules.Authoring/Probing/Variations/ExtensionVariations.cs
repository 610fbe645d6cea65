using CmsRules.Authoring.Recipes;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies the extensions of a described certificate: their presence, values and criticality.</summary>
internal sealed class ExtensionVariations(Variator variator, Spot certificate, string whose)
{
    // By the name of an extension, the fact of a certificate that comes from it.
    private static readonly Dictionary<string, string> Facts = new()
    {
        ["extKeyUsage"] = "extendedKeyUsage",
        ["certificatePolicies"] = "policies",
        ["subjectAltName"] = "alternativeNames",
        ["basicConstraints"] = "authority",
    };

    private static CmsSchema BuiltIn => RuleSet.Rfc7906.Book.Schema;

    private Interests Interests => variator.Interests;

    /// <summary>Null if the description does not list the critical extensions.</summary>
    private IEnumerable<string>? ListedAsCritical => certificate["critical"].Value is null
        ? null
        : certificate["critical"].Items.Select(item => item.Value).OfType<Scalar>().Select(name => name.Text);

    public IEnumerable<Variation> All()
    {
        List<Variation> variations = [];
        if (Interests.Mentions("keyIdentifier"))
        {
            variations.Add(Omit("subjectKeyIdentifier"));
        }

        variations.AddRange(BuiltIn.Tables[CertificateBuilder.ExtensionTable].Entries.Where(IsAskedFor).SelectMany(Of));
        if (Interests.Mentions("extensions", "criticalExtensions"))
        {
            var unknown = Interests.Oids.Where(oid => BuiltIn.NameOf(oid) == oid).Take(8).Append(LeafValues.OtherOid);
            variations.AddRange(unknown.SelectMany(oid => Of(new Entry(oid, [oid], BuiltIn.Types["NULL"]))));
        }

        if (Interests.Mentions("criticalExtensions", "critical"))
        {
            variations.AddRange(OfCriticality());
        }

        return variations;
    }

    private bool IsAskedFor(Entry extension) =>
        Interests.Mentions(extension.Name, Facts.GetValueOrDefault(extension.Name, extension.Name))
        || extension.Oids.Any(Interests.Oids.Contains);

    private IEnumerable<Variation> Of(Entry extension)
    {
        yield return Omit(extension.Name);

        Spot spot = certificate["extensions"][extension.Name];
        Field? field = extension.Name == "keyUsage" ? CertificateBuilder.KeyUsage : extension.Field;
        if (field is null)
        {
            yield break;
        }

        foreach (ChangedValue changed in variator.Values.Of(field, spot.Value))
        {
            yield return new Variation(changed.Change.Within($"{whose} {extension.Name}"), spot.With(changed.Value));
        }
    }

    private Variation Omit(string extension)
    {
        Spot changed = certificate;
        if (ListedAsCritical is { } critical)
        {
            changed = certificate.In(WithCritical(critical.Where(name => name != extension)));
        }

        return new Variation(Change.Absence($"{whose} {extension}"), changed["extensions"][extension].Omitted());
    }

    private IEnumerable<Variation> OfCriticality()
    {
        var entries = (certificate["extensions"].Value as YamlMap)?.Entries ?? [];
        string[] present = [.. entries.Where(entry => entry.Value.Tag != "omit").Select(entry => entry.Key.Text)];
        HashSet<string> critical = [.. ListedAsCritical ?? CertificateBuilder.UsuallyCritical];
        foreach (string changed in present)
        {
            bool IsNowCritical(string name) => name == changed ? !critical.Contains(name) : critical.Contains(name);
            string words = $"{whose} {changed} {(IsNowCritical(changed) ? "critical" : "not critical")}";
            yield return new Variation(words, WithCritical(present.Where(IsNowCritical)));
        }
    }

    private YamlMap WithCritical(IEnumerable<string> names) =>
        certificate["critical"].With(new YamlList(names.Select(name => new Scalar(name))));
}
