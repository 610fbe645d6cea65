using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>An anchor, or a certificate from which signatures that verify lead up to one.</summary>
/// <param name="Credential">Its name and key.</param>
/// <param name="Key">That key, with the DSA parameters that it inherits.</param>
/// <param name="Anchor">Set for an anchor.</param>
internal sealed record Anchored(Credential Credential, PublicKey Key, Anchor? Anchor = null);

/// <summary>
/// Who issued whom, among the anchors and the certificates at hand. It looks at names and signatures only: dates,
/// extensions and revocation are for paths to judge.
/// </summary>
/// <remarks>
/// It verifies from the anchors down, so a key that anyone could have made up is never used. It looks only at the names
/// that it is asked about, and at those above them.
/// </remarks>
internal sealed class CertificateGraph
{
    // Going through so many certificates, or hashing so many bytes, takes about as long as one verification.
    private const int ItemsPerStep = 64, BytesPerStep = 256 * 1024;

    private readonly TrustStore _store;
    private readonly ILookup<DistinguishedName, Certificate> _carried;
    private readonly Dictionary<DistinguishedName, List<Anchored>> _anchored = [];
    private readonly Dictionary<(IssuerSignature, PublicKey), bool> _verified = [];
    private readonly Dictionary<Certificate, List<Anchored>> _issuers = [];

    public CertificateGraph(TrustStore store, IReadOnlyCollection<Certificate> carried, PackageBudget budget)
    {
        (_store, Budget) = (store, budget);
        ChargeScan(carried.Count);
        _carried = carried.Where(certificate => !store.Has(certificate)).ToLookup(certificate => certificate.Subject);
    }

    public PackageBudget Budget { get; }

    /// <summary>The certificates that are for signing OCSP responses, anchored or not.</summary>
    public List<Certificate> Responders => field ??=
        [.. _store.Responders, .. _carried.SelectMany(named => named).Where(OcspResponse.IsResponder)];

    /// <summary>
    /// A certificate that verifies under two keys. Whoever may choose a key's parameters can make one fit a given
    /// signature, and would then pass for the issuer.
    /// </summary>
    public Certificate? Disputed { get; private set; }

    public void Step(long count = 1) => Budget.PathSteps.Spend(count);

    /// <summary>Charges for going through a list.</summary>
    public void ChargeScan(long items) => Step(items / ItemsPerStep);

    /// <summary>The certificates with a subject, whoever signed them.</summary>
    public List<Certificate> Named(DistinguishedName subject) =>
        [.. _store.CertificatesNamed(subject).Concat(_carried[subject]).Order<Certificate>(Credential.Order)];

    /// <summary>The anchors and the anchored certificates that have a subject.</summary>
    public List<Anchored> AnchoredAs(DistinguishedName subject)
    {
        if (!_anchored.ContainsKey(subject))
        {
            Link(Unlinked(subject));
        }

        ChargeScan(_anchored[subject].Count);
        return _anchored[subject];
    }

    /// <summary>Those that have a certificate's issuer as their name, and under whose key it verifies.</summary>
    public List<Anchored> IssuersOf(Certificate certificate)
    {
        if (!_issuers.TryGetValue(certificate, out List<Anchored>? issuers))
        {
            // An anchor that was given as a TBSCertificate has only its issuer's name to go by.
            bool isBare = certificate.Signature.IsEmpty && AnchorsWith(certificate).Any();
            issuers = AnchoredAs(certificate.Issuer).FindAll(issuer => isBare || Verifies(certificate, issuer.Key));
            _issuers[certificate] = issuers;
            if (!isBare && !issuers.TrueForAll(issuer => issuer.Key.IsSameKeyAs(issuers[0].Key)))
            {
                Disputed ??= certificate;
            }
        }

        return issuers;
    }

    /// <summary>
    /// The certificates by which an anchor may itself stand under another: those of its name and key. One that was
    /// given as a self-signed certificate has only that, whoever else has certified its key.
    /// </summary>
    public List<Certificate> CertificatesOf(Anchor anchor)
    {
        if (anchor.Credential is Certificate { IsSelfIssued: true } root && HasNoOtherIssuer(root))
        {
            return [root];
        }

        IEnumerable<Credential> named = AnchoredAs(anchor.Credential.Subject).Select(it => it.Credential);
        return [.. named.Where(anchor.Credential.IsSameEntity).OfType<Certificate>().Distinct()];
    }

