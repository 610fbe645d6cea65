using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>A signer's standing towards one payload that its signature covers. A null permission is none.</summary>
internal sealed record Authority(Signer Signer, Layer Payload, Permission? Permission, bool IsInnermost);

/// <summary>An occurrence, and the values that one signer's constraints permit for it.</summary>
internal sealed record Constraint(Signer Signer, Occurrence Occurrence, List<Node> Permitted)
{
    public bool IsSatisfied =>
        Occurrence.AllValues.All(value => value.ContainsMalformed || Permitted.Exists(p => SameValue.Equal(p, value)));
}

/// <summary>Holds each signer's content constraints against each payload (RFC 6010 §4, RFC 7906 §30).</summary>
internal sealed class Authorization
{
    private readonly HashSet<(Signer, Occurrence, List<Node>)> _compared = [];
    private readonly Defaults _defaults = new();

    public List<Authority> Authorities { get; } = [];

    public List<Constraint> Constraints { get; } = [];

    public List<Omission> Omissions => _defaults.Omissions;

    /// <summary>How many facts it has made, which a limit bounds.</summary>
    public int Count => Authorities.Count + Constraints.Count + _defaults.Count;

    public void Add(Layer payload, SignerTrust trust, CmsSchema schema)
    {
        Dictionary<object, Offer>? offers = null;
        bool innermost = true;
        for (Layer? layer = payload.Parent; layer is not null; innermost &= !layer.ProvesOrigin, layer = layer.Parent)
        {
            foreach (Signer signer in layer.Signers)
            {
                if (trust[signer].Constraints is not { } constraints)
                {
                    continue;
                }

                Permission? permission = constraints.For(payload.Oid);
                Authorities.Add(new Authority(signer, payload, permission, innermost));
                foreach ((string oid, List<Node> values) in (permission ?? Permission.Unconstrained).Values)
                {
                    object attribute = IdentityOf(oid, schema);
                    Compare(signer, payload, attribute, values);
                    (offers ??= []).TryAdd(attribute, new Offer(oid, attribute as AttributeDefinition, signer));
                    offers[attribute].Add(signer, values);
                }
            }
        }

        if (offers is null)
        {
            return;
        }

        foreach (Offer offer in offers.Values)
        {
            _defaults.Supply(payload, offer);
        }
    }

    private static object IdentityOf(string oid, CmsSchema schema) =>
        (object?)schema.Attributes.ByOid.GetValueOrDefault(oid) ?? oid;

    private void Compare(Signer signer, Layer payload, object attribute, List<Node> permitted)
    {
        for (Occurrence? around = payload.Nearest(attribute); around is not null; around = around.Outer)
        {
            if (around.IsAuthenticated && _compared.Add((signer, around, permitted)))
            {
                Constraints.Add(new Constraint(signer, around, permitted));
            }
        }

        Constraints.AddRange(
            payload.Keys.SelectMany(key => Own(key, attribute)).Select(own => new Constraint(signer, own, permitted)));
    }

    private static IEnumerable<Occurrence> Own(Key key, object attribute) =>
        key.Occurrences.Where(occurrence => occurrence.Identity.Equals(attribute));
}
