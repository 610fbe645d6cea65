using System.Globalization;
using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies the certificates of signers and recipients, and the length of their paths.</summary>
internal sealed class CertificateVariations(Variator variator, Outline outline)
{
    private const int MaxPathLength = 7;

    private static readonly string[] AboutKey = ["keyAlgorithm", "curve", "keyBits", "strength", "exponent", "subjectPublicKeyInfo"];
    private static readonly string[] CommonKeyTypes = ["p-224", "p-256", "p-384", "p-521", "ed25519", "ed448", "ml-dsa-65"];
    private static readonly string[] PartsOfNames = ["CN", "O", "OU", "C"];

    // The facts of a certificate that come from an extension.
    private static readonly (string Fact, string Extension)[] ExtensionFacts =
    [
        ("extendedKeyUsage", "extKeyUsage"), ("policies", "certificatePolicies"), ("alternativeNames", "subjectAltName"),
        ("authority", "basicConstraints"),
    ];

    private Interests Interests => variator.Interests;

    private static CmsSchema BuiltIn => RuleSet.Rfc7906.Book.Schema;

    public IEnumerable<Variation> All()
    {
        if (!Interests.Mentions("certificate", "path", "anchor"))
        {
            return [];
        }

        bool isAboutAll = Interests.IsEach("certificate");
        var signers = outline.Signers.TakeLast(isAboutAll || Interests.Mentions("signer", "signers") ? 1 : 0);
        var recipients = outline.Recipients.Take(isAboutAll || Interests.IsAboutRecipients ? 1 : 0);
        return [.. signers.SelectMany(OfSigner), .. recipients.SelectMany(OfRecipient)];
    }

    /// <summary>Common types of key, those that the rule names, and RSA keys beside its numbers.</summary>
    public static IEnumerable<string> KeyTypes(Interests interests)
    {
        var named = SeededKeys.NamedTypes.Where(type => interests.Oids.Contains(KnownAlgorithm.OidOf(type)));
        var sizes = interests.NumbersUpTo(SeededKeys.MaxRsaBits).Union([1024, 2048]).Order();
        return CommonKeyTypes.Union(named).Concat(sizes.Select(SeededKeys.RsaType).OfType<string>().Take(8));
    }

    /// <summary>The sizes of RSA keys are numbers, so that they can be shown as a range.</summary>
    public static Change KeyChange(string label, string type) => type.Split('-') is ["rsa", var bits]
        ? Change.Count($"bits of RSA {label}", int.Parse(bits, CultureInfo.InvariantCulture))
        : new Change(label, type);

    private IEnumerable<Variation> OfRecipient(Spot recipient)
    {
        Spot certificate = variator.Seed.Imitations.Describe(recipient.In(recipient["algorithm"].With(null)));
        return certificate.Value is YamlMap ? Of(certificate, "recipient's") : [];
    }

    private IEnumerable<Variation> OfSigner(Spot signer)
    {
        // Another key takes the algorithm that fits it.
        Spot own = variator.Seed.Imitations.Describe(
            Interests.Mentions(AboutKey) ? signer.In(signer["signatureAlgorithm"].With(null)) : signer);
        List<Spot> path = [];
        for (Spot next = own; next["subject"].Value is not null; next = next["issuer"])
        {
            path.Add(next);
        }

        bool asksForIssuers = Interests.IsEach("certificate") || Interests.Mentions("path", "anchor", "issuer", "issuerParts");
        string Whose(int at) => at == 0 ? "signer's" : at == path.Count - 1 ? "root's" : "issuer's";
        var ofEach = path.Take(asksForIssuers ? path.Count : 1).SelectMany((spot, at) => Of(spot, Whose(at)));
        return path.Count == 0 ? [] : [.. ofEach, .. asksForIssuers ? OfPath(path) : [], .. Strangers(own)];
    }

    /// <summary>The built-in rules reject these. They show whether a rule copes with what is then absent.</summary>
    private static IEnumerable<Variation> Strangers(Spot certificate)
    {
        Spot stranger = certificate.Parent.In(certificate.With(new YamlMap { ["subject"] = Seed.SomeoneElse }));
        yield return new Variation("a signer that is not trusted", stranger.Root);
        yield return new Variation("a signer whose certificate is nowhere", stranger["carry"].With("false"));
    }

