using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Trust;

namespace CmsRules.Cli.Output;

/// <summary>The parts of one package in words, for <c>show</c> and for the HTML report.</summary>
internal sealed class Descriptions(Analysis analysis)
{
    public const int MaxValueLength = 1000;
    private const int MaxValues = 20;
    private const int MaxFields = 200;

    /// <summary>
    /// If set, <see cref="FieldsOf"/> lists the fields of signers and recipients, as the HTML report wants them.
    /// Otherwise they are part of the one-line description.
    /// </summary>
    public bool FieldsStandApart { get; init; }

    private CmsSchema Schema => analysis.Package.Schema;

    public static string Title(AttributeOwner owner)
    {
        if (owner is not Layer layer)
        {
            return owner.Path[(owner.Path.LastIndexOf('/') + 1)..];
        }

        return layer.Form == layer.Type ? layer.Name : $"{layer.Name} ({layer.Form!.Name})";
    }

    public static string Line(object value) => Printable.Shorten(DisplayValue.Line(value), MaxValueLength);

    public string Of(Occurrence occurrence) => Line(string.Join("; ", ValuesOf(occurrence).Select(DisplayValue.Line)));

    /// <summary>At least one value, as <see cref="DisplayValue"/> gives them.</summary>
    public List<object> ValuesOf(Occurrence occurrence)
    {
        if (occurrence.Definition?.Role == AttributeRole.Countersignature && occurrence.IsOutOfScope)
        {
            return [Printable.Count(occurrence.AllValues.Count(), "countersigner")];
        }

        return [.. occurrence.AllValues.Take(MaxValues).Select(ValueOf).DefaultIfEmpty("(no value)")];
    }

    /// <summary>What a part is and what became of it; and whether that is good, bad, or neither.</summary>
    public (string Text, bool? Good) Of(AttributeOwner owner) => owner switch
    {
        Layer layer => Of(layer),
        Signer signer => Of(signer),
        Key key => (key.Material is { } material ? Value(material) + Wrapping(key) : "(attributes only)", null),
        _ => Of((Recipient)owner),
    };

    /// <summary>What a part says beside its attributes and the parts in it.</summary>
    public IEnumerable<(string Name, object Value)> FieldsOf(AttributeOwner owner) => owner switch
    {
        Layer layer => Fields(layer),
        Recipient recipient when FieldsStandApart => Fields(recipient),
        Signer signer when FieldsStandApart && UnmatchedId(signer) is { } id => [Field(id)],
        _ => [],
    };

    /// <summary>
    /// Most layers are shown through their signers, recipients, keys and inner layers. One that has none of these, such
    /// as a receipt, is shown field by field instead.
    /// </summary>
    private IEnumerable<(string Name, object Value)> Fields(Layer layer)
    {
        bool isOpaque = layer.Type is null || layer.Mechanism == Mechanism.Octets;
        bool hasParts = layer.Keys.Count > 0 || (!layer.IsLeaf && layer.Mechanism != Mechanism.External);
        if (isOpaque || hasParts)
        {
            return layer[Role.KeyName] is { } name ? [Field(name)] : [];
        }

        if (layer.Node.First is null)
        {
            return [("value", ValueOf(layer.Node))];
        }

        return layer.Node.Children.ToList()
            .Where(field => field.Type.Element?.Role is null)
            .Take(MaxFields)
            .Select(field => (field.Field.Name, Explained(layer, field)));
    }

    /// <summary>The fields that say whom a recipient is for, and by which algorithms.</summary>
    private IEnumerable<(string Name, object Value)> Fields(Recipient recipient)
    {
        foreach (Node field in InfoOf(recipient)?.Children.ToList() ?? [])
        {
            bool isShown = field.Type.Kind is not Kind.OctetString
                && field.Field is { Role: not Role.Signer, Attributes: null, Name: not ("version" or "originator") };
            if (isShown)
            {
                Node? firstId = field.Field.Name == "recipientEncryptedKeys" ? field.First?["rid"] : null;
                yield return Field(firstId ?? field);
            }
        }
    }

    private static Node? InfoOf(Recipient recipient) =>
        recipient.Node["ori"]?["oriValue"]?.First ?? recipient.Node.Chosen;

    /// <summary>The identifier of a signer whose certificate was not found.</summary>
    private Node? UnmatchedId(Signer signer) =>
        analysis.Protection[signer].Credentials is [] ? signer[Role.SignerId] : null;

    private object Explained(Layer layer, Node field)
    {
        bool isErrorCode = layer.Mechanism == Mechanism.Error && field == layer.Node["errorCode"];
        return isErrorCode && Delivery.CodeOf(layer.Node, Schema) is { } code
            ? $"{code.Name} ({code.Oid ?? $"{code.Number}"}): {code.Meaning}"
            : ValueOf(field);
    }

