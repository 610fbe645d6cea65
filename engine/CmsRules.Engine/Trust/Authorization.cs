using CmsRules.Layers;
using CmsRules.Syntax;

namespace CmsRules.Trust;

/// <summary>A signer's standing towards one payload that its signature covers. A null permission is none.</summary>
internal sealed record Authority(Signer Signer, Layer Payload, Permission? Permission, bool IsInnermost);

/// <summary>An occurrence, and the values that one signer's constraints permit for it.</summary>
internal sealed record Constraint(Signer Signer, Occurrence Occurrence, List<Node> Permitted)
{
    public bool IsSatisfied =>
        Occurrence.AllValues.All(value => value.IsDamaged || Permitted.Exists(p => SameValue.Equal(p, value)));
}

/// <summary>
/// A constrained attribute that a key lacks, with the values that the signers' constraints offer for it.
/// </summary>
internal sealed record Omission(Signer Signer, Key Key, string Attribute, List<Node> Values);

/// <summary>Holds each signer's content constraints against each payload (RFC 6010 §4, RFC 7906 §30).</summary>
internal sealed class Authorization
{
    private readonly HashSet<(Signer, Occurrence, List<Node>)> _compared = [];

    public List<Authority> Authorities { get; } = [];

    public List<Constraint> Constraints { get; } = [];

    public List<Omission> Omissions { get; } = [];

    public void Add(Layer payload, SignerTrust trust, Schema schema)
    {
        Dictionary<string, (Signer Signer, List<Node> Values)>? offered = null;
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
                    Compare(signer, payload, IdentityOf(oid, schema), values);

                    // RFC 6010 §4.2.2 gathers the defaults of all signers into one set.
                    (offered ??= []).TryAdd(oid, (signer, []));
                    List<Node> union = offered[oid].Values;
                    values.ForEach(value =>
                        union.AddRange(union.Exists(known => SameValue.Equal(known, value)) ? [] : [value]));
                }
            }
        }

        if (offered is null)
        {
            return;
        }

        foreach ((string oid, (Signer signer, List<Node> values)) in offered)
        {
            SupplyDefault(payload, signer, oid, IdentityOf(oid, schema), values);
        }
    }

    private static object IdentityOf(string oid, Schema schema) =>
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

    private void SupplyDefault(Layer payload, Signer signer, string oid, object attribute, List<Node> values)
    {
        if (payload.InForce(attribute) is not null
            || payload.Keys.FirstOrDefault(key => !Own(key, attribute).Any()) is not { } lacking)
        {
            return;
        }

        var definition = attribute as AttributeDefinition;
        Omissions.Add(new Omission(signer, lacking, definition?.Name ?? Oids.Show(oid), values));
        if (values is [var only])
        {
            payload.Defaults.Add(
                new DefaultOccurrence(payload, signer, oid, definition, only) { Outer = payload.Nearest(attribute) });
        }
    }

    private static IEnumerable<Occurrence> Own(Key key, object attribute) =>
        key.Occurrences.Where(occurrence => occurrence.Identity.Equals(attribute));
}
