using System.Formats.Asn1;
using System.Runtime.CompilerServices;

namespace CmsRules.Core.Asn1;

/// <summary>
/// Decodes BER by the type table. A bad value is a fault and a marked node, and decoding goes on with its siblings.
/// The only exception that it throws is <see cref="LimitException"/>.
/// </summary>
internal sealed class Decoder
{
    // Up to here the stack is known to suffice. Only a caller who raises the limit on depth gets much further.
    private const int ShallowDepth = 24;

    // A value with a notation, such as a name, is one node, but reading it makes objects for all of its parts.
    // So each of its bytes beyond these counts as a node.
    private const int UsualNotationBytes = 256;

    private readonly Budget _budget;
    private readonly Tree _tree;
    private readonly FaultLog _log;
    private readonly PrimitiveDecoder _primitives;
    private Source _source = null!;

    // The innermost value that is being decoded.
    private int _current;

    public Decoder(Budget budget, Tree tree, OidCache? oids = null)
    {
        (_budget, _tree) = (budget, tree);
        _log = new FaultLog(budget);
        _primitives = new PrimitiveDecoder(budget, _log, oids);
    }

    public List<Fault> Faults => _log.Faults;

    public Watchlist? Watched { get; init; }

    /// <summary>Decodes trusted or self-made bytes that stand alone; null if they have a fatal fault.</summary>
    public static Node? TryDecode(byte[] bytes, Field field, Budget? budget = null) =>
        DecodeAlone(bytes, field, budget?.Fresh(), fault => fault.IsFatal);

    /// <summary>
    /// Decodes bytes that stand alone, and only marks their damaged parts; null if bytes follow the value, or a limit
    /// is passed. The budget shows afterwards what that took.
    /// </summary>
    public static Node? DecodeWhole(byte[] bytes, Field field, Budget? budget = null) =>
        DecodeAlone(bytes, field, budget, fault => fault is { Kind: FaultKind.Trailing, Node.Parent: null });

    private static Node? DecodeAlone(byte[] bytes, Field field, Budget? budget, Predicate<Fault> refuses)
    {
        try
        {
            var decoder = new Decoder(budget ?? new Budget(), new Tree());
            Node node = decoder.Decode(new Region(new Source(bytes)), field);
            return decoder.Faults.Exists(refuses) ? null : node;
        }
        catch (LimitException)
        {
            return null;
        }
    }

    /// <summary>Whether a region holds one value of a field's type. Nothing is kept, as it may be a key.</summary>
    public static bool Fits(Region region, Field field, Budget limits)
    {
        Budget budget = limits.Fresh();
        try
        {
            var decoder = new Decoder(budget, new Tree());
            decoder.Decode(region, field);
            return !decoder.Faults.Exists(fault => fault.IsFatal);
        }
        catch (LimitException)
        {
            return false;
        }
        finally
        {
            budget.Wipe();
        }
    }

    /// <summary>Decodes the one value that fills the region.</summary>
    public Node Decode(Region region, Field field)
    {
        try
        {
            Node root = _tree.Add(field, null, region);
            _current = root.Index;
            return Whole(root, region, 0);
        }
        catch (LimitException limit)
        {
            limit.Place ??= new Node(_tree, _current).Encoded;
            throw;
        }
    }

    private Node Whole(Node node, Region region, int depth)
    {
        (Source outer, int around) = (_source, _current);
        _source = region.Source;
        if (TryHeader(node, region.Start, region.End, depth, out Header header))
        {
            _current = node.Index;
            Value(node, node.Field, header, node.Field.Accepts(header.Tag), depth);
            _current = around;
            if (header.End < region.End)
            {
                Region rest = region with { Start = header.End };
                _log.Add(FaultKind.Trailing, node, $"{rest.Length} bytes follow the end of {node.Field.Name}.", rest);
            }
        }

        _source = outer;
        return node;
    }

    private Node Child(Node parent, int previous, Field field, in Header header, bool fits, int depth)
    {
        Node child = _tree.Add(field, parent.Index, previous, header.Start, header.End);
        _current = child.Index;
        Value(child, field, header, fits, depth + 1);
        _current = parent.Index;
        parent.Mark(child.Flags & (NodeFlags.Damaged | NodeFlags.NotDer));
        return child;
    }

    private void Value(Node node, Field field, in Header header, bool fits, int depth)
    {
        _budget.Nodes.Spend();
        bool hasStack = depth <= ShallowDepth || RuntimeHelpers.TryEnsureSufficientExecutionStack();
        _budget.Depth.Check(hasStack ? depth : int.MaxValue);
        node.SetExtent(header);
        if (!fits)
        {
            _log.WrongTag(node, header.Tag);
        }
        else if (!field.Explicit)
        {
            Contents(node, field, header, depth);
        }
        else if (Untag(node, header, depth, out Header inner))
        {
            Contents(node, field, inner, depth);
        }
    }

