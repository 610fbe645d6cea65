using CmsRules.Cryptography;
using CmsRules.Writing;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies the cipher of a layer, and the sizes of its tag and its nonce.</summary>
internal sealed class CipherVariations(Variator variator)
{
    private const int UsualNonce = 12;
    private const int UsualTag = 16;

    // RFC 5084 §3.2.
    private static readonly int[] TagSizes = [12, 13, 14, 15, 16];

    private Interests Interests => variator.Interests;

    public IEnumerable<Variation> Of(RecipeLayer layer)
    {
        var ciphers = AlgorithmChoices.Of(
            Interests, AlgorithmFamily.AesCbc, AlgorithmFamily.TripleDesCbc, AlgorithmFamily.Rc2Cbc,
            AlgorithmFamily.AesGcm, AlgorithmFamily.AesCcm, AlgorithmFamily.AesWrapPad);
        foreach (KnownAlgorithm cipher in ciphers)
        {
            bool isAead = cipher.Family is AlgorithmFamily.AesGcm or AlgorithmFamily.AesCcm;
            yield return new Variation(new Change("cipher", cipher.Name), WithCipher(layer, cipher.Name, isAead));
        }

        if (Interests.Mentions("tagLength", "aes-ICVlen"))
        {
            foreach (int tag in TagSizes)
            {
                yield return new Variation(Change.Count("bytes of tag", tag), WithSizes(layer, UsualNonce, tag));
            }
        }

        if (Interests.Mentions("aes-nonce"))
        {
            foreach (int nonce in Interests.Counts)
            {
                yield return new Variation(Change.Count("bytes of nonce", nonce), WithSizes(layer, nonce, UsualTag));
            }
        }
    }

    /// <summary>The layer keeps its cipher if that is GCM or CCM.</summary>
    private YamlMap WithSizes(RecipeLayer layer, int nonce, int tag)
    {
        string name = layer.Body["cipher"].Value is Scalar { Text: [.., 'c', 'm'] } own ? own.Text : "aes256-gcm";
        var parameters = new YamlMap { ["aes-nonce"] = LeafValues.Filled(1, nonce), ["aes-ICVlen"] = tag };
        return WithCipher(layer, Composer.Algorithm(name, parameters), isAead: true);
    }

    /// <summary>The case with another cipher, in the kind of envelope that takes it.</summary>
    private YamlMap WithCipher(RecipeLayer layer, YamlValue cipher, bool isAead)
    {
        bool fitsLayer = isAead == (layer.Form.Mechanism == Mechanism.AuthenticatedEncryption);
        if (fitsLayer || layer.Body["recipients"].Value is null)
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
}
