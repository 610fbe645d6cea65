using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Security.Cryptography;
using Microsoft.Win32.SafeHandles;

namespace CmsRules.Cryptography;

/// <summary>
/// Raw RSA by the library that .NET itself uses, through the key handles that .NET offers for such calls. A handle
/// serves many threads at once, and its finaliser frees the key.
/// </summary>
internal static class PlatformRsa
{
    private const string OpenSsl = "libcrypto.so.3";
    private const int OpenSslNoPadding = 3;
    private const int WindowsNoPadding = 1;

    /// <summary>Null where there is no such library. It throws if the library is absent, or refuses the key.</summary>
    public static RawRsa.Operation? Import(RSAParameters key)
    {
        if (OperatingSystem.IsWindows())
        {
            return ImportToWindows(key);
        }

        // A handle means nothing to another copy of OpenSSL than the one that made it.
        if (!OperatingSystem.IsLinux() || SafeEvpPKeyHandle.OpenSslVersion != (long)OpenSSL_version_num())
        {
            return null;
        }

        using var rsa = new RSAOpenSsl(key);
        SafeEvpPKeyHandle handle = rsa.DuplicateKeyHandle();
        return (input, output) => DecryptWithOpenSsl(handle, input, output);
    }

    [SupportedOSPlatform("windows")]
    private static RawRsa.Operation ImportToWindows(RSAParameters key)
    {
        using var rsa = new RSACng();
        rsa.ImportParameters(key);
        SafeNCryptKeyHandle handle = rsa.Key.Handle;
        return (input, output) =>
            NCryptDecrypt(handle, input, input.Length, 0, output, output.Length, out int written, WindowsNoPadding) == 0
            && written == output.Length;
    }

    private static bool DecryptWithOpenSsl(SafeEvpPKeyHandle key, byte[] input, byte[] output)
    {
        nint context = EVP_PKEY_CTX_new(key, engine: 0);
        try
        {
            nuint written = (nuint)output.Length;
            return context != 0 && EVP_PKEY_decrypt_init(context) > 0
                && EVP_PKEY_CTX_set_rsa_padding(context, OpenSslNoPadding) > 0
                && EVP_PKEY_decrypt(context, output, ref written, input, (nuint)input.Length) > 0
                && written == (nuint)output.Length;
        }
        finally
        {
            // An error that stayed in this thread's queue would be taken for that of .NET's next call.
            ERR_clear_error();
            EVP_PKEY_CTX_free(context);
        }
    }

    [DllImport(OpenSsl), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nuint OpenSSL_version_num();

    [DllImport(OpenSsl), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint EVP_PKEY_CTX_new(SafeEvpPKeyHandle key, nint engine);

    [DllImport(OpenSsl), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int EVP_PKEY_decrypt_init(nint context);

    [DllImport(OpenSsl), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int EVP_PKEY_CTX_set_rsa_padding(nint context, int padding);

    [DllImport(OpenSsl), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int EVP_PKEY_decrypt(
        nint context, byte[] output, ref nuint written, byte[] input, nuint size);

    [DllImport(OpenSsl), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern void EVP_PKEY_CTX_free(nint context);

    [DllImport(OpenSsl), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern void ERR_clear_error();

    [DllImport("ncrypt.dll"), DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int NCryptDecrypt(
        SafeNCryptKeyHandle key, byte[] input, int size, nint padding, byte[] output, int room, out int written,
        int flags);
}
