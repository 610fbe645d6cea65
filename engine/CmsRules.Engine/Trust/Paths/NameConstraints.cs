using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>The name constraints of one authority (RFC 5280 §4.2.1.10).</summary>
internal sealed class NameConstraints(Node constraints)
{
    private readonly List<Subtree> _permitted = SubtreesOf(constraints["permittedSubtrees"]);
    private readonly List<Subtree> _excluded = SubtreesOf(constraints["excludedSubtrees"]);

    /// <summary>How many comparisons a certificate takes.</summary>
    public long ComparisonsFor(Certificate certificate) =>
        (long)(_permitted.Count + _excluded.Count)
        * (certificate.AlternativeNames.Count + certificate.Subject.Parts.Count() + 1);

    /// <summary>Whether every name of a certificate is permitted, and none is excluded.</summary>
    public bool Permit(Certificate certificate) => ConstrainedName.AllOf(certificate).All(Permit);

    private static List<Subtree> SubtreesOf(Node? subtrees) => subtrees?.Children.ToList().ConvertAll(subtree =>
        new Subtree(
            ConstrainedName.Of(subtree.Part("base")),
            HasBounds: !subtree.Part("minimum").Integer.IsZero || subtree["maximum"] is not null)) ?? [];

    // Where a comparison has no answer, the name is neither permitted by it nor clear of it.
    private bool Permit(ConstrainedName name)
    {
        List<Subtree> permitted = _permitted.FindAll(subtree => subtree.Base.Form == name.Form);
        return (permitted.Count == 0 || permitted.Exists(subtree => subtree.Holds(name) == true))
            && _excluded.TrueForAll(subtree => subtree.Base.Form != name.Form || subtree.Holds(name) == false);
    }

    /// <param name="Base">The name at its top.</param>
    /// <param name="HasBounds">It has a minimum or a maximum, which RFC 5280 does not use.</param>
    private sealed record Subtree(ConstrainedName Base, bool HasBounds)
    {
        public bool? Holds(ConstrainedName name) => HasBounds ? null : name.IsWithin(Base);
    }
}
