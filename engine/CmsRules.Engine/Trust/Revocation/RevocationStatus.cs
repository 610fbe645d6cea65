using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>A CRL that names a certificate's issuer, or an issuer that the certificate names for its CRLs.</summary>
/// <param name="Crl">The CRL.</param>
/// <param name="Problem">Why it cannot show that the certificate is not revoked, or null.</param>
internal sealed record ExaminedCrl(Crl Crl, string? Problem)
{
    /// <summary>The key of that issuer which signed it; null if none did, and then it says nothing.</summary>
    public PublicKey? Key { get; init; }

    /// <summary>Its signer has a path of its own, of which some certificate has no current CRL.</summary>
    public bool IsSignerInDoubt { get; init; }

    /// <summary>False where a hold would be lifted by the very key whose standing depends on that.</summary>
    public bool LiftsHolds { get; init; } = true;

    /// <summary>The reasons for which it speaks about the certificate.</summary>
    public Reasons Reasons { get; init; }

    public override string ToString() => Problem is null ? $"{Crl}" : $"{Crl}: {Problem}";
}

/// <summary>What the CRLs at hand say about one certificate.</summary>
internal sealed class RevocationStatus(Certificate certificate, List<ExaminedCrl> crls, ValidityWindow time)
{
    private readonly List<ExaminedCrl> _sound = crls.FindAll(crl => crl.Problem is null);

    /// <summary>Whether current CRLs rule out every reason (RFC 5280 §6.3.3).</summary>
    public bool IsCovered => Reasons.All == _sound
        .Where(complete => !complete.Crl.IsDelta && !complete.IsSignerInDoubt && IsUpToDate(complete))
        .Aggregate(Reasons.None, (reasons, complete) => reasons | complete.Reasons);

    /// <summary>
    /// The entry that revokes it. Any CRL that its issuer signed will do, whatever its age, scope or flaws.
    /// </summary>
    public CrlEntry? FindRevocation()
    {
        foreach (ExaminedCrl signed in crls.Where(examined => examined.Key is not null))
        {
            Crl crl = signed.Crl;
            foreach (CrlEntry entry in crl.Find(certificate))
            {
                bool notYet = time.IsBefore(crl.ThisUpdate) && entry.Date is { } date && time.IsBefore(date);
                bool lifted = entry.IsHold && _sound.Exists(newer => LiftsHold(newer, signed));
                if (!entry.IsRemoval && !notYet && !lifted)
                {
                    return entry;
                }
            }
        }

        return null;
    }

    /// <summary>The CRLs, each with the reason why it was of no use, unless a better one makes that harmless.</summary>
    public IEnumerable<ExaminedCrl> Explained()
    {
        bool covered = IsCovered;
        return crls.Select(examined => examined with { Problem = examined.Problem ?? Shortfall(examined, covered) });
    }

    private string? Shortfall(ExaminedCrl examined, bool covered)
    {
        Crl crl = examined.Crl;
        if (examined.Reasons == Reasons.None)
        {
            return covered ? null : "its distribution point or scope is not that of the certificate";
        }

        bool superseded = _sound.Exists(other => other.Crl.HasScopeOf(crl) && !other.Crl.IsDelta
            && !crl.IsNewerThan(other.Crl));
        if (crl.IsDelta && !HasBase(examined) && !superseded)
        {
            return "the complete CRL that it amends is not at hand";
        }

        if (covered || IsUpToDate(examined))
        {
            return null;
        }

        return time.IsBefore(crl.ThisUpdate)
            ? "it was issued after the validation time"
            : $"it was to be replaced at {PathValidator.Shown(crl.NextUpdate!.Value)}";
    }

    private bool IsUpToDate(ExaminedCrl examined) => examined.Crl.IsCurrent(time)
        || (!time.IsBefore(examined.Crl.ThisUpdate)
            && _sound.Exists(delta => Amends(delta, examined) && delta.Crl.IsCurrent(time)));

    private bool LiftsHold(ExaminedCrl newer, ExaminedCrl holding)
    {
        if (!newer.LiftsHolds || !newer.Crl.IsNewerThan(holding.Crl) || !newer.Reasons.HasFlag(Reasons.CertificateHold)
            || time.IsBefore(newer.Crl.ThisUpdate))
        {
            return false;
        }

        // An authority with two keys may keep a CRL for each, and then one's silence says nothing of the other's.
        if (!newer.Key!.IsSameAs(holding.Key!) && (newer.IsSignerInDoubt || holding.Crl.IsCurrent(time)))
        {
            return false;
        }

        // A complete CRL lifts it by silence. A delta must say so.
        List<CrlEntry> entries = newer.Crl.Find(certificate);
        return entries.TrueForAll(entry => entry.IsRemoval)
            && (!newer.Crl.IsDelta || (entries.Count > 0 && HasBase(newer)));
    }

    private bool HasBase(ExaminedCrl delta) => _sound.Exists(complete => Amends(delta, complete));

    private static bool Amends(ExaminedCrl delta, ExaminedCrl complete) =>
        delta.Crl.IsDeltaOf(complete.Crl) && delta.Key!.IsSameAs(complete.Key!);
}
