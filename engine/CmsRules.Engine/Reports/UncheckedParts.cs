using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules;

namespace CmsRules.Reports;

/// <summary>Lists what was not checked in one package.</summary>
internal sealed class UncheckedParts
{
    private readonly Analysis _analysis;
    private readonly Dictionary<string, int> _counts = [];

    public UncheckedParts(Analysis analysis, Evaluation run)
    {
        _analysis = analysis;
        foreach (Layer layer in analysis.Package.Layers)
        {
            AddOpening(layer, analysis.Protection[layer]);
        }

        // A plain value is no package, so the contents, signers and attributes in it are not looked at as such.
        if (analysis.Package.Layers is [{ Type.IsPlainValue: true, Node.Type.HasAnnotations: true } value])
        {
            Add("layers", value, null);
        }

        if (analysis.Package.Layers is [{ Type.IsPlainValue: true } plain]
            && run.Rules.All.Where(IsPolicy).ToList() is [_, ..] policy && !policy.Exists(run.MetPlainValue))
        {
            Add("rules", plain, null);
        }

        foreach (Signer signer in run.Subjects.Signers)
        {
            if (analysis.Protection[signer].State == SignatureState.NoAlgorithm)
            {
                Add("signature", signer, "the signer names no algorithm");
            }

            if (!analysis.ChecksTrust)
            {
                Add("trust", signer, Reason(Checks.Trust, "no trust anchor was given"));
            }
        }

        // Where trust is lacking, each signer is listed already. Without signers, trust has nothing to say.
        HashSet<object> seen = [];
        foreach ((int mask, RuleSubject subject) in run.Unchecked)
        {
            var lacking = (Checks)mask;
            if (lacking.HasFlag(Checks.Receiver) && seen.Add(subject.Item))
            {
                Add("receiver", subject.Item, Reason(Checks.Receiver, "no receiver was given"));
            }
            else if (lacking == Checks.Trust && run.Subjects.Signers.Count == 0 && seen.Add(subject.Item))
            {
                Add("trust", subject.Item, Reason(Checks.Trust, "no trust anchor was given"));
            }
        }
    }

    public List<Unchecked> Listed { get; } = [];

    public int Omitted { get; private set; }

    public bool AllSkipped { get; private set; } = true;

    /// <summary>Whether a rule is there because the user has asked for it, and not as part of a profile.</summary>
    private static bool IsPolicy(Rule rule) =>
        !rule.File.IsBuiltIn || rule.File.Name.StartsWith("builtin:policies/", StringComparison.Ordinal);

    private void AddOpening(Layer layer, Opening opening)
    {
        // A MAC is never skipped: its keys would be in plain view and usable, with nothing to vouch for them.
        if (opening.State is OpeningState.Sealed or OpeningState.Skipped)
        {
            Add(
                layer.Mechanism == Mechanism.Mac ? "mac" : "decryption", layer,
                opening.State == OpeningState.Sealed ? opening.Reason : null, opening);
        }
    }

    private string? Reason(Checks check, string lack) => _analysis.Options.Skip.HasFlag(check) ? null : lack;

    private void Add(string what, object subject, string? reason, Opening? opening = null)
    {
        AllSkipped &= reason is null;
        _counts[what] = _counts.GetValueOrDefault(what) + 1;
        if (_counts[what] > Math.Max(1, _analysis.Options.Limits.RepeatedFindings))
        {
            Omitted++;
            return;
        }

        Listed.Add(new Unchecked(what, PackagePosition.Of(subject)!.Path, reason)
        {
            NoKeyHelps = opening?.NoKeyHelps ?? false,
            KeyIsUnavailable = opening?.KeyIsUnavailable ?? false,
        });
    }
}
