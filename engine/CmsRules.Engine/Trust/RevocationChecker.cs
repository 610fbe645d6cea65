using CmsRules.Cryptography;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Trust;

/// <summary>
/// RFC 5280 §6.3, with delta and indirect CRLs. BouncyCastle's validator fails a whole path for one missing CRL,
/// where we must tell "revoked" from "unknown" for each certificate; so it only parses and verifies the CRLs here.
/// </summary>
internal sealed class RevocationChecker(PathBuilder builder)
{
    private const int MostNestedIssuers = 8;

    // The CRL issuers whose own paths are being checked. One may be covered by the very CRL that it signs.
    private readonly List<Certificate> _pending = [];

    public CertificationPath Check(CertificationPath path)
    {
        for (int at = path.Certificates.Count - 1; at >= 0; at--)
        {
            Certificate certificate = path.Certificates[at];
            int covered = 0;
            foreach (Crl crl in builder.Crls.Where(crl => crl.BaseNumber is null))
            {
                if (Consult(crl, path, at, ref covered) is { } revocation)
                {
                    string how = revocation.IsHold ? "put on hold" : "revoked";
                    string problem = $"the certificate of {certificate} was {how}";
                    return path with
                    {
                        State = TrustState.Revoked,
                        Problem = $"{problem} at {PathValidator.Shown(revocation.Date)}",
                    };
                }
            }

            path = covered == Crl.AllReasons ? path : path with { WithoutCrl = certificate };
        }

        return path;
    }

    /// <summary>
    /// Gives a revocation that the CRL and its newest delta show, or adds the reasons that they rule out.
    /// </summary>
    private Revocation? Consult(Crl crl, CertificationPath path, int at, ref int covered)
    {
        Certificate certificate = path.Certificates[at];
        int reasons = Reasons(crl, certificate);
        if (reasons == 0 || Issuer(crl, path, at) is not var (key, certain))
        {
            return null;
        }

        Moment moment = builder.Moment;
        Crl? delta = builder.Crls
            .Where(d => d.IsDeltaOf(crl) && d.IsUnderstood && d.IsCurrent(moment) && IsSignedBy(d, key))
            .MaxBy(d => d.Number);
        bool current = crl.IsCurrent(moment);
        Revocation? entry = delta?.Find(certificate) ?? crl.Find(certificate);

        // A revocation is final, so even a stale CRL shows it. A hold may have been lifted since.
        if (entry is { IsRemoval: false } && !moment.IsBefore(entry.Date)
            && (!entry.IsHold || current || delta is not null))
        {
            return entry;
        }

        covered |= current && certain && crl.IsUnderstood ? reasons : 0;
        return null;
    }

    private static int Reasons(Crl crl, Certificate certificate)
    {
        try
        {
            // After the certificate's own distribution points comes the one that its issuer's name implies.
            DistributionPoint[] named = certificate.Extension(X509Extensions.CrlDistributionPoints) is { } points
                ? CrlDistPoint.GetInstance(points).GetDistributionPoints()
                : [];
            return named.Append(new DistributionPoint(null, null, null))
                .Aggregate(0, (reasons, point) => reasons | crl.Covers(certificate, point));
        }
        catch (Exception problem) when (problem.IsRefusal())
        {
            return 0;
        }
    }

    /// <summary>The key that signed a CRL, if it may; and whether that key is itself known to be unrevoked.</summary>
    private (PublicKey Key, bool Certain)? Issuer(Crl crl, CertificationPath path, int at)
    {
        int position = at + 1;
        foreach (Credential above in path.Credentials.Skip(position))
        {
            PublicKey key = path.KeyAt(position++);
            if (MaySign(above, crl) && IsSignedBy(crl, key))
            {
                return (key, true);
            }
        }

        foreach (Certificate other in builder.Named(crl.Parsed.IssuerDN).Where(other => MaySign(other, crl)))
        {
            if (_pending.Contains(other))
            {
                if (IsSignedBy(crl, other.Key))
                {
                    return (other.Key, true);
                }
            }
            else if (PathOf(other, path.Anchor!) is { } own && IsSignedBy(crl, own.KeyAt(0)))
            {
                return (own.KeyAt(0), own.WithoutCrl is null);
            }
        }

        return null;
    }

    private CertificationPath? PathOf(Certificate issuer, Anchor anchor)
    {
        _pending.Add(issuer);
        CertificationPath? path = _pending.Count > MostNestedIssuers
            ? null
            : builder.Search(issuer, [anchor]).FirstOrDefault(attempt => attempt.State == TrustState.Trusted);
        _pending.Remove(issuer);
        return path;
    }

    private static bool MaySign(Credential credential, Crl crl) =>
        crl.Parsed.IssuerDN.Equivalent(credential.Subject, true)
        && (credential as Certificate)?.Allows("cRLSign") != false;

    private bool IsSignedBy(Crl crl, PublicKey key)
    {
        builder.Step();
        return Refusals.Try(() => crl.Parsed.IsSignatureValid(key.Managed) ? crl : null) is not null;
    }
}
