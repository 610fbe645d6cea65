using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// Finds the CRLs for each certificate of a path and who signed them (RFC 5280 §6.3.3 f, g), and so tells "revoked"
/// from "not known" for each.
/// </summary>
internal sealed class RevocationChecker(PathBuilder builder)
{
    private const int MaxNestedIssuers = 8;

    // The CRL issuers whose own paths are being checked. One may be covered by the very CRL that it signs.
    private readonly List<Certificate> _pending = [];

    public CertificationPath Check(CertificationPath path)
    {
        List<RevokedCertificate> revoked = [];
        List<ExaminedCrl> examined = [];
        for (int at = path.Certificates.Count - 1; at >= 0; at--)
        {
            Certificate certificate = path.Certificates[at];
            builder.Step(builder.Crls.Count / 64);
            List<ExaminedCrl> crls =
                [.. builder.Crls.Where(crl => crl.Scope.HasIssuerFor(certificate))
                    .Select(crl => Examine(crl, path, at))];
            var status = new RevocationStatus(certificate, crls, builder.Moment);
            if (status.FindRevocation() is { } entry)
            {
                revoked.Add(new RevokedCertificate(certificate, entry));
            }

            examined.AddRange(status.Explained());
            path = status.IsCovered ? path : path with { WithoutCrl = certificate };
        }

        path = path with { Crls = [.. examined.DistinctBy(crl => (crl.Crl, crl.Problem))] };
        return revoked.Count == 0 ? path : path.RevokedBy(revoked);
    }

    private ExaminedCrl Examine(Crl crl, CertificationPath path, int at)
    {
        if (SignerOf(crl, path, at) is not { } signer)
        {
            return new ExaminedCrl(
                crl, crl.Signature.Problem ?? "its signature does not verify under a valid key of that issuer");
        }

        string? problem = signer.Subject!.Allows("cRLSign")
            ? crl.Problem
            : "its issuer's key usage does not allow it to sign CRLs";
        return new ExaminedCrl(crl, problem)
        {
            Key = signer.KeyAt(0),
            IsSignerInDoubt = signer.WithoutCrl is not null,
            Reasons = crl.Scope.Covers(path.Certificates[at]),
        };
    }

    /// <summary>The path of the key that signed a CRL: a part of this path, or another to the same anchor.</summary>
    private CertificationPath? SignerOf(Crl crl, CertificationPath path, int at)
    {
        CertificationPath? notEntitled = null;
        for (int above = at + 1; above <= path.Certificates.Count; above++)
        {
            CertificationPath upper =
                path with { Certificates = [.. path.Certificates.Skip(above)], WithoutCrl = null };
            if (upper.Subject!.Subject.Equals(crl.Issuer) && IsSignedBy(crl, upper.KeyAt(0)))
            {
                if (upper.Subject.Allows("cRLSign"))
                {
                    return upper;
                }

                notEntitled = upper;
            }
        }

        foreach (Certificate other in builder.Named(crl.Issuer).Where(other => other.Allows("cRLSign")))
        {
            CertificationPath? own = _pending.Contains(other)
                ? new CertificationPath(TrustState.Trusted) { Anchor = path.Anchor, Certificates = [other] }
                : PathOf(other, path.Anchor!);
            if (own is not null && own.Subject!.Subject.Equals(crl.Issuer) && IsSignedBy(crl, own.KeyAt(0)))
            {
                return own;
            }
        }

        return notEntitled;
    }

    private CertificationPath? PathOf(Certificate issuer, Anchor anchor)
    {
        _pending.Add(issuer);
        CertificationPath? path = _pending.Count > MaxNestedIssuers
            ? null
            : builder.Search(issuer, [anchor]).FirstOrDefault(attempt => attempt.State == TrustState.Trusted);
        _pending.Remove(issuer);
        return path;
    }

    private bool IsSignedBy(Crl crl, PublicKey key)
    {
        builder.Step(key.Effort);
        return crl.Signature.HoldsUnder(key);
    }
}
