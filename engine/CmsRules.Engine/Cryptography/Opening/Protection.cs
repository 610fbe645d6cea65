using CmsRules.Layers;
using Org.BouncyCastle.Asn1;

namespace CmsRules.Cryptography;

/// <summary>Opens each layer of one package by its mechanism, and keeps what that showed. It judges nothing.</summary>
internal sealed class Protection
{
    private readonly Package _package;
    private readonly KeyRing _keys;
    private readonly CertificateStore _store;
    private readonly ContentHashes _hashes;
    private readonly SignatureVerifier _verifier;
    private readonly Unsealer _unsealer;
    private readonly Numbered<Opening> _openings = new();
    private readonly Numbered<SignatureCheck> _signatures = new();
    private readonly Numbered<CertificatePool> _pools = new();
    private readonly Dictionary<ReadOnlyMemory<byte>, Certificate?> _certificates = new(ByContent.Instance);

    public Protection(Package package, KeyRing keys, CertificateStore store, bool skipDecryption)
    {
        (_package, _keys, _store) = (package, keys, store);
        _hashes = new ContentHashes(package);
        _verifier = new SignatureVerifier(package, _hashes, PoolOf);
        _unsealer = new Unsealer(package, keys, skipDecryption, _verifier);
    }

    public Opening this[Layer layer] => _openings[layer.Number]!;

    public SignatureCheck this[Signer signer] => _signatures[signer.Number]!;

    /// <summary>
    /// Whether a key was tried on any ciphertext that its own layer does not protect against changes.
    /// </summary>
    public bool TriedMalleable => _openings.Values.Any(opening => opening.IsMalleable);

    /// <summary>
    /// Whether content was given apart from the package, and no signature, MAC or digest is about it.
    /// </summary>
    public bool IgnoresDetached => HasDetached && !_package.Layers.Exists(ChecksDetached);

    /// <summary>The certificates that any layer carries.</summary>
    public IEnumerable<Certificate> AllCertificates => _certificates.Values.OfType<Certificate>();

    private bool HasDetached => _package.Detached is not null || _package.Streamed is not null;

    /// <summary>
    /// Whether a layer's signature, MAC or digest is about content that was given apart. A MAC for someone else is not.
    /// </summary>
    public bool ChecksDetached(Layer layer) =>
        this[layer] is { MeetsDetached: true, IsForOthers: false }
        && (layer.Authenticates || layer.Mechanism == Mechanism.Digest);

    /// <summary>
    /// Whether an earlier signer of its layer signed with the same key. Anyone can copy a SignerInfo.
    /// </summary>
    public bool Repeats(Signer signer) => signer.Layer.Signers.IndexOf(signer) is > 0 and var position
        && KeyOf(signer) is { } key && signer.Layer.Signers.Take(position).Select(KeyOf).Contains(key);

    /// <param name="layer">A layer whose parts have been found.</param>
    /// <param name="namesOthers">Whether it is in a member of a collection, and addressed to someone else.</param>
    public void Open(Layer layer, bool namesOthers)
    {
        Opening opening = _openings[layer.Number] = new Opening
        {
            IsNamedForOthers = namesOthers || (layer.Parent is { } parent && this[parent].IsNamedForOthers),
        };

        // A MAC or tag counts as proof until its key is known, and the rule files then say whether it is one. If it is
        // never verified, that alone keeps the package from being accepted.
        layer.ProvesOrigin = layer.Authenticates || (layer.Mechanism == Mechanism.Signature && layer.Node.IsMalformed);
        opening.State = OpenByMechanism(layer, opening);
        PoolOf(layer);
        foreach (Signer signer in layer.AllSigners)
        {
            _signatures[signer.Number] = _verifier.Verify(signer);
        }
    }

    public CertificatePool PoolOf(Layer layer)
    {
        if (_pools[layer.Number] is not { } pool)
        {
            CertificatePool? outer = layer.Parent is null ? null : PoolOf(layer.Parent);
            pool = _pools[layer.Number] = outer is not null && layer[Role.Certificates] is null
                ? outer
                : new CertificatePool(_store, outer, layer, _package.Budget, ParseOnce);
        }

        return pool;
    }

