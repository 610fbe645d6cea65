using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.EdEC;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Fixtures.Generators;

/// <summary>
/// The smallest attribute certificates that decode, each with its tag in CertificateChoices (RFC 5652 §10.2.2). The
/// cases only carry them, so their signatures are empty.
/// </summary>
internal static class AttributeCertificates
{
    private static readonly GeneralNames Names = new(new GeneralName(GeneralName.DnsName, "a"));
    private static readonly AlgorithmIdentifier Algorithm = new(EdECObjectIdentifiers.id_Ed25519);

    public static void Make(FixtureFiles files)
    {
        var subjectName = new DerTaggedObject(isExplicit: true, 1, Names);
        files.Add("attribute-certificate-v1.der", Certificate(choice: 1, [subjectName, Names]));

        DerInteger version2 = DerInteger.One;
        var holder = new DerSequence(new DerTaggedObject(isExplicit: false, 1, Names));
        var issuer = new DerTaggedObject(isExplicit: false, 0, new DerSequence(Names));
        files.Add("attribute-certificate.der", Certificate(choice: 2, [version2, holder, issuer]));
    }

    /// <summary>The two versions differ only in the fields up to the issuer.</summary>
    private static byte[] Certificate(int choice, Asn1Encodable[] firstFields)
    {
        DerInteger serialNumber = DerInteger.One;
        var validity = new DerSequence(
            new DerGeneralizedTime("20260101000000Z"), new DerGeneralizedTime("20990101000000Z"));
        DerSequence attributes = DerSequence.Empty;
        Asn1Encodable[] fields = [.. firstFields, Algorithm, serialNumber, validity, attributes];
        var certificate = new DerSequence(new DerSequence(fields), Algorithm, new DerBitString(Array.Empty<byte>()));
        return new DerTaggedObject(isExplicit: false, choice, certificate).GetEncoded();
    }
}
