using System.Text;
using CmsRules.Cryptography;
using CmsRules.Trust;
using CmsRules.Writing;

namespace CmsRules.Authoring.Recipes;

/// <summary>Builds one layer that needs a key to be opened: encrypted, or under a MAC.</summary>
internal sealed class SealedLayerBuilder(Composer composer, AsnType syntax, YamlValue body)
{
    private const int DefaultRounds = 600_000;

    private static readonly string[] RecipientWords =
        [
            "certificate", "secret-file", "id", "password-file", "password-env", "rounds", "algorithm", "wrap", "ukm",
            "by", "with", "break",
        ];

    private readonly bool _hasRecipients = syntax.Field("recipientInfos") is not null;
    private YamlMap _map = null!;
    private byte[] _key = [];

    private YamlBinder Binder => composer.Binder;

    public YamlMap Build(Mechanism mechanism, Func<YamlValue?, Content> build)
    {
        List<string> words = ["content", "break", _hasRecipients ? "recipients" : "secret-file"];
        if (mechanism != Mechanism.Mac)
        {
            words.Add("cipher");
        }

        _map = Fields.Read(body, syntax, [.. words], Binder);
        Content content = build(Binder.Required(_map, "content"));
        YamlMap computed = mechanism == Mechanism.Mac
            ? Authenticate(content)
            : Encrypt(content, mechanism == Mechanism.AuthenticatedEncryption);
        List<YamlMap> recipients = _hasRecipients
            ? [.. Binder.List(Binder.Required(_map, "recipients")).Select(Recipient).OfType<YamlMap>()]
            : [];
        computed["recipientInfos"] = _hasRecipients ? new YamlList(recipients) : null;
        computed["version"] = Version(mechanism, recipients);
        return Fields.Overlay(computed, _map, syntax, "authAttrs");
    }

    private int Version(Mechanism mechanism, List<YamlMap> recipients)
    {
        // AuthenticatedData and AuthEnvelopedData.
        if (mechanism != Mechanism.Encryption)
        {
            return 0;
        }

        bool hasUnprotected = _map["unprotectedAttrs"] is not null;
        if (_hasRecipients)
        {
            return Sealing.EnvelopedDataVersion(recipients, hasUnprotected);
        }

        // NamedKeyEncryptedData, ITU-T X.894 §7.2.4.
        if (syntax.Field("keyName") is not null)
        {
            return 1;
        }

        // EncryptedData, RFC 5652 §8.
        return hasUnprotected ? 2 : 0;
    }

    private YamlMap Encrypt(Content content, bool isAead)
    {
        string[] breakable = isAead ? ["ciphertext", "mac"] : ["ciphertext", "header"];
        HashSet<string> breaks = Fields.PartsToBreak(_map, breakable, Binder);
        YamlValue cipher =
            Sealing.WithFreshParameters(composer, _map["cipher"] ?? (isAead ? "aes256-gcm" : "aes256-cbc"));
        int length = composer.Algorithm(cipher) is { } known && Cipher.Of(known) is { } supported
            ? supported.KeyLength
            : 32;
        _key = _hasRecipients
            ? composer.RandomBytes(length)
            : Binder.File(Binder.Required(_map, "secret-file"), bytes => bytes) ?? new byte[length];
        if (_key.Length != length)
        {
            _key = Binder.Refuse<byte[]>(_map["secret-file"]!, $"a file of {length} bytes for this cipher")
                ?? new byte[length];
        }

        if (breaks.Contains("header") && Tlv.TryRead(content.Bytes, out _, out Range inside, out _))
        {
            content = content with { Bytes = content.Bytes[inside] };
        }

        byte[]? attributes = isAead ? Attributes(content, null) : null;
        (YamlMap info, byte[] tag) = new Sealing(composer, _key).Encrypt(cipher, content, attributes);
        if (breaks.Contains("ciphertext"))
        {
            info["encryptedContent"] = Fields.Corrupt(info["encryptedContent"]);
        }

        YamlValue mac = tag;
        if (breaks.Contains("mac"))
        {
            mac = Fields.Corrupt(mac);
        }

        return new YamlMap
        {
            [syntax.Fields.First(field => field.Type.Is(composer.Schema.Types["EncryptedContentInfo"])).Name] = info,
            ["authAttrs"] = attributes is null ? null : new Binary(attributes),
            ["mac"] = isAead ? mac : null,
        };
    }

