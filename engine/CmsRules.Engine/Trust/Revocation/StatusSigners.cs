namespace CmsRules.Trust;

/// <summary>
/// Decides the standing of those who sign CRLs and OCSP responses. They may list one another, so it is decided for all
/// at once: one whom nobody lists is sound, whoever a sound one lists is revoked, and what a revoked one says is void.
/// Two who list each other both stay in doubt, as either may be the one whose key was stolen.
/// </summary>
internal static class StatusSigners
{
    /// <param name="listings">For each signer, the entries for the certificates of its path.</param>
    /// <param name="graph">What the work is charged to.</param>
    public static void DecideStanding(Dictionary<StatusSigner, List<Listing>> listings, CertificateGraph graph)
    {
        HashSet<StatusSigner> undecided = [.. listings.Keys];
        bool Decide(Standing standing, Func<StatusSigner, bool> test)
        {
            graph.ChargeScan(undecided.Sum(signer => 1 + listings[signer].Count));
            List<StatusSigner> decided = [.. undecided.Where(test)];
            decided.ForEach(signer => signer.Standing = standing);
            undecided.ExceptWith(decided);
            return decided.Count > 0;
        }

        bool IsRevoked(StatusSigner signer) => listings[signer].Exists(IsFinal);

        bool IsUnlisted(StatusSigner signer) =>
            signer.IsCurrent && !listings[signer].Exists(listing => listing.Statement.MayRevoke);

        bool goesOn = true;
        while (goesOn)
        {
            goesOn = Decide(Standing.Revoked, IsRevoked) || Decide(Standing.Sound, IsUnlisted);
        }
    }

    /// <summary>A hold may be lifted, so it leaves a signer in doubt.</summary>
    private static bool IsFinal(Listing listing) => !listing.Entry.IsHold
        && (listing.Statement.IsByIssuer || listing.Statement.Signers.Any(it => it.Standing == Standing.Sound));
}
