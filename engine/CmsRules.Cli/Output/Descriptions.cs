using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Text;
using CmsRules.Trust;

namespace CmsRules.Cli.Output;

/// <summary>The parts of one package in words, for <c>show</c> and for the HTML report.</summary>
internal sealed class Descriptions(Analysis analysis)
{
    private const int LongestValue = 1000;

    private Schema Schema => analysis.Package.Schema;

    public static string Title(Holder holder) => holder is Layer layer
        ? $"{layer.Name}{(layer.Form != layer.Type ? $" ({layer.Form!.Name})" : "")}"
        : holder.Path[(holder.Path.LastIndexOf('/') + 1)..];

    public string Of(Occurrence occurrence) =>
        occurrence.Definition?.Role == AttributeRole.Countersignature && occurrence.IsAside
        ? Printable.Count(occurrence.AllValues.Count(), "countersigner")
        : Printable.Shorten(
            string.Join("; ", occurrence.AllValues.Take(20).Select(Value).DefaultIfEmpty("(no value)")),
            LongestValue);

    /// <summary>What a part is and what became of it; and whether that is good, bad, or neither.</summary>
    public (string Text, bool? Good) Of(Holder holder) => holder switch
    {
        Layer layer => Of(layer),
        Signer signer => Of(signer),
        Key key => (key.Material is { } material ? Value(material) + Wrapping(key) : "(attributes only)", null),
        _ => Of((Recipient)holder),
    };

    /// <summary>The fields of a layer that has no parts to stand for them, such as a receipt.</summary>
    public IEnumerable<(string Name, string Value)> Fields(Layer layer)
    {
        if (layer.Type is null || layer.Keys.Count > 0 || layer.Mechanism == Mechanism.Octets
            || !(layer.IsLeaf || layer.Mechanism == Mechanism.External))
        {
            return layer[Role.KeyName] is { } name ? [(name.Field.Name, Value(name))] : [];
        }

        return layer.Node.First is null
            ? [("value", Value(layer.Node))]
            : layer.Node.Children.ToList().Where(field => field.Type.Element?.Role is null).Take(200)
                .Select(field => (field.Field.Name, Printable.Shorten(Explained(layer, field), LongestValue)));
    }

    private string Explained(Layer layer, Node field) =>
        layer.Mechanism == Mechanism.Error && field == layer.Node["errorCode"]
        && Delivery.CodeOf(layer.Node, Schema) is { } code
            ? $"{code.Name} ({code.Oid ?? $"{code.Number}"}): {code.Meaning}"
            : Value(field);

    private string Value(Node node) => Plain.Line(Plain.Of(node, Schema));

    private (string, bool?) Of(Layer layer)
    {
        Opening opening = analysis.Protection[layer];
        var algorithms = ((Role[])[Role.Cipher, Role.Algorithm, Role.DigestAlgorithm])
            .Select(role => Algorithm(layer[role])).OfType<string>();
        (string state, bool? good) = (opening.State, layer.Mechanism) switch
        {
            (OpeningState.Open, Mechanism.Mac) => ("MAC valid", true),
            (OpeningState.Open, Mechanism.Digest) => ("digest matches", true),
            (OpeningState.Open, _) when layer.Encrypts => ("decrypted", true),
            (OpeningState.Open, _) when layer.Type is null || layer.Mechanism == Mechanism.Octets =>
                ($"{(layer.Type is null ? $"{Oids.Show(layer.Oid)}, " : "")}"
                    + $"{Printable.Count(layer.Node.Bytes.Length, "byte")}, not shown",
                    null),
            (OpeningState.Open, _) => (layer.Node.IsDamaged ? "malformed" : "", layer.Node.IsDamaged ? false : null),
            (OpeningState.Sealed, _) => ($"{(layer.Encrypts ? "sealed" : "MAC not checked")}: {opening.Reason}", null),
            (OpeningState.Skipped, _) => ("decryption skipped", (bool?)null),
            (var other, _) => (Spelling.Of(other).Replace('-', ' '), false),
        };
        string holds = layer.Inner.Count == 0 && layer.ContentOid is { } content
            ? $"holds {Schema.NameOf(content)}"
            : "";
        return (Joined([.. algorithms, holds, state]), good);
    }

    private (string, bool?) Of(Signer signer)
    {
        SignatureCheck check = analysis.Protection[signer];
        TrustState trust = analysis.Trust[signer].State;
        string who = check.Credentials is [var credential, ..] ? $"{credential}"
            : signer[Role.SignerId] is { } id ? Value(id) : "";
        string signature = check.Digest == DigestState.Differs
            ? "content changed"
            : $"signature {Spelling.Of(check.State).Replace('-', ' ')}";
        string standing = trust switch
        {
            TrustState.Trusted => "trusted",
            TrustState.NotChecked => "trust not checked",
            _ => $"not trusted ({Spelling.Of(trust)})"
        };
        bool? good = !check.Holds(signer) || trust is not (TrustState.Trusted or TrustState.NotChecked) ? false
            : trust == TrustState.Trusted ? true : null;
        return (Joined([Printable.Shorten(who), Algorithm(signer[Role.Algorithm]) ?? "", signature, standing]), good);
    }

    private (string, bool?) Of(Recipient recipient)
    {
        bool used = analysis.Protection[recipient.Layer].Key?.Recipient == recipient;
        Node? info = recipient.Node["ori"]?["oriValue"]?.First ?? recipient.Node.Chosen;
        var fields = (info?.Children.ToList() ?? [])
            .Where(field => field.Type.Kind is not Kind.OctetString && field.Field
                is { Role: not Role.Signer, Attributes: null, Name: not ("version" or "originator") })
            .Select(field => field.Field.Name == "recipientEncryptedKeys" && field.First?["rid"] is { } first
                ? first
                : field)
            .Select(field => $"{field.Field.Name}: {Value(field)}");
        return (
            Joined(
            [
                info?.Field.Name ?? "unknown kind", Printable.Shorten(Joined(fields), LongestValue),
                used ? "opened the layer" : "", recipient.IsSetAside ? "set aside" : "",
            ]), used ? true : null);
    }

    private string Wrapping(Key key) => analysis.Protection.TryUnwrap(key) switch
    {
        Unwrapping.NotWrapped => "",
        Unwrapping.Unwrapped => ", wrapped under a key that the receiver holds",
        _ => ", wrapped",
    };

    private string? Algorithm(Node? node) =>
        AlgorithmIdentifier.Of(node) is { } algorithm ? Schema.NameOf(algorithm.Oid) : null;

    private static string Joined(IEnumerable<string> parts) => string.Join(", ", parts.Where(part => part.Length > 0));
}
