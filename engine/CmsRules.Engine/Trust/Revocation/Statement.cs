using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>An entry of a CRL, or the status <c>revoked</c> in an OCSP response.</summary>
/// <param name="Date">When the certificate was revoked; null if that cannot be read.</param>
/// <param name="Reason">The name of its CRLReason, if it has one that can be read.</param>
internal sealed record RevocationEntry(DateTime? Date, string? Reason)
{
    public bool IsHold => Reason == "certificateHold";

    public bool IsRemoval => Reason == "removeFromCRL";
}

/// <summary>A certificate, and the entry that revokes it.</summary>
internal sealed record Revocation(Certificate Certificate, RevocationEntry Entry)
{
    public override string ToString() =>
        $"the certificate of {Certificate} was {(Entry.IsHold ? "put on hold" : "revoked")}"
        + (Entry.Date is { } date ? $" at {PathValidator.Shown(date)}" : "");
}

/// <summary>What one CRL or OCSP response says about one certificate, and who signed that.</summary>
internal sealed record Statement(RevocationInfo Source, DistinguishedName Issuer, DateTime ThisUpdate)
{
    public DateTime? NextUpdate { get; init; }

    /// <summary>The reasons for revocation that it rules out, unless it has an entry.</summary>
    public Reasons Reasons { get; init; }

    /// <summary>Its entries for the certificate. They are decoded only once a signer is found.</summary>
    public required Lazy<List<RevocationEntry>> Entries { get; init; }

    /// <summary>Why it cannot show that the certificate is not revoked, or null.</summary>
    public string? Problem { get; init; } = Source.Problem;

    /// <summary>The key that signed it; null if none with a right to did, and then it says nothing.</summary>
    public PublicKey? Key { get; init; }

    /// <summary>That key issued the certificate, so it may revoke it whatever becomes of its own path.</summary>
    public bool IsByIssuer { get; init; }

    /// <summary>The valid paths of that key, to an anchor that the certificate is under too.</summary>
    public IReadOnlyList<StatusSigner> Signers { get; init; } = [];

    /// <summary>Whether its entries revoke.</summary>
    public bool MayRevoke => IsByIssuer || Signers.Any(signer => signer.Standing != Standing.Revoked);

    public bool IsCurrent(ValidityWindow time) =>
        !time.IsBefore(ThisUpdate) && !(NextUpdate is { } next && time.IsAfter(next));

    public override string ToString()
    {
        string what = Source is Crl crl
            ? $"{crl}"
            : $"the OCSP response about a certificate from {Issuer}, of {PathValidator.Shown(ThisUpdate)}";
        return Problem is null ? what : $"{what}: {Problem}";
    }
}
