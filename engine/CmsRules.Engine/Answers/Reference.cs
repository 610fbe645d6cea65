using CmsRules.Reports;
using CmsRules.Trust;

namespace CmsRules.Answers;

/// <summary>What an answer refers to: a package's identifier, and the receiver's name in that package.</summary>
internal sealed record Reference(byte[] PackageId, EntityName? NameAsked)
{
    public static Reference ForReceipt(ReceiptRequest request, Receiver receiver) =>
        new(request.PackageId, request.NameAsked(receiver.Names, onlyInView: false));

    /// <summary>Anyone can cause an error, so its name does not depend on a list that was sent encrypted.</summary>
    public static Reference? ForError(ReceiptRequest? request, Receiver receiver) =>
        request is null ? null : new(request.PackageId, request.NameAsked(receiver.Names, onlyInView: true));
}
