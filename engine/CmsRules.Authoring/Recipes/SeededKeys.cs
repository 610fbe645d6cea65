using System.Globalization;
using CmsRules.Authoring.Storage;
using CmsRules.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X9;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.X509;

namespace CmsRules.Authoring.Recipes;

/// <summary>A key that follows from a text, in the forms that recipes need.</summary>
internal sealed class SeededKey(AsymmetricKeyParameter parameters)
{
    public AsymmetricKeyParameter Parameters { get; } = parameters;

    public SoftwareKey Private { get; } = new(parameters);

    /// <summary>Its SubjectPublicKeyInfo.</summary>
    public byte[] Info =>
        field ??= SubjectPublicKeyInfoFactory.CreateSubjectPublicKeyInfo(Private.Public).GetDerEncoded();

    public PublicKey Public => field ??= PublicKey.Read(PkixTypes.TryDecode(Info, "SubjectPublicKeyInfo")!.Value);
}

/// <summary>
/// Private keys that follow from a text, so that a recipe always builds to the same bytes. Anyone who knows the text
/// has the key. The numbers are drawn here, since a library's generator may draw them otherwise in its next version.
/// </summary>
internal static class SeededKeys
{
    public const string DefaultType = "p-256";
    public const int MinRsaBits = 768;
    public const int MaxRsaBits = 4100;
    public const int DefaultExponent = 65537;

    // Finding a prime takes up to seconds, and the cases of a corpus use the same few.
    private static readonly LoadCache<(string Seed, int Bits, BigInteger Exponent), BigInteger> Primes = new(256);
    private static readonly LoadCache<(string Type, string Seed, int Exponent), SeededKey> Keys = new(256);

    /// <summary>The types that have a name. Those of RSA are written as <c>rsa-3072</c>.</summary>
    public static IEnumerable<string> NamedTypes =>
        KnownAlgorithm.All.Where(row => CurveOf(row) is not null || HasFixedSize(row)).Select(row => row.Name);

    /// <summary>The type of a public key; null if no such key can be made here.</summary>
    public static string? TypeOf(PublicKey key) => key.Family == KeyFamily.Rsa
        ? RsaType(key.Bits ?? 0)
        : NamedTypes.FirstOrDefault(name => name == KnownAlgorithm.Find(key.Curve ?? key.Algorithm)?.Name);

    public static string? RsaType(int bits) => bits is >= MinRsaBits and <= MaxRsaBits
        ? string.Create(CultureInfo.InvariantCulture, $"rsa-{bits}")
        : null;

    public static bool IsRsa(string type) => type.StartsWith("rsa", StringComparison.Ordinal);

    public static bool CanSign(string type) => KnownAlgorithm.All.All(row =>
        row.Name != type || !HasFixedSize(row) || Algorithms.CanSign(row.KeyFamily));

    /// <exception cref="LoadException">There is no such type.</exception>
    public static SeededKey Of(string type, string seed, int exponent = DefaultExponent) =>
        Keys.Get((type, seed, exponent), () => new SeededKey(Make(type, seed, exponent)));

    private static AsymmetricKeyParameter Make(string type, string seed, int exponent)
    {
        if (IsRsa(type))
        {
            if (!int.TryParse(type.Split('-')[^1], CultureInfo.InvariantCulture, out int bits) || RsaType(bits) != type)
            {
                throw new LoadException($"write an RSA key as rsa-BITS, with {MinRsaBits} to {MaxRsaBits} bits");
            }

            return Rsa(bits, seed, BigInteger.ValueOf(exponent));
        }

        if (!NamedTypes.Contains(type))
        {
            throw new LoadException(Spelling.DidYouMean("key type", type, NamedTypes.Append("rsa-3072")));
        }

        KnownAlgorithm row = KnownAlgorithm.All.First(each => each.Name == type);
        SecureRandom random = Recipe.Repeatable($"{type} {seed}");
        byte[] Bytes(int count) => SecureRandom.GetNextBytes(random, count);
        return row.KeyFamily switch
        {
            KeyFamily.Ed25519 => new Ed25519PrivateKeyParameters(Bytes(32)),
            KeyFamily.Ed448 => new Ed448PrivateKeyParameters(Bytes(57)),
            KeyFamily.X25519 => new X25519PrivateKeyParameters(Bytes(32)),
            KeyFamily.X448 => new X448PrivateKeyParameters(Bytes(56)),
            KeyFamily.MlDsa => MLDsaPrivateKeyParameters.FromSeed(MlDsaSet(row), Bytes(32)),
            KeyFamily.MlKem => MLKemPrivateKeyParameters.FromSeed(MlKemSet(row), Bytes(64)),
            _ => OnCurve(row, new BigInteger(1, Bytes(80))),
        };
    }

