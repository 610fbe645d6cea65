using System.Collections;
using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Trust;
using LayerFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Layer>;
using RecipientFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Recipient>;
using SignerFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Signer>;

namespace CmsRules.Rules.Facts;

internal enum RecipientKind
{
    KeyTransport,
    KeyAgreement,
    PreSharedKey,
    Password,
    Kem,
    Other,
}

/// <summary>What expressions can ask about signatures, encryption, paths and content constraints.</summary>
internal static class ProtectionFacts
{
    public static IEnumerable<Member> OfLayer(FactTypes types) =>
    [
        LayerFact.Symbol("state", "How far it could be opened.", (run, it) => run.Analysis.Protection[it].State),
        LayerFact.Flag("authenticates", "It has signers, a MAC or an authentication tag.", (_, it) => it.Authenticates),
        LayerFact.Maybe(
            "authenticator", types.Layer, "The nearest layer around it that authenticates.",
            (_, it) => Authenticator(it)),
        LayerFact.Flag(
            "provesOrigin", "It has signers, or a MAC or tag under a pre-shared key.", (_, it) => it.ProvesOrigin),
        LayerFact.Flag("covered", "It or a layer around it proves origin.", (_, it) => it.IsCovered),
        LayerFact.Flag("encrypts", "It hides its content.", (_, it) => it.Encrypts),
        LayerFact.Flag("malleable", "A key was tried on a ciphertext with no integrity of its own, as in CBC mode.",
            (run, it) => run.Analysis.Protection[it].IsMalleable),
        LayerFact.Flag("plaintextCovered",
            "A change to its ciphertext would be noticed: each payload inside it has a proof of origin, or a source "
            + "of key packages has put one around this layer.",
            (run, it) => IsPlaintextCovered(it, run.Analysis)),
        LayerFact.List("looseParts", DataType.String,
            "If it is malleable and no source covers it from outside: the first few parts of its plaintext in which "
            + "a change would go unnoticed.",
            (run, it) => run.Analysis.LooseParts.GetValueOrDefault(it) ?? []),
        LayerFact.Maybe(
            "contentType", DataType.Oid, "The type of the content that it protects.", (_, it) => it.ContentOid),
        LayerFact.Maybe("cipher", DataType.Oid, "Its content-encryption algorithm.", (_, it) => OidOf(it[Role.Cipher])),
        LayerFact.Maybe(
            "algorithm", DataType.Oid, "Its MAC or compression algorithm.", (_, it) => OidOf(it[Role.Algorithm])),
        LayerFact.Maybe("digestAlgorithm", DataType.Oid, "Its own hash, in DigestedData and AuthenticatedData.",
            (_, it) => OidOf(it[Role.DigestAlgorithm])),
        LayerFact.Flag(
            "detached", "Its content was given apart from the package.",
            (run, it) => run.Analysis.Protection[it].IsDetached),
        LayerFact.Flag("checksDetached", "Its signature, MAC or digest is about content that was given apart.",
            (run, it) => run.Analysis.Protection.ChecksDetached(it)),
        LayerFact.Flag("detachedDiffers", "It has content of its own, and other content was given apart.",
            (run, it) => run.Analysis.Protection[it].DetachedDiffers),
        LayerFact.Of(
            "unreadableCertificates", DataType.Int, "How many of its certificates cannot be parsed.", (run, it) =>
            Values.Box(
                it.UndamagedPart(Role.Certificates) is null ? 0 : run.Analysis.Protection.PoolOf(it).Unreadable)),
        LayerFact.Of(
            "unreadableCrls", DataType.Int,
            "How many of its CRLs and OCSP responses cannot be parsed, if a path looked for them.",
            (run, it) => Values.Box(it.UndamagedPart(Role.Crls) is null ? 0 : run.Analysis.Trust.UnreadableCrls(it))),
    ];

