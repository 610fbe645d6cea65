using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// Finds the statements about a certificate, and who signed each with what right. That depends on no path of the
/// certificate's own, so that no choice of a path or an anchor can hide a statement.
/// </summary>
internal sealed class StatementFinder(
    IReadOnlyList<RevocationInfo> sources, CertificateGraph graph, PathBuilder builder, ValidityWindow time)
{
    private readonly Dictionary<Credential, List<StatusSigner>> _signers = [];

    public bool MayBeListed(Certificate certificate)
    {
        graph.StepOver(sources.Count);
        return sources.Any(source => source.MayList(certificate));
    }

    public List<Statement> About(Certificate certificate)
    {
        graph.StepOver(sources.Count);
        IEnumerable<Statement> said = sources.SelectMany(source => source.About(certificate, graph));
        List<Statement> statements = [.. said.SelectMany(statement => Signed(statement, certificate))];

        // Holds and deltas compare each with each.
        graph.StepOver((long)statements.Count * statements.Count / 256);
        return statements;
    }

    /// <summary>The statement once for each key that signed it, which is one but for made-up keys.</summary>
    private IEnumerable<Statement> Signed(Statement statement, Certificate certificate)
    {
        RevocationInfo source = statement.Source;
        var byKey = source.PossibleSigners(certificate, graph)
            .Where(signer => graph.Verifies(source, signer.Key)).GroupBy(signer => signer.Key);
        string unsigned = source is Crl
            ? "its signature does not verify under a valid key of that issuer"
            : "it is signed neither by that issuer nor by a responder that the issuer certified for it";
        return byKey.Select(holders => SignedBy([.. holders], statement, certificate)).OfType<Statement>()
            .DefaultIfEmpty(statement with { Problem = source.Signature.Problem ?? unsigned });
    }

    /// <summary>Null unless the key issued the certificate, or has a valid path under one of its anchors.</summary>
    private Statement? SignedBy(List<Anchored> holders, Statement statement, Certificate certificate)
    {
        RevocationInfo source = statement.Source;
        bool isIssuer = holders.Exists(graph.IssuersOf(certificate).Contains);
        List<Anchored> entitled = holders.FindAll(holder => source.SignerProblem(holder.Credential, isIssuer) is null);
        string? problem = entitled.Count > 0 ? null : source.SignerProblem(holders[0].Credential, isIssuer);

        // A CRL's signer needs that key usage. A flaw in how a response names its signer does not undo what it revokes.
        HashSet<Anchor> anchors = graph.AnchorsOf(certificate);
        List<StatusSigner> signers =
        [
            .. (source is Crl || problem is null ? entitled : holders).SelectMany(PathsOf)
                .Where(signer => anchors.Contains(signer.Path.Anchor!) && signer.WasValidFor(statement)),
        ];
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

    private List<StatusSigner> PathsOf(Anchored holder)
    {
        if (!_signers.TryGetValue(holder.Credential, out List<StatusSigner>? signers))
        {
            var goal = new PathGoal { PassesAnchors = true, Drawbacks = Drawbacks };
            IEnumerable<CertificationPath> paths = graph.CertificatesOf(holder)
                .Where(own => holder.Anchor is null || !own.IsSelfIssued).SelectMany(own => builder.Search(own, goal));
            if (holder.Anchor is { } anchor)
            {
                paths = paths.Prepend(builder.Itself(anchor));
            }

            signers = _signers[holder.Credential] =
            [
                .. paths.Where(path => path is { State: TrustState.Trusted, HasBrokenSignature: false })
                    .Select(path => new StatusSigner(path, path.Certificates.All(time.Holds))),
            ];
        }

        return signers;
    }

    private IEnumerable<object> Drawbacks(CertificationPath upper)
    {
        // Which entries count is not yet known, so a path through a listed certificate stands in for no other.
        IEnumerable<object> doubtful = upper.Certificates.Where(it => !time.Holds(it) || MayBeListed(it));
        return upper.HasBrokenSignature ? doubtful.Append("broken") : doubtful;
    }
}
