using System.Formats.Asn1;
using System.Numerics;
using CmsRules.Text;

namespace CmsRules.Syntax;

[Flags]
internal enum NodeFlags : byte
{
    None = 0,

    /// <summary>The value cannot be read, or its list of children is not whole.</summary>
    Malformed = 1,

    /// <summary>This value or one inside it is malformed.</summary>
    Damaged = 2,

    /// <summary>This value or one inside it is not DER.</summary>
    NotDer = 4,
    Indefinite = 8,

    /// <summary>This value or one around it is of a secret type.</summary>
    Secret = 16,
}

/// <summary>
/// One decoded value. It points into its source and decodes on demand. A large package has hundreds of thousands,
/// so children are chained and the source is kept only where it changes. An explicit tag is not part of the node.
/// </summary>
internal class Node(Field field, Node? parent, int start, int end)
{
    // The first child of a constructed value, the joined chunks of a string, or a leaf's value once it was read.
    private object? _inner;

    public Field Field { get; } = field;

    public Node? Parent { get; } = parent;

    public Node? Next { get; private set; }

    public int Start { get; private set; } = start;

    public int End { get; private set; } = end;

    public NodeFlags Flags { get; set; } =
        field.Type.Secret || parent?.IsSecret == true ? NodeFlags.Secret : NodeFlags.None;

    public Source Source
    {
        get
        {
            Node node = this;
            while (node is not RootNode)
            {
                node = node.Parent!;
            }

            return ((RootNode)node).Own;
        }
    }

    public AsnType Type => Field.Type;

    public Node? First => _inner as Node;

    public ChildList Children => new(First);

    public bool IsMalformed => (Flags & NodeFlags.Malformed) != 0;

    public bool IsDamaged => (Flags & NodeFlags.Damaged) != 0;

    public bool IsDer => (Flags & NodeFlags.NotDer) == 0;

    public Region Encoded => new(Source, Start, End);

    /// <summary>The content octets; for a chunked string, the chunks joined.</summary>
    public Region Content => _inner is Source joined
        ? new Region(joined)
        : new Region(Source, Start + HeaderLength, (Flags & NodeFlags.Indefinite) != 0 ? End - 2 : End);

    public ReadOnlySpan<byte> Bytes => Content.Span;

    public BigInteger Integer => new(Bytes, isBigEndian: true);

    public bool Boolean => Bytes[0] != 0;

    public string Oid => (string)(_inner ??= Oids.Decode(Bytes)!);

    public string Text => _inner as string ?? Remember(Leaves.Text(Type, Bytes));

    public Instant Time =>
        Type.Kind == Kind.Integer
            ? Instant.OfSeconds(Integer)
            : Instant.Of(Leaves.Time(Type, Bytes, AsnEncodingRules.BER)!.Value);

    /// <summary>For a CHOICE or an open type, the value itself; null if it is unknown.</summary>
    public Node? Chosen => Type.Kind is Kind.Choice or Kind.Open ? First?.Chosen : this;

    public bool IsSecret => (Flags & NodeFlags.Secret) != 0;

    /// <summary>
    /// Whether the value is long enough to hold a key and stands where the decoder lost its place, so that it may
    /// be some other value's bytes.
    /// </summary>
    public bool IsSuspect => End - Start > 12 && HasMalformedAncestor;

    /// <summary>The encoding under the type's own tag, which is what is signed (RFC 5652 §5.4).</summary>
    public byte[] Untagged =>
        Type.Universal is { } tag ? Tlv.Retag(Encoded.Span, new Asn1Tag(tag)) : Encoded.Span.ToArray();

    private byte HeaderLength { get; set; }

    private bool HasMalformedAncestor => Parent is not null && (Parent.IsMalformed || Parent.HasMalformedAncestor);

    /// <summary>The named component, or its default.</summary>
    public Node? this[string name] => Type.Field(name) is { } known ? this[known] : null;

    public Node? this[Field component]
    {
        get
        {
            Node? child = First;
            while (child is not null && child.Field != component)
            {
                child = child.Next;
            }

            return child ?? component.Default;
        }
    }

    /// <summary>The closest thing that this value's type, or the type of one around it, declares.</summary>
    public string? Nearest(Func<AsnType, string?> declared) => declared(Type) ?? Parent?.Nearest(declared);

    public void Frame(Header header)
    {
        (Start, End, HeaderLength) = (header.Start, header.End, (byte)(header.ContentStart - header.Start));
        Flags |= header.IsIndefinite ? NodeFlags.Indefinite : NodeFlags.None;
    }

    public void Append(Node child, Node? after)
    {
        if (after is null)
        {
            _inner = child;
        }
        else
        {
            after.Next = child;
        }
    }

    public void Join(Source chunks) => _inner = chunks;

    private string Remember(string text)
    {
        _inner ??= text;
        return text;
    }

    /// <summary>A node's children, for a foreach that allocates nothing.</summary>
    internal struct ChildList(Node? first)
    {
        private Node? _next = first;

        public Node Current { get; private set; } = null!;

        public readonly int Count
        {
            get
            {
                int count = 0;
                for (Node? child = _next; child is not null; child = child.Next)
                {
                    count++;
                }

                return count;
            }
        }

        public readonly ChildList GetEnumerator() => this;

        public bool MoveNext()
        {
            Current = _next!;
            _next = _next?.Next;
            return Current is not null;
        }

        public readonly List<Node> ToList()
        {
            List<Node> children = [];
            foreach (Node child in this)
            {
                children.Add(child);
            }

            return children;
        }
    }
}

/// <summary>The first node in a source: the root of a tree, or a value inside an OCTET STRING.</summary>
internal sealed class RootNode(Field field, Node? parent, Region region) : Node(field, parent, region.Start, region.End)
{
    public Source Own { get; } = region.Source;
}
