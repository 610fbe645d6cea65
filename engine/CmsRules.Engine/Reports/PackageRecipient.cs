using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules;

/// <summary>A recipient through which the receiver opened a layer.</summary>
public sealed class PackageRecipient
{
    internal PackageRecipient(Recipient recipient, ContentKey key)
    {
        Path = recipient.Path;
        Certificate = key.Certificate is { } own ? new PackageCertificate(own) : null;
    }

    /// <summary>Its place, as in <c>enveloped-data/recipient[0]</c>.</summary>
    public string Path { get; }

    /// <summary>The receiver's certificate that it names; null for a secret, a password or a key with none.</summary>
    public PackageCertificate? Certificate { get; }

    /// <summary>Its path.</summary>
    public override string ToString() => Path;
}
