using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Cryptography;

/// <summary>
/// The keys and certificates of a PKCS #12 file (RFC 7292). The MAC and the encryption of each part are all optional,
/// and each is undone where it is present.
/// </summary>
internal sealed class Pkcs12File
{
    private readonly KeyPassword _password;
    private readonly List<StoredCertificate> _certificates = [];

    // The type of a part that was passed over, as no password opens it.
    private string? _unreadPart;

    private Pkcs12File(KeyPassword password) => _password = password;

    public List<PrivateKeyInfo> Keys { get; } = [];

    public static Pkcs12File Read(Asn1Sequence pfx, KeyPassword password)
    {
        var authSafe = ContentInfo.GetInstance(pfx[1]);
        if (!authSafe.ContentType.Equals(PkcsObjectIdentifiers.Data))
        {
            throw PasswordDerivation.Unsupported("public-key integrity mode", authSafe.ContentType);
        }

        byte[] content = Asn1OctetString.GetInstance(authSafe.Content).GetOctets();
        if (pfx.Count > 2)
        {
            Pkcs12Mac.Verify(Asn1Sequence.GetInstance(pfx[2]), content, password);
        }

        var file = new Pkcs12File(password);
        foreach (Asn1Encodable part in Asn1Sequence.GetInstance(content))
        {
            file.ReadPart(ContentInfo.GetInstance(part));
        }

        if (file is { Keys.Count: 0, _unreadPart: { } type })
        {
            throw new LoadException($"holds no private key outside a part of the type {type}, which is not supported");
        }

        return file;
    }

    /// <summary>
    /// The certificates, as stored, of the file's entries and of their issuers. Any other is left out, or a recipe
    /// that signs with the file would carry it.
    /// </summary>
    public List<byte[]> Certificates()
    {
        List<StoredCertificate> kept = _certificates.FindAll(certificate => certificate.IsEntry);
        if (kept.Count == 0)
        {
            return _certificates.ConvertAll(certificate => certificate.Encoded);
        }

        List<StoredCertificate> others = _certificates.FindAll(certificate => !certificate.IsEntry);
        for (int at = 0; at < kept.Count; at++)
        {
            X509Name issuer = kept[at].Issuer;
            bool IsIssuer(StoredCertificate other) => issuer.Equivalent(other.Subject, true);

            kept.AddRange(others.FindAll(IsIssuer));
            others.RemoveAll(IsIssuer);
        }

        return kept.ConvertAll(certificate => certificate.Encoded);
    }

    private void ReadPart(ContentInfo part)
    {
        if (part.ContentType.Equals(PkcsObjectIdentifiers.Data))
        {
            ReadBags(ParseBags(Asn1OctetString.GetInstance(part.Content).GetOctets()));
        }
        else if (part.ContentType.Equals(PkcsObjectIdentifiers.EncryptedData))
        {
            var encrypted = EncryptedData.GetInstance(part.Content);
            if (encrypted.Content is { } ciphertext)
            {
                ReadBags(PasswordEncryption.Decrypt(
                    encrypted.EncryptionAlgorithm, ciphertext.GetOctets(), _password, ParseBags));
            }
        }
        else
        {
            _unreadPart = Oids.Show(part.ContentType.Id);
        }
    }

    private static SafeBag[] ParseBags(byte[] safeContents) => BagsOf(Asn1Sequence.GetInstance(safeContents));

    private static SafeBag[] BagsOf(Asn1Sequence safeContents) => safeContents.MapElements(SafeBag.GetInstance);

    /// <summary>CRLs, secrets and bags of other types are of no use here (RFC 7292 §4.2).</summary>
    private void ReadBags(SafeBag[] bags)
    {
        foreach (SafeBag bag in bags)
        {
            if (bag.BagID.Equals(PkcsObjectIdentifiers.KeyBag))
            {
                Keys.Add(PrivateKeyInfo.GetInstance(bag.BagValue));
            }
            else if (bag.BagID.Equals(PkcsObjectIdentifiers.Pkcs8ShroudedKeyBag))
            {
                Keys.Add(PrivateKeyForms.Decrypt(EncryptedPrivateKeyInfo.GetInstance(bag.BagValue), _password));
            }
            else if (bag.BagID.Equals(PkcsObjectIdentifiers.CertBag))
            {
                ReadCertificate(bag);
            }
            else if (bag.BagID.Equals(PkcsObjectIdentifiers.SafeContentsBag))
            {
                ReadBags(BagsOf(Asn1Sequence.GetInstance(bag.BagValue)));
            }
        }
    }

    private void ReadCertificate(SafeBag bag)
    {
        var value = CertBag.GetInstance(bag.BagValue);
        if (!value.CertID.Equals(PkcsObjectIdentifiers.X509Certificate))
        {
            return;
        }

        byte[] encoded = Asn1OctetString.GetInstance(value.CertValue).GetOctets();
        X509CertificateStructure parsed = CryptoErrors.Try(() => X509CertificateStructure.GetInstance(encoded))
            ?? throw new LoadException("holds something that is not a valid certificate");
        bool isEntry = bag.BagAttributes?.Any(NamesEntry) ?? false;
        _certificates.Add(new StoredCertificate(encoded, parsed.Subject, parsed.Issuer, isEntry));
    }

    private static bool NamesEntry(Asn1Encodable attribute)
    {
        DerObjectIdentifier type = AttributePkcs.GetInstance(attribute).AttrType;
        return type.Equals(PkcsObjectIdentifiers.Pkcs9AtLocalKeyID)
            || type.Equals(PkcsObjectIdentifiers.Pkcs9AtFriendlyName);
    }

    private sealed record StoredCertificate(byte[] Encoded, X509Name Subject, X509Name Issuer, bool IsEntry);
}
