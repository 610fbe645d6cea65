using System.Security.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Cryptography;

internal enum Unwrapping
{
    NotWrapped,

    /// <summary>The key is black, and the receiver does not hold the key or the algorithm to unwrap it.</summary>
    Wrapped,
    Unwrapped,

    /// <summary>The receiver holds the key that is named, and it does not unwrap this one.</summary>
    Failed,
}

/// <summary>Unwraps the keys that a package sends under another key (RFC 7906 §24, §25.1).</summary>
internal sealed class BlackKeys(CmsSchema schema, KeyRing keys)
{
    /// <summary>A key that names a key to decrypt it with is black too, even if nothing says how.</summary>
    public bool IsWrapped(Key key) => WrapOf(key) is not null || NameOf(key) is not null;

    /// <summary>Whether the receiver holds the key that is named, but has no such key wrap.</summary>
    public bool LacksOnlyAlgorithm(Key key) =>
        AlgorithmIdentifier.Of(WrapOf(key)?.Value) is not null && CipherOf(key) is null
        && NameOf(key)?.Value is { ContainsMalformed: false } name && keys.SecretsNamed(name).Count > 0;

    /// <summary>Unwraps a black key if the receiver holds a key that it names. The caller wipes the result.</summary>
    public Unwrapping Unwrap(Key key, out byte[]? material)
    {
        material = null;
        if (!IsWrapped(key))
        {
            return Unwrapping.NotWrapped;
        }

        Node? name = NameOf(key)?.Value;
        if (name?.ContainsMalformed == true || key.Material is not { ContainsMalformed: false } black
            || keys.SecretsNamed(name) is not [_, ..] keks || CipherOf(key) is not { } cipher)
        {
            return Unwrapping.Wrapped;
        }

        material = keks.Select(kek => cipher.Decrypt(kek, black.Content.Memory)).FirstOrDefault(red => red is not null);
        if (material is not null)
        {
            return Unwrapping.Unwrapped;
        }

        // A secret with no name was only a guess, so its failure says nothing against the key.
        return name is null ? Unwrapping.Wrapped : Unwrapping.Failed;
    }

    /// <summary>What unwrapping would give, and the size of the red key if that can be seen.</summary>
    public (Unwrapping Result, int? Size) TryUnwrap(Key key)
    {
        Unwrapping result = Unwrap(key, out byte[]? material);
        CryptographicOperations.ZeroMemory(material);
        return result == Unwrapping.NotWrapped && key.Material is { ContainsMalformed: false } red
            ? (result, red.Content.Length)
            : (result, material?.Length);
    }

    private Occurrence? WrapOf(Key key) => key.InForce(schema[AttributeRole.KeyWrap]);

    private Occurrence? NameOf(Key key) => key.InForce(schema[AttributeRole.KeyName]);

    private Cipher? CipherOf(Key key) =>
        AlgorithmIdentifier.Of(WrapOf(key)?.Value)?.Oid is { } oid && Cipher.Find(oid) is { IsWrap: true } wrap
            ? wrap
            : null;
}
