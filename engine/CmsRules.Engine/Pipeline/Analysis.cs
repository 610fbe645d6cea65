using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Pipeline;

/// <summary>All the facts about one package. <see cref="Analyzer"/> fills it, and the rules judge it.</summary>
internal sealed class Analysis
{
    public Analysis(Package package, TrustStore store, ValidatorOptions options)
    {
        (Package, Receiver, Certificates, Options) = (package, store.Receiver, store.Certificates, options);
        Now = options.Time.GetUtcNow();
        Protection = new Protection(package, Receiver.Keys, Certificates, options.Skip.HasFlag(Checks.Decryption));
        Trust = new SignerTrust(package, Protection, store, Now.UtcDateTime);
        Senders = new SenderTrust(Protection, Trust, package.Budget);
        Unavailable =
            options.Skip | (store.HasAnchors ? 0 : Checks.Trust) | (Receiver.IsDescribed ? 0 : Checks.Receiver);
    }

    public Package Package { get; }

    /// <summary>The name of the input, for overrides to match.</summary>
    public string? Name { get; init; }

    /// <summary>The type of an input that has no ContentInfo.</summary>
    public ContentType? BareType { get; init; }

    public Receiver Receiver { get; }

    public ValidatorOptions Options { get; }

    /// <summary>The checks that were skipped, or for which nothing was given.</summary>
    public Checks Unavailable { get; }

    public DateTimeOffset Now { get; }

    public Instant Instant => field ??= Instant.Of(Now);

    public Subjects Subjects { get; } = new();

    public Protection Protection { get; }

    public SignerTrust Trust { get; }

    public SenderTrust Senders { get; }

    public CertificateStore Certificates { get; }

    public List<CertificateUse> CertificateUses => field ??= CertificateUse.In(this);

    public Authorization Authorization { get; } = new();

    public override string ToString() => "package";
}
