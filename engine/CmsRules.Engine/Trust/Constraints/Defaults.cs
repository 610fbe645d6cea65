using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>
/// A constrained attribute that a key lacks, with the values that the signers' constraints offer for it.
/// </summary>
internal sealed record Omission(Signer Signer, Key Key, string Attribute, List<Node> Values);

/// <summary>The values that all signers around a payload permit for one attribute (RFC 6010 §4.2.2).</summary>
internal sealed class DefaultValues(string oid, AttributeDefinition? definition, Signer first)
{
    public string Oid { get; } = oid;

    /// <summary>Null for an attribute that no rule file defines.</summary>
    public AttributeDefinition? Definition { get; } = definition;

    public object Identity => (object?)Definition ?? Oid;

    /// <summary>The innermost signer that constrains it; of one layer's, the one whose encoding sorts first.</summary>
    public Signer Signer { get; private set; } = first;

    /// <summary>The values of each signer that constrains it.</summary>
    public List<PermittedValues> BySigner { get; } = [];

    /// <summary>The default, if there is just one.</summary>
    public Node Value => BySigner[0].All[0];

    public void Add(Signer signer, PermittedValues values)
    {
        if (signer.Layer == Signer.Layer && signer.Node.Encoded.Span.SequenceCompareTo(Signer.Node.Encoded.Span) < 0)
        {
            Signer = signer;
        }

        if (!BySigner.Contains(values))
        {
            BySigner.Add(values);
        }
    }

    public bool MayStandIn(Location location) =>
        Definition?.Placements.TrueForAll(allowed => allowed.Contains(location)) ?? true;
}

/// <summary>
/// Puts each default where the package could have had the attribute, so that rules and mechanisms meet it as they
/// would that (RFC 7906 §30).
/// </summary>
internal sealed class Defaults(PackageBudget budget)
{
    // A default that counts as a signer's attribute is made once, however many payloads it serves.
    private readonly Dictionary<(Signer, Node), DefaultOccurrence> _signed = [];

    public List<Omission> Omissions { get; } = [];

    /// <summary>Takes all defaults out of a package, so that those of other paths can be put in.</summary>
    public static void Withdraw(Package package)
    {
        foreach (Layer layer in package.Layers)
        {
            layer.RemoveDefaults();
            foreach (Key key in layer.Keys)
            {
                key.RemoveDefaults();
            }
        }
    }

    public void Supply(Layer payload, DefaultValues candidates, StatedAttributes stated)
    {
        if (payload.Keys.Count == 0 || payload.InForce(candidates.Identity) is not null)
        {
            return;
        }

        // The search passes only over keys that have the attribute, and their occurrences are paid for already.
        HashSet<AttributeOwner> having = [.. stated.OnKeys(candidates.Identity).Select(own => own.Owner)];
        IEnumerable<Key> lacking = payload.Keys.Where(key => !having.Contains(key));
        if (lacking.FirstOrDefault() is not { } first)
        {
            return;
        }

        List<Node> values = Union(candidates.BySigner);
        string name = candidates.Definition?.Name ?? Oids.Show(candidates.Oid);
        Omissions.Add(new Omission(candidates.Signer, first, name, values));
        if (values.Count == 1)
        {
            // An attribute may not stand on both a package and one of its keys (RFC 6031 §2).
            Place(payload, having.Count == 0 ? LocationIn(payload) : null, lacking, candidates);
        }
    }

    private List<Node> Union(List<PermittedValues> bySigner)
    {
        if (bySigner is [var only])
        {
            return only.All;
        }

        budget.ConstraintChecks.Spend(bySigner.Sum(permitted => (long)permitted.All.Count));
        return new PermittedValues(bySigner.SelectMany(permitted => permitted.All)).All;
    }

    /// <summary>The location of an owner's own attributes, if its type has room for any.</summary>
    private static Location? LocationIn(AttributeOwner owner) =>
        Array.Find(owner.Node.Type.Fields, field => field.Attributes is not null)?.Attributes;

    private DefaultOccurrence Make(
        AttributeOwner owner, Location location, DefaultValues candidates, DefaultOccurrence? original = null)
    {
        budget.ConstraintChecks.Spend(PackageBudget.PartWeight);
        return new(owner, location, candidates.Signer, candidates.Oid, candidates.Definition, candidates.Value)
        {
            Original = original,
        };
    }

    private void Place(Layer payload, Location? ofPackage, IEnumerable<Key> lacking, DefaultValues candidates)
    {
        Location? ofKey = LocationIn(lacking.First());
        if (ofPackage is not null && candidates.MayStandIn(ofPackage.Value))
        {
            PutOnPackage(payload, ofPackage.Value, candidates);
        }
        else if (ofKey is not null && candidates.MayStandIn(ofKey.Value))
        {
            PutOnKeys(lacking, ofKey.Value, candidates);
        }
        else if (ofKey is null || candidates.MayStandIn(Location.Signed))
        {
            PutOnSigner(payload, candidates);
        }
        else
        {
            // It may stand nowhere, which is for the rule of placement to say.
            PutOnKeys(lacking, ofKey.Value, candidates);
        }
    }

    private void PutOnPackage(Layer payload, Location location, DefaultValues candidates)
    {
        DefaultOccurrence given = Make(payload, location, candidates);
        payload.Add(given);
        payload.Enclose(given);
    }

    private void PutOnKeys(IEnumerable<Key> keys, Location location, DefaultValues candidates)
    {
        DefaultOccurrence? original = null;
        foreach (Key key in keys)
        {
            DefaultOccurrence given = Make(key, location, candidates, original);
            key.Add(given);
            key.Layer.Link(given);
            original ??= given;
        }
    }

    /// <summary>It stays out of the signer's own attributes, as the signer's other payloads do not get it.</summary>
    private void PutOnSigner(Layer payload, DefaultValues candidates)
    {
        Signer signer = candidates.Signer;
        if (!_signed.TryGetValue((signer, candidates.Value), out DefaultOccurrence? given))
        {
            given = _signed[(signer, candidates.Value)] = Make(signer, Location.Signed, candidates);
            signer.Layer.Link(given);
        }

        // It is in force from its signer inwards. One that is about a layer, as a manifest is, belongs on the outermost
        // layer, so it is entered for the layers around the signer too.
        Layer? end = candidates.Definition is { Inherited: false } ? null : signer.Layer.Parent;
        for (Layer? layer = payload; layer != end; layer = layer.Parent)
        {
            budget.ConstraintChecks.Spend(1 + (layer!.SignedDefaults.Count / 64));
            if (!layer.SignedDefaults.Contains(given))
            {
                layer.SignedDefaults.Add(given);
            }
        }
    }
}