    public static IEnumerable<Member> OfSigner(FactTypes types) =>
    [
        SignerFact.Of(
            "attributes",
            types.AttributeMap<Signer>("attributes of a signer", (it, attribute) => it.OwnOrDefault(attribute)),
            "Its signed attributes, by name.", (_, it) => it),
        SignerFact.Flag("hasAttributes", "It signs attributes, and not the content directly.", HasAttributes),
        SignerFact.Flag("counter", "It is a countersigner.", (_, it) => it.Countersigned is not null),
        SignerFact.Flag("repeated", "An earlier signer of its layer signed with the same key.",
            (run, it) => run.Analysis.Protection.Repeats(it)),
        SignerFact.Symbol(
            "signature", "What verifying its signature showed.", (run, it) => run.Analysis.Protection[it].State),
        SignerFact.Symbol(
            "digest", "Whether its message digest is that of the content.",
            (run, it) => run.Analysis.Protection[it].Digest),
        SignerFact.Maybe("algorithm", DataType.Oid, "Its signature algorithm.", (_, it) => OidOf(it[Role.Algorithm])),
        SignerFact.Part("algorithmIdentifier", types.Asn.Of(types.Schema.Types["AlgorithmIdentifier"]),
            "The same with its parameters.", it => it[Role.Algorithm]),
        .. MistakeFacts.OfSigner(),
        SignerFact.Maybe("digestAlgorithm", DataType.Oid, "Its hash.", (_, it) => OidOf(it[Role.DigestAlgorithm])),
        SignerFact.Maybe("certificate", types.Certificate, "Its certificate, if that was found.",
            (run, it) => run.Analysis.Trust.CredentialOf(it, run.PathOf(it))),
        SignerFact.Symbol("signingCertificate", "Whether that is the certificate that a signed attribute names.",
            (run, it) => run.Analysis.Protection[it].SigningCertificate),
        SignerFact.Of("layer", types.Layer, "The layer that it signs.", (_, it) => it.Layer),
        .. OfPath(types).Select(member => member with { Needs = (int)Checks.Trust }),
    ];

    public static IEnumerable<Member> OfRecipient(FactTypes types) =>
    [
        RecipientFact.Symbol("kind", "How it conveys the key.", (_, it) => KindOf(it)),
        RecipientFact.Maybe("algorithm", DataType.Oid, "Its key encryption, key agreement or KEM algorithm.",
            (_, it) => OidOf(it[Role.Algorithm] ?? InfoOf(it)?["kem"] ?? InfoOf(it)?["keyEncryptionAlgorithm"])),
        RecipientFact.Maybe(
            "wrap", DataType.Oid, "The algorithm that wraps the content key.", (_, it) => OidOf(WrapOf(it))),
        RecipientFact.Flag("used", "The layer was opened through it.", IsUsed),
        RecipientFact.Maybe(
            "certificate", types.Certificate, "If it was used, the receiver's certificate that it names.",
            (run, it) => IsUsed(run, it) ? run.Analysis.Protection[it.Layer].Key!.Certificate : null),
        RecipientFact.Of("layer", types.Layer, "Its layer.", (_, it) => it.Layer),
        .. SenderFacts.OfRecipient(types),
        .. MistakeFacts.OfRecipient(),
    ];

    public static IEnumerable<Member> OfAuthority(FactTypes types) =>
    [
        Fact<Authority>.Of(
            "signer", types.Signer, "A trusted signer around the payload, which is `layer`.", (_, it) => it.Signer),
        Fact<Authority>.Flag(
            "permitted", "Its constraints permit the payload's content type.", (_, it) => it.Permission is not null),
        Fact<Authority>.Flag(
            "canSource", "They let it originate that type.", (_, it) => it.Permission?.CanSource ?? false),
        Fact<Authority>.Flag(
            "innermost", "No layer that proves origin stands between it and the payload.", (_, it) => it.IsInnermost),
    ];

    public static IEnumerable<Member> OfConstraint(FactTypes types) =>
    [
        Fact<Constraint>.Of(
            "signer", types.Signer, "A trusted signer whose constraints name the attribute.", (_, it) => it.Signer),
        Fact<Constraint>.Of(
            "attribute", types.Attribute, "An occurrence on a path through that signer.", (_, it) => it.Occurrence),
        Fact<Constraint>.Flag("satisfied", "Each of its values is permitted.", (_, it) => it.IsSatisfied),
        Fact<Constraint>.List(
            "found", DataType.String, "Its values, for messages.",
            (run, it) => Shown(run, [.. it.Occurrence.AllValues])),
        Fact<Constraint>.List(
            "permitted", DataType.String, "The permitted values, for messages.",
            (run, it) => Shown(run, it.Permitted.All)),
    ];

    public static IEnumerable<Member> OfDefault(FactTypes types) =>
    [
        Fact<Omission>.Of(
            "key", types.Key, "The first key of a key package that lacks a constrained attribute.", (_, it) => it.Key),
        Fact<Omission>.Of("attribute", DataType.String, "That attribute, for messages.", (_, it) => it.Attribute),
        Fact<Omission>.List(
            "values", DataType.String, "The values that the constraints offer.", (run, it) => Shown(run, it.Values)),
    ];