    /// <summary>Steps inside an explicit tag.</summary>
    private bool Untag(Node node, in Header header, int depth, out Header inner)
    {
        inner = default;
        Field field = node.Field;
        CheckLength(node, header);
        if (field.Type.Kind == Kind.Open && !header.Tag.IsConstructed)
        {
            _log.Add(FaultKind.PrimitiveTag, node, $"The tag of {field.Name} is primitive, but should be constructed.");
        }
        else if (!IsConstructed(node, header))
        {
            return false;
        }

        if (!TryHeader(node, header.ContentStart, header.ContentEnd, depth, out inner))
        {
            return false;
        }

        if (inner.End != header.ContentEnd)
        {
            _log.Malformed(node, "has more than one value inside its tag");
            return false;
        }

        node.SetExtent(inner);
        bool fits = field.AcceptsBare(inner.Tag);
        if (!fits)
        {
            _log.WrongTag(node, inner.Tag);
        }

        return fits;
    }

    private void Contents(Node node, Field field, in Header header, int depth)
    {
        AsnType type = field.Type;
        if (type.Universal is not null)
        {
            CheckLength(node, header);
        }

        switch (type.Kind)
        {
            case Kind.Sequence or Kind.Set or Kind.SequenceOf or Kind.SetOf when !IsConstructed(node, header):
                break;
            case Kind.Sequence or Kind.Set:
                Components(node, type, header, depth);
                break;
            case Kind.SequenceOf or Kind.SetOf:
                Elements(node, type, header, depth);
                break;
            case Kind.Choice:
                Alternative(node, type, header, depth);
                break;
            case Kind.Open:
                OpenValue(node, type, header, depth);
                break;
            case Kind.Opaque when field.IsDeferred:
                break;
            case Kind.Opaque when type.Universal != UniversalTagNumber.Real:
                Opaque(node, type, header, depth);
                break;
            default:
                _primitives.Decode(node, _source, header, depth);
                break;
        }

        if (type.WatchedAs.Length > 0)
        {
            Watched?.Add(node);
        }
    }

    private void Opaque(Node node, AsnType type, in Header header, int depth)
    {
        if (type.Universal is not null && !IsConstructed(node, header))
        {
            return;
        }

        if (!_primitives.Skip(node, _source, header, depth) || type.Notation is not { } notation)
        {
            return;
        }

        _budget.Nodes.Spend(Math.Max(0, header.End - header.Start - UsualNotationBytes));
        if (notation.Read(node).IsMalformed)
        {
            _log.Malformed(node, $"is not {notation.Noun}");
        }
    }

    private void Components(Node node, AsnType type, in Header header, int depth)
    {
        Field[] fields = type.Fields;
        bool ordered = type.Kind == Kind.Sequence, strayed = false;
        int last = Tree.None, next = 0, required = 0;
        for (int at = header.ContentStart; at < header.ContentEnd;)
        {
            if (!TryHeader(node, at, header.ContentEnd, depth, out Header item))
            {
                return;
            }

            at = item.End;
            bool fits = true;
            Field? field = ordered
                ? NextInSequence(fields, ref next, item.Tag, at == header.ContentEnd, out fits)
                : Field.Find(fields, item.Tag);
            if (field is null || (!ordered && node[field]?.Parent == node))
            {
                strayed |= !Extra(node, item, depth);
                if (!strayed)
                {
                    // An extension stands after all the fields that the table knows.
                    next = fields.Length;
                }

                continue;
            }

            if (fits && field.Form == TagForm.Constructed)
            {
                field = ChunkedTwin(node, field, item) ?? field;
            }

            Node child = Child(node, last, field, item, fits, depth);
            (last, required) = (child.Index, required + (field.Optional ? 0 : 1));
            if (field.Type.Secret)
            {
                // If something else stands in a secret's place, the secret may have slipped into a sibling.
                node.Mark(child.Flags & NodeFlags.Malformed);
            }

            if (field.Default is { } standard && !child.ContainsMalformed && SameValue.Equal(child, standard))
            {
                _log.NotDer(child, "its default value must be left out"); // X.690 §11.5
                node.Mark(NodeFlags.NotDer);
            }
        }

        if (!strayed && required < type.RequiredFields)
        {
            _log.AbsentFields(node);
        }

        if (!ordered && !node.IsMalformed)
        {
            SetOrder.Check(node, _log);
        }
    }

    /// <summary>
    /// The field that the next item of a SEQUENCE fills. An item that fits no field takes the place of the next
    /// required one, and is reported as that field with a wrong tag.
    /// </summary>
    private static Field? NextInSequence(Field[] fields, ref int next, Asn1Tag tag, bool isLast, out bool fits)
    {
        fits = false;
        for (int at = next; at < fields.Length; at++)
        {
            Field field = fields[at];
            fits = field.Accepts(tag);
            if (!fits && field.Optional)
            {
                continue;
            }

            // If the last item fits the field after this one, this one was left out, and is reported as absent.
            bool wasLeftOut = !fits && isLast && at + 1 < fields.Length && fields[at + 1].Accepts(tag);
            if (!wasLeftOut)
            {
                next = at + 1;
                return field;
            }
        }

        return null;
    }

