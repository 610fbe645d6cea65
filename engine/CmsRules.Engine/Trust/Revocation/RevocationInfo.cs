using CmsRules.Cryptography;

namespace CmsRules.Trust;

internal enum RevocationKind
{
    Crl,
    Ocsp,
}

/// <summary>A CRL or an OCSP response: signed statements about certificates. It is immutable.</summary>
internal abstract class RevocationInfo(byte[] encoded, Node signed)
{
    /// <summary>The bytes that it came in.</summary>
    public byte[] Encoded { get; } = encoded;

    public IssuerSignature Signature { get; } = new(signed);

    public abstract RevocationKind Kind { get; }

    public bool IsDer { get; protected init; }

    /// <summary>Why it cannot show that any certificate is not revoked, or null. It may revoke all the same.</summary>
    public string? Problem { get; protected init; }

    /// <summary>The certificates that it brings along, to help in verifying it.</summary>
    public IReadOnlyList<Certificate> Certificates { get; protected init; } = [];

    /// <summary>The name of whoever is to have signed it, if it gives one.</summary>
    public abstract DistinguishedName? SignerName { get; }

    /// <summary>Reads either kind, as a file or a layer's <c>crls</c> has it; null if the bytes are neither.</summary>
    public static RevocationInfo? TryParse(byte[] encoded, Budget? budget) =>
        OcspResponse.MayBe(encoded) ? OcspResponse.TryParse(encoded, budget) : Crl.TryParse(encoded, budget);

    public static List<RevocationInfo> ReadFile(byte[] file) => CertificateFile.ReadAll(
        file, "CRL or OCSP response", ["CRL", "OCSP", "RESPONSE"], "crls", ParseOfFile, OcspResponse.IsAnnounced);

    /// <summary>Whether an item of a layer's <c>crls</c> is of a format that is read.</summary>
    public static bool IsKnownFormat(ReadOnlySpan<byte> item) => item[0] == 0x30 || OcspResponse.IsAnnounced(item);

    /// <summary>What it says about a certificate, whoever signed it; nothing if it is about other issuers.</summary>
    public abstract IEnumerable<Statement> About(Certificate certificate, CertificateGraph graph);

    /// <summary>A quick test that is true wherever it has an entry for a certificate.</summary>
    public abstract bool MayList(Certificate certificate);

    /// <summary>Those who would have the right to sign what it says about a certificate.</summary>
    public abstract IEnumerable<Anchored> PossibleSigners(Certificate certificate, CertificateGraph graph);

    /// <summary>Why one of those cannot show with it that the certificate is not revoked, or null.</summary>
    /// <param name="signer">The one who signed it.</param>
    /// <param name="isOfIssuer">That is the key which issued the certificate, or a responder that it certified.</param>
    public abstract string? SignerProblem(Credential signer, bool isOfIssuer);

    /// <summary>A serial number that was padded against X.690 §8.3.2 is still that number.</summary>
    public static ReadOnlySpan<byte> Shortest(ReadOnlySpan<byte> serial)
    {
        while (serial is [0, < 0x80, ..] or [0xFF, >= 0x80, ..])
        {
            serial = serial[1..];
        }

        return serial;
    }

    protected string? SignatureProblem() =>
        Signature.Problem ?? (Signature.IsBroken ? "it is signed with a hash that proves nothing" : null);

    private static RevocationInfo? ParseOfFile(byte[] encoded)
    {
        if (OcspResponse.MayBe(encoded) && OcspResponse.FailureOf(encoded) is { } status)
        {
            throw new LoadException($"holds an OCSP response that has no answer, only the status {status}");
        }

        return TryParse(encoded, null);
    }
}
