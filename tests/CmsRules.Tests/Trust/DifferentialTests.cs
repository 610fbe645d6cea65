using System.Text.RegularExpressions;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

/// <summary>Random small PKIs, judged beside <c>openssl verify</c>. CMSRULES_PKIS sets how many.</summary>
[OutsideProgram]
internal sealed partial class DifferentialTests : IDisposable
{
    private const int BadSignature = 7, BadCrlSignature = 8, Revoked = 23;

    private static readonly DateTime Now = Party.Day(2027);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void Nothing_is_accepted_that_OpenSSL_finds_revoked_or_forged()
    {
        uint count = uint.Parse(Environment.GetEnvironmentVariable("CMSRULES_PKIS") ?? "120", null);
        List<string> unexplained = [], outcomes = [];
        for (uint seed = 0; seed < count; seed++)
        {
            var pki = new RandomPki(seed);

            // OpenSSL tries one path only, so it is asked about each.
            List<int[]> theirs = pki.Authorities.ConvertAll(authority => ErrorsOfOpenSsl(pki, authority));
            bool valid = theirs.Exists(errors => errors.Length == 0);
            bool condemned = theirs.TrueForAll(errors => errors.Contains(Revoked) || errors.Contains(BadSignature));
            Report strict = Validate(pki, requireCrl: true);
            bool wrong = condemned
                ? strict.Error is null || Validate(pki, requireCrl: false).Error is null
                : valid != strict.Error is null && !IsRuled(pki, theirs, strict);
            if (wrong)
            {
                unexplained.Add(
                    $"seed {seed} ({string.Join(", ", pki.Traits)}): {strict.Error ?? "accepted"}, but OpenSSL has "
                    + string.Join(" and ", theirs.Select(errors => $"[{string.Join(", ", errors)}]")));
            }

            outcomes.Add(condemned ? "condemned" : valid ? "valid" : "unknown");
        }

        Assert.That(string.Join('\n', unexplained), Is.Empty);
        Assert.That(outcomes.CountBy(outcome => outcome).Count(outcome => outcome.Value >= count / 20), Is.EqualTo(3));
    }

    /// <summary>The disagreements that docs/rulings.md explains.</summary>
    private static bool IsRuled(RandomPki pki, List<int[]> theirs, Report ours)
    {
        // A forged delta is a warning. It does not spoil a complete CRL that is sound and current.
        return ours.Error is null && pki.Traits.Contains("delta forged") && ours.Rules().Contains("rfc5280.crl.usable")
            && theirs.Exists(errors => errors is [BadCrlSignature]);
    }

    [GeneratedRegex(@"error (\d+) at")]
    private static partial Regex Error();

    private int[] ErrorsOfOpenSsl(RandomPki pki, Party authority)
    {
        string Pem(string name, Party party) => _scratch.Write(name, Party.Armor("CERTIFICATE", party.Der));
        Ran ran = _scratch.OpenSsl(
            "verify", "-attime", $"{new DateTimeOffset(Now).ToUnixTimeSeconds()}",
            "-crl_check_all", "-extended_crl", "-use_deltas",
            "-CRLfile", _scratch.Write("crls.pem", string.Concat(pki.Crls.Select(crl => Party.Armor("X509 CRL", crl)))),
            "-trusted", Pem("root.pem", authority.Issuer), "-untrusted", Pem("ca.pem", authority),
            Pem("signer.pem", pki.Signer));
        int[] errors = [.. Error().Matches(ran.Errors).Select(match => int.Parse(match.Groups[1].Value, null))];
        Assert.That(errors.Length > 0, Is.EqualTo(ran.Code != 0), ran.Errors);
        return errors;
    }

    private Report Validate(RandomPki pki, bool requireCrl)
    {
        Receiver receiver = pki.Crls.Aggregate(Receiver.Empty, (known, crl) => known.WithCrls(crl));
        foreach (Party authority in pki.Authorities)
        {
            receiver = receiver.WithAnchors(authority.Issuer.Der).WithCertificates(authority.Der);
        }

        byte[] package = Build(Signed(Keys(), key: _scratch.Write("key.pem", (pki.Signer with { Issuer = null }).Pem)));
        var options = new ValidatorOptions { Time = new Clock { Now = Now }, RequireCrl = requireCrl };
        return new Validator(RuleSet.Rfc7906, receiver, options).Validate(package);
    }
}