    private static IEnumerable<Member> OfPath(FactTypes types) =>
    [
        SignerFact.Symbol(
            "trust", "What building and validating its path showed.", (run, it) => run.PathOf(it).State),
        SignerFact.Of(
            "problem", DataType.String, "Which certificate failed, and why.",
            (run, it) => run.PathOf(it).Problem),
        SignerFact.List(
            "path", types.Certificate, "Its validated path, from its own certificate to the one below the anchor.",
            (run, it) => run.PathOf(it).Certificates),
        SignerFact.Maybe(
            "anchor", types.Certificate, "The anchor of that path.",
            (run, it) => run.PathOf(it).Anchor?.Credential),
        SignerFact.Maybe("withoutCrl", types.Certificate,
            "A certificate of that path that no current CRL or OCSP response covers.",
            (run, it) => run.PathOf(it).WithoutCrl),
        SignerFact.List("crls", types.Crl, "The CRLs and OCSP responses at hand that are about that path.",
            (run, it) => run.PathOf(it).Statements),
    ];

    private static bool IsUsed(Evaluation run, Recipient recipient) => Visibility.Hides(run, recipient.Layer)
        ? throw new UnknownException()
        : run.Analysis.Protection[recipient.Layer].Key?.Recipient == recipient;

    private static bool IsPlaintextCovered(Layer layer, Analysis analysis)
    {
        bool IsProof(Layer other) => PlaintextCover.IsProof(other, analysis);
        if (PlaintextCover.FromOutside(layer, analysis, IsProof) || PlaintextCover.FromInside(layer, IsProof))
        {
            return true;
        }

        // The proof may be among the bytes that could not be read.
        return layer.WithAllInside().Exists(inner => inner.Node.ContainsMalformed)
            ? throw new UnreadableException()
            : false;
    }

    private static Layer? Authenticator(Layer layer) =>
        layer.Parent is { Authenticates: false } plain ? Authenticator(plain) : layer.Parent;

    private static bool HasAttributes(Evaluation run, Signer signer)
    {
        // They may be among the bytes that could not be read.
        bool has = signer[Role.SignedPart] is not null;
        return !has && signer.Node.IsMalformed ? throw new UnreadableException() : has;
    }

    private static string? OidOf(Node? algorithm) => algorithm switch
    {
        null => null,
        { IsMalformed: false, First: { IsMalformed: false } oid } => oid.Oid,
        _ => throw new UnreadableException(),
    };

    private static Node? WrapOf(Recipient recipient) => KindOf(recipient) switch
    {
        RecipientKind.Kem => InfoOf(recipient)?["wrap"],
        RecipientKind.KeyAgreement => Inner(InfoOf(recipient)!.Value.Part("keyEncryptionAlgorithm")),
        RecipientKind.PreSharedKey or RecipientKind.Password => InfoOf(recipient)?["keyEncryptionAlgorithm"],
        _ => null,
    };

    private static Node? Inner(Node algorithm) =>
        new AlgorithmIdentifier(algorithm).Parameters is { } wrap && wrap["algorithm"] is not null ? wrap : null;

    private static Node? InfoOf(Recipient recipient) => recipient.Node.ContainsMalformed
        ? throw new UnreadableException()
        : recipient.Node["ori"]?["oriValue"]?.Chosen ?? recipient.Node.First;

    private static RecipientKind KindOf(Recipient recipient) => InfoOf(recipient)?.Field.Name switch
    {
        "ktri" => RecipientKind.KeyTransport,
        "kari" => RecipientKind.KeyAgreement,
        "kekri" => RecipientKind.PreSharedKey,
        "pwri" => RecipientKind.Password,
        "kem" => RecipientKind.Kem,
        _ => RecipientKind.Other,
    };

    private static ShownValues Shown(Evaluation run, List<Node> values) => new(values, run.Schema);

    /// <summary>Values as text, each made when it is read: there may be thousands, and a message shows a few.</summary>
    private sealed class ShownValues(List<Node> values, CmsSchema schema) : IReadOnlyList<object>
    {
        public int Count => values.Count;

        public object this[int index] => DisplayValue.Line(values[index], schema);

        public IEnumerator<object> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
