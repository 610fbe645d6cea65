using System.Security.Cryptography;
using CmsRules.Cryptography.Pkcs11;
using CmsRules.Layers;
using Org.BouncyCastle.Crypto;

namespace CmsRules.Cryptography;

/// <summary>Finds the recipients of one layer that the receiver's keys fit (RFC 5652 §6.2, RFC 9629).</summary>
internal sealed class RecipientMatcher(KeyRing keys, Package package, Opening opening, int keyLength)
{
    public const string Kem = "1.2.840.113549.1.9.16.13.3";

    private readonly List<ContentKey> _found = [];

    /// <summary>Set if a recipient is ours, but uses an algorithm that is not supported.</summary>
    public OpeningState? Unsupported { get; private set; }

    /// <summary>That recipient.</summary>
    public Recipient? UnsupportedRecipient { get; private set; }

    /// <summary>The name of a recipient's mechanism that the rule files know, but that no opener took.</summary>
    public string? External { get; private set; }

    /// <summary>What a key that is held elsewhere threw, if that was no refusal of its input.</summary>
    public Exception? KeyFault { get; private set; }

    private PackageBudget Budget => package.Budget;

    /// <summary>The candidates, first those that can prove who sent the content.</summary>
    public List<ContentKey> Match(Layer layer)
    {
        foreach (Recipient recipient in layer.Recipients)
        {
            if (recipient.Node is { ContainsMalformed: false, First: { } info })
            {
                Action<Recipient, Node>? match = info.Field.Name switch
                {
                    "ktri" => KeyTransport,
                    "kari" => KeyAgreement,
                    "kekri" => PreSharedKey,
                    "pwri" => Password,
                    "ori" => Other,
                    _ => null,
                };
                match?.Invoke(recipient, info);
            }
        }

        return [.. _found.OrderBy(key => !key.ProvesOrigin)];
    }

    private void KeyTransport(Recipient recipient, Node info)
    {
        foreach (OwnKey own in IfSupported(recipient, Named(info.Part("rid"), KeyFamily.Rsa)))
        {
            KeyTransportScheme scheme = Algorithms.TransportScheme(Algorithm(info), keyLength)!;
            Func<byte[]?> decrypt = Ask(own, key => key.Decrypt(scheme, info.Part("encryptedKey").Bytes));
            Add(KeySource.KeyTransport, null, new ContentKey(recipient, decrypt)
            {
                HidesFailure = true,
                IsUnchecked = scheme.OaepDigest is null,
                Certificate = own.Certificate,
            });
        }
    }

    private void KeyAgreement(Recipient recipient, Node info)
    {
        AlgorithmIdentifier scheme = Algorithm(info);
        Node? originator = info.Part("originator")["originatorKey"];
        KeyFamily? family = originator is { } key ? Algorithms.KeyFamilyOf(Algorithm(key, "algorithm").Oid) : null;
        foreach (Node wrapped in info.Part("recipientEncryptedKeys").Children)
        {
            foreach (OwnKey own in IfSupported(recipient, Named(wrapped.Part("rid"), family)))
            {
                Cipher wrap = KeyWrap(new AlgorithmIdentifier(scheme.Parameters!.Value));
                Func<byte[]?> agree = Ask(own, held => held.Agree(originator!.Value.Part("publicKey").Bytes[1..]));
                var found = new ContentKey(recipient, () =>
                    agree() is { } secret ? UnwrapAgreed(recipient, wrap, secret, wrapped) : null);
                Add(KeySource.KeyAgreement, wrap, found with { Certificate = own.Certificate });
            }
        }
    }

    /// <summary>
    /// BouncyCastle for C# derives the key over NULL wrap parameters, and sends none. The key wrap has its own
    /// integrity check, so it tells which of the two derivations the sender made, before any content is decrypted.
    /// </summary>
    private byte[]? UnwrapAgreed(Recipient recipient, Cipher wrap, byte[] secret, Node wrapped)
    {
        Node info = recipient.Node.First!.Value;
        AlgorithmIdentifier scheme = Algorithm(info);
        byte[] Derive(bool withNull) =>
            KeyDerivation.FromAgreement(scheme, [.. secret], Ukm(info), wrap.KeyLength, withNull);
        try
        {
            byte[]? key = Unwrap(wrap, Derive(withNull: false), wrapped);
            if (key is null && KeyDerivation.LacksWrapParameters(scheme))
            {
                key = Unwrap(wrap, Derive(withNull: true), wrapped);
                opening.DerivedWithNull = key is null ? opening.DerivedWithNull : recipient;
            }

            return key;
        }
        finally
        {
            CryptographicOperations.ZeroMemory(secret);
        }
    }

    private void PreSharedKey(Recipient recipient, Node info)
    {
        foreach (byte[] kek in IfSupported(recipient, keys.SecretsNamed(info.Part("kekid")["keyIdentifier"])))
        {
            Cipher wrap = KeyWrap(Algorithm(info));
            Add(KeySource.PreSharedKey, wrap, new ContentKey(recipient, () => Unwrap(wrap, [.. kek], info)), kek);
        }
    }

    private void Password(Recipient recipient, Node info)
    {
        foreach (byte[] password in IfSupported(recipient, keys.Passwords))
        {
            // RFC 3211 §2.3 nests a CBC cipher in the algorithm's parameters; a plain key wrap is in use too.
            AlgorithmIdentifier wrap = Algorithm(info), kdf = Algorithm(info, "keyDerivationAlgorithm");
            bool nested = wrap.Oid == KeyDerivation.PasswordKek;
            Cipher cipher = nested ? Cipher.Of(new AlgorithmIdentifier(wrap.Parameters!.Value))! : KeyWrap(wrap);
            var found = new ContentKey(recipient, () => Unwrap(cipher, Stretch(kdf, password, cipher), info));
            Add(KeySource.Password, cipher, found with { IsMalleable = nested, IsUnchecked = nested }, password);
        }
    }

