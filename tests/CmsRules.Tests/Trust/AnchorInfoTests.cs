using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

/// <summary>A TrustAnchorInfo keeps the limits of its certificate, and those of its exts (RFC 5914 §2.5).</summary>
internal sealed class AnchorInfoTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("none", null)]
    [TestCase("no authority", "is no certification authority")]
    [TestCase("key usage", "is no certification authority")]
    [TestCase("path length", "allows only 0 authorities")]
    public void A_limit_holds_in_either_place(string limit, string message)
    {
        (DerObjectIdentifier id, Asn1Encodable value) = limit switch
        {
            "no authority" => (X509Extensions.BasicConstraints, new BasicConstraints(false)),
            "key usage" => (X509Extensions.KeyUsage, new KeyUsage(KeyUsage.CrlSign)),
            "path length" => (X509Extensions.BasicConstraints, new BasicConstraints(0)),
            _ => (X509Extensions.BasicConstraints, (Asn1Encodable)new BasicConstraints(1)),
        };
        Party root = Party.Root(new Profile("Root"));
        Party limited = root.Issue(new Profile("Root")
        {
            Keys = root.Keys,
            Authority = limit != "no authority",
            Usage = limit == "key usage" ? KeyUsage.CrlSign : KeyUsage.KeyCertSign,
            PathLength = limit == "path length" ? 0 : null,
        });
        var extension = new DerSequence(id, new DerOctetString(value));
        Party signer = root.Issue(new Profile("CA") { Authority = true }).Issue(new Profile("S"));
        byte[] package = Build(Signed(Keys(), key: _scratch.Write("s.pem", signer.Pem)));
        foreach (byte[] anchor in new[] { Info(limited, null), Info(root, extension) })
        {
            using Report report = new Validator(RuleSet.Rfc7906, Receiver.Empty.WithAnchors(anchor)).Validate(package);
            Assert.That(
                report.Findings.FirstOrDefault(finding => finding.Severity == Severity.Error)?.Message,
                message is null ? Is.Null : Does.Contain(message));
        }
    }

    private static byte[] Info(Party party, Asn1Encodable extension)
    {
        var certificate = new DerTaggedObject(false, 0, party.Certificate.CertificateStructure);
        Asn1EncodableVector fields =
        [
            party.Certificate.SubjectPublicKeyInfo, new DerOctetString([1]),
            new DerSequence(party.Certificate.SubjectDN, certificate),
        ];
        fields.AddOptionalTagged(true, 1, extension is null ? null : new DerSequence(extension));
        return new DerSequence(fields).GetEncoded();
    }
}
