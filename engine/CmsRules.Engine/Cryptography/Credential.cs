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
internal class Credential(DistinguishedName? subject, PublicKey key, byte[]? keyIdentifier)
{
    public DistinguishedName Subject { get; } = subject ?? new DistinguishedName([]);

    public PublicKey Key { get; } = key;

    public byte[]? KeyIdentifier { get; } = keyIdentifier;

    public bool IsNamedBy(in KeyName name) => name.KeyIdentifier is { } id
        ? KeyIdentifier is not null && id.Span.SequenceEqual(KeyIdentifier)
        : name is { Issuer: { } issuer, Serial: { } serial } && Has(issuer.Span, serial.Span);

    /// <summary>Whether both have one name and one key.</summary>
    public bool IsSameEntity(Credential other) => Key.IsSameAs(other.Key) && Subject.Equals(other.Subject);

    /// <summary>Whether its key usage, if it has any, has this bit.</summary>
    public virtual bool Allows(string usage) => true;

    /// <summary>Whether it is the certificate with this encoded issuer and these octets as its serial number.</summary>
    public virtual bool Has(ReadOnlySpan<byte> issuer, ReadOnlySpan<byte> serial) => false;

    public override string ToString() => Subject.ToString();
}
