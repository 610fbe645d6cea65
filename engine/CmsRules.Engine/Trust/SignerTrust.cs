using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>The certification paths of each signer of one package.</summary>
internal sealed class SignerTrust(Package package, Protection protection, TrustStore store, DateTime now)
{
    private static readonly List<CertificationPath> NotChecked = [CertificationPath.None];

    private readonly Dictionary<TrustStore.PathQuery, List<CertificationPath>> _asked = [];
    private readonly Numbered<List<CertificationPath>> _paths = new();
    private CarriedRevocation? _revocation;

    public CarriedRevocation Revocation => _revocation ??= new CarriedRevocation(package, protection, store);

    /// <summary>The signers that have a choice, each after those around it.</summary>
    public List<Signer> WithSeveralPaths { get; } = [];

    /// <summary>Its trusted paths, the best first; or else the one failure that says most.</summary>
    public List<CertificationPath> PathsOf(Signer signer) => _paths[signer.Number] ?? NotChecked;

    /// <summary>The certificate that one of its paths starts with, or else the first that it names.</summary>
    public Credential? CredentialOf(Signer signer, CertificationPath path) =>
        path.Subject ?? protection[signer].Credentials.FirstOrDefault();

    /// <summary>How many of a layer's CRLs and responses cannot be parsed, if a path looked for them.</summary>
    public int UnreadableCrls(Layer layer) => _revocation?.Unreadable(layer) ?? 0;

    public void Establish(Signer signer)
    {
        SignatureCheck check = protection[signer];
        List<CertificationPath> paths = [];
        foreach (Credential credential in check.Credentials)
        {
            paths.AddRange(Search(credential, signer.Layer));
        }

        if (check.ParameterSource is { } source)
        {
            paths = paths.ConvertAll(path => HeldToParameters(path, source));
        }

        paths = _paths[signer.Number] = Best(paths);
        if (paths.Count > 1)
        {
            WithSeveralPaths.Add(signer);
        }
    }

    /// <summary>The best path for a key, with the certificates that a layer and those around it carry.</summary>
    public CertificationPath PathOf(Credential credential, Layer layer) => Best(Search(credential, layer))[0];

    private static List<CertificationPath> Best(List<CertificationPath> paths)
    {
        if (paths.Count < 2)
        {
            return paths.Count == 0 ? NotChecked : paths;
        }

        // A certificate that the receiver has and the package carries too gives each path twice.
        List<CertificationPath> ranked = [];
        foreach (CertificationPath path in CertificationPath.Ranked(paths))
        {
            if (ranked.Count == 0 || (path.State == TrustState.Trusted && !path.IsSameAs(ranked[^1])))
            {
                ranked.Add(path);
            }
        }

        return ranked;
    }

    private static CertificationPath HeldToParameters(CertificationPath path, Credential source)
    {
        if (path.State != TrustState.Trusted || source.Key.Info.Algorithm.Equals(path.KeyAt(0).Info.Algorithm))
        {
            return path;
        }

        return new CertificationPath(
            TrustState.Invalid, $"its DSA parameters were taken from {source}, which is not in its path");
    }

    private List<CertificationPath> Search(Credential credential, Layer layer)
    {
        Certificate[] carried = protection.PoolOf(layer).Carried;
        if (Revocation.Certificates.Length > 0)
        {
            carried = [.. carried.Union(Revocation.Certificates)];
        }

        var query = new TrustStore.PathQuery(credential, carried, Revocation.All);
        if (!_asked.TryGetValue(query, out List<CertificationPath>? paths))
        {
            // A cached path is charged like a fresh one, so that no verdict depends on what was validated before.
            TrustStore.PathResult result = store.Find(query, now, package.Budget.Cancellation);
            package.Budget.PathSteps.Spend(result.Steps);
            paths = _asked[query] = result.Paths;
        }

        return paths;
    }
}
