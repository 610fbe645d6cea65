using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Trust;

namespace CmsRules.Rules;

/// <summary>Where the parts of a package stand.</summary>
internal static class PackagePosition
{
    public static InputPosition? Of(object? thing) => thing switch
    {
        AttributeOwner owner => new(owner.Path, owner.Node.Encoded, owner.Node),
        Occurrence occurrence => new(occurrence.Path, occurrence.Node.Encoded, occurrence.Node),
        CertificateUse { Value: { } value } use => new(use.Path, value.Encoded, value),
        CertificateUse use => new(use.Path, use.User.Node.Encoded, use.User.Node),
        Authority authority => Of(authority.Payload),
        Constraint constraint => Of(constraint.Occurrence),
        Omission omission => Of(omission.Key),
        Analysis analysis => Of(analysis.Package.Layers[0]),
        _ => null,
    };
}

/// <summary>What the parts of a rule's subject are in a package.</summary>
internal static class PackageSubjects
{
    extension(RuleSubject subject)
    {
        /// <summary>The layer that it belongs to; null outside all layers.</summary>
        public Layer? Layer => (Layer?)subject.Container;

        public InputPosition Position => subject.Item switch
        {
            Fault { Node: null } fault => InputPosition.Of(fault.Place),
            Fault { Node: { } node } fault => new(subject.Layer?.PathOf(node) ?? "content-info", fault.Place, node),
            Layer layer when subject.Value is { } value => new(layer.PathOf(value), value.Encoded, value),
            _ => PackagePosition.Of(subject.Item)!,
        };

        /// <summary>The signer whose standing is judged.</summary>
        public Signer? Signer => subject.Item switch
        {
            Signer signer => signer,
            CertificateUse use => use.User as Signer,
            Authority authority => authority.Signer,
            Constraint constraint => constraint.Signer,
            _ => null,
        };

        /// <summary>The second place that the subject itself implies.</summary>
        public object? Related => subject.Other ?? subject.Item switch
        {
            Authority authority => authority.Signer,
            Constraint constraint => constraint.Signer,
            Omission omission => omission.Signer,
            _ => null,
        };
    }
}
