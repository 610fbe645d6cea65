namespace CmsRules.Cryptography;

/// <summary>The purposes for which OpenSSL's TRUSTED CERTIFICATE trusts and rejects a certificate.</summary>
internal sealed record TrustSettings(List<string>? Trusted, List<string> Rejected)
{
    /// <summary>anyExtendedKeyUsage, emailProtection and documentSigning.</summary>
    public static readonly string[] SigningContent = ["2.5.29.37.0", "1.3.6.1.5.5.7.3.4", "1.3.6.1.5.5.7.3.36"];

    /// <summary>Null if the bytes are no such settings.</summary>
    public static TrustSettings? TryParse(byte[] encoded) => PkixTypes.TryDecode(encoded, "TrustSettings") is { } value
        ? new TrustSettings(
            value["trust"]?.Children.ToList().ConvertAll(purpose => purpose.Oid),
            value["reject"]?.Children.ToList().ConvertAll(purpose => purpose.Oid) ?? [])
        : null;

    /// <summary>Whether they reject signed content or one of a receiver's purposes, or trust only others.</summary>
    public bool Refuse(IEnumerable<string> purposes)
    {
        string[] ours = [.. SigningContent, .. purposes];
        return Rejected.Exists(ours.Contains) || Trusted?.Exists(ours.Contains) == false;
    }
}
