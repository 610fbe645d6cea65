using System.Text;
using CmsRules.Cryptography;
using CmsRules.Layers;
using LayerFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Layer>;
using SignerFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Signer>;

namespace CmsRules.Rules.Facts;

/// <summary>What lets a rule name the mistake of a sender or receiver, or an algorithm that is not supported.</summary>
internal static class MistakeFacts
{
    public static IEnumerable<Member> OfLayer(FactTypes types) =>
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
        LayerFact.Flag(
            "headerless", "It was encrypted without the tag and length of its SEQUENCE, which were put back.",
            (run, it) => it.Parent is { } outer && run.Analysis.Protection[outer].LacksHeader),
        LayerFact.Maybe(
            "misfit", types.Misfit, "The receiver's secret for it, if that has the wrong size.",
            (run, it) => SecretMisfit.Of(it, run.Analysis.Receiver.Keys)),
        LayerFact.Flag(
            "passwordEndsInBlank", "It has a password recipient, and a password of the receiver ends in white space.",
            PasswordEndsInBlank),
    ];

    public static IEnumerable<Member> OfKey(FactTypes types) =>
    [
        Fact<Key>.Maybe(
            "misfit", types.Misfit, "The receiver's secret for unwrapping it, if that has the wrong size.",
            (run, it) => SecretMisfit.Of(it, run.Analysis.Receiver.Keys)),
    ];

    public static IEnumerable<Member> OfRecipient() =>
    [
        Fact<Recipient>.Flag(
            "derivedWithNull", "It opened its layer, with a key derived over NULL wrap parameters that it lacks.",
            DerivedWithNull),
    ];

    public static IEnumerable<Member> OfMisfit() =>
    [
        Fact<SecretMisfit>.Of(
            "algorithm", DataType.String, "The cipher or key wrap, for messages.",
            (run, it) => run.Schema.NameOf(it.Algorithm)),
        Fact<SecretMisfit>.Of("bytes", DataType.Int, "The size of the secret.", (_, it) => Values.Box(it.Bytes)),
        Fact<SecretMisfit>.Of(
            "needed", DataType.Int, "The size of that algorithm's keys.", (_, it) => Values.Box(it.Needed)),
    ];

    public static IEnumerable<Member> OfSigner() =>
    [
        SignerFact.Of(
            "scheme", DataType.String, "Its signature algorithm with those among its parameters, for messages.",
            Scheme),
        SignerFact.Of(
            "hashName", DataType.String, "Its hash, or the algorithm that implies it, for messages.", HashName),
        SignerFact.Symbol(
            "signatureForm", "How an ECDSA or DSA signature is written; `raw` is r and s side by side.", FormOf),
    ];

    // Where the content then fails, it must not show that the key unwrapped (RFC 3218 §2.3.2).
    private static bool DerivedWithNull(Evaluation run, Recipient recipient)
    {
        Opening opening = run.Analysis.Protection[recipient.Layer];
        return opening.DerivedWithNull == recipient && opening.Key?.Recipient == recipient;
    }

    private static bool PasswordEndsInBlank(Evaluation run, Layer layer) =>
        layer.Recipients.Exists(recipient => recipient.Node["pwri"] is not null)
        && run.Analysis.Receiver.Keys.Passwords.Any(password => EndsInBlank(password));

    private static bool EndsInBlank(ReadOnlySpan<byte> password)
    {
        Rune.DecodeLastFromUtf8(password, out Rune last, out _);
        return Rune.IsWhiteSpace(last);
    }

    private static SignatureForm FormOf(Evaluation run, Signer signer) =>
        AlgorithmIdentifier.Of(signer[Role.Algorithm]) is { } algorithm && signer.UndamagedPart(Role.Check) is { } value
            ? SignatureForms.Of(algorithm.Oid, value.Bytes)
            : SignatureForm.Standard;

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
