using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using CmsRules.Authoring;
using Org.BouncyCastle.Asn1.Nist;
using Org.BouncyCastle.Cms;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Agreement;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Kems;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Crypto.Signers;
using Org.BouncyCastle.Security;
using Org.BouncyCastle.X509;
using SignerInformation = Org.BouncyCastle.Cms.SignerInformation;

namespace CmsRules.Benchmarks;

/// <summary>
/// Full validation of a signed one-key package under encryption, beside peers that only decrypt and verify, and beside
/// the bare primitives: the recipient's operation, AES over as many bytes, and the verification.
/// </summary>
internal static class Encrypted
{
    private const int Distinct = 16, Turn = 30;
    private const string Cbc = "enveloped-data", Gcm = "auth-enveloped-data", SignedData = "1.2.840.113549.1.7.2";

    private static readonly byte[] Key = RandomNumberGenerator.GetBytes(32);

    public static void Print()
    {
        // The quickest comes first, as the compiler needs many calls to finish with the code that they all share.
        PreSharedKey();
        KeyEncapsulation();
        KeyAgreement();
        KeyTransport(RSAEncryptionPadding.OaepSHA256);
        KeyTransport(RSAEncryptionPadding.Pkcs1);

        // A ciphertext above the modulus is refused with no work, so the device has the larger one.
        RSA[] keys =
            [.. new[] { RSA.Create(3072), RSA.Create(3072) }.OrderBy(
                key => Convert.ToHexString(key.ExportParameters(false).Modulus), StringComparer.Ordinal)];
        (var other, var device) = (new Addressee(keys[0]), new Addressee(keys[1]));
        ManyRecipients(other, device, 1000, RSAEncryptionPadding.OaepSHA256);
        ManyRecipients(other, device, 1000, RSAEncryptionPadding.Pkcs1);
    }

    private static void KeyTransport(RSAEncryptionPadding padding)
    {
        var device = new Addressee(RSA.Create(3072));
        (var rsa, Validator validator) = ((RSA)device.Platform, device.Validator());
        Func<byte[]> next = Packages(Cbc, Recipient("to", padding), "rsa-3072", Inputs(device));
        byte[] encryptedKey = rsa.Encrypt(Key, padding);
        (Action decrypt, OneKey signed) = (BareCbc("rsa-3072"), SignedBy("rsa-3072"));
        Ratios.Compare(
            $"RSA-3072 {padding}, CBC, RSA-3072 signature", Turn, Ratios.Rounds,
            ("FullValidation", () => validator.Accept(next())),
            ("PeerEnvelopedCms", Peer),
            ("BarePlatform", Bare));

        void Peer()
        {
            var envelope = new EnvelopedCms();
            envelope.Decode(next());
            envelope.Decrypt(envelope.RecipientInfos[0], rsa);

            // EnvelopedCms puts a SEQUENCE around the plaintext, as PKCS #7 would have it.
            var plaintext = new AsnReader(envelope.ContentInfo.Content, AsnEncodingRules.BER);
            var message = new SignedCms();
            message.Decode(AsContentInfo(plaintext.PeekContentBytes().Span));
            message.CheckSignature(verifySignatureOnly: true);
        }

        void Bare()
        {
            rsa.Decrypt(encryptedKey, padding);
            decrypt();
            signed.BarePlatform();
        }
    }

    private static void KeyAgreement()
    {
        var device = new Addressee(ECDsa.Create(ECCurve.NamedCurves.nistP384));
        Validator validator = device.Validator();
        Func<byte[]> next = Packages(Cbc, "to", "p384", Inputs(device));
        var managed = (ECPrivateKeyParameters)device.Managed;
        using var platform = ECDiffieHellman.Create(((ECDsa)device.Platform).ExportParameters(true));
        using var ephemeral = ECDiffieHellman.Create(ECCurve.NamedCurves.nistP384);
        ECParameters originator = ephemeral.ExportParameters(false);
        byte[] point = [4, .. originator.Q.X, .. originator.Q.Y];
        byte[] peerPackage = SealedByBouncyCastle(Workload.Keys(1, "p384"), device);
        (Action decrypt, OneKey signed) = (BareCbc("p384"), SignedBy("p384"));
        Ratios.Compare(
            "ECDH P-384, CBC, P-384 signature", Turn, Ratios.Rounds,
            ("FullValidation", () => validator.Accept(next())),
            ("PeerBouncyCastle", Peer),
            ("BareBouncyCastle", BareManaged),
            ("BarePlatformEcdh", BarePlatform));

        void Peer()
        {
            byte[] content = new CmsEnvelopedData(peerPackage).GetRecipientInfos().First().GetContent(managed);
            var message = new CmsSignedData(content);
            SignerInformation signer = message.GetSignerInfos().First();
            Workload.Require(signer.Verify(message.GetCertificates().EnumerateMatches(signer.SignerID).First()));
        }

        void BareManaged()
        {
            var agreement = new ECDHBasicAgreement();
            agreement.Init(managed);
            agreement.CalculateAgreement(
                new ECPublicKeyParameters(managed.Parameters.Curve.DecodePoint(point), managed.Parameters));
            decrypt();
            signed.BareBouncyCastle();
        }

        void BarePlatform()
        {
            using var imported = ECDiffieHellman.Create(originator);
            using ECDiffieHellmanPublicKey other = imported.PublicKey;
            platform.DeriveRawSecretAgreement(other);
            decrypt();
            signed.BareBouncyCastle();
        }
    }

