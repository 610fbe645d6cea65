using System.Globalization;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace CmsRules.Cryptography;

/// <summary>OpenSSL's older form of an encrypted key, which names its cipher in a DEK-Info header.</summary>
internal static class EncryptedPem
{
    private const string Header = "DEK-Info:";
    private const int SaltLength = 8;

    /// <summary>The plaintext, as the function parses it. If it does not parse, the password is wrong.</summary>
    public static T Decrypt<T>(Block block, KeyPassword password, Func<byte[], T> parse)
        where T : class
    {
        (string name, byte[] iv) = ReadHeader(block.Headers);
        (IBufferedCipher cipher, int keyBits, bool takesIv) = FindCipher(name)
            ?? throw new LoadException(
                $"is protected with the cipher {Printable.Shorten(name)}, which is not supported");
        if (iv.Length < SaltLength || (takesIv && iv.Length != cipher.GetBlockSize()))
        {
            throw new LoadException($"has an IV of {iv.Length} bytes, which does not fit the cipher {name}");
        }

        return password.Unlock(encoded =>
        {
            // EVP_BytesToKey, with MD5 and one round. The IV begins with the salt.
            var generator = new OpenSslPbeParametersGenerator();
            generator.Init(encoded.Octets, iv[..SaltLength]);
            ICipherParameters key = generator.GenerateDerivedMacParameters(keyBits);
            ICipherParameters parameters = takesIv ? new ParametersWithIV(key, iv) : key;
            return PasswordEncryption.Decrypt(cipher, parameters, block.Bytes, parse);
        });
    }

    private static (string Cipher, byte[] Iv) ReadHeader(string headers)
    {
        foreach (string line in headers.Split(['\r', '\n'], StringSplitOptions.TrimEntries))
        {
            if (line.StartsWith(Header, StringComparison.OrdinalIgnoreCase)
                && line[Header.Length..].Split(',', StringSplitOptions.TrimEntries) is [var name, var hex]
                && Hex.TryParse(hex) is { } iv)
            {
                return (name.ToUpperInvariant(), iv);
            }
        }

        throw new LoadException("is encrypted, but has no DEK-Info header with a cipher and an IV");
    }

    /// <summary>The cipher that OpenSSL calls by a name such as AES-256-CBC or DES-EDE3.</summary>
    private static (IBufferedCipher Cipher, int KeyBits, bool TakesIv)? FindCipher(string name)
    {
        string[] words = name.Split('-');
        bool namesMode = words[^1] is "CBC" or "CFB" or "OFB" or "ECB";
        string mode = namesMode ? words[^1] : "ECB";
        (string Engine, int KeyBits)? algorithm = (namesMode ? words[..^1] : words) switch
        {
            [("AES" or "ARIA" or "CAMELLIA") and var engine, ("128" or "192" or "256") and var bits] =>
                (engine, int.Parse(bits, CultureInfo.InvariantCulture)),
            ["DES"] => ("DES", 64),
            ["DES", "EDE"] => ("DESEDE", 128),
            ["DES", "EDE3"] => ("DESEDE", 192),
            ["RC2", "40"] => ("RC2", 40),
            ["RC2", "64"] => ("RC2", 64),
            ["BF"] => ("BLOWFISH", 128),
            [("RC2" or "CAST5" or "IDEA" or "SEED" or "SM4") and var engine] => (engine, 128),
            _ => null,
        };
        if (algorithm is not { } known)
        {
            return null;
        }

        string padding = mode is "CFB" or "OFB" ? "NOPADDING" : "PKCS7PADDING";
        return (CipherUtilities.GetCipher($"{known.Engine}/{mode}/{padding}"), known.KeyBits, mode != "ECB");
    }
}
