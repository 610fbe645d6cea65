using System.Text;
using CmsRules.Fixtures.Pki;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Fixtures.Generators;

/// <summary>The folder points: a signer and CRLs whose distribution points are not ASCII.</summary>
internal static class CrlPoints
{
    public static void Make(FixtureFiles files)
    {
        DistributionPointName own = At(Encoding.UTF8.GetBytes("ldap://münchen.example/CN=Schlüssel"));

        // The two differ only in the bytes C3 and E3, which Latin-1 takes for one letter in two cases.
        DistributionPointName other = At([.. "ldap://m"u8, 0xE3, 0xBC, .. "nchen.example/CN=Schlüssel"u8]);
        var points = new CrlDistPoint(
        [
            new DistributionPoint(CrlPlan.At("http://example.com/root.crl"), null, null),
            new DistributionPoint(own, null, null),
        ]);
        Party root = Party.Root(new Profile("Root of CRL points"));
        Party signer = root.Issue(new Profile("Signer")
        {
            More = certificate => certificate.AddExtension(X509Extensions.CrlDistributionPoints, false, points),
        });
        files.Add("points/root.cer", root.Der);
        files.Add("points/signer.pem", signer.Pem);
        files.Add("points/whole.crl", new CrlPlan().SignedBy(root));
        files.Add("points/own.crl", For(own).SignedBy(root));
        files.Add("points/own-revokes.crl", (For(own) with { Lists = signer }).SignedBy(root));
        files.Add("points/other.crl", For(other).SignedBy(root));
        files.Add("points/other-revokes.crl", (For(other) with { Lists = signer }).SignedBy(root));
    }

    private static CrlPlan For(DistributionPointName name) =>
        new() { Point = new IssuingDistributionPoint(name, false, false, null, false, false) };

    private static DistributionPointName At(byte[] uri) =>
        new(new GeneralNames(new GeneralName(GeneralName.UniformResourceIdentifier, new DerIA5String(uri))));
}
