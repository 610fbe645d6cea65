using System.Numerics;
using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.Utilities;

namespace CmsRules.Cryptography;

/// <summary>A public key. Importing one costs more than a verification, so each provider's form is kept.</summary>
internal sealed class PublicKey : IEquatable<PublicKey>
{
    private static readonly string P256 = KnownAlgorithm.OidOf("p-256");

    private readonly Lazy<AsymmetricKeyParameter?> _managed;
    private readonly Lazy<AsymmetricAlgorithm?> _platform;
    private readonly SubjectPublicKeyInfo _normal;
    private readonly int _exponentBits;
    private readonly int _hash;

    private PublicKey(SubjectPublicKeyInfo info)
    {
        _normal = RsaNumbers.InDer(info);
        Encoded = _normal.GetDerEncoded();
        _hash = ByContent.Instance.GetHashCode(Encoded);
        Info = info;
        Algorithm = info.Algorithm.Algorithm.Id;
        Family = Algorithms.KeyFamilyOf(Algorithm);
        Curve = (info.Algorithm.Parameters as DerObjectIdentifier)?.Id;
        (Bits, _exponentBits) = SizesOf(_normal, Family);

        // The time of an exponentiation grows with the square of the modulus, and with the length of the exponent.
        Effort = 1 + (int)Math.Min(1 << 20, Math.Pow(Bits ?? 0, 2) * _exponentBits / (1 << 29));
        _managed = new(() => CryptoErrors.Try(ImportManaged));
        _platform = new(() => CryptoErrors.Try(ImportToPlatform));
    }

    /// <summary>The key with its bits as they were sent.</summary>
    public SubjectPublicKeyInfo Info { get; }

    /// <summary>The DER of <see cref="Info"/> and of an RSA key's numbers, by which two keys are equal.</summary>
    public byte[] Encoded { get; }

    /// <summary>The bits in <see cref="Encoded"/>, which are the same under each algorithm that takes them.</summary>
    public DerBitString Value => _normal.PublicKey;

    /// <summary>False for an RSA key whose numbers were not sent in DER.</summary>
    public bool IsDer => ReferenceEquals(_normal, Info);

    /// <summary>The SHA-1 of its bits, by which an OCSP response may name it.</summary>
    public byte[] Sha1 => field ??= Digest.Sha1.Hash(Info.PublicKey.GetBytes());

    public string Algorithm { get; }

    public KeyFamily Family { get; }

    public string? Curve { get; }

    /// <summary>
    /// The size of an RSA, DSA or Diffie-Hellman modulus. Other keys have the size of their parameter set.
    /// </summary>
    public int? Bits { get; }

    public BigInteger? Exponent => Managed is RsaKeyParameters rsa
        ? new BigInteger(rsa.Exponent.ToByteArray(), isBigEndian: true)
        : null;

    /// <summary>For an RSASSA-PSS key that has parameters: its hashes, and its least salt (RFC 4055 §3.3).</summary>
    public SignatureScheme? PssLimits { get; private init; }

    /// <summary>How many ordinary verifications one with this key counts as. It is 1 for all common keys.</summary>
    public int Effort { get; }

    /// <summary>A DSA key that takes its parameters from its issuer (RFC 3279 §2.3.2).</summary>
    public bool InheritsParameters => Family == KeyFamily.Dsa && Info.Algorithm.Parameters is not Asn1Sequence;

    /// <summary>BouncyCastle's form of the key; null if it is malformed, or anyone could sign with it.</summary>
    public AsymmetricKeyParameter? Managed => _managed.Value;

    /// <summary>
    /// BouncyCastle tests each RSA modulus that it imports for being prime, which takes 50 ms and more, and which a
    /// package could make it do thousands of times. Whether a key is well made is its issuer's business.
    /// </summary>
    public static T WithoutPrimalityTests<T>(Func<T> work) =>
        Properties.WithThreadProperty(Properties.RsaMaxMRTests, "0", work);

    /// <summary>Reads a SubjectPublicKeyInfo. It throws what BouncyCastle does if that is malformed.</summary>
    public static PublicKey Read(Node info)
    {
        Node algorithm = info.Part("algorithm");
        SignatureScheme? limits = null;
        if (algorithm.Part("algorithm").Oid == Algorithms.Pss && algorithm["parameters"] is not null)
        {
            // Limits that cannot be read allow nothing.
            limits = AlgorithmIdentifier.Of(algorithm) is { } pss
                ? Algorithms.Scheme(pss, Algorithms.DigestOf(pss))
                : null;
            limits ??= new SignatureScheme(Algorithms.Pss, null);
        }

        return new PublicKey(SubjectPublicKeyInfo.GetInstance(info.Encoded.Span.ToArray())) { PssLimits = limits };
    }

    public bool Equals(PublicKey? other) => other?._hash == _hash && Encoded.AsSpan().SequenceEqual(other.Encoded);

    /// <summary>Whether they are equal but for their encoding, as a compressed point is to the whole one.</summary>
    public bool IsSameKeyAs(PublicKey other) => Equals(other) || Managed?.Equals(other.Managed) == true;

    public override bool Equals(object? obj) => Equals(obj as PublicKey);

    public override int GetHashCode() => _hash;

    /// <summary>The key as it is used below an issuer. Only DSA inherits, from DSA (RFC 5280 §6.1.4).</summary>
    public PublicKey WithParametersOf(PublicKey issuer) => InheritsParameters && issuer.Family == KeyFamily.Dsa
        ? new(new SubjectPublicKeyInfo(issuer.Info.Algorithm, Info.PublicKey))
        : this;

