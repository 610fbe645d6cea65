using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>An entry for a certificate, and the statement that has it.</summary>
internal sealed record Listing(Statement Statement, RevocationEntry Entry);

/// <summary>What the CRLs and OCSP responses at hand say about one certificate.</summary>
internal sealed class RevocationStatus(Certificate certificate, List<Statement> statements, ValidityWindow time)
{
    private readonly List<Statement> _usable = statements.FindAll(statement => statement.Problem is null);

    public List<Statement> Statements { get; } = statements;

    /// <summary>
    /// The entries in effect, from every signed statement, whatever its age, scope or flaws. The standing of its signer
    /// is not asked yet, as that is decided from these.
    /// </summary>
    public IEnumerable<Listing> Listings() =>
        from statement in Statements
        where statement.Key is not null
        from entry in statement.Entries.Value
        where !entry.IsRemoval && !IsYetToCome(statement, entry)
        where !(entry.IsHold && _usable.Exists(newer => LiftsHold(newer, statement)))
        select new Listing(statement, entry);

    /// <summary>The entry that revokes it for good, or else one that puts it on hold.</summary>
    public Revocation? FindRevocation()
    {
        List<RevocationEntry> entries = [.. Listings().Where(it => it.Statement.MayRevoke).Select(it => it.Entry)];
        RevocationEntry? found = entries.Find(entry => !entry.IsHold) ?? entries.FirstOrDefault();
        return found is null ? null : new Revocation(certificate, found);
    }

    /// <summary>Whether current statements of reliable signers rule out every reason (RFC 5280 §6.3.3).</summary>
    public bool IsCovered(Func<Statement, bool> isReliable) => Reasons.All == _usable
        .Where(complete => complete.Source is not Crl { IsDelta: true } && IsUpToDate(complete) && isReliable(complete))
        .Aggregate(Reasons.None, (reasons, complete) => reasons | complete.Reasons);

    /// <summary>The statements, each with its problem. Minor ones are left out if the certificate is covered.</summary>
    public IEnumerable<Statement> Explained(Func<Statement, bool> isReliable, bool covered) =>
        Statements.Select(statement => statement with
        {
            Problem = statement.Problem ?? ScopeOrDateProblem(statement, covered)
                ?? SignerProblem(statement, isReliable, covered),
        });

    private static string? SignerProblem(Statement statement, Func<Statement, bool> isReliable, bool covered)
    {
        if (isReliable(statement))
        {
            return null;
        }

        if (statement.Signers.Count > 0 && statement.Signers.All(signer => signer.Standing == Standing.Revoked))
        {
            return "a certificate of its signer's path is revoked";
        }

        bool isSound = statement.Signers.Any(signer => signer.Standing == Standing.Sound);
        return covered || isSound ? null : "its signer has no path that is valid and unrevoked at the validation time";
    }

    private bool IsYetToCome(Statement statement, RevocationEntry entry) =>
        time.IsBefore(statement.ThisUpdate) && entry.Date is { } date && time.IsBefore(date);

    private string? ScopeOrDateProblem(Statement statement, bool covered)
    {
        if (statement.Reasons == Reasons.None)
        {
            return covered ? null : "its distribution point or scope is not that of the certificate";
        }

        if (statement.Source is Crl { IsDelta: true } delta && !HasBase(statement) && !IsSuperseded(delta))
        {
            return "the complete CRL that it amends is not at hand";
        }

        if (covered || IsUpToDate(statement) || (statement.Source is OcspResponse && statement.Entries.Value.Count > 0))
        {
            return null;
        }

        return time.IsBefore(statement.ThisUpdate)
            ? "it was issued after the validation time"
            : $"it was to be replaced at {PathValidator.Shown(statement.NextUpdate!.Value)}";
    }

    private bool IsSuperseded(Crl delta) => _usable.Exists(other =>
        other.Source is Crl { IsDelta: false } complete && complete.HasScopeOf(delta) && !delta.IsNewerThan(complete));

    private bool IsUpToDate(Statement statement) => statement.IsCurrent(time)
        || (!time.IsBefore(statement.ThisUpdate)
            && _usable.Exists(delta => Amends(delta, statement) && delta.IsCurrent(time)));

    /// <summary>Only a newer CRL lifts a hold.</summary>
    private bool LiftsHold(Statement newer, Statement holding)
    {
        if (newer.Source is not Crl crl || !newer.Reasons.HasFlag(Reasons.CertificateHold)
            || time.IsBefore(newer.ThisUpdate) || !MayLift(newer, holding))
        {
            return false;
        }

        if (!(holding.Source is Crl older ? crl.IsNewerThan(older) : newer.ThisUpdate > holding.ThisUpdate))
        {
            return false;
        }

        List<RevocationEntry> entries = newer.Entries.Value;
        if (entries.Exists(entry => !entry.IsRemoval))
        {
            return false;
        }

        // A complete CRL lifts it by silence. A delta must say so.
        return !crl.IsDelta || (entries.Count > 0 && HasBase(newer));
    }

    private bool MayLift(Statement newer, Statement holding)
    {
        // No key lifts the hold on its own certificate, and a signer who is in doubt lifts none.
        bool isOwnKey = newer.Key!.Equals(certificate.Key);
        if (!newer.IsByIssuer && (isOwnKey || !newer.Signers.Any(signer => signer.Standing == Standing.Sound)))
        {
            return false;
        }

        // A responder speaks for the key that issued the certificate.
        if (newer.Key.Equals(holding.Key) || (holding.Source is OcspResponse && newer.IsByIssuer))
        {
            return true;
        }

        // Another key lifts a hold only once that is stale, as an authority with two keys may keep a CRL for each.
        return !holding.IsCurrent(time)
            && (newer.IsByIssuer || newer.Signers.Any(signer => signer is { IsCovered: true, HasTopAnchor: true }));
    }

    private bool HasBase(Statement delta) => _usable.Exists(complete => Amends(delta, complete));

    private static bool Amends(Statement delta, Statement complete) =>
        (delta.Source, complete.Source) is (Crl changes, Crl whole) && changes.IsDeltaOf(whole)
        && delta.Key!.Equals(complete.Key);
}
