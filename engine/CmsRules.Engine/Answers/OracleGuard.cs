using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Reports;
using CmsRules.Rules;
using CmsRules.Trust;

namespace CmsRules.Answers;

/// <summary>
/// Tells when the answer to a rejected package could show what a changed ciphertext decrypted to. It must then be the
/// answer that bad padding gets.
/// </summary>
internal sealed class OracleGuard(Report report)
{
    private readonly Analysis _analysis = report.Analysis;

    public bool MustHideCause()
    {
        // After a limit no layers are left to ask, and a plaintext may be what reached it.
        List<Layer> layers = _analysis.Package.Layers;
        return layers.Count == 0 ? _analysis.Protection.TriedMalleable : layers.Exists(IsExposed);
    }

    /// <summary>
    /// The identifier that stands around every encrypted layer, if one does. The package is read again with nothing
    /// opened, so that no plaintext has a part in the choice.
    /// </summary>
    public byte[]? IdentifierOutside()
    {
        Package first = _analysis.Package;
        var budget = new PackageBudget(first.Budget.Limits);
        var closed = new Package(first.Schema, new Source(first.Input.Bytes), budget);
        try
        {
            new LayerReader(closed, _ => { }).Read(_analysis.BareType);
            List<byte[]?> identifiers = closed.Layers
                .FindAll(layer => layer.Encrypts || layer.Mechanism == Mechanism.Mac)
                .ConvertAll(layer => ReceiptRequest.For(layer, closed.Schema)?.PackageId);
            return identifiers is [{ } only, ..] && identifiers.TrueForAll(other => only.SequenceEqual(other ?? []))
                ? only
                : closed.Layers.Select(layer => ReceiptRequest.For(layer, closed.Schema)?.PackageId).FirstOrDefault();
        }
        catch (LimitException)
        {
            return null;
        }
        finally
        {
            closed.Wipe();
        }
    }

    private bool IsExposed(Layer layer)
    {
        Opening opening = _analysis.Protection[layer];
        if (!opening.IsMalleable)
        {
            return false;
        }

        bool covered = PlaintextCover.FromOutside(layer, _analysis, IsSoundProof)
            || (PlaintextCover.FromInside(layer, IsSoundProof) && !HasErrorAroundProofs(layer));
        return opening.State != OpeningState.Open || !covered;
    }

    private bool IsSoundProof(Layer layer) =>
        PlaintextCover.IsProof(layer, _analysis) && !layer.Node.ContainsMalformed && layer.Signers.TrueForAll(IsSound);

    private bool IsSound(Signer signer) => _analysis.Protection[signer].Holds(signer)
        && (_analysis.Unavailable.HasFlag(Checks.Trust) || _analysis.Trust[signer].State == TrustState.Trusted)
        && !report.Distrusted.Contains(signer);

    /// <summary>Whether a part of the plaintext that its proofs leave unprotected has an error.</summary>
    private bool HasErrorAroundProofs(Layer layer) => layer.Inner.Exists(inner => IsSoundProof(inner)
        ? ErrorsAt(inner).Any(error => error.Stage != Stage.Rules && !IsSigned(error.Place.Node, inner))
        : ErrorsAt(inner).Any() || HasErrorAroundProofs(inner));

    private IEnumerable<Finding> ErrorsAt(Layer layer) =>
        report.Findings.Where(finding => finding.Severity == Severity.Error && finding.Layer == layer);

    private static bool IsSigned(Node? place, Layer layer)
    {
        for (Node? node = place; node is { } part; node = part.Parent)
        {
            if (part.Field.Role == Role.SignedPart)
            {
                return layer.Signers.Append<Participant>(layer).Any(owner => owner[Role.SignedPart] == part);
            }
        }

        return false;
    }
}
