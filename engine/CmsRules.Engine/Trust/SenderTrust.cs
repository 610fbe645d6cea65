using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>The certificate of the sender that a recipient names, and what validating its path showed.</summary>
internal sealed record Sender(Credential Credential, CertificationPath Path);

/// <summary>
/// The senders of signcryption (ITU-T X.894 §7.2). Their signatures are inside the mechanism, where only an opener can
/// verify them, but their paths can be validated without one.
/// </summary>
internal sealed class SenderTrust(Protection protection, SignerTrust trust, PackageBudget budget)
{
    private Dictionary<Recipient, Sender>? _senders;

    public Sender? this[Recipient recipient] => _senders?.GetValueOrDefault(recipient);

    public void Establish(Layer layer, bool validatesPaths)
    {
        // An opener that vouches for the sender has anchors of its own, so the receiver need have none.
        if (layer.Mechanism != Mechanism.External || (layer.ProvesOrigin && !validatesPaths))
        {
            return;
        }

        foreach (Recipient recipient in layer.Recipients)
        {
            if (recipient.IsSetAside || recipient.UndamagedPart(Role.SignerId) is not { } identifier
                || IsJudgedAsSigner(identifier, layer))
            {
                continue;
            }

            budget.RecipientsTried.Spend();
            foreach (Credential credential in protection.PoolOf(layer).Named(identifier))
            {
                CertificationPath path = validatesPaths ? trust.PathOf(credential, layer) : CertificationPath.None;
                if (this[recipient] is not { } best || path.State > best.Path.State)
                {
                    (_senders ??= [])[recipient] = new Sender(credential, path);
                }
            }
        }
    }

    /// <summary>Whether a signer with a certificate goes by this identifier, so that its path is judged.</summary>
    private bool IsJudgedAsSigner(Node identifier, Layer layer) => layer.Signers.Exists(signer =>
        signer[Role.SignerId] == identifier && protection[signer].Credentials.Count > 0);
}
