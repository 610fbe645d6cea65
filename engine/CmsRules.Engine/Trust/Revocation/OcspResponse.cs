using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>A basic OCSP response (RFC 6960). One with flaws is read as far as it goes, as it may revoke.</summary>
internal sealed class OcspResponse : RevocationInfo
{
    /// <summary>id-pkix-ocsp-nocheck. No responder's certificate need be covered, with it or without.</summary>
    public const string NoCheckOid = "1.3.6.1.5.5.7.48.1.5";

    /// <summary>id-ri-ocsp-response, under which a layer carries one.</summary>
    public const string FormatOid = "1.3.6.1.5.5.7.16.2";

    private const string OcspSigning = "1.3.6.1.5.5.7.3.9";
    private const string Nonce = "1.3.6.1.5.5.7.48.1.2";

    // The first byte of OtherRevocationInfoFormat, as an alternative of RevocationInfoChoice.
    private const byte OtherFormat = 0xA1;

    private readonly byte[]? _responderKeyHash;
    private readonly ILookup<string, Node> _bySerial;

    private OcspResponse(byte[] encoded, Node basic, Budget? budget)
        : base(encoded, basic)
    {
        Node data = basic.Part("tbsResponseData");
        Node? responder = data["responderID"] is { ContainsMalformed: false } sound ? sound : null;
        SignerName = responder?["byName"] is { } name ? DistinguishedName.Read(name.Encoded.Span) : null;
        _responderKeyHash = responder?["byKey"]?.Bytes.ToArray();
        _bySerial = data.Part("responses").Children.ToList()
            .Where(single => single["certID"] is { ContainsMalformed: false })
            .ToLookup(single => KeyOf(single.Part("certID").Part("serialNumber")));

        List<Certificate?> carried = basic["certs"]?.Children.ToList()
            .ConvertAll(it => Certificate.TryParse(it.Encoded.Span.ToArray(), null, budget)) ?? [];
        Certificates = [.. carried.OfType<Certificate>()];
        HasUnsignedRoom = carried.Contains(null) || HasDamagedFrame(basic);
        IsDer = basic.IsDer;
        Problem = SignatureProblem()
            ?? (data.ContainsMalformed ? "it is malformed" : null)
            ?? new ExtensionList(data["responseExtensions"]).Problem([], [Nonce]);
    }

    public override RevocationKind Kind => RevocationKind.Ocsp;

    public override DistinguishedName? SignerName { get; }

    /// <summary>Outside what its signature covers, it has bytes that could not be read.</summary>
    public bool HasUnsignedRoom { get; }

    /// <summary>Whether a certificate lets its key answer for its issuer (RFC 6960 §4.2.2.2).</summary>
    public static bool IsResponder(Credential credential) => credential.ExtendedKeyUsage?.Contains(OcspSigning) == true;

    /// <summary>Whether an item of a layer's <c>crls</c> says that it is an OCSP response.</summary>
    public static bool IsAnnounced(ReadOnlySpan<byte> item) => item is [OtherFormat, ..]
        && Tlv.TryRead(item, out _, out Range fields, out _)
        && Tlv.TryRead(item[fields], out _, out Range format, out _)
        && Oids.Decode(item[fields][format]) is { } oid
        && PkixTypes.Schema.Tables["revocation-formats"].ByOid.ContainsKey(oid);

    /// <summary>Tells a response from a CRL by how it begins: with its status, or with a tagged responderID.</summary>
    public static bool MayBe(ReadOnlySpan<byte> encoded)
    {
        if (encoded is [OtherFormat, ..] || !Tlv.TryRead(encoded, out _, out Range fields, out _))
        {
            return IsAnnounced(encoded);
        }

        ReadOnlySpan<byte> first = encoded[fields];
        return first is [0x0A, ..]
            || (Tlv.TryRead(first, out _, out Range data, out _) && first[data] is [0xA0 or 0xA1 or 0xA2, ..]);
    }

    /// <summary>Null if the bytes are no response, or one that is not successful and so says nothing.</summary>
    public static new OcspResponse? TryParse(byte[] encoded, Budget? budget)
    {
        Node? value = Decode(encoded, budget);
        if (value?["responseStatus"] is { } status)
        {
            bool isSuccessful = !status.ContainsMalformed && status.Integer.IsZero;
            value = isSuccessful ? value?["responseBytes"]?["response"]?.First : null;
        }

        bool isBasic = value?["tbsResponseData"]?["responses"] is not null && IssuerSignature.IsFramed(value.Value);
        return isBasic ? new OcspResponse(encoded, value!.Value, budget) : null;
    }

    /// <summary>The status of a response in a file, if the responder gave no answer.</summary>
    public static string? FailureOf(byte[] encoded) =>
        PkixTypes.TryDecode(encoded, "OCSPResponse")?["responseStatus"] is { Integer.IsZero: false } status
            ? status.Type.NameOf(status.Integer)
            : null;

