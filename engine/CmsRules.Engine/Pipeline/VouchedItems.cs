using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Pipeline;

/// <summary>
/// Tells whether a change to a certificate, CRL or OCSP response that a layer carries would be noticed. It would if the
/// receiver has the very same bytes, or if signatures lead from it up to an anchor, whatever the dates.
/// </summary>
internal sealed class VouchedItems(Analysis analysis)
{
    // A layer may carry one many times.
    private readonly HashSet<RevocationInfo> _vouchedFor = [];

    private Package Package => analysis.Package;

    // Most packages carry nothing but their signers' paths, and never need this.
    private CertificateGraph Graph => field ??= new CertificateGraph(
        analysis.Store, [.. analysis.Protection.AllCertificates.Union(analysis.Trust.Revocation.Certificates)],
        new PackageBudget(Package.Budget.Limits, Package.Budget.Cancellation));

    /// <summary>Those of a layer for which that does not hold, in words. Without anchors, none is judged.</summary>
    public IEnumerable<string> NotVouchedFor(Layer layer)
    {
        if (!analysis.ChecksTrust)
        {
            yield break;
        }

        foreach (Region encoded in CertificateStore.Carried(layer, Role.Certificates, Package.Budget))
        {
            Certificate? certificate = encoded.Span[0] == 0x30 ? analysis.Protection.ParseOnce(encoded) : null;
            if (certificate is null || !(IsOnPath(certificate, layer) || IsVouchedFor(certificate)))
            {
                string what = certificate is null ? "an unread certificate" : $"the certificate of {certificate}";
                yield return $"{what} in {layer.Path}";
            }
        }

        foreach (Region encoded in CertificateStore.Carried(layer, Role.Crls, Package.Budget))
        {
            RevocationInfo? info = analysis.Trust.Revocation[encoded];
            if (info is null || !IsVouchedFor(info))
            {
                yield return $"{info?.ToString() ?? "revocation information that is not read"} in {layer.Path}";
            }
        }
    }

    private bool IsOnPath(Certificate certificate, Layer layer) =>
        layer.Signers.Exists(signer => analysis.PathOf(signer).Certificates.Contains(certificate));

    private bool IsVouchedFor(Certificate certificate) => analysis.Store.Has(certificate)
        || (certificate.Signature.Problem is null && Graph.IssuersOf(certificate).Count > 0);

    private bool IsVouchedFor(RevocationInfo info)
    {
        if (_vouchedFor.Contains(info) || analysis.Store.Has(info))
        {
            return true;
        }

        // The signature of a response covers neither its certificates nor what stands around it.
        if (info.Signature.Problem is not null || info is OcspResponse { HasUnsignedRoom: true }
            || !info.Certificates.All(IsVouchedFor))
        {
            return false;
        }

        if (!SignerNames(info).SelectMany(Graph.AnchoredAs).Any(signer => Graph.Verifies(info, signer.Key)))
        {
            return false;
        }

        _vouchedFor.Add(info);
        return true;
    }

    private IEnumerable<DistinguishedName> SignerNames(RevocationInfo info)
    {
        if (info is not OcspResponse { SignerName: null } response)
        {
            return [info.SignerName!];
        }

        // This response names its signer by the hash of a key.
        List<Credential> all =
            [.. analysis.Certificates.Known, .. analysis.Protection.AllCertificates, .. Graph.Responders];
        Graph.ChargeScan(all.Count);
        return all.Where(response.Names).Select(signer => signer.Subject).Distinct();
    }
}