    private void Other(Recipient recipient, Node info)
    {
        (string type, Node value) = (info.Part("oriType").Oid, info.Part("oriValue"));
        if (type == Kem)
        {
            KeyEncapsulation(recipient, value.First!.Value);
            return;
        }

        External ??= value.First?.Field.Name;
        var part = new SealedPart(type, recipient.Path, value.Encoded.Memory);
        foreach (ILayerOpener opener in keys.Openers)
        {
            try
            {
                if (opener.RecoverKey(part) is { } key)
                {
                    Budget.Own(key);
                    Add(KeySource.Opener, null, new ContentKey(recipient, () => key));
                }
            }
            catch (Exception problem) when (problem.IsRefusal())
            {
                Add(KeySource.Opener, null, new ContentKey(recipient, () => null));
            }
        }
    }

    private void KeyEncapsulation(Recipient recipient, Node info)
    {
        var (kem, kdf, wrapAlgorithm) = (Algorithm(info, "kem"), Algorithm(info, "kdf"), Algorithm(info, "wrap"));
        foreach (OwnKey own in IfSupported(recipient, Named(info.Part("rid"), Algorithms.KeyFamilyOf(kem.Oid))))
        {
            Cipher wrap = KeyWrap(wrapAlgorithm);
            Func<byte[]?> decapsulate = Ask(own, key => key.Decapsulate(info.Part("kemct").Bytes));
            byte[] Derive() => KeyDerivation.FromKem(
                kdf, wrapAlgorithm, decapsulate() ?? throw new CryptographicException(), Ukm(info), wrap.KeyLength);
            var found = new ContentKey(recipient, () => Unwrap(wrap, Derive(), info));
            Add(KeySource.Kem, wrap, found with { Certificate = own.Certificate });
        }
    }

    /// <summary>
    /// The receiver's keys that fit a recipient. If its algorithms are not supported, it notes that and gives none.
    /// </summary>
    private List<T> IfSupported<T>(Recipient recipient, IEnumerable<T> fitting)
    {
        List<T> found = [.. fitting];
        if (found.Count == 0 || RecipientSupport.LackOf(recipient, package.Schema) is not { } lack)
        {
            return found;
        }

        (Unsupported, UnsupportedRecipient) = (lack.State, recipient);
        return [];
    }

    /// <summary>
    /// The keys whose certificate the identifier names, and those of the family that have no certificate.
    /// </summary>
    private IEnumerable<OwnKey> Named(Node identifier, KeyFamily? family)
    {
        var name = KeyName.Of(identifier);
        return keys.PrivateKeys.Where(own => own.Certificate?.IsNamedBy(name) ?? own.Key.Family == family);
    }

    /// <summary>
    /// Gives the result of a private key's operation. A key that is held elsewhere is asked now, before any key is
    /// tried on the content: were it asked only after another had failed, its fault would show that one's bad padding.
    /// </summary>
    private Func<byte[]?> Ask(OwnKey own, Func<IPrivateKey, byte[]?> operation)
    {
        if (own.Key is SoftwareKey)
        {
            return () => operation(own.Key);
        }

        IPrivateKey key = own.Key is Pkcs11Key inModule ? inModule.With(Budget.Cancellation) : own.Key;
        byte[]? result = null;
        try
        {
            result = KeyFault is null && operation(key) is { } secret ? Budget.Own(secret) : null;
        }
        catch (Exception problem) when (problem is CryptographicException or InvalidCipherTextException)
        {
            // A failed decryption. The second is how a key that is built on BouncyCastle reports bad padding.
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            Budget.Cancellation.ThrowIfCancellationRequested();
            KeyFault = problem;
        }

        return () => result;
    }

    private void Add(KeySource source, Cipher? wrap, ContentKey key, byte[]? secret = null)
    {
        Budget.RecipientsTried.Spend();
        bool mayProve = package.Schema.ProofOfOrigin.Allows(source, wrap?.KeyLength);
        _found.Add(key with { ProvesOrigin = mayProve && (secret is null || keys.ProvesOrigin(secret)) });
    }

    private byte[] Stretch(AlgorithmIdentifier kdf, byte[] password, Cipher cipher)
    {
        Budget.Pbkdf2Rounds.Spend(kdf.Count("iterationCount")!.Value);
        return KeyDerivation.FromPassword(kdf, password, cipher.KeyLength, Budget.Cancellation);
    }

    private static byte[]? Unwrap(Cipher cipher, byte[] kek, Node owner)
    {
        try
        {
            Region wrapped = owner.Part("encryptedKey").Content;
            if (cipher.IsWrap)
            {
                return cipher.Decrypt(kek, wrapped.Memory);
            }

            byte[] key = cipher.PasswordWrap(false, kek, wrapped.Span.ToArray());
            return key.Length >= ContentKey.MinLength ? key : null;
        }
        finally
        {
            CryptographicOperations.ZeroMemory(kek);
        }
    }

    private static Cipher KeyWrap(AlgorithmIdentifier algorithm) => Cipher.Find(algorithm.Oid)!;

    private static AlgorithmIdentifier Algorithm(Node info, string field = "keyEncryptionAlgorithm") =>
        new(info.Part(field));

    private static byte[]? Ukm(Node info) => info["ukm"]?.Bytes.ToArray();
}