    private static bool HasFixedSize(KnownAlgorithm row) => row.KeyFamily
        is KeyFamily.Ed25519 or KeyFamily.Ed448 or KeyFamily.X25519 or KeyFamily.X448 or KeyFamily.MlDsa
        or KeyFamily.MlKem;

    private static X9ECParameters? CurveOf(KnownAlgorithm row) => row.Family == AlgorithmFamily.None
        ? ECNamedCurveTable.GetByOid(new DerObjectIdentifier(row.Oid))
        : null;

    private static MLDsaParameters MlDsaSet(KnownAlgorithm row) =>
        new[] { MLDsaParameters.ml_dsa_44, MLDsaParameters.ml_dsa_65, MLDsaParameters.ml_dsa_87 }
            .First(set => set.Name.Equals(row.Name, StringComparison.OrdinalIgnoreCase));

    private static MLKemParameters MlKemSet(KnownAlgorithm row) =>
        new[] { MLKemParameters.ml_kem_512, MLKemParameters.ml_kem_768, MLKemParameters.ml_kem_1024 }
            .First(set => set.Name.Equals(row.Name, StringComparison.OrdinalIgnoreCase));

    private static ECPrivateKeyParameters OnCurve(KnownAlgorithm curve, BigInteger drawn)
    {
        var domain = ECNamedDomainParameters.LookupOid(new DerObjectIdentifier(curve.Oid));
        return new ECPrivateKeyParameters(drawn.Mod(domain.N.Subtract(BigInteger.One)).Add(BigInteger.One), domain);
    }

    private static RsaPrivateCrtKeyParameters Rsa(int bits, string seed, BigInteger e)
    {
        BigInteger p = Prime($"p {seed}", (bits + 1) / 2, e), q = Prime($"q {seed}", bits / 2, e);
        BigInteger pLessOne = p.Subtract(BigInteger.One), qLessOne = q.Subtract(BigInteger.One);
        BigInteger d = e.ModInverse(pLessOne.Multiply(qLessOne).Divide(pLessOne.Gcd(qLessOne)));
        return PublicKey.WithoutPrimalityTests(() => new RsaPrivateCrtKeyParameters(
            p.Multiply(q), e, d, p, q, d.Mod(pLessOne), d.Mod(qLessOne), q.ModInverse(p)));
    }

    private static BigInteger Prime(string seed, int bits, BigInteger exponent) =>
        Primes.Get((seed, bits, exponent), () => FindPrime(seed, bits, exponent));

    /// <summary>The first fit prime after a drawn number. Its top two bits are set, so products lose no bit.</summary>
    private static BigInteger FindPrime(string seed, int bits, BigInteger exponent)
    {
        byte[] drawn = SecureRandom.GetNextBytes(Recipe.Repeatable(seed), (bits + 7) / 8);
        BigInteger number = new BigInteger(1, drawn).ShiftRight((8 * drawn.Length) - bits);
        number = number.SetBit(bits - 1).SetBit(bits - 2).SetBit(0);
        bool FitsExponent() => number.Subtract(BigInteger.One).Mod(exponent).Gcd(exponent).IntValue == 1;

        // A drawn composite passes even one round with negligible chance (FIPS 186-5 §B.3).
        while (!FitsExponent() || !number.IsProbablePrime(2))
        {
            number = number.Add(BigInteger.Two);
        }

        return number;
    }
}
