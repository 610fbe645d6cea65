using CmsRules.Answers;
using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Reports;
using CmsRules.Trust;

namespace CmsRules;

/// <summary>What a source knows about one receiver of one package.</summary>
public enum DeliveryState
{
    /// <summary>It was asked for a receipt, and has not answered.</summary>
    NoReply,

    /// <summary>It sent a receipt.</summary>
    Confirmed,

    /// <summary>It sent an error, and no receipt.</summary>
    Failed,

    /// <summary>
    /// An answer bears its name, but was not accepted, is not signed, or its signer is not certified for that name.
    /// </summary>
    Unverified,

    /// <summary>An answer is about none of the packages that were sent.</summary>
    Unmatched,
}

/// <summary>One receiver's standing for one package identifier. Its texts are safe to print.</summary>
/// <param name="Package">The name of the package that was sent; null for an unmatched answer.</param>
/// <param name="PackageId">The identifier in hex; null if the package or the answer has none that can be read.</param>
/// <param name="Receiver">The receiver's name; null where the package does not say who its receivers are.</param>
/// <param name="State">What is known.</param>
public sealed record Delivery(string? Package, string? PackageId, string? Receiver, DeliveryState State)
{
    /// <summary>The name of the answer that the state rests on.</summary>
    public string? Answer { get; init; }

    /// <summary>For an error, its code.</summary>
    public string? Error { get; init; }

    /// <summary>The subject of the certificate that signed the answer.</summary>
    public string? SignedBy { get; init; }

    /// <summary>
    /// Matches answers to the packages that were sent, each given as its report under the name in its
    /// <see cref="PackageOptions"/>. Only an accepted, signed answer counts. Validate the sent ones with
    /// <see cref="Checks.Receiver"/> skipped, or members that are named for others stay sealed.
    /// </summary>
    /// <exception cref="ObjectDisposedException">A report was disposed before its turn.</exception>
    public static IReadOnlyList<Delivery> Match(IEnumerable<Report> sent, IEnumerable<Report> answers)
    {
        (sent, answers) = (Argument.NoneNull(sent), Argument.NoneNull(answers));
        List<(EntityName? Name, Delivery Reply)> replies = [.. answers.SelectMany(Replies)];
        var byId = replies.ToLookup(entry => entry.Reply.PackageId);
        List<Delivery> deliveries = [];
        foreach (Report report in sent)
        {
            report.ThrowIfDisposed();
            string name = NameOf(report);
            var audiences = new Audiences(_ => true, onlyInView: false);
            var identifiers = ReceiptRequest.In(report.Analysis.Package)
                .GroupBy(request => Convert.ToHexStringLower(request.PackageId)).ToList();
            deliveries.AddRange(identifiers.Count == 0
                ? [new Delivery(name, null, null, DeliveryState.NoReply)]
                : identifiers.SelectMany(id => Match(name, id.Key, [.. id], [.. byId[id.Key]], audiences)));
        }

        HashSet<string> known = [.. deliveries.Select(delivery => delivery.PackageId).OfType<string>()];
        deliveries.AddRange(replies.Select(entry => entry.Reply)
            .Where(reply => reply.PackageId is null || !known.Contains(reply.PackageId))
            .Select(reply => reply with { State = DeliveryState.Unmatched }));
        return deliveries;
    }

    /// <summary>The code in a KeyPackageError, if the rules know it.</summary>
    internal static ErrorCode? CodeOf(Node error, CmsSchema schema) =>
        error["errorCode"]?.Chosen is { IsMalformed: false } code
        ? schema.Errors.Values.FirstOrDefault(known =>
            code.Type.Kind == Kind.Oid ? known.Oid == code.Oid : known.Number == code.Integer)
        : null;

    private static List<Delivery> Match(
        string package, string id, List<ReceiptRequest> requests, List<(EntityName? Name, Delivery Reply)> replies,
        Audiences audiences)
    {
        var asked = requests.Where(request => request.AsksForReceipts)
            .SelectMany(request => request.From ?? audiences.Under(request.Occurrence.Layer));
        Delivery StandingOf(EntityName name) =>
            replies.Where(entry => name.Equals(entry.Name)).Select(entry => entry.Reply).MinBy(Precedence)
            ?? new Delivery(null, id, Printable.Escape($"{name}"), DeliveryState.NoReply);
        var names = asked.Concat(replies.Select(entry => entry.Name).OfType<EntityName>()).Distinct();
        List<Delivery> rows = [.. names.Select(name => StandingOf(name) with { Package = package })];
        return rows.Count > 0 || !requests.Exists(request => request.AsksForReceipts)
            ? rows
            : [new Delivery(package, id, null, DeliveryState.NoReply)];
    }

    /// <summary>
    /// Of several answers under one name, a receipt counts before an error, and that before the rest.
    /// </summary>
    private static int Precedence(Delivery reply) => reply.State switch
    {
        DeliveryState.Confirmed => 0,
        DeliveryState.Failed => 1,
        _ => 2,
    };

    private static IEnumerable<(EntityName?, Delivery)> Replies(Report report)
    {
        report.ThrowIfDisposed();
        Analysis analysis = report.Analysis;
        List<Layer> layers = analysis.Package.Layers.FindAll(layer => layer
            is { Mechanism: Mechanism.Receipt or Mechanism.Error, Node.ContainsMalformed: false });
        if (layers.Count == 0)
        {
            yield return (null, new Delivery(null, null, null, DeliveryState.Unmatched) { Answer = NameOf(report) });
        }

        foreach (Layer layer in layers)
        {
            Node node = layer.Node;
            var name = EntityName.Of(node["receivedBy"] ?? node.Part("errorBy"));
            Layer? signed = layer.Enclosing.FirstOrDefault(around => around.Signers.Count > 0);
            List<Credential?> signers = signed?.Signers.ConvertAll(analysis.CredentialOf) ?? [];
            Credential? certified = signers.Find(signer => signer is not null && name.IsCertifiedBy(signer));
            bool vouched = report.Verdict == Verdict.Accepted && certified is not null;
            string? id = (node["receiptOf"] ?? node["errorOf"])?["pkgID"] is { } octets
                ? Convert.ToHexStringLower(octets.Bytes)
                : null;
            var claimed = layer.Mechanism == Mechanism.Receipt ? DeliveryState.Confirmed : DeliveryState.Failed;
            DeliveryState state = vouched ? claimed : DeliveryState.Unverified;
            yield return (name, new Delivery(null, id, Printable.Escape($"{name}"), state)
            {
                Answer = NameOf(report),
                Error = node["errorCode"] is { } code
                    ? CodeOf(node, analysis.Package.Schema)?.Name ?? DisplayValue.Line(code, analysis.Package.Schema)
                    : null,
                SignedBy = (certified ?? signers.FirstOrDefault()) is { } by ? Printable.Escape($"{by}") : null,
            });
        }
    }

    private static string NameOf(Report report) => Printable.Escape(report.Analysis.Name ?? "(no name)");
}
