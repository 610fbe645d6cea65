using CmsRules.Fixtures.Pki;
using Org.BouncyCastle.Asn1.Rosstandart;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Fixtures.Generators;

/// <summary>The folder odd-pki: a classical root, two odd signers, and its certificate for the ML-DSA root.</summary>
internal static class OddPki
{
    public static void Make(FixtureFiles files, Party quantumRoot)
    {
        Party root = Party.Root(new Profile("Odd root"));
        var cross = new Profile("Post-quantum root") { Authority = true, Keys = quantumRoot.Keys };
        var anyPurpose = new Profile("For anything")
        {
            More = certificate => certificate.AddExtension(
                X509Extensions.ExtendedKeyUsage, true, new ExtendedKeyUsage(KeyPurposeID.AnyExtendedKeyUsage)),
        };
        var oneBitShort = new Profile("Order of 255 bits")
        {
            Keys = KeyPairs.OnCurve(RosstandartObjectIdentifiers.id_tc26_gost_3410_12_256_paramSetA),
        };
        files.Add("odd-pki/root.cer", root.Der);
        files.Add("odd-pki/post-quantum-cross.cer", root.Issue(cross).Der);
        files.Add("odd-pki/for-anything.pem", root.Issue(anyPurpose).Pem);
        files.Add("odd-pki/order-of-255-bits.pem", root.Issue(oneBitShort).Pem);
    }
}
