namespace CmsRules.Layers;

/// <summary>Reads a package from the outside in. Cryptography is left to the function that opens each layer.</summary>
internal sealed class LayerReader(Package package, Action<Layer> open)
{
    private static readonly Field Undecoded = new("content", new AsnType("ANY") { Kind = Kind.Opaque, Secret = true });

    private readonly Decoder _decoder = package.NewDecoder(package.Budget, package.Schema);
    private readonly PartsReader _parts = new(package);

    /// <summary>Reads the input as a ContentInfo, or as a bare value of the given type.</summary>
    public void Read(ContentType? bare)
    {
        var input = new Region(package.Input);
        package.Budget.InputBytes.Check(input.Length);
        if (package.FormProblem is { } problem)
        {
            package.Faults.Add(new Fault(FaultKind.Unreadable, null, input, $"The input cannot be read: {problem}."));
            return;
        }

        if (Recognizer.OtherFormat(package, bare) is { } other)
        {
            package.Faults.Add(other);
            return;
        }

        if (bare is { IsContentInfo: false })
        {
            ReadLayer(null, bare, bare.Oids.FirstOrDefault() ?? "", input, inline: true, member: null);
            return;
        }

        Node envelope = _decoder.Decode(input, bare?.Field ?? package.Schema.Envelope);
        bool trailing = _decoder.Faults.Exists(fault => fault.Kind == FaultKind.Trailing);
        if ((envelope.ContainsMalformed || trailing) && Recognizer.Diagnose(package, envelope) is { } diagnosis)
        {
            package.Faults.Add(diagnosis);
            return;
        }

        package.Envelope = envelope;
        TakeFaults(null);
        if (!envelope.ContainsMalformed)
        {
            ReadAnnounced(null, envelope.First!.Value, null);
        }
    }

    private void ReadLayer(Layer? parent, ContentType? type, string oid, Region region, bool inline, int? member)
    {
        // Inside an OCTET STRING or a ciphertext, the bytes of id-data are the content itself (RFC 5652 §5.2).
        bool raw = type is null || (type.Mechanism == Mechanism.Octets && !inline);
        Node node = raw ? package.Tree.Add(Undecoded, null, region) : Decode(region, type!);
        var layer = new Layer(parent, node, type, oid)
        {
            Schema = package.Schema,
            Number = package.Layers.Count,
            Member = member,
        };
        try
        {
            package.Budget.Layers.Check(layer.Depth);
            package.Budget.Parts.Spend(PackageBudget.LayerWeight);
            package.Layers.Add(layer);
            parent?.Inner.Add(layer);
            Open(layer);
        }
        catch (LimitException limit)
        {
            limit.Place ??= node.Encoded;
            throw;
        }

        if (layer.Mechanism is Mechanism.None or Mechanism.Collection)
        {
            for (int index = 0; index < layer.ContentTypeFields.Count; index++)
            {
                ReadAnnounced(
                    layer, layer.ContentTypeFields[index], layer.Mechanism == Mechanism.Collection ? index : null);
            }
        }
        else if (layer is { Content: { } content, ContentOid: { } contentOid })
        {
            ReadLayer(layer, TypeOf(contentOid), contentOid, content, inline: false, member: null);
        }
        else if (layer is { IsContentStreamed: true, ContentOid: { } streamedOid })
        {
            ReadStreamed(layer, streamedOid);
        }
    }

    /// <summary>Streamed content is a layer with no bytes. That will do only where none would be decoded.</summary>
    private void ReadStreamed(Layer parent, string oid)
    {
        ContentType? type = TypeOf(oid);
        if (type is { Mechanism: not Mechanism.Octets })
        {
            throw package.Budget.NeedsContentInMemory($"decoding it as {type.Name}");
        }

        ReadLayer(parent, type, oid, new Region(new Source([], Package.DetachedName)), inline: false, member: null);
    }

    /// <summary>
    /// Decodes a content. A whole ContentInfo in its place is one mistake, and gets one fault, not one for each field.
    /// </summary>
    private Node Decode(Region region, ContentType type)
    {
        if (Resemblance.AnnouncedType(region.Span) is not { } announced
            || Decoder.Fits(region, type.Field!, package.Budget))
        {
            return _decoder.Decode(region, type.Field!);
        }

        Node node = package.Tree.Add(type.Field!, null, region);
        node.Mark(NodeFlags.Malformed | NodeFlags.Damaged);
        package.Tree.HasMalformed = true;
        string advice = region.Source == package.Input && region.Start == 0
            ? "Check it without --as."
            : "The sender must leave out the ContentInfo, as the type is given beside the content.";
        string message = $"A whole ContentInfo with {package.Schema.NameOf(announced)} stands where the bare "
            + $"{type.Name} belongs. {advice}";
        _decoder.Faults.Add(new Fault(FaultKind.Malformed, node, region, message, "ContentInfo"));
        return node;
    }

    private void Open(Layer layer)
    {
        if (layer.Mechanism == Mechanism.Choice)
        {
            layer.Form = package.Schema.ContentTypes.Entries.Cast<ContentType>()
                .FirstOrDefault(form => form != layer.Type && SameStructure(form, layer.Node.First)) ?? layer.Type;
        }

        TakeFaults(layer);
        if (layer.Type is not { IsPlainValue: true })
        {
            _parts.Read(layer.Node, layer);
        }

        if (layer.ContentTypeFields is [{ IsMalformed: false } announced]
            && layer.Mechanism is not (Mechanism.External or Mechanism.Collection))
        {
            layer.ContentOid = announced.Oid;
            layer.Content = layer.UndamagedPart(Role.Content) is { Type.Kind: Kind.OctetString } content
                ? content.Content
                : null;
        }

        open(layer);
        if (layer.OpenedAttributes is { } attributes)
        {
            var field = new Field("attributes", package.Schema.Types["OpenedAttributes"])
            { Annotation = new FieldAnnotation(null, Location.Authenticated) };
            _parts.Read(_decoder.Decode(attributes, field), layer);
            TakeFaults(layer);
        }

        PartsReader.LinkScope(layer);
    }

    private static bool SameStructure(ContentType form, Node? chosen) => form.Field!.Type.Fields == chosen?.Type.Fields;

    private void ReadAnnounced(Layer? parent, Node announced, int? member)
    {
        Node? sibling = announced.Next;
        while (sibling is { Field.Role: not Role.Content } other)
        {
            sibling = other.Next;
        }

        if (!announced.IsMalformed && sibling is { IsMalformed: false } content)
        {
            bool inline = content.Type.Kind == Kind.Opaque;
            ReadLayer(
                parent, TypeOf(announced.Oid), announced.Oid, inline ? content.Encoded : content.Content, inline,
                member);
        }
    }

    private ContentType? TypeOf(string oid) => (ContentType?)package.Schema.ContentTypes.ByOid.GetValueOrDefault(oid);

    /// <summary>Hands the faults that the decoder has found to the layer that it was decoding.</summary>
    private void TakeFaults(Layer? layer)
    {
        foreach (Fault fault in _decoder.Faults)
        {
            bool padding = fault is { Kind: FaultKind.Trailing, Node: { Parent: null, Start: 0 } }
                && fault.Place.Source == package.Input && !fault.Place.Span.ContainsAnyExcept((byte)0);
            package.Faults.Add((padding ? Padding(fault) : fault) with { Container = layer });
        }

        _decoder.Faults.Clear();
    }

    private static Fault Padding(Fault trailing) =>
        trailing with { Kind = FaultKind.Padding, Message = $"{trailing.Place.Length} zero bytes follow the package." };
}
