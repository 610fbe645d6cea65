using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// One receiver's anchors, certificates, CRLs and OCSP responses, with the paths that were validated against them.
/// </summary>
internal sealed class TrustStore
{
    private const int CachedBytes = 4 * 1024 * 1024;

    private readonly CarriedCache<RevocationInfo> _revocation = new(CachedBytes, RevocationInfo.TryParse);
    private readonly BoundedCache<PathQuery, PathResult> _paths = new(CachedBytes);
    private readonly Limits _limits;
    private readonly ILookup<DistinguishedName, Anchor> _anchors;
    private readonly ILookup<DistinguishedName, Certificate> _certificates;
    private readonly HashSet<ReadOnlyMemory<byte>> _encodings = new(ByContent.Instance);
    private readonly ILookup<int, RevocationInfo> _revocationByLength;

    public TrustStore(Receiver receiver, CmsSchema schema, Limits limits)
    {
        (Receiver, Schema, _limits) = (receiver, schema, limits);
        Certificates = new(receiver.Certificates, [.. receiver.Anchors.Select(anchor => anchor.Credential)]);
        _anchors = receiver.Anchors.ToLookup(anchor => anchor.Credential.Subject);
        _certificates = receiver.Certificates
            .Concat(receiver.Revocation.SelectMany(info => info.Certificates))
            .Concat(receiver.Anchors.Select(anchor => anchor.Credential).OfType<Certificate>())
            .Where(certificate => _encodings.Add(certificate.Encoded)).ToLookup(certificate => certificate.Subject);
        _revocationByLength = receiver.Revocation.ToLookup(info => info.Encoded.Length);
        Responders = [.. _certificates.SelectMany(named => named).Where(OcspResponse.IsResponder)];
        Rejected =
            [.. Certificates.Known.OfType<Certificate>().Where(it => it.Settings?.Refuse(receiver.Purposes) == true)];
    }

    public CertificateStore Certificates { get; }

    public Receiver Receiver { get; }

    public CmsSchema Schema { get; }

    public bool HasAnchors => Receiver.Anchors.Length > 0;

    /// <summary>The receiver's certificates that are for signing OCSP responses.</summary>
    public Certificate[] Responders { get; }

    /// <summary>The certificates that the receiver's files reject. No path may have one of their keys.</summary>
    public Certificate[] Rejected { get; }

    public IEnumerable<Anchor> AnchorsNamed(DistinguishedName subject) => _anchors[subject];

    /// <summary>The receiver's certificates with a subject. An anchor's may stand under another anchor.</summary>
    public IEnumerable<Certificate> CertificatesNamed(DistinguishedName subject) => _certificates[subject];

    /// <summary>Whether the receiver was given these very bytes, as an anchor or otherwise.</summary>
    public bool Has(Certificate certificate) => _encodings.Contains(certificate.Encoded);

    public bool Has(RevocationInfo info) => _revocationByLength[info.Encoded.Length]
        .Any(own => own == info || own.Encoded.AsSpan().SequenceEqual(info.Encoded));

    public RevocationInfo? ParseRevocationInfo(ReadOnlyMemory<byte> encoded, PackageBudget budget) =>
        _revocation.Parse(encoded, budget);

    /// <summary>The paths of a key, with what a package carries; and the steps that finding them takes.</summary>
    public PathResult Find(PathQuery query, DateTime now, CancellationToken cancellation)
    {
        if (_paths.Find(query) is { } known && known.Time.AgreesAt(now))
        {
            return known;
        }

        // The budget is its own, as the result may be cached. Each package that uses the result is charged for it.
        var budget = new PackageBudget(_limits, cancellation);
        var time = new ValidityWindow(now);
        var graph = new CertificateGraph(this, query.Carried, budget);
        var builder = new PathBuilder(this, graph);
        var revocation = new RevocationChecker([.. Receiver.Revocation, .. query.Revocation], graph, builder, time);
        List<CertificationPath> paths = new PathSearch(this, graph, builder, revocation, time).Run(query.Subject);
        long weight = 1024 + query.Carried.Sum(certificate => (long)certificate.Encoded.Length)
            + query.Revocation.Sum(info => (long)info.Encoded.Length);
        return _paths.Add(query, new PathResult(paths, time, (int)budget.PathSteps.Spent), weight);
    }

    internal sealed record PathResult(List<CertificationPath> Paths, ValidityWindow Time, int Steps);

    /// <summary>
    /// All that a path depends on beside the receiver and the time. What a package carries is interned by its full
    /// content, so the same objects mean the same bytes.
    /// </summary>
    internal sealed record PathQuery(Credential Subject, Certificate[] Carried, RevocationInfo[] Revocation)
    {
        public bool Equals(PathQuery? other) =>
            other is not null && Subject == other.Subject && Carried.SequenceEqual(other.Carried)
            && Revocation.SequenceEqual(other.Revocation);

        public override int GetHashCode() =>
            HashCode.Combine(Subject, Carried.Length, Revocation.Length, Revocation.FirstOrDefault());
    }
}
