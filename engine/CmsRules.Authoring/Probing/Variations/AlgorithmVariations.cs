using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies how a package is protected: its hashes, signatures, ciphers and recipients.</summary>
internal sealed class AlgorithmVariations(Variator variator, Outline outline)
{
    // These are tried beside those that the rule names.
    private static readonly string[] Common =
    [
        "sha1", "sha224", "sha256", "sha384", "sha512", "sha3-256", "hmac-sha1", "hmac-sha256", "hmac-sha512",
        "ecdsa-sha256", "ecdsa-sha384", "rsa-sha256", "rsa-pss", "ed25519", "ml-dsa-65",
        "aes128-cbc", "aes256-cbc", "triple-des-cbc", "aes128-gcm", "aes256-gcm", "aes256-ccm",
        "aes128-wrap", "aes256-wrap", "aes256-wrap-pad", "rsa", "rsa-oaep", "ecdh-sha1", "ecdh-sha256", "ml-kem-768",
    ];

    private const string Mask = "{ algorithm: mgf1, parameters: sha256 }";
    private const string Pbkdf2 = "{ salt: 0102030405060708, iterationCount: 600000, prf: hmac-sha256 }";

    private Interests Interests => variator.Interests;

    public IEnumerable<Variation> All()
    {
        bool asksForAlgorithm = Interests.IsAboutAlgorithms || Interests.Mentions(
            "algorithm", "algorithmIdentifier", "digestAlgorithm", "scheme", "hashName");
        bool asksSigners = asksForAlgorithm && (Interests.IsAboutAlgorithms || Interests.Mentions("signer", "signers"));
        return
        [
            .. outline.Signers.TakeLast(asksSigners ? 2 : 0).SelectMany(OfSignature),
            .. outline.Signers.TakeLast(1).SelectMany(OfSignerInfo),
            .. outline.Layers.Where(_ => asksForAlgorithm).SelectMany(OfDigestOrMac),
            .. outline.Layers.Where(layer => layer.Encrypts && Interests.IsAboutCiphers).Take(2).SelectMany(OfCipher),
            .. outline.Layers.Where(_ => Interests.IsAboutRecipients).SelectMany(OfRecipients),
            .. asksForAlgorithm || Interests.IsAboutCiphers ? [WithoutAlgorithms()] : Array.Empty<Variation>(),
        ];
    }

    /// <summary>A recipient with a described certificate, whose key the receiver will be given.</summary>
    public static YamlMap Recipient(string keyType, string subject = "CN=Other receiver") =>
        new() { ["certificate"] = Imitations.WithKeyType(new YamlMap { ["subject"] = subject }, keyType) };

    /// <summary>The algorithms of some families that the rule names, and the common ones.</summary>
    public static IEnumerable<KnownAlgorithm> Of(Interests interests, params AlgorithmFamily[] families) =>
        KnownAlgorithm.All.Where(row => families.Contains(row.Family) && (Common.Contains(row.Name)
            || interests.Oids.Contains(row.Oid) || interests.Mentions(row.Name)));

    /// <summary>A type of key that can sign with an algorithm: the one given, if that can.</summary>
    public static string KeyTypeFor(KnownAlgorithm algorithm, string current) => algorithm.Family switch
    {
        AlgorithmFamily.Rsa or AlgorithmFamily.RsaSignature =>
            SeededKeys.IsRsa(current) ? current : "rsa-2048",
        AlgorithmFamily.Ecdsa or AlgorithmFamily.Ecdh or AlgorithmFamily.EcdhHkdf =>
            current.StartsWith("p-", StringComparison.Ordinal) ? current : SeededKeys.DefaultType,
        _ => algorithm.Name,
    };

    public static IEnumerable<KnownAlgorithm> Signatures(Interests interests) => Of(
        interests, AlgorithmFamily.Ecdsa, AlgorithmFamily.RsaSignature, AlgorithmFamily.Rsa, AlgorithmFamily.Ed25519,
        AlgorithmFamily.Ed448, AlgorithmFamily.MlDsa).Where(row => row.Oid != Algorithms.Oaep);

    private IEnumerable<KnownAlgorithm> Of(params AlgorithmFamily[] families) => Of(Interests, families);

    private IEnumerable<Variation> OfSignature(Spot signer)
    {
        Spot plain = signer.In(signer["signatureAlgorithm"].With(null));
        foreach (KnownAlgorithm hash in Of(AlgorithmFamily.Hash))
        {
            Spot from = signer["signatureAlgorithm"].Value is Scalar { Text: "rsa" or "rsa-pss" } ? signer : plain;
            yield return new Variation(new Change("signer's hash", hash.Name), from["digestAlgorithm"].With(hash.Name));
        }

        foreach (KnownAlgorithm algorithm in Signatures(Interests))
        {
            Spot changed = WithKeyFor(algorithm, signer);
            changed = changed.In(changed["signatureAlgorithm"].With(algorithm.Name));
            bool keepsHash = algorithm.Family == AlgorithmFamily.Rsa;
            YamlValue? hash = KnownAlgorithm.Find(Algorithms.TakesWholeMessage(algorithm.KeyFamily) ? null : algorithm.Hash?.Oid) is { } row
                ? new Scalar(row.Name)
                : null;
            yield return new Variation(
                new Change("signature", algorithm.Name), keepsHash ? changed.Root : changed["digestAlgorithm"].With(hash));
        }
    }

