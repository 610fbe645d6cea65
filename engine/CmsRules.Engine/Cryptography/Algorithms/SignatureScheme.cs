using CmsRules.Cryptography;

namespace CmsRules;

/// <summary>The families of public-key algorithms.</summary>
public enum KeyFamily
{
    /// <summary>An algorithm that this library does not know.</summary>
    Other,

    /// <summary>RSA, for signatures and key transport.</summary>
    Rsa,

    /// <summary>DSA.</summary>
    Dsa,

    /// <summary>ECDSA and ECDH on a named curve.</summary>
    Ec,

    /// <summary>Ed25519.</summary>
    Ed25519,

    /// <summary>Ed448.</summary>
    Ed448,

    /// <summary>X25519.</summary>
    X25519,

    /// <summary>X448.</summary>
    X448,

    /// <summary>Finite-field Diffie-Hellman (X9.42).</summary>
    Dh,

    /// <summary>ML-DSA.</summary>
    MlDsa,

    /// <summary>SLH-DSA.</summary>
    SlhDsa,

    /// <summary>ML-KEM.</summary>
    MlKem,
}

/// <summary>How a message is to be signed.</summary>
/// <param name="Algorithm">The OID of the signature algorithm.</param>
/// <param name="Digest">The OID of the hash; null where the algorithm takes the whole message.</param>
public sealed record SignatureScheme(string Algorithm, string? Digest)
{
    /// <summary>For RSASSA-PSS, the OID of MGF1's hash.</summary>
    public string? MaskDigest { get; init; }

    /// <summary>For RSASSA-PSS, the bytes of salt.</summary>
    public int SaltLength { get; init; }

    internal KeyFamily Family => Algorithms.SignatureFamily(Algorithm);
}

/// <summary>How a content key was encrypted to an RSA key.</summary>
/// <param name="KeyLength">The bytes that the content key must have; 0 if any length will do.</param>
public sealed record KeyTransportScheme(int KeyLength)
{
    /// <summary>For RSAES-OAEP, the OID of the hash; null for PKCS #1 v1.5.</summary>
    public string? OaepDigest { get; init; }

    /// <summary>For RSAES-OAEP, the OID of MGF1's hash.</summary>
    public string? MaskDigest { get; init; }

    /// <summary>For RSAES-OAEP, the label.</summary>
    public ReadOnlyMemory<byte> Label { get; init; }
}
