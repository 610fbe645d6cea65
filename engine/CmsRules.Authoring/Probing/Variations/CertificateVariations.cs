using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies the certificates of signers and recipients, and the length of their paths.</summary>
internal sealed class CertificateVariations(Variator variator, Outline outline)
{
    private const int MaxPathLength = 7;

    private static readonly string[] AboutKey =
        ["keyAlgorithm", "curve", "keyBits", "strength", "exponent", "subjectPublicKeyInfo"];

    private Interests Interests => variator.Interests;

    public IEnumerable<Variation> All()
    {
        if (!Interests.Mentions("certificate", "path", "anchor"))
        {
            return [];
        }

        bool isAboutAll = Interests.IsEach("certificate");
        List<Variation> variations = [];
        if ((isAboutAll || Interests.Mentions("signer", "signers")) && outline.Signers is [.., var signer])
        {
            variations.AddRange(OfSigner(signer));
        }

        if ((isAboutAll || Interests.IsAboutRecipients) && outline.Recipients is [var recipient, ..])
        {
            variations.AddRange(OfRecipient(recipient));
        }

        return variations;
    }

    private List<Variation> OfRecipient(Spot recipient)
    {
        Spot certificate = variator.Seed.Imitations.Describe(recipient.Without("algorithm"));
        return certificate["subject"].Value is Scalar ? Of(certificate, "recipient's") : [];
    }

    private List<Variation> OfSigner(Spot signer)
    {
        // Another key takes the algorithm that fits it.
        Spot own = variator.Seed.Imitations.Describe(
            Interests.Mentions(AboutKey) ? signer.Without("signatureAlgorithm") : signer);
        List<Spot> path = [];
        for (Spot next = own; next["subject"].Value is Scalar; next = next["issuer"])
        {
            path.Add(next);
        }

        if (path.Count == 0)
        {
            return [];
        }

        List<Variation> variations = Of(own, "signer's");
        if (Interests.IsEach("certificate") || Interests.Mentions("path", "anchor", "issuer", "issuerParts"))
        {
            foreach (Spot issuer in path.Skip(1))
            {
                variations.AddRange(Of(issuer, issuer == path[^1] ? "root's" : "issuer's"));
            }

            variations.AddRange(OfPath(path));
        }

        variations.AddRange(Strangers(own));
        return variations;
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

        static Change Length(int count) => Change.Count("certificates with the root", count);
        if (path.Count > 2)
        {
            yield return new Variation(Length(path.Count - 1), issuer.With(path[2].Value));
        }

        if (path.Count < MaxPathLength)
        {
            yield return new Variation(Length(path.Count + 1), issuer.With(OneMoreAuthority(path)));
        }
    }

    private static YamlMap OneMoreAuthority(List<Spot> path)
    {
        Spot issuer = path[0]["issuer"];
        if (path.Count == 1)
        {
            return issuer.Value as YamlMap ?? new YamlMap { ["subject"] = "CN=Other root" };
        }

        // A new root would have another name. So the new authority is a copy of the old one, and stands below it.
        YamlMap added = ((YamlMap)issuer.Value!).Copy();
        var organization = NameVariations.PartsOf(issuer["subject"]).Skip(1);
        added["subject"] = string.Join(',', organization.Prepend($"CN=Authority {path.Count}"));
        if (added["key-seed"] is not null)
        {
            added["key-seed"] = added["subject"];
        }

        added["issuer"] = issuer.Value;
        return added;
    }

    private List<Variation> Of(Spot certificate, string whose)
    {
        List<Variation> variations = [];
        if (Interests.Mentions(AboutKey))
        {
            variations.AddRange(OfKey(certificate, whose));
        }

        if (Interests.Mentions("subject", "issuer", "subjectParts", "issuerParts"))
        {
            variations.AddRange(new NameVariations(variator).Of(certificate["subject"], whose));
        }

        if (Interests.Mentions("exponent") && SeededKeys.IsRsa(Imitations.KeyTypeOf(certificate.Value)))
        {
            variations.AddRange(OfExponent(certificate["exponent"], whose));
        }

        if (Interests.Mentions("notBefore", "notAfter"))
        {
            variations.AddRange(OfDates(certificate, whose));
        }

        if (Interests.Mentions("serial", "serialNumber"))
        {
            Spot serial = certificate["serial"];
            variations.AddRange(OfField(serial, "INTEGER", $"{whose} serial", serial.Value));
        }

        if (Interests.Mentions("signatureAlgorithm", "signatureHash"))
        {
            variations.AddRange(OfSignature(certificate, whose));
        }

        variations.AddRange(new ExtensionVariations(variator, certificate, whose).All());
        return variations;
    }

    private IEnumerable<Variation> OfKey(Spot certificate, string whose) =>
        from type in AlgorithmChoices.KeyTypes(Interests)
        let changed = Imitations.WithKeyType((YamlMap)certificate.Value!, type)
        select new Variation(Change.KeyType($"{whose} key", type), certificate.With(changed));

    private IEnumerable<Variation> OfExponent(Spot exponent, string whose) =>
        from number in Interests.NumbersUpTo(int.MaxValue).Where(number => number % 2 == 1).Union([3])
        select new Variation(Change.Count($"{whose} exponent", number), exponent.With(number));

    private IEnumerable<Variation> OfField(
        Spot spot, string type, string label, YamlValue? current, params Scalar[] beside) =>
        from changed in variator.Values.Of(RuleSet.Rfc7906.Book.Schema.Root(type), current, beside)
        select new Variation(changed.Change.Within(label), spot.With(changed.Value));

    private IEnumerable<Variation> OfDates(Spot certificate, string whose)
    {
        Scalar start = certificate["not-before"].Value as Scalar ?? new(CertificateBuilder.DefaultStart);
        Scalar end = certificate["not-after"].Value as Scalar ?? new(CertificateBuilder.DefaultEnd);
        return
        [
            .. OfField(certificate["not-before"], "GeneralizedTime", $"{whose} notBefore", start, end),
            .. OfField(certificate["not-after"], "GeneralizedTime", $"{whose} notAfter", end, start),
        ];
    }

    private IEnumerable<Variation> OfSignature(Spot certificate, string whose)
    {
        Spot issuer = certificate["issuer"].Value is YamlMap ? certificate["issuer"] : certificate;
        string current = Imitations.KeyTypeOf(issuer.Value);
        if (SeededKeys.IsRsa(current) || current.StartsWith("p-", StringComparison.Ordinal))
        {
            Spot digest = certificate.Without("signatureAlgorithm")["digestAlgorithm"];
            foreach (KnownAlgorithm hash in AlgorithmChoices.Of(Interests, AlgorithmFamily.Hash))
            {
                var change = new Change($"{whose} certificate's hash", hash.Name);
                yield return new Variation(change, digest.With(hash.Name));
            }
        }

        var algorithms = AlgorithmChoices.Signatures(Interests).Where(row => row.Oid != Algorithms.RsaEncryption);
        foreach (KnownAlgorithm algorithm in algorithms)
        {
            string type = AlgorithmChoices.KeyTypeFor(algorithm, current);
            Spot changed = certificate.In(issuer.With(Imitations.WithKeyType((YamlMap)issuer.Value!, type)));
            var change = new Change($"{whose} certificate's signature", algorithm.Name);
            yield return new Variation(change, changed["signatureAlgorithm"].With(algorithm.Name));
        }
    }
}
