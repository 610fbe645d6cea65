using CsCheck;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;

namespace CmsRules.Tests.Trusting;

/// <summary>
/// A signer under one authority, which one or two roots certify, with CRLs and faults chosen by a seed. Only the keys
/// and serial numbers differ between runs.
/// </summary>
internal sealed class RandomPki
{
    private const string Point = "http://example.com/ca.crl";

    private static readonly Lazy<AsymmetricCipherKeyPair> Rsa =
        new(() => Party.Root(new Profile("RSA") { Key = "rsa-2048" }).Keys);

    private readonly PCG _random;

    public RandomPki(uint seed)
    {
        _random = new PCG(seed, 5280);
        string kind = Pick("p-256", "p-256", "ed25519", "ed448", "rsa");
        var authority =
            new Profile("Issuing CA") { Authority = true, Key = kind, Keys = kind == "rsa" ? Rsa.Value : null };
        foreach (string name in Chance(3, "cross-certified") ? ["Root", "Other root"] : new[] { "Root" })
        {
            Party root = Party.Root(new Profile(name) { Key = Pick("p-256", "ed25519") });
            Party ca = Spoiled(root.Issue(authority), "CA");
            authority = authority with { Keys = ca.Keys };
            Authorities.Add(ca);
            Add(new CrlPlan { Lists = Chance(10, $"CA revoked by {name}") ? ca : null }, root);
        }

        var points = new CrlDistPoint([new DistributionPoint(CrlPlan.At(Point), null, null)]);
        Party issued = Authorities[0].Issue(new Profile("Signer")
        {
            Pss = kind == "rsa" && Chance(2, "PSS"),
            NotAfter = Chance(20, "expired") ? Party.Day(2026, 6) : Party.Day(2099),
            More = certificate => certificate.AddExtension(X509Extensions.CrlDistributionPoints, false, points),
        });
        Signer = Spoiled(issued, "signer");
        AddSignerCrls();
    }

    /// <summary>The authority's certificates. The issuer of each is an anchor.</summary>
    public List<Party> Authorities { get; } = [];

    public Party Signer { get; }

    public List<byte[]> Crls { get; } = [];

    /// <summary>What was chosen, in words.</summary>
    public List<string> Traits { get; } = [];

    private void AddSignerCrls()
    {
        var complete = new CrlPlan
        {
            Issuer = Chance(4, "issuer respelled") ? new X509Name("O=EXAMPLE,CN=issuing  ca") : null,
            Point =
                Chance(3, "distribution point") ? CrlPlan.Scope(Chance(4, "other point") ? Point + "x" : Point) : null,
        };
        bool held = Chance(5, "held");
        if (!Chance(12, "no complete CRL"))
        {
            Add(
                complete with
                {
                    Lists = held || Chance(6, "revoked") ? Signer : null,
                    Reason = held ? CrlReason.CertificateHold : CrlReason.KeyCompromise,
                    NextUpdate = Chance(8, "stale") ? Party.Day(2026, 6) : complete.NextUpdate,
                },
                Authorities[0]);
        }

        if (Chance(2, "delta"))
        {
            bool lifted = held && Chance(2, "hold lifted");
            Add(
                complete with
                {
                    Number = 2,
                    Base = 1,
                    ThisUpdate = Party.Day(2026, 4),
                    Lists = lifted || Chance(4, "revoked by delta") ? Signer : null,
                    Reason = lifted ? CrlReason.RemoveFromCrl : CrlReason.Superseded,
                },
                Authorities[0]);
        }
    }

    private void Add(CrlPlan plan, Party issuer) =>
        Crls.Add(Spoiled(plan.SignedBy(issuer), issuer, plan.Base is null ? "CRL" : "delta"));

    private Party Spoiled(Party party, string what) => party with { Der = Spoiled(party.Der, party.Issuer, what) };

    private byte[] Spoiled(byte[] der, Party issuer, string what)
    {
        byte[] sent = Chance(5, $"{what} not DER") ? issuer.NotDer(der) : der;
        return Chance(16, $"{what} forged") ? [.. sent[..^2], (byte)(sent[^2] ^ 1), sent[^1]] : sent;
    }

    private string Pick(params string[] choices) => choices[_random.Next((uint)choices.Length)];

    private bool Chance(uint oneIn, string trait)
    {
        bool chosen = _random.Next(oneIn) == 0;
        Traits.AddRange(chosen ? [trait] : []);
        return chosen;
    }
}
