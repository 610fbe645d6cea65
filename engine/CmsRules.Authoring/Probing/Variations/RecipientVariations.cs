using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies the recipients of a layer: their kinds, their number, their key wraps and parameters.</summary>
internal sealed class RecipientVariations(Variator variator)
{
    private const string Oaep = $"{{ hashFunc: sha256, maskGenFunc: {AlgorithmChoices.UsualMask} }}";
    private const string Pbkdf2 = "{ salt: 0102030405060708, iterationCount: 600000, prf: hmac-sha256 }";

    private Interests Interests => variator.Interests;

    /// <summary>A recipient with a described certificate, whose key the receiver will be given.</summary>
    public static YamlMap Described(string keyType, string subject = "CN=Other receiver") =>
        new() { ["certificate"] = Imitations.WithKeyType(new YamlMap { ["subject"] = subject }, keyType) };

    public IEnumerable<Variation> Of(RecipeLayer layer)
    {
        Spot list = layer.Body["recipients"];
        if (list.Items is not [.., var last])
        {
            return [];
        }

        return
        [
            .. OfKinds(list, last),
            .. OfWraps(last),
            .. OfCounts(list),
            .. WithoutWrap(list),
            .. variator.OfParameters(last["algorithm"], "rsa-oaep", Oaep),
            .. variator.OfParameters(last["pwri"]["keyDerivationAlgorithm"], "pbkdf2", Pbkdf2),
        ];
    }

    /// <summary>Only a recipient that the receiver can open may take the place of the last one.</summary>
    private IEnumerable<Variation> OfKinds(Spot list, Spot last)
    {
        foreach ((string words, YamlMap recipient) in ThoseOfReceiver(last))
        {
            yield return new Variation(new Change("recipient", words), last.With(recipient));
            yield return new Variation(new Change("one more recipient", words), list.WithItem(recipient));
        }

        foreach ((string words, YamlMap recipient) in ThoseOfOthers())
        {
            yield return new Variation(new Change("one more recipient", words), list.WithItem(recipient));
        }
    }

    private IEnumerable<Variation> OfWraps(Spot recipient) =>
        from wrap in AlgorithmChoices.Of(
            Interests, AlgorithmFamily.AesWrap, AlgorithmFamily.AesWrapPad, AlgorithmFamily.TripleDesWrap)
        select new Variation(new Change("key wrap", wrap.Name), recipient["wrap"].With(wrap.Name));

    private IEnumerable<Variation> OfCounts(Spot list) =>
        from count in Interests.Counts
        where count > 0 && Interests.Mentions("recipients")
        select new Variation(Change.Count("recipients", count), list.WithCount(count));

    private IEnumerable<Variation> WithoutWrap(Spot list)
    {
        if (Interests.Mentions("wrap"))
        {
            YamlMap broken = Described(SeededKeys.DefaultType, Seed.SomeoneElse);
            broken["with"] = Parse("keyEncryptionAlgorithm: { parameters: !omit null }");
            yield return new Variation("a key agreement that names no key wrap", list.WithItem(broken));
        }
    }

    private IEnumerable<(string Words, YamlMap Recipient)> ThoseOfReceiver(Spot last)
    {
        string current = Imitations.KeyTypeOf(variator.Seed.Imitations.Describe(last).Value);
        var algorithms = AlgorithmChoices.Of(
            Interests, AlgorithmFamily.Rsa, AlgorithmFamily.Ecdh, AlgorithmFamily.EcdhHkdf, AlgorithmFamily.MlKem);
        foreach (KnownAlgorithm algorithm in algorithms.Where(row => row.Oid != Algorithms.Pss))
        {
            string type = AlgorithmChoices.KeyTypeFor(algorithm, current);
            bool keepsKey = type == current && last["certificate"].Value is not null;
            YamlMap recipient = keepsKey ? ((YamlMap)last.Value!).Copy() : Described(type);
            bool isImplied = algorithm.Family == AlgorithmFamily.MlKem || algorithm.Oid == Algorithms.RsaEncryption;
            recipient["algorithm"] = isImplied ? null : new Scalar(algorithm.Name);
            yield return (algorithm.Name, recipient);
        }

        foreach (YamlMap own in variator.Seed.SecretRecipients)
        {
            yield return (own["id"] is null ? "the receiver's password" : "the receiver's pre-shared key", own);
        }
    }

    /// <summary>Most are spelled out, as nobody has their secrets.</summary>
    private static IEnumerable<(string Words, YamlMap Recipient)> ThoseOfOthers()
    {
        string wrapped = $"keyEncryptionAlgorithm: aes256-wrap, encryptedKey: {LeafValues.Filled(1, 40)}";
        string derived = $"keyDerivationAlgorithm: {{ algorithm: pbkdf2, parameters: {Pbkdf2} }}";
        yield return ("a pre-shared key", Parse($"kekri: {{ version: 4, kekid: {{ keyIdentifier: 99 }}, {wrapped} }}"));
        yield return ("a password", Parse($"pwri: {{ version: 0, {derived}, {wrapped} }}"));
        yield return ("an unknown kind", Parse($"ori: {{ oriType: {LeafValues.OtherOid}, oriValue: !raw 0500 }}"));
        yield return ("someone else", Described(SeededKeys.DefaultType, Seed.SomeoneElse));
    }

    private static YamlMap Parse(string yaml) => (YamlMap)YamlParser.Parse("variation", yaml);
}
