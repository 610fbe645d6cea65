using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Trust;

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

    /// <summary>
    /// Whether one of the proofs stands around the ciphertext, and comes from a source of key packages. A signature
    /// there shows who sent the ciphertext, not who made it, so anyone else could be trying out captured blocks.
    /// </summary>
    public static bool FromOutside(Layer encrypted, Analysis analysis, Func<Layer, bool> isProof) =>
        encrypted.Enclosing.Any(outer => isProof(outer) && IsOfSource(outer, encrypted, analysis));

    /// <summary>Whether the signers of a proof, if it has any, may send keys and an inner layer.</summary>
    public static bool IsOfSource(Layer proof, Layer inner, Analysis analysis)
    {
        // Where there are no constraints, trust was not checked, or has failed and rejects the package.
        bool MaySource(CertificationPath path) => path.Constraints is not { } constraints
            || analysis.Package.Schema.KeyPackageOids.Exists(type => constraints.For(type) is { CanSource: true });

        // Content constraints are held against payloads. With none in sight, they have authorised nothing.
        bool IsAuthorised(CertificationPath path) => path.Constraints is not { PermitsAnyContent: false }
            || inner.WithAllInside().Exists(layer => layer.IsLeaf);

        return proof.Signers.Count == 0
            || (proof.Signers.Exists(signer => analysis.Paths.InUse(signer).Any(MaySource))
                && proof.Signers.TrueForAll(signer => analysis.Paths.InUse(signer).All(IsAuthorised)));
    }

    /// <summary>Whether every way from a layer to a payload leads through one of the proofs.</summary>
    public static bool FromInside(Layer layer, Func<Layer, bool> isProof) => layer.Inner.Count > 0
        && layer.Inner.TrueForAll(inner => ListsOnlyHashes(inner) && (isProof(inner) || FromInside(inner, isProof)));

    /// <summary>
    /// No signature covers a SignedData's digestAlgorithms, and they begin in the block that the IV controls. An
    /// unknown algorithm or parameter there would give room for captured blocks, in front of a genuine signature.
    /// Anyone can make that room, so it is no mere loose part of the frame, which a policy may tolerate.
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