    /// <summary>A certificate counts once, however many layers carry it.</summary>
    public Certificate? ParseOnce(Region encoded)
    {
        if (!_certificates.TryGetValue(encoded.Memory, out Certificate? certificate))
        {
            certificate = _certificates[encoded.Memory] = _store.Parse(encoded.Memory, _package.Budget);
        }

        return certificate;
    }

    private DerBitString? KeyOf(Signer signer) =>
        this[signer] is { State: SignatureState.Valid, Credentials: [var used, ..] } ? used.Key.Value : null;

    private OpeningState OpenByMechanism(Layer layer, Opening opening)
    {
        if (layer.Mechanism is Mechanism.Signature or Mechanism.Digest or Mechanism.Mac or Mechanism.Compression)
        {
            TakeDetached(layer, opening);
            if (!layer.HasContent)
            {
                bool isLeftOut =
                    layer[Role.Content] is null && layer.ContentTypeFields is [{ Parent.ContainsMalformed: false }];
                return isLeftOut ? OpeningState.NoContent : OpeningState.NotChecked;
            }
        }

        return layer.Mechanism switch
        {
            Mechanism.Digest => CompareDigest(layer),
            Mechanism.Compression => Inflate(layer),
            Mechanism.Mac => _unsealer.VerifyMac(layer, opening),
            Mechanism.Encryption or Mechanism.AuthenticatedEncryption => _unsealer.Decrypt(layer, opening),
            Mechanism.External => Addressees.SetAsideOthers(layer, _unsealer.AskOpeners(layer, opening), _keys),
            Mechanism.Choice => OpeningState.NotChecked,
            _ => OpeningState.Open,
        };
    }

    private void TakeDetached(Layer layer, Opening opening)
    {
        // Content given apart from the package belongs to the outermost layer that can have any.
        if (HasDetached && !layer.Enclosing.Any(outer => outer.Mechanism is Mechanism.Signature or Mechanism.Mac))
        {
            opening.MeetsDetached = true;
            opening.IsDetached = layer[Role.Content] is null && layer.ContentOid is not null;
            opening.DetachedDiffers = layer.Content is { } own && DiffersFromDetached(layer, own);
            if (opening.IsDetached)
            {
                layer.Content = _package.Detached is { } detached ? new Region(detached) : null;
                layer.IsContentStreamed = _package.Streamed is not null;
            }
        }
    }

    private bool DiffersFromDetached(Layer layer, Region own)
    {
        if (_package.Detached is { } detached)
        {
            return !own.Span.SequenceEqual(detached.Bytes);
        }

        // Streamed content is longer than the limit. A layer's own can be so only where it was inflated.
        if (own.Length > _package.Budget.Limits.InputBytes)
        {
            throw _package.Budget.NeedsContentInMemory($"comparing it with that of the {layer.Name}");
        }

        return true;
    }

    private OpeningState CompareDigest(Layer layer)
    {
        if (AlgorithmIdentifier.Of(layer[Role.DigestAlgorithm]) is not { } algorithm
            || layer.UndamagedPart(Role.Check) is not { } claimed)
        {
            return OpeningState.NotChecked;
        }

        if (Digest.Find(algorithm.Oid) is not { } digest)
        {
            return OpeningState.UnknownDigest;
        }

        return claimed.Bytes.SequenceEqual(_hashes.Of(layer, digest)) ? OpeningState.Open : OpeningState.BadDigest;
    }

    private OpeningState Inflate(Layer layer)
    {
        if (layer.IsContentStreamed)
        {
            throw _package.Budget.NeedsContentInMemory("inflating it");
        }

        string? algorithm = AlgorithmIdentifier.Of(layer[Role.Algorithm])?.Oid;
        if (algorithm != Inflater.Zlib)
        {
            layer.Content = null;
            return algorithm is null ? OpeningState.NotChecked : OpeningState.UnknownCompression;
        }

        layer.Content = Inflater.Inflate(layer.Content!.Value, _package.Budget);
        return layer.Content is null ? OpeningState.BadCompression : OpeningState.Open;
    }
}
