using System.Diagnostics;
using System.Security.Cryptography.X509Certificates;
using CmsRules.Cryptography;

namespace CmsRules;

/// <summary>A certificate, or a trust anchor that has none (RFC 5914). Its texts are safe to print.</summary>
public sealed class PackageCertificate
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly Credential _credential;

    internal PackageCertificate(Credential credential) => _credential = credential;

    /// <summary>Its subject, most specific part first.</summary>
    public string Subject => Printable.Escape($"{_credential.Subject}");

    /// <summary>Its issuer; null for an anchor that is no certificate.</summary>
    public string? Issuer => _credential is Certificate whole ? Printable.Escape($"{whole.Issuer}") : null;

    /// <summary>Its serial number in hex; null for an anchor that is no certificate.</summary>
    public string? SerialNumber =>
        _credential is Certificate whole ? Convert.ToHexStringLower(whole.Serial.Bytes) : null;

    /// <summary>A new copy, for the caller to dispose; null for an anchor that is no certificate.</summary>
    /// <exception cref="System.Security.Cryptography.CryptographicException">The platform cannot read it.</exception>
    public X509Certificate2? ToX509Certificate2() =>
        _credential is Certificate whole ? X509CertificateLoader.LoadCertificate(whole.Encoded) : null;

    /// <summary>Its subject.</summary>
    public override string ToString() => Subject;
}
