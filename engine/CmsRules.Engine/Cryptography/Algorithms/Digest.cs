using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Macs;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;

namespace CmsRules.Cryptography;

/// <summary>A hash function, from .NET where it has one everywhere, and from BouncyCastle where it does not.</summary>
internal sealed class Digest(string oid, HashAlgorithmName? platform, Func<IDigest> create)
{
    public const int Shake256Bits = 512;

    private static readonly Dictionary<string, Digest> ByOid = KnownAlgorithm.All
        .Where(row => row.Family is AlgorithmFamily.Hash or AlgorithmFamily.ObsoleteHash)
        .ToDictionary(row => row.Oid, Of);

    public static Digest Sha1 { get; } = Named("sha1");

    public static Digest Sha224 { get; } = Named("sha224");

    public static Digest Sha256 { get; } = Named("sha256");

    public static Digest Sha384 { get; } = Named("sha384");

    public static Digest Sha512 { get; } = Named("sha512");

    /// <summary>SHAKE256 with its length as a parameter, of which RFC 8419 uses only 512 bits.</summary>
    public static Digest Shake256Length { get; } = Named("shake256-len");

    public string Oid { get; } = oid;

    /// <summary>Its bits of security against collisions; 0 if they can be made at will.</summary>
    public int Strength { get; private init; }

    /// <summary>Its name in .NET, if that has it on every platform.</summary>
    public HashAlgorithmName? Platform { get; } = platform;

    private bool IsObsolete { get; init; }

    /// <summary>A supported hash, or an obsolete one.</summary>
    public static Digest? FindAny(string? oid) => oid is null ? null : ByOid.GetValueOrDefault(oid);

    public static Digest? Find(string? oid) => FindAny(oid) is { IsObsolete: false } digest ? digest : null;

    /// <summary>Whether an identifier is that of a supported hash, with the parameters that it takes.</summary>
    public static bool IsHash(AlgorithmIdentifier algorithm) => algorithm.Oid == Shake256Length.Oid
        ? algorithm.Parameters?.Integer == Shake256Bits
        : Find(algorithm.Oid) is not null && algorithm.HasNoParameters;

    /// <summary>The hash of an HMAC.</summary>
    public static Digest? OfHmac(string oid) =>
        KnownAlgorithm.Find(oid) is { Family: AlgorithmFamily.Hmac } hmac ? hmac.Hash : null;

    public IDigest Create() => create();

    public byte[] Hash(ReadOnlySpan<byte> data)
    {
        if (Platform is { } name)
        {
            return CryptographicOperations.HashData(name, data);
        }

        IDigest digest = Create();
        byte[] hash = new byte[digest.GetDigestSize()];
        digest.BlockUpdate(data);
        digest.DoFinal(hash);
        return hash;
    }

    public byte[] Hmac(byte[] key, ReadOnlySpan<byte> data)
    {
        var hmac = new HMac(Create());
        byte[] mac = new byte[hmac.GetMacSize()];
        hmac.Init(new KeyParameter(key));
        hmac.BlockUpdate(data);
        hmac.DoFinal(mac);
        return mac;
    }

    private static Digest Of(KnownAlgorithm row)
    {
        // SHAKE gives 32 or 64 bytes in BouncyCastle, as RFC 8702 §3.1 wants.
        (HashAlgorithmName? Platform, Func<IDigest> Create) code = row.Name switch
        {
            "sha1" => (HashAlgorithmName.SHA1, () => new Sha1Digest()),
            "sha224" => (null, () => new Sha224Digest()),
            "sha256" => (HashAlgorithmName.SHA256, () => new Sha256Digest()),
            "sha384" => (HashAlgorithmName.SHA384, () => new Sha384Digest()),
            "sha512" => (HashAlgorithmName.SHA512, () => new Sha512Digest()),
            "shake128" => (null, () => new ShakeDigest(128)),
            "shake256" or "shake256-len" => (null, () => new ShakeDigest(256)),

            // The common ones are named above, as this first sets up a table of every hash that BouncyCastle has.
            _ => (null, () => DigestUtilities.GetDigest(new DerObjectIdentifier(row.Oid))),
        };
        return new Digest(row.Oid, code.Platform, code.Create)
        {
            Strength = row.Strength!.Value,
            IsObsolete = row.Family == AlgorithmFamily.ObsoleteHash,
        };
    }

    private static Digest Named(string name) => ByOid[KnownAlgorithm.OidOf(name)];
}
