using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>How far a key can be trusted.</summary>
internal enum TrustState
{
    /// <summary>There is no certificate to start from.</summary>
    NotChecked,
    NoPath,
    Invalid,
    Revoked,
    Trusted,
}

/// <summary>A certificate, and the entry of a CRL that revokes it.</summary>
internal sealed record RevokedCertificate(Certificate Certificate, CrlEntry Entry)
{
    public bool Is(Credential other) =>
        other is Certificate same && same.Body.Span.SequenceEqual(Certificate.Body.Span);

    public override string ToString() =>
        $"the certificate of {Certificate} was {(Entry.IsHold ? "put on hold" : "revoked")}"
        + (Entry.Date is { } date ? $" at {PathValidator.Shown(date)}" : "");
}

/// <summary>What building and validating a path for one key showed.</summary>
internal sealed record CertificationPath(TrustState State, string Problem = "")
{
    public static readonly CertificationPath None = new(TrustState.NotChecked);

    public Anchor? Anchor { get; init; }

    /// <summary>
    /// From the signer's certificate to the one that the anchor issued; empty if the anchor is the signer.
    /// </summary>
    public IReadOnlyList<Certificate> Certificates { get; init; } = [];

    /// <summary>The first certificate for which no current CRL is at hand.</summary>
    public Certificate? WithoutCrl { get; init; }

    /// <summary>The CRLs at hand that name an issuer on it.</summary>
    public IReadOnlyList<ExaminedCrl> Crls { get; init; } = [];

    /// <summary>Those of its certificates that are revoked, from the anchor down.</summary>
    public IReadOnlyList<RevokedCertificate> Revoked { get; private init; } = [];

    public ContentConstraints? Constraints { get; init; }

    public bool HasWeakSignature =>
        Certificates.Any(certificate => Digest.FindAny(certificate.Signature.Hash)?.Strength < 112);

    public Credential? Subject => Certificates.Count > 0 ? Certificates[0] : Anchor?.Credential;

    /// <summary>The certificates, then the anchor.</summary>
    public IEnumerable<Credential> Credentials =>
        Anchor is null ? Certificates : Certificates.Append(Anchor.Credential);

    public CertificationPath RevokedBy(List<RevokedCertificate> revoked) =>
        this with { State = TrustState.Revoked, Problem = $"{revoked[0]}", Revoked = revoked, Constraints = null };

    public bool Revokes(Certificate certificate) => Revoked.Any(revoked => revoked.Is(certificate));

    /// <summary>The key at a position, with the DSA parameters that it inherits.</summary>
    public PublicKey KeyAt(int index)
    {
        PublicKey key = index < Certificates.Count ? Certificates[index].Key : Anchor!.Credential.Key;
        return key.InheritsParameters && index < Certificates.Count ? key.WithParametersOf(KeyAt(index + 1)) : key;
    }
}
