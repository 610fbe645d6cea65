using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>A signer's standing towards one payload that its signature covers. A null permission is none.</summary>
internal sealed record Authority(Signer Signer, Layer Payload, Permission? Permission, bool IsInnermost)
{
    public bool IsSufficient => Permission is { } given && (given.CanSource || !IsInnermost);
}

/// <summary>An occurrence, and the values that one signer's constraints permit for it.</summary>
internal sealed record Constraint(Signer Signer, Occurrence Occurrence, PermittedValues Permitted)
{
    public bool IsSatisfied => Occurrence.AllValues.All(value => value.ContainsMalformed || Permitted.Contains(value));
}

/// <summary>Holds each signer's content constraints against each payload (RFC 6010 §4, RFC 7906 §30).</summary>
/// <remarks>
/// It works on one innermost layer at a time: a payload, or a layer whose content cannot be seen.
/// </remarks>
internal sealed class Authorization(Package package)
{
    private readonly HashSet<Authority> _granted = [];
    private readonly HashSet<Constraint> _compared = [];
    private readonly Defaults _defaults = new(package.Budget);

    public List<Authority> Authorities { get; } = [];

    public List<Constraint> Constraints { get; } = [];

    public List<Omission> Omissions => _defaults.Omissions;

    /// <summary>Whether some constraints let a signer sign all that leads to an innermost layer.</summary>
    public static bool Permits(ContentConstraints constraints, Signer signer, Layer innermost, Package package)
    {
        var attributes = new StatedAttributes(innermost, package);
        return AuthoritiesOf(signer, innermost, constraints).TrueForAll(authority =>
            authority.IsSufficient && attributes.HeldTo(authority).All(constraint => constraint.IsSatisfied));
    }

    public void Add(Layer innermost, PathChoice paths)
    {
        StatedAttributes? attributes = null;
        Dictionary<object, DefaultValues>? defaults = null;
        for (Layer? layer = innermost.Parent; layer is not null; layer = layer.Parent)
        {
            foreach (Signer signer in layer.Signers)
            {
                package.Budget.ConstraintChecks.Spend();
                foreach (Authority authority in AuthoritiesOf(signer, innermost, paths[signer, innermost].Constraints))
                {
                    if (_granted.Add(authority))
                    {
                        Authorities.Add(authority);
                    }

                    if (authority.Permission is { Values.Count: > 0 })
                    {
                        attributes ??= new StatedAttributes(innermost, package);
                        Constraints.AddRange(attributes.HeldTo(authority).Where(_compared.Add));
                        NoteDefaults(authority, defaults ??= []);
                    }
                }
            }
        }

        foreach (DefaultValues values in defaults?.Values.AsEnumerable() ?? [])
        {
            _defaults.Supply(innermost, values, attributes!);
        }
    }

    /// <summary>
    /// An encrypted key package is a leaf to the signers around it, opened or not (RFC 6032 §1). What it holds needs a
    /// permission of its own from them only if nobody inside proves its origin.
    /// </summary>
    private static List<Authority> AuthoritiesOf(Signer signer, Layer innermost, ContentConstraints? constraints)
    {
        List<Authority> authorities = [];
        if (constraints is null || signer.Countersigned is not null)
        {
            return authorities;
        }

        bool IsInnermost(Layer leaf) => leaf.Enclosing.First(around => around.ProvesOrigin || around == signer.Layer)
            == signer.Layer;

        for (Layer layer = innermost; layer != signer.Layer; layer = layer.Parent!)
        {
            if (layer.Type?.Mechanism == Mechanism.Choice)
            {
                authorities.Insert(0, new Authority(signer, layer, constraints.For(layer.Oid), IsInnermost(layer)));
            }
        }

        if (innermost.IsLeaf)
        {
            var own = new Authority(signer, innermost, constraints.For(innermost.Oid), IsInnermost(innermost));
            if (authorities.Count == 0 || own.Permission is not null || own.IsInnermost)
            {
                authorities.Add(own);
            }
        }

        return authorities;
    }

    private void NoteDefaults(Authority authority, Dictionary<object, DefaultValues> defaults)
    {
        foreach ((string oid, PermittedValues values) in authority.Permission!.Values)
        {
            object attribute = package.Schema.AttributeIdentity(oid);
            defaults.TryAdd(attribute, new DefaultValues(oid, attribute as AttributeDefinition, authority.Signer));
            defaults[attribute].Add(authority.Signer, values);
        }
    }
}