    private (string Name, object Value) Field(Node node) => (node.Field.Name, ValueOf(node));

    private object ValueOf(Node node) => DisplayValue.Of(node, Schema);

    private string Value(Node node) => DisplayValue.Line(ValueOf(node));

    private (string, bool?) Of(Layer layer)
    {
        Opening opening = analysis.Protection[layer];
        var algorithms = ((Role[])[Role.Cipher, Role.Algorithm, Role.DigestAlgorithm])
            .Select(role => Algorithm(layer[role])).OfType<string>();
        (string state, bool? good) = opening.State switch
        {
            OpeningState.Open => StateOfOpen(layer),
            OpeningState.Sealed => ($"{(layer.Encrypts ? "sealed" : "MAC not checked")}: {opening.Reason}", null),
            OpeningState.Skipped => ("decryption skipped", null),
            OpeningState.SetAside => ("not opened, as it is named for someone else", null),
            var other => (Spelling.Of(other).Replace('-', ' '), false),
        };
        string holds = layer.Inner.Count == 0 && layer.ContentOid is { } content
            ? $"holds {Schema.NameOf(content)}"
            : "";
        return (Joined([.. algorithms, holds, state]), good);
    }

    private (string, bool?) StateOfOpen(Layer layer)
    {
        if (layer.Mechanism == Mechanism.Mac)
        {
            return ("MAC valid", true);
        }

        if (layer.Mechanism == Mechanism.Digest)
        {
            return ("digest matches", true);
        }

        if (layer.Encrypts)
        {
            return ("decrypted", true);
        }

        if (layer.Parent is { IsContentStreamed: true })
        {
            return (analysis.Package.Streamed!.Length is { } length ? $"{length} bytes, streamed" : "not read", null);
        }

        // Content of an unknown type, or plain data, might be a key. So only its size is given.
        if (layer.Type is null || layer.Mechanism == Mechanism.Octets)
        {
            string oid = layer.Type is null ? $"{Oids.Show(layer.Oid)}, " : "";
            return ($"{oid}{Printable.Count(layer.Node.Bytes.Length, "byte")}, not shown", null);
        }

        return layer.Node.ContainsMalformed ? ("malformed", false) : ("", null);
    }

    private string NameOf(Signer signer)
    {
        if (analysis.Protection[signer].Credentials is [var credential, ..])
        {
            return $"{credential}";
        }

        return !FieldsStandApart && UnmatchedId(signer) is { } id ? Value(id) : "";
    }

    private (string, bool?) Of(Signer signer)
    {
        SignatureCheck check = analysis.Protection[signer];
        TrustState trust = analysis.PathOf(signer).State;
        string who = NameOf(signer);
        string signature = check.Digest == DigestState.Differs
            ? "content changed"
            : $"signature {Spelling.Of(check.State).Replace('-', ' ')}";
        string standing = trust switch
        {
            TrustState.Trusted => "trusted",
            TrustState.NotChecked => "trust not checked",
            _ => $"not trusted ({Spelling.Of(trust)})"
        };
        bool? good = (check.Holds(signer), trust) switch
        {
            (true, TrustState.Trusted) => true,
            (true, TrustState.NotChecked) => null,
            _ => false,
        };
        return (Joined([Printable.Shorten(who), Algorithm(signer[Role.Algorithm]) ?? "", signature, standing]), good);
    }

    private (string, bool?) Of(Recipient recipient)
    {
        bool used = analysis.Protection[recipient.Layer].Key?.Recipient == recipient;
        string kind = InfoOf(recipient)?.Field.Name ?? "unknown kind";
        string fields = FieldsStandApart
            ? ""
            : Line(Joined(Fields(recipient).Select(field => $"{field.Name}: {DisplayValue.Line(field.Value)}")));
        string aside = recipient.IsSetAside ? "set aside" : "";
        return used ? (Joined([kind, fields, "opened the layer"]), true) : (Joined([kind, fields, aside]), null);
    }

    private string Wrapping(Key key) => analysis.BlackKeys.TryUnwrap(key).Result switch
    {
        Unwrapping.NotWrapped => "",
        Unwrapping.Unwrapped when !analysis.UnderFailedProof.Contains(key.Layer) =>
            ", wrapped under a key that the receiver holds",
        _ => ", wrapped",
    };

    private string? Algorithm(Node? node) =>
        AlgorithmIdentifier.Of(node) is { } algorithm ? Schema.NameOf(algorithm.Oid) : null;

    private static string Joined(IEnumerable<string> parts) => string.Join(", ", parts.Where(part => part.Length > 0));
}
