using CmsRules.Cryptography;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Kems;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.X509;

namespace CmsRules.Writing;

/// <summary>What a recipe may choose about one recipient. What is not set follows from its key.</summary>
internal sealed record RecipientChoices
{
    public YamlValue? Algorithm { get; init; }

    public YamlValue? Wrap { get; init; }

    public byte[]? Ukm { get; init; }

    public bool ByKeyIdentifier { get; init; }

    /// <summary>A key agreement derives its key over NULL wrap parameters, whatever it sends.</summary>
    public bool DerivesWithNull { get; init; }
}

/// <summary>Encrypts content under one content key, and that key for each recipient (RFC 5652 §6, RFC 9629).</summary>
internal sealed class Sealing(Composer composer, byte[] contentKey)
{
    private static readonly string Aes256Wrap = KnownAlgorithm.OidOf("aes256-wrap");
    private static readonly string EphemeralStaticDh = KnownAlgorithm.OidOf("esdh");
    private static readonly string HkdfSha256 = KnownAlgorithm.OidOf("hkdf-sha256");

    public static bool CanEncryptTo(Certificate certificate) => certificate.Key.Family switch
    {
        KeyFamily.Rsa or KeyFamily.MlKem => certificate.Allows("keyEncipherment")
            && certificate.Key.Algorithm != Algorithms.Pss,
        KeyFamily.Ec or KeyFamily.X25519 or KeyFamily.X448 or KeyFamily.Dh => certificate.Allows("keyAgreement"),
        _ => false,
    };

    /// <summary>
    /// A cipher's identifier with a fresh IV or nonce, or a key wrap's with what it takes, unless it has its parameters
    /// already.
    /// </summary>
    public static YamlValue WithFreshParameters(Composer composer, YamlValue cipher)
    {
        string? oid = cipher is Scalar name ? composer.Schema.OidOf(name.Text) : null;
        return (oid is null ? null : Cipher.Find(oid)) switch
        {
            { Mode: CipherMode.TripleDesWrap } => Composer.Algorithm(cipher, "null"), // RFC 3370 §4.3.1
            null or { IsWrap: true } => cipher,
            { IsAead: true } => Composer.Algorithm(
                cipher, new YamlMap { ["aes-nonce"] = composer.RandomBytes(12), ["aes-ICVlen"] = 16 }),
            _ when oid == Cipher.Rc2 => Composer.Algorithm(
                cipher, new YamlMap { ["rc2ParameterVersion"] = 58, ["iv"] = composer.RandomBytes(8) }),
            var cbc => Composer.Algorithm(cipher, composer.RandomBytes(cbc.Engine().GetBlockSize())),
        };
    }

    /// <summary>A key wrap's identifier with what it takes. Any other algorithm in its place stays as it is.</summary>
    public static YamlValue KeyWrap(Composer composer, YamlValue wrap) =>
        wrap is Scalar name && Cipher.Find(composer.Schema.OidOf(name.Text) ?? "") is { IsWrap: true }
            ? WithFreshParameters(composer, wrap)
            : wrap;

    /// <summary>RFC 5652 §6.1, for a layer with no originatorInfo.</summary>
    public static int EnvelopedDataVersion(List<YamlMap> recipients, bool hasAttributes)
    {
        static bool IsOldest(YamlMap info) => (info["ktri"] as YamlMap)?["version"] is Scalar { Text: "0" };
        if (recipients.Exists(info => info["pwri"] is not null || info["ori"] is not null))
        {
            return 3;
        }

        return !hasAttributes && recipients.TrueForAll(IsOldest) ? 0 : 2;
    }

