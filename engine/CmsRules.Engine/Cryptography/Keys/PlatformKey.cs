using System.Security.Cryptography;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace CmsRules.Cryptography;

/// <summary>A caller's RSA, ECDsa or ECDiffieHellman. Those are not thread-safe, so each call takes a lock.</summary>
internal sealed class PlatformKey(AsymmetricAlgorithm key) : IPrivateKey
{
    public KeyFamily Family => key is RSA ? KeyFamily.Rsa : KeyFamily.Ec;

    public byte[] Sign(SignatureScheme scheme, ReadOnlySpan<byte> message)
    {
        byte[] hash = (Digest.Find(scheme.Digest) ?? throw Unsupported("this hash")).Hash(message);
        bool isPss = scheme.Algorithm == Algorithms.Pss;
        if (isPss && (scheme.MaskDigest != scheme.Digest || scheme.SaltLength != hash.Length))
        {
            throw Unsupported("these parameters of RSASSA-PSS");
        }

        lock (key)
        {
            return key switch
            {
                ECDsa ecdsa => ecdsa.SignHash(hash, DSASignatureFormat.Rfc3279DerSequence),
                RSA rsa => rsa.SignHash(
                    hash, NameOf(scheme.Digest), isPss ? RSASignaturePadding.Pss : RSASignaturePadding.Pkcs1),
                _ => throw Unsupported("signing"),
            };
        }
    }

    public byte[]? Decrypt(KeyTransportScheme scheme, ReadOnlySpan<byte> ciphertext)
    {
        if (key is not RSA rsa || scheme.MaskDigest != scheme.OaepDigest || !scheme.Label.IsEmpty)
        {
            throw Unsupported("this kind of key transport");
        }

        RSAEncryptionPadding padding = scheme.OaepDigest is null
            ? RSAEncryptionPadding.Pkcs1
            : RSAEncryptionPadding.CreateOaep(NameOf(scheme.OaepDigest));
        lock (key)
        {
            return rsa.Decrypt(ciphertext.ToArray(), padding);
        }
    }

    public byte[] Agree(ReadOnlySpan<byte> originatorKey)
    {
        var own = key as ECDiffieHellman ?? throw Unsupported("key agreement");
        byte[] point = originatorKey.ToArray();
        lock (key)
        {
            // BouncyCastle reads compressed points too, and refuses a bad one in the same way on every system.
            var domain = SubjectPublicKeyInfo.GetInstance(own.ExportSubjectPublicKeyInfo()).Algorithm;
            if (CryptoErrors.Try(() => PublicKeyFactory.CreateKey(new SubjectPublicKeyInfo(domain, point)))
                is not ECPublicKeyParameters { Q: var q })
            {
                throw new CryptographicException("The originator's key is no point of the curve.");
            }

            using var originator = ECDiffieHellman.Create(new ECParameters
            {
                Curve = own.ExportParameters(includePrivateParameters: false).Curve,
                Q = new ECPoint { X = q.AffineXCoord.GetEncoded(), Y = q.AffineYCoord.GetEncoded() },
            });
            using ECDiffieHellmanPublicKey other = originator.PublicKey;
            return own.DeriveRawSecretAgreement(other);
        }
    }

    private static HashAlgorithmName NameOf(string? oid) =>
        Digest.Find(oid)?.Platform ?? throw Unsupported("this hash");

    private static NotSupportedException Unsupported(string what) => new($"This .NET key does not support {what}.");
}
