using System.Security.Cryptography;
using System.Text;

namespace CmsRules.Cryptography;

/// <summary>
/// One way in which software may have turned a password into octets. Each kind of key file takes one of the two forms.
/// </summary>
/// <param name="Octets">For PKCS #5 and for PEM headers.</param>
/// <param name="BmpString">For the key derivation of PKCS #12 (RFC 7292 §B.1).</param>
internal sealed record EncodedPassword(byte[] Octets, byte[] BmpString);

/// <summary>The password that was given for a key file, if any.</summary>
internal sealed class KeyPassword(string? password) : IDisposable
{
    private readonly List<EncodedPassword> _encodings = Encodings(password ?? "");

    /// <summary>What the file may still spend on deriving keys from it.</summary>
    public DerivationBudget Budget { get; } = new();

    /// <summary>
    /// The first result that some encoding of the password gives. Without a password the empty one is tried, which
    /// is what many programs protect a file with when they are given none.
    /// </summary>
    /// <param name="open">Gives null, or throws what a cryptographic library throws, if the password is wrong.</param>
    public T Unlock<T>(Func<EncodedPassword, T?> open)
        where T : class
    {
        foreach (EncodedPassword encoding in _encodings)
        {
            if (CryptoErrors.Try(() => open(encoding)) is { } opened)
            {
                return opened;
            }
        }

        throw new LoadException(password is null
            ? "is protected, and no password was given"
            : $"does not open with the password given{StrayCharacters.Remark("password", password)}");
    }

    public void Dispose()
    {
        foreach (EncodedPassword encoding in _encodings)
        {
            CryptographicOperations.ZeroMemory(encoding.Octets);
            CryptographicOperations.ZeroMemory(encoding.BmpString);
        }
    }

    private static List<EncodedPassword> Encodings(string password)
    {
        // RFC 8018 §3 and RFC 7292 §B.1, as OpenSSL has written them since 1.1.0.
        byte[] utf8 = Encoding.UTF8.GetBytes(password);
        List<EncodedPassword> encodings = [new(utf8, [.. Encoding.BigEndianUnicode.GetBytes(password), 0, 0])];
        if (password.Length == 0)
        {
            // Some take the empty password to have no terminator either.
            encodings.Add(new EncodedPassword([], []));
        }
        else if (!Ascii.IsValid(password))
        {
            // BouncyCastle and older terminals give Latin-1. OpenSSL 1.0 widened each octet of the UTF-8 to a letter.
            bool isLatin1 = !password.AsSpan().ContainsAnyExceptInRange('\0', '\u00FF');
            byte[] widened = [.. utf8.SelectMany(octet => (byte[])[0, octet]), 0, 0];
            encodings.Add(new EncodedPassword(isLatin1 ? Encoding.Latin1.GetBytes(password) : utf8, widened));
        }

        return encodings;
    }
}