    private YamlMap Authenticate(Content content)
    {
        HashSet<string> breaks = Fields.PartsToBreak(_map, ["mac", "digest"], Binder);
        YamlValue algorithm = _map["macAlgorithm"] ?? "hmac-sha256";
        YamlValue hash = _map["digestAlgorithm"] is { Tag: null } named ? named : "sha256";
        Digest digest = Digest.Find(composer.Algorithm(hash)?.Oid) ?? Digest.Sha256;
        byte[]? attributes = Attributes(
            content, digest.Hash(breaks.Contains("digest") ? [.. content.Bytes, 0] : content.Bytes));
        _key = composer.RandomBytes(32);
        Digest keyed = Digest.OfHmac(composer.Algorithm(algorithm)?.Oid ?? "") ?? Digest.Sha256;
        YamlValue mac = keyed.Hmac(_key, attributes ?? content.Bytes);
        return new YamlMap
        {
            ["macAlgorithm"] = algorithm,
            ["digestAlgorithm"] = attributes is null ? null : hash,
            ["encapContentInfo"] = Composer.Encapsulate(content),
            ["authAttrs"] = attributes is null ? null : new Binary(attributes),
            ["mac"] = breaks.Contains("mac") ? Fields.Corrupt(mac) : mac,
        };
    }

    private byte[]? Attributes(Content content, byte[]? digest) => _map["authAttrs"]?.Tag == "omit"
        ? null
        : composer.Encode("AuthAttributes", composer.WithRequired(_map["authAttrs"], content.Oid, digest));

    private YamlMap? Recipient(YamlValue value)
    {
        AsnType choice = composer.Schema.Types["RecipientInfo"];
        YamlMap map = Fields.Read(
            value is Scalar ? new YamlMap { At = value.At, ["certificate"] = value } : value, choice, RecipientWords,
            Binder);
        if (map.Entries is [var (name, _)] && choice.Field(name.Text) is not null)
        {
            return map; // Spelled out field by field.
        }

        HashSet<string> breaks = Fields.PartsToBreak(map, ["key", "derivation"], Binder);
        YamlMap? info = RecipientInfo(map, breaks);
        if (info?.Entries is not [(var kind, YamlMap fields)])
        {
            return null;
        }

        // The fields of a KEM recipient stand one level deeper than the others, inside an OtherRecipientInfo.
        (YamlMap owner, string key, AsnType type) = kind.Text == "ori"
            ? (fields, "oriValue", composer.Schema.Types["KEMRecipientInfo"])
            : (info, kind.Text, choice.Field(kind.Text)!.Type);
        var own = (YamlMap)owner[key]!;
        YamlMap wrapped = own["recipientEncryptedKeys"] is YamlList { Items: [YamlMap only] } ? only : own;
        if (breaks.Contains("key"))
        {
            wrapped["encryptedKey"] = Fields.Corrupt(wrapped["encryptedKey"]);
        }

        if (map["with"] is { } given)
        {
            owner[key] = Fields.Overlay(own, Fields.Read(given, type, [], Binder), type);
        }

        return info;
    }

    private YamlMap? RecipientInfo(YamlMap map, HashSet<string> breaks)
    {
        var sealing = new Sealing(composer, _key);
        if (map["certificate"] is not null)
        {
            return ToCertificate(map, sealing, breaks);
        }

        if (map["secret-file"] is not null)
        {
            return ToSecret(map, sealing);
        }

        return ToPassword(map, sealing);
    }

