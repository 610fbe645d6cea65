using System.Formats.Asn1;
using System.Security.Cryptography;
using CmsRules.Authoring;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Asn1.X9;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Operators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Pkcs;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.X509;

namespace CmsRules.Fixtures.Pki;

/// <summary>A throw-away key with its certificate and the chain above that.</summary>
internal sealed record Party(AsymmetricCipherKeyPair Keys, X509Certificate Certificate, Party? Issuer)
{
    private const string ContentConstraintsOid = "1.3.6.1.5.5.7.1.18";

    private static readonly SecureRandom Random = new();

    /// <summary>The certificate as it is sent, which a test may spoil.</summary>
    public byte[] Der { get; init; } = Certificate.GetEncoded();

    /// <summary>The private key, its certificate, and those of the authorities below the root.</summary>
    public string Pem => Armor("PRIVATE KEY", PrivateKey().GetEncoded()) + Chain;

    private string Chain => Armor("CERTIFICATE", Der) + (Issuer?.Issuer is null ? "" : Issuer.Chain);

    public static DateTime Day(int year, int month = 1) => new(year, month, 1, 0, 0, 0, DateTimeKind.Utc);

    public static string Armor(string label, byte[] der) => PemEncoding.WriteString(label, der) + "\n";

    public static Party Root(Profile profile) => Make(profile with { Authority = true }, null);

    public Party Issue(Profile profile) => Make(profile, this);

    public byte[] Crl(DateTime nextUpdate, Action<X509V2CrlGenerator>? more = null)
    {
        var crl = new X509V2CrlGenerator();
        crl.SetIssuerDN(Certificate.SubjectDN);
        crl.SetThisUpdate(Day(2026));
        crl.SetNextUpdate(nextUpdate);
        more?.Invoke(crl);
        return crl.Generate(Signer(Keys, "SHA256")).GetEncoded();
    }

    /// <summary>A certificate or CRL of this issuer, signed anew with a length in it that is not DER.</summary>
    public byte[] NotDer(byte[] signed)
    {
        AsnReader outer = new AsnReader(signed, AsnEncodingRules.DER).ReadSequence();
        AsnReader fields = outer.ReadSequence();
        byte[] first = fields.ReadEncodedValue().ToArray();
        List<byte> content = [first[0], 0x81, .. first[1..]];
        while (fields.HasData)
        {
            content.AddRange(fields.ReadEncodedValue().Span);
        }

        byte[] body = Tagged.Encode(0x30, [.. content]), algorithm = outer.ReadEncodedValue().ToArray();
        bool pss = AlgorithmIdentifier.GetInstance(algorithm).Algorithm.Equals(PkcsObjectIdentifiers.IdRsassaPss);
        IStreamCalculator<IBlockResult> signer = Signer(Keys, "SHA256", pss).CreateCalculator();
        signer.Stream.Write(body);
        byte[] signature = new DerBitString(signer.GetResult().Collect()).GetEncoded();
        return Tagged.Encode(0x30, [.. body, .. algorithm, .. signature]);
    }

    private static Party Make(Profile profile, Party? issuer)
    {
        AsymmetricCipherKeyPair keys = profile.Keys ?? KeyPairs.Generate(profile.Key);
        X509Name name = profile.Subject ?? new X509Name($"O=Example,CN={profile.Name}");
        SubjectPublicKeyInfo key = keys.Public is DHPublicKeyParameters dh
            ? new SubjectPublicKeyInfo(X942(dh.Parameters), new DerInteger(dh.Y))
            : SubjectPublicKeyInfoFactory.CreateSubjectPublicKeyInfo(keys.Public);
        var certificate = new X509V3CertificateGenerator();
        certificate.SetSerialNumber(new BigInteger(62, Random).SetBit(62));
        certificate.SetIssuerDN(issuer?.Certificate.SubjectDN ?? name);
        certificate.SetSubjectDN(name);
        certificate.SetNotBefore(Day(2026));
        certificate.SetNotAfter(profile.NotAfter);
        certificate.SetSubjectPublicKeyInfo(key);
        certificate.AddExtension(
            X509Extensions.SubjectKeyIdentifier, false, new DerOctetString(SHA256.HashData(key.GetEncoded())[..20]));
        certificate.AddExtension(
            X509Extensions.BasicConstraints, true,
            profile.PathLength is { } most ? new BasicConstraints(most) : new BasicConstraints(profile.Authority));
        int usage = profile.Usage
            ?? (profile.Authority ? KeyUsage.KeyCertSign | KeyUsage.CrlSign : KeyUsage.DigitalSignature);
        if (profile.HasUsage)
        {
            certificate.AddExtension(X509Extensions.KeyUsage, true, new KeyUsage(usage));
        }

        if (profile.Constraints is not null)
        {
            var id = new DerObjectIdentifier(ContentConstraintsOid);
            certificate.AddExtension(id, true, EncodeConstraints(profile.Constraints));
        }

        profile.More?.Invoke(certificate);
        AsymmetricCipherKeyPair signing = issuer?.Keys ?? keys;
        ISignatureFactory signer =
            profile.DefaultMask ? new DefaultMaskSigner(signing.Private) : Signer(signing, profile.Hash, profile.Pss);
        return new Party(keys, certificate.Generate(signer), issuer);
    }

    private static Asn1Object EncodeConstraints(string yaml)
    {
        string value = yaml.ReplaceLineEndings(" ");
        string recipe = $"{{ version: 1, bare: true, package: {{ rfc6010.CMSContentConstraints: {value} }} }}";
        return Asn1Object.FromByteArray(Recipe.BuildText(recipe, RecipeInputs.Empty));
    }

    public static Asn1SignatureFactory Signer(AsymmetricCipherKeyPair keys, string hash, bool pss = false)
    {
        if (hash == "MD4")
        {
            // BouncyCastle signs with MD4, but knows that algorithm only by its OID.
            var md4 = new AlgorithmIdentifier(PkcsObjectIdentifiers.MD4WithRsaEncryption, DerNull.Instance);
            return new Asn1SignatureFactory(md4, keys.Private, Random);
        }

        string algorithm = keys.Private switch
        {
            RsaKeyParameters => $"{hash}withRSA{(pss ? "andMGF1" : "")}",
            DsaKeyParameters => $"{hash}withDSA",
            Ed25519PrivateKeyParameters => "Ed25519",
            Ed448PrivateKeyParameters => "Ed448",
            MLDsaKeyParameters => "ML-DSA-44",
            _ => $"{hash}withECDSA",
        };
        return new Asn1SignatureFactory(algorithm, keys.Private, Random);
    }

    private static AlgorithmIdentifier X942(DHParameters group) =>
        new(
            X9ObjectIdentifiers.DHPublicNumber,
            new DerSequence(new DerInteger(group.P), new DerInteger(group.G), new DerInteger(group.Q)));

    private PrivateKeyInfo PrivateKey() => Keys.Private is DHPrivateKeyParameters dh
        ? new PrivateKeyInfo(X942(dh.Parameters), new DerInteger(dh.X))
        : PrivateKeyInfoFactory.CreatePrivateKeyInfo(Keys.Private);
}
