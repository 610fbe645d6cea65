using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>
/// Finds the receiver among the recipients of a layer that only an opener can open (ITU-T X.894 §7.2). That needs no
/// mechanism, only the names of their keys.
/// </summary>
internal static class Addressees
{
    /// <summary>
    /// Sets aside the recipients beside the receiver's own, with the signers inside them, and gives the layer's state.
    /// </summary>
    public static OpeningState SetAsideOthers(Layer layer, OpeningState state, KeyRing keys)
    {
        // An opener does not say which recipient it used, so once it has opened the layer all of them count.
        if (state is not (OpeningState.Sealed or OpeningState.Skipped) || !keys.HasKeys)
        {
            return state;
        }

        List<Recipient> others = layer.Recipients.FindAll(recipient => IsForSomeoneElse(recipient, keys));
        if (others.Count > 0 && others.Count == layer.Recipients.Count)
        {
            // The whole layer is for someone else. As in any such member of a collection, other faults still count.
            return state == OpeningState.Sealed ? OpeningState.NoRecipient : state;
        }

        others.ForEach(recipient => recipient.IsSetAside = true);
        layer.Signers.RemoveAll(signer => signer.Within is { IsSetAside: true });
        return state;
    }

    /// <summary>A private key with no certificate has no name, so any recipient may be for it.</summary>
    private static bool IsForSomeoneElse(Recipient recipient, KeyRing keys)
    {
        if (recipient.UndamagedPart(Role.RecipientId) is not { } identifier)
        {
            return false;
        }

        var name = KeyName.Of(identifier);
        return !keys.PrivateKeys.Any(own => own.Certificate?.IsNamedBy(name) ?? true);
    }
}