    public override IEnumerable<Statement> About(Certificate certificate, CertificateGraph graph)
    {
        foreach (Node single in _bySerial[KeyOf(certificate.Serial)])
        {
            graph.Step();
            Node id = single.Part("certID");
            Digest? hash = Digest.FindAny(id.Part("hashAlgorithm").Part("algorithm").Oid);

            // Where the hash is not known, the issuer might be this one. The signature then shows whether it is.
            if (hash is null || graph.IssuersOf(certificate).Exists(issuer => Names(id, hash, certificate, issuer)))
            {
                yield return StatementOf(single, certificate, hash is null);
            }
        }
    }

    public override bool MayList(Certificate certificate) =>
        _bySerial[KeyOf(certificate.Serial)].Any(single => single["certStatus"]?["revoked"] is not null);

    /// <summary>Any key of the issuer, and any responder that one of those has certified.</summary>
    public override IEnumerable<Anchored> PossibleSigners(Certificate certificate, CertificateGraph graph)
    {
        graph.ChargeScan(graph.Responders.Count);
        var responders = graph.Responders.Where(responder => responder.Issuer.Equals(certificate.Issuer))
            .SelectMany(responder => graph.IssuersOf(responder).Take(1)
                .Select(issuer => new Anchored(responder, responder.Key.WithParametersOf(issuer.Key))));
        return graph.AnchoredAs(certificate.Issuer).Concat(responders);
    }

    public override string? SignerProblem(Credential signer, bool isOfIssuer)
    {
        // RFC 6960 §4.2.2.3
        if (!Names(signer))
        {
            return "its responderID names another than the one who signed it";
        }

        if (!isOfIssuer)
        {
            return "it comes from another key of that issuer than the one which issued the certificate";
        }

        bool isResponder = signer is Certificate { IsAuthority: false } && IsResponder(signer);
        bool maySign = signer.Allows("digitalSignature") || signer.Allows("nonRepudiation");
        return isResponder && !maySign ? "its responder's key usage does not allow it to sign" : null;
    }

    /// <summary>Whether its responderID is that of a key.</summary>
    public bool Names(Credential signer) =>
        SignerName?.Equals(signer.Subject) ?? signer.Key.Sha1.SequenceEqual(_responderKeyHash ?? []);

    public override string ToString() => $"an OCSP response{(SignerName is null ? "" : $" by {SignerName}")}";

    private static bool HasDamagedFrame(Node basic)
    {
        Node whole = basic;
        while (whole.Parent is { } around)
        {
            whole = around;
        }

        bool fillsItsOctets =
            basic.Parent is not { Type.InOctets: true } octets || octets.Bytes.Length == basic.Encoded.Length;
        return whole.ContainsMalformed || !fillsItsOctets;
    }

    private static Node? Decode(byte[] encoded, Budget? budget)
    {
        if (encoded[0] == OtherFormat)
        {
            return PkixTypes.Decode([0x30, .. encoded.AsSpan(1)], "OtherRevocationInfoFormat", budget)
                ?["otherRevInfo"]?.First;
        }

        bool hasStatus = Tlv.TryRead(encoded, out _, out Range fields, out _) && encoded.AsSpan(fields) is [0x0A, ..];
        return PkixTypes.Decode(encoded, hasStatus ? "OCSPResponse" : "BasicOCSPResponse", budget);
    }

    private static string KeyOf(Node serial) => Convert.ToHexString(Shortest(serial.Bytes));

    // RFC 6960 §4.1.1. Some responders hash the name as the issuer's own certificate spells it.
    private static bool Names(Node id, Digest hash, Certificate certificate, Anchored issuer)
    {
        ReadOnlySpan<byte> name = id.Part("issuerNameHash").Bytes;
        return id.Part("issuerKeyHash").Bytes.SequenceEqual(hash.Hash(issuer.Key.Info.PublicKey.GetBytes()))
            && (name.SequenceEqual(hash.Hash(certificate.Issuer.Encoded))
                || name.SequenceEqual(hash.Hash(issuer.Credential.Subject.Encoded)));
    }

    private Statement StatementOf(Node single, Certificate certificate, bool hasUnknownHash)
    {
        Node? status = single["certStatus"];
        List<RevocationEntry> entries = [];
        if (status?["revoked"] is { } revoked)
        {
            // A hold since 1970 says that the certificate was never issued (§2.2), which no CRL's silence can lift.
            DateTime? date = PkixTypes.TimeOf(revoked["revocationTime"]);
            bool isHold = date != DateTime.UnixEpoch
                && revoked["revocationReason"] is { ContainsMalformed: false } reason
                && reason.Type.NameOf(reason.Integer) == "certificateHold";
            entries.Add(new(date, isHold ? "certificateHold" : null));
        }

        DateTime? nextUpdate = PkixTypes.TimeOf(single["nextUpdate"]);
        return new Statement(this, certificate.Issuer, PkixTypes.TimeOf(single["thisUpdate"]) ?? DateTime.MinValue)
        {
            NextUpdate = nextUpdate,
            Reasons = Reasons.All,
            Entries = new(entries),
            Problem = Problem
                ?? new ExtensionList(single["singleExtensions"]).Problem([], [])
                ?? (hasUnknownHash ? "it names the issuer by a hash that is not supported" : null)
                ?? (status?["unknown"] is null ? null : "its responder does not know the certificate")
                ?? (nextUpdate is null && entries.Count == 0 ? "it has no nextUpdate, so it is never current" : null),
        };
    }
}
