using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>The certification path of each signer of one package.</summary>
internal sealed class SignerTrust(Package package, Protection protection, TrustStore store, DateTime now)
{
    private readonly Dictionary<TrustStore.PathQuery, List<CertificationPath>> _asked = [];
    private readonly Numbered<CertificationPath> _paths = new();
    private readonly Dictionary<Layer, int> _unreadableCrls = [];

    /// <summary>The CRLs of every layer. Wherever one stands, it speaks of all certificates.</summary>
    private Crl[] Crls => field ??= ReadCrls();

    /// <summary>The certificates, of any layer, that a CRL at hand may need in order to be verified.</summary>
    private Certificate[] CrlIssuers => field ??= FindCrlIssuers();

    public CertificationPath this[Signer signer] => _paths[signer.Number] ?? CertificationPath.None;

    /// <summary>The certificate that its path starts with, or else the first that it names.</summary>
    public Credential? CredentialOf(Signer signer) =>
        this[signer].Subject ?? protection[signer].Credentials.FirstOrDefault();

    /// <summary>How many of a layer's CRLs could not be parsed, once some path has looked for CRLs.</summary>
    public int UnreadableCrls(Layer layer) => _unreadableCrls.GetValueOrDefault(layer);

    public void Establish(Signer signer)
    {
        SignatureCheck check = protection[signer];
        List<CertificationPath> paths = [];
        foreach (Credential credential in check.Credentials)
        {
            paths.AddRange(PathsOf(credential, signer.Layer));
        }

        if (check.ParameterSource is { } source)
        {
            paths = paths.ConvertAll(path => HeldToParameters(path, source));
        }

        _paths[signer.Number] =
            PathChoice.Best(paths, path => PathChoice.Authorises(path, signer, store.Receiver, package.Schema));
    }

    /// <summary>The best path for a key, with the certificates that a layer and those around it carry.</summary>
    public CertificationPath PathOf(Credential credential, Layer layer) =>
        PathChoice.Best(PathsOf(credential, layer), path => !path.Certificates.Any(it => it.Signature.IsBroken));

    private static CertificationPath HeldToParameters(CertificationPath path, Credential source)
    {
        if (path.State != TrustState.Trusted || source.Key.Info.Algorithm.Equals(path.KeyAt(0).Info.Algorithm))
        {
            return path;
        }

        return new CertificationPath(
            TrustState.Invalid, $"its DSA parameters were taken from {source}, which is not in its path");
    }

    private List<CertificationPath> PathsOf(Credential credential, Layer layer)
    {
        Certificate[] carried = protection.PoolOf(layer).Carried;
        var query = new TrustStore.PathQuery(
            credential, CrlIssuers.Length == 0 ? carried : [.. carried.Union(CrlIssuers)], Crls);
        if (!_asked.TryGetValue(query, out List<CertificationPath>? paths))
        {
            // A cached path is charged like a fresh one, so that no verdict depends on what was validated before.
            TrustStore.PathResult result = store.Find(query, now, package.Budget.Cancellation);
            package.Budget.PathSteps.Spend(result.Steps);
            paths = _asked[query] = result.Paths;
        }

        return paths;
    }

    private Certificate[] FindCrlIssuers()
    {
        // With one signed layer, and no certificates elsewhere, its own pool has them all.
        if (package.Layers.Count(layer => layer.Signers.Count > 0 || layer[Role.Certificates] is not null) < 2)
        {
            return [];
        }

        var bySubject = package.Layers.Select(protection.PoolOf).Distinct().SelectMany(pool => pool.Carried)
            .Distinct().ToLookup(certificate => certificate.Subject);
        var wanted = new Queue<DistinguishedName>(Crls.Concat(store.Receiver.Crls).Select(crl => crl.Issuer));
        HashSet<DistinguishedName> seen = [];
        List<Certificate> found = [];
        while (wanted.TryDequeue(out DistinguishedName? name))
        {
            foreach (Certificate certificate in seen.Add(name) ? bySubject[name] : [])
            {
                found.Add(certificate);
                wanted.Enqueue(certificate.Issuer);
            }
        }

        return [.. found];
    }

    private Crl[] ReadCrls()
    {
        PackageBudget budget = package.Budget;
        Dictionary<ReadOnlyMemory<byte>, Crl?>? distinct = null;
        foreach (Layer layer in package.Layers)
        {
            foreach (Region encoded in CertificateStore.Carried(layer, Role.Crls, budget))
            {
                distinct ??= new(ByContent.Instance);
                if (!distinct.TryGetValue(encoded.Memory, out Crl? crl))
                {
                    budget.Certificates.Spend();
                    crl = distinct[encoded.Memory] = store.ParseCrl(encoded.Memory);
                }

                if (crl is null)
                {
                    _unreadableCrls[layer] = UnreadableCrls(layer) + 1;
                }
            }
        }

        return distinct is null ? [] : [.. distinct.Values.OfType<Crl>()];
    }
}
