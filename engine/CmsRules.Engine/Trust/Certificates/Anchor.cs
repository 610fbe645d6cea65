using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>A trust anchor with its constraints: from a certificate's extensions, or from RFC 5914's fields.</summary>
internal sealed record Anchor(Credential Credential)
{
    public const string ContentConstraintsOid = "1.3.6.1.5.5.7.1.18";

    /// <summary>Why no path can end in it, or null.</summary>
    public string? Problem { get; init; }

    /// <summary>It is a TrustAnchorInfo, so it may have other limits than its certificate.</summary>
    public bool IsInfo { get; init; }

    public bool CanIssue { get; init; } = true;

    public int? PathLength { get; init; }

    public Node? NameConstraints { get; init; }

    public List<string>? Policies { get; init; }

    public bool InhibitPolicyMapping { get; init; }

    public bool RequireExplicitPolicy { get; init; }

    public bool InhibitAnyPolicy { get; init; }

    public byte[]? ContentConstraints { get; init; }

    /// <summary>Two anchors for one key may differ in their constraints, so each is only itself.</summary>
    public bool Equals(Anchor? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Credential.GetHashCode();
}
