using CmsRules.Syntax;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.X509;

namespace CmsRules.Cryptography;

/// <summary>What a SignerIdentifier or any of the recipient identifiers says.</summary>
internal readonly record struct KeyName(Region? KeyIdentifier, Region? Issuer, Region? Serial)
{
    public static KeyName Of(Node identifier) => identifier.Chosen switch
    {
        { Type.Kind: Kind.OctetString } id => new(id.Content, null, null),
        { } id when id["subjectKeyIdentifier"] is { } inner => Of(inner),
        { } id => new(null, id["issuer"]?.Encoded, id["serialNumber"]?.Content),
        _ => default,
    };
}

/// <summary>
/// A public key under the names that CMS knows it by: a certificate, or a trust anchor that has none.
/// </summary>
internal class Credential(X509Name? subject, PublicKey key, byte[]? keyIdentifier)
{
    public X509Name? Subject { get; } = subject;

    public PublicKey Key { get; } = key;

    public byte[]? KeyIdentifier { get; } = keyIdentifier;

    public bool IsNamedBy(in KeyName name) => name.KeyIdentifier is { } id
        ? KeyIdentifier is not null && id.Span.SequenceEqual(KeyIdentifier)
        : name is { Issuer: { } issuer, Serial: { } serial } && Has(issuer, serial);

    public override string ToString() => Subject is null ? "(no name)" : Plain.Name(Subject.GetEncoded());

    protected virtual bool Has(Region issuer, Region serial) => false;
}

internal sealed class Certificate : Credential
{
    /// <summary>The bits of the key usage extension, in order (RFC 5280 §4.2.1.3).</summary>
    public static readonly string[] Usages =
    [
        "digitalSignature", "nonRepudiation", "keyEncipherment", "dataEncipherment", "keyAgreement",
        "keyCertSign", "cRLSign", "encipherOnly", "decipherOnly",
    ];

    private readonly byte[] _issuer;
    private readonly byte[] _serial;

    private Certificate(byte[] encoded, X509Certificate parsed)
        : base(parsed.SubjectDN, new PublicKey(parsed.SubjectPublicKeyInfo), KeyIdentifierOf(parsed))
    {
        (Encoded, Parsed) = (encoded, parsed);
        (_issuer, _serial) = (parsed.IssuerDN.GetEncoded(), parsed.SerialNumber.ToByteArray());
        (NotBefore, NotAfter) = (parsed.NotBefore, parsed.NotAfter);
        KeyUsage = parsed.GetKeyUsage() is { } bits ? [.. Usages.Where((_, bit) => bits[bit])] : null;
    }

    public byte[] Encoded { get; }

    public X509Certificate Parsed { get; }

    public DateTime NotBefore { get; }

    public DateTime NotAfter { get; }

    /// <summary>The names of the bits of its key usage extension; null if it has none.</summary>
    public string[]? KeyUsage { get; }

    public bool IsSelfIssued => Parsed.IssuerDN.Equivalent(Subject, true);

    public static Certificate? TryParse(byte[] encoded) =>
        Refusals.Try(() => new Certificate(encoded, new X509Certificate(encoded)));

    public bool Allows(string usage) => KeyUsage is null || KeyUsage.Contains(usage);

    public byte[]? Extension(DerObjectIdentifier oid) => Parsed.GetExtensionValue(oid)?.GetOctets();

    protected override bool Has(Region issuer, Region serial) =>
        serial.Span.SequenceEqual(_serial) && (issuer.Span.SequenceEqual(_issuer) || IsIssuedBy(issuer));

    private bool IsIssuedBy(Region issuer) =>
        Refusals.Try(() => X509Name.GetInstance(issuer.Span.ToArray()))?.Equivalent(Parsed.IssuerDN, true) == true;

    private static byte[]? KeyIdentifierOf(X509Certificate parsed) =>
        parsed.GetExtensionValue(X509Extensions.SubjectKeyIdentifier) is { } value
            ? Asn1OctetString.GetInstance(value.GetOctets()).GetOctets()
            : null;
}
