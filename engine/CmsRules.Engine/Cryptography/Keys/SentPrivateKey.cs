using CmsRules.Layers;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Asn1.X9;
using KeyAlgorithm = Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier;

namespace CmsRules.Cryptography;

/// <summary>What a private key in a package turned out to be (RFC 5958 §2). It keeps nothing secret.</summary>
internal sealed class SentPrivateKey
{
    /// <summary>A key of this many bytes counts as two, and the count grows with the square of its size.</summary>
    private const int UnitBytes = 2048;

    private readonly KeyAlgorithm _algorithm;
    private readonly PublicHalf? _public;

    private SentPrivateKey(KeyAlgorithm algorithm, PublicHalf? half, Node? stated)
    {
        (_algorithm, _public) = (algorithm, half);
        if (half is not null)
        {
            DerBitString?[] given = [half.Embedded, stated is { } bits ? BitsOf(bits) : null];
            MatchesStatedKeys = given.OfType<DerBitString>().All(each => IsOwn(new(algorithm, each)));
        }
    }

    public bool IsWellFormed => _public is not null;

    public int? Bits => _public?.ModulusBits;

    public int Strength => _public?.Strength ?? 0;

    /// <summary>Whether the publicKey field, and the public key in an ECPrivateKey, are its own.</summary>
    public bool? MatchesStatedKeys { get; }

    /// <summary>Null if its algorithm or curve is not known, or if the fields around it are malformed.</summary>
    public static SentPrivateKey? Read(Key key, PackageBudget budget)
    {
        if (key.Algorithm is not { ContainsMalformed: false } field
            || key.Material is not { ContainsMalformed: false } material || !IsKnown(field, CurveOf(key)))
        {
            return null;
        }

        long size = field.Encoded.Length + material.Content.Length;
        budget.PrivateKeys.Spend(1 + (size * size / (UnitBytes * UnitBytes)));
        if (CryptoErrors.Try(() => KeyAlgorithm.GetInstance(field.Encoded.Span.ToArray())) is not { } algorithm)
        {
            return null;
        }

        PublicHalf? half = CryptoErrors.Try(() => PublicHalf.Derive(algorithm, material.Content, budget));
        Node? stated = key.Node["publicKey"] is { ContainsMalformed: false, Type.Kind: Kind.BitString } bits
            ? bits
            : null;
        return new SentPrivateKey(algorithm, half, stated);
    }

    public static string? CurveOf(Key key) =>
        AlgorithmIdentifier.Of(key.Algorithm) is { Known.KeyFamily: KeyFamily.Ec } algorithm
        && algorithm.Node["parameters"] is { } parameters && parameters.Encoded.Span is [Asn1Tags.ObjectIdentifier, ..]
            ? CryptoErrors.Try(() => DerObjectIdentifier.GetInstance(parameters.Encoded.Span.ToArray()))?.Id
            : null;

    /// <summary>Null for a key that is not well formed.</summary>
    public bool? IsCertifiedBy(Node certificate)
    {
        if (_public is null)
        {
            return null;
        }

        SubjectPublicKeyInfo? certified = CryptoErrors.Try(() => KeyOf(certificate));
        return certified is not null && IsOwn(certified);
    }

    /// <summary>A curve that is spelled out and not named is not known. One that is missing is a fault.</summary>
    private static bool IsKnown(Node field, string? curve) =>
        Algorithms.KeyFamilyOf(field.Part("algorithm").Oid) switch
        {
            KeyFamily.Other => false,
            KeyFamily.Ec when curve is not null => ECNamedCurveTable.GetName(new(curve)) is not null,
            KeyFamily.Ec => field["parameters"] is not { } spelled || spelled.Encoded.Span[0] != 0x30,
            _ => true,
        };

    private static DerBitString BitsOf(Node bits) => new(bits.Bytes[1..].ToArray(), bits.Bytes[0] & 7);

    /// <summary>The subjectPublicKeyInfo is the sixth field of a tbsCertificate, not counting the version.</summary>
    private static SubjectPublicKeyInfo KeyOf(Node certificate)
    {
        var signed = (Asn1Sequence)Asn1Sequence.GetInstance(certificate.Encoded.Span.ToArray())[0];
        return SubjectPublicKeyInfo.GetInstance(signed[signed[0] is Asn1TaggedObject ? 6 : 5]);
    }

    private bool IsOwn(SubjectPublicKeyInfo given) =>
        IsOfSameKind(given.Algorithm) && _public!.Is(RsaNumbers.InDer(given).PublicKey);

    private bool IsOfSameKind(KeyAlgorithm certified)
    {
        KeyFamily family = Algorithms.KeyFamilyOf(_algorithm.Algorithm.Id);
        return family == Algorithms.KeyFamilyOf(certified.Algorithm.Id) && family switch
        {
            KeyFamily.Rsa => true,
            KeyFamily.Ec => certified.Parameters is Asn1Sequence || _algorithm.Parameters.Equals(certified.Parameters),

            // A certificate may leave DSA's parameters to its issuer, and add to those of Diffie-Hellman.
            KeyFamily.Dsa or KeyFamily.Dh => certified.Parameters is not Asn1Sequence domain
                || domain.Take(3).SequenceEqual(((Asn1Sequence)_algorithm.Parameters).Take(3)),
            _ => _algorithm.Algorithm.Equals(certified.Algorithm),
        };
    }
}
