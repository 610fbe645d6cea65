using System.Collections.Immutable;
using System.Diagnostics;
using CmsRules.Authoring.Recipes;
using CmsRules.Cryptography;

namespace CmsRules.Authoring;

/// <summary>
/// Keys and certificates in memory, under the names that a recipe has in place of file names. It is immutable; each
/// <c>With</c> method gives a new one.
/// </summary>
public sealed class RecipeInputs
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly ImmutableDictionary<string, ReadOnlyMemory<byte>> _bytes;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly ImmutableDictionary<string, CertifiedKey> _signers;

    private RecipeInputs(
        ImmutableDictionary<string, ReadOnlyMemory<byte>> bytes,
        ImmutableDictionary<string, CertifiedKey> signers) => (_bytes, _signers) = (bytes, signers);

    /// <summary>No inputs.</summary>
    public static RecipeInputs Empty { get; } = new([], []);

    /// <summary>
    /// Sets what a file of this name would hold: a key for <c>!file</c>, a secret, a password or a certificate.
    /// The bytes are not copied until a build, so the caller can wipe them after it.
    /// </summary>
    public RecipeInputs WithBytes(string name, ReadOnlyMemory<byte> bytes) =>
        new(_bytes.SetItem(Argument.NotNull(name), bytes), _signers);

    /// <summary>Sets the key that a signer's <c>key</c> names.</summary>
    /// <param name="name">The name in the recipe.</param>
    /// <param name="key">The private key.</param>
    /// <param name="certificates">Its certificate, then any others that the package is to carry.</param>
    /// <exception cref="LoadException">The certificates cannot be read, or none is for this key.</exception>
    public RecipeInputs WithSigner(string name, IPrivateKey key, byte[] certificates)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(key);
        List<Certificate> chain = CertificateFile.Read(Argument.NotNull(certificates));
        return new(_bytes, _signers.SetItem(name, new CertifiedKey(Receiver.Pair([key], chain), chain)));
    }

    internal byte[] Copy(string name) => _bytes.TryGetValue(name, out ReadOnlyMemory<byte> bytes)
        ? bytes.ToArray()
        : throw new LoadException("no input of this name was given, and a recipe from text reads no files");

    internal CertifiedKey? Signer(string name) => _signers.GetValueOrDefault(name);
}
