using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.Sec;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Kems;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Math;
using Org.BouncyCastle.Math.EC.Multiplier;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.X509;
using KeyAlgorithm = Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier;

namespace CmsRules.Cryptography;

/// <summary>The public key that follows from a private key, if the parts of that fit together.</summary>
/// <param name="Encodings">The ways to write it as a subjectPublicKey.</param>
/// <param name="Strength">Its bits of security.</param>
internal sealed record PublicHalf(byte[][] Encodings, int Strength)
{
    public int? ModulusBits { get; private init; }

    /// <summary>The public key that an ECPrivateKey says it has.</summary>
    public DerBitString? Embedded { get; private init; }

    /// <summary>For a key that is malformed, it gives null or throws what BouncyCastle does.</summary>
    public static PublicHalf? Derive(KeyAlgorithm algorithm, Region privateKey, PackageBudget budget)
    {
        byte[] octets = privateKey.Span.ToArray();
        try
        {
            return Algorithms.KeyFamilyOf(algorithm.Algorithm.Id) switch
            {
                KeyFamily.Rsa => OfRsa(Asn1Sequence.GetInstance(octets)),
                KeyFamily.Ec => OfCurve(algorithm, ECPrivateKeyStructure.GetInstance(octets), budget),
                KeyFamily.Dsa => OfSubgroup(algorithm, orderAt: 1, generatorAt: 2, octets, budget),
                KeyFamily.Dh => OfSubgroup(algorithm, orderAt: 2, generatorAt: 1, octets, budget),
                _ => OfParameterSet(algorithm, octets, budget),
            };
        }
        finally
        {
            CryptographicOperations.ZeroMemory(octets);
        }
    }

    public bool Is(DerBitString stated) =>
        stated.PadBits == 0 && Array.Exists(Encodings, own => own.AsSpan().SequenceEqual(stated.GetOctets()));

    /// <summary>RFC 8017 §3.2 and A.1.2. The primes are not tested for being prime.</summary>
    private static PublicHalf? OfRsa(Asn1Sequence key)
    {
        BigInteger version = Number(key[0]), n = Number(key[1]), e = Number(key[2]), d = Number(key[3]);
        BigInteger p = Number(key[4]), q = Number(key[5]);
        List<Asn1Sequence> others = key.Count > 9 ? [.. ((Asn1Sequence)key[9]).Cast<Asn1Sequence>()] : [];

        bool IsExponentOf(BigInteger prime, Asn1Encodable exponent)
        {
            BigInteger order = prime.Subtract(BigInteger.One);
            return prime.BitLength > 1 && Number(exponent).Equals(d.Mod(order)) && AreInverse(e, d, order);
        }

        bool fits = key.Count == (others.Count == 0 ? 9 : 10) && version.Equals(BigInteger.ValueOf(key.Count - 9))
            && e.CompareTo(BigInteger.Three) >= 0 && e.CompareTo(n) < 0 && d.SignValue > 0
            && IsExponentOf(p, key[6]) && IsExponentOf(q, key[7]) && AreInverse(q, Number(key[8]), p);
        BigInteger product = p.Multiply(q);
        foreach (Asn1Sequence other in others.TakeWhile(_ => fits))
        {
            BigInteger prime = Number(other[0]);
            fits = other.Count == 3 && IsExponentOf(prime, other[1]) && AreInverse(product, Number(other[2]), prime);
            product = product.Multiply(prime);
        }

        return fits && product.Equals(n) ? OfModulus(new DerSequence(key[1], key[2]), n) : null;
    }

    /// <summary>RFC 5915 §3.</summary>
    private static PublicHalf? OfCurve(KeyAlgorithm algorithm, ECPrivateKeyStructure key, PackageBudget budget)
    {
        var curve = ECNamedDomainParameters.LookupOid(DerObjectIdentifier.GetInstance(algorithm.Parameters));
        int bits = curve.N.BitLength;
        budget.PrivateKeys.Spend((long)bits * bits * bits / (1 << 23));
        var version = (DerInteger)((Asn1Sequence)key.ToAsn1Object())[0];
        if (!version.HasValue(1) || (key.Parameters is { } repeated && !repeated.Equals(algorithm.Parameters)))
        {
            return null;
        }

        BigInteger d = curve.ValidatePrivateScalar(key.GetKey());
        var point = new FixedPointCombMultiplier().Multiply(curve.G, d).Normalize();
        (byte[] whole, byte[] compressed) = (point.GetEncoded(false), point.GetEncoded(true));
        byte[] hybrid = [(byte)(whole[0] | compressed[0]), .. whole[1..]]; // X9.62
        return new([whole, compressed, hybrid], KeyStrength.OfOrder(bits)) { Embedded = key.PublicKey };
    }

