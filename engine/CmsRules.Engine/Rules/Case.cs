using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Trust;

namespace CmsRules.Rules;

/// <summary>One thing that a rule judges.</summary>
/// <param name="Subject">A holder, an occurrence, a fact of the authorization, a fault, or the analysis itself.</param>
/// <param name="Layer">The layer that it belongs to; null outside all layers.</param>
/// <param name="Value">The attribute's value, or the value of the type that the rule is about.</param>
/// <param name="Outer">The occurrence that it is compared with.</param>
internal readonly record struct Case(object Subject, Layer? Layer, Node? Value = null, Occurrence? Outer = null)
{
    public Spot Spot => Subject switch
    {
        Fault { Node: var node } fault => new Spot(
            Layer is not null && node is not null ? Layer.PathOf(node.Value)
                : node is null ? "input" : "content-info", fault.Place, node),
        Layer layer when Value is { } value => new Spot(layer.PathOf(value), value.Encoded, value),
        _ => Spot.Of(Subject)!,
    };

    /// <summary>The signer whose standing is judged.</summary>
    public Signer? Signer => Subject switch
    {
        Signer signer => signer,
        CertificateUse use => use.User as Signer,
        Authority authority => authority.Signer,
        Constraint constraint => constraint.Signer,
        _ => null,
    };

    /// <summary>The second place that the subject itself implies.</summary>
    public object? Related => Outer ?? (object?)((Subject as Authority)?.Signer
        ?? (Subject as Constraint)?.Signer ?? (Subject as Omission)?.Signer);
}

/// <summary>A place in a package.</summary>
internal sealed record Spot(string Path, Region Bytes, Node? Node)
{
    public static Spot? Of(object? thing) => thing switch
    {
        Holder holder => new Spot(holder.Path, holder.Node.Encoded, holder.Node),
        Occurrence occurrence => new Spot(occurrence.Path, occurrence.Node.Encoded, occurrence.Node),
        CertificateUse use => new Spot(use.Path, use.User.Node.Encoded, use.User.Node),
        Authority authority => Of(authority.Payload),
        Constraint constraint => Of(constraint.Occurrence),
        Omission omission => Of(omission.Key),
        Analysis analysis => Of(analysis.Package.Layers[0]),
        _ => null,
    };
}

internal enum Outcome
{
    NotApplicable,
    Held,
    Failed,

    /// <summary>It needs a check that was skipped, or for which nothing was given.</summary>
    Unchecked,

    /// <summary>It could not be evaluated, which is an error.</summary>
    Crashed,
}

/// <summary>A rule that did not hold.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Case">What it was about.</param>
/// <param name="Crash">Set if the rule could not be evaluated.</param>
internal sealed record Hit(Rule Rule, Case Case, Exception? Crash = null);
