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
    private readonly PlaintextFrame _frame = new(report.Analysis);
    private readonly ILookup<Layer?, Finding> _errors =
        report.Findings.Where(finding => finding.Severity == Severity.Error).ToLookup(finding => finding.Layer);

    public bool MustHideCause()
    {
        // A package that passed a limit has no layers left to ask. A changed plaintext may be what made it pass.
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

    /// <summary>
    /// Whether no stranger can have caused an error. That holds if a sound proof of origin covers its place, and
    /// whoever signed around a ciphertext on the way there is a source of key packages.
    /// </summary>
    public bool IsCovered(Finding error) =>
        error.Layer is { } layer && (layer.Enclosing.Any(IsSoundProof) || IsCoveredByOwnLayer(error))
        && layer.Enclosing.Prepend(layer).Where(SignsCiphertext)
            .All(outer => IsSoundProof(outer) && PlaintextCover.IsOfSource(outer, layer, _analysis));

    private static bool SignsCiphertext(Layer layer) =>
        layer.Signers.Count > 0 && layer.WithAllInside().Exists(inner => inner.Encrypts);

    private bool IsExposed(Layer layer)
    {
        Opening opening = _analysis.Protection[layer];
        if (!opening.IsMalleable)
        {
            return false;
        }

        bool covered = PlaintextCover.FromOutside(layer, _analysis, IsSoundProof)
            || (PlaintextCover.FromInside(layer, IsSoundProof) && !HasErrorInFrame(layer) && !HasLooseParts(layer));
        return opening.State != OpeningState.Open || !covered;
    }

    private bool IsSoundProof(Layer layer) =>
        PlaintextCover.IsProof(layer, _analysis) && !layer.Node.ContainsMalformed && layer.Signers.TrueForAll(IsSound);

    private bool IsSound(Signer signer) => _analysis.Protection[signer].Holds(signer)
        && (!_analysis.ChecksTrust || _analysis.PathOf(signer).State == TrustState.Trusted)
        && report.Blame?.Signers.Contains(signer) != true;

    /// <summary>Whether an error is in the signed attributes of a sound proof, or says that they lack one.</summary>
    private bool IsCoveredByOwnLayer(Finding error)
    {
        bool isLack = error.Source?.Stage == Stage.Rules && error.Place.Node == error.Layer!.Node;
        return IsSoundProof(error.Layer!) && (isLack || Blame.IsSigned(error.Place.Node));
    }

    /// <summary>Whether a part of the plaintext that its proofs leave unprotected has an error.</summary>
    private bool HasErrorInFrame(Layer layer) => layer.Inner.Exists(inner => IsSoundProof(inner)
        ? !_errors[inner].All(IsCoveredByOwnLayer)
        : _errors[inner].Any() || HasErrorInFrame(inner));

    // An override may have let them pass, and another error may be what rejects the package.
    private bool HasLooseParts(Layer layer)
    {
        try
        {
            return (_analysis.LooseParts.GetValueOrDefault(layer) ?? _frame.LooseParts(layer)).Count > 0;
        }
        catch (LimitException)
        {
            return true;
        }
    }
}
