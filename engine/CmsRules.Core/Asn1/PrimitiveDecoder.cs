using System.Formats.Asn1;
using System.Numerics;

namespace CmsRules.Core.Asn1;

/// <summary>The decoder's work on values that have no children in the tree: leaves, and opaque values.</summary>
internal sealed class PrimitiveDecoder(Budget budget, FaultLog log, OidCache? oids)
{
    public void Decode(Node node, Source source, in Header header, int depth)
    {
        AsnType type = node.Type;
        if (header.Tag.IsConstructed && !Join(node, source, header, depth))
        {
            return;
        }

        ReadOnlySpan<byte> content = header.Tag.IsConstructed
            ? node.Bytes
            : source.Bytes.AsSpan(header.ContentStart..header.ContentEnd);
        if (type.Kind is Kind.Integer or Kind.Enumerated or Kind.Oid or Kind.RelativeOid)
        {
            budget.IntegerBytes.Check(content.Length);
        }

        // An OID has one encoding and takes no constraints, so a valid one needs no further check.
        if (type.Kind == Kind.Oid && content.Length <= Oids.MaxShownBytes && !node.IsSecret
            && (oids is null ? Oids.Decode(content) : oids.Decode(content)) is { } oid)
        {
            node.RememberOid(oid);
            return;
        }

        if (PrimitiveContent.Problem(type, content) is { } problem)
        {
            log.Malformed(node, problem);
            return;
        }

        if (PrimitiveContent.DerProblem(type, content) is { } reason)
        {
            log.NotDer(node, reason);
        }

        if (type.Kind == Kind.Enumerated || type is not { Range: null, Size: null, Values: null })
        {
            CheckConstraints(node, content);
        }
    }

    /// <summary>
    /// Walks a value of unknown type, to see that its tags and lengths are sound, and whether they are DER.
    /// </summary>
    public bool Skip(Node node, Source source, in Header header, int depth)
    {
        budget.Depth.Check(depth);
        if (DerProblem(header, source) is { } reason)
        {
            log.NotDer(node, reason);
        }

        ReadOnlySpan<byte> previous = [];
        for (int at = header.ContentStart; header.Tag.IsConstructed && at < header.ContentEnd;)
        {
            var rest = new Region(source, at, header.ContentEnd);
            if (Header.Read(rest, budget, depth + 1, out Header inner) is { } problem)
            {
                log.Unreadable(node, problem, rest);
                return false;
            }

            if (!Skip(node, source, inner, depth + 1))
            {
                return false;
            }

            // Two elements with one tag show that a SET is a SET OF, which is sorted by its encodings.
            ReadOnlySpan<byte> element = source.Bytes.AsSpan(at..inner.End);
            if (header.Tag == Asn1Tag.SetOf && previous.StartsWith(element[0])
                && previous.SequenceCompareTo(element) > 0)
            {
                log.NotDer(node, "a SET in it is not sorted");
            }

            previous = element;
            at = inner.End;
        }

        return true;
    }

    /// <summary>What can be said about one value's form without knowing its type.</summary>
    private static string? DerProblem(in Header header, Source source)
    {
        ReadOnlySpan<byte> content = source.Bytes.AsSpan(header.ContentStart..header.ContentEnd);
        return header.Tag switch
        {
            _ when !header.HasDerLength => "a length in it is not in the shortest form",
            { TagClass: not TagClass.Universal } => null,
            { IsConstructed: true, TagValue: 3 or 4 or 12 or > 17 } => "a string in it is sent in chunks",
            { TagValue: 1 } when content is not [0 or 0xFF] => "a BOOLEAN in it is neither 00 nor FF",
            { TagValue: 2 or 10 } when content is [0, < 0x80, ..] or [0xFF, >= 0x80, ..] => "a number in it is padded",
            _ => null,
        };
    }