    private static IEnumerable<Variation> OfPath(List<Spot> path)
    {
        Spot issuer = path[0]["issuer"];
        if (path.Count > 1)
        {
            yield return new Variation("a signer that is its own anchor", issuer.With(null));
        }

        if (path.Count > 2)
        {
            yield return new Variation(Change.Count("certificates with the root", path.Count - 1), issuer.With(path[2].Value));
        }

        if (path.Count < MaxPathLength)
        {
            // A new root would have another name. So the new authority is a copy of the old one, and stands below it.
            YamlMap added = (issuer.Value as YamlMap)?.Copy() ?? new YamlMap { ["subject"] = "CN=Other root" };
            if (path.Count > 1)
            {
                added["subject"] = string.Join(',', [$"CN=Authority {path.Count}", .. PartsOf(issuer["subject"]).Skip(1)]);
                added["key-seed"] = added["key-seed"] is null ? null : added["subject"];
                added["issuer"] = issuer.Value;
            }

            yield return new Variation(Change.Count("certificates with the root", path.Count + 1), issuer.With(added));
        }
    }

    private IEnumerable<Variation> Of(Spot certificate, string whose)
    {
        IEnumerable<Variation> If(bool isAsked, Func<IEnumerable<Variation>> vary) => isAsked ? vary() : [];
        return
        [
            .. If(Interests.Mentions(AboutKey), () => KeyTypes(Interests).Select(type => new Variation(
                KeyChange($"{whose} key", type), certificate.With(Imitations.WithKeyType((YamlMap)certificate.Value!, type))))),
            .. If(Interests.Mentions("subject", "issuer", "subjectParts", "issuerParts"), () => OfName(certificate["subject"], whose)),
            .. If(Interests.Mentions("exponent") && SeededKeys.IsRsa(Imitations.KeyTypeOf(certificate.Value)), () =>
                Interests.NumbersUpTo(int.MaxValue).Where(number => number % 2 == 1).Union([3]).Select(number => new Variation(
                    Change.Count($"{whose} exponent", number), certificate["exponent"].With(number)))),
            .. If(Interests.Mentions("notBefore", "notAfter"), () => OfDates(certificate, whose)),
            .. If(Interests.Mentions("serial", "serialNumber"), () => OfField(certificate["serial"], "INTEGER", $"{whose} serial")),
            .. If(Interests.Mentions("signatureAlgorithm", "signatureHash"), () => OfSignature(certificate, whose)),
            .. If(Interests.Mentions("keyIdentifier"), () => [Omit(certificate, "subjectKeyIdentifier", whose)]),
            .. ExtensionsAskedFor().SelectMany(extension => OfExtension(certificate, extension, whose)),
            .. If(Interests.Mentions("criticalExtensions", "critical"), () => OfCritical(certificate, whose)),
        ];
    }

    private IEnumerable<Variation> OfField(Spot spot, string type, string label, string? usual = null, params Scalar[] beside) =>
        variator.Values.Of(BuiltIn.Root(type), spot.Value ?? (usual is null ? null : new Scalar(usual)), beside)
            .Select(changed => new Variation(changed.Change.Within(label), spot.With(changed.Value)));

    private IEnumerable<Variation> OfDates(Spot certificate, string whose)
    {
        Scalar start = certificate["not-before"].Value as Scalar ?? new(CertificateBuilder.DefaultStart);
        Scalar end = certificate["not-after"].Value as Scalar ?? new(CertificateBuilder.DefaultEnd);
        return
        [
            .. OfField(certificate["not-before"], "GeneralizedTime", $"{whose} notBefore", start.Text, end),
            .. OfField(certificate["not-after"], "GeneralizedTime", $"{whose} notAfter", end.Text, start),
        ];
    }

    private IEnumerable<Variation> OfSignature(Spot certificate, string whose)
    {
        Spot plain = certificate.In(certificate["signatureAlgorithm"].With(null));
        Spot issuer = certificate["issuer"].Value is YamlMap ? certificate["issuer"] : certificate;
        bool signsHash = Imitations.KeyTypeOf(issuer.Value) is ['p' or 'r', ..];
        foreach (KnownAlgorithm hash in signsHash ? AlgorithmVariations.Of(Interests, AlgorithmFamily.Hash) : [])
        {
            yield return new Variation(new Change($"{whose} certificate's hash", hash.Name), plain["digestAlgorithm"].With(hash.Name));
        }

        foreach (KnownAlgorithm algorithm in AlgorithmVariations.Signatures(Interests).Where(row => row.Oid != Algorithms.RsaEncryption))
        {
            string type = AlgorithmVariations.KeyTypeFor(algorithm, Imitations.KeyTypeOf(issuer.Value));
            Spot changed = certificate.In(issuer.With(Imitations.WithKeyType((YamlMap)issuer.Value!, type)));
            yield return new Variation(
                new Change($"{whose} certificate's signature", algorithm.Name), changed["signatureAlgorithm"].With(algorithm.Name));
        }
    }

