using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;
using KeyAlgorithm = Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier;

namespace CmsRules.Cryptography;

/// <summary>The key derivation of a key file that uses PBES2 or PBMAC1 (RFC 8018): PBKDF2 or scrypt.</summary>
/// <param name="KeyLength">The bytes of the key, if the parameters say.</param>
/// <param name="Derive">Gives a key of some length for a password's octets.</param>
internal sealed record PasswordDerivation(int? KeyLength, Func<byte[], int, byte[]> Derive)
{
    private const string Scrypt = "1.3.6.1.4.1.11591.4.11";

    /// <exception cref="LoadException">It is not supported, or costs too much.</exception>
    public static PasswordDerivation Read(KeyAlgorithm kdf, DerivationBudget budget) => kdf.Algorithm.Id switch
    {
        var oid when oid == KeyDerivation.Pbkdf2 => ReadPbkdf2(Pbkdf2Params.GetInstance(kdf.Parameters), budget),
        Scrypt => ReadScrypt(Asn1Sequence.GetInstance(kdf.Parameters), budget),
        _ => throw Unsupported("key derivation", kdf.Algorithm),
    };

    /// <summary>The hash that an OID names, or that of the HMAC which it names.</summary>
    public static Func<IDigest> HashOf(DerObjectIdentifier oid, string use)
    {
        if ((Digest.Find(oid.Id) ?? Digest.OfHmac(oid.Id)) is { } digest)
        {
            return digest.Create;
        }

        if (CryptoErrors.Try(() => DigestUtilities.GetDigest(oid)) is null)
        {
            throw Unsupported(use, oid);
        }

        return () => DigestUtilities.GetDigest(oid);
    }

    public static LoadException Unsupported(string use, DerObjectIdentifier oid) =>
        new($"is protected with the {use} {Oids.Show(oid.Id)}, which is not supported");

    private static PasswordDerivation ReadPbkdf2(Pbkdf2Params parameters, DerivationBudget budget)
    {
        Func<IDigest> hash = HashOf(parameters.Prf.Algorithm, "PBKDF2 function");
        int rounds = budget.SpendRounds(new DerInteger(parameters.IterationCount));
        int? stated = parameters.KeyLength is { } bytes ? DerivationBudget.KeyLength(new DerInteger(bytes)) : null;
        return new PasswordDerivation(stated, (password, length) =>
        {
            var generator = new Pkcs5S2ParametersGenerator(hash());
            generator.Init(password, parameters.GetSalt(), rounds);
            return ((KeyParameter)generator.GenerateDerivedMacParameters(length * 8)).GetKey();
        });
    }

    // RFC 7914 §7
    private static PasswordDerivation ReadScrypt(Asn1Sequence parameters, DerivationBudget budget)
    {
        DerInteger Number(int at) => DerInteger.GetInstance(parameters[at]);

        byte[] salt = Asn1OctetString.GetInstance(parameters[0]).GetOctets();
        (int n, int r, int p) = budget.SpendScrypt(Number(1), Number(2), Number(3));
        int? stated = parameters.Count > 4 ? DerivationBudget.KeyLength(Number(4)) : null;
        return new PasswordDerivation(stated, (password, length) => SCrypt.Generate(password, salt, n, r, p, length));
    }
}
