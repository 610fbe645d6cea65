using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.X509;

namespace CmsRules.Tests.Trusting;

/// <summary>A CRL or an OCSP response, with the certificate that it was made for.</summary>
internal sealed record Said(Party About, Party By, bool IsResponse, byte[] Bytes);

/// <summary>
/// A signer under a root and two authorities. Each of the three has a new key, a key for CRLs and a responder, and the
/// signer names an indirect CRL issuer under a sibling authority. A seed chooses who says what.
/// </summary>
internal sealed class TangledPki
{
    private readonly Random _random;
    private readonly Dictionary<Party, List<(Party Signer, bool Responds)>> _speakers = [];
    private readonly Party _indirect;

    public TangledPki(int seed)
    {
        _random = new Random(seed);
        Root = Party.Root(new Profile("Root"));
        Party ca = Issue(Root, new Profile("CA") { Authority = true });
        Party sub = Issue(ca, new Profile("Sub") { Authority = true });
        Party sibling = Issue(Root, new Profile("Sibling") { Authority = true });
        _indirect = Issue(sibling, new Profile("CRL issuer") { Usage = KeyUsage.CrlSign });
        Chain = [Issue(sub, new Profile("Signer") { More = NamesIndirectIssuer }), sub, ca];
        foreach (Party subject in Chain)
        {
            Party issuer = subject.Issuer;
            var same = new Profile("") { Subject = issuer.Certificate.SubjectDN };
            _speakers[subject] =
            [
                (issuer, false), (issuer, true),
                (Issue(issuer.Issuer ?? issuer, same with { Authority = true }), false),
                (Issue(issuer, same with { Usage = KeyUsage.CrlSign }), false),
                (Issue(issuer, OcspPlan.Responder), true),
            ];
        }

        _speakers[Chain[0]].Add((_indirect, false));
    }

    public Party Root { get; }

    /// <summary>The signer, then its authorities below the root.</summary>
    public List<Party> Chain { get; }

    /// <summary>All certificates but the root's.</summary>
    public List<Party> Issued { get; } = [];

    public T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    public List<T> Some<T>(IEnumerable<T> all) => [.. all.Where(_ => _random.Next(3) == 0)];

    /// <summary>One of those who may, revokes a certificate of the chain.</summary>
    public Said Revocation()
    {
        Party subject = Pick(Chain);
        return Say(subject, Pick(_speakers[subject]), CrlReason.KeyCompromise, Party.Day(2026, 3));
    }

    /// <summary>What each could say later of a certificate that it knows nothing against.</summary>
    public IEnumerable<Said> Reassurances() => Chain.SelectMany(subject =>
        _speakers[subject].Select(speaker => Say(subject, speaker, null, Party.Day(2026, 5))));

    /// <summary>
    /// What the holder of a revoked key can make: certificates for the names and keys of all, and CRLs of theirs that
    /// list whoever revoked it.
    /// </summary>
    public (List<Party> Certificates, List<byte[]> Crls) Counterfeits(Said revocation)
    {
        Party thief = revocation.About;
        Party user = Root.Issue(new Profile("User"));
        List<Party> made = [user];
        List<byte[]> crls = [];
        foreach (Party genuine in Chain.Append(Root))
        {
            var same = new Profile("") { Subject = genuine.Certificate.SubjectDN, Authority = true };
            Party namesake = thief.Issue(same);
            made.AddRange(namesake, thief.Issue(same with { Keys = genuine.Keys }));
            if (genuine == thief)
            {
                made.Add(user.Issue(same with { Keys = thief.Keys }));
            }

            crls.Add(new CrlPlan { Lists = revocation.By }.SignedBy(namesake));
        }

        made.Add(Party.Root(new Profile("") { Subject = thief.Certificate.SubjectDN, Keys = thief.Keys }));
        return (made, crls);
    }

    /// <summary>A party as a trust anchor: its certificate, or a TrustAnchorInfo of its name and key alone.</summary>
    public byte[] AsAnchor(Party party) => _random.Next(3) > 0
        ? party.Der
        : new DerSequence(
            party.Certificate.SubjectPublicKeyInfo, new DerOctetString([1]),
            new DerSequence(party.Certificate.SubjectDN)).GetEncoded();

    private Said Say(Party subject, (Party Signer, bool Responds) speaker, int? reason, DateTime time)
    {
        DateTime next = Party.Day(Pick([2028, 2099]));
        if (speaker.Responds)
        {
            var response = new OcspPlan(subject) { Reason = reason, ThisUpdate = time, NextUpdate = next };
            return new(subject, speaker.Signer, true, response.SignedBy(speaker.Signer));
        }

        var crl = new CrlPlan
        {
            Lists = reason is null ? null : subject,
            Number = time.Month,
            NamesKey = true,
            ThisUpdate = time,
            NextUpdate = next,
            Point = speaker.Signer == _indirect ? CrlPlan.Scope(null, indirect: true) : null,
        };
        return new(subject, speaker.Signer, false, crl.SignedBy(speaker.Signer));
    }

    private Party Issue(Party issuer, Profile profile)
    {
        Issued.Add(issuer.Issue(profile with { NotAfter = Party.Day(Pick([2030, 2099, 2099])) }));
        return Issued[^1];
    }

    private void NamesIndirectIssuer(X509V3CertificateGenerator certificate)
    {
        var issuer = new GeneralNames(new GeneralName(_indirect.Certificate.SubjectDN));
        DistributionPoint[] points = [new(CrlPlan.At("http://example.com/sub"), null, null), new(null, null, issuer)];
        certificate.AddExtension(X509Extensions.CrlDistributionPoints, false, new CrlDistPoint(points));
    }
}
