using System.Text;

namespace CmsRules.Cryptography;

/// <summary>The names of the places where CRLs are published (RFC 5280 §4.2.1.13, §5.2.5).</summary>
internal static class DistributionPoints
{
    /// <summary>The points that a certificate names for its CRLs.</summary>
    public static List<Node> Of(Certificate certificate) =>
        certificate.Extensions["cRLDistributionPoints"]?.Children.ToList() ?? [];

    public static bool AreAscii(Certificate certificate) => Of(certificate).TrueForAll(point => IsAscii(point));

    /// <summary>Whether each URI of a certificate's point, or of a CRL's, is the IA5String that it should be.</summary>
    public static bool IsAscii(Node? point)
    {
        List<Node> names = point?["distributionPoint"]?["fullName"]?.Children.ToList() ?? [];
        return names.TrueForAll(name => name["uniformResourceIdentifier"] is not { } uri || Ascii.IsValid(uri.Bytes));
    }
}
