using System.Security.Cryptography;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Crypto.Signers;
using Org.BouncyCastle.Math;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

/// <summary>Anchors that stand under others, and certificates that are made to hide a revocation.</summary>
internal sealed class AnchorRevocationTests : IDisposable
{
    private const string Revoked = "revokedCertificate";

    private static readonly Profile Ca = new("CA") { Authority = true };

    private readonly Scratch _scratch = new();
    private readonly Party _root = Party.Root(new Profile("Root"));

    private Receiver Trusting => Receiver.Empty.WithAnchors(_root.Der);

    public void Dispose() => _scratch.Dispose();

    [TestCase(2099, null)]
    [TestCase(2026, Revoked)]
    public void An_anchor_outlasts_another_certificate_of_its_key_only_while_its_own_is_valid(int until, string error)
    {
        Party own = _root.Issue(Ca with { NotAfter = Party.Day(until, 6) });
        Party other = _root.Issue(Ca with { Keys = own.Keys });
        Receiver receiver = Trusting.WithAnchors(own.Der).WithCrls(new CrlPlan { Lists = other }.SignedBy(_root));
        Assert.That(Error(receiver, own.Issue(new Profile("S")), other), Is.EqualTo(error));
    }

    [Test]
    public void No_other_certificate_of_its_key_leads_around_a_revoked_authority()
    {
        Party ca = _root.Issue(Ca), sub = ca.Issue(Ca with { Name = "Sub" });
        Party other = _root.Issue(Ca with { Name = "Other", PathLength = 0 });
        Party again = other.Issue(Ca with { Name = "Sub", Keys = sub.Keys });
        Receiver receiver = Trusting.WithAnchors(sub.Der).WithCrls(new CrlPlan { Lists = ca }.SignedBy(_root));
        Assert.That(Error(receiver, sub.Issue(new Profile("S")), other, again), Is.EqualTo(Revoked));
    }

    [Test]
    public void A_lone_anchor_is_not_revoked_by_what_stands_beneath_it([Values] bool peerRevokes)
    {
        Party ca = _root.Issue(Ca), peer = ca.Issue(Ca with { Name = "Peer" });
        Party cross = peer.Issue(Ca with { Keys = ca.Keys });
        Party listed = peerRevokes ? cross : peer;
        Receiver receiver =
            Receiver.Empty.WithAnchors(ca.Der).WithCrls(new CrlPlan { Lists = listed }.SignedBy(listed.Issuer));
        Assert.That(Error(receiver, ca.Issue(new Profile("S")), peer, cross), Is.Null);
    }

    [Test]
    public void A_key_that_was_made_to_fit_a_signature_does_not_pass_for_the_issuer()
    {
        Party ca = _root.Issue(Ca), signer = ca.Issue(new Profile("S")), responder = ca.Issue(OcspPlan.Responder);
        Party twin = signer.Issue(Ca with { Keys = KeyThatVerifies(responder) });
        Receiver receiver = Trusting.WithCrls(new CrlPlan { Lists = responder }.SignedBy(twin))
            .WithCrls(new OcspPlan(signer) { Reason = CrlReason.KeyCompromise }.SignedBy(responder));
        Assert.That(Error(receiver, signer), Is.EqualTo(Revoked));
        Assert.That(Error(receiver, signer, twin), Is.EqualTo("badCertificate"));
    }

    /// <summary>A key on the issuer's curve, with another base point, under which a certificate verifies too.</summary>
    private static AsymmetricCipherKeyPair KeyThatVerifies(Party party)
    {
        var issuer = (ECPublicKeyParameters)party.Issuer.Keys.Public;
        BigInteger order = issuer.Parameters.N, secret = BigInteger.Ten;
        BigInteger[] signature = StandardDsaEncoding.Instance.Decode(order, party.Certificate.GetSignature());
        BigInteger hash = new(1, SHA256.HashData(party.Certificate.GetTbsCertificate()));
        var point = issuer.Parameters.G.Multiply(hash).Add(issuer.Q.Multiply(signature[0]))
            .Multiply(hash.Add(signature[0].Multiply(secret)).ModInverse(order)).Normalize();
        var domain = new ECDomainParameters(issuer.Parameters.Curve, point, order, BigInteger.One);
        return new(
            new ECPublicKeyParameters(point.Multiply(secret), domain), new ECPrivateKeyParameters(secret, domain));
    }

    private string Error(Receiver receiver, Party signer, params Party[] carried)
    {
        string more = string.Concat(carried.Select(party => Party.Armor("CERTIFICATE", party.Der)));
        return new Validator(RuleSet.Rfc7906, receiver, At(Party.Day(2027)))
            .Validate(Build(Signed(Keys(), key: _scratch.Write("s.pem", signer.Pem + more)))).Error;
    }
}