    /// <summary>Makes both providers' forms now, and not on first use.</summary>
    public void Import() => _ = (_managed.Value, _platform.Value);

    public void CheckSize(PackageBudget budget)
    {
        budget.KeyBits.Check(Bits ?? 0);
        budget.ExponentBits.Check(_exponentBits);
    }

    /// <summary>Every signature is verified here, whether of a signer, a certificate or a CRL.</summary>
    /// <remarks>With <c>isHash</c>, the message has been hashed already, as the scheme says.</remarks>
    public bool Verify(
        SignatureScheme scheme, ReadOnlySpan<byte> message, ReadOnlySpan<byte> signature, bool isHash = false)
    {
        // A key that its certificate binds to one algorithm is not used for another (RFC 4055 §1.2, RFC 5480 §2.1.2).
        bool anyOfFamily = Algorithm == Algorithms.RsaEncryption || Algorithm == Algorithms.EcPublicKey
            || Algorithm == Algorithms.Dsa;
        if (scheme.Family != Family || !(anyOfFamily || Algorithm == scheme.Algorithm))
        {
            return false;
        }

        if (PssLimits is { } limits && (scheme.Digest != limits.Digest || scheme.MaskDigest != limits.MaskDigest
            || scheme.SaltLength < limits.SaltLength))
        {
            return false;
        }

        try
        {
            bool? onPlatform = isHash ? null : VerifyOnPlatform(scheme, message, signature);
            return onPlatform ?? VerifyManaged(scheme, message, signature, isHash);
        }
        catch (Exception problem) when (problem.IsRefusal())
        {
            return false;
        }
    }

    /// <summary>The platform is the faster for RSA and P-256; null where it is not, or cannot do the scheme.</summary>
    private bool? VerifyOnPlatform(SignatureScheme scheme, ReadOnlySpan<byte> message, ReadOnlySpan<byte> signature)
    {
        if (Digest.Find(scheme.Digest) is not { Platform: { } hash } digest || digest == Digest.Sha1)
        {
            return null;
        }

        bool pss = scheme.Algorithm == Algorithms.Pss;
        return _platform.Value switch
        {
            ECDsa ecdsa => ecdsa.VerifyData(message, signature, hash, DSASignatureFormat.Rfc3279DerSequence),
            RSA rsa when !pss => rsa.VerifyData(message, signature, hash, RSASignaturePadding.Pkcs1),
            RSA rsa when scheme.MaskDigest == scheme.Digest && scheme.SaltLength == digest.Create().GetDigestSize() =>
                rsa.VerifyData(message, signature, hash, RSASignaturePadding.Pss),
            _ => null,
        };
    }

    private bool VerifyManaged(
        SignatureScheme scheme, ReadOnlySpan<byte> message, ReadOnlySpan<byte> signature, bool isHash)
    {
        if (Managed is not { } key)
        {
            return false;
        }

        ISigner verifier = isHash ? Signers.ForHash(scheme) : Signers.Create(scheme, key);
        verifier.Init(false, key);
        verifier.BlockUpdate(message);
        return verifier.VerifySignature(signature.ToArray());
    }

    private AsymmetricKeyParameter? ImportManaged()
    {
        AsymmetricKeyParameter key = WithoutPrimalityTests(() => PublicKeyFactory.CreateKey(_normal));
        bool needsNoPrivateKey = key switch
        {
            // RFC 8017 §3.1. Under an exponent of 1, the padded hash is its own signature.
            RsaKeyParameters rsa => rsa.Exponent.BitLength < 2,

            // FIPS 186-4 §4.1: 1 < g < p.
            DsaPublicKeyParameters { Parameters: { } domain } =>
                domain.G.BitLength < 2 || domain.G.SignValue < 0 || domain.G.CompareTo(domain.P) >= 0,
            _ => false,
        };
        return needsNoPrivateKey ? null : key;
    }

    private AsymmetricAlgorithm? ImportToPlatform()
    {
        if (Family == KeyFamily.Rsa && Managed is RsaKeyParameters key)
        {
            return RSA.Create(new RSAParameters
            {
                Modulus = key.Modulus.ToByteArrayUnsigned(),
                Exponent = key.Exponent.ToByteArrayUnsigned(),
            });
        }

        if (Curve != P256 || Info.PublicKey.GetOctets() is not [4, .. { Length: 64 } point])
        {
            return null;
        }

        var q = new ECPoint { X = point[..32], Y = point[32..] };
        return ECDsa.Create(new ECParameters { Curve = ECCurve.NamedCurves.nistP256, Q = q });
    }

    private static (int? Bits, int ExponentBits) SizesOf(SubjectPublicKeyInfo info, KeyFamily family)
    {
        Asn1Encodable? numbers =
            family == KeyFamily.Rsa ? CryptoErrors.Try(info.ParsePublicKey) : info.Algorithm.Parameters;
        return (family, numbers) switch
        {
            (KeyFamily.Rsa or KeyFamily.Dsa, Asn1Sequence { Count: > 1 } all) => (Largest(all), Largest(all[1])),
            (KeyFamily.Dh, Asn1Sequence all) => (Largest(all), 0),
            (KeyFamily.Ec, Asn1Sequence curve) => (null, Largest(curve)),
            _ => (null, 0),
        };
    }

    private static int Largest(Asn1Encodable numbers) => numbers switch
    {
        DerInteger number => number.PositiveValue.BitLength,
        Asn1Sequence { Count: > 0 } all => all.Max(Largest),

        // The degree of a binary field is a small number that stands for a large one; its elements show the size.
        Asn1OctetString element => (element.GetOctetsLength() - 1) * 4,
        _ => 0,
    };
}
