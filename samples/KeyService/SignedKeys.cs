using System.Security.Cryptography;
using System.Text;
using CmsRules;

namespace KeyService;

/// <summary>
/// The keys that one source signed under one identifier. This is what is loaded once. It takes nothing from outside
/// the innermost signature, where anyone can remove or add layers, encrypt anew, or gather packages in a collection.
/// </summary>
/// <param name="Source">The signer's name and issuer, since two sources may choose the same identifier.</param>
/// <param name="Id">The package identifier, in hex.</param>
/// <param name="Digest">A hash of the keys and their attributes, which tells a repeat from a reused identifier.</param>
/// <param name="Keys">The keys to load.</param>
internal sealed record SignedKeys(string Source, string Id, string Digest, IReadOnlyList<PackageKey> Keys)
{
    /// <summary>A hash of the keys alone, which removing one of two signers cannot change.</summary>
    public string KeysDigest => DigestOf(Keys, layer: null);

    /// <summary>Those of an accepted package. The policy has made sure that each signer gives an identifier.</summary>
    public static IEnumerable<SignedKeys> In(Report report)
    {
        var signers = report.Signers.Where(signer => !signer.IsCountersigner).ToLookup(LayerOf);
        string InnermostSignature(PackageKey key) =>
            signers.Select(layer => layer.Key).Where(layer => IsInside(key.Path, layer)).MaxBy(layer => layer.Length)!;

        foreach (var keys in report.Keys.Where(key => key.Usable).GroupBy(InnermostSignature))
        {
            string digest = DigestOf(keys, layer: keys.Key);
            foreach (PackageSigner signer in signers[keys.Key])
            {
                string id = report.Identifiers.First(it => it.IsAuthenticated && IsInside(it.Path, signer.Path)).Id;
                string source = $"{signer.Certificate!.Subject}, certified by {signer.Certificate.Issuer}";
                yield return new SignedKeys(source, id, digest, [.. keys]);
            }
        }
    }

    private static string LayerOf(PackageSigner signer) => signer.Path[..signer.Path.LastIndexOf('/')];

    private static bool IsInside(string path, string outer) => path.StartsWith(outer + "/", StringComparison.Ordinal);

    private static string DigestOf(IEnumerable<PackageKey> keys, string? layer)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (PackageKey key in keys)
        {
            hash.AppendData(key.Encoded.Span);

            // A default is not signed: it depends on which certificates come along.
            var signed = key.Attributes.Where(
                it => layer is not null && !it.Value.IsDefault && IsInside(it.Value.From, layer));
            foreach ((string name, KeyAttribute attribute) in signed.OrderBy(it => it.Key, StringComparer.Ordinal))
            {
                hash.AppendData(Encoding.UTF8.GetBytes(name));
                hash.AppendData(attribute.Encoded.Span);
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
