using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>One receiver's anchors, certificates and CRLs, with the paths that were validated against them.</summary>
internal sealed class TrustStore(Receiver receiver, CmsSchema schema, Limits limits)
{
    private const int CachedBytes = 4 * 1024 * 1024;

    private readonly BoundedCache<ReadOnlyMemory<byte>, Crl> _crls = new(CachedBytes, ByContent.Instance);
    private readonly BoundedCache<PathQuery, PathResult> _paths = new(CachedBytes);

    public CertificateStore Certificates { get; } =
        new(receiver.Certificates, [.. receiver.Anchors.Select(anchor => anchor.Credential)]);

    public Receiver Receiver { get; } = receiver;

    public bool HasAnchors => Receiver.Anchors.Length > 0;

    private Certificate[] Rejected => field ??=
        [.. Certificates.Known.OfType<Certificate>().Where(given => given.Settings?.Refuse(Receiver.Purposes) == true)];

    public Crl? ParseCrl(ReadOnlyMemory<byte> encoded) => _crls.Find(encoded)
        ?? (Crl.TryParse(encoded.ToArray()) is { } parsed ? _crls.Add(parsed.Encoded, parsed, encoded.Length) : null);

    /// <summary>The paths of a key, with what a package carries; and the steps that finding them takes.</summary>
    public PathResult Find(PathQuery query, DateTime now, CancellationToken cancellation)
    {
        if (_paths.Find(query) is { } known && known.Time.AgreesAt(now))
        {
            return known;
        }

        var time = new ValidityWindow(now);
        var pool = Receiver.Certificates.Concat(query.Carried)
            .DistinctBy(certificate => (ReadOnlyMemory<byte>)certificate.Encoded, ByContent.Instance);
        var builder = new PathBuilder([.. pool], [.. Receiver.Crls, .. query.Crls], time, limits, cancellation)
        {
            Rejected = Rejected,
        };
        List<CertificationPath> paths = new PathSearch(builder, Receiver, schema, limits).Run(query.Subject);
        long weight = 1024 + query.Carried.Sum(c => (long)c.Encoded.Length)
            + query.Crls.Sum(c => (long)c.Encoded.Length);
        return _paths.Add(query, new PathResult(paths, time, builder.Steps), weight);
    }

    internal sealed record PathResult(List<CertificationPath> Paths, ValidityWindow Time, int Steps);

    /// <summary>
    /// All that a path depends on beside the receiver and the time. Certificates and CRLs are interned by their full
    /// content, so the same objects mean the same bytes.
    /// </summary>
    internal sealed record PathQuery(Credential Subject, Certificate[] Carried, Crl[] Crls)
    {
        public bool Equals(PathQuery? other) =>
            other is not null && Subject == other.Subject && Carried.SequenceEqual(other.Carried)
            && Crls.SequenceEqual(other.Crls);

        public override int GetHashCode() => HashCode.Combine(
            Subject, Carried.Length, Crls.Length, Crls.FirstOrDefault());
    }
}
