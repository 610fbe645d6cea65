namespace CmsRules.Cryptography;

/// <summary>A certificate as a value of the type table, with what paths ask of it. It is immutable.</summary>
internal sealed class Certificate : Credential
{
    /// <summary>The bits of the key usage extension, in order (RFC 5280 §4.2.1.3).</summary>
    public static readonly string[] Usages =
    [
        "digitalSignature", "nonRepudiation", "keyEncipherment", "dataEncipherment", "keyAgreement",
        "keyCertSign", "cRLSign", "encipherOnly", "decipherOnly",
    ];

    private readonly Node _body;

    private Certificate(byte[] encoded, Node value, Node body, ExtensionList extensions)
        : base(
            DistinguishedName.Read(body.Part("subject").Encoded.Span),
            PublicKey.Read(body.Part("subjectPublicKeyInfo")),
            extensions["subjectKeyIdentifier"]?.Bytes.ToArray())
    {
        (Encoded, _body, Extensions) = (encoded, body, extensions);
        Signature = new IssuerSignature(value);
        Issuer = DistinguishedName.Read(body.Part("issuer").Encoded.Span);
        NotBefore = PkixTypes.TimeOf(body.Part("validity")["notBefore"])!.Value;
        NotAfter = PkixTypes.TimeOf(body.Part("validity")["notAfter"])!.Value;
        IsDer = value.IsDer && extensions.IsDer;
        KeyUsage = extensions["keyUsage"] is { } bits ? [.. Usages.Where((_, bit) => bits.HasBit(bit))] : null;
        ExtendedKeyUsage = extensions["extKeyUsage"]?.Children.ToList().ConvertAll(purpose => purpose.Oid);
        Policies = PolicyIds(extensions["certificatePolicies"]);
    }

    public byte[] Encoded { get; }

    /// <summary>What its issuer signed. Two certificates with one body are one, whatever their signatures.</summary>
    public ReadOnlyMemory<byte> Body => _body.Encoded.Memory;

    public IssuerSignature Signature { get; }

    public int Version => PkixTypes.CountOf(_body["version"]) is >= 0 and <= 2 and var number ? number + 1 : 0;

    public Node Serial => _body.Part("serialNumber");

    public DistinguishedName Issuer { get; }

    public DateTime NotBefore { get; }

    public DateTime NotAfter { get; }

    public ExtensionList Extensions { get; }

    public bool IsDer { get; }

    /// <summary>The names of the bits of its key usage extension; null if it has none.</summary>
    public string[]? KeyUsage { get; }

    public List<string>? ExtendedKeyUsage { get; }

    public List<string>? Policies { get; }

    public bool IsAuthority => Extensions["basicConstraints"]?.Part("cA").Boolean ?? false;

    public int? PathLength => PkixTypes.CountOf(Extensions["basicConstraints"]?["pathLenConstraint"]);

    public List<Node> AlternativeNames => Extensions["subjectAltName"]?.Children.ToList() ?? [];

    public bool IsSelfIssued => Issuer.Equals(Subject);

    /// <summary>What the file that it came in says it may be trusted for.</summary>
    public TrustSettings? Settings { get; private set; }

    /// <summary>
    /// Null if the bytes are no certificate. One with an odd name or a malformed extension is read: whether that
    /// matters is for its path to say.
    /// </summary>
    public static Certificate? TryParse(byte[] encoded) => TryParse(encoded, null);

    public static Certificate? TryParse(byte[] encoded, TrustSettings? settings)
    {
        if (PkixTypes.Decode(encoded, "X509Certificate") is not { } value || !IssuerSignature.IsFramed(value))
        {
            return null;
        }

        Node body = value.Part("tbsCertificate");
        var extensions = new ExtensionList(body["extensions"]);
        bool readable = extensions.IsReadable
            && Array.TrueForAll(["version", "serialNumber", "validity"], name => !body.Part(name).ContainsMalformed)
            && Array.TrueForAll(["issuer", "subject"], name => body.Part(name).Encoded.Span[0] == 0x30);
        return readable
            ? CryptoErrors.Try(() => new Certificate(encoded, value, body, extensions) { Settings = settings })
            : null;
    }

    public static List<string>? PolicyIds(Node? policies) =>
        policies?.Children.ToList().ConvertAll(policy => policy.Part("policyIdentifier").Oid);

    public override bool Allows(string usage) => KeyUsage is null || KeyUsage.Contains(usage);

    public override bool Has(ReadOnlySpan<byte> issuer, ReadOnlySpan<byte> serial) =>
        serial.SequenceEqual(Serial.Bytes)
        && (issuer.SequenceEqual(Issuer.Encoded) || DistinguishedName.Read(issuer).Equals(Issuer));
}
