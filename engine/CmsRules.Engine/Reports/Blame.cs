using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules;
using CmsRules.Trust;

namespace CmsRules.Reports;

/// <summary>Which signers, paths and layers a package's errors are about, whatever their rules and codes.</summary>
internal sealed class Blame
{
    // The layers whose own signature, digest, MAC or path has an error.
    private readonly HashSet<Layer> _failedProofs = [];

    public Blame(Evaluation run, List<GradedFailure> errors)
    {
        foreach (GradedFailure error in errors)
        {
            Add(run, error);
        }

        HashSet<Rule> failed = [.. errors.Select(error => error.Failure.Rule)];
        Signers.UnionWith(run.Consulted.Where(asked => failed.Contains(asked.Rule)).Select(asked => asked.Signer));
    }

    /// <summary>The signers that an error is about, or whose certificates its rule has looked at.</summary>
    public HashSet<Signer> Signers { get; } = [];

    public List<(Signer Signer, CertificationPath Path)> Paths { get; } = [];

    public HashSet<Layer> Layers { get; } = [];

    /// <summary>
    /// Whether a failure is in what a failed proof covers. Anyone may have written that, so it is not the root cause.
    /// </summary>
    public bool IsUnderFailedProof(RuleFailure failure)
    {
        RuleSubject subject = failure.Subject;
        if (subject.Layer is not { } layer)
        {
            return false;
        }

        // Whether a key unwraps is nothing to tell a signer whom some rule refuses.
        bool unwraps = subject.Item is Key && failure.Rule.Stage == Stage.Cryptography;
        return layer.Enclosing.Any(outer =>
                _failedProofs.Contains(outer) || (unwraps && outer.Signers.Exists(Signers.Contains)))
            || (_failedProofs.Contains(layer) && !FailsProof(failure) && IsSigned(NodeOf(subject)));
    }

    /// <summary>Whether a value stands in the attributes that a signature, MAC or tag is computed over.</summary>
    public static bool IsSigned(Node? value) => Around(value).Any(node => node.Field.Role == Role.SignedPart)
        && !Around(value).Any(node => node.Field.Attributes == Location.Unsigned);

    private static IEnumerable<Node> Around(Node? value)
    {
        for (; value is { } node; value = node.Parent)
        {
            yield return node;
        }
    }

    private static Node? NodeOf(RuleSubject subject) => subject.Item switch
    {
        Fault fault => fault.Node,
        Occurrence occurrence => occurrence.Node,
        _ => subject.Value,
    };

    // Content constraints are held against the content, so their errors are among its faults.
    private static bool FailsProof(RuleFailure failure) => failure.Rule.Stage is Stage.Cryptography or Stage.Trust
        && failure.Subject.Item is AttributeOwner or Occurrence or CertificateUse;

    private void Add(Evaluation run, GradedFailure error)
    {
        RuleSubject subject = error.Failure.Subject;
        if (subject.Layer is not { } layer)
        {
            return;
        }

        Layers.Add(layer);
        if (FailsProof(error.Failure))
        {
            _failedProofs.Add(layer);
        }

        // A rule about a type can refuse a signer by its identifier.
        Node? value = subject.Item is Layer && !IsSigned(subject.Value) ? subject.Value : null;
        if ((subject.Signer ?? layer.Signers.Find(each => Around(value).Contains(each.Node))) is not { } signer)
        {
            return;
        }

        Signers.Add(signer);
        if (subject.Item is Signer or CertificateUse)
        {
            run.Round = error.Failure.Round;
            Paths.Add((signer, (subject.Item as CertificateUse)?.StandsIn ?? run.PathOf(signer)));
        }
    }
}
