using CmsRules.Layers;
using CmsRules.Trust;
using RecipientFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Recipient>;

namespace CmsRules.Rules.Facts;

/// <summary>What expressions can ask about a recipient that names its sender, as a signcrypter does.</summary>
internal static class SenderFacts
{
    public static IEnumerable<Member> OfRecipient(FactTypes types) =>
    [
        RecipientFact.Flag(
            "setAside", "It is a signcrypter beside the receiver's own, so its sender and signer are not judged.",
            (_, it) => it.IsSetAside),
        RecipientFact.Maybe(
            "sender", types.Certificate,
            "The certificate of a signcrypter's sender, if that was found and is not judged as its signer.",
            (run, it) => run.Analysis.Senders[it]?.Credential),
        .. OfPath(types).Select(member => member with { Needs = (int)Checks.Trust }),
    ];

    private static IEnumerable<Member> OfPath(FactTypes types) =>
    [
        RecipientFact.Symbol(
            "senderTrust", "What building and validating that sender's path showed.",
            (run, it) => PathOf(run, it).State),
        RecipientFact.Of(
            "senderProblem", DataType.String, "Which certificate of it failed, and why.",
            (run, it) => PathOf(run, it).Problem),
        RecipientFact.Maybe(
            "senderWithoutCrl", types.Certificate, "A certificate of that path that no current CRL covers.",
            (run, it) => PathOf(run, it).WithoutCrl),
    ];

    private static CertificationPath PathOf(Evaluation run, Recipient recipient) =>
        run.Analysis.Senders[recipient]?.Path ?? CertificationPath.None;
}
