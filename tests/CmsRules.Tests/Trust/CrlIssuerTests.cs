using Org.BouncyCastle.Asn1.X509;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

/// <summary>
/// CRLs that are signed by another key than the one that issued the certificate, and keys of anchors.
/// </summary>
internal sealed class CrlIssuerTests : IDisposable
{
    private static readonly CrlPlan Newer = new() { Number = 2, ThisUpdate = Party.Day(2026, 4) };
    private static readonly Profile CrlKeyOfRoot = new("Root") { Usage = KeyUsage.CrlSign };

    private readonly Scratch _scratch = new();
    private readonly Party _root = Party.Root(new Profile("Root"));

    public void Dispose() => _scratch.Dispose();

    [TestCase(2099, "revokedCertificate")]
    [TestCase(2026, "revokedCertificate")]
    [TestCase(null, "badCertificate")]
    public void An_authority_neither_lifts_its_own_hold_nor_covers_itself(int? holdIsCurrentUntil, string error)
    {
        Party ca = _root.Issue(new Profile("CA") { Authority = true });
        Party usurper = ca.Issue(CrlKeyOfRoot);
        Receiver receiver = Trusting(new CrlPlan().SignedBy(ca), Newer.SignedBy(usurper)).WithCertificates(usurper.Der);
        if (holdIsCurrentUntil is { } year)
        {
            var hold = new CrlPlan { Lists = ca, Reason = CrlReason.CertificateHold, NextUpdate = Party.Day(year, 6) };
            receiver = receiver.WithCrls(hold.SignedBy(_root));
        }

        Assert.That(Error(receiver, SignedBy(ca.Issue(new Profile("S")))), Is.EqualTo(error));
    }

    [Test]
    public void A_current_hold_is_not_lifted_by_the_CRL_of_another_key()
    {
        Party signer = _root.Issue(new Profile("S")), other = _root.Issue(CrlKeyOfRoot);
        byte[] hold = new CrlPlan { Lists = signer, Reason = CrlReason.CertificateHold }.SignedBy(_root);
        Assert.That(
            Error(Trusting(hold, Newer.SignedBy(other)).WithCertificates(other.Der), SignedBy(signer)),
            Is.EqualTo("revokedCertificate"));
    }

    [TestCase(false, null)]
    [TestCase(true, "revokedCertificate")]
    public void A_signer_of_CRLs_lifts_its_hold_only_while_it_is_sound(bool isOnHoldItself, string error)
    {
        Party signer = _root.Issue(new Profile("S")), other = _root.Issue(CrlKeyOfRoot);
        var hold = new CrlPlan { Lists = signer, Reason = CrlReason.CertificateHold };
        CrlPlan ofRoot = isOnHoldItself ? hold with { Lists = other } : new CrlPlan();
        Receiver receiver = Trusting(hold.SignedBy(other), Newer.SignedBy(other), ofRoot.SignedBy(_root));
        Assert.That(Error(receiver.WithCertificates(other.Der), SignedBy(signer)), Is.EqualTo(error));
    }

    [Test]
    public void A_CRL_and_its_issuer_may_stand_in_an_inner_layer()
    {
        Party outer = _root.Issue(new Profile("Outer")), issuer = _root.Issue(CrlKeyOfRoot);
        string crl = Convert.ToHexString(new CrlPlan { Lists = outer }.SignedBy(issuer));
        string inner = SignedBy(_root.Issue(new Profile("Inner")), more: Party.Armor("CERTIFICATE", issuer.Der))
            .Replace("signers:", $"crls: [!raw {crl}], signers:", StringComparison.Ordinal);
        Assert.That(Error(Trusting(), SignedBy(outer, inner)), Is.EqualTo("revokedCertificate"));
    }

    [TestCase("nothing", null)]
    [TestCase("signer", "revokedCertificate")]
    [TestCase("root", "revokedCertificate")]
    public void A_certificate_for_the_key_of_an_anchor_can_be_revoked(string listed, string error)
    {
        Party signer = _root.Issue(new Profile("S") { Keys = _root.Keys });
        var plan = new CrlPlan { Lists = listed switch { "signer" => signer, "root" => _root, _ => null } };
        Assert.That(Error(Trusting(plan.SignedBy(_root)), SignedBy(signer)), Is.EqualTo(error));
    }

    [Test]
    public void A_root_may_be_rekeyed_many_times()
    {
        Receiver receiver = Trusting(new CrlPlan().SignedBy(_root));
        Party current = _root;
        for (int generation = 0; generation < 7; generation++)
        {
            Party next = current.Issue(new Profile("Root") { Authority = true });
            Party back = next.Issue(new Profile("Root") { Authority = true, Keys = current.Keys });
            receiver = receiver.WithCertificates(next.Der).WithCertificates(back.Der)
                .WithCrls(new CrlPlan().SignedBy(next));
            current = next;
        }

        Assert.That(Error(receiver, SignedBy(current.Issue(new Profile("S")))), Is.Null);
    }

    [Test]
    public void A_path_is_found_in_a_mesh([Values(1, 3)] int anchors)
    {
        List<Party> mesh = [.. Enumerable.Range(0, 8).Select(number => Party.Root(new Profile($"CA {number}")))];
        Receiver receiver = mesh.Take(anchors).Aggregate(Receiver.Empty, (known, ca) => known.WithAnchors(ca.Der));
        foreach (Party issuer in mesh)
        {
            var certified = mesh.Where(ca => ca != issuer).Select(ca =>
                issuer.Issue(new Profile("") { Subject = ca.Certificate.SubjectDN, Keys = ca.Keys, Authority = true }));
            receiver = certified.Aggregate(receiver, (known, cross) => known.WithCertificates(cross.Der))
                .WithCrls(new CrlPlan().SignedBy(issuer));
        }

        Party signer = mesh[^1].Issue(new Profile("S"));
        Assert.That(Error(receiver, SignedBy(signer)), Is.Null);
        Assert.That(
            Error(receiver.WithCrls((Newer with { Lists = signer }).SignedBy(mesh[^1])), SignedBy(signer)),
            Is.EqualTo("revokedCertificate"));
    }

    [TestCase("SHA256", null)]
    [TestCase("MD5", "badCertificate")]
    public void A_signer_that_was_certified_with_MD5_covers_nothing(string hash, string error)
    {
        Party root = Party.Root(new Profile("Root") { Key = "rsa-2048" });
        Party issuer = root.Issue(CrlKeyOfRoot with { Hash = hash });
        Receiver receiver =
            Receiver.Empty.WithAnchors(root.Der).WithCertificates(issuer.Der).WithCrls(Newer.SignedBy(issuer));
        Assert.That(Error(receiver, SignedBy(root.Issue(new Profile("S")))), Is.EqualTo(error));
    }

    private static string Error(Receiver receiver, string package) =>
        new Validator(RuleSet.Rfc7906, receiver, At(Party.Day(2027)) with { RequireCrl = true })
            .Validate(Build(package)).Error;

    private Receiver Trusting(params byte[][] crls) =>
        crls.Aggregate(Receiver.Empty.WithAnchors(_root.Der), (receiver, crl) => receiver.WithCrls(crl));

    private string SignedBy(Party signer, string content = null, string more = "") =>
        Signed(content ?? Keys(), key: _scratch.Write($"{signer.Certificate.SerialNumber}.pem", signer.Pem + more));
}
