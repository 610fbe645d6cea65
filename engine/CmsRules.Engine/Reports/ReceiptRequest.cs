using CmsRules.Layers;
using CmsRules.Trust;

namespace CmsRules.Reports;

/// <summary>A package's identifier, and its request for receipts if it makes one (RFC 7191 §3).</summary>
internal sealed record ReceiptRequest(Occurrence Occurrence, Node Value)
{
    public byte[] PackageId => Value.Part("pkgID").Bytes.ToArray();

    public bool AsksForReceipts => Value["receiptReq"] is not null;

    public bool Encrypt => Value.Part("receiptReq").Part("encryptReceipt").Boolean;

    /// <summary>Who is asked; null for every receiver.</summary>
    public List<EntityName>? From => Names("receiptsFrom");

    public List<EntityName> To => Names("receiptsTo") ?? [];

    public bool HasIdOf(ReceiptRequest? other) => other is not null && PackageId.SequenceEqual(other.PackageId);

    /// <summary>All that can be read in a package, outermost first.</summary>
    public static IEnumerable<ReceiptRequest> In(Package package) =>
        package.Layers.SelectMany(layer => Of(layer, package.Schema)).DistinctBy(found => found.Occurrence);

    /// <summary>
    /// The one that names what a layer is a part of: the outermost in the layer's own member of a collection, else in
    /// the member or package around that. It is never that of a sibling.
    /// </summary>
    public static ReceiptRequest? For(Layer layer, CmsSchema schema)
    {
        Layer top = layer;
        while (top is { Member: null, Parent: { } parent })
        {
            top = parent;
        }

        for (Layer? at = top; at is not null; at = at.Inner is [{ Member: null } content] ? content : null)
        {
            // Nothing protects the order of signers, so it does not choose among theirs.
            if (Of(at, schema).MinBy(request => Convert.ToHexString(request.PackageId)) is { } found)
            {
                return found;
            }
        }

        return top.Parent is null ? null : For(top.Parent, schema);
    }

    private static IEnumerable<ReceiptRequest> Of(Layer layer, CmsSchema schema)
    {
        AttributeDefinition attribute = schema[AttributeRole.ReceiptRequest];
        var stated = layer.Signers.Prepend<AttributeOwner>(layer).Select(owner => owner.Find(attribute));
        foreach (Occurrence? found in stated.Append(layer.SignedDefault(attribute)).Distinct())
        {
            if (found?.Value is { ContainsMalformed: false, MayBeMisparsed: false } value)
            {
                yield return new ReceiptRequest(found, value);
            }
        }
    }

    private List<EntityName>? Names(string field) =>
        Value["receiptReq"]?[field]?.Children.ToList().ConvertAll(EntityName.Of);
}