    /// <summary>DSA and Diffie-Hellman (RFC 3279 §2.3.2, §2.3.3). The domain is taken to be sound.</summary>
    private static PublicHalf? OfSubgroup(
        KeyAlgorithm algorithm, int orderAt, int generatorAt, byte[] octets, PackageBudget budget)
    {
        var domain = (Asn1Sequence)algorithm.Parameters;
        BigInteger p = Number(domain[0]), q = Number(domain[orderAt]), g = Number(domain[generatorAt]);
        BigInteger x = DerInteger.GetInstance(octets).Value;
        if (!IsBetweenOneAnd(p, g) || !IsBetweenOneAnd(p, q) || x.SignValue <= 0 || x.CompareTo(q) >= 0)
        {
            return null;
        }

        // The count is coarse, so that the limit does not show the length of the secret.
        long blocksOfExponent = (x.BitLength + 255) / 256;
        budget.PrivateKeys.Spend((long)p.BitLength * p.BitLength / (1 << 17) * blocksOfExponent);
        PublicHalf half = OfModulus(new DerInteger(g.ModPow(x, p)), p);
        return half with { Strength = Math.Min(half.Strength, KeyStrength.OfOrder(q.BitLength)) };
    }

    /// <summary>The keys whose identifier says all about them (RFC 8410, RFC 9881, RFC 9909, RFC 9935).</summary>
    private static PublicHalf? OfParameterSet(KeyAlgorithm algorithm, byte[] octets, PackageBudget budget)
    {
        KnownAlgorithm known = KnownAlgorithm.Find(algorithm.Algorithm.Id)!;
        int strength = known.Strength!.Value;
        if (algorithm.Parameters is not null)
        {
            return null;
        }

        // FIPS 205 §9.1: four strings of n bytes, of which the last two are the public key.
        if (known.KeyFamily == KeyFamily.SlhDsa)
        {
            int n = strength / 8;
            return octets.Length == 4 * n ? new([octets[(2 * n)..]], strength) : null;
        }

        // The others are an ASN.1 value. It is decoded here, as BouncyCastle would also take the bare bytes.
        var info = new PrivateKeyInfo(algorithm, Asn1Object.FromByteArray(octets));
        budget.PrivateKeys.Spend(known.KeyFamily is KeyFamily.MlDsa or KeyFamily.MlKem ? 3 : 0);
        AsymmetricKeyParameter own = PrivateKeyFactory.CreateKey(info);
        var key = new SoftwareKey(own);
        byte[] bits = SubjectPublicKeyInfoFactory.CreateSubjectPublicKeyInfo(key.Public).PublicKey.GetOctets();
        bool fits = own switch
        {
            MLDsaPrivateKeyParameters lattice => HoldsHashOf(bits, lattice),
            MLKemPrivateKeyParameters kem => Decapsulates(key, kem.GetPublicKey()),
            _ => true,
        };
        return fits ? new([bits], strength) : null;
    }

    /// <summary>FIPS 204 §7.2: after two seeds of 32 bytes, an expanded key has the hash of its public key.</summary>
    private static bool HoldsHashOf(byte[] publicKey, MLDsaPrivateKeyParameters key)
    {
        byte[] expanded = key.GetEncoded();
        bool holds = expanded.AsSpan(64, 64).SequenceEqual(Digest.Shake256Length.Hash(publicKey));
        CryptographicOperations.ZeroMemory(expanded);
        return holds;
    }

    /// <summary>The pairwise test of FIPS 203 §7.1.</summary>
    private static bool Decapsulates(SoftwareKey key, MLKemPublicKeyParameters publicKey)
    {
        var sender = new MLKemEncapsulator(publicKey.Parameters);
        sender.Init(publicKey);
        (byte[] ciphertext, byte[] secret) = (new byte[sender.EncapsulationLength], new byte[sender.SecretLength]);
        sender.Encapsulate(ciphertext, secret);
        return key.Decapsulate(ciphertext).SequenceEqual(secret);
    }

    private static PublicHalf OfModulus(Asn1Object publicKey, BigInteger modulus) =>
        new([publicKey.GetDerEncoded()], KeyStrength.OfModulus(modulus.BitLength)) { ModulusBits = modulus.BitLength };

    private static BigInteger Number(Asn1Encodable value) => DerInteger.GetInstance(value).Value;

    private static bool AreInverse(BigInteger one, BigInteger other, BigInteger modulus) =>
        other.SignValue > 0 && one.Multiply(other).Mod(modulus).Equals(BigInteger.One);

    private static bool IsBetweenOneAnd(BigInteger limit, BigInteger number) =>
        number.CompareTo(BigInteger.One) > 0 && number.CompareTo(limit) < 0;
}
