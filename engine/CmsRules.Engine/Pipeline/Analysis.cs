using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Pipeline;

/// <summary>All the facts about one package. <see cref="Analyzer"/> fills it, and the rules judge it.</summary>
internal sealed class Analysis
{
    private readonly Dictionary<Key, SentPrivateKey?> _privateKeys = [];
    private List<CertificateUse>? _certificateUses;

    public Analysis(Package package, TrustStore store, ValidatorOptions options)
    {
        (Package, Store, Options) = (package, store, options);
        Now = options.Time.GetUtcNow();
        Protection = new Protection(package, Receiver.Keys, Certificates, options.Skip.HasFlag(Checks.Decryption));
        BlackKeys = new BlackKeys(package.Schema, Receiver.Keys);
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

    public TrustStore Store { get; }

    public Receiver Receiver => Store.Receiver;

    public CertificateStore Certificates => Store.Certificates;

    public ValidatorOptions Options { get; }

    /// <summary>The checks that were skipped, or for which nothing was given.</summary>
    public Checks Unavailable { get; }

    public bool ChecksTrust => !Unavailable.HasFlag(Checks.Trust);

    public DateTimeOffset Now { get; }

    public Instant Instant => field ??= Instant.Of(Now);

    public Protection Protection { get; }

    public BlackKeys BlackKeys { get; }

    public SignerTrust Trust { get; }

    public SenderTrust Senders { get; }

    /// <summary>The path of each signer. The members after this one depend on it.</summary>
    public PathChoice Paths { get; private set; } = null!;

    public Authorization Authorization { get; private set; } = null!;

    public Subjects Subjects { get; private set; } = null!;

    /// <summary>For each ciphertext that anyone can change, the parts in which a change would go unnoticed.</summary>
    public Dictionary<Layer, List<string>> LooseParts { get; } = [];

    public List<CertificateUse> CertificateUses => _certificateUses ??= CertificateUse.In(this);

    /// <summary>The layers inside one whose signature, digest, MAC or path has failed.</summary>
    public HashSet<Layer> UnderFailedProof => field ??= FindUnderFailedProof();

    /// <summary>A signer's path; of several that it uses, the first.</summary>
    public CertificationPath PathOf(Signer signer) => Paths.InUse(signer)[0];

    public Credential? CredentialOf(Signer signer) => Trust.CredentialOf(signer, PathOf(signer));

    /// <summary>Null for a key that is no private key, or is wrapped.</summary>
    public SentPrivateKey? PrivateKeyOf(Key key)
    {
        if (key.Algorithm is null || BlackKeys.IsWrapped(key))
        {
            return null;
        }

        if (!_privateKeys.TryGetValue(key, out SentPrivateKey? known))
        {
            known = _privateKeys[key] = SentPrivateKey.Read(key, Package.Budget);
        }

        return known;
    }

    /// <summary>Gathers the facts that follow from a choice of paths, in place of those from any other.</summary>
    public void Use(PathChoice paths)
    {
        if (Paths is not null)
        {
            Defaults.Withdraw(Package);
        }

        (Paths, Authorization, Subjects, _certificateUses) = (paths, new(Package), new(), null);
        LooseParts.Clear();
        foreach (Layer layer in Package.Layers)
        {
            if (ChecksTrust && layer.Inner.Count == 0)
            {
                Authorization.Add(layer, paths);
            }
        }

        // The rules run once more for each further path that a signer uses.
        for (int further = 1; further < paths.MaxInUse; further++)
        {
            Package.Budget.ConstraintChecks.Spend(Package.Budget.Nodes.Spent);
        }

        if (Package.Layers is [{ Type.IsPlainValue: true } plain])
        {
            _certificateUses = CertificateUse.Within(plain, this);
        }

        Subjects.Gather(Package);
        PlaintextFrame.FindLooseParts(this);
    }

    public override string ToString() => "package";

    private HashSet<Layer> FindUnderFailedProof()
    {
        bool Fails(Signer signer) =>
            !Protection[signer].Holds(signer) || (ChecksTrust && PathOf(signer).State != TrustState.Trusted);

        HashSet<Layer> layers = [];
        foreach (Layer layer in Package.Layers)
        {
            if (layers.Contains(layer) || Protection[layer].State != OpeningState.Open || layer.Signers.Exists(Fails))
            {
                layers.UnionWith(layer.Inner);
            }
        }

        return layers;
    }
}
