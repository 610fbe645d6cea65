using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Trust;

namespace CmsRules.Answers;

/// <summary>A package's identifier, and its request for receipts if it makes one (RFC 7191 §3).</summary>
internal sealed record ReceiptRequest(Occurrence Occurrence, Node Value)
{
    public byte[] PackageId => Value.Part("pkgID").Bytes.ToArray();

    public bool AsksForReceipts => Value["receiptReq"] is not null;

    public bool Encrypt => Value.Part("receiptReq").Part("encryptReceipt").Boolean;

    /// <summary>Who is asked; null for every receiver.</summary>
    public List<EntityName>? From => Names("receiptsFrom");

    public List<EntityName> To => Names("receiptsTo") ?? [];

    /// <summary>All that can be read in a package, outermost first.</summary>
    public static IEnumerable<ReceiptRequest> In(Package package) => package.Layers
        .SelectMany(layer => layer.Signers.Prepend<Holder>(layer))
        .Select(holder => holder.Find(package.Schema[AttributeRole.ReceiptRequest]))
        .Concat(package.Layers.Select(layer => layer.SignedDefault(package.Schema[AttributeRole.ReceiptRequest])))
        .Distinct()
        .Select(found => found?.Value is { IsDamaged: false, IsSuspect: false } value
            ? new ReceiptRequest(found, value)
            : null)
        .OfType<ReceiptRequest>();

    private List<EntityName>? Names(string field) =>
        Value["receiptReq"]?[field]?.Children.ToList().ConvertAll(EntityName.Of);
}
