using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>The authenticated attributes that the package states around one innermost layer and on its keys.</summary>
internal sealed class StatedAttributes(Layer innermost, Package package)
{
    private ILookup<object, Occurrence>? _ofKeys;

    /// <summary>The occurrences of an attribute on the layer's keys.</summary>
    public IEnumerable<Occurrence> OnKeys(object attribute)
    {
        if (_ofKeys is null)
        {
            _ofKeys = innermost.Keys.SelectMany(key => key.Occurrences).ToLookup(occurrence => occurrence.Identity);
            package.Budget.ConstraintChecks.Spend(_ofKeys.Sum(occurrences => occurrences.Count()));
        }

        return _ofKeys[attribute];
    }

    /// <summary>Each occurrence of an attribute that a signer's permission constrains.</summary>
    public IEnumerable<Constraint> HeldTo(Authority authority)
    {
        foreach ((string oid, PermittedValues permitted) in authority.Permission!.Values)
        {
            package.Budget.ConstraintChecks.Spend();
            object attribute = package.Schema.AttributeIdentity(oid);
            foreach (Occurrence occurrence in Around(attribute).Concat(OnKeys(attribute)))
            {
                package.Budget.ConstraintChecks.Spend();
                yield return new Constraint(authority.Signer, occurrence, permitted);
            }
        }
    }

    private IEnumerable<Occurrence> Around(object attribute)
    {
        for (Occurrence? around = innermost.Nearest(attribute); around is not null; around = around.Outer)
        {
            if (around.IsAuthenticated)
            {
                yield return around;
            }
        }
    }
}
