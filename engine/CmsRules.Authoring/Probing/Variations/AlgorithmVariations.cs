using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies how a package is protected: its hashes, signatures, ciphers and recipients.</summary>
internal sealed class AlgorithmVariations(Variator variator, Outline outline)
{
    private Interests Interests => variator.Interests;

    public IEnumerable<Variation> All()
    {
        bool asksForAlgorithm = Interests.IsAboutAlgorithms
            || Interests.Mentions("algorithm", "algorithmIdentifier", "digestAlgorithm", "scheme", "hashName");
        List<Variation> variations = [];
        if (Interests.IsAboutAlgorithms || (asksForAlgorithm && Interests.Mentions("signer", "signers")))
        {
            variations.AddRange(outline.Signers.TakeLast(2).SelectMany(OfSignature));
        }

        variations.AddRange(outline.Signers.TakeLast(1).SelectMany(OfSignerInfo));
        if (asksForAlgorithm)
        {
            variations.AddRange(outline.Layers.SelectMany(OfDigestOrMac));
        }

        if (Interests.IsAboutCiphers)
        {
            var encrypting = outline.Layers.Where(layer => layer.Encrypts).Take(2);
            variations.AddRange(InEach([.. encrypting], new CipherVariations(variator).Of));
        }

        if (Interests.IsAboutRecipients)
        {
            var addressed = outline.Layers.Where(layer => layer.Body["recipients"].Value is not null);
            variations.AddRange(InEach([.. addressed], new RecipientVariations(variator).Of));
        }

        if (asksForAlgorithm || Interests.IsAboutCiphers)
        {
            variations.Add(WithoutAlgorithms());
        }

        return variations;
    }

    /// <summary>If there are several layers, each change says which one it is in.</summary>
    private IEnumerable<Variation> InEach(List<RecipeLayer> layers, Func<RecipeLayer, IEnumerable<Variation>> vary) =>
        from layer in layers
        let place = layers.Count > 1 ? $" in {outline.NameOf(layer)}" : ""
        from variation in vary(layer)
        select variation with { Change = variation.Change with { Label = variation.Change.Label + place } };

    private IEnumerable<Variation> OfSignature(Spot signer)
    {
        // Most signature algorithms name a hash, so they are left to follow from the new one.
        bool takesAnyHash = signer["signatureAlgorithm"].Value is Scalar { Text: "rsa" or "rsa-pss" };
        Spot digest = (takesAnyHash ? signer : signer.Without("signatureAlgorithm"))["digestAlgorithm"];
        foreach (KnownAlgorithm hash in AlgorithmChoices.Of(Interests, AlgorithmFamily.Hash))
        {
            yield return new Variation(new Change("signer's hash", hash.Name), digest.With(hash.Name));
        }

        foreach (KnownAlgorithm algorithm in AlgorithmChoices.Signatures(Interests))
        {
            yield return new Variation(new Change("signature", algorithm.Name), WithSignature(signer, algorithm));
        }
    }

    /// <summary>The case with another signature algorithm, and with a key and a hash that fit it.</summary>
    private YamlMap WithSignature(Spot signer, KnownAlgorithm algorithm)
    {
        Spot changed = WithKeyFor(algorithm, signer);
        changed = changed.In(changed["signatureAlgorithm"].With(algorithm.Name));
        if (algorithm.Family == AlgorithmFamily.Rsa)
        {
            return changed.Root;
        }

        if (Algorithms.TakesWholeMessage(algorithm.KeyFamily)
            || KnownAlgorithm.Find(algorithm.Hash?.Oid) is not { } hash)
        {
            return changed["digestAlgorithm"].With(null);
        }

        return changed["digestAlgorithm"].With(hash.Name);
    }

    /// <summary>A signer, in a case where its key fits an algorithm. It keeps its files if their key does.</summary>
    private Spot WithKeyFor(KnownAlgorithm algorithm, Spot signer)
    {
        Spot description = variator.Seed.Imitations.Describe(signer);
        string current = Imitations.KeyTypeOf(description.Value);
        string wanted = AlgorithmChoices.KeyTypeFor(algorithm, current);
        return description.Value is YamlMap map && wanted != current
            ? signer.In(description.With(Imitations.WithKeyType(map, wanted)))
            : signer;
    }

    private List<Variation> OfSignerInfo(Spot signer)
    {
        string hash = signer["digestAlgorithm"].Value is Scalar given ? RecipeText.Line(given) : "sha256";
        string usual = $"{{ hashAlgorithm: {hash}, maskGenAlgorithm: {AlgorithmChoices.UsualMask}, saltLength: 32 }}";
        List<Variation> variations = [.. variator.OfParameters(signer["signatureAlgorithm"], "rsa-pss", usual)];
        if (Interests.Mentions("hasAttributes"))
        {
            variations.Add(new Variation("no signed attributes", signer["signedAttrs"].Omitted()));
        }

        if (Interests.Mentions("sid", "SignerInfo", "SignerIdentifier"))
        {
            variations.Add(new Variation("a signer named by key identifier", signer["by"].With("key-identifier")));
        }

        return variations;
    }

    private IEnumerable<Variation> OfDigestOrMac(RecipeLayer layer)
    {
        IEnumerable<Variation> Each(string field, AlgorithmFamily family) =>
            from algorithm in AlgorithmChoices.Of(Interests, family)
            let change = new Change($"{layer.Form.Name}.{field}", algorithm.Name)
            select new Variation(change, layer.Body[field].With(algorithm.Name));

        IEnumerable<Variation> digests = Each("digestAlgorithm", AlgorithmFamily.Hash);
        return layer.Form.Mechanism switch
        {
            Mechanism.Digest => digests,
            Mechanism.Mac => Each("macAlgorithm", AlgorithmFamily.Hmac).Concat(digests),
            _ => [],
        };
    }

    /// <summary>
    /// Only ITU-T X.894's signcryption may leave out a signer's algorithms, or a cipher. So only such a package shows
    /// whether a rule copes with their absence.
    /// </summary>
    private Variation WithoutAlgorithms()
    {
        const string Sender = "{ subject: CN=Signcrypter, extensions: { subjectKeyIdentifier: 01 } }";

        // A receiver with keys would reject it first, and that error would hide what became of the rule's.
        Spot options = new Spot(outline.Case)["options"].Without("receiver").Without("key");
        YamlMap trusting = options["trust"].WithItem(YamlParser.Parse("variation", Sender));
        YamlValue package = YamlParser.Parse("variation", $$"""
            signcrypted-data:
              version: 1
              contentInformation: { mode: signcrypted-components }
              signcrypters:
                - version: 1
                  sids: { sender: { subjectKeyIdentifier: "01" }, recipient: { subjectKeyIdentifier: "02" } }
                  signcryptedDataAlgorithm: {{LeafValues.OtherOid}}
                  signcryptionValue: "03"
                  signatureInformation:
                    certificate: {{Sender}}
                    signatureAlgorithm: !omit ""
                    toBeSigned: { signcryptedPartsManifest: { name: xpath, parts: [/a] } }
            """);
        return new Variation("a signcrypter that names no algorithms", new Spot(trusting)["package"].With(package));
    }
}
