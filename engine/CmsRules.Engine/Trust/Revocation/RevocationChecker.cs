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
    private readonly Dictionary<(Crl, PublicKey), bool> _verified = [];

    public CertificationPath Check(CertificationPath path)
    {
        List<RevokedCertificate> revoked = [];
        List<ExaminedCrl> examined = [];
        for (int at = path.Certificates.Count - 1; at >= 0; at--)
        {
            Certificate certificate = path.Certificates[at];
            builder.Step(builder.Crls.Count / 64);
            RevocationStatus status = StatusOf(path, at);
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

    private RevocationStatus StatusOf(CertificationPath path, int at)
    {
        Certificate certificate = path.Certificates[at];
        var named = builder.Crls.Where(crl => crl.Scope.HasIssuerFor(certificate))
            .Select(crl => (Crl: crl, Signer: SignerOnPath(crl, path, at))).ToList();
        List<ExaminedCrl> direct =
            [.. named.Where(it => MaySignCrls(it.Signer)).Select(it => Examine(it.Crl, it.Signer, certificate))];

        // On the path of a CRL's issuer, a search for yet another issuer is made only if it can change the result.
        bool settled = _pending.Count > 0 && new RevocationStatus(certificate, direct, builder.Time).IsCovered;
        var others = named.Where(it => !MaySignCrls(it.Signer) && (!settled || it.Crl.MayList(certificate)))
            .Select(it => ExamineOffPath(it.Crl, path, certificate) ?? Examine(it.Crl, it.Signer, certificate));
        return new RevocationStatus(certificate, [.. direct, .. others], builder.Time);
    }

    private static bool MaySignCrls(CertificationPath? signer) => signer?.Subject!.Allows("cRLSign") == true;

    private static ExaminedCrl Examine(Crl crl, CertificationPath? signer, Certificate certificate)
    {
        if (signer is null)
        {
            return new ExaminedCrl(
                crl, crl.Signature.Problem ?? "its signature does not verify under a valid key of that issuer");
        }

        string? problem = MaySignCrls(signer) ? crl.Problem : "its issuer's key usage does not allow it to sign CRLs";
        return new ExaminedCrl(crl, problem)
        {
            Key = signer.KeyAt(0),
            IsSignerInDoubt = signer.WithoutCrl is not null,
            Reasons = crl.Scope.Covers(certificate),
        };
    }

    /// <summary>
    /// The upper part of the path, from the key that signed a CRL. One that may sign CRLs is preferred.
    /// </summary>
    private CertificationPath? SignerOnPath(Crl crl, CertificationPath path, int at) => Enumerable
        .Range(at + 1, path.Certificates.Count - at)
        .Select(above => path with { Certificates = [.. path.Certificates.Skip(above)], WithoutCrl = null })
        .Where(upper => upper.Subject!.Subject.Equals(crl.Issuer) && IsSignedBy(crl, upper.KeyAt(0)))
        .MaxBy(MaySignCrls);

    /// <summary>Null unless the CRL was signed by a key that has a path of its own to the same anchor.</summary>
    private ExaminedCrl? ExamineOffPath(Crl crl, CertificationPath path, Certificate certificate)
    {
        var issuers = builder.Named(crl.Issuer)
            .Where(other => other.Allows("cRLSign") && (other.Key.InheritsParameters || IsSignedBy(crl, other.Key)));
        foreach (Certificate issuer in issuers)
        {
            // An issuer that is itself being checked may be on its own CRL. It cannot vouch for those above it.
            bool isPending = _pending.Contains(issuer);
            CertificationPath? own = isPending
                ? new CertificationPath(TrustState.Trusted) { Anchor = path.Anchor, Certificates = [issuer] }
                : PathOf(issuer, path.Anchor!);
            if (own is not null && own.Subject!.Subject.Equals(crl.Issuer) && IsSignedBy(crl, own.KeyAt(0)))
            {
                ExaminedCrl examined = Examine(crl, own, certificate);
                return isPending
                    ? examined with { IsSignerInDoubt = issuer != certificate, LiftsHolds = false }
                    : examined;
            }
        }

        return null;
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
        if (!_verified.TryGetValue((crl, key), out bool holds))
        {
            builder.Step(key.Effort);
            holds = _verified[(crl, key)] = crl.Signature.HoldsUnder(key);
        }

        return holds;
    }
}