    /// <summary>A signer or recipient, in a case where its key fits an algorithm. It keeps its files if theirs does.</summary>
    private Spot WithKeyFor(KnownAlgorithm algorithm, Spot party)
    {
        Spot description = variator.Seed.Imitations.Describe(party);
        string current = Imitations.KeyTypeOf(description.Value), wanted = KeyTypeFor(algorithm, current);
        return description.Value is YamlMap map && wanted != current
            ? party.In(description.With(Imitations.WithKeyType(map, wanted)))
            : party;
    }

    /// <summary>
    /// Only ITU-T X.894's signcryption may leave out a signer's algorithms, or a cipher. So only such a package shows
    /// whether a rule copes with their absence.
    /// </summary>
    private Variation WithoutAlgorithms()
    {
        const string Sender = "{ subject: CN=Signcrypter, extensions: { subjectKeyIdentifier: 01 } }";
        YamlMap trusting = new Spot(outline.Case)["options"]["trust"].WithItem(Parse(Sender));
        YamlMap package = Parse($$"""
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

    /// <summary>Varies the parameters of an algorithm, if that stands here and the rule can see them.</summary>
    private IEnumerable<Variation> OfParameters(Spot algorithm, string name, string usual)
    {
        Field field = variator.Schema.Tables["algorithms"].ByName[name].Field!;
        bool isHere = (algorithm.Value as Scalar ?? algorithm["algorithm"].Value as Scalar)?.Text == name;
        if (!isHere || !Interests.Mentions(field.Type.Fields.Select(part => part.Name).Append(field.Type.Name)))
        {
            return [];
        }

        YamlValue current = algorithm["parameters"].Value ?? YamlParser.Parse(name, usual);
        return variator.Values.Of(field, current).Select(changed =>
            new Variation(changed.Change.Within(name), algorithm.With(Writing.Composer.Algorithm(name, changed.Value))));
    }

    private IEnumerable<Variation> OfSignerInfo(Spot signer)
    {
        string hash = (signer["digestAlgorithm"].Value as Scalar)?.Text ?? "sha256";
        string usual = $"{{ hashAlgorithm: {hash}, maskGenAlgorithm: {Mask}, saltLength: 32 }}";
        foreach (Variation variation in OfParameters(signer["signatureAlgorithm"], "rsa-pss", usual))
        {
            yield return variation;
        }

        if (Interests.Mentions("hasAttributes"))
        {
            yield return new Variation("no signed attributes", signer["signedAttrs"].With(new Scalar("") { Tag = "omit" }));
        }

        if (Interests.Mentions("sid", "SignerInfo", "SignerIdentifier"))
        {
            yield return new Variation("a signer named by key identifier", signer["by"].With("key-identifier"));
        }
    }

    private IEnumerable<Variation> OfDigestOrMac(RecipeLayer layer)
    {
        IEnumerable<Variation> Each(string field, AlgorithmFamily family) => Of(family).Select(algorithm =>
            new Variation(new Change($"{layer.Form.Name}.{field}", algorithm.Name), layer.Body[field].With(algorithm.Name)));
        return layer.Form.Mechanism switch
        {
            Mechanism.Digest => Each("digestAlgorithm", AlgorithmFamily.Hash),
            Mechanism.Mac => [.. Each("macAlgorithm", AlgorithmFamily.Hmac), .. Each("digestAlgorithm", AlgorithmFamily.Hash)],
            _ => [],
        };
    }

    private IEnumerable<Variation> OfCipher(RecipeLayer layer)
    {
        var ciphers = Of(
            AlgorithmFamily.AesCbc, AlgorithmFamily.TripleDesCbc, AlgorithmFamily.Rc2Cbc, AlgorithmFamily.AesGcm,
            AlgorithmFamily.AesCcm, AlgorithmFamily.AesWrapPad);
        foreach (KnownAlgorithm cipher in ciphers)
        {
            bool isAead = cipher.Family is AlgorithmFamily.AesGcm or AlgorithmFamily.AesCcm;
            yield return new Variation(new Change("cipher", cipher.Name), WithCipher(layer, cipher.Name, isAead));
        }

        string name = layer.Body["cipher"].Value is Scalar { Text: [.., 'm'] } own ? own.Text : "aes256-gcm";
        YamlMap Parameters(int nonce, int tag) => Writing.Composer.Algorithm(
            name, new YamlMap { ["aes-nonce"] = LeafValues.Filled(1, nonce), ["aes-ICVlen"] = tag });
        foreach (int tag in Interests.Mentions("tagLength", "aes-ICVlen") ? Enumerable.Range(12, 5) : [])
        {
            yield return new Variation(Change.Count("bytes of tag", tag), WithCipher(layer, Parameters(12, tag), true));
        }

        foreach (int nonce in Interests.Mentions("aes-nonce") ? Interests.Counts : [])
        {
            yield return new Variation(Change.Count("bytes of nonce", nonce), WithCipher(layer, Parameters(nonce, 16), true));
        }
    }

    /// <summary>The case with another cipher, in the kind of envelope that takes it.</summary>
    private YamlMap WithCipher(RecipeLayer layer, YamlValue cipher, bool isAead)
    {
        if (isAead == (layer.Form.Mechanism == Mechanism.AuthenticatedEncryption) || layer.Body["recipients"].Value is null)
        {
            return layer.Body["cipher"].With(cipher);
        }

        var body = new YamlMap
        {
            ["recipients"] = layer.Body["recipients"].Value,
            ["cipher"] = cipher,
            ["content"] = layer.Body["content"].Value,
        };
        YamlMap changed = layer.Type == layer.Form
            ? layer.Whole.With(new YamlMap { [isAead ? "auth-enveloped-data" : "enveloped-data"] = body })
            : layer.Body.Parent.With(new YamlMap { [isAead ? "authEnveloped" : "enveloped"] = body });
        return LayerVariations.WithRequiredAttributes(changed, variator.Seed);
    }

    private IEnumerable<Variation> OfRecipients(RecipeLayer layer)
    {
        Spot list = layer.Body["recipients"];
        if (list.Items is not [.., var last])
        {
            return [];
        }

        List<Variation> variations = [];
        foreach ((string words, YamlMap recipient, bool canOpen) in OtherRecipients(last))
        {
            variations.AddRange(canOpen ? [new Variation(new Change("recipient", words), last.With(recipient))] : []);
            variations.Add(new Variation(new Change("one more recipient", words), list.WithItem(recipient)));
        }

        var wraps = Of(AlgorithmFamily.AesWrap, AlgorithmFamily.AesWrapPad, AlgorithmFamily.TripleDesWrap);
        variations.AddRange(wraps.Select(wrap => new Variation(new Change("key wrap", wrap.Name), last["wrap"].With(wrap.Name))));
        var counts = Interests.Mentions("recipients") ? Interests.Counts.Where(count => count > 0) : [];
        variations.AddRange(counts.Select(count => new Variation(Change.Count("recipients", count), list.WithCount(count))));
        if (Interests.Mentions("wrap"))
        {
            YamlMap broken = Recipient(SeededKeys.DefaultType, Seed.SomeoneElse);
            broken["with"] = Parse("keyEncryptionAlgorithm: { parameters: !omit null }");
            variations.Add(new Variation("a key agreement that names no key wrap", list.WithItem(broken)));
        }

        variations.AddRange(OfParameters(last["algorithm"], "rsa-oaep", $"{{ hashFunc: sha256, maskGenFunc: {Mask} }}"));
        variations.AddRange(OfParameters(last["pwri"]["keyDerivationAlgorithm"], "pbkdf2", Pbkdf2));
        return variations;
    }

    /// <summary>A recipient of each kind. The receiver can open none of those whose secret it lacks.</summary>
    private IEnumerable<(string Words, YamlMap Recipient, bool CanOpen)> OtherRecipients(Spot last)
    {
        string current = Imitations.KeyTypeOf(variator.Seed.Imitations.Describe(last).Value);
        var algorithms = Of(AlgorithmFamily.Rsa, AlgorithmFamily.Ecdh, AlgorithmFamily.EcdhHkdf, AlgorithmFamily.MlKem);
        foreach (KnownAlgorithm algorithm in algorithms.Where(row => row.Oid != Algorithms.Pss))
        {
            string type = KeyTypeFor(algorithm, current);
            bool keepsKey = type == current && last["certificate"].Value is not null;
            YamlMap recipient = keepsKey ? ((YamlMap)last.Value!).Copy() : Recipient(type);
            bool isImplied = algorithm.Family == AlgorithmFamily.MlKem || algorithm.Oid == Algorithms.RsaEncryption;
            recipient["algorithm"] = isImplied ? null : new Scalar(algorithm.Name);
            yield return (algorithm.Name, recipient, true);
        }

        foreach (YamlMap own in variator.Seed.SecretRecipients)
        {
            yield return (own["id"] is null ? "the receiver's password" : "the receiver's pre-shared key", own, true);
        }

        // These are spelled out, as nobody has their secrets.
        string wrapped = $"keyEncryptionAlgorithm: aes256-wrap, encryptedKey: {LeafValues.Filled(1, 40)}";
        string derived = $"keyDerivationAlgorithm: {{ algorithm: pbkdf2, parameters: {Pbkdf2} }}";
        yield return ("a pre-shared key", Parse($"kekri: {{ version: 4, kekid: {{ keyIdentifier: 99 }}, {wrapped} }}"), false);
        yield return ("a password", Parse($"pwri: {{ version: 0, {derived}, {wrapped} }}"), false);
        yield return ("an unknown kind", Parse($"ori: {{ oriType: {LeafValues.OtherOid}, oriValue: !raw 0500 }}"), false);
        yield return ("someone else", Recipient(SeededKeys.DefaultType, Seed.SomeoneElse), false);
    }

    private static YamlMap Parse(string yaml) => (YamlMap)YamlParser.Parse("variation", yaml);
}
