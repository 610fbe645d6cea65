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
            graph.StepOver(status.Statements.Count);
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
    /// An anchor that another anchor issued hides nothing. It is revoked if its own certificate is; or if another of
    /// its key, or one above those, is revoked and no valid path leads around that.
    /// </summary>
    private Revocation? Of(Anchor anchor)
    {
        if (!_anchors.TryGetValue(anchor, out Revocation? revoked))
        {
            revoked = _anchors[anchor] = (anchor.Credential is Certificate own ? Of(own) : null)
                ?? (FirstAbove(anchor) is { } above && !HasClearPath(anchor) ? above : null);
        }

        return revoked;
    }

    private Revocation? FirstAbove(Anchor anchor)
    {
        List<Certificate> own = graph.CertificatesOf(anchor);
        List<Anchored> above = graph.IsTop(anchor) ? [] : graph.Above(own);
        return own.Concat(above.Select(issuer => issuer.Credential).OfType<Certificate>())
            .Select(Of).FirstOrDefault(found => found is not null);
    }

    private bool HasClearPath(Anchor anchor)
    {
        IEnumerable<object> Revoked(CertificationPath path) => path.Certificates.Where(it => Of(it) is not null);
        var goal = new PathGoal { Time = time, PassesAnchors = true, Drawbacks = Revoked };
        return graph.CertificatesOf(anchor)
            .Where(own => !anchor.CanIssue || (own.IsAuthority && own.Allows("keyCertSign")))
            .SelectMany(own => builder.Search(own, goal))
            .Any(path => path.State == TrustState.Trusted && !path.HasBrokenSignature
                && !Revoked(path).Any() && FirstAbove(path.Anchor!) is null);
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
            && IsUnder(path.Anchor!, signer.Path.Anchor!) && signer.Path.Certificates.All(it => Of(it) is null)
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
            graph.StepOver(signers.Sum(signer => signer.Path.Certificates.Count));
            signers.ForEach(signer => signer.IsCovered =
                Enumerable.Range(0, signer.Path.Certificates.Count).All(at => IsCovered(signer, at)));
        }
        while (signers.RemoveAll(signer => signer.IsCovered) > 0);
    }
}