    /// <summary>
    /// An EncryptedContentInfo, and the tag if the cipher gives one. An unknown cipher gives random bytes.
    /// </summary>
    public (YamlMap Info, byte[] Tag) Encrypt(YamlValue algorithm, Content content, byte[]? associated = null)
    {
        Cipher? cipher = composer.Algorithm(algorithm) is { } known ? Cipher.Of(known) : null;
        byte[] output = cipher?.Encrypt(contentKey, content.Bytes, associated, composer.Random)
            ?? composer.RandomBytes(32);
        int tag = cipher?.TagLength ?? 0;
        var info = new YamlMap
        {
            ["contentType"] = content.Oid,
            ["contentEncryptionAlgorithm"] = algorithm,
            ["encryptedContent"] = output[..^tag]
        };
        return (info, output[^tag..]);
    }

    public YamlMap To(Certificate certificate, RecipientChoices choices) => certificate.Key.Family switch
    {
        KeyFamily.Rsa => new YamlMap { ["ktri"] = KeyTransport(certificate, choices) },
        KeyFamily.MlKem => new YamlMap
        {
            ["ori"] = new YamlMap
            { ["oriType"] = RecipientMatcher.Kem, ["oriValue"] = KeyEncapsulation(certificate, choices) },
        },
        _ => new YamlMap { ["kari"] = KeyAgreement(certificate, choices) },
    };

    /// <summary>The content key under a key wrap. An unknown algorithm gives random bytes.</summary>
    public byte[] Wrap(YamlValue algorithm, Func<int, byte[]> kekOfLength) =>
        composer.Algorithm(algorithm) is { } known && Cipher.Find(known.Oid) is { IsWrap: true } wrap
            ? wrap.Encrypt(kekOfLength(wrap.KeyLength), contentKey, random: composer.Random)
            : composer.RandomBytes(contentKey.Length + 8);

    private YamlMap KeyTransport(Certificate certificate, RecipientChoices choices)
    {
        YamlValue algorithm = choices.Algorithm ?? Composer.Algorithm(Algorithms.RsaEncryption, "null");
        if (algorithm is Scalar name && composer.Schema.OidOf(name.Text) == Algorithms.Oaep)
        {
            string hash = Digest.Sha256.Oid;
            algorithm = Composer.Algorithm(
                name, new YamlMap { ["hashFunc"] = hash, ["maskGenFunc"] = Composer.Algorithm(Algorithms.Mgf1, hash) });
        }

        KeyTransportScheme? scheme =
            composer.Algorithm(algorithm) is { } known ? Algorithms.TransportScheme(known, 0) : null;
        IAsymmetricBlockCipher rsa = SoftwareKey.Padding(scheme ?? new KeyTransportScheme(0));
        rsa.Init(true, new ParametersWithRandom(certificate.Key.Managed, composer.Random));
        YamlMap rid = Composer.Identifier(certificate, choices.ByKeyIdentifier);
        return new YamlMap
        {
            ["version"] = rid["subjectKeyIdentifier"] is null ? 0 : 2,
            ["rid"] = rid,
            ["keyEncryptionAlgorithm"] = algorithm,
            ["encryptedKey"] = rsa.ProcessBlock(contentKey, 0, contentKey.Length),
        };
    }

