using System.Formats.Asn1;
using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.Sec;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Asn1.X9;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Agreement;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Operators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Pkcs;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.X509;

namespace CmsRules.Tests.Support;

/// <summary>What to put in a test certificate.</summary>
internal sealed record Profile(string Name)
{
    public string Key { get; init; } = "p-256";

    /// <summary>A key that exists already, as for a cross-certificate.</summary>
    public AsymmetricCipherKeyPair Keys { get; init; }

    /// <summary>In place of the name that is made from <see cref="Name"/>.</summary>
    public X509Name Subject { get; init; }

    /// <summary>The issuer's RSA key signs with PSS.</summary>
    public bool Pss { get; init; }

    public bool Authority { get; init; }

    public int? PathLength { get; init; }

    public int? Usage { get; init; }

    /// <summary>CMSContentConstraints in the YAML of recipes.</summary>
    public string Constraints { get; init; }

    public string Hash { get; init; } = "SHA256";

    public DateTime NotAfter { get; init; } = Party.Day(2099);

    public Action<X509V3CertificateGenerator> More { get; init; }
}

/// <summary>A throw-away key with its certificate and the chain above that.</summary>
internal sealed record Party(AsymmetricCipherKeyPair Keys, X509Certificate Certificate, Party Issuer)
{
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

    public byte[] Crl(DateTime nextUpdate, Action<X509V2CrlGenerator> more = null)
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

        byte[] body = Tlv.Of(0x30, [.. content]), algorithm = outer.ReadEncodedValue().ToArray();
        bool pss = AlgorithmIdentifier.GetInstance(algorithm).Algorithm.Equals(PkcsObjectIdentifiers.IdRsassaPss);
        IStreamCalculator<IBlockResult> signer = Signer(Keys, "SHA256", pss).CreateCalculator();
        signer.Stream.Write(body);
        return Tlv.Of(0x30, [.. body, .. algorithm, .. Tlv.Of(0x03, [0, .. signer.GetResult().Collect()])]);
    }

    private static Party Make(Profile profile, Party issuer)
    {
        AsymmetricCipherKeyPair keys = profile.Keys ?? Generate(profile.Key);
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
        certificate.AddExtension(X509Extensions.KeyUsage, true, new KeyUsage(usage));
        if (profile.Constraints is not null)
        {
            byte[] constraints = Packages.Encode("CMSContentConstraints", profile.Constraints);
            var id = new DerObjectIdentifier(Trust.Anchor.ContentConstraintsOid);
            certificate.AddExtension(id, true, Asn1Object.FromByteArray(constraints));
        }

        profile.More?.Invoke(certificate);
        return new Party(keys, certificate.Generate(Signer(issuer?.Keys ?? keys, profile.Hash, profile.Pss)), issuer);
    }

    public static Asn1SignatureFactory Signer(AsymmetricCipherKeyPair keys, string hash, bool pss = false) =>
        new(
            keys.Private switch
            {
                RsaKeyParameters => $"{hash}withRSA{(pss ? "andMGF1" : "")}",
                Ed25519PrivateKeyParameters => "Ed25519",
                Ed448PrivateKeyParameters => "Ed448",
                MLDsaKeyParameters => "ML-DSA-44",
                _ => $"{hash}withECDSA"
            }, keys.Private, Random);

    private static AlgorithmIdentifier X942(DHParameters group) =>
        new(
            X9ObjectIdentifiers.DHPublicNumber,
            new DerSequence(new DerInteger(group.P), new DerInteger(group.G), new DerInteger(group.Q)));

    private PrivateKeyInfo PrivateKey() => Keys.Private is DHPrivateKeyParameters dh
        ? new PrivateKeyInfo(X942(dh.Parameters), new DerInteger(dh.X))
        : PrivateKeyInfoFactory.CreatePrivateKeyInfo(Keys.Private);

    private static AsymmetricCipherKeyPair Generate(string kind) => kind switch
    {
        "p-256" => Generate(
            new ECKeyPairGenerator(), new ECKeyGenerationParameters(SecObjectIdentifiers.SecP256r1, Random)),
        "p-384" => Generate(
            new ECKeyPairGenerator(), new ECKeyGenerationParameters(SecObjectIdentifiers.SecP384r1, Random)),
        "p-192" => Generate(
            new ECKeyPairGenerator(), new ECKeyGenerationParameters(SecObjectIdentifiers.SecP192r1, Random)),
        "ed448" => Generate(new Ed448KeyPairGenerator(), new Ed448KeyGenerationParameters(Random)),
        "ed25519" => Generate(new Ed25519KeyPairGenerator(), new Ed25519KeyGenerationParameters(Random)),
        "x25519" => Generate(new X25519KeyPairGenerator(), new X25519KeyGenerationParameters(Random)),
        "x448" => Generate(new X448KeyPairGenerator(), new X448KeyGenerationParameters(Random)),
        "dh" => Generate(
            new DHKeyPairGenerator(), new DHKeyGenerationParameters(Random, DHStandardGroups.rfc7919_ffdhe2048)),
        "dsa" => Generate(new DsaKeyPairGenerator(), new DsaKeyGenerationParameters(Random, DsaDomain())),
        "ml-dsa" => Generate(
            new MLDsaKeyPairGenerator(), new MLDsaKeyGenerationParameters(Random, MLDsaParameters.ml_dsa_44)),
        "ml-kem" => Generate(
            new MLKemKeyPairGenerator(), new MLKemKeyGenerationParameters(Random, MLKemParameters.ml_kem_768)),
        "slh-dsa" => Generate(
            new SlhDsaKeyPairGenerator(),
            new SlhDsaKeyGenerationParameters(Random, SlhDsaParameters.slh_dsa_sha2_128f)),
        _ => Generate(
            new RsaKeyPairGenerator(), new KeyGenerationParameters(Random, int.Parse(kind["rsa-".Length..], null))),
    };

    private static AsymmetricCipherKeyPair Generate(
        IAsymmetricCipherKeyPairGenerator generator, KeyGenerationParameters parameters)
    {
        generator.Init(parameters);
        return generator.GenerateKeyPair();
    }

    private static DsaParameters DsaDomain()
    {
        var generator = new DsaParametersGenerator(new Org.BouncyCastle.Crypto.Digests.Sha256Digest());
        generator.Init(new DsaParameterGenerationParameters(2048, 256, 80, Random));
        return generator.GenerateParameters();
    }
}