    /// <summary>Whether an anchor stands under no other.</summary>
    public bool IsTop(Anchor anchor) => CertificatesOf(anchor).TrueForAll(HasNoOtherIssuer);

    /// <summary>
    /// Whoever is reached from some certificates by going up from issuer to issuer, through anchors too, and only
    /// through the certificates that pass a test.
    /// </summary>
    public List<Anchored> Above(IEnumerable<Certificate> start, Func<Certificate, bool>? passes = null)
    {
        List<Anchored> reached = [];
        HashSet<Anchored> seen = [];
        var pending = new Queue<Certificate>(start);
        while (pending.TryDequeue(out Certificate? certificate))
        {
            if (passes is not null && !passes(certificate))
            {
                continue;
            }

            List<Anchored> issuers = IssuersOf(certificate);
            ChargeScan(issuers.Count);
            foreach (Anchored issuer in issuers.Where(seen.Add))
            {
                reached.Add(issuer);
                if (issuer.Anchor is null)
                {
                    pending.Enqueue((Certificate)issuer.Credential);
                }
            }
        }

        ChargeScan(reached.Count);
        return reached;
    }

    /// <summary>The anchors that a certificate leads up to, with any whose own certificate it is.</summary>
    public HashSet<Anchor> AnchorsOf(Certificate certificate) =>
    [
        .. Above([certificate]).Select(issuer => issuer.Anchor).OfType<Anchor>(),
        .. AnchorsWith(certificate),
    ];

    public bool Verifies(Certificate certificate, PublicKey key) => Verifies(certificate.Signature, key, true);

    /// <summary>The receiver's own CRLs are hashed once for all packages, so their length is not charged.</summary>
    public bool Verifies(RevocationInfo info, PublicKey key) => Verifies(info.Signature, key, !_store.Has(info));

    private IEnumerable<Anchor> AnchorsWith(Certificate certificate) =>
        _store.AnchorsNamed(certificate.Subject).Where(anchor => certificate.HasBodyOf(anchor.Credential));

    private bool HasNoOtherIssuer(Certificate certificate) =>
        IssuersOf(certificate).TrueForAll(issuer => issuer.Credential.IsSameEntity(certificate));

    private bool Verifies(IssuerSignature signature, PublicKey key, bool chargesLength)
    {
        if (!_verified.TryGetValue((signature, key), out bool holds))
        {
            key.CheckSize(Budget);
            Step(key.Effort + (chargesLength ? signature.SignedLength / BytesPerStep : 0));
            holds = _verified[(signature, key)] = signature.HoldsUnder(key);
        }

        return holds;
    }

    /// <summary>
    /// The certificates of a name and of the names above it, as far as those are new. It enters their anchors.
    /// </summary>
    private List<Certificate> Unlinked(DistinguishedName subject)
    {
        List<Certificate> found = [];
        var names = new Queue<DistinguishedName>([subject]);
        while (names.TryDequeue(out DistinguishedName? name))
        {
            if (_anchored.TryAdd(name, []))
            {
                _anchored[name].AddRange(
                    _store.AnchorsNamed(name).Select(it => new Anchored(it.Credential, it.Credential.Key, it)));
                List<Certificate> named = Named(name);
                found.AddRange(named);
                named.ForEach(certificate => names.Enqueue(certificate.Issuer));
            }
        }

        ChargeScan(found.Count);
        return found;
    }

    /// <summary>Enters each of the certificates that verifies under an anchored key, which makes it one.</summary>
    private void Link(List<Certificate> certificates)
    {
        var byIssuer = certificates.ToLookup(certificate => certificate.Issuer);
        var issuers = new Queue<Anchored>(byIssuer.SelectMany(issued => _anchored[issued.Key]));
        HashSet<(DistinguishedName, PublicKey)> tried = [];
        HashSet<Certificate> linked = [];
        while (issuers.TryDequeue(out Anchored? issuer))
        {
            if (!tried.Add((issuer.Credential.Subject, issuer.Key)))
            {
                continue;
            }

            foreach (Certificate issued in byIssuer[issuer.Credential.Subject])
            {
                if (!linked.Contains(issued) && Verifies(issued, issuer.Key))
                {
                    var holder = new Anchored(issued, issued.Key.WithParametersOf(issuer.Key));
                    linked.Add(issued);
                    _anchored[issued.Subject].Add(holder);
                    issuers.Enqueue(holder);
                }
            }
        }
    }
}