    private void CheckConstraints(Node node, ReadOnlySpan<byte> content)
    {
        AsnType type = node.Type;
        if (type.Range is { } range && !range.Contains(node.Integer))
        {
            log.Constraint(node, $"is {Shown(node)}, but must be {range}");
        }
        else if (type.Kind == Kind.Enumerated && type.NameOf(node.Integer) is null)
        {
            if (type.Extensible)
            {
                log.Extension(node, $"the value {Shown(node)}, one");
            }
            else
            {
                log.Constraint(node, $"is {Shown(node)}, but must be one of {string.Join(", ", type.Names!.Keys)}");
            }
        }
        else if (type.Size is { } size && !size.Contains(SizeOf(node, content)))
        {
            log.Constraint(node, $"has size {SizeOf(node, content)}, but must have {size}");
        }
        else if (type is { Kind: Kind.Integer, Values: { } numbers })
        {
            if (!numbers.Select(number => Bounds.TryInteger(number)).Contains(node.Integer))
            {
                log.Constraint(node, $"is {Shown(node)}, but must be one of {string.Join(", ", numbers)}");
            }
        }
        else if (type.Values is { } values && !values.Contains(node.Text))
        {
            string text = content.Length > 16 || node.IsSecret ? "something else" : $"'{Printable.Escape(node.Text)}'";
            log.Constraint(node, $"is {text}, but must be one of {string.Join(", ", values)}");
        }
    }

    private static BigInteger SizeOf(Node node, ReadOnlySpan<byte> content) => node.Type.Kind switch
    {
        Kind.Text when PrimitiveContent.IsPlain(node.Type, content) => content.Length,
        Kind.Text => PrimitiveContent.Characters(node.Text),
        Kind.BitString => node.BitLength,
        _ => content.Length,
    };

    private static string Shown(Node node) =>
        node.Bytes.Length > 8 || node.IsSecret ? $"a number of {node.Bytes.Length} bytes" : $"{node.Integer}";

    /// <summary>Joins the chunks of a constructed string (X.690 §8.6.4, §8.7.3, §8.23.6).</summary>
    private bool Join(Node node, Source source, Header header, int depth)
    {
        bool bits = node.Type.Kind == Kind.BitString;

        // Each chunk of a BIT STRING starts with its count of unused bits, which is 0 in all but the last.
        List<(int Start, int Length)> chunks = bits ? [(header.Start, 1)] : [];
        byte unused = 0;
        if (node.Type.Kind is not (Kind.OctetString or Kind.BitString or Kind.Text or Kind.Time or Kind.Open)
            || !Collect(header, depth))
        {
            log.Malformed(node, "is constructed, but does not consist of string chunks", found: header.Tag);
            return false;
        }

        log.NotDer(node, "it is a constructed string");
        byte[] joined = budget.Allocate(chunks.Sum(chunk => chunk.Length));
        node.Tree.Join(node.Index, new Source(source, chunks, joined));
        if (bits)
        {
            joined[0] = unused;
        }

        return true;

        bool Collect(Header parent, int level)
        {
            budget.Depth.Check(level);
            for (int at = parent.ContentStart; at < parent.ContentEnd;)
            {
                budget.Nodes.Spend();
                var rest = new Region(source, at, parent.ContentEnd);
                Asn1Tag wanted = bits ? Asn1Tag.PrimitiveBitString : Asn1Tag.PrimitiveOctetString;
                string? problem = Header.Read(rest, budget, level + 1, out Header chunk);
                if (problem is not null || !chunk.Tag.HasSameClassAndValue(wanted))
                {
                    return false;
                }

                bool isSound = chunk.Tag.IsConstructed ? Collect(chunk, level + 1) : Add(chunk);
                if (!isSound)
                {
                    return false;
                }

                at = chunk.End;
            }

            return true;
        }

        bool Add(Header chunk)
        {
            int start = chunk.ContentStart + (bits ? 1 : 0);
            if (start > chunk.End || unused != 0)
            {
                return false;
            }

            unused = bits ? source.Bytes[chunk.ContentStart] : unused;
            if (start < chunk.End)
            {
                chunks.Add((start, chunk.End - start));
            }

            return true;
        }
    }
}
