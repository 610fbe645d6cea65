using CmsRules.Cryptography;
using CmsRules.Layers;
using LayerFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Layer>;
using SignerFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Signer>;

namespace CmsRules.Rules.Facts;

/// <summary>What lets a rule name a sender's mistake, or an algorithm that is not supported.</summary>
internal static class MistakeFacts
{
    public static IEnumerable<Member> OfLayer() =>
    [
        LayerFact.Maybe(
            "resembles", DataType.String, "If it is data that looks like CMS: what it looks like, for messages.",
            Resembles),
        LayerFact.Maybe(
            "tagLength", DataType.Int, "The bytes of authentication tag that its cipher's parameters declare.",
            (_, it) => TagLength(it)),
        LayerFact.Of(
            "unsupported", DataType.String,
            "What is not supported in the receiver's recipient, or in any if none fits, for messages; else empty.",
            Unsupported),
    ];

    public static IEnumerable<Member> OfSigner() =>
    [
        SignerFact.Of(
            "scheme", DataType.String, "Its signature algorithm with those among its parameters, for messages.",
            Scheme),
        SignerFact.Of(
            "hashName", DataType.String, "Its hash, or the algorithm that implies it, for messages.", HashName),
    ];

    private static string? Resembles(Evaluation run, Layer layer)
    {
        Package package = run.Analysis.Package;
        if (layer.Mechanism != Mechanism.Octets || layer.Node.ContainsMalformed
            || (package.DetachedIsSearched && layer.Node.Source == package.Detached))
        {
            return null;
        }

        return Resemblance.OfData(layer.Node.Content, package);
    }

    private static object? TagLength(Layer layer) =>
        AlgorithmIdentifier.Of(layer[Role.Cipher]) is { } algorithm && Cipher.Of(algorithm) is { IsAead: true } cipher
            ? Values.Box(cipher.TagLength)
            : null;

    private static string Unsupported(Evaluation run, Layer layer)
    {
        // Where no recipient is known to be the receiver's, one of a kind that we lack may be meant for it.
        Opening opening = run.Analysis.Protection[layer];
        IEnumerable<Recipient> candidates = opening.Unsupported is { } own ? [own] : [];
        if (opening.State == OpeningState.NoRecipient)
        {
            candidates = layer.Recipients;
        }

        var lacks = candidates.Select(recipient => RecipientSupport.LackOf(recipient, run.Schema)?.What);
        return lacks.FirstOrDefault(lack => lack is not null) ?? "";
    }

    private static string Scheme(Evaluation run, Signer signer) =>
        AlgorithmIdentifier.Of(signer[Role.Algorithm]) is { } algorithm
            ? AlgorithmNames.Describe(algorithm, run.Schema)
            : "no algorithm";

    private static string HashName(Evaluation run, Signer signer)
    {
        if (AlgorithmIdentifier.Of(signer[Role.DigestAlgorithm]) is not { } stated)
        {
            return $"as implied by {Scheme(run, signer)}";
        }

        // Some software writes the signature algorithm into digestAlgorithm as well.
        string name = run.Schema.NameOf(stated.Oid);
        bool isSignature = Algorithms.SignatureFamily(stated.Oid) != KeyFamily.Other;
        return isSignature ? $"{name} (a signature algorithm, where only a hash may stand)" : name;
    }
}
