using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Pipeline;

/// <summary>
/// The frame of a plaintext is what stands between its ciphertext and the proofs of origin inside it: the layers in
/// between, and the unsigned fields of the proofs' own layers. A part of it is loose if a change to it would go
/// unnoticed. A changed CBC ciphertext garbles one block and changes the next at will, so a loose part lets anyone
/// test guesses about the plaintext.
/// </summary>
/// <remarks>Every part is loose unless it is known to be checked, so that a new type of layer fails closed.</remarks>
internal sealed class PlaintextFrame(Analysis analysis)
{
    // These are enough for a message.
    private const int MaxListed = 5;

    // A garbled block has 8 or 16 random bytes. They do not fit in a number so short, nor spell an OID that we know.
    private const int ShortNumberBytes = 4;

    private readonly Quota _steps = analysis.Package.Budget.NewRuleSteps();
    private readonly VouchedItems _items = new(analysis);

    /// <summary>Notes them for each ciphertext that has no integrity and that no source covers from outside.</summary>
    public static void FindLooseParts(Analysis analysis)
    {
        PlaintextFrame? frame = null;
        foreach (Layer layer in analysis.Package.Layers)
        {
            if (analysis.Protection[layer] is { IsMalleable: true, State: OpeningState.Open }
                && !PlaintextCover.FromOutside(layer, analysis, outer => PlaintextCover.IsProof(outer, analysis)))
            {
                analysis.LooseParts[layer] = (frame ??= new PlaintextFrame(analysis)).LooseParts(layer);
            }
        }
    }

    /// <summary>The first few loose parts inside an encrypted layer, in words.</summary>
    public List<string> LooseParts(Layer encrypted) => [.. Inside(encrypted).Take(MaxListed)];

    private IEnumerable<string> Inside(Layer outer) => outer.Inner.SelectMany(layer =>
    {
        _steps.Spend();
        return PlaintextCover.IsProof(layer, analysis) ? Of(layer) : Of(layer).Concat(Inside(layer));
    });

    private IEnumerable<string> Of(Layer layer)
    {
        // A payload out here is not covered at all, a malformed layer is rejected, and an opener is taken at its word.
        if (layer.IsLeaf || layer.Node.ContainsMalformed || layer.Mechanism == Mechanism.External)
        {
            return [];
        }

        List<Node> loose = [];
        Walk(layer.Node, layer, isUsed: false, loose);
        return _items.NotVouchedFor(layer)
            .Concat(loose.Take(MaxListed).Select(layer.PathOf))
            .Concat(Attributes(layer).Where(it => !IsChecked(it)).Select(it => it.Path));
    }

    private static IEnumerable<Occurrence> Attributes(Layer layer) =>
        layer.Occurrences.Concat(layer.Signers.SelectMany(signer => signer.Occurrences));

    private bool IsChecked(Occurrence occurrence) => occurrence.Location switch
    {
        Location.Signed or Location.Authenticated or Location.AuthEnveloped or Location.Default => true,
        Location.Content => Restatement.Holds(occurrence, _steps),

        // The name by which the key of an EncryptedData was found.
        Location.Unprotected => occurrence.Definition?.Role == AttributeRole.KeyName
            && analysis.Protection[occurrence.Layer].Key is { Recipient: null }
            && occurrence.Layer[Role.KeyName] is null,
        _ => false,
    };

    /// <param name="node">A value of the layer.</param>
    /// <param name="layer">The layer.</param>
    /// <param name="isUsed">It went into opening or verifying the layer, which fails if a string changes.</param>
    /// <param name="loose">Gets the loose values.</param>
    private void Walk(Node node, Layer layer, bool isUsed, List<Node> loose)
    {
        _steps.Spend();
        if (IsJudgedElsewhere(node))
        {
            return;
        }

        if (IsBound(node, layer, isUsed) is { } isBound)
        {
            if (!isBound)
            {
                loose.Add(node);
            }

            return;
        }

        isUsed |= node.Field.Role is Role.Recipient or Role.Cipher or Role.Algorithm or Role.DigestAlgorithm;
        foreach (Node child in node.Children)
        {
            // A key agreement takes the originator's parameters to be the recipient's own.
            bool isPassedOver = node.Field.Name == "originatorKey" && child.Field.Name == "algorithm";
            Walk(child, layer, isUsed && !isPassedOver, loose);
        }
    }

    private static bool IsJudgedElsewhere(Node node) => node.Field.Attributes is not null || node.Field.Role
        is Role.ContentType or Role.Content or Role.Ciphertext or Role.SignedPart or Role.Check or Role.KeyName
        or Role.Certificates or Role.Crls;

    /// <summary>Whether a change to a value would be noticed; null if that depends on the values inside it.</summary>
    private bool? IsBound(Node node, Layer layer, bool isUsed)
    {
        ContentKey? key = analysis.Protection[layer].Key;
        if (node.Field.Role == Role.Recipient && node != key?.Recipient?.Node)
        {
            return false;
        }

        if (node.Field.Role == Role.SignerId)
        {
            // A signer whose certificate is not found rejects the package.
            return layer.Signers.Find(each => each[Role.SignerId] == node) is { } signer
                && (analysis.CredentialOf(signer) is not { } own || Spells(node, own));
        }

        return node.Field.Name switch
        {
            "digestAlgorithms" => node.Children.ToList().TrueForAll(listed => IsHashOfSigner(listed, layer)),
            "recipientEncryptedKeys" when node.Children.Count > 1 => false,

            // A private key with no certificate is tried whatever the recipient's name is.
            "rid" => key?.Certificate is { } named && Spells(node, named)
                && node.Chosen?["date"] is null && node.Chosen?["other"] is null,
            _ => HasNoRoom(node, isUsed),
        };
    }

    private bool? HasNoRoom(Node node, bool isUsed) => node.Type.Kind switch
    {
        Kind.Sequence or Kind.Set when node.Type.Extensible => false,
        Kind.Sequence or Kind.Set or Kind.SequenceOf or Kind.SetOf => null,
        Kind.Choice or Kind.Open when node.First is not null => null,
        Kind.Open => node.Encoded.Span is [0x05, 0x00] || (node.Encoded.Span[0] == 0x06 && HasName(node)),
        Kind.Oid => HasName(node),
        Kind.Integer => node.Bytes.Length <= ShortNumberBytes,
        Kind.OctetString or Kind.BitString => isUsed,
        _ => false,
    };

    private bool HasName(Node oid) => oid.Bytes.Length <= Oids.MaxShownBytes && Oids.Decode(oid.Bytes) is { } dotted
        && analysis.Package.Schema.NameOf(dotted) != Oids.Show(dotted);

    /// <summary>Names match whatever their case and spacing, so here they must have the very same bytes.</summary>
    private static bool Spells(Node identifier, Credential credential) =>
        credential is not Certificate certificate || KeyName.Of(identifier).Spells(certificate);

    private static bool IsHashOfSigner(Node listed, Layer layer) => layer.Signers.Exists(signer =>
        AlgorithmIdentifier.Of(signer[Role.DigestAlgorithm])?.Oid == new AlgorithmIdentifier(listed).Oid);
}
