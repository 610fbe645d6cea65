using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Cms;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;
using KeyAlgorithm = Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier;

namespace CmsRules.Cryptography;

/// <summary>
/// Decrypts a PKCS #8 key or a part of a PKCS #12 file, under PBES1 or PBES2 (RFC 8018 §6) or the schemes of
/// RFC 7292 Annex C. All of the algorithm is read before the password is tried, so that the password is blamed only
/// when nothing else can be at fault.
/// </summary>
internal static class PasswordEncryption
{
    private const string Pkcs5 = "1.2.840.113549.1.5.";

    /// <summary>The plaintext, as the function parses it. If it does not parse, the password is wrong.</summary>
    public static T Decrypt<T>(KeyAlgorithm algorithm, byte[] ciphertext, KeyPassword password, Func<byte[], T> parse)
        where T : class
    {
        Scheme scheme = algorithm.Algorithm.Equals(PkcsObjectIdentifiers.IdPbeS2)
            ? ReadPbes2(PbeS2Parameters.GetInstance(algorithm.Parameters), password.Budget)
            : ReadOlderScheme(algorithm, password.Budget);
        return password.Unlock(encoded => Decrypt(scheme.Cipher, scheme.KeyFor(encoded), ciphertext, parse));
    }

    public static T Decrypt<T>(IBufferedCipher cipher, ICipherParameters key, byte[] ciphertext, Func<byte[], T> parse)
    {
        cipher.Init(false, key);
        byte[] plaintext = cipher.DoFinal(ciphertext);
        try
        {
            return parse(plaintext);
        }
        finally
        {
            CryptographicOperations.ZeroMemory(plaintext);
        }
    }

    private static Scheme ReadPbes2(PbeS2Parameters parameters, DerivationBudget budget)
    {
        KeyAlgorithm encryption = parameters.EncryptionScheme;
        DerObjectIdentifier oid = encryption.Algorithm;
        IBufferedCipher cipher = CryptoErrors.Try(() => CipherUtilities.GetCipher(oid))
            ?? throw PasswordDerivation.Unsupported("cipher", oid);
        PasswordDerivation derivation = PasswordDerivation.Read(parameters.KeyDerivationFunc, budget);
        int length = derivation.KeyLength ?? UsualKeyLength(oid);

        // A trial with a key of zeros shows whether the cipher takes this length of key and these parameters.
        ICipherParameters? trial = CryptoErrors.Try(() =>
        {
            ICipherParameters zeros = WithParameters(encryption, new byte[length]);
            CipherUtilities.GetCipher(oid).Init(false, zeros);
            return zeros;
        });
        if (trial is null)
        {
            throw new LoadException($"is protected with the cipher {oid.Id}, whose parameters are not supported");
        }

        return new Scheme(cipher, password => WithParameters(encryption, derivation.Derive(password.Octets, length)));
    }

    private static int UsualKeyLength(DerObjectIdentifier cipher) =>
        CryptoErrors.Try(() => GeneratorUtilities.GetKeyGenerator(cipher)) is { } generator
            ? generator.DefaultStrength / 8
            : throw PasswordDerivation.Unsupported("cipher", cipher);

    private static ICipherParameters WithParameters(KeyAlgorithm encryption, byte[] secret)
    {
        var key = new KeyParameter(secret);
        if (Cipher.Find(encryption.Algorithm.Id) is { IsAead: true })
        {
            // RFC 5084 gives the parameters of CCM the same form.
            var aead = GcmParameters.GetInstance(encryption.Parameters);
            return new AeadParameters(key, aead.IcvLen * 8, aead.GetNonce());
        }

        byte[] iv = encryption.Parameters switch
        {
            null or Asn1Null => [],
            var rc2 when encryption.Algorithm.Id == Cipher.Rc2 => RC2CbcParameter.GetInstance(rc2).GetIV(),
            var octets => Asn1OctetString.GetInstance(octets).GetOctets(),
        };
        return iv.Length == 0 ? key : new ParametersWithIV(key, iv);
    }

    /// <summary>One OID names the derivation, hash and cipher. The parameters are a salt and a count.</summary>
    private static Scheme ReadOlderScheme(KeyAlgorithm algorithm, DerivationBudget budget)
    {
        DerObjectIdentifier oid = algorithm.Algorithm;
        if (CryptoErrors.Try(() => PbeUtilities.CreateEngine(oid)) is not IBufferedCipher cipher)
        {
            throw PasswordDerivation.Unsupported("encryption scheme", oid);
        }

        budget.SpendRounds(DerInteger.GetInstance(Asn1Sequence.GetInstance(algorithm.Parameters)[1]));
        bool takesOctets = oid.Id.StartsWith(Pkcs5, StringComparison.Ordinal);
        return new Scheme(cipher, password =>
        {
            // BouncyCastle takes letters. It makes one octet of each for PKCS #5, and two for PKCS #12, to which it
            // adds the terminator; for the empty password only if it is told to.
            char[] letters = takesOctets
                ? [.. password.Octets.Select(octet => (char)octet)]
                : [.. password.BmpString.Chunk(2).SkipLast(1).Select(pair => (char)((pair[0] << 8) | pair[1]))];
            try
            {
                return PbeUtilities.GenerateCipherParameters(algorithm, letters, password.BmpString.Length > 0);
            }
            finally
            {
                Array.Clear(letters);
            }
        });
    }

    private sealed record Scheme(IBufferedCipher Cipher, Func<EncodedPassword, ICipherParameters> KeyFor);
}
