using CmsRules.Fixtures.Pki;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Fixtures.Generators;

/// <summary>The folder ocsp: one signer, and the OCSP responses and CRLs about it.</summary>
internal static class OcspResponses
{
    public static void Make(FixtureFiles files)
    {
        Party root = Party.Root(new Profile("OCSP root"));
        Party signer = root.Issue(new Profile("Signer")), responder = root.Issue(OcspPlan.Responder);
        OcspPlan good = new(signer), revoked = good with { Reason = CrlReason.KeyCompromise };
        DateTime past = Party.Day(2026, 6);
        Dictionary<string, byte[]> encoded = new()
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
        files.Add("ocsp/signer.pem", signer.Pem);
        foreach ((string name, byte[] bytes) in encoded)
        {
            files.Add($"ocsp/{name}", bytes);
        }
    }
}
