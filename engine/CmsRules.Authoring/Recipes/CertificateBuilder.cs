using System.Buffers.Binary;
using System.Formats.Asn1;
using System.Numerics;
using System.Security.Cryptography;
using CmsRules.Authoring.Storage;
using CmsRules.Cryptography;
using CmsRules.Writing;

namespace CmsRules.Authoring.Recipes;

/// <summary>A private key with its certificate, and the certificates that a package should carry for it.</summary>
internal sealed record CertifiedKey(OwnKey Key, List<Certificate> Chain);

/// <summary>Builds a throw-away certificate. One description always gives the same bytes.</summary>
internal sealed class CertificateBuilder(YamlBinder binder)
{
    public const string ExtensionTable = "x509-extensions";
    public const string DefaultStart = "2020-01-01T00:00:00Z";

    // RFC 5280 §4.1.2.5: "no well-defined expiration date", so that no case fails by growing old.
    public const string DefaultEnd = "9999-12-31T23:59:59Z";

    public static readonly string[] Keys =
    [
        "subject", "issuer", "key-type", "key-seed", "exponent", "serial", "not-before", "not-after", "digestAlgorithm",
        "signatureAlgorithm", "authority", "extensions", "critical",
    ];

    public static readonly string[] UsuallyCritical = ["basicConstraints", "keyUsage"];

    // The cases of a corpus share their authorities, and signing with an RSA key is slow.
    private static readonly LoadCache<string, Certificate> Signed = new(1024);

    // Certificates are read by the built-in types alone, whatever a policy defines.
    private static CmsSchema Schema => RuleSet.Rfc7906.Book.Schema;

    private readonly Composer _composer = RecipeEncoder.NewComposer(Schema, binder, Recipe.Repeatable(""));

    /// <summary>The key usage extension, with names for its bits.</summary>
    public static Field KeyUsage { get; } = new("keyUsage", new AsnType("KeyUsage")
    {
        Kind = Kind.BitString,
        Universal = UniversalTagNumber.BitString,
        Names = Credential.Usages.Index().ToDictionary(bit => bit.Item, bit => (BigInteger)bit.Index),
    });

    /// <summary>Null after a mistake has been reported.</summary>
    public CertifiedKey? Build(YamlValue description)
    {
        int before = binder.ErrorCount;
        if (binder.Map(description, Keys) is not { } map
            || binder.Text(binder.Required(map, "subject")) is not { } name)
        {
            return null;
        }

        string type = binder.Text(map["key-type"])?.Text ?? SeededKeys.DefaultType;
        string seed = binder.Text(map["key-seed"])?.Text ?? name.Text;
        int exponent = Exponent(map["exponent"], type);
        SeededKey? key = binder.Try(map.KeyMark("key-type"), () => SeededKeys.Of(type, seed, exponent));
        byte[]? subject = binder.Try(name.At, () => NameEncoder.Encode(name.Text));
        CertifiedKey? issuer = map["issuer"] is { } given ? Issuer(given) : null;
        if (binder.ErrorCount > before)
        {
            return null;
        }

        Certificate? certificate = Issue(map, subject!, key!, issuer?.Key);
        if (certificate is null)
        {
            return null;
        }

        // A root is not carried, as the receiver must have it anyway.
        IEnumerable<Certificate> above = issuer?.Chain.Where(each => !each.IsSelfIssued) ?? [];
        return new CertifiedKey(new OwnKey(key!.Private, certificate), [certificate, .. above]);
    }

    private int Exponent(YamlValue? given, string keyType)
    {
        int exponent = binder.NonNegativeInt(given) ?? SeededKeys.DefaultExponent;
        if (given is not null && (exponent < 3 || exponent % 2 == 0 || !SeededKeys.IsRsa(keyType)))
        {
            binder.Add(given.At, "an exponent must be odd and at least 3, and only an RSA key has one");
            return SeededKeys.DefaultExponent;
        }

        return exponent;
    }

    private CertifiedKey? Issuer(YamlValue issuer) => issuer switch
    {
        Scalar name when name.Text.StartsWith("CN=", StringComparison.Ordinal) =>
            binder.Refuse<CertifiedKey>(name, "a file, or a description such as { subject: CN=Root }"),
        Scalar => SignerBuilder.LoadFiles(new YamlMap { At = issuer.At, ["key"] = issuer }, binder),
        YamlMap files when files["key"] is not null =>
            binder.Map(files, SignerBuilder.FileWords) is null ? null : SignerBuilder.LoadFiles(files, binder),
        YamlMap described when described["authority"] is null => Build(AsAuthority(described)),
        _ => Build(issuer),
    };

    /// <summary>What an issuer's description means unless it says otherwise.</summary>
    public static YamlMap AsAuthority(YamlMap description)
    {
        YamlMap copy = description.Copy();
        copy["authority"] ??= "true";
        return copy;
    }

