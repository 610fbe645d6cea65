using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

/// <summary>Revoked means revoked, whatever else is at hand. CMSRULES_PKIS sets how many PKIs are drawn.</summary>
internal sealed class RevocationPropertyTests : IDisposable
{
    private const string Revoked = "revokedCertificate";

    private static readonly int Count = int.Parse(Environment.GetEnvironmentVariable("CMSRULES_PKIS") ?? "60", null);
    private static readonly DateTime Now = Party.Day(2027);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void No_further_anchor_certificate_statement_or_later_time_undoes_a_revocation()
    {
        for (int seed = 0; seed < Count; seed++)
        {
            var pki = new TangledPki(seed);
            byte[] package = PackageOf(pki);
            Said revocation = pki.Revocation();
            (List<Party> counterfeits, List<byte[]> slanders) = pki.Counterfeits(revocation);
            List<byte[]> reassurances = [.. pki.Reassurances().Select(said => said.Bytes)];
            for (int round = 0; round < 6; round++)
            {
                Receiver genuine = With(pki, pki.Some(pki.Issued).Select(pki.AsAnchor), pki.Some(reassurances));
                Receiver told = genuine.WithCrls(revocation.Bytes);
                told = pki.Some(counterfeits).Concat(pki.Some(counterfeits))
                    .Aggregate(told, (known, made) => known.WithCertificates(made.Der));
                told = pki.Some(slanders).Concat(pki.Some(slanders))
                    .Aggregate(told, (known, crl) => known.WithCrls(crl));

                string what = $"seed {seed}, round {round}";
                Assert.That(Error(genuine, package, Now), Is.Null, what);
                Assert.That(Error(told, package, Now), Is.EqualTo(Revoked), what);
                Assert.That(Error(told, package, Party.Day(2031)), Is.AnyOf(Revoked, "badCertificate"), what);
            }
        }
    }

    /// <summary>OpenSSL tries one path and one CRL, so it is given the root alone, and one statement.</summary>
    [Test]
    [OutsideProgram]
    public void What_OpenSSL_finds_revoked_under_the_root_is_so_under_any_anchors()
    {
        HashSet<(bool, bool, bool)> found = [];
        for (int seed = 0; seed < Count; seed++)
        {
            var pki = new TangledPki(seed);
            Said revocation = pki.Revocation();
            Said other = pki.Pick([.. pki.Reassurances()]);
            Said said = pki.Pick([revocation, revocation, other]);
            Receiver receiver = With(pki, pki.Some(pki.Issued).Select(pki.AsAnchor), [said.Bytes]);
            if ((said.IsResponse ? ResponseSays(pki, said, "revoked") : CrlRevokes(pki, said)) is { } theirs)
            {
                Assert.That(Error(receiver, PackageOf(pki), Now), Is.EqualTo(theirs ? Revoked : null), $"seed {seed}");
                found.Add((said.IsResponse, said.By == said.About.Issuer, theirs));
            }
        }

        Assert.That(found, Has.Count.EqualTo(8), $"only these kinds were compared: {string.Join(' ', found)}");
    }

    [Test]
    [OutsideProgram]
    public void A_good_response_covers_where_OpenSSL_takes_it(
        [Values("issuer", "responder", "no purpose", "expired", "of the root", "new key")] string signer,
        [Values] bool byKey)
    {
        var pki = new TangledPki(0);
        Party subject = pki.Chain[0], issuer = subject.Issuer;
        Party by = signer switch
        {
            "issuer" => issuer,
            "responder" => issuer.Issue(OcspPlan.Responder),
            "no purpose" => issuer.Issue(new Profile("Responder")),
            "expired" => issuer.Issue(OcspPlan.Responder with { NotAfter = Party.Day(2026, 6) }),
            "of the root" => pki.Root.Issue(OcspPlan.Responder),
            _ => issuer.Issuer.Issue(new Profile("Sub") { Authority = true }),
        };
        var said = new Said(subject, by, true, new OcspPlan(subject) { ByKey = byKey }.SignedBy(by));
        Receiver receiver =
            With(pki, [], [said.Bytes, .. pki.Chain.Skip(1).Select(ca => new CrlPlan().SignedBy(ca.Issuer))]);
        using Report report =
            new Validator(RuleSet.Rfc7906, receiver, At(Now) with { RequireCrl = true }).Validate(PackageOf(pki));
        Assert.That(
            new[] { report.Error is null, ResponseSays(pki, said, "good") },
            Is.All.EqualTo(signer is "issuer" or "responder"));
    }

    private static Receiver With(TangledPki pki, IEnumerable<byte[]> anchors, IEnumerable<byte[]> statements)
    {
        Receiver receiver =
            anchors.Aggregate(Receiver.Empty.WithAnchors(pki.Root.Der), (it, one) => it.WithAnchors(one));
        receiver = pki.Issued.Aggregate(receiver, (known, party) => known.WithCertificates(party.Der));
        return statements.Aggregate(receiver, (known, bytes) => known.WithCrls(bytes));
    }

    private static string Error(Receiver receiver, byte[] package, DateTime time)
    {
        using Report report = new Validator(RuleSet.Rfc7906, receiver, At(time)).Validate(package);
        return report.Error;
    }

    private byte[] PackageOf(TangledPki pki) => Build(Signed(Keys(), key: _scratch.Write("s.pem", pki.Chain[0].Pem)));

    private string Pem(string name, params IEnumerable<Party> parties) =>
        _scratch.Write(name, string.Concat(parties.Select(party => Party.Armor("CERTIFICATE", party.Der))));

    private Ran OpenSsl(string command, params string[] args) =>
        _scratch.OpenSsl([command, "-attime", $"{new DateTimeOffset(Now).ToUnixTimeSeconds()}", .. args]);

    private bool ResponseSays(TangledPki pki, Said said, string status)
    {
        Ran ran = OpenSsl(
            "ocsp", "-respin", _scratch.Write("response", said.Bytes), "-no_explicit",
            "-CAfile", Pem("all.pem", [pki.Root, .. pki.Chain]),
            "-issuer", Pem("issuer.pem", said.About.Issuer), "-cert", Pem("subject.pem", said.About));
        return ran.Errors.Contains("Response verify OK", StringComparison.Ordinal)
            && ran.Output.Contains($"subject.pem: {status}", StringComparison.Ordinal);
    }

    /// <summary>Null where OpenSSL finds no path for the signer of the CRL.</summary>
    private bool? CrlRevokes(TangledPki pki, Said said)
    {
        // It wants a CRL for that signer too.
        Party above = said.By.Issuer;
        byte[][] crls = above is null || above == said.About.Issuer
            ? [said.Bytes]
            : [said.Bytes, new CrlPlan { NamesKey = true }.SignedBy(above)];
        Ran ran = OpenSsl(
            "verify", "-crl_check", "-extended_crl",
            "-CRLfile", _scratch.Write("crl.pem", string.Concat(crls.Select(crl => Party.Armor("X509 CRL", crl)))),
            "-no-CApath", "-no-CAstore", "-CAfile", Pem("root.pem", pki.Root),
            "-untrusted", Pem("all.pem", [.. pki.Chain, said.By, .. pki.Issued]),
            Pem("subject.pem", said.About));
        return ran.Errors.Contains("error 23 at 0 depth", StringComparison.Ordinal) ? true
            : ran.Code == 0 ? false
            : null;
    }
}
