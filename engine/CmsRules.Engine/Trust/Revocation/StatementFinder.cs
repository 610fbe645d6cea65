using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// Finds the statements about a certificate, and who signed each with what right. That depends on no path of the
/// certificate's own, so that no choice of a path or an anchor can hide a statement.
/// </summary>
internal sealed class StatementFinder(
    IReadOnlyList<RevocationInfo> sources, CertificateGraph graph, PathBuilder builder, ValidityWindow time)
{
    private readonly Dictionary<(Anchored, bool IsDelegate), List<StatusSigner>> _signers = [];

    public bool MayBeListed(Certificate certificate)
    {
        graph.ChargeScan(sources.Count);
        return sources.Any(source => source.MayList(certificate));
    }

    public List<Statement> About(Certificate certificate)
    {
        graph.ChargeScan(sources.Count);
        IEnumerable<Statement> said = sources.SelectMany(source => source.About(certificate, graph));
        List<Statement> statements = [.. said.SelectMany(statement => Signed(statement, certificate))];

        // Holds and deltas compare each with each.
        graph.ChargeScan((long)statements.Count * statements.Count / 256);
        return statements;
    }

    /// <summary>The statement with its signer. Should a made-up key fit the signature too, once for each.</summary>
    private IEnumerable<Statement> Signed(Statement statement, Certificate certificate)
    {
        RevocationInfo source = statement.Source;
        var byKey = source.PossibleSigners(certificate, graph)
            .Where(signer => graph.Verifies(source, signer.Key)).GroupBy(signer => signer.Key);
        string unsigned = source is Crl
            ? "its signature does not verify under a valid key of that issuer"
            : "it is signed neither by that issuer nor by a responder that the issuer certified for it";
        return byKey.Select(holders => SignedBy([.. holders], statement, certificate)).OfType<Statement>()
            .DefaultIfEmpty(statement with { Problem = source.Signature.Cause ?? unsigned });
    }

    /// <summary>Null unless the key issued the certificate, or has a valid path under one of its anchors.</summary>
    private Statement? SignedBy(List<Anchored> holders, Statement statement, Certificate certificate)
    {
        RevocationInfo source = statement.Source;
        List<Anchored> issuers = graph.IssuersOf(certificate);
        bool isIssuer = holders.Exists(issuers.Contains);

        // RFC 6960 §4.2.2.2
        bool IsDelegate(Anchored holder) => source is OcspResponse && !isIssuer
            && holder is { Anchor: null, Credential: Certificate own } && OcspResponse.IsResponder(own)
            && graph.IssuersOf(own).Exists(issuers.Contains);
        string? ProblemOf(Anchored holder) => source.SignerProblem(holder.Credential, isIssuer || IsDelegate(holder));

        List<Anchored> entitled = holders.FindAll(holder => ProblemOf(holder) is null);
        string? problem = entitled.Count > 0 ? null : ProblemOf(holders[0]);

        // A CRL's signer needs that key usage. A flaw in how a response names its signer does not undo what it revokes.
        List<Anchored> speakers = source is Crl || problem is null ? entitled : holders;
        List<StatusSigner> signers = [];
        if (!isIssuer || entitled.Count < holders.Count)
        {
            HashSet<Anchor> anchors = graph.AnchorsOf(certificate);
            signers.AddRange(speakers.SelectMany(holder => SignersOf(holder, IsDelegate(holder)))
                .Where(signer => anchors.Contains(signer.Path.Anchor!) && signer.WasValidFor(statement)));
        }

        if (!isIssuer && signers.Count == 0)
        {
            return problem is null ? null : statement with { Problem = problem };
        }

        return statement with
        {
            Key = holders[0].Key,
            IsByIssuer = isIssuer,
            Signers = signers,
            Problem = problem ?? statement.Problem,
        };
    }

    private List<StatusSigner> SignersOf(Anchored holder, bool isDelegate)
    {
        if (!_signers.TryGetValue((holder, isDelegate), out List<StatusSigner>? signers))
        {
            signers = _signers[(holder, isDelegate)] =
            [
                .. PathsOf(holder, isDelegate)
                    .Where(path => path is { State: TrustState.Trusted, HasBrokenSignature: false })
                    .Select(path => new StatusSigner(path, path.Certificates.All(IsValid))
                    {
                        HasTopAnchor = graph.IsTop(path.Anchor!),
                    }),
            ];
        }

        return signers;
    }

    private bool IsValid(Certificate certificate) => time.Holds(certificate)
        && certificate.Signature.Problem is null && PathValidator.ExtensionProblem(certificate) is null;

    private IEnumerable<CertificationPath> PathsOf(Anchored holder, bool isDelegate)
    {
        if (holder.Anchor is { } anchor)
        {
            return [builder.PathOfAnchor(anchor)];
        }

        var own = (Certificate)holder.Credential;
        if (isDelegate)
        {
            return graph.AnchorsOf(own)
                .Select(top => new CertificationPath(TrustState.Trusted) { Anchor = top, Certificates = [own] })
                .Where(path => builder.Refusal(path) is null);
        }

        // No certificate for an anchor's own key lifts the limits that the receiver gave that anchor.
        return builder.Search(own, new PathGoal { Drawbacks = Drawbacks })
            .Where(path => path.Anchor?.Credential.IsSameEntity(own) == false);
    }

    private IEnumerable<object> Drawbacks(CertificationPath upper)
    {
        // Which entries count is not yet known, so a path through a listed certificate stands in for no other.
        IEnumerable<object> doubtful = upper.Certificates.Where(it => !time.Holds(it) || MayBeListed(it));
        return upper.HasBrokenSignature ? doubtful.Append("broken") : doubtful;
    }
}
