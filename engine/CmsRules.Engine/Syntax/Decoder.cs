using System.Runtime.CompilerServices;

namespace CmsRules.Syntax;

/// <summary>
/// Decodes BER by the type table. A bad value is a fault and a marked node, and decoding goes on with its siblings.
/// The only exception that it throws is <see cref="LimitException"/>.
/// </summary>
internal sealed class Decoder
{
    private readonly Budget _budget;
    private readonly FaultLog _log;
    private readonly PrimitiveDecoder _primitives;
    private Source _source = null!;

    public Decoder(Budget budget)
    {
        _budget = budget;
        _log = new FaultLog(budget);
        _primitives = new PrimitiveDecoder(budget, _log);
    }

    public List<Fault> Faults => _log.Faults;

    /// <summary>The values of types that some rule has as its subject.</summary>
    public List<Node> Watched { get; } = [];

    /// <summary>Decodes trusted or self-made bytes that stand alone; null if they have a fatal fault.</summary>
    public static Node? TryDecode(byte[] bytes, Field field, Limits? limits = null)
    {
        try
        {
            var decoder = new Decoder(new Budget(limits ?? new Limits()));
            Node node = decoder.Decode(new Region(new Source(bytes)), field);
            return decoder.Faults.Exists(fault => fault.IsFatal) ? null : node;
        }
        catch (LimitException)
        {
            return null;
        }
    }

    /// <summary>Decodes the one value that fills the region.</summary>
    public Node Decode(Region region, Field field) => Whole(new RootNode(field, null, region), region, 0);

    private Node Whole(Node node, Region region, int depth)
    {
        Source outer = _source;
        _source = region.Source;
        if (TryHeader(node, region.Start, region.End, depth, out Header header))
        {
            Value(node, header, depth);
            if (header.End < region.End)
            {
                Region rest = region with { Start = header.End };
                _log.Add(FaultKind.Trailing, node, $"{rest.Length} bytes follow the end of {node.Field.Name}.", rest);
            }
        }

        _source = outer;
        return node;
    }

    private Node Child(Node parent, Node? previous, Field field, Header header, int depth)
    {
        var child = new Node(field, parent, header.Start, header.End);
        parent.Append(child, previous);
        Value(child, header, depth + 1);
        parent.Flags |= child.Flags & (NodeFlags.Damaged | NodeFlags.NotDer);
        return child;
    }

    private void Value(Node node, Header header, int depth)
    {
        try
        {
            _budget.SpendNode();
            _budget.CheckDepth(RuntimeHelpers.TryEnsureSufficientExecutionStack() ? depth : int.MaxValue);
            node.Frame(header);
            if (Untag(node, ref header, depth))
            {
                Contents(node, header, depth);
            }
        }
        catch (LimitException limit) when (Locate(limit, node))
        {
            throw;
        }
    }

    // An exception filter, so that a deep stack unwinds once.
    private static bool Locate(LimitException limit, Node node)
    {
        limit.Place ??= node.Encoded;
        return false;
    }

    /// <summary>Checks the tag, and steps inside an explicit one.</summary>
    private bool Untag(Node node, ref Header header, int depth)
    {
        Field field = node.Field;
        if (!field.Accepts(header.Tag))
        {
            return WrongTag(node, header);
        }

        if (!field.Explicit)
        {
            return true;
        }

        CheckLength(node, header);
        if (field.Type.Kind == Kind.Open && !header.Tag.IsConstructed)
        {
            _log.Add(FaultKind.PrimitiveTag, node, $"The tag of {field.Name} is primitive, but should be constructed.");
        }
        else if (!IsConstructed(node, header))
        {
            return false;
        }

        if (!TryHeader(node, header.ContentStart, header.ContentEnd, depth, out Header inner))
        {
            return false;
        }

        if (inner.End != header.ContentEnd)
        {
            _log.Malformed(node, "has more than one value inside its tag");
            return false;
        }

        header = inner;
        node.Flags &= ~NodeFlags.Indefinite;
        node.Frame(inner);
        return field.AcceptsBare(inner.Tag) || WrongTag(node, inner);
    }