    /// <summary>
    /// Where a list and an OCTET STRING share a tag, a constructed item may still be the string, sent in chunks
    /// (X.690 §8.7.3). It is if it begins with an OCTET STRING and no element of the list can be one.
    /// </summary>
    private Field? ChunkedTwin(Node structure, Field list, in Header item)
    {
        if (_source.Bytes.AsSpan(item.ContentStart..item.ContentEnd) is not [0x04 or 0x24, ..] || list.Explicit
            || list.Type.Element is not { } element || element.Accepts(Asn1Tag.PrimitiveOctetString))
        {
            return null;
        }

        Field? twin = Array.Find(
            structure.Type.Fields,
            field => field is { Form: TagForm.Primitive, Type.Kind: Kind.OctetString } && field.Tag == list.Tag);
        return twin is not null && structure[twin] is null ? twin : null;
    }

    /// <summary>An item that fills no field. Returns whether the type allows it.</summary>
    private bool Extra(Node node, in Header item, int depth)
    {
        var place = new Region(_source, item.Start, item.End);

        // A known tag out of order is no extension: passing over it would hide its contents from the rules.
        if (node.Type.Extensible && Field.Find(node.Type.Fields, item.Tag) is null)
        {
            _log.Extension(node, "a component", place);
            _primitives.Skip(node, _source, item, depth);
            return true;
        }

        _log.Malformed(node, $"has an unexpected {Header.Describe(item.Tag)}", place, item.Tag);
        return false;
    }

    private void Elements(Node node, AsnType type, in Header header, int depth)
    {
        Field element = type.Element!;
        ReadOnlySpan<byte> previous = [];
        int last = Tree.None, count = 0;
        for (int at = header.ContentStart; at < header.ContentEnd; at += previous.Length, count++)
        {
            if (!TryHeader(node, at, header.ContentEnd, depth, out Header item))
            {
                return;
            }

            ReadOnlySpan<byte> encoded = _source.Bytes.AsSpan(at..item.End);
            if (type.Kind == Kind.SetOf && count > 0 && previous.SequenceCompareTo(encoded) > 0)
            {
                _log.NotDer(node, "its elements are not sorted"); // X.690 §11.6
            }

            last = Child(node, last, element, item, element.Accepts(item.Tag), depth).Index;
            previous = encoded;
        }

        if (type.Size is { } size && !size.Contains(count))
        {
            _log.WrongCount(node, count, size);
        }
    }

    private void Alternative(Node node, AsnType type, in Header header, int depth)
    {
        if (Field.Find(type.Fields, header.Tag) is { } alternative)
        {
            Child(node, Tree.None, alternative, header, fits: true, depth);
            return;
        }

        _log.Extension(node, "an alternative");
        _primitives.Skip(node, _source, header, depth);
    }

    private void OpenValue(Node node, AsnType type, in Header header, int depth)
    {
        Field? chosen = type.Table is null ? type.Fields[0] : ChosenByOid(node, type);
        if (type.InOctets)
        {
            _primitives.Decode(node, _source, header, depth);
            if (chosen is not null && !node.IsMalformed)
            {
                Region content = node.Content;
                node.Mark(Whole(_tree.Add(chosen, node, content), content, depth + 1).Flags & NodeFlags.Damaged);
            }
        }
        else if (chosen is not null)
        {
            Child(node, Tree.None, chosen, header, chosen.Accepts(header.Tag), depth);
        }
        else
        {
            _primitives.Skip(node, _source, header, depth);
        }
    }

    private static Field? ChosenByOid(Node node, AsnType open) =>
        Selector(node, open.By!) is { IsMalformed: false, Type.Kind: Kind.Oid } selector
            ? open.Table!.ByOid.GetValueOrDefault(selector.Oid)?.Field
            : null;

    /// <summary>
    /// The field of this name in the nearest structure whose type has one; null if it is absent there.
    /// </summary>
    private static Node? Selector(Node node, string name)
    {
        for (Node? around = node.Parent; around is { } structure; around = structure.Parent)
        {
            if (structure.Type.Field(name) is { } declared)
            {
                return structure[declared];
            }
        }

        return null;
    }

    private bool TryHeader(Node node, int start, int end, int depth, out Header header)
    {
        var region = new Region(_source, start, end);
        string? problem = Header.Read(region, _budget, depth, out header);
        if (problem is not null)
        {
            _log.Unreadable(node, problem, region);
        }

        return problem is null;
    }

    private bool IsConstructed(Node node, in Header header)
    {
        if (!header.Tag.IsConstructed)
        {
            _log.Malformed(node, "is primitive, but must be constructed", found: header.Tag);
        }

        return header.Tag.IsConstructed;
    }

    private void CheckLength(Node node, in Header header)
    {
        if (!header.HasDerLength)
        {
            _log.NotDer(node, header.IsIndefinite ? "its length is indefinite" : "its length has needless bytes");
        }
    }
}
