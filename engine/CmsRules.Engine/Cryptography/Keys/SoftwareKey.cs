using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Agreement;
using Org.BouncyCastle.Crypto.Encodings;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Kems;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.Utilities;

namespace CmsRules.Cryptography;

/// <summary>A private key in memory.</summary>
internal sealed class SoftwareKey(AsymmetricKeyParameter key, SecureRandom? random = null) : IPrivateKey
{
    private readonly RawRsa? _rsa = key is RsaPrivateCrtKeyParameters rsa ? new(rsa) : null;

    public KeyFamily Family => key switch
    {
        RsaKeyParameters => KeyFamily.Rsa,
        DsaPrivateKeyParameters => KeyFamily.Dsa,
        ECPrivateKeyParameters => KeyFamily.Ec,
        Ed25519PrivateKeyParameters => KeyFamily.Ed25519,
        Ed448PrivateKeyParameters => KeyFamily.Ed448,
        X25519PrivateKeyParameters => KeyFamily.X25519,
        X448PrivateKeyParameters => KeyFamily.X448,
        DHPrivateKeyParameters => KeyFamily.Dh,
        MLDsaPrivateKeyParameters => KeyFamily.MlDsa,
        SlhDsaPrivateKeyParameters => KeyFamily.SlhDsa,
        MLKemPrivateKeyParameters => KeyFamily.MlKem,
        _ => KeyFamily.Other,
    };

    public AsymmetricKeyParameter Public => field ??= key switch
    {
        RsaPrivateCrtKeyParameters rsa =>
            PublicKey.WithoutPrimalityTests(() => new RsaKeyParameters(false, rsa.Modulus, rsa.PublicExponent)),
        DsaPrivateKeyParameters { Parameters: var domain } dsa =>
            new DsaPublicKeyParameters(domain.G.ModPow(dsa.X, domain.P), domain),
        ECPrivateKeyParameters ec => new ECPublicKeyParameters(ec.Parameters.G.Multiply(ec.D), ec.Parameters),
        DHPrivateKeyParameters { Parameters: var domain } dh =>
            new DHPublicKeyParameters(domain.G.ModPow(dh.X, domain.P), domain, dh.AlgorithmOid),
        Ed25519PrivateKeyParameters ed => ed.GeneratePublicKey(),
        Ed448PrivateKeyParameters ed => ed.GeneratePublicKey(),
        X25519PrivateKeyParameters x => x.GeneratePublicKey(),
        X448PrivateKeyParameters x => x.GeneratePublicKey(),
        MLDsaPrivateKeyParameters lattice => lattice.GetPublicKey(),
        SlhDsaPrivateKeyParameters hashes => hashes.GetPublicKey(),
        MLKemPrivateKeyParameters kem => kem.GetPublicKey(),
        _ => throw new NotSupportedException(),
    };

    /// <summary>The same key, taking its salts from the given source.</summary>
    public SoftwareKey With(SecureRandom source) => new(key, source);

    public bool Matches(PublicKey certified) => certified.Family == Family && CryptoErrors.Try(
        () => Org.BouncyCastle.X509.SubjectPublicKeyInfoFactory.CreateSubjectPublicKeyInfo(Public)) is { } own
        && (own.PublicKey.Equals(certified.Info.PublicKey) || Public.Equals(certified.Managed));

    public byte[] Sign(SignatureScheme scheme, ReadOnlySpan<byte> message)
    {
        ISigner signer = Signers.Create(scheme, key);
        signer.Init(true, random is not null && Family == KeyFamily.Rsa ? new ParametersWithRandom(key, random) : key);
        signer.BlockUpdate(message);
        return signer.GenerateSignature();
    }

    public byte[]? Decrypt(KeyTransportScheme scheme, ReadOnlySpan<byte> ciphertext) =>
        _rsa?.Decrypt(ciphertext) is { } block && RsaPadding.Remove(scheme, block) is { Length: > 0 } found
            ? found
            : null;

    public static IAsymmetricBlockCipher Padding(KeyTransportScheme scheme) => scheme.OaepDigest is null
        ? new Pkcs1Encoding(new RsaBlindedEngine())
        : new OaepEncoding(
            new RsaBlindedEngine(), Digest.Find(scheme.OaepDigest)!.Create(), Digest.Find(scheme.MaskDigest)!.Create(),
            scheme.Label.ToArray());

    // The constructors of the public keys check that the point is on the curve, or the number in the subgroup.
    public byte[] Agree(ReadOnlySpan<byte> originatorKey) => key switch
    {
        ECPrivateKeyParameters { Parameters: var domain } =>
            Agree(new ECDHBasicAgreement(), new ECPublicKeyParameters(domain.Curve.DecodePoint(originatorKey), domain)),
        DHPrivateKeyParameters { Parameters: var domain } => Agree(
            new DHBasicAgreement(),
            new DHPublicKeyParameters(DerInteger.GetInstance(originatorKey.ToArray()).Value, domain)),
        X25519PrivateKeyParameters => Agree(new X25519Agreement(), new X25519PublicKeyParameters(originatorKey)),
        _ => Agree(new X448Agreement(), new X448PublicKeyParameters(originatorKey)),
    };

    public byte[] Decapsulate(ReadOnlySpan<byte> ciphertext)
    {
        var kem = new MLKemDecapsulator(((MLKemPrivateKeyParameters)key).Parameters);
        kem.Init(key);
        byte[] secret = new byte[kem.SecretLength];
        kem.Decapsulate(ciphertext, secret);
        return secret;
    }

    private byte[] Agree(IBasicAgreement agreement, ICipherParameters other)
    {
        agreement.Init(key);
        return BigIntegers.AsUnsignedByteArray(agreement.GetFieldSize(), agreement.CalculateAgreement(other));
    }

    private byte[] Agree(IRawAgreement agreement, ICipherParameters other)
    {
        agreement.Init(key);
        byte[] secret = new byte[agreement.AgreementSize];
        agreement.CalculateAgreement(other, secret);
        return secret;
    }
}
