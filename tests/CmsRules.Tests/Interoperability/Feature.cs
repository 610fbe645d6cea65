namespace CmsRules.Tests.Interoperability;

/// <summary>One row of the table in docs/interoperability.md: a way to protect content, in recipes' words.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="Layer">The content type of the layer.</param>
/// <param name="Key">The file in corpus/context with the signer's or the recipient's key.</param>
internal sealed record Feature(string Name, string Layer, string Key)
{
    public const string Signed = "signed-data", Enveloped = "enveloped-data", Encrypted = "encrypted-data";
    public const string AuthEnveloped = "auth-enveloped-data", Authenticated = "authenticated-data";
    public const string Kek = "kek.bin", PasswordFile = "password.txt", Password = "correct staple";

    private const string Rsa = "device-rsa.pem", Ec = "device-ec.pem";

    public static IReadOnlyList<Feature> All { get; } =
    [
        new("Signer: RSA PKCS #1 v1.5", Signed, "source-rsa.pem"),
        new("Signer: RSA-PSS", Signed, "source-rsa.pem") { Algorithm = "rsa-pss" },
        new("Signer: ECDSA P-256", Signed, "source-p256.pem"),
        new("Signer: ECDSA P-384", Signed, "source-p384.pem") { Hash = "sha384" },
        new("Signer: DSA", Signed, "source-dsa.pem"),
        new("Signer: Ed25519", Signed, "source-ed25519.pem") { Algorithm = "ed25519", Hash = "sha512" },
        new("Signer: Ed448", Signed, "pki/ed448.pem") { Algorithm = "ed448", Hash = null },
        new("Signer: ML-DSA", Signed, "source-ml-dsa.pem") { Algorithm = "ml-dsa-44", Hash = "sha512" },
        new("Signer: SLH-DSA", Signed, "source-slh-dsa.pem") { Algorithm = "slh-dsa-sha2-128f" },
        new("Recipient: RSA PKCS #1 v1.5", Enveloped, Rsa),
        new("Recipient: RSA-OAEP", Enveloped, Rsa) { Algorithm = "rsa-oaep" },
        new("Recipient: ECDH, AES wrap", Enveloped, Ec) { Algorithm = "ecdh-sha256", Wrap = "aes256-wrap" },
        new("Recipient: ECDH, AES wrap with NULL", Enveloped, Ec)
        {
            Wrap = "{ algorithm: aes256-wrap, parameters: !raw 0500 }",
            IsWorkaround = true,
        },
        new("Recipient: ECDH, Triple DES wrap", Enveloped, Ec)
        {
            Algorithm = "ecdh-sha1",
            Wrap = "triple-des-wrap",
            Cipher = "triple-des-cbc",
        },
        new("Recipient: Diffie-Hellman", Enveloped, "device-dh.pem") { Algorithm = "esdh", Wrap = "aes256-wrap" },
        new("Recipient: pre-shared key", Enveloped, Kek),
        new("Recipient: password", Enveloped, PasswordFile),
        new("Recipient: password, with SHA-1", Enveloped, PasswordFile)
        {
            Algorithm = "hmac-sha1",
            IsWorkaround = true,
        },
        new("Content: AES-128-CBC", Enveloped, Rsa) { Cipher = "aes128-cbc" },
        new("Content: AES-192-CBC", Enveloped, Rsa) { Cipher = "aes192-cbc" },
        new("Content: Triple DES", Enveloped, Rsa) { Cipher = "triple-des-cbc" },
        new("Content: RC2", Enveloped, Rsa) { Cipher = "rc2-cbc" },
        new("Content: AES-GCM", AuthEnveloped, Rsa) { Cipher = "aes256-gcm" },
        new("Content: AES-GCM with attributes", AuthEnveloped, Rsa) { Cipher = "aes256-gcm", HasAttributes = true },
        new("Content: EncryptedData", Encrypted, "cek.bin"),
        new("Content: HMAC", Authenticated, Rsa) { HasAttributes = true },
    ];

    /// <summary>The signature or key management algorithm; null for the usual one of the key.</summary>
    public string Algorithm { get; init; }

    public string Hash { get; init; } = "sha256";

    public string Wrap { get; init; }

    public string Cipher { get; init; } = "aes256-cbc";

    public bool HasAttributes { get; init; }

    /// <summary>It is a way to write for a peer that cannot read the usual one, so only we write it.</summary>
    public bool IsWorkaround { get; init; }

    public string KeyPath => Repository.Context(Key);

    public byte[] Secret => Repository.ContextBytes(Key);

    /// <summary>What <c>build</c> makes of it. It is not told a signer's hash, so that its default is tried.</summary>
    public byte[] Build(string content)
    {
        string attributes = HasAttributes ? "" : "authAttrs: !omit '',";
        string fields = Layer switch
        {
            Signed => $"signers: [{{ key: {Key}, {Optional("signatureAlgorithm", Algorithm)} }}],",
            Encrypted => $"secret-file: {Key},",
            Enveloped => $"recipients: [{Recipient()}], cipher: {Cipher},",
            AuthEnveloped => $"recipients: [{Recipient()}], cipher: {Cipher}, {attributes}",
            _ => $"recipients: [{Recipient()}], {attributes}",
        };
        return Packages.Build($"{{ {Layer}: {{ {fields} content: {content} }} }}");
    }

    public override string ToString() => Name;

    private static string Optional(string word, string value) => value is null ? "" : $"{word}: {value},";

    private string Recipient() => Key switch
    {
        Kek => $"{{ id: '01', secret-file: {Key} }}",
        PasswordFile => $"{{ password-file: {Key}, rounds: 1000, {Optional("algorithm", Algorithm)} }}",
        _ => $"{{ certificate: {Key}, {Optional("algorithm", Algorithm)} {Optional("wrap", Wrap)} }}",
    };
}
