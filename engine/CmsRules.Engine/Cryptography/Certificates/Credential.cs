namespace CmsRules.Cryptography;

/// <summary>What a SignerIdentifier or any of the recipient identifiers says.</summary>
internal sealed class KeyName(Region? keyIdentifier, Region? issuer, Region? serial)
{
    private DistinguishedName? _issuer;

    public Region? KeyIdentifier { get; } = keyIdentifier;

    public static KeyName Of(Node identifier) => identifier.Chosen switch
    {
        { Type.Kind: Kind.OctetString } id => new(id.Content, null, null),
        { } id when id["subjectKeyIdentifier"] is { } inner => Of(inner),
        { } id => new(null, id["issuer"]?.Encoded, id["serialNumber"]?.Content),
        _ => new(null, null, null),
    };

    /// <summary>Whether it gives a certificate's serial number and issuer, in any spelling.</summary>
    public bool Names(Certificate certificate)
    {
        if (issuer is not { } name || serial is not { } number || !number.Span.SequenceEqual(certificate.Serial.Bytes))
        {
            return false;
        }

        return Spells(certificate) || (_issuer ??= DistinguishedName.Read(name.Span)).Equals(certificate.Issuer);
    }

    /// <summary>Whether the issuer that it gives, if it gives one, has the very bytes of a certificate's.</summary>
    public bool Spells(Certificate certificate) =>
        issuer is not { } name || name.Span.SequenceEqual(certificate.Issuer.Encoded);
}

/// <summary>
/// A public key under the names that CMS knows it by: a certificate, or a trust anchor that has none.
/// </summary>
internal class Credential(DistinguishedName? subject, PublicKey key, byte[]? keyIdentifier)
{
    /// <summary>The bits of the key usage extension, in order (RFC 5280 §4.2.1.3).</summary>
    public static readonly string[] Usages =
    [
        "digitalSignature", "nonRepudiation", "keyEncipherment", "dataEncipherment", "keyAgreement",
        "keyCertSign", "cRLSign", "encipherOnly", "decipherOnly",
    ];

    /// <summary>An order that depends only on their bytes, and so not on how they were given or sent.</summary>
    public static IComparer<Credential> Order { get; } =
        Comparer<Credential>.Create((one, other) => ByContent.Instance.Compare(one.Identity, other.Identity));

    public DistinguishedName Subject { get; } = subject ?? new DistinguishedName([]);

    public PublicKey Key { get; } = key;

    public byte[]? KeyIdentifier { get; } = keyIdentifier;

    /// <summary>The names of the bits of its key usage extension; null if it has none.</summary>
    public string[]? KeyUsage { get; private set; }

    public List<string>? ExtendedKeyUsage { get; private set; }

    /// <summary>The OIDs of its critical extensions.</summary>
    public IReadOnlyList<string> CriticalExtensions { get; private set; } = [];

    /// <summary>A certificate's encoding, or else that of the key.</summary>
    public virtual ReadOnlyMemory<byte> Identity => Key.Encoded;

    public bool IsNamedBy(KeyName name) => name.KeyIdentifier is { } id
        ? KeyIdentifier is not null && id.Span.SequenceEqual(KeyIdentifier)
        : this is Certificate certificate && name.Names(certificate);

    /// <summary>Whether both have one name and one key.</summary>
    public bool IsSameEntity(Credential other) => Key.Equals(other.Key) && Subject.Equals(other.Subject);

    /// <summary>Whether its key usage, if it has any, has this bit.</summary>
    public bool Allows(string usage) => KeyUsage is null || KeyUsage.Contains(usage);

    /// <summary>A copy for a trust anchor, whose own extensions replace these uses (RFC 5914 §2.5).</summary>
    public Credential WithUsesOf(ExtensionList extensions)
    {
        var copy = (Credential)MemberwiseClone();
        copy.TakeUses(extensions);
        return copy;
    }

    public override string ToString() => Subject.ToString();

    protected void TakeUses(ExtensionList extensions)
    {
        if (extensions["keyUsage"] is { } bits)
        {
            KeyUsage = [.. Usages.Where((_, bit) => bits.HasBit(bit))];
        }

        if (extensions["extKeyUsage"] is { } purposes)
        {
            ExtendedKeyUsage = purposes.Children.ToList().ConvertAll(purpose => purpose.Oid);
        }

        IEnumerable<string> kept = CriticalExtensions.Except(extensions.All.Select(extension => extension.Oid));
        CriticalExtensions = [.. kept, .. extensions.All.Where(it => it.IsCritical).Select(it => it.Oid)];
    }
}
