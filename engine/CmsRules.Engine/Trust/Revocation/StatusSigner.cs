using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>How much the word of one who signs CRLs or OCSP responses counts.</summary>
internal enum Standing
{
    /// <summary>
    /// It has expired, is on hold, or is listed by one who is in doubt too. It revokes, but covers and lifts nothing.
    /// </summary>
    InDoubt,

    Sound,

    /// <summary>A certificate of its path is revoked, so it says nothing.</summary>
    Revoked,
}

/// <summary>
/// One path, valid but for dates and revocation, of a key that signs CRLs or OCSP responses. For a responder that the
/// issuer certified it holds only the responder's certificate, as the issuer is judged with the path that it is in.
/// </summary>
internal sealed class StatusSigner(CertificationPath path, bool isCurrent)
{
    public CertificationPath Path { get; } = path;

    /// <summary>Every certificate of the path is valid at the validation time.</summary>
    public bool IsCurrent { get; } = isCurrent;

    public Standing Standing { get; set; }

    /// <summary>Its anchor stands under no other, which might have revoked that.</summary>
    public bool HasTopAnchor { get; init; }

    /// <summary>It is sound, and so are signers whose current statements cover every certificate of its path.</summary>
    public bool IsCovered { get; set; }

    /// <summary>What it signed while it was valid still counts later, or time alone would undo a revocation.</summary>
    public bool WasValidFor(Statement statement) =>
        IsCurrent || Path.Certificates.All(certificate => statement.ThisUpdate <= certificate.NotAfter);

    public bool Is(Credential credential) => Path.Subject == credential
        || (Path.Subject is Certificate own && own.HasBodyOf(credential));
}
