namespace CmsRules.Cryptography;

/// <summary>A certificate as a value of the type table, with what paths ask of it. It is immutable.</summary>
internal sealed class Certificate : Credential
{
    // BouncyCastle makes an object of each value in a key, so each byte of one beyond these counts as a node.
    private const int UsualKeyBytes = 4096;

    private readonly Node _body;

    private Certificate(byte[] encoded, Node value, Node body, ExtensionList extensions)
        : base(
            DistinguishedName.Read(body.Part("subject").Encoded.Span),
            PublicKey.Read(body.Part("subjectPublicKeyInfo")),
            extensions["subjectKeyIdentifier"]?.Bytes.ToArray())
    {
        (Encoded, _body, Extensions) = (encoded, body, extensions);
        Signature = new IssuerSignature(value);
        Serial = body.Part("serialNumber");
        Issuer = DistinguishedName.Read(body.Part("issuer").Encoded.Span);
        NotBefore = PkixTypes.TimeOf(body.Part("validity")["notBefore"])!.Value;
        NotAfter = PkixTypes.TimeOf(body.Part("validity")["notAfter"])!.Value;
        IsDer = value.IsDer && extensions.IsDer && Key.IsDer;
        TakeUses(extensions);
        Policies = PolicyIds(extensions["certificatePolicies"]);
    }

    public byte[] Encoded { get; }

    public override ReadOnlyMemory<byte> Identity => Encoded;

    /// <summary>What its issuer signed. Two certificates with one body are one, whatever their signatures.</summary>
    public ReadOnlyMemory<byte> Body => _body.Encoded.Memory;

    public IssuerSignature Signature { get; }

    public int Version => PkixTypes.CountOf(_body["version"]) is >= 0 and <= 2 and var number ? number + 1 : 0;

    public Node Serial { get; }

    public DistinguishedName Issuer { get; }

    public DateTime NotBefore { get; }

    public DateTime NotAfter { get; }

    public ExtensionList Extensions { get; }

    public bool IsDer { get; }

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

    public static Certificate? TryParse(byte[] encoded, TrustSettings? settings, Budget? budget = null)
    {
        if (PkixTypes.Decode(encoded, "X509Certificate", budget) is not { } value || !IssuerSignature.IsFramed(value))
        {
            return null;
        }

        Node body = value.Part("tbsCertificate");
        budget?.Nodes.Spend(Math.Max(0, body.Part("subjectPublicKeyInfo").Encoded.Length - UsualKeyBytes));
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

    public bool HasBodyOf(Credential other) => other is Certificate same && same.Body.Span.SequenceEqual(Body.Span);
}
