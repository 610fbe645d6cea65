using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Pipeline;

/// <summary>
/// Whether a proof of origin covers what a layer decrypted to. Anyone can change a ciphertext that has no integrity of
/// its own, and learns about the plaintext from any result that depends on it.
/// </summary>
internal static class PlaintextCover
{
    /// <summary>Whether the layer has signers, or a MAC or tag under a pre-shared key that was verified.</summary>
    public static bool IsProof(Layer layer, Analysis analysis) =>
        layer.ProvesOrigin && analysis.Protection[layer].State == OpeningState.Open;

    /// <summary>Whether one of the proofs stands around the ciphertext.</summary>
    public static bool FromOutside(Layer encrypted, Analysis analysis, Func<Layer, bool> isProof)
    {
        // Content constraints are held against payloads. With none in sight, they have authorised nothing.
        bool IsAuthorised(Signer signer) => analysis.Trust[signer].Constraints is not { PermitsAnyContent: false }
            || encrypted.WithAllInside().Exists(inner => inner.IsLeaf);
        return encrypted.Enclosing.Any(outer => isProof(outer) && outer.Signers.TrueForAll(IsAuthorised));
    }

    /// <summary>Whether every way from a layer to a payload leads through one of the proofs.</summary>
    public static bool FromInside(Layer layer, Func<Layer, bool> isProof) => layer.Inner.Count > 0
        && layer.Inner.TrueForAll(inner => ListsOnlyHashes(inner) && (isProof(inner) || FromInside(inner, isProof)));

    /// <summary>
    /// No signature covers a SignedData's digestAlgorithms, and they begin in the block that the IV controls. An
    /// unknown algorithm or parameter there would give room for captured blocks, in front of a genuine signature.
    /// </summary>
    private static bool ListsOnlyHashes(Layer layer)
    {
        foreach (Node listed in layer.Node["digestAlgorithms"]?.Children ?? default)
        {
            if (AlgorithmIdentifier.Of(listed) is not { } algorithm || !Digest.IsHash(algorithm))
            {
                return false;
            }
        }

        return true;
    }
}
