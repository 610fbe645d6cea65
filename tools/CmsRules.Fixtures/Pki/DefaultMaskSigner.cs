using Org.BouncyCastle.Asn1.Nist;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Operators;
using Org.BouncyCastle.Crypto.Signers;

namespace CmsRules.Fixtures.Pki;

/// <summary>RSASSA-PSS with SHA-256 and the default mask. BouncyCastle's factory uses one hash for both.</summary>
internal sealed class DefaultMaskSigner(AsymmetricKeyParameter key) : ISignatureFactory
{
    public object AlgorithmDetails { get; } = new AlgorithmIdentifier(
        PkcsObjectIdentifiers.IdRsassaPss,
        new RsassaPssParameters(
            new AlgorithmIdentifier(NistObjectIdentifiers.IdSha256), RsassaPssParameters.DefaultMaskGenAlgorithm,
            RsassaPssParameters.DefaultSaltLength, RsassaPssParameters.DefaultTrailerField));

    public IStreamCalculator<IBlockResult> CreateCalculator()
    {
        var signer = new PssSigner(new RsaBlindedEngine(), new Sha256Digest(), new Sha1Digest(), saltLen: 20);
        signer.Init(forSigning: true, key);
        return new DefaultSignatureCalculator(signer);
    }
}
