using System.Net;
using System.Security.Cryptography;
using CmsRules.Cryptography;
using CmsRules.Trust;
using static CmsRules.Core.Rules.Fact<CmsRules.Rules.Evaluation, CmsRules.Cryptography.Credential>;

namespace CmsRules.Rules.Facts;

/// <summary>What expressions can ask about certificates, CRLs and OCSP responses.</summary>
internal static class CertificateFacts
{
    public static IEnumerable<Member> OfCertificate(FactTypes types)
    {
        DataType part = FactTypes.Nameless("name part", OfNamePart);
        DataType forms = DataType.SymbolOf("form", types.Schema.Types["GeneralName"].Fields.Select(it => it.Name));
        DataType alternative = FactTypes.Nameless("alternative name", () => OfAlternativeName(forms));
        DataType oids = DataType.ListOf(DataType.Oid);
        return
        [
            Of("subject", types.Name, "Its subject, as in `CN=Source, O=Example`.",
                (_, it) => it.Subject),
            Of("issuer", types.Name, "Its issuer; for an anchor that is no certificate, its subject.",
                (_, it) => IssuerOf(it)),
            List("subjectParts", part, "The parts of its subject, the most general first.",
                (_, it) => [.. it.Subject.Parts]),
            List("issuerParts", part, "The same of its issuer.", (_, it) => [.. IssuerOf(it).Parts]),
            List("alternativeNames", alternative, "The names of its subjectAltName extension.",
                (_, it) => [.. Readable(it, "subjectAltName")?.AlternativeNames.Select(AlternativeName.Of) ?? []]),
            Of("serial", DataType.Int, "Its serial number.", (_, it) => Values.Box(Whole(it).Serial.Integer)),
            Of("notBefore", DataType.Timestamp, "When it begins to be valid.",
                (_, it) => Instant.Of(Whole(it).NotBefore)),
            Of("notAfter", DataType.Timestamp, "The last second in which it is valid.",
                (_, it) => Instant.Of(Whole(it).NotAfter)),
            Of("keyAlgorithm", DataType.Oid, "The algorithm of its key.", (_, it) => it.Key.Algorithm),
            Maybe("curve", DataType.Oid, "The named curve of its key.", (_, it) => it.Key.Curve),
            Maybe("keyBits", DataType.Int, "The size of an RSA, DSA or Diffie-Hellman key.",
                (_, it) => it.Key.Bits is { } bits ? Values.Box(bits) : null),
            Maybe("exponent", DataType.Int, "The public exponent of an RSA key.", (_, it) => it.Key.Exponent),
            Of("strength", DataType.Int, "Its key's bits of security (NIST SP 800-57); 0 if the key cannot be used.",
                (_, it) => Values.Box(KeyStrength.Of(it.Key))),
            Maybe("keyIdentifier", DataType.Bytes, "Its subject key identifier.",
                (_, it) => it.KeyIdentifier is { } id ? Bytes(id) : null),
            Maybe("keyUsage", DataType.ListOf(DataType.SymbolOf("key usage", Credential.Usages)),
                "The bits of its key usage extension.", (_, it) => it.KeyUsage),
            Maybe("extendedKeyUsage", oids, "The purposes of its extended key usage extension.",
                (_, it) => it.ExtendedKeyUsage),
            Maybe("policies", oids, "The policies that it asserts.",
                (_, it) => Readable(it, "certificatePolicies")?.Policies),
            List("criticalExtensions", DataType.Oid, "Those of its extensions that are critical.",
                (_, it) => it.CriticalExtensions),
            Flag("authority", "Its basic constraints make it a certification authority.",
                (_, it) => Readable(it, "basicConstraints") is { IsAuthority: true }),
            Maybe("signatureAlgorithm", DataType.Oid,
                "How its issuer signed it; absent for an anchor that is no certificate.",
                (_, it) => (it as Certificate)?.Signature.Algorithm),
            Maybe("signatureHash", DataType.Oid, "The hash of that algorithm, by its identifier or its parameters.",
                (_, it) => (it as Certificate)?.Signature.Hash),
            Maybe("signatureMaskHash", DataType.Oid, "For RSASSA-PSS, the hash of its mask, written or by default.",
                (_, it) => (it as Certificate)?.Signature.MaskHash),
            Maybe("fingerprint", DataType.Bytes, "The SHA-256 of its encoding.",
                (_, it) => it is Certificate whole ? Bytes(SHA256.HashData(whole.Encoded)) : null),
            Flag("der", "It is encoded as DER.", (_, it) => it is not Certificate { IsDer: false }),
            Flag("asciiPoints", "Each URI of its CRL distribution points is ASCII.",
                (_, it) => it is not Certificate whole || DistributionPoints.AreAscii(whole)),
            Maybe("value", types.Asn.Of(types.Schema.Types["X509Certificate"]),
                "All of it, with typed extensions. It needs no guard under `each: certificate`.", ValueOf),
        ];
    }

