using System.Collections.Immutable;
using System.Security.Cryptography;

namespace CmsRules.Cryptography;

/// <summary>A private key, and its certificate if the receiver has it.</summary>
internal sealed record OwnKey(IPrivateKey Key, Certificate? Certificate);

/// <summary>A pre-shared key. One with no name is tried where a message names none.</summary>
internal sealed record Secret(byte[]? Name, byte[] Key);

/// <summary>All that a receiver can open layers with.</summary>
internal sealed record KeyRing(
    ImmutableArray<OwnKey> PrivateKeys,
    ImmutableArray<Secret> Secrets,
    ImmutableArray<byte[]> Passwords,
    ImmutableArray<ILayerOpener> Openers)
{
    public static readonly KeyRing Empty = new([], [], [], []);

    public bool HasKeys => PrivateKeys.Length + Secrets.Length + Passwords.Length > 0;

    /// <summary>The secrets and passwords under which a MAC or tag does not show who made it.</summary>
    public ImmutableArray<byte[]> ProvingNothing { get; init; } = [];

    /// <summary>It goes by the bytes, as a sender could otherwise use another name for the same secret.</summary>
    public bool ProvesOrigin(byte[] secret) =>
        !ProvingNothing.Any(other => CryptographicOperations.FixedTimeEquals(other, secret));

    /// <summary>The secrets that fit an identifier, or the absence of one.</summary>
    public List<byte[]> SecretsNamed(Node? name) =>
    [
        .. Secrets
            .Where(secret =>
                name is { } id ? secret.Name is not null && id.Bytes.SequenceEqual(secret.Name) : secret.Name is null)
            .Select(secret => secret.Key),
    ];
}