    private static void KeyEncapsulation()
    {
        var source = new LatticeSource();
        var validator = new Validator(RuleSet.Rfc7906, Workload.Device.WithAnchors(source.Certificate));
        RecipeInputs inputs = Inputs().WithBytes("source-ml-dsa-65.pem", source.KeyFile);
        Func<byte[]> next = Packages(Gcm, "device-ml-kem.pem", "ml-dsa-65", inputs);
        string pem = File.ReadAllText($"{Workload.Context}/device-ml-kem.pem");
        var own = (MLKemPrivateKeyParameters)PrivateKeyFactory.CreateKey(
            Convert.FromBase64String(pem[PemEncoding.Find(pem).Base64Data]));
        var sender = new MLKemEncapsulator(own.Parameters);
        sender.Init(own.GetPublicKey());
        (byte[] ciphertext, byte[] secret) = (new byte[sender.EncapsulationLength], new byte[sender.SecretLength]);
        sender.Encapsulate(ciphertext, secret);
        byte[] signed = Recipe.BuildText($"{{ version: 1, package: {Workload.Signed(1, "ml-dsa-65")} }}", inputs);
        SignerInformation signer = new CmsSignedData(signed).GetSignerInfos().First();
        (byte[] attributes, byte[] signature) = (signer.GetEncodedSignedAttributes(), signer.GetSignature());
        Action decrypt = BareGcm(signed);
        Ratios.Compare(
            $"{own.Parameters.Name}, GCM, {source.Key.Parameters.Name} signature", Turn, Ratios.Rounds,
            ("FullValidation", () => validator.Accept(next())),
            ("BareBouncyCastle", Bare));

        void Bare()
        {
            var kem = new MLKemDecapsulator(own.Parameters);
            kem.Init(own);
            kem.Decapsulate(ciphertext, secret);
            decrypt();
            var verifier = new MLDsaSigner(source.Key.Parameters, deterministic: true);
            verifier.Init(false, source.Key);
            verifier.BlockUpdate(attributes);
            Workload.Require(verifier.VerifySignature(signature));
        }
    }

    private static void PreSharedKey()
    {
        var validator = new Validator(RuleSet.Rfc7906, Workload.Device);
        Func<byte[]> next = Packages(Gcm, "{ id: '01', secret-file: kek.bin }", "p256", Inputs());
        byte[] wrapped = Wrapper(wraps: true).Wrap(Key, 0, Key.Length);
        (Action decrypt, OneKey signed) = (BareGcm(Workload.Keys(1)), SignedBy("p256"));
        Ratios.Compare(
            "pre-shared key, GCM, P-256 signature", Turn, Ratios.Rounds,
            ("FullValidation", () => validator.Accept(next())),
            ("NotEncrypted", signed.FullValidation),
            ("BarePlatform", Bare));

        void Bare()
        {
            Wrapper(wraps: false).Unwrap(wrapped, 0, wrapped.Length);
            decrypt();
            signed.BarePlatform();
        }

        static Rfc3394WrapEngine Wrapper(bool wraps)
        {
            var engine = new Rfc3394WrapEngine(AesUtilities.CreateEngine());
            engine.Init(wraps, new KeyParameter(Key));
            return engine;
        }
    }

