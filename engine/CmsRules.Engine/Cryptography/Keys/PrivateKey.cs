using System.Security.Cryptography;
using CmsRules.Cryptography;

namespace CmsRules;

/// <summary>
/// Puts one of .NET's keys behind <see cref="IPrivateKey"/>. The caller keeps it undisposed while it is in use.
/// </summary>
public static class PrivateKey
{
    /// <summary>For signing and key transport.</summary>
    /// <remarks>
    /// A key that can be exported is copied, because .NET reports bad padding by an exception, and that takes longer
    /// than good padding. Any other is used where it is, one call at a time.
    /// </remarks>
    public static IPrivateKey From(RSA key)
    {
        ArgumentNullException.ThrowIfNull(key);
        byte[]? exported = CryptoErrors.Try(key.ExportPkcs8PrivateKey);
        try
        {
            return exported is null ? new PlatformKey(key) : KeyFile.Read(exported, null).Keys[0];
        }
        finally
        {
            CryptographicOperations.ZeroMemory(exported);
        }
    }

    /// <summary>For signing. The key is used where it is, one call at a time.</summary>
    public static IPrivateKey From(ECDsa key) => new PlatformKey(Argument.NotNull(key));

    /// <summary>For key agreement. The key is used where it is, one call at a time.</summary>
    public static IPrivateKey From(ECDiffieHellman key) => new PlatformKey(Argument.NotNull(key));
}