    private YamlMap KeyAgreement(Certificate certificate, RecipientChoices choices)
    {
        PublicKey key = certificate.Key;
        YamlValue wrap = KeyWrap(composer, choices.Wrap ?? Aes256Wrap);
        string usual = key.Family == KeyFamily.Dh ? EphemeralStaticDh : KeyDerivation.EcdhSha256;
        YamlValue algorithm = Composer.Algorithm(choices.Algorithm ?? usual, wrap);
        AsymmetricCipherKeyPair ephemeral = Ephemeral(key.Managed!);
        byte[] secret = new SoftwareKey(ephemeral.Private).Agree(key.Info.PublicKey.GetOctets());
        byte[] Derive(AlgorithmIdentifier scheme, int length) =>
            KeyDerivation.FromAgreement(scheme, secret, choices.Ukm, length, choices.DerivesWithNull);
        byte[] encryptedKey = composer.Algorithm(algorithm) is { Parameters: not null } scheme
            && KeyDerivation.IsAgreement(scheme.Oid)
            ? Wrap(wrap, length => Derive(scheme, length))
            : composer.RandomBytes(contentKey.Length + 8);
        YamlMap rid = Composer.Identifier(certificate, choices.ByKeyIdentifier);
        var originator = new YamlMap
        {
            ["algorithm"] = key.Algorithm,
            ["publicKey"] = SubjectPublicKeyInfoFactory.CreateSubjectPublicKeyInfo(ephemeral.Public).PublicKey
                .GetOctets(),
        };
        var wrapped = new YamlMap
        {
            ["rid"] = rid["subjectKeyIdentifier"] is null ? rid : new YamlMap { ["rKeyId"] = rid },
            ["encryptedKey"] = encryptedKey
        };
        return new YamlMap
        {
            ["version"] = 3,
            ["originator"] = new YamlMap { ["originatorKey"] = originator },
            ["ukm"] = choices.Ukm is null ? null : new Binary(choices.Ukm),
            ["keyEncryptionAlgorithm"] = algorithm,
            ["recipientEncryptedKeys"] = new YamlList([wrapped]),
        };
    }

    private YamlMap KeyEncapsulation(Certificate certificate, RecipientChoices choices)
    {
        var key = (MLKemPublicKeyParameters)certificate.Key.Managed!;
        var kem = new MLKemEncapsulator(key.Parameters);
        kem.Init(new ParametersWithRandom(key, composer.Random));
        (byte[] ciphertext, byte[] secret) = (new byte[kem.EncapsulationLength], new byte[kem.SecretLength]);
        kem.Encapsulate(ciphertext, secret);
        YamlValue kdf = choices.Algorithm ?? HkdfSha256;
        YamlValue wrap = KeyWrap(composer, choices.Wrap ?? Aes256Wrap);
        int kekLength = 32;
        byte[] Derive(int length)
        {
            if (composer.Algorithm(kdf) is not { } known || !KeyDerivation.IsKemDerivation(known))
            {
                return composer.RandomBytes(length);
            }

            kekLength = length;
            return KeyDerivation.FromKem(known, composer.Algorithm(wrap)!.Value, secret, choices.Ukm, length);
        }

        byte[] encryptedKey = Wrap(wrap, Derive);
        return new YamlMap
        {
            ["version"] = 0,
            ["rid"] = Composer.Identifier(certificate, choices.ByKeyIdentifier),
            ["kem"] = certificate.Key.Algorithm,
            ["kemct"] = ciphertext,
            ["kdf"] = kdf,
            ["kekLength"] = kekLength,
            ["ukm"] = choices.Ukm is null ? null : new Binary(choices.Ukm),
            ["wrap"] = wrap,
            ["encryptedKey"] = encryptedKey,
        };
    }

    private AsymmetricCipherKeyPair Ephemeral(AsymmetricKeyParameter like)
    {
        (IAsymmetricCipherKeyPairGenerator generator, KeyGenerationParameters parameters) = like switch
        {
            ECPublicKeyParameters ec => (new ECKeyPairGenerator(),
                new ECKeyGenerationParameters(ec.Parameters, composer.Random)),
            DHPublicKeyParameters dh => (new DHKeyPairGenerator(),
                new DHKeyGenerationParameters(composer.Random, dh.Parameters)),
            X25519PublicKeyParameters => (new X25519KeyPairGenerator(),
                new X25519KeyGenerationParameters(composer.Random)),
            X448PublicKeyParameters => ((IAsymmetricCipherKeyPairGenerator)new X448KeyPairGenerator(),
                (KeyGenerationParameters)new X448KeyGenerationParameters(composer.Random)),
            _ => throw new LoadException("nothing can be encrypted to this kind of key"),
        };
        generator.Init(parameters);
        return generator.GenerateKeyPair();
    }
}
