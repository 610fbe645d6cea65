using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Syntax;

namespace CmsRules.Trust;

/// <summary>The certification path of each signer of one package.</summary>
internal sealed class SignerTrust(Package package, Protection protection, TrustStore store, DateTime now)
{
    private readonly Dictionary<Layer, Crl[]> _crls = [];
    private readonly Dictionary<TrustStore.Question, CertificationPath> _asked = [];
    private readonly Numbered<CertificationPath> _paths = new();

    public CertificationPath this[Signer signer] => _paths[signer.Number] ?? CertificationPath.None;

    /// <summary>The certificate that its path starts with, or else the first that it names.</summary>
    public Credential? CredentialOf(Signer signer) =>
        this[signer].Subject ?? protection[signer].Credentials.FirstOrDefault();

    public void Establish(Signer signer)
    {
        SignatureCheck check = protection[signer];
        CertificationPath best = CertificationPath.None;
        foreach (Credential credential in check.Credentials)
        {
            CertificationPath path = PathOf(credential, signer.Layer);
            if (path.State == TrustState.Trusted && check.ParameterSource is { } source
                && !source.Key.Info.Algorithm.Equals(path.KeyAt(0).Info.Algorithm))
            {
                path = new CertificationPath(
                    TrustState.Invalid, $"its DSA parameters were taken from {source}, which is not in its path");
            }

            best = path.State > best.State ? path : best;
        }

        _paths[signer.Number] = best;
    }

    /// <summary>The path for a key, with the certificates and CRLs that a layer and those around it carry.</summary>
    public CertificationPath PathOf(Credential credential, Layer layer)
    {
        var question = new TrustStore.Question(credential, protection.PoolOf(layer).Carried, CrlsOf(layer));
        if (!_asked.TryGetValue(question, out CertificationPath? path))
        {
            // A cached path is charged like a fresh one, so that no verdict depends on what was validated before.
            TrustStore.Answer answer = store.Find(question, now);
            package.Budget.Spend(
                nameof(Limits.PathSteps), package.Budget.Limits.PathSteps, answer.Steps, "steps of path building");
            path = _asked[question] = answer.Path;
        }

        return path;
    }

    private Crl[] CrlsOf(Layer? layer)
    {
        if (layer?[Role.Crls] is null)
        {
            return layer is null ? [] : CrlsOf(layer.Parent);
        }

        if (!_crls.TryGetValue(layer, out Crl[]? crls))
        {
            Budget budget = package.Budget;
            List<Region> carried = CertificateStore.Carried(layer, Role.Crls, budget);
            budget.Spend(
                nameof(Limits.Certificates), budget.Limits.Certificates, carried.Count, "certificates and CRLs");
            crls = _crls[layer] =
                [.. carried.Select(encoded => store.ParseCrl(encoded.Memory)).OfType<Crl>(), .. CrlsOf(layer.Parent)];
        }

        return crls;
    }
}
