using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.X509;

namespace CmsRules.Fixtures.Pki;

/// <summary>What to put in a test certificate.</summary>
internal sealed record Profile(string Name)
{
    /// <summary>The kind of key to make, by a name that <see cref="KeyPairs"/> knows.</summary>
    public string Key { get; init; } = "p-256";

    /// <summary>A key that exists already, as for a cross-certificate.</summary>
    public AsymmetricCipherKeyPair? Keys { get; init; }

    /// <summary>In place of the name that is made from <see cref="Name"/>.</summary>
    public X509Name? Subject { get; init; }

    /// <summary>The issuer's RSA key signs with PSS.</summary>
    public bool Pss { get; init; }

    /// <summary>It signs with PSS and SHA-256, and leaves the mask to its default.</summary>
    public bool DefaultMask { get; init; }

    public bool Authority { get; init; }

    public int? PathLength { get; init; }

    /// <summary>The bits of the key usage, in place of those that a signer or an authority needs.</summary>
    public int? Usage { get; init; }

    /// <summary>False leaves out the key usage extension.</summary>
    public bool HasUsage { get; init; } = true;

    /// <summary>CMSContentConstraints in the YAML of recipes.</summary>
    public string? Constraints { get; init; }

    public string Hash { get; init; } = "SHA256";

    public DateTime NotAfter { get; init; } = Party.Day(2099);

    public Action<X509V3CertificateGenerator>? More { get; init; }
}
