namespace CmsRules;

/// <summary>
/// The operations of a private key, so that a hardware module can stand behind it. Implement those that the key can
/// do. They are called from many threads at once.
/// </summary>
/// <remarks>
/// To refuse what a package sent, give null or throw a <c>CryptographicException</c>. Any other exception says that the
/// key is unavailable: the verdict is incomplete, and there is no answer. A sender can see that difference, so bad
/// padding must never cause another exception.
/// </remarks>
public interface IPrivateKey
{
    /// <summary>The key's algorithm family.</summary>
    KeyFamily Family { get; }

    /// <summary>Signs a message, hashing it first if the scheme names a hash. ECDSA and DSA results are DER.</summary>
    byte[] Sign(SignatureScheme scheme, ReadOnlySpan<byte> message) => throw new NotSupportedException();

    /// <summary>
    /// Decrypts a content key, or gives null. A failure must take as long as a success (RFC 3218 §2.3.2): the
    /// validator goes on with a random key, so that nothing else tells them apart.
    /// </summary>
    byte[]? Decrypt(KeyTransportScheme scheme, ReadOnlySpan<byte> ciphertext) => throw new NotSupportedException();

    /// <summary>
    /// The raw shared secret with an originator's public key, which is given as the contents of its BIT STRING and
    /// is in this key's domain. The implementation must check that it is a valid element of that domain.
    /// </summary>
    byte[] Agree(ReadOnlySpan<byte> originatorKey) => throw new NotSupportedException();

    /// <summary>The shared secret of a KEM ciphertext.</summary>
    byte[] Decapsulate(ReadOnlySpan<byte> ciphertext) => throw new NotSupportedException();
}