    private Certificate? Issue(YamlMap map, byte[] subject, SeededKey key, OwnKey? issuer)
    {
        int before = binder.ErrorCount;
        PublicKey signer = issuer?.Certificate!.Key ?? key.Public;
        if (!Algorithms.CanSign(signer.Family))
        {
            return binder.Refuse<Certificate>(map, "an 'issuer' whose key can sign");
        }

        if (map["digestAlgorithm"] is { } hash && Digest.Find(_composer.Algorithm(hash)?.Oid) is null)
        {
            // A signer may name any hash, but a certificate names none, so this one would be lost without a word.
            return binder.Refuse<Certificate>(hash, "a hash that is supported, such as sha384");
        }

        // The salt of a signature must not depend on what was signed before it.
        Composer fresh = RecipeEncoder.NewComposer(Schema, binder, Recipe.Repeatable("certificate"));
        var signing = new Signing(fresh, issuer ?? new OwnKey(key.Private, null))
        {
            PublicKey = signer,
            DigestAlgorithm = map["digestAlgorithm"],
            SignatureAlgorithm = map["signatureAlgorithm"],
        };
        var body = new YamlMap
        {
            ["version"] = "v3",
            ["serialNumber"] = map["serial"] ?? 1,
            ["signature"] = signing.Algorithm,
            ["issuer"] = issuer?.Certificate!.Subject.Encoded ?? subject,
            ["validity"] = new YamlMap
            {
                ["notBefore"] = Time(map["not-before"] ?? DefaultStart),
                ["notAfter"] = Time(map["not-after"] ?? DefaultEnd),
            },
            ["subject"] = subject,
            ["subjectPublicKeyInfo"] = key.Info,
            ["extensions"] = Extensions(map, key.Public, issuer?.Certificate),
        };
        byte[] encoded = _composer.Encode("X509TBSCertificate", body);
        if (binder.ErrorCount > before)
        {
            return null;
        }

        // Certificates that differ in anything must differ in their serial numbers, by which packages name them.
        body["serialNumber"] = map["serial"] ?? BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(encoded)) >>> 1;
        encoded = _composer.Encode("X509TBSCertificate", body);
        string identity = Convert.ToBase64String(SHA256.HashData([.. encoded, .. signer.Encoded]));
        return binder.Try(map.At, () => Signed.Get(identity, () => Sign(encoded, signing)));
    }

    private Certificate Sign(byte[] body, Signing signing)
    {
        byte[] signature = CryptoErrors.Try(() => signing.Sign(body))
            ?? throw new LoadException("the issuer's key cannot sign with this algorithm");
        var whole = new YamlMap
        {
            ["tbsCertificate"] = body,
            ["signatureAlgorithm"] = signing.Algorithm,
            ["signature"] = signature,
        };
        return Certificate.TryParse(_composer.Encode("X509Certificate", whole))
            ?? throw new LoadException("this describes a certificate that cannot be read");
    }

    /// <summary>RFC 5280 §4.1.2.5 wants a UTCTime for each year that one can hold.</summary>
    private YamlMap Time(YamlValue time) =>
        new() { [binder.Time(time)?.UtcDateTime.Year is >= 1950 and < 2050 ? "utcTime" : "generalTime"] = time };

    private YamlList? Extensions(YamlMap map, PublicKey key, Certificate? issuer)
    {
        bool isAuthority = binder.Flag(map["authority"]) == true;
        YamlMap? issuerKey = issuer?.KeyIdentifier is { } id ? new YamlMap { ["keyIdentifier"] = id } : null;
        var extensions = new YamlMap
        {
            ["subjectKeyIdentifier"] = key.Sha1,
            ["authorityKeyIdentifier"] = issuerKey,
            ["basicConstraints"] = isAuthority ? new YamlMap { ["cA"] = "true" } : null,
            ["keyUsage"] = isAuthority ? new YamlList(["keyCertSign", "cRLSign"]) : null,
        };
        binder.Entries(map["extensions"]).ForEach(entry => extensions[entry.Key.Text] = entry.Value);
        extensions.Entries.RemoveAll(entry => entry.Value.Tag == "omit");

        string[] names = [.. extensions.Entries.Select(entry => entry.Key.Text)];
        string?[] critical = map["critical"] is { } listed
            ? [.. binder.ListOrEmpty(listed).Select(name => binder.OneOf(name, "extension of this certificate", names))]
            : [.. UsuallyCritical];
        YamlMap? Encoded((Scalar Name, YamlValue Value) entry) =>
            Extension(entry.Name, entry.Value, critical.Contains(entry.Name.Text));
        var encoded = new YamlList(extensions.Entries.Select(Encoded).OfType<YamlMap>());
        return encoded.Items.Count == 0 ? null : encoded;
    }

    /// <summary>Null after an unknown name has been reported.</summary>
    private YamlMap? Extension(Scalar name, YamlValue value, bool isCritical)
    {
        Table table = Schema.Tables[ExtensionTable];
        bool isOid = Oids.IsValid(name.Text);
        Entry? known = isOid ? table.ByOid.GetValueOrDefault(name.Text) : binder.Find(name, "extension", table.ByName);
        if (known is null && !isOid)
        {
            return null;
        }

        Field field = known?.Name == "keyUsage" ? KeyUsage : known?.Field ?? Schema.Root("ANY");
        byte[] octets = Tlv.Of(0x04, _composer.Encoder.Encode(field, value));
        return new YamlMap
        {
            ["extnID"] = known?.Oids[0] ?? name.Text,
            ["critical"] = isCritical ? "true" : "false",
            ["extnValue"] = new Scalar(Convert.ToHexString(octets)) { Tag = "raw" },
        };
    }
}
