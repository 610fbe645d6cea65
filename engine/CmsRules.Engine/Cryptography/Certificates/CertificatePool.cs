using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>The certificates at hand for a layer: its own, those of the layers around it, and the receiver's.</summary>
internal sealed class CertificatePool
{
    private const int MaxInheritance = 8;

    private readonly CertificateStore _store;
    private readonly CertificatePool? _outer;
    private readonly PackageBudget _budget;
    private readonly List<Certificate> _own = [];

    public CertificatePool(
        CertificateStore store, CertificatePool? outer, Layer layer, PackageBudget budget,
        Func<Region, Certificate?> parse)
    {
        (_store, _outer, _budget) = (store, outer, budget);
        foreach (Region encoded in CertificateStore.Carried(layer, Role.Certificates, budget))
        {
            // Other formats are passed over.
            if (encoded.Span[0] != 0x30)
            {
                continue;
            }

            if (parse(encoded) is { } certificate)
            {
                _own.Add(certificate);
            }
            else
            {
                Unreadable++;
            }
        }
    }

    /// <summary>How many of the layer's own certificates could not be parsed.</summary>
    public int Unreadable { get; }

    /// <summary>The certificates that the package carries. Anyone can reorder them, so they are sorted.</summary>
    public Certificate[] Carried => field ??= Gather();

    private IEnumerable<Credential> All => _store.Known.Concat(Carried);

    public List<Credential> Named(Node identifier)
    {
        List<Credential> named = [];
        var name = KeyName.Of(identifier);
        foreach (Credential[] known in (ReadOnlySpan<Credential[]>)[_store.Known, Carried])
        {
            foreach (Credential credential in known)
            {
                if (credential.IsNamedBy(name))
                {
                    named.Add(credential);
                }
            }
        }

        return named;
    }

    /// <summary>The nearest issuer of a certificate that has DSA parameters of its own.</summary>
    public Credential? ParameterSource(Credential credential)
    {
        Credential? issuer = credential;
        for (int step = 0;
            step < MaxInheritance && issuer is Certificate { Key.InheritsParameters: true } subject;
            step++)
        {
            _budget.PathSteps.Spend();
            issuer = All.FirstOrDefault(candidate => candidate != subject && candidate.Key.Family == KeyFamily.Dsa
                && subject.Issuer.Equals(candidate.Subject));
        }

        return issuer is { Key.InheritsParameters: false } ? issuer : null;
    }

    private Certificate[] Gather()
    {
        Certificate[] around = _outer?.Carried ?? [];
        if (_own.Count == 0)
        {
            return around;
        }

        _budget.Parts.Spend(around.Length);
        List<Certificate> all = [.. around];
        foreach (Certificate certificate in _own.Distinct())
        {
            int position = all.BinarySearch(certificate, Credential.Order);
            if (position < 0)
            {
                all.Insert(~position, certificate);
            }
        }

        return [.. all];
    }
}
