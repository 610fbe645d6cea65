using System.Security.Cryptography;

namespace CmsRules.Cryptography.Pkcs11;

/// <summary>The PINs that a module's tokens have refused. A few wrong tries lock a token, so none gets two.</summary>
internal sealed class RefusedPins
{
    private readonly List<(Slot Slot, byte[] Pin)> _refusals = [];

    public void Add(Slot slot, byte[] pin) => _refusals.Add((slot, pin));

    /// <summary>
    /// Whether the token in a slot may be one that refused the PIN. It may have been moved there, unless the one that
    /// refused is still among the slots that are <paramref name="present"/>.
    /// </summary>
    public bool Has(Slot slot, byte[] pin, List<Slot> present)
    {
        bool MayBeSame(Slot other) => other == slot || (other.Token == slot.Token && !present.Contains(other));
        return _refusals.Exists(
            refusal => MayBeSame(refusal.Slot) && CryptographicOperations.FixedTimeEquals(refusal.Pin, pin));
    }
}
