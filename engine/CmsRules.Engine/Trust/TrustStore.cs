using CmsRules.Cryptography;
using CmsRules.Syntax;

namespace CmsRules.Trust;

/// <summary>One receiver's anchors, certificates and CRLs, with the paths that were validated against them.</summary>
internal sealed class TrustStore(Receiver receiver, Schema schema, Limits limits)
{
    private const int CachedBytes = 4 * 1024 * 1024;

    private readonly BoundedCache<ReadOnlyMemory<byte>, Crl> _crls = new(CachedBytes, ByContent.Instance);
    private readonly BoundedCache<Question, Answer> _paths = new(CachedBytes);

    public CertificateStore Certificates { get; } =
        new(receiver.Certificates, [.. receiver.Anchors.Select(anchor => anchor.Credential)]);

    public bool HasAnchors => receiver.Anchors.Length > 0;

    public Crl? ParseCrl(ReadOnlyMemory<byte> encoded) => _crls.Find(encoded)
        ?? (Crl.TryParse(encoded.ToArray()) is { } parsed ? _crls.Add(parsed.Encoded, parsed, encoded.Length) : null);

    /// <summary>The best path for a key, with what a package carries; and the steps that finding it takes.</summary>
    public Answer Find(Question question, DateTime now)
    {
        if (_paths.Find(question) is { } known && known.Moment.AgreesAt(now))
        {
            return known;
        }

        var moment = new Moment(now);
        var builder = new PathBuilder(
            [
                .. receiver.Certificates.Concat(question.Carried).DistinctBy(
                    c => (ReadOnlyMemory<byte>)c.Encoded, ByContent.Instance),
            ],
            [.. receiver.Crls, .. question.Crls.Distinct()], moment, limits);
        CertificationPath best = CertificationPath.None;
        foreach (CertificationPath attempt in builder.Search(question.Subject, receiver.Anchors))
        {
            CertificationPath path = attempt.State == TrustState.Trusted
                ? ContentConstraints.Derive(attempt, schema, receiver)
                : attempt;
            best = path.State > best.State || path is { State: TrustState.Trusted, WithoutCrl: null } ? path : best;
            if (best.State == TrustState.Trusted && (best.WithoutCrl is null || builder.Crls.Count == 0))
            {
                break;
            }
        }

        long weight = 1024 + question.Carried.Sum(c => (long)c.Encoded.Length)
            + question.Crls.Sum(c => (long)c.Encoded.Length);
        return _paths.Add(question, new Answer(best, moment, builder.Steps), weight);
    }

    internal sealed record Answer(CertificationPath Path, Moment Moment, int Steps);

    /// <summary>
    /// All that a path depends on beside the receiver and the time. Certificates and CRLs are interned by their full
    /// content, so the same objects mean the same bytes.
    /// </summary>
    internal sealed record Question(Credential Subject, Certificate[] Carried, Crl[] Crls)
    {
        public bool Equals(Question? other) =>
            other is not null && Subject == other.Subject && Carried.SequenceEqual(other.Carried)
            && Crls.SequenceEqual(other.Crls);

        public override int GetHashCode() => HashCode.Combine(
            Subject, Carried.Length, Crls.Length, Crls.FirstOrDefault());
    }
}
