using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>The algorithms and types of key that are worth trying for a rule.</summary>
internal static class AlgorithmChoices
{
    public const string UsualMask = "{ algorithm: mgf1, parameters: sha256 }";

    // These are tried beside those that the rule names.
    private static readonly string[] Common =
    [
        "sha1", "sha224", "sha256", "sha384", "sha512", "sha3-256", "hmac-sha1", "hmac-sha256", "hmac-sha512",
        "ecdsa-sha256", "ecdsa-sha384", "rsa-sha256", "rsa-pss", "ed25519", "ml-dsa-65",
        "aes128-cbc", "aes256-cbc", "triple-des-cbc", "aes128-gcm", "aes256-gcm", "aes256-ccm",
        "aes128-wrap", "aes256-wrap", "aes256-wrap-pad", "rsa", "rsa-oaep", "ecdh-sha1", "ecdh-sha256", "ml-kem-768",
    ];

    private static readonly string[] CommonKeyTypes =
        ["p-224", "p-256", "p-384", "p-521", "ed25519", "ed448", "ml-dsa-65"];

    /// <summary>
    /// The algorithms of some families that the rule names, and the common ones. If it names all those of one family,
    /// another of that family is added, or a list of permitted algorithms would never be left.
    /// </summary>
    public static IEnumerable<KnownAlgorithm> Of(Interests interests, params AlgorithmFamily[] families)
    {
        bool IsNamed(KnownAlgorithm row) => interests.Oids.Contains(row.Oid) || interests.Mentions(row.Name);
        bool IsCommon(KnownAlgorithm row) => Common.Contains(row.Name);
        List<KnownAlgorithm> rows = [.. KnownAlgorithm.All.Where(row => families.Contains(row.Family))];
        var outsiders = rows.GroupBy(row => row.Family)
            .Where(family => family.Any(IsNamed) && family.Where(IsCommon).All(IsNamed))
            .SelectMany(family => family.Where(row => !IsNamed(row)).Take(1));
        return rows.Where(row => IsNamed(row) || IsCommon(row)).Concat(outsiders);
    }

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

    /// <summary>Common types of key, those that the rule names, and RSA keys beside its numbers.</summary>
    public static IEnumerable<string> KeyTypes(Interests interests)
    {
        var named = SeededKeys.NamedTypes.Where(type => interests.Oids.Contains(KnownAlgorithm.OidOf(type)));
        var sizes = interests.NumbersUpTo(SeededKeys.MaxRsaBits).Union([1024, 2048, 3072]).Order();
        return CommonKeyTypes.Union(named).Concat(sizes.Select(SeededKeys.RsaType).OfType<string>().Take(8));
    }
}
