namespace CmsRules.Cryptography;

/// <summary>
/// The signature on a certificate, a CRL or an OCSP response, over the bytes as sent. It is verified once for each
/// key, as a CRL may be large and serve many signers.
/// </summary>
internal sealed class IssuerSignature
{
    private const int MaxKeysRemembered = 16;

    private readonly Node _signed;
    private readonly Node _signature;
    private readonly AlgorithmIdentifier? _algorithm;
    private readonly List<(PublicKey Key, bool Holds)> _results = [];

    /// <summary>Takes a value whose three fields are all there.</summary>
    public IssuerSignature(Node whole)
    {
        (_signed, _signature) = (whole.First!.Value, whole.Part("signature"));
        _algorithm = AlgorithmIdentifier.Of(whole["signatureAlgorithm"]);
        Algorithm = whole.Part("signatureAlgorithm").Part("algorithm").Oid;
        Hash = _algorithm is { } known ? Algorithms.DigestOf(known) : null;
        Scheme = SchemeOf(_algorithm, Hash);
    }

    public string Algorithm { get; }

    /// <summary>How many bytes it signs.</summary>
    public int SignedLength => _signed.Encoded.Length;

    public bool IsEmpty => _signature.Bytes.Length <= 1;

    /// <summary>The hash that the algorithm names, however it is spelt; null if it takes the whole message.</summary>
    public string? Hash { get; }

    /// <summary>The hash of the mask of RSASSA-PSS, whether it is written or the default.</summary>
    public string? MaskHash => Scheme?.MaskDigest;

    /// <summary>Collisions in its hash can be made at will, so that it proves nothing.</summary>
    public bool IsBroken => Digest.FindAny(Hash)?.Strength == 0;

    /// <summary>What is wrong with it whatever the key, or null.</summary>
    public string? Problem => this switch
    {
        { Scheme: null } =>
            $"its signature algorithm {PkixTypes.Schema.NameOf(Algorithm)} is not supported with these parameters",
        { AlgorithmsAgree: false } => "it names two different signature algorithms",
        _ => null,
    };

    /// <summary>For one that did not verify: the reason, if that is not the key.</summary>
    public string? Cause => Problem ?? Form switch
    {
        SignatureForm.Raw => "its signature is r and s side by side, where a DER SEQUENCE of the two belongs",
        SignatureForm.NotDer => "its signature is not a DER SEQUENCE of two positive INTEGERs",
        _ => null,
    };

    private SignatureForm Form => SignatureForms.Of(Algorithm, _signature.Bytes is [_, .. var bits] ? bits : []);

    private SignatureScheme? Scheme { get; }

    // RFC 5280 §4.1.1.2, §5.1.1.2. An OCSP response names its algorithm only once.
    private bool AlgorithmsAgree => _signed.Type.Field("signature") is null
        || ((AlgorithmIdentifier.Of(_signed["signature"]), _algorithm) is ({ } inner, { } outer)
            && inner.Oid == outer.Oid
            && ((inner.HasNoParameters && outer.HasNoParameters) || SameValue.Equal(inner.Node, outer.Node)));

    /// <summary>Whether a decoded value has the three fields, so that it can be given to the constructor.</summary>
    public static bool IsFramed(Node whole) => !whole.IsMalformed
        && whole.First is { IsMalformed: false }
        && whole["signatureAlgorithm"]?["algorithm"] is { ContainsMalformed: false }
        && whole["signature"] is { ContainsMalformed: false };

    public bool HoldsUnder(PublicKey key)
    {
        lock (_results)
        {
            if (_results.Find(result => result.Key.Equals(key)) is { Key: not null } known)
            {
                return known.Holds;
            }

            bool holds = Scheme is not null && _signature.Bytes is [0, .. var bits]
                && key.Verify(Scheme, _signed.Encoded.Span, bits);
            if (_results.Count < MaxKeysRemembered)
            {
                _results.Add((key, holds));
            }

            return holds;
        }
    }

    private static SignatureScheme? SchemeOf(AlgorithmIdentifier? algorithm, string? hash)
    {
        if (algorithm is not { } known)
        {
            return null;
        }

        // Unlike a signer, it has no hash beside its algorithm, so a key's bare OID will not do.
        bool whole = Algorithms.TakesWholeMessage(Algorithms.SignatureFamily(known.Oid));
        return whole || Digest.FindAny(hash) is not null ? Algorithms.Scheme(known, hash) : null;
    }
}
