using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>The CRLs and OCSP responses of every layer. Wherever one stands, it speaks of all certificates.</summary>
internal sealed class CarriedRevocation
{
    private readonly Dictionary<ReadOnlyMemory<byte>, RevocationInfo?> _parsed = new(ByContent.Instance);
    private readonly Dictionary<Layer, int> _unreadable = [];

    public CarriedRevocation(Package package, Protection protection, TrustStore store)
    {
        foreach (Layer layer in package.Layers)
        {
            foreach (Region encoded in CertificateStore.Carried(layer, Role.Crls, package.Budget))
            {
                if (RevocationInfo.IsKnownFormat(encoded.Span) && Parse(encoded, store, package.Budget) is null)
                {
                    _unreadable[layer] = Unreadable(layer) + 1;
                }
            }
        }

        All = [.. _parsed.Values.OfType<RevocationInfo>()];
        Certificates = [.. All.SelectMany(info => info.Certificates), .. OfSigners(package, protection, store)];
    }

    public RevocationInfo[] All { get; }

    /// <summary>The certificates, of any layer or response, that may be needed to verify a statement.</summary>
    public Certificate[] Certificates { get; }

    /// <summary>Null if the bytes of one that a layer carries could not be parsed.</summary>
    public RevocationInfo? this[Region encoded] => _parsed.GetValueOrDefault(encoded.Memory);

    /// <summary>How many of a layer's could not be parsed.</summary>
    public int Unreadable(Layer layer) => _unreadable.GetValueOrDefault(layer);

    private RevocationInfo? Parse(Region encoded, TrustStore store, PackageBudget budget)
    {
        if (!_parsed.TryGetValue(encoded.Memory, out RevocationInfo? info))
        {
            info = _parsed[encoded.Memory] = store.ParseRevocationInfo(encoded.Memory, budget);
            budget.Certificates.Spend(info?.Certificates.Count ?? 0);
        }

        return info;
    }

    private List<Certificate> OfSigners(Package package, Protection protection, TrustStore store)
    {
        // With one signed layer, and no certificates elsewhere, its own pool has them all.
        if (package.Layers.Count(layer => layer.Signers.Count > 0 || layer[Role.Certificates] is not null) < 2)
        {
            return [];
        }

        RevocationInfo[] sources = [.. All, .. store.Receiver.Revocation];
        var bySubject = protection.AllCertificates.Order(Credential.Order).ToLookup(it => it.Subject);
        var wanted = new Queue<DistinguishedName>(sources.Select(it => it.SignerName).OfType<DistinguishedName>());
        foreach (Certificate responder in protection.AllCertificates.Where(OcspResponse.IsResponder))
        {
            wanted.Enqueue(responder.Subject);
        }

        HashSet<DistinguishedName> seen = [];
        List<Certificate> found = [];
        while (wanted.TryDequeue(out DistinguishedName? name))
        {
            if (!seen.Add(name))
            {
                continue;
            }

            foreach (Certificate certificate in bySubject[name])
            {
                found.Add(certificate);
                wanted.Enqueue(certificate.Issuer);
            }
        }

        return found;
    }
}
