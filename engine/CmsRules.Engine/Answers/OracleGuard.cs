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
        // A package that exceeded a limit has no layers left to ask, and a changed plaintext may be the cause.
        List<Layer> layers = _analysis.Package.Layers;
        return layers.Count == 0 ? _analysis.Protection.TriedMalleable : layers.Exists(IsExposed);
    }

    /// <summary>
    /// The identifier that stands around every encrypted layer, or else the outermost one. The package is read again
    /// with nothing opened, so that no plaintext has a part in the choice.
    /// </summary>
    public Reference? ReferenceOutside()
    {
        Package opened = _analysis.Package;
        var budget = new PackageBudget(opened.Budget.Limits);
        var closed = new Package(opened.Schema, new Source(opened.Input.Bytes), budget);
        try
        {
            new LayerReader(closed, _ => { }).Read(_analysis.BareType);
            ReceiptRequest? RequestOf(Layer layer) => ReceiptRequest.For(layer, closed.Schema);
            List<ReceiptRequest?> around = closed.Layers
                .FindAll(layer => layer.Encrypts || layer.Mechanism == Mechanism.Mac).ConvertAll(RequestOf);
            ReceiptRequest? chosen = around is [{ } first, ..] && around.TrueForAll(first.HasIdOf)
                ? first
                : closed.Layers.Select(RequestOf).FirstOrDefault();
            return Reference.ForError(chosen, _analysis.Receiver);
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
    public bool IsCovered(Finding error)
    {
        if (error.Layer is not { } layer)
        {
            return false;
        }

        bool placeIsCovered = layer.Enclosing.Any(IsSoundProof) || IsCoveredByOwnLayer(error);
        bool IsSignedBySource(Layer outer) => IsSoundProof(outer) && PlaintextCover.IsOfSource(outer, layer, _analysis);
        return placeIsCovered && layer.Enclosing.Prepend(layer).Where(SignsCiphertext).All(IsSignedBySource);
    }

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
        // A missing attribute has no place of its own, so its rule reports it at the layer.
        bool isAtLayer = error.Source?.Stage == Stage.Rules && error.Place.Node == error.Layer!.Node;
        return IsSoundProof(error.Layer!) && (isAtLayer || Blame.IsSigned(error.Place.Node));
    }

    /// <summary>Whether there is an error in the frame: what no proof inside the plaintext covers.</summary>
    private bool HasErrorInFrame(Layer layer) => layer.Inner.Exists(inner => IsSoundProof(inner)
        ? !_errors[inner].All(IsCoveredByOwnLayer)
        : _errors[inner].Any() || HasErrorInFrame(inner));

    // A policy may waive the finding about loose parts, so this asks for the parts themselves.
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