    private void Contents(Node node, Header header, int depth)
    {
        AsnType type = node.Type;
        if (type.Universal is not null)
        {
            CheckLength(node, header);
        }

        switch (type.Kind)
        {
            case Kind.Sequence or Kind.Set or Kind.SequenceOf or Kind.SetOf when !IsConstructed(node, header):
                break;
            case Kind.Sequence or Kind.Set:
                Components(node, header, depth);
                break;
            case Kind.SequenceOf or Kind.SetOf:
                Elements(node, header, depth);
                break;
            case Kind.Choice:
                Alternative(node, header, depth);
                break;
            case Kind.Open:
                OpenValue(node, header, depth);
                break;
            case Kind.Opaque when node.Field.Role == Role.Content:
                break; // The next layer: it is decoded on its own.
            case Kind.Opaque:
                if (type.Universal is null || IsConstructed(node, header))
                {
                    _primitives.Skip(node, _source, header, depth);
                }

                break;
            default:
                _primitives.Decode(node, _source, header, depth);
                break;
        }

        if (type.WatchedAs.Length > 0)
        {
            Watched.Add(node);
        }
    }

    private void Components(Node node, Header header, int depth)
    {
        Field[] fields = node.Type.Fields;
        bool ordered = node.Type.Kind == Kind.Sequence, strayed = false;
        Node? last = null;
        int next = 0;
        for (int at = header.ContentStart; at < header.ContentEnd;)
        {
            if (!TryHeader(node, at, header.ContentEnd, depth, out Header item))
            {
                return;
            }

            at = item.End;
            Field? field = ordered ? NextInSequence(fields, ref next, item, header) : Field.Find(fields, item.Tag);
            if (field is null || (!ordered && node[field]?.Parent == node))
            {
                strayed |= !Extra(node, item, depth);
                next = strayed ? next : fields.Length;
                continue;
            }

            last = Child(node, last, field, item, depth);

            // If something else stands in a secret's place, the secret may have slipped into a sibling.
            node.Flags |= field.Type.Secret ? last.Flags & NodeFlags.Malformed : 0;
            if (field.Default is { } standard && !last.IsDamaged && SameValue.Equal(last, standard))
            {
                _log.NotDer(last, "its default value must be left out"); // X.690 §11.5
                node.Flags |= NodeFlags.NotDer;
            }
        }

        CheckPresence(node, strayed);
        if (!ordered && !node.IsMalformed)
        {
            SetOrder.Check(node, _log);
        }
    }

    /// <summary>
    /// The field that the next item of a SEQUENCE fills. An item that fits no field takes the place of the next
    /// required one, and is reported as that field with a wrong tag.
    /// </summary>
    private static Field? NextInSequence(Field[] fields, ref int next, Header item, Header parent)
    {
        for (int at = next; at < fields.Length; at++)
        {
            Field field = fields[at];
            bool fitsLater = item.End == parent.ContentEnd && at + 1 < fields.Length
                && fields[at + 1].Accepts(item.Tag);
            if (field.Accepts(item.Tag) || (!field.Optional && !fitsLater))
            {
                next = at + 1;
                return field;
            }
        }

        return null;
    }

    /// <summary>An item that fills no field. Returns whether the type allows it.</summary>
    private bool Extra(Node node, Header item, int depth)
    {
        var place = new Region(_source, item.Start, item.End);

        // A known tag out of order is no extension: passing over it would hide its attributes from the rules.
        if (node.Type.Extensible && Field.Find(node.Type.Fields, item.Tag) is null)
        {
            _log.Extension(node, "a component", place);
            _primitives.Skip(node, _source, item, depth);
            return true;
        }

        _log.Malformed(node, $"has an unexpected {Header.Describe(item.Tag)}", place, item.Tag);
        return false;
    }

