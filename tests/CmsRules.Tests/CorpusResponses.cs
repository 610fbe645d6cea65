using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Tests;

/// <summary>
/// Makes the throw-away certificates and OCSP responses in corpus/context/ocsp. After a run, the corpus needs
/// <c>cmsrules test corpus --update</c>.
/// </summary>
[Explicit("It replaces committed files.")]
internal sealed class CorpusResponses
{
    [Test]
    public void Make()
    {
        Party root = Party.Root(new Profile("OCSP root"));
        Party signer = root.Issue(new Profile("Signer")), responder = root.Issue(OcspPlan.Responder);
        OcspPlan good = new(signer), revoked = good with { Reason = CrlReason.KeyCompromise };
        DateTime past = Party.Day(2026, 6);
        Dictionary<string, byte[]> files = new()
        {
            ["root.cer"] = root.Der,
            ["signer.cer"] = signer.Der,
            ["good.ocsp"] = good.SignedBy(root),
            ["good-delegated.ocsp"] = (good with { ByKey = true }).SignedBy(responder),
            ["good-stale.ocsp"] = (good with { NextUpdate = past }).SignedBy(root),
            ["good-by-anyone.ocsp"] = good.SignedBy(root.Issue(new Profile("Responder"))),
            ["unknown.ocsp"] = (good with { Unknown = true }).SignedBy(root),
            ["revoked.ocsp"] = revoked.SignedBy(root),
            ["revoked-stale.ocsp"] = (revoked with { NextUpdate = past }).SignedBy(responder),
            ["clean.crl"] = new CrlPlan().SignedBy(root),
            ["held.crl"] = new CrlPlan { Lists = signer, Reason = CrlReason.CertificateHold }.SignedBy(root),
            ["responder-revoked.crl"] = new CrlPlan { Lists = responder, NextUpdate = past }.SignedBy(root),
        };
        string folder = Directory.CreateDirectory(Repository.Context("ocsp")).FullName;
        File.WriteAllText($"{folder}/signer.pem", signer.Pem);
        files.ToList().ForEach(file => File.WriteAllBytes($"{folder}/{file.Key}", file.Value));
        Assert.That(() => Receiver.Empty.WithCrls(files["good.ocsp"]), Throws.Nothing);
    }
}
