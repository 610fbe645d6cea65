namespace CmsRules.Layers;

/// <summary>Finds a layer's signers, recipients, keys and attributes in its tree, by the roles of the fields.</summary>
internal sealed class PartsReader(Package package)
{
    // A longer set of attributes is searched for repeats through a hash set.
    private const int ShortSet = 16;

    public void Read(Node node, AttributeOwner owner)
    {
        (Layer layer, Field field) = (owner.Layer, node.Field);
        switch (field.Role)
        {
            case Role.Signer:
                owner = Add(
                    layer.Signers, new Signer(owner, node, layer.Signers.Count, package.SignerCount++));
                break;
            case Role.Recipient:
                layer.Recipients.Add(new Recipient(layer, node, layer.Recipients.Count));
                owner = layer.Recipients[^1];
                break;
            case Role.Key:
                package.Budget.Parts.Spend(PackageBudget.PartWeight);
                layer.Keys.Add(new Key(layer, node, layer.Keys.Count));
                owner = layer.Keys[^1];
                break;
            case Role.ContentType:
                layer.ContentTypeFields.Add(node);
                break;
            case { } role:
                owner.SetPart(role, node);
                break;
        }

        if (field.Attributes is { } location)
        {
            ReadAttributes(node, owner, location);
        }
        else if (field.Type.HasAnnotations)
        {
            foreach (Node child in node.Children)
            {
                Read(child, owner);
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
                layer.Link(occurrence);
            }
        }
    }

    private static void Enclose(AttributeOwner owner)
    {
        for (Occurrence? occurrence = owner.First; occurrence is not null; occurrence = occurrence.Next)
        {
            if (!occurrence.IsOutOfScope && !occurrence.IsRepeated)
            {
                owner.Layer.Enclose(occurrence);
            }
        }
    }

    private void ReadAttributes(Node set, AttributeOwner owner, Location location)
    {
        List<Occurrence>? countersignatures = null;
        HashSet<object>? seen = set.Children.Count > ShortSet ? [] : null;
        Occurrence? first = null;
        foreach (Node attribute in set.Children)
        {
            if (attribute.First is not { IsMalformed: false, Type.Kind: Kind.Oid } type)
            {
                continue;
            }

            package.Budget.Parts.Spend(PackageBudget.PartWeight);
            string oid = type.Oid;
            var definition = (AttributeDefinition?)package.Schema.Attributes.ByOid.GetValueOrDefault(oid);
            object identity = (object?)definition ?? oid;
            var occurrence = new Occurrence(owner, attribute, location, definition)
            {
                IsRepeated = seen is null ? IsAmong(first, identity) : !seen.Add(identity),
            };
            owner.Add(occurrence);
            first ??= occurrence;
            if (definition?.Role == AttributeRole.Countersignature && location == Location.Unsigned)
            {
                (countersignatures ??= []).Add(occurrence);
            }
        }

        if (countersignatures is not null && owner is Signer signer)
        {
            ReadCountersigners(signer, countersignatures);
        }
    }

    private static bool IsAmong(Occurrence? earlier, object identity)
    {
        while (earlier is not null && !Equals(earlier.Identity, identity))
        {
            earlier = earlier.Next;
        }

        return earlier is not null;
    }

    private void ReadCountersigners(Signer signer, List<Occurrence> countersignatures)
    {
        int index = 0;
        foreach (Node value in countersignatures.SelectMany(occurrence => occurrence.AllValues))
        {
            Read(value, Add(signer.Layer.Countersigners, new Signer(signer, value, index++, package.SignerCount++)));
        }
    }

    private Signer Add(List<Signer> list, Signer signer)
    {
        list.Add(signer);
        int count = signer.Layer.Signers.Count + signer.Layer.Countersigners.Count;
        package.Budget.Signers.Check(count);
        return signer;
    }
}
