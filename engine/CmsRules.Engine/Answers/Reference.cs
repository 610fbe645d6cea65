using CmsRules.Reports;
using CmsRules.Trust;

namespace CmsRules.Answers;

/// <summary>What an answer refers to: a package's identifier, and the receiver's name in that package.</summary>
internal sealed record Reference(byte[] PackageId, EntityName? NameAsked)
{
    /// <summary>The name is the first of the receiver's that is asked for a receipt, or else addressed.</summary>
    public static Reference To(ReceiptRequest request, Receiver receiver, Audiences audiences)
    {
        List<EntityName> asked = request.From ?? [];
        EntityName? name = receiver.Names.FirstOrDefault(asked.Contains)
            ?? receiver.Names.FirstOrDefault(audiences.Under(request.Occurrence.Layer).ToList().Contains);
        return new(request.PackageId, name);
    }

    /// <summary>Anyone can cause an error, so its name does not depend on a list that was sent encrypted.</summary>
    public static Reference? ForError(ReceiptRequest? request, Receiver receiver) =>
        request is null ? null : To(request, receiver, new Audiences(receiver.Names.Contains, onlyInView: true));
}
