using CmsRules.Cryptography;
using CmsRules.Text;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.X509;

namespace CmsRules.Trust;

/// <summary>A trust anchor with its constraints: from a certificate's extensions, or from RFC 5914's fields.</summary>
internal sealed record Anchor(Credential Credential)
{
    public static readonly DerObjectIdentifier ContentConstraintsOid = new("1.3.6.1.5.5.7.1.18");
    private const string TrustAnchorList = "1.2.840.113549.1.9.16.1.34";

    public bool CanIssue { get; private init; } = true;

    public int? PathLength { get; private init; }

    public NameConstraints? NameConstraints { get; private init; }

    public string[]? Policies { get; private init; }

    public bool InhibitPolicyMapping { get; private init; }

    public bool RequireExplicitPolicy { get; private init; }

    public bool InhibitAnyPolicy { get; private init; }

    public byte[]? ContentConstraints { get; private init; }

    /// <summary>
    /// Reads certificates, a TrustAnchorList with or without its ContentInfo, or one TrustAnchorInfo.
    /// </summary>
    public static List<Anchor> Read(byte[] file)
    {
        List<Anchor> anchors = [];
        foreach (Block block in Armor.ReadOrRefuse(file)
            .Where(block => !block.Label.EndsWith("KEY", StringComparison.Ordinal)))
        {
            anchors.AddRange(Refusals.Try(() => Choices(block.Bytes).Select(OfChoice).ToList())
                ?? throw new LoadException(
                    "holds something that is neither a certificate nor an RFC 5914 trust anchor list"));
        }

        return anchors.Count > 0 ? anchors : throw new LoadException("holds no trust anchor");
    }

    private static IEnumerable<Asn1Encodable> Choices(byte[] der)
    {
        var value = Asn1Object.FromByteArray(der);
        return value switch
        {
            Asn1Sequence { Count: 2 } info when info[0] is DerObjectIdentifier { Id: TrustAnchorList } =>
                Asn1Sequence.GetInstance(ContentInfo.GetInstance(info).Content),
            Asn1Sequence { Count: > 1 } info when info[0] is DerInteger || info[1] is Asn1OctetString =>
                [new DerTaggedObject(true, 2, info)],
            Asn1Sequence list when list[^1] is not DerBitString => list,
            _ => [value],
        };
    }

    private static Anchor OfChoice(Asn1Encodable choice)
    {
        if (choice is not Asn1TaggedObject tagged)
        {
            return OfCertificate(Certificate.TryParse(choice.GetEncoded()) ?? throw new FormatException());
        }

        if (tagged.TagNo == 2)
        {
            return OfInfo(Asn1Sequence.GetInstance(tagged, true));
        }

        // A TBSCertificate: nobody checks an anchor's signature, so an empty one makes it a certificate.
        var body = TbsCertificateStructure.GetInstance(tagged, true);
        return OfChoice(new DerSequence(body, body.Signature, new DerBitString([])));
    }

    private static Anchor OfCertificate(Certificate certificate)
    {
        Asn1Object? Extension(DerObjectIdentifier oid) =>
            certificate.Extension(oid) is { } value ? Asn1Object.FromByteArray(value) : null;

        int issuing = certificate.Parsed.GetBasicConstraints();
        var policyConstraints = Extension(X509Extensions.PolicyConstraints) as Asn1Sequence;
        return new Anchor(certificate)
        {
            CanIssue = (issuing >= 0 || certificate.Parsed.Version < 3) && certificate.Allows("keyCertSign"),
            PathLength = issuing is >= 0 and < int.MaxValue ? issuing : null,
            NameConstraints = NameConstraints.GetInstance(Extension(X509Extensions.NameConstraints)),
            Policies = PolicyIds(Extension(X509Extensions.CertificatePolicies) as Asn1Sequence),
            RequireExplicitPolicy = Tagged(policyConstraints, 0) is not null,
            InhibitPolicyMapping = Tagged(policyConstraints, 1) is not null,
            InhibitAnyPolicy = Extension(X509Extensions.InhibitAnyPolicy) is not null,
            ContentConstraints = certificate.Extension(ContentConstraintsOid),
        };
    }

    // RFC 5914 §2: the fields of a TrustAnchorInfo replace what its certificate says.
    private static Anchor OfInfo(Asn1Sequence info)
    {
        Asn1Sequence[] sequences = [.. info.OfType<Asn1Sequence>()];
        var key = new PublicKey(SubjectPublicKeyInfo.GetInstance(sequences[0]));
        Asn1Sequence? controls = sequences.ElementAtOrDefault(1);
        X509Name? name = controls is null ? null : X509Name.GetInstance(controls[0]);
        Anchor anchor = Implicit(controls, 0) is { } certificate
            ? OfChoice(certificate)
            : new Anchor(new Credential(name, key, info.OfType<Asn1OctetString>().First().GetOctets()));
        if (!anchor.Credential.Key.Info.Equals(key.Info)
            || (name is not null && !name.Equivalent(anchor.Credential.Subject, true)))
        {
            throw new LoadException("holds a trust anchor whose certificate is for another key or name");
        }

        X509Extensions? extensions = Tagged(info, 1) is { } tagged ? X509Extensions.GetInstance(tagged, true) : null;
        if (extensions?.GetCriticalExtensionOids().FirstOrDefault(oid => !oid.Equals(ContentConstraintsOid))
            is { } unknown)
        {
            throw new LoadException(
                $"holds a trust anchor with the critical extension {unknown}, which is not supported");
        }

        int? flags = Tagged(controls, 2) is { } bits ? DerBitString.GetInstance(bits, false).IntValue : null;
        return anchor with
        {
            CanIssue = controls is not null,
            Policies = PolicyIds(Implicit(controls, 1)) ?? anchor.Policies,
            InhibitPolicyMapping = flags is null ? anchor.InhibitPolicyMapping : (flags & 0x80) != 0,
            RequireExplicitPolicy = flags is null ? anchor.RequireExplicitPolicy : (flags & 0x40) != 0,
            InhibitAnyPolicy = flags is null ? anchor.InhibitAnyPolicy : (flags & 0x20) != 0,
            NameConstraints = NameConstraints.GetInstance(Implicit(controls, 3)) ?? anchor.NameConstraints,
            PathLength = Tagged(controls, 4) is { } length
                ? DerInteger.GetInstance(length, false).IntValueExact
                : anchor.PathLength,
            ContentConstraints = extensions?.GetExtensionValue(ContentConstraintsOid)?.GetOctets()
            ?? anchor.ContentConstraints,
        };
    }

    private static string[]? PolicyIds(Asn1Sequence? policies) =>
        policies?.Select(policy => PolicyInformation.GetInstance(policy).PolicyIdentifier.Id).ToArray();

    private static Asn1TaggedObject? Tagged(Asn1Sequence? sequence, int tag) =>
        sequence?.OfType<Asn1TaggedObject>().FirstOrDefault(item => item.HasContextTag(tag));

    private static Asn1Sequence? Implicit(Asn1Sequence? sequence, int tag) =>
        Tagged(sequence, tag) is { } tagged ? Asn1Sequence.GetInstance(tagged, false) : null;
}
