using CmsRules.Cryptography;
using CmsRules.Names;
using CmsRules.Syntax;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Pkix;

namespace CmsRules.Trust;

/// <summary>
/// The name constraints of one authority (RFC 5280 §4.2.1.10). Directory names are compared here, as all others are.
/// BouncyCastle compares the other forms.
/// </summary>
internal sealed class NameConstraints(Node constraints)
{
    private const string EmailAddress = "1.2.840.113549.1.9.1";

    private static readonly string[] FormsOfBouncyCastle =
        ["rfc822Name", "dNSName", "uniformResourceIdentifier", "iPAddress", "otherName"];

    private readonly List<Node> _permitted = constraints["permittedSubtrees"]?.Children.ToList() ?? [];
    private readonly List<Node> _excluded = constraints["excludedSubtrees"]?.Children.ToList() ?? [];

    /// <summary>How many comparisons a certificate takes.</summary>
    public long ComparisonsFor(Certificate certificate) =>
        (long)(_permitted.Count + _excluded.Count) * (certificate.AlternativeNames.Count + 1);

    /// <summary>Whether every name of a certificate is permitted, and none is excluded.</summary>
    public bool Permit(Certificate certificate)
    {
        List<Node> alternatives = certificate.AlternativeNames.ConvertAll(name => name.First!.Value);
        List<DistinguishedName> directoryNames = [.. DirectoryNames(alternatives)];
        if (!certificate.Subject.IsEmpty)
        {
            directoryNames.Add(certificate.Subject);
        }

        // A constraint that cannot be applied to a name of its form permits none.
        HashSet<string> beyondUs = [.. _permitted.Concat(_excluded).Where(IsBeyondUs).Select(FormOf)];
        if (alternatives.Exists(name => beyondUs.Contains(name.Field.Name))
            || (directoryNames.Count > 0 && beyondUs.Contains("directoryName")))
        {
            return false;
        }

        return PermitDirectoryNames(directoryNames) && PermitOtherForms(alternatives, certificate.Subject);
    }

    private static Node BaseOf(Node subtree) => subtree.Part("base").First!.Value;

    private static string FormOf(Node subtree) => BaseOf(subtree).Field.Name;

    private static bool IsBeyondUs(Node subtree) => !subtree.Part("minimum").Integer.IsZero
        || subtree["maximum"] is not null
        || !(FormOf(subtree) == "directoryName" || FormsOfBouncyCastle.Contains(FormOf(subtree)));

    private static IEnumerable<DistinguishedName> DirectoryNames(IEnumerable<Node> names) => names
        .Where(name => name.Field.Name == "directoryName").Select(name => DistinguishedName.Read(name.Encoded.Span));

    private bool PermitDirectoryNames(List<DistinguishedName> names)
    {
        List<DistinguishedName> permitted = [.. DirectoryNames(_permitted.Select(BaseOf))];
        List<DistinguishedName> excluded = [.. DirectoryNames(_excluded.Select(BaseOf))];

        // A name that cannot be prepared might look like any other, so it escapes no exclusion.
        return names.TrueForAll(name => (permitted.Count == 0 || permitted.Exists(name.IsWithin))
            && !excluded.Exists(subtree => !name.IsPrepared || name.MayBeWithin(subtree)));
    }

    private bool PermitOtherForms(List<Node> alternatives, DistinguishedName subject)
    {
        try
        {
            var validator = new PkixNameConstraintValidator();
            validator.IntersectPermittedSubtree(DerSequence.FromCollection([.. OtherForms(_permitted)]));
            foreach (GeneralSubtree subtree in OtherForms(_excluded))
            {
                validator.AddExcludedSubtree(subtree);
            }

            foreach (Node name in alternatives.Where(name => FormsOfBouncyCastle.Contains(name.Field.Name)))
            {
                validator.CheckName(GeneralName.GetInstance(name.Encoded.Span.ToArray()));
            }

            foreach (NamePart address in subject.Parts.Where(part => part.Type == EmailAddress))
            {
                validator.CheckEmail(address.Value);
            }

            return true;
        }
        catch (Exception problem) when (problem.IsRefusal())
        {
            return false;
        }
    }

    private static IEnumerable<GeneralSubtree> OtherForms(List<Node> subtrees) => subtrees
        .Where(subtree => FormsOfBouncyCastle.Contains(FormOf(subtree)))
        .Select(subtree => GeneralSubtree.GetInstance(subtree.Encoded.Span.ToArray()));
}
