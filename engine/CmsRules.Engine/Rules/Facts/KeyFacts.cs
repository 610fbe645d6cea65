using CmsRules.Cryptography;
using CmsRules.Layers;
using static CmsRules.Core.Rules.Fact<CmsRules.Rules.Evaluation, CmsRules.Layers.Key>;

namespace CmsRules.Rules.Facts;

/// <summary>What expressions can ask about a key. No fact gives its secret bytes away.</summary>
internal static class KeyFacts
{
    public static IEnumerable<Member> OfKey(FactTypes types) =>
    [
        Of("attributes",
            types.AttributeMap<Key>(
                "attributes in force", (it, attribute) => it.InForce(attribute), found => found.Completed().Value,
                attribute => attribute.Inherited),
            "The attributes in force, by name: its own, the authenticated ones around it, and defaults.",
            (_, it) => it),
        Of("origins",
            types.Map("occurrences in force", attribute => attribute.Inherited, attribute =>
                Maybe(attribute.Name, types.Attribute, "", (_, it) => it.InForce(attribute))),
            "For each attribute in force, by name, the `attribute` that gives it.", (_, it) => it),
        Of("own", types.AttributeMap<Key>("attributes of a key", (it, attribute) => it.Find(attribute)),
            "Its own attributes, by name.", (_, it) => it),
        List("occurrences", types.Attribute, "Its own attributes.", StructureFacts.OwnOccurrences),
        Part("material", DataType.Secret, "Its bytes, of which only the size can be asked.", it => it.Material),
        Symbol("wrapping", "Whether it is a black key, and whether the receiver can unwrap it.",
            (run, it) => TryUnwrap(run, it).Result),
        Flag("wrapUnsupported", "The receiver holds the key that it names, but has no such key wrap.",
            (run, it) => run.MayUnwrap(it) && run.Analysis.BlackKeys.LacksOnlyAlgorithm(it)),
        Maybe("redSize", DataType.Int, "The number of its bytes, once unwrapped; absent if they cannot be seen.",
            (run, it) => Boxed(TryUnwrap(run, it).Size)),
        Of("layer", types.Layer, "Its key package.", (_, it) => it.Layer),
        .. OfPrivateKey(),
        .. MistakeFacts.OfKey(types),
    ];

    private static IEnumerable<Member> OfPrivateKey() =>
    [
        Maybe("keyAlgorithm", DataType.Oid, "The algorithm of a private key.", (_, it) => AlgorithmOf(it)),
        Maybe("curve", DataType.Oid, "The named curve of a private key.", (_, it) => SentPrivateKey.CurveOf(it)),
        List("algorithms", DataType.Oid,
            "For a private key: its algorithm, its curve, and the known schemes that work with such a key.",
            (_, it) => AlgorithmOf(it) is { } own ? [.. Algorithms.UsableWith(own, SentPrivateKey.CurveOf(it))] : []),
        Maybe("keyBits", DataType.Int, "The size of an RSA, DSA or Diffie-Hellman private key.",
            (run, it) => Boxed(run.Analysis.PrivateKeyOf(it)?.Bits)),
        Maybe("strength", DataType.Int,
            "A private key's bits of security (NIST SP 800-57); 0 if it is malformed, or of a kind that is not known.",
            (run, it) => AlgorithmOf(it) is null ? null : Values.Box(run.Analysis.PrivateKeyOf(it)?.Strength ?? 0)),
        Maybe("wellFormed", DataType.Bool,
            "Whether a private key is a key of its algorithm; absent if that, or its curve, is not known.",
            (run, it) => Boxed(run.Analysis.PrivateKeyOf(it)?.IsWellFormed)),
        Maybe("matchesPublicKey", DataType.Bool,
            "For a well-formed private key: whether each public key that stands in it or beside it is its own.",
            (run, it) => Boxed(run.Analysis.PrivateKeyOf(it)?.MatchesStatedKeys)),
        Maybe("matchesCertificate", DataType.Bool,
            "For a well-formed private key with a user-certificate: whether that certifies its public key.",
            (run, it) => Boxed(MatchesCertificate(run, it))),
    ];

    private static (Unwrapping Result, int? Size) TryUnwrap(Evaluation run, Key key) =>
        run.MayUnwrap(key) ? run.Analysis.BlackKeys.TryUnwrap(key) : (Unwrapping.Wrapped, null);

    private static string? AlgorithmOf(Key key) => key.Algorithm is { } field
        ? AlgorithmIdentifier.Of(field)?.Oid ?? throw new UnreadableException()
        : null;

    private static bool? MatchesCertificate(Evaluation run, Key key) =>
        key.Find(run.Schema[AttributeRole.KeyCertificate])?.Value is { ContainsMalformed: false } certificate
            ? run.Analysis.PrivateKeyOf(key)?.IsCertifiedBy(certificate)
            : null;

    private static object? Boxed(int? number) => number is { } known ? Values.Box(known) : null;

    private static object? Boxed(bool? truth) => truth is { } known ? Values.Box(known) : null;
}
