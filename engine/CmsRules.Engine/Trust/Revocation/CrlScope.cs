using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>The bits of ReasonFlags (RFC 5280 §4.2.1.13). Bit 0 is not used.</summary>
[Flags]
internal enum Reasons
{
    None = 0,
    CertificateHold = 1 << 6,
    All = 0b1_1111_1110,
}

/// <summary>The certificates and reasons that a CRL speaks of: its issuing distribution point, if it has one.</summary>
internal sealed class CrlScope(DistinguishedName issuer, Node? point)
{
    private readonly Node? _point = point;
    private readonly HashSet<string>? _names = NamesOf(point?["distributionPoint"], issuer);

    public bool IsIndirect => Has("indirectCRL");

    public bool IsOfAttributeCertificates => Has("onlyContainsAttributeCerts");

    public bool IsAscii => DistributionPoints.IsAscii(_point);

    public bool IsSameAs(CrlScope other) =>
        (_point, other._point) is ({ } one, { } two) ? SameValue.Equal(one, two) : _point == other._point;

    /// <summary>
    /// Whether the CRL's issuer is the certificate's, or one that the certificate names for its CRLs.
    /// </summary>
    public bool HasIssuerFor(Certificate certificate) =>
        issuer.Equals(certificate.Issuer) || DistributionPoints.Of(certificate).Exists(IsNamedAsIssuer);

    /// <summary>The reasons for which it speaks about a certificate (RFC 5280 §6.3.3 b, d).</summary>
    public Reasons Covers(Certificate certificate)
    {
        if (IsOfAttributeCertificates || Has(certificate.IsAuthority ? "onlyContainsUserCerts" : "onlyContainsCACerts"))
        {
            return Reasons.None;
        }

        bool direct = issuer.Equals(certificate.Issuer);
        Reasons covered = direct && IsAt(ImpliedPoint(certificate)) ? Reasons.All : Reasons.None;
        foreach (Node named in DistributionPoints.Of(certificate))
        {
            bool byThisIssuer = named["cRLIssuer"] is null ? direct : IsIndirect && IsNamedAsIssuer(named);
            if (byThisIssuer
                && IsAt(NamesOf(named["distributionPoint"], issuer) ?? GeneralNames.KeysOf(named["cRLIssuer"])))
            {
                covered |= ReasonsOf(named["reasons"]);
            }
        }

        return covered & ReasonsOf(_point?["onlySomeReasons"]);
    }

    // The last paragraph of §6.3.3: every certificate has a point under all the names of its issuer.
    private static IEnumerable<string> ImpliedPoint(Certificate certificate) =>
        GeneralNames.KeysOf(certificate.Extensions["issuerAltName"]).Append(GeneralNames.KeyOf(certificate.Issuer));

    private static HashSet<string>? NamesOf(Node? name, DistinguishedName crlIssuer)
    {
        if (name?["nameRelativeToCRLIssuer"] is { } relative)
        {
            return [GeneralNames.KeyOf(
                crlIssuer.Append(DistinguishedName.Read(Tlv.Of(0x30, relative.WithUniversalTag))))];
        }

        return name is null ? null : [.. GeneralNames.KeysOf(name.Value["fullName"])];
    }

    private static Reasons ReasonsOf(Node? flags) => flags is { } bits
        ? (Reasons)Enumerable.Range(1, 8).Where(bits.HasBit).Sum(bit => 1 << bit)
        : Reasons.All;

    private bool IsAt(IEnumerable<string> names) => _names is null || _names.Overlaps(names);

    private bool IsNamedAsIssuer(Node named) =>
        GeneralNames.KeysOf(named["cRLIssuer"]).Contains(GeneralNames.KeyOf(issuer));

    private bool Has(string flag) => _point?.Part(flag).Boolean ?? false;
}