    /// <summary>The rule's names, and the name with each part dropped, given another type, or set to each of the rule's texts.</summary>
    private IEnumerable<Variation> OfName(Spot subject, string whose)
    {
        string[] parts = PartsOf(subject);
        List<string> texts = [.. variator.Leaves.Texts().Distinct()];
        string[] types = [.. PartsOfNames.Concat(Interests.Oids.Where(oid => oid.StartsWith("2.5.4.", StringComparison.Ordinal)))];
        var dropped = parts.Select(gone => string.Join(',', parts.Where(part => part != gone)));
        var whole = texts.Where(text => text.Contains('=')).SelectMany(text => new[] { text, $"CN=Other,{text.TrimStart(',', ' ')}" });
        var set = from value in texts.Where(text => !text.Contains('=')).Append("Other")
                  from type in types.Where(type => type is not ("C" or "2.5.4.6") || value.Length == 2)
                  from name in WithPart(parts, type, value)
                  select name;
        var retyped = parts.Select(changed => string.Join(',', parts.Select(part => part == changed ? $"L={part.Split('=', 2)[^1]}" : part)));
        return dropped.Concat(retyped).Concat(whole).Concat(set).Where(name => name.Length > 0).Distinct()
            .Select(name => new Variation(new Change($"{whose} name", RecipeText.Line(name)), subject.With(name)));
    }

    /// <summary>The name with that part in place of the one of its type, and with it added.</summary>
    private static IEnumerable<string> WithPart(string[] parts, string type, string value)
    {
        string part = $"{type}={value.Replace(",", "\\,", StringComparison.Ordinal)}";
        bool IsOfType(string other) => other.StartsWith($"{type}=", StringComparison.Ordinal);
        return [string.Join(',', parts.Select(other => IsOfType(other) ? part : other)), string.Join(',', [.. parts, part])];
    }

    private static string[] PartsOf(Spot subject) =>
        System.Text.RegularExpressions.Regex.Split(((Scalar)subject.Value!).Text, @"(?<!\\), *");

    private IEnumerable<Entry> ExtensionsAskedFor() =>
        BuiltIn.Tables[CertificateBuilder.ExtensionTable].Entries.Where(entry =>
            Interests.Mentions(ExtensionFacts.Where(it => it.Extension == entry.Name).Select(it => it.Fact).Append(entry.Name))
            || entry.Oids.Any(Interests.Oids.Contains))
        .Concat(Interests.Mentions("extensions", "criticalExtensions")
            ? Interests.Oids.Where(oid => BuiltIn.NameOf(oid) == oid).Take(8).Append(LeafValues.OtherOid)
                .Select(oid => new Entry(oid, [oid], BuiltIn.Types["NULL"]))
            : []);

    private IEnumerable<Variation> OfExtension(Spot certificate, Entry extension, string whose)
    {
        Spot spot = certificate["extensions"][extension.Name];
        Field field = extension.Name == "keyUsage" ? CertificateBuilder.KeyUsage : extension.Field!;
        return variator.Values.Of(field, spot.Value)
            .Select(changed => new Variation(changed.Change.Within($"{whose} {extension.Name}"), spot.With(changed.Value)))
            .Prepend(Omit(certificate, extension.Name, whose));
    }

    private static Variation Omit(Spot certificate, string extension, string whose)
    {
        if (certificate["critical"].Value is not null)
        {
            var others = certificate["critical"].Items.Select(item => item.Value!).Where(name => (name as Scalar)?.Text != extension);
            certificate = certificate.In(certificate["critical"].With(new YamlList(others)));
        }

        YamlMap changed = certificate["extensions"][extension].With(new Scalar("") { Tag = "omit" });
        return new Variation(Change.Absence($"{whose} {extension}"), changed);
    }

    private static IEnumerable<Variation> OfCritical(Spot certificate, string whose)
    {
        string[] present =
            [.. (certificate["extensions"].Value as YamlMap)?.Entries.Where(it => it.Value.Tag != "omit").Select(it => it.Key.Text) ?? []];
        string[] critical = certificate["critical"].Value is null
            ? [.. present.Intersect(CertificateBuilder.UsuallyCritical)]
            : [.. certificate["critical"].Items.Select(item => ((Scalar)item.Value!).Text)];
        return present.Select(changed => new Variation(
            $"{whose} {changed} {(critical.Contains(changed) ? "not critical" : "critical")}",
            certificate["critical"].With(new YamlList(
                present.Where(name => critical.Contains(name) != (name == changed)).Select(name => new Scalar(name))))));
    }
}
