using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>
/// A constrained attribute that a key lacks, with the values that the signers' constraints offer for it.
/// </summary>
internal sealed record Omission(Signer Signer, Key Key, string Attribute, List<Node> Values);

/// <summary>The values that all signers around a payload permit for one attribute (RFC 6010 §4.2.2).</summary>
internal sealed class Offer(string oid, AttributeDefinition? definition, Signer first)
{
    public string Oid { get; } = oid;

    /// <summary>Null for an attribute that no rule file defines.</summary>
    public AttributeDefinition? Definition { get; } = definition;

    public object Identity => (object?)Definition ?? Oid;

    /// <summary>The innermost signer that constrains it; of one layer's, the one whose encoding sorts first.</summary>
    public Signer Signer { get; private set; } = first;

    public List<Node> Values { get; } = [];

    public void Add(Signer signer, List<Node> values)
    {
        if (signer.Layer == Signer.Layer && signer.Node.Encoded.Span.SequenceCompareTo(Signer.Node.Encoded.Span) < 0)
        {
            Signer = signer;
        }

        foreach (Node value in values)
        {
            if (!Values.Exists(known => SameValue.Equal(known, value)))
            {
                Values.Add(value);
            }
        }
    }

    public bool MayStandIn(Location location) =>
        Definition?.Placements.TrueForAll(allowed => allowed.Contains(location)) ?? true;
}

/// <summary>
/// Puts each default where the package could have had the attribute, so that rules and mechanisms meet it as they
/// would that (RFC 7906 §30).
/// </summary>
internal sealed class Defaults
{
    // A default that counts as a signer's attribute is made once, however many payloads it serves.
    private readonly Dictionary<(Signer, Node), DefaultOccurrence> _signed = [];

    public List<Omission> Omissions { get; } = [];

    /// <summary>How many times one was supplied.</summary>
    public int Count { get; private set; }

    public void Supply(Layer payload, Offer offer)
    {
        if (payload.Keys.Count == 0 || payload.InForce(offer.Identity) is not null)
        {
            return;
        }

        List<Key> lacking = [.. payload.Keys.Where(key => !Has(key, offer.Identity))];
        if (lacking.Count == 0)
        {
            return;
        }

        string name = offer.Definition?.Name ?? Oids.Show(offer.Oid);
        Omissions.Add(new Omission(offer.Signer, lacking[0], name, offer.Values));
        if (offer.Values.Count == 1)
        {
            Place(payload, lacking, offer);
        }
    }

    private static bool Has(Key key, object attribute) =>
        key.Occurrences.Any(occurrence => occurrence.Identity.Equals(attribute));

    /// <summary>The location of a holder's own attributes, if its type has room for any.</summary>
    private static Location? LocationIn(AttributeOwner owner) =>
        Array.Find(owner.Node.Type.Fields, field => field.Attributes is not null)?.Attributes;

    private static DefaultOccurrence Make(
        AttributeOwner owner, Location location, Offer offer, DefaultOccurrence? original = null) =>
        new(owner, location, offer.Signer, offer.Oid, offer.Definition, offer.Values[0]) { Original = original };

    private void Place(Layer payload, List<Key> lacking, Offer offer)
    {
        // An attribute may not stand on both a package and one of its keys (RFC 6031 §2).
        Location? ofPackage = lacking.Count == payload.Keys.Count ? LocationIn(payload) : null;
        Location? ofKey = LocationIn(lacking[0]);
        if (ofPackage is not null && offer.MayStandIn(ofPackage.Value))
        {
            PutOnPackage(payload, ofPackage.Value, offer);
        }
        else if (ofKey is not null && offer.MayStandIn(ofKey.Value))
        {
            PutOnKeys(lacking, ofKey.Value, offer);
        }
        else if (ofKey is null || offer.MayStandIn(Location.Signed))
        {
            PutOnSigner(payload, offer);
        }
        else
        {
            // It may stand nowhere, which is for the rule of placement to say.
            PutOnKeys(lacking, ofKey.Value, offer);
        }
    }

    private void PutOnPackage(Layer payload, Location location, Offer offer)
    {
        DefaultOccurrence given = Make(payload, location, offer);
        payload.Add(given);
        payload.Enclose(given);
        Count++;
    }

    private void PutOnKeys(List<Key> keys, Location location, Offer offer)
    {
        DefaultOccurrence? original = null;
        foreach (Key key in keys)
        {
            DefaultOccurrence given = Make(key, location, offer, original);
            key.Add(given);
            key.Layer.Link(given);
            original ??= given;
        }

        Count += keys.Count;
    }

    /// <summary>It stays out of the signer's own attributes, as the signer's other payloads do not get it.</summary>
    private void PutOnSigner(Layer payload, Offer offer)
    {
        Signer signer = offer.Signer;
        if (!_signed.TryGetValue((signer, offer.Values[0]), out DefaultOccurrence? given))
        {
            given = _signed[(signer, offer.Values[0])] = Make(signer, Location.Signed, offer);
            signer.Layer.Link(given);
        }

        for (Layer? layer = payload; layer != signer.Layer.Parent; layer = layer.Parent)
        {
            if (!layer!.SignedDefaults.Contains(given))
            {
                layer.SignedDefaults.Add(given);
            }
        }

        Count++;
    }
}
