using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// Reads trust anchors: certificates, a certs-only message, a TrustAnchorList with or without its ContentInfo, or one
/// TrustAnchorInfo.
/// </summary>
internal static class AnchorFile
{
    private const string TrustAnchorList = "1.2.840.113549.1.9.16.1.34";

    // Each of these limits what an anchor vouches for, so one that cannot be read must not count as absent.
    private static readonly string[] Limiting =
    [
        "basicConstraints", "keyUsage", "extKeyUsage", "nameConstraints", "certificatePolicies", "policyConstraints",
        "inhibitAnyPolicy",
    ];

    // The others of those have fields of their own, and are ignored among a TrustAnchorInfo's exts (RFC 5914 §2.6).
    private static readonly string[] AppliedInExts =
        ["basicConstraints", "keyUsage", "extKeyUsage", Anchor.ContentConstraintsOid];

    public static List<Anchor> Read(byte[] file)
    {
        List<Anchor> anchors = [];
        foreach (Block block in Armor.ReadOrRefuse([.. file]))
        {
            if (!block.Label.EndsWith("KEY", StringComparison.Ordinal))
            {
                anchors.AddRange(CryptoErrors.Try(() => OfBlock(block.Bytes).ToList()) ?? throw NoAnchor());
            }
        }

        return anchors.Count > 0 ? anchors : throw new LoadException("holds no trust anchor");
    }

    private static LoadException NoAnchor() =>
        new("holds something that is neither a certificate nor an RFC 5914 trust anchor list");

    private static IEnumerable<Anchor> OfBlock(byte[] bytes)
    {
        if (CertificateFile.Parse(bytes) is { } certificate)
        {
            return [OfCertificate(certificate)];
        }

        if (CertificateFile.Carried(bytes, "certificates") is { } carried)
        {
            return carried.Select(OfCertificate);
        }

        if (PkixTypes.TryDecode(bytes, "TrustAnchorInfo") is { } info)
        {
            return [OfInfo(info)];
        }

        Node? wrapped = PkixTypes.TryDecode(bytes, "TrustAnchorContentInfo");
        Node? list = wrapped?.Part("contentType").Oid == TrustAnchorList
            ? wrapped?["content"]
            : PkixTypes.TryDecode(bytes, "TrustAnchorList");
        if (list is { } choices)
        {
            return choices.Children.ToList().Select(OfChoice);
        }

        return PkixTypes.TryDecode(bytes, "TrustAnchorChoice") is { } choice
            ? [OfChoice(choice)]
            : throw KeyStores.InsteadOf("trust anchor", bytes) ?? NoAnchor();
    }

    private static Anchor OfChoice(Node choice)
    {
        if (choice["tbsCert"] is not { } body)
        {
            return choice["taInfo"] is { } info
                ? OfInfo(info)
                : OfCertificate(choice.Part("certificate").WithUniversalTag);
        }

        // Nobody checks an anchor's signature, so an empty one makes a TBSCertificate a certificate.
        Node algorithm =
            PkixTypes.Decode(body.WithUniversalTag, "X509TBSCertificate")?["signature"] ?? throw NoAnchor();
        return OfCertificate(Tlv.Of(0x30, [.. body.Encoded.Span, .. algorithm.Encoded.Span, .. Tlv.Of(0x03, [0])]));
    }

    private static Anchor OfCertificate(byte[] encoded) =>
        OfCertificate(Certificate.TryParse(encoded) ?? throw NoAnchor());

    private static Anchor OfCertificate(Certificate certificate)
    {
        ExtensionList extensions = certificate.Extensions;
        CheckLimiting(extensions);

        // RFC 5937 §3.2
        Extension? unknown = extensions.All.FirstOrDefault(it => it.IsCritical && !PathValidator.Knows(it));
        return new Anchor(certificate)
        {
            Problem = unknown is null ? null : $"has the critical extension {unknown.Name}, which is not supported",
            CanIssue = IsAuthority(certificate) && certificate.Allows("keyCertSign"),
            PathLength = certificate.PathLength,
            NameConstraints = extensions["nameConstraints"],
            Policies = certificate.Policies,
            RequireExplicitPolicy = extensions["policyConstraints"]?["requireExplicitPolicy"] is not null,
            InhibitPolicyMapping = extensions["policyConstraints"]?["inhibitPolicyMapping"] is not null,
            InhibitAnyPolicy = extensions["inhibitAnyPolicy"] is not null,
            ContentConstraints = extensions.OctetsOf(Anchor.ContentConstraintsOid),
        };
    }

    // Before version 3, a certificate had no way to say so.
    private static bool IsAuthority(Certificate anchor) => anchor.IsAuthority || anchor.Version is 1 or 2;

    private static void CheckLimiting(ExtensionList extensions)
    {
        foreach (IGrouping<string, Extension> same in extensions.All.GroupBy(extension => extension.Name))
        {
            if ((Limiting.Contains(same.Key) || same.Key == Anchor.ContentConstraintsOid)
                && (same.Count() > 1 || same.First().IsMalformed))
            {
                throw new LoadException(
                    $"holds a trust anchor whose extension {same.Key} is malformed or stands twice");
            }
        }
    }

    // RFC 5914 §2.5: what a TrustAnchorInfo says replaces what its certificate does, and the rest of that holds.
    private static Anchor OfInfo(Node info)
    {
        Node? controls = info["certPath"];
        var named = new Credential(
            controls?["taName"] is { } name ? DistinguishedName.Read(name.Encoded.Span) : null,
            PublicKey.Read(info.Part("pubKey")),
            info.Part("keyId").Bytes.ToArray());
        Anchor anchor =
            controls?["certificate"] is { } given ? OfCertificate(given.WithUniversalTag) : new Anchor(named);
        if (!anchor.Credential.IsSameEntity(named))
        {
            throw new LoadException("holds a trust anchor whose certificate is for another key or name");
        }

        var extensions = new ExtensionList(info["exts"]);
        CheckLimiting(extensions);
        if (extensions.All.FirstOrDefault(it => it.IsCritical && !AppliedInExts.Contains(it.Name)) is { } unknown)
        {
            throw new LoadException(
                $"holds a trust anchor with the critical extension {unknown.Oid}, which is not supported");
        }

        Node? flags = controls?["policyFlags"];
        Node? basic = extensions["basicConstraints"];
        Credential credential = anchor.Credential.WithUsesOf(extensions);
        bool isAuthority = basic?.Part("cA").Boolean ?? (credential is not Certificate whole || IsAuthority(whole));
        int?[] pathLengths =
            [PkixTypes.CountOf(controls?["pathLenConstraint"]), PkixTypes.CountOf(basic?["pathLenConstraint"])];
        return anchor with
        {
            Credential = credential,
            IsInfo = true,
            CanIssue = controls is not null && isAuthority && credential.Allows("keyCertSign"),
            Policies = Certificate.PolicyIds(controls?["policySet"]) ?? anchor.Policies,
            InhibitPolicyMapping = flags?.HasBit(0) ?? anchor.InhibitPolicyMapping,
            RequireExplicitPolicy = flags?.HasBit(1) ?? anchor.RequireExplicitPolicy,
            InhibitAnyPolicy = flags?.HasBit(2) ?? anchor.InhibitAnyPolicy,
            NameConstraints = controls?["nameConstr"] ?? anchor.NameConstraints,
            PathLength = pathLengths.Min() ?? anchor.PathLength,
            ContentConstraints = extensions.OctetsOf(Anchor.ContentConstraintsOid) ?? anchor.ContentConstraints,
        };
    }
}