    private YamlMap? ToCertificate(YamlMap map, Sealing sealing, HashSet<string> breaks)
    {
        var choices = new RecipientChoices
        {
            Algorithm = map["algorithm"],
            Wrap = map["wrap"],
            Ukm = Binder.Hex(map["ukm"]),
            ByKeyIdentifier = SignerBuilder.ByKeyIdentifier(map, Binder),
            DerivesWithNull = breaks.Contains("derivation"),
        };
        List<Certificate>? chain = map["certificate"] is YamlMap description
            ? new CertificateBuilder(Binder).Build(description)?.Chain
            : Binder.File(map["certificate"], CertificateFile.Read);
        return chain is [var certificate, ..] ? Binder.Try(map.At, () => sealing.To(certificate, choices)) : null;
    }

    private YamlMap? ToSecret(YamlMap map, Sealing sealing)
    {
        byte[]? kek = Binder.File(map["secret-file"], bytes => bytes);
        YamlValue? id = Binder.Required(map, "id");
        if (kek is null || id is null)
        {
            return null;
        }

        string usual = kek.Length switch { 16 => "aes128-wrap", 24 => "aes192-wrap", _ => "aes256-wrap" };
        YamlValue wrap = Sealing.KeyWrap(composer, map["wrap"] ?? usual);
        var info = new YamlMap
        {
            ["version"] = 4,
            ["kekid"] = new YamlMap { ["keyIdentifier"] = id },
            ["keyEncryptionAlgorithm"] = wrap,
            ["encryptedKey"] = sealing.Wrap(wrap, KekOfLength),
        };
        return new YamlMap { ["kekri"] = info };

        byte[] KekOfLength(int length)
        {
            if (kek.Length == length)
            {
                return kek;
            }

            // The build will fail. Zeros let it go on, so that the recipe's other mistakes are found too.
            Binder.Refuse<byte[]>(map["secret-file"]!, $"a file of {length} bytes for this key wrap");
            return new byte[length];
        }
    }

    private YamlMap? ToPassword(YamlMap map, Sealing sealing)
    {
        int before = Binder.ErrorCount;
        if (ReceiverFile.Password(map, Binder) is not { } password)
        {
            // A password that could not be read has been reported already. Otherwise the recipient names no key.
            if (Binder.ErrorCount == before)
            {
                Binder.Refuse<YamlMap>(map, "'certificate', 'secret-file', 'password-file' or 'password-env'");
            }

            return null;
        }

        YamlMap kdf = Composer.Algorithm(KeyDerivation.Pbkdf2, new YamlMap
        {
            ["salt"] = composer.RandomBytes(16),
            ["iterationCount"] = Math.Max(1, Binder.NonNegativeInt(map["rounds"]) ?? DefaultRounds),
            ["prf"] = Composer.Algorithm(map["algorithm"] ?? "hmac-sha256", "null"),
        });
        byte[] DeriveKek(int length) =>
            composer.Algorithm(kdf) is { } known && KeyDerivation.Pbkdf2Digest(known) is not null
            ? KeyDerivation.FromPassword(known, Encoding.UTF8.GetBytes(password), length)
            : composer.RandomBytes(length);
        YamlValue wrap = Sealing.WithFreshParameters(composer, map["wrap"] ?? "aes256-cbc");
        Cipher? cbc = composer.Algorithm(wrap) is { } named && Cipher.Of(named) is { Mode: CipherMode.Cbc } cipher
            ? cipher
            : null;
        var info = new YamlMap
        {
            ["version"] = 0,
            ["keyDerivationAlgorithm"] = kdf,
            ["keyEncryptionAlgorithm"] = cbc is null ? wrap : Composer.Algorithm(KeyDerivation.PasswordKek, wrap),
            ["encryptedKey"] = cbc?.PasswordWrap(true, DeriveKek(cbc.KeyLength), _key, composer.Random)
                ?? sealing.Wrap(wrap, DeriveKek),
        };
        return new YamlMap { ["pwri"] = info };
    }
}
