using CmsRules.Syntax;

namespace CmsRules.Layers;

/// <summary>Finds a layer's signers, recipients, keys and attributes in its tree, by the roles of the fields.</summary>
internal sealed class PartsReader(Schema schema, Budget budget)
{
    private readonly HashSet<object> _seen = new(11);

    public void Read(Node node, Holder holder)
    {
        Layer layer = holder.Layer;
        switch (node.Field.Role)
        {
            case Role.Signer:
                holder = Add(layer.Signers, new Signer(holder, node, layer.Signers.Count));
                break;
            case Role.Recipient:
                layer.Recipients.Add(new Recipient(layer, node, layer.Recipients.Count));
                holder = layer.Recipients[^1];
                break;
            case Role.Key:
                layer.Keys.Add(new Key(layer, node, layer.Keys.Count));
                holder = layer.Keys[^1];
                break;
            case Role.ContentType:
                layer.Announced.Add(node);
                break;
            case { } role:
                holder.SetPart(role, node);
                break;
        }

        if (node.Field.Attributes is { } location)
        {
            ReadAttributes(node, holder, location);
        }
        else if (node.Type.HasParts)
        {
            foreach (Node child in node.Children)
            {
                Read(child, holder);
            }
        }
    }

    /// <summary>
    /// Links each of a layer's occurrences to those around it, and adds its own to the scope of its content.
    /// </summary>
    public static void LinkScope(Layer layer)
    {
        Enclose(layer);
        foreach (Signer signer in layer.Signers)
        {
            Enclose(signer);
        }

        foreach (Key key in layer.Keys)
        {
            for (Occurrence? occurrence = key.First; occurrence is not null; occurrence = occurrence.Next)
            {
                occurrence.Outer = layer.Nearest(occurrence.Identity);
            }
        }
    }

    private static void Enclose(Holder holder)
    {
        for (Occurrence? occurrence = holder.First; occurrence is not null; occurrence = occurrence.Next)
        {
            if (!occurrence.IsAside && !occurrence.IsRepeated)
            {
                holder.Layer.Enclose(occurrence);
            }
        }
    }

    private void ReadAttributes(Node set, Holder holder, Location location)
    {
        List<Occurrence>? countersignatures = null;
        bool several = set.First?.Next is not null;
        foreach (Node attribute in set.Children)
        {
            if (attribute.First is not { IsMalformed: false, Type.Kind: Kind.Oid } type)
            {
                continue;
            }

            var definition = (AttributeDefinition?)schema.Attributes.ByOid.GetValueOrDefault(type.Oid);
            var occurrence = new Occurrence(holder, attribute, location, definition)
            {
                IsRepeated = several && !_seen.Add((object?)definition ?? type.Oid),
            };
            holder.Add(occurrence);
            if (definition?.Role == AttributeRole.Countersignature && location == Location.Unsigned)
            {
                (countersignatures ??= []).Add(occurrence);
            }
        }

        // Clearing takes time in proportion to the set's capacity, which one huge set would leave behind.
        bool huge = _seen.Count > 64;
        _seen.Clear();
        if (huge)
        {
            _seen.TrimExcess();
        }

        if (countersignatures is not null && holder is Signer signer)
        {
            ReadCountersigners(signer, countersignatures);
        }
    }

    private void ReadCountersigners(Signer signer, List<Occurrence> countersignatures)
    {
        int index = 0;
        foreach (Node value in countersignatures.SelectMany(occurrence => occurrence.AllValues))
        {
            Read(value, Add(signer.Layer.Countersigners, new Signer(signer, value, index++)));
        }
    }

    private Signer Add(List<Signer> list, Signer signer)
    {
        list.Add(signer);
        int count = signer.Layer.Signers.Count + signer.Layer.Countersigners.Count;
        Budget.Check(nameof(Limits.Signers), budget.Limits.Signers, count, "signers in one layer");
        return signer;
    }
}
