using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Crypto.Signers;

namespace CmsRules.Cryptography;

/// <summary>BouncyCastle's signer for a scheme, for signing and for verifying.</summary>
internal static class Signers
{
    /// <summary>
    /// All but RSASSA-PSS sign deterministically (RFC 6979, FIPS 204 and 205), so that builds repeat.
    /// </summary>
    public static ISigner Create(SignatureScheme scheme, AsymmetricKeyParameter key)
    {
        IDigest Hash() => Digest.FindAny(scheme.Digest)!.Create();
        return (scheme.Family, key) switch
        {
            (KeyFamily.Rsa, _) when scheme.Algorithm == Algorithms.Pss =>
                new PssSigner(
                    new RsaBlindedEngine(), Hash(), Digest.Find(scheme.MaskDigest)!.Create(), scheme.SaltLength),
            (KeyFamily.Rsa, _) => new RsaDigestSigner(Hash(), new DerObjectIdentifier(scheme.Digest)),
            (KeyFamily.Ec, _) => new DsaDigestSigner(new ECDsaSigner(new HMacDsaKCalculator(Hash())), Hash()),
            (KeyFamily.Dsa, _) => new DsaDigestSigner(new DsaSigner(new HMacDsaKCalculator(Hash())), Hash()),
            (KeyFamily.Ed25519, _) => new Ed25519Signer(),
            (KeyFamily.Ed448, _) => new Ed448Signer([]),
            (KeyFamily.MlDsa, MLDsaKeyParameters lattice) => new MLDsaSigner(lattice.Parameters, deterministic: true),
            (KeyFamily.SlhDsa, SlhDsaKeyParameters hashes) => new SlhDsaSigner(hashes.Parameters, deterministic: true),
            _ => throw new NotSupportedException($"This key cannot be used with the algorithm {scheme.Algorithm}."),
        };
    }

    /// <summary>A verifier that is given the hash of the message.</summary>
    public static ISigner ForHash(SignatureScheme scheme)
    {
        IDigest hash = Digest.Find(scheme.Digest)!.Create();
        return scheme.Family switch
        {
            KeyFamily.Rsa when scheme.Algorithm == Algorithms.Pss => PssSigner.CreateRawSigner(
                new RsaBlindedEngine(), hash, Digest.Find(scheme.MaskDigest)!.Create(), scheme.SaltLength,
                PssSigner.TrailerImplicit),
            KeyFamily.Rsa => new RsaDigestSigner(Prehash.ForDigest(hash), new DerObjectIdentifier(scheme.Digest)),
            KeyFamily.Ec => new DsaDigestSigner(new ECDsaSigner(), Prehash.ForDigest(hash)),
            KeyFamily.Dsa => new DsaDigestSigner(new DsaSigner(), Prehash.ForDigest(hash)),
            _ => throw new NotSupportedException($"The algorithm {scheme.Algorithm} takes the whole message."),
        };
    }
}
