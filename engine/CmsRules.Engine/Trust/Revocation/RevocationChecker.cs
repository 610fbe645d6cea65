using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// Tells "revoked" from "covered" from "not known" (RFC 5280 §6.3, RFC 6960 §3.2). Whether a certificate is revoked is
/// decided once, and holds on every path.
/// </summary>
internal sealed class RevocationChecker(
    IReadOnlyList<RevocationInfo> sources, CertificateGraph graph, PathBuilder builder, ValidityWindow time)
{
    private readonly StatementFinder _finder = new(sources, graph, builder, time);
    private readonly Dictionary<Certificate, RevocationStatus> _statuses = [];
    private readonly Dictionary<Anchor, Revocation?> _anchors = [];
    private readonly HashSet<StatusSigner> _decided = [];

    public Revocation? Of(Certificate certificate) =>
        _finder.MayBeListed(certificate) ? StatusOf(certificate).FindRevocation() : null;

    /// <summary>A valid path, with what is known of the revocation of its certificates and its anchor.</summary>
    public CertificationPath Check(CertificationPath path)
    {
        if (sources.Count == 0)
        {
            return path.Certificates.Count == 0 ? path : path with { WithoutCrl = path.Certificates[0] };
        }

        Revocation? revoked = Of(path.Anchor!);
        Certificate? uncovered = null;
        List<Statement> statements = [];
        for (int at = path.Certificates.Count - 1; at >= 0; at--)
        {
            RevocationStatus status = StatusOf(path.Certificates[at]);
            graph.ChargeScan(status.Statements.Count);
            bool IsReliable(Statement statement) => CanCover(statement, path, at);
            bool covered = status.IsCovered(IsReliable);
            revoked ??= status.FindRevocation();
            uncovered = covered ? uncovered : path.Certificates[at];
            statements.AddRange(status.Explained(IsReliable, covered));
        }

        path = path with
        {
            WithoutCrl = uncovered,
            Statements = [.. statements.DistinctBy(statement => (statement.Source, statement.Problem))],
        };
        return revoked is null ? path : path.RevokedBy(revoked);
    }

    /// <summary>
    /// An anchor is revoked if its own certificate is. And one that another anchor issued hides nothing: it is revoked
    /// if any path from there to its key is.
    /// </summary>
    public Revocation? Of(Anchor anchor)
    {
        if (sources.Count > 0 && !_anchors.ContainsKey(anchor))
        {
            _anchors[anchor] = OfOwnCertificate(anchor) ?? Above(anchor);
        }

        return _anchors.GetValueOrDefault(anchor);
    }

    private Revocation? OfOwnCertificate(Anchor anchor) => anchor.Credential is Certificate own ? Of(own) : null;

    private bool IsRevoked(Certificate certificate) => Of(certificate) is not null;

    private Revocation? Above(Anchor anchor)
    {
        if (graph.IsTop(anchor))
        {
            return null;
        }

        List<Certificate> own = graph.CertificatesOf(anchor);
        var issuers = graph.Above(own).Select(issuer => issuer.Credential).OfType<Certificate>();
        if (!own.Concat(issuers).Any(_finder.MayBeListed))
        {
            return null;
        }

        // Dates are left aside, so that no later time lifts this. The search drops a path that another is as good as.
        // Here we look for revoked ones, so "not revoked" is the drawback, and a revoked path is never dropped for it.
        var goal = new PathGoal { Drawbacks = upper => upper.Certificates.Any(IsRevoked) ? [] : ["not revoked"] };
        return own.SelectMany(certificate => builder.Search(certificate, goal))
            .Where(path => path.State == TrustState.Trusted && !path.Anchor!.Credential.IsSameEntity(anchor.Credential))
            .SelectMany(path => path.Certificates.Select(Of).Append(OfOwnCertificate(path.Anchor!)))
            .FirstOrDefault(found => found is not null);
    }

    /// <summary>Whether a statement's signer can be relied on for the certificate at a position of a path.</summary>
    private bool CanCover(Statement statement, CertificationPath path, int at)
    {
        // One who stands higher on the path is judged with the path itself.
        Credential issuer = path.Credentials.ElementAt(at + 1);
        if (statement.IsByIssuer && statement.Source.SignerProblem(issuer, isOfIssuer: true) is null)
        {
            return true;
        }

        return statement.Signers.Any(signer => signer.Standing == Standing.Sound
            && IsUnder(path.Anchor!, signer.Path.Anchor!) && !signer.Path.Certificates.Any(IsRevoked)
            && (signer.IsCovered || statement.Source is OcspResponse || path.Credentials.Skip(at + 1).Any(signer.Is)));
    }

    // RFC 5280 §6.3.3 (f) asks for the same anchor. One that has issued that anchor is as good.
    private bool IsUnder(Anchor anchor, Anchor other) => anchor == other
        || (graph.IsTop(other) && !graph.IsTop(anchor)
            && graph.Above(graph.CertificatesOf(anchor)).Exists(above => above.Anchor == other));

    /// <summary>The status, with the standing of each signer in it decided, and of each who speaks of those.</summary>
    private RevocationStatus StatusOf(Certificate certificate)
    {
        if (_statuses.TryGetValue(certificate, out RevocationStatus? known))
        {
            return known;
        }

        List<StatusSigner> signers = [];
        var pending = new Queue<Certificate>([certificate]);
        while (pending.TryDequeue(out Certificate? next))
        {
            if (!_statuses.ContainsKey(next))
            {
                RevocationStatus status = _statuses[next] = new RevocationStatus(next, _finder.About(next), time);
                foreach (StatusSigner signer in status.Statements.SelectMany(it => it.Signers).Where(_decided.Add))
                {
                    signers.Add(signer);
                    signer.Path.Certificates.ToList().ForEach(pending.Enqueue);
                }
            }
        }

        StatusSigners.DecideStanding(signers.ToDictionary(signer => signer, ListingsOf), graph);
        FindCovered(signers.FindAll(signer => signer.Standing == Standing.Sound));
        return _statuses[certificate];
    }

    /// <summary>Only those under its own anchor speak of a signer, so that no further anchor can silence it.</summary>
    private List<Listing> ListingsOf(StatusSigner signer) =>
    [
        .. from certificate in signer.Path.Certificates
           from listing in _statuses[certificate].Listings()
           let peers = listing.Statement.Signers.Where(other => other.Path.Anchor == signer.Path.Anchor).ToList()
           select listing with { Statement = listing.Statement with { Signers = peers } },
    ];

    /// <summary>A signer may cover its own certificate, but none above it, and no two cover each other.</summary>
    private void FindCovered(List<StatusSigner> signers)
    {
        bool IsCovered(StatusSigner signer, int at) => _statuses[signer.Path.Certificates[at]].IsCovered(statement =>
            CanCover(statement, signer.Path, at) || (at == 0 && statement.Signers.Contains(signer)));

        do
        {
            graph.ChargeScan(signers.Sum(signer => signer.Path.Certificates.Count));
            signers.ForEach(signer => signer.IsCovered =
                Enumerable.Range(0, signer.Path.Certificates.Count).All(at => IsCovered(signer, at)));
        }
        while (signers.RemoveAll(signer => signer.IsCovered) > 0);
    }
}
