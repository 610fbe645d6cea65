using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Trust;

/// <summary>All the facts about one package, ready for the rules to judge.</summary>
internal sealed class Analysis
{
    public Analysis(Package package, ContentType? bare, Receiver receiver, TrustStore store, ValidatorOptions options)
    {
        (Package, Receiver, Options, Now) = (package, receiver, options, options.Time.GetUtcNow());
        (BareType, Certificates) = (bare, store.Certificates);
        Protection = new Protection(
            package, receiver.Keys, store.Certificates, options.Skip.HasFlag(Checks.Decryption));
        Trust = new SignerTrust(package, Protection, store, Now.UtcDateTime);
        Senders = new SenderTrust(Protection, Trust, package.Budget);
        Unavailable = options.Skip | (store.HasAnchors ? 0 : Checks.Trust)
            | (receiver.IsDescribed ? 0 : Checks.Receiver);
        try
        {
            new LayerReader(package, Protection.Open).Read(bare);
            foreach (Layer layer in package.Layers)
            {
                Senders.Establish(layer, validatesPaths: !Unavailable.HasFlag(Checks.Trust));
            }

            if (!Unavailable.HasFlag(Checks.Trust))
            {
                EstablishTrust();
            }
        }
        catch (LimitException limit)
        {
            package.Abandon(limit);
        }

        Subjects = new Subjects(package);
    }

    public Package Package { get; }

    /// <summary>The type of an input that has no ContentInfo.</summary>
    public ContentType? BareType { get; }

    public Subjects Subjects { get; }

    public Receiver Receiver { get; }

    public ValidatorOptions Options { get; }

    public DateTimeOffset Now { get; }

    public Instant Instant => field ??= Instant.Of(Now);

    public Protection Protection { get; }

    public SignerTrust Trust { get; }

    public CertificateStore Certificates { get; }

    public List<CertificateUse> CertificateUses => field ??= CertificateUse.In(this);

    public SenderTrust Senders { get; }

    public Authorization Authorization { get; } = new();

    /// <summary>The checks that were skipped, or for which nothing was given.</summary>
    public Checks Unavailable { get; }

    /// <summary>The name of the input, for overrides to match.</summary>
    public string? Name { get; init; }

    public override string ToString() => "package";

    private void EstablishTrust()
    {
        foreach (Layer layer in Package.Layers)
        {
            foreach (Signer signer in layer.AllSigners)
            {
                Trust.Establish(signer);
            }

            if (layer.IsLeaf)
            {
                Authorization.Add(layer, Trust, Package.Schema);
                int comparisons = Authorization.Count;
                Budget.Check(
                    nameof(Limits.Nodes), Package.Budget.Limits.Nodes, comparisons, "checks of content constraints");
            }
        }
    }
}
