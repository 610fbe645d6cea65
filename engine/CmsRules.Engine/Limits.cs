namespace CmsRules;

/// <summary>
/// How much work one package may cause. A package that needs more is rejected, with a finding that names the limit.
/// </summary>
public sealed record Limits
{
    internal const int DefaultNodes = 2_000_000;

    private const int MiB = 1024 * 1024;

    /// <summary>Bytes of input, and of detached content that is held in memory.</summary>
    public int InputBytes { get; init; } = 64 * MiB;

    /// <summary>Bytes that all compressed layers together may inflate to.</summary>
    public int InflatedBytes { get; init; } = 64 * MiB;

    /// <summary>Bytes of all working copies together: joined chunks, plaintexts and inflated content.</summary>
    public int WorkingBytes { get; init; } = Budget.DefaultWorkingBytes;

    /// <summary>Bytes in memory that are hashed for digests, MACs and signatures, all together.</summary>
    public int HashedBytes { get; init; } = 512 * MiB;

    /// <summary>Layers inside one another.</summary>
    public int Layers { get; init; } = 64;

    /// <summary>ASN.1 values inside one another, within one layer.</summary>
    public int Depth { get; init; } = Budget.DefaultDepth;

    /// <summary>
    /// Decoded ASN.1 values, with those of the certificates and CRLs that the package carries. It also bounds the keys,
    /// attributes and layers that they make up, and the checks of content constraints.
    /// </summary>
    public int Nodes { get; init; } = DefaultNodes;

    /// <summary>Faults in the encoding, after which decoding stops.</summary>
    public int Faults { get; init; } = Budget.DefaultFaults;

    /// <summary>Signers and countersigners of one layer.</summary>
    public int Signers { get; init; } = 32;

    /// <summary>Signatures that are verified, counting each key that is tried, and a very slow key as many.</summary>
    public int Signatures { get; init; } = 5_000;

    /// <summary>Attempts to recover a content key from a recipient.</summary>
    public int RecipientsTried { get; init; } = 2_000;

    /// <summary>Private keys in the package that are examined, counting a large or slow one as several.</summary>
    public int PrivateKeys { get; init; } = 10_000;

    /// <summary>Distinct certificates, CRLs and OCSP responses that the package carries.</summary>
    public int Certificates { get; init; } = 5_000;

    /// <summary>Certificates and CRLs whose signature is verified or that are tried as the next in a path.</summary>
    public int PathSteps { get; init; } = 5_000;

    /// <summary>Bytes of one INTEGER or OBJECT IDENTIFIER.</summary>
    public int IntegerBytes { get; init; } = Budget.DefaultIntegerBytes;

    /// <summary>Bits of an RSA, DSA or Diffie-Hellman public key in the package.</summary>
    public int KeyBits { get; init; } = 8_192;

    /// <summary>
    /// Bits of an RSA exponent, a DSA subgroup's order, or a curve that is spelled out and not named.
    /// </summary>
    public int ExponentBits { get; init; } = 256;

    /// <summary>PBKDF2 rounds, over all password recipients together.</summary>
    public int Pbkdf2Rounds { get; init; } = 5_000_000;

    /// <summary>Steps that one rule may take on one package: list elements visited and occurrences compared.</summary>
    public int RuleSteps { get; init; } = 10_000_000;

    /// <summary>Findings of one rule and severity that a report lists. It counts the rest.</summary>
    public int RepeatedFindings { get; init; } = 100;
}
