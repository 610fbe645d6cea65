using System.Formats.Asn1;
using System.Numerics;

namespace CmsRules.Core.Asn1;

/// <summary>
/// One decoded value: a row of a tree. It points into its source and decodes on demand. An explicit tag is not part of
/// the node. <c>default(Node)</c> refers to nothing: use <c>Node?</c> where a value may be absent.
/// </summary>
internal readonly record struct Node(Tree Tree, int Index)
{
    public Field Field => Row.Field;

    public AsnType Type => Row.Field.Type;

    public Node? Parent => At(Row.Parent);

    public Node? Next => At(Row.Next);

    public Node? First => At(FirstIndex);

    public ChildList Children => new(Tree, FirstIndex);

    public int Start => Row.Start;

    public int End => Row.End;

    public NodeFlags Flags => Row.Flags;

    public Source Source => Tree.SourceOf(Row);

    /// <summary>It cannot be read, or its list of children is not whole.</summary>
    public bool IsMalformed => (Flags & NodeFlags.Malformed) != 0;

    /// <summary>It or a value inside it is malformed.</summary>
    public bool ContainsMalformed => (Flags & NodeFlags.Damaged) != 0;

    public bool IsDer => (Flags & NodeFlags.NotDer) == 0;

    public bool IsSecret => (Flags & NodeFlags.Secret) != 0;

    public Region Encoded
    {
        get
        {
            ref Tree.Row row = ref Row;
            return new Region(Tree.SourceOf(row), row.Start, row.End);
        }
    }

    /// <summary>The content octets; for a chunked string, the chunks joined.</summary>
    public Region Content
    {
        get
        {
            ref Tree.Row row = ref Row;
            int end = (row.Flags & NodeFlags.Indefinite) != 0 ? row.End - 2 : row.End;
            return (row.Flags & NodeFlags.Joined) != 0
                ? new Region(Tree.Joined(Index))
                : new Region(Tree.SourceOf(row), row.Start + row.HeaderLength, end);
        }
    }

    public ReadOnlySpan<byte> Bytes => Content.Span;

    public BigInteger Integer => PrimitiveContent.Integer(Bytes);

    public long BitLength => (8L * (Bytes.Length - 1)) - Bytes[0];

    public bool Boolean => Bytes[0] != 0;

    public string Oid => Row.Oid ?? Tree.TextOf(this);

    public string Text => Tree.TextOf(this);

    public Instant Time =>
        Type.Kind == Kind.Integer
            ? Instant.OfSeconds(Integer)
            : Instant.Of(PrimitiveContent.Time(Type, Bytes, AsnEncodingRules.BER)!.Value);

    /// <summary>For a CHOICE or an open type, the value itself; null if it is unknown.</summary>
    public Node? Chosen => Type.Kind is Kind.Choice or Kind.Open ? First?.Chosen : this;

    /// <summary>
    /// Whether the value is long enough to hold a key and stands where the decoder lost its place, so that it may
    /// be some other value's bytes.
    /// </summary>
    public bool MayBeMisparsed => Tree.HasMalformed && End - Start > 12 && HasMalformedAncestor;

    /// <summary>The encoding under the tag of its type, in place of an implicit one.</summary>
    public byte[] WithUniversalTag =>
        Type.Universal is { } tag ? Tlv.Retag(Encoded.Span, new Asn1Tag(tag)) : Encoded.Span.ToArray();

    private ref Tree.Row Row => ref Tree[Index];

    private int FirstIndex => (Flags & NodeFlags.HasChildren) != 0 ? Index + 1 : Tree.None;

    private bool HasMalformedAncestor
    {
        get
        {
            int at = Row.Parent;
            while (at != Tree.None && (Tree[at].Flags & NodeFlags.Malformed) == 0)
            {
                at = Tree[at].Parent;
            }

            return at != Tree.None;
        }
    }

    /// <summary>The named component, or its default.</summary>
    public Node? this[string name] => Type.Field(name) is { } known ? this[known] : null;

    public Node? this[Field component]
    {
        get
        {
            for (int at = FirstIndex; at != Tree.None; at = Tree[at].Next)
            {
                if (Tree[at].Field == component)
                {
                    return new Node(Tree, at);
                }
            }

            return component.Default;
        }
    }

    /// <summary>A component that the type requires, of a value that is not damaged.</summary>
    public Node Part(string name) => this[name] ?? throw new InvalidOperationException($"{Type.Name} has no {name}.");

    /// <summary>Whether a BIT STRING has a bit set, counting from its first.</summary>
    public bool HasBit(int bit) => bit < BitLength && (Bytes[1 + (bit / 8)] & (0x80 >> (bit % 8))) != 0;

    /// <summary>Another row of the same tree.</summary>
    public Node? At(int index) => index == Tree.None ? null : new Node(Tree, index);

    /// <summary>The closest thing that this value's type, or the type of one around it, declares.</summary>
    public string? Nearest(Func<AsnType, string?> declared) => declared(Type) ?? Parent?.Nearest(declared);

    public void Mark(NodeFlags flags) => Row.Flags |= flags;

    public void RememberOid(string oid) => Row.Oid = oid;

    public void SetExtent(in Header header)
    {
        ref Tree.Row row = ref Row;
        (row.Start, row.End, row.HeaderLength) = (header.Start, header.End, (byte)(header.ContentStart - header.Start));
        row.Flags = header.IsIndefinite ? row.Flags | NodeFlags.Indefinite : row.Flags & ~NodeFlags.Indefinite;
    }

    public bool Equals(Node other) => Tree == other.Tree && Index == other.Index;

    public override int GetHashCode() => Index;

    /// <summary>Never its value, which may be a key.</summary>
    public override string ToString() => Field.Name;

    /// <summary>
    /// A node's children, for a foreach that allocates nothing. Row 0 is no one's child, so the default list is empty.
    /// </summary>
    internal struct ChildList(Tree tree, int first)
    {
        private int _current;
        private int _next = first;

        public readonly Node Current => new(tree, _current);

        public readonly int Count
        {
            get
            {
                int count = 0;
                for (int at = _next; at > 0; at = tree[at].Next)
                {
                    count++;
                }

                return count;
            }
        }

        public readonly ChildList GetEnumerator() => this;

        public bool MoveNext()
        {
            _current = _next;
            _next = _current > 0 ? tree[_current].Next : _current;
            return _current > 0;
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
