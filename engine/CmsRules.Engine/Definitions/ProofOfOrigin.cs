namespace CmsRules.Definitions;

/// <summary>How a receiver comes by the key of a layer.</summary>
internal enum KeySource
{
    /// <summary>The layer has no recipients, and one of the receiver's secrets is the key itself.</summary>
    NamedKey,
    KeyTransport,
    KeyAgreement,
    PreSharedKey,
    Password,
    Kem,
    Opener,
}

/// <summary>What the rule files say under <c>proof-of-origin</c>: when a MAC or tag shows who made a layer.</summary>
/// <param name="Sources">The ways in which the layer's key may have come.</param>
/// <param name="MinWrappingKeyBytes">The least size of the key that wrapped it, if any did.</param>
/// <param name="MinTagBytes">The least size of a cipher's tag.</param>
internal sealed record ProofOfOrigin(KeySource[] Sources, int MinWrappingKeyBytes, int MinTagBytes)
{
    public static readonly ProofOfOrigin None = new([], 0, 0);

    public bool Allows(KeySource source, int? wrappingKeyBytes) =>
        Sources.Contains(source) && !(wrappingKeyBytes < MinWrappingKeyBytes);
}