    public static IEnumerable<Member> OfCrl(FactTypes types) =>
    [
        Fact<Statement>.Symbol("kind", "Whether it is a CRL, or an OCSP response's word on one certificate.",
            (_, it) => it.Source.Kind),
        Fact<Statement>.Of("issuer", types.Name, "The issuer that it names.", (_, it) => it.Issuer),
        Fact<Statement>.Of("thisUpdate", DataType.Timestamp, "When it was issued.",
            (_, it) => Instant.Of(it.ThisUpdate)),
        Fact<Statement>.Flag("delta", "It amends a complete CRL.", (_, it) => it.Source is Crl { IsDelta: true }),
        Fact<Statement>.Of("signatureAlgorithm", DataType.Oid, "How it is signed.",
            (_, it) => it.Source.Signature.Algorithm),
        Fact<Statement>.Maybe("signatureHash", DataType.Oid, "The hash of that algorithm.",
            (_, it) => it.Source.Signature.Hash),
        Fact<Statement>.Flag("der", "It is encoded as DER.", (_, it) => it.Source.IsDer),
        Fact<Statement>.Flag("asciiPoint", "Each URI of its issuing distribution point is ASCII.",
            (_, it) => it.Source is not Crl { Scope.IsAscii: false }),
        Fact<Statement>.Maybe("problem", DataType.String, "Why it cannot show that the certificate is not revoked.",
            (_, it) => it.Problem),
    ];

    private static IEnumerable<Member> OfNamePart() =>
    [
        Fact<NamePart>.Of("type", DataType.Oid, "Its type, such as `commonName`.", (_, it) => it.Type),
        Fact<NamePart>.Of("value", DataType.String, "Its text, as sent.", (_, it) => it.Value),
    ];

    private static IEnumerable<Member> OfAlternativeName(DataType forms) =>
    [
        Fact<AlternativeName>.Of("form", forms, "Its alternative of GeneralName.", (_, it) => it.Form),
        Fact<AlternativeName>.Of("value", DataType.String, "Its text; for a form that has none, its contents in hex.",
            (_, it) => it.Value),
    ];

    private static DistinguishedName IssuerOf(Credential it) => (it as Certificate)?.Issuer ?? it.Subject;

    private static ReadOnlyMemory<byte>? Bytes(byte[] bytes) => bytes;

    /// <summary>An extension that cannot be read must not count as absent.</summary>
    private static Certificate? Readable(Credential it, string extension)
    {
        var certificate = it as Certificate;
        return certificate?.Extensions.All.Any(each => each.Name == extension && each.IsMalformed) == true
            ? throw new EvaluationException($"the extension {extension} of {it} is malformed")
            : certificate;
    }

    private static Certificate Whole(Credential it) => it as Certificate
        ?? throw new EvaluationException($"the trust anchor {it} is no certificate; guard this with has(….value)");

    private static object? ValueOf(Evaluation run, Credential it) =>
        it is Certificate certificate ? run.Analysis.Certificates.ValueOf(certificate, run.Schema) : null;

    private sealed record AlternativeName(string Form, object Value)
    {
        public static AlternativeName Of(Node generalName)
        {
            Node name = generalName.First!.Value;
            return new AlternativeName(name.Field.Name, name.Type switch
            {
                { Notation: not null } => DistinguishedName.Read(name.Encoded.Span),
                { Kind: Kind.Text } => name.Text,
                { Kind: Kind.Oid } => name.Oid,
                { Kind: Kind.OctetString } when name.Bytes.Length is 4 or 16 => new IPAddress(name.Bytes).ToString(),
                _ => Convert.ToHexStringLower(name.Bytes),
            });
        }
    }
}
