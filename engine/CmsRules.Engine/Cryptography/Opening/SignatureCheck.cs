using CmsRules.Layers;

namespace CmsRules.Cryptography;

internal enum SignatureState
{
    /// <summary>A part that the check needs is malformed or missing.</summary>
    NotChecked,
    Valid,
    Invalid,
    NoCertificate,

    /// <summary>The signer names no algorithm, leaving it to an agreement that we do not know.</summary>
    NoAlgorithm,
    UnknownDigest,
    UnknownAlgorithm,
    MismatchedDigest,
    UnsupportedParameters,
}

internal enum DigestState
{
    NotChecked,
    Matches,
    Differs,
}

/// <summary>What verifying one signer showed.</summary>
internal sealed class SignatureCheck
{
    public SignatureState State { get; set; }

    /// <summary>Whether the message digest among the signed attributes is that of the content.</summary>
    public DigestState Digest { get; set; }

    public SigningCertificateState SigningCertificate { get; set; }

    /// <summary>The keys under which the signature verifies; if it does not, the first that the signer names.</summary>
    public List<Credential> Credentials { get; } = [];

    /// <summary>The issuer that lent its DSA parameters. A path that does not go through it proves nothing.</summary>
    public Credential? ParameterSource { get; set; }

    public bool Holds(Signer signer) =>
        State == SignatureState.Valid && (Digest == DigestState.Matches || signer[Role.SignedPart] is null);
}
