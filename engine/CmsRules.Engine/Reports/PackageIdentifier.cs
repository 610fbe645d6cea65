using CmsRules.Reports;

namespace CmsRules;

/// <summary>The identifier that a source gave to a package or to a member of one (RFC 7191 §3).</summary>
public sealed class PackageIdentifier
{
    internal PackageIdentifier(Report report, ReceiptRequest request)
    {
        Path = request.Occurrence.Path;
        Id = Convert.ToHexStringLower(request.PackageId);
        AsksForReceipts = request.AsksForReceipts;
        IsAuthenticated = request.Occurrence.IsAuthenticated && report.Verdict == Verdict.Accepted;
    }

    /// <summary>The place of its attribute.</summary>
    public string Path { get; }

    /// <summary>The pkgID in hex, as <see cref="Delivery.PackageId"/> has it.</summary>
    public string Id { get; }

    /// <summary>It comes with a request for receipts, from this receiver or from others.</summary>
    public bool AsksForReceipts { get; }

    /// <summary>The package was accepted, and a proof of origin covers this identifier.</summary>
    public bool IsAuthenticated { get; }

    /// <summary>The pkgID in hex.</summary>
    public override string ToString() => Id;
}