    /// <summary>The device's key has no certificate, and its recipient is the last, so all are tried.</summary>
    private static void ManyRecipients(Addressee other, Addressee device, int count, RSAEncryptionPadding padding)
    {
        IEnumerable<string> recipients = Enumerable.Repeat("other", count - 1).Append("to")
            .Select(name => Recipient(name, padding));
        RecipeInputs inputs = Inputs(device).WithBytes("other", other.Certificate.RawData);
        byte[] package = Seal(Cbc, string.Join(", ", recipients), "p256", inputs);
        var envelope = new EnvelopedCms();
        envelope.Decode(package);
        byte[][] encryptedKeys = [.. envelope.RecipientInfos.Cast<RecipientInfo>().Select(info => info.EncryptedKey)];
        (var rsa, Validator validator) = ((RSA)device.Platform, device.Validator(withCertificate: false));
        Workload.Require(rsa.Decrypt(encryptedKeys[^1], padding).Length == Key.Length);
        Ratios.Compare(
            $"no certificate, last of {count} RSA-3072 recipients, {padding}", turnMilliseconds: 1, count: 5,
            ("FullValidation", () => validator.Accept(package)),
            ("BarePlatform", Bare));

        // Good padding each time, so that the bare decryptions pay for no exception.
        void Bare() => Array.ForEach(encryptedKeys, _ => rsa.Decrypt(encryptedKeys[^1], padding));
    }

    private static string Recipient(string name, RSAEncryptionPadding padding) =>
        $"{{ certificate: {name}{(padding == RSAEncryptionPadding.Pkcs1 ? "" : ", algorithm: rsa-oaep")} }}";

    private static Func<byte[]> Packages(string layer, string recipient, string signer, RecipeInputs inputs)
    {
        byte[][] packages = [.. Enumerable.Range(0, Distinct).Select(_ => Seal(layer, recipient, signer, inputs))];
        int next = 0;
        return () => packages[next++ % Distinct];
    }

    public static RecipeInputs Inputs(Addressee device = null) => Directory.GetFiles(Workload.Context).Aggregate(
        device is null ? RecipeInputs.Empty : RecipeInputs.Empty.WithBytes("to", device.Certificate.RawData),
        (inputs, path) => inputs.WithBytes(Path.GetFileName(path), File.ReadAllBytes(path)));

    public static byte[] Seal(string layer, string recipients, string signer, RecipeInputs inputs) => Recipe.BuildText(
        $"{{ version: 1, package: {{ {layer}: {{ recipients: [{recipients}], "
        + (layer == Gcm ? "authAttrs: { content-hints: symmetric-key-package }, " : "")
        + $"content: {Workload.Signed(1, signer)} }} }} }}",
        inputs);

    /// <summary>BouncyCastle does not unwrap the key of our ECDH packages, so it is timed on one of its own.</summary>
    private static byte[] SealedByBouncyCastle(byte[] content, Addressee device)
    {
        using var ephemeral = ECDsa.Create(ECCurve.NamedCurves.nistP384);
        var generator = new CmsEnvelopedDataGenerator();
        generator.AddKeyAgreementRecipient(
            Cryptography.KeyDerivation.EcdhSha256, PrivateKeyFactory.CreateKey(ephemeral.ExportPkcs8PrivateKey()),
            PublicKeyFactory.CreateKey(ephemeral.ExportSubjectPublicKeyInfo()),
            new X509Certificate(device.Certificate.RawData), CmsEnvelopedGenerator.Aes256Wrap);
        return generator.Generate(new CmsProcessableByteArray(content), NistObjectIdentifiers.IdAes256Cbc).GetEncoded();
    }

    private static OneKey SignedBy(string signer)
    {
        var signed = new OneKey { Signer = signer };
        signed.Setup();
        return signed;
    }

    private static Action BareCbc(string signer)
    {
        var aes = Aes.Create();
        byte[] iv = aes.IV, ciphertext = aes.EncryptCbc(Workload.Keys(1, signer), iv);
        return () => aes.DecryptCbc(ciphertext, iv);
    }

    private static Action BareGcm(byte[] plaintext)
    {
        byte[] ciphertext = new byte[plaintext.Length];
        byte[] nonce = RandomNumberGenerator.GetBytes(12), tag = new byte[16];
        using var sender = new AesGcm(Key, tag.Length);
        sender.Encrypt(nonce, plaintext, ciphertext, tag);
        return () =>
        {
            using var gcm = new AesGcm(Key, tag.Length);
            gcm.Decrypt(nonce, ciphertext, tag, plaintext);
        };
    }

    /// <summary>SignedCms reads a SignedData only inside a ContentInfo.</summary>
    private static byte[] AsContentInfo(ReadOnlySpan<byte> signedData)
    {
        var writer = new AsnWriter(AsnEncodingRules.BER);
        using (writer.PushSequence())
        {
            writer.WriteObjectIdentifier(SignedData);
            using (writer.PushSequence(new Asn1Tag(TagClass.ContextSpecific, 0)))
            {
                writer.WriteEncodedValue(signedData);
            }
        }

        return writer.Encode();
    }
}
