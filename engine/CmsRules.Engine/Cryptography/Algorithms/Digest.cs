using System.Security.Cryptography;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Macs;
using Org.BouncyCastle.Crypto.Parameters;

namespace CmsRules.Cryptography;

/// <summary>A hash function, from .NET where it has one everywhere, and from BouncyCastle where it does not.</summary>
internal sealed record Digest(string Oid, string? HmacOid, HashAlgorithmName? Platform, Func<IDigest> Create)
{
    public const string Md2 = Rsadsi + "2", Md4 = Rsadsi + "4", Md5 = Rsadsi + "5", RipeMd160 = "1.3.36.3.2.1";
    public const int Shake256Bits = 512;

    private const string Nist = "2.16.840.1.101.3.4.2.";
    private const string Rsadsi = "1.2.840.113549.2.";

    public static readonly Digest Sha1 = new(
        "1.3.14.3.2.26", Rsadsi + "7", HashAlgorithmName.SHA1, () => new Sha1Digest());
    public static readonly Digest Sha224 = new(Nist + "4", Rsadsi + "8", null, () => new Sha224Digest());
    public static readonly Digest Sha256 = new(
        Nist + "1", Rsadsi + "9", HashAlgorithmName.SHA256, () => new Sha256Digest());
    public static readonly Digest Sha384 = new(
        Nist + "2", Rsadsi + "10", HashAlgorithmName.SHA384, () => new Sha384Digest());
    public static readonly Digest Sha512 = new(
        Nist + "3", Rsadsi + "11", HashAlgorithmName.SHA512, () => new Sha512Digest());
    public static readonly Digest Shake256 = new(Nist + "12", null, null, () => new ShakeDigest(256));

    /// <summary>SHAKE256 with its length as a parameter, of which RFC 8419 uses only 512 bits.</summary>
    public static readonly Digest Shake256Length = new(Nist + "18", null, null, () => new ShakeDigest(256));

    private static readonly Digest[] All =
    [
        Sha256, Sha384, Sha512, Sha1, Sha224,
        new(Nist + "5", Rsadsi + "12", null, () => new Sha512tDigest(224)),
        new(Nist + "6", Rsadsi + "13", null, () => new Sha512tDigest(256)),
        new(Nist + "7", Nist + "13", null, () => new Sha3Digest(224)),
        new(Nist + "8", Nist + "14", null, () => new Sha3Digest(256)),
        new(Nist + "9", Nist + "15", null, () => new Sha3Digest(384)),
        new(Nist + "10", Nist + "16", null, () => new Sha3Digest(512)),

        // RFC 8702 §3.1: 32 and 64 bytes of output, which is what BouncyCastle gives by default.
        new(Nist + "11", null, null, () => new ShakeDigest(128)),
        Shake256,
        Shake256Length,
    ];

    // These are read only on certificates and CRLs, so that a path can be refused or warned of for the right reason.
    private static readonly Digest[] Obsolete =
    [
        new(Md2, null, null, () => new MD2Digest()),
        new(Md4, null, null, () => new MD4Digest()),
        new(Md5, null, null, () => new MD5Digest()),
        new(RipeMd160, null, null, () => new RipeMD160Digest()),
    ];

    private static readonly Dictionary<string, Digest> ByOid = All.ToDictionary(digest => digest.Oid);

    /// <summary>Its bits of security against collisions; 0 if they can be made at will.</summary>
    public int Strength => Oid switch
    {
        Md2 or Md4 or Md5 => 0,
        _ when this == Sha1 => 63,
        _ => Create().GetDigestSize() * 4,
    };

    /// <summary>A supported hash, or an obsolete one.</summary>
    public static Digest? FindAny(string? oid) => Find(oid) ?? Array.Find(Obsolete, digest => digest.Oid == oid);

    public static Digest? Find(string? oid) => oid is null ? null : ByOid.GetValueOrDefault(oid);

    /// <summary>Whether an identifier is that of a supported hash, with the parameters that it takes.</summary>
    public static bool IsHash(AlgorithmIdentifier algorithm) => algorithm.Oid == Shake256Length.Oid
        ? algorithm.Parameters?.Integer == Shake256Bits
        : Find(algorithm.Oid) is not null && algorithm.HasNoParameters;

    /// <summary>The hash of an HMAC. RFC 3370 §3.1 has an identifier of its own for HMAC with SHA-1.</summary>
    public static Digest? OfHmac(string oid) =>
        oid == "1.3.6.1.5.5.8.1.2" ? Sha1 : Array.Find(All, digest => digest.HmacOid == oid);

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
}
