namespace CmsRules.Cryptography;

/// <summary>The mechanisms that algorithms are made of. The table of algorithms gives each its family.</summary>
internal enum AlgorithmFamily
{
    /// <summary>It has no family: it is a curve, or the code asks for it by name.</summary>
    None,
    Hash,
    ObsoleteHash,
    Hmac,

    // The kinds of key, named as in KeyFamily.
    Rsa,
    Dsa,
    Ec,
    Ed25519,
    Ed448,
    X25519,
    X448,
    Dh,
    MlDsa,
    SlhDsa,
    MlKem,

    RsaSignature,
    DsaSignature,
    Ecdsa,

    Esdh,
    Ecdh,
    EcdhHkdf,
    Hkdf,
    Kdf2,
    Kdf3,
    Kmac,

    AesCbc,
    AesGcm,
    AesCcm,
    AesWrap,
    AesWrapPad,
    TripleDesCbc,
    TripleDesWrap,
    Rc2Cbc,
}

/// <summary>One row of the table of algorithms, <c>rules/algorithms/identifiers.yaml</c>.</summary>
internal sealed class KnownAlgorithm
{
    private const string TableFile = "builtin:algorithms/identifiers.yaml";

    private static readonly Dictionary<string, KnownAlgorithm> ByName = [];
    private static readonly Dictionary<string, KnownAlgorithm> ByOid = [];

    private readonly string? _hash;

    // Only the built-in file is read. A policy may give an OID another name, but never another meaning.
    static KnownAlgorithm()
    {
        var binder = new YamlBinder();
        var tables = binder.Entries(((YamlMap)BuiltInFiles.Parse(TableFile))["tables"]);
        foreach ((Scalar name, YamlValue value) in tables.SelectMany(table => binder.Entries(table.Value)))
        {
            var row = new KnownAlgorithm(name.Text, value as YamlMap ?? new YamlMap { ["oid"] = value }, binder);
            ByName.Add(row.Name, row);
            ByOid.Add(row.Oid, row);
        }

        binder.ThrowIfAny();
    }

    private KnownAlgorithm(string name, YamlMap row, YamlBinder binder)
    {
        Name = name;
        Oid = binder.Text(row["oid"])!.Text;
        Family = binder.Name<AlgorithmFamily>(row["family"], "family") ?? AlgorithmFamily.None;
        KeyFamily = Spelling.Parse<KeyFamily>(Spelling.Of(Family)) ?? KeyFamily.Other;
        Strength = binder.NonNegativeInt(row["strength"]);
        KeyBytes = binder.NonNegativeInt(row["key-bytes"]) ?? 0;
        _hash = binder.Text(row["hash"])?.Text;
    }

    /// <summary>Every row, in the order of the file.</summary>
    public static IEnumerable<KnownAlgorithm> All => ByName.Values;

    public string Name { get; }

    public string Oid { get; }

    public AlgorithmFamily Family { get; }

    /// <summary>The kind of key that has this as its algorithm, if any does.</summary>
    public KeyFamily KeyFamily { get; }

    /// <summary>The hash that it is built on. For a key or a curve, the one that its signers use by custom.</summary>
    public Digest? Hash => _hash is null ? null : field ??= Digest.FindAny(ByName[_hash].Oid);

    /// <summary>Its bits of security, where no key's size decides them.</summary>
    public int? Strength { get; }

    /// <summary>The size of a cipher's key.</summary>
    public int KeyBytes { get; }

    public static KnownAlgorithm? Find(string? oid) => oid is null ? null : ByOid.GetValueOrDefault(oid);

    /// <summary>The OID of a row that the code asks for by name.</summary>
    public static string OidOf(string name) => ByName[name].Oid;
}