    private void CheckPresence(Node node, bool strayed)
    {
        foreach (Field field in node.Type.Fields)
        {
            if (!field.Optional && !strayed && node[field] is null)
            {
                _log.Malformed(node, $"lacks its {field.Name}");
            }
        }
    }

    private void Elements(Node node, Header header, int depth)
    {
        Node? last = null;
        Header previous = default;
        int count = 0;
        for (int at = header.ContentStart; at < header.ContentEnd; at = previous.End, count++)
        {
            if (!TryHeader(node, at, header.ContentEnd, depth, out Header item))
            {
                return;
            }

            if (node.Type.Kind == Kind.SetOf && count > 0 && Bytes(previous).SequenceCompareTo(Bytes(item)) > 0)
            {
                _log.NotDer(node, "its elements are not sorted"); // X.690 §11.6
            }

            last = Child(node, last, node.Type.Element!, item, depth);
            previous = item;
        }

        if (node.Type.Size is { } size && !size.Contains(count))
        {
            _log.Constraint(node, $"has {count} elements, but must have {size}");
        }
    }

    private void Alternative(Node node, Header header, int depth)
    {
        if (Field.Find(node.Type.Fields, header.Tag) is { } alternative)
        {
            Child(node, null, alternative, header, depth);
            return;
        }

        _log.Extension(node, "an alternative");
        _primitives.Skip(node, _source, header, depth);
    }

    private void OpenValue(Node node, Header header, int depth)
    {
        // If the nearest structure that declares the selector lacks it, a namesake further out is no substitute.
        Node? around = node.Parent;
        while (around is not null && around.Type.Field(node.Type.By!) is null)
        {
            around = around.Parent;
        }

        Field? chosen = around?[node.Type.By!] is { IsMalformed: false, Type.Kind: Kind.Oid } selector
            ? node.Type.Table!.ByOid.GetValueOrDefault(selector.Oid)?.Field
            : null;
        if (node.Type.InOctets)
        {
            _primitives.Decode(node, _source, header, depth);
            if (chosen is not null && !node.IsMalformed)
            {
                var inner = new RootNode(chosen, node, node.Content);
                Region content = node.Content;
                node.Append(inner, null);
                node.Flags |= Whole(inner, content, depth + 1).Flags & NodeFlags.Damaged;
            }
        }
        else if (chosen is not null)
        {
            Child(node, null, chosen, header, depth);
        }
        else
        {
            _primitives.Skip(node, _source, header, depth);
        }
    }

    private bool TryHeader(Node node, int start, int end, int depth, out Header header)
    {
        var region = new Region(_source, start, end);
        string? problem = Header.Read(region, _budget, depth, out header);
        if (problem is not null)
        {
            _log.Malformed(node, $"cannot be read: {problem}", region);
        }

        return problem is null;
    }

    private bool IsConstructed(Node node, Header header)
    {
        if (!header.Tag.IsConstructed)
        {
            _log.Malformed(node, "is primitive, but must be constructed", found: header.Tag);
        }

        return header.Tag.IsConstructed;
    }

    private bool WrongTag(Node node, Header header)
    {
        string expected = node.Field is { Tag: { } number, Explicit: false } ? $"[{number}]"
            : node.Type.Universal is { } universal ? UniversalTypes.NameOf(universal)
            : node.Type.Name;
        _log.Malformed(node, $"should be {expected}, but is {Header.Describe(header.Tag)}", found: header.Tag);
        return false;
    }

    private void CheckLength(Node node, Header header)
    {
        if (!header.HasDerLength)
        {
            _log.NotDer(node, header.IsIndefinite ? "its length is indefinite" : "its length has needless bytes");
        }
    }

    private ReadOnlySpan<byte> Bytes(Header header) => _source.Bytes.AsSpan(header.Start..header.End);
}
