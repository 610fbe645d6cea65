using System.Buffers;

namespace CmsRules.Core.Asn1;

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

    /// <summary>The next row is its first child.</summary>
    HasChildren = 32,

    /// <summary>A string that was sent in chunks.</summary>
    Joined = 64,
}

/// <summary>
/// The decoded values of one package, as rows in the order in which they begin. A large package has hundreds of
/// thousands. As objects they would be copied by every collection, and time would grow faster than the package.
/// </summary>
/// <remarks>
/// The rows go back to a pool when the report is disposed. They hold no secret and only the decoder writes them, so
/// a caller who races with that can change nothing of another package, and see no more of it than an OID.
/// </remarks>
internal sealed class Tree
{
    public const int None = -1;

    private readonly List<Source> _sources = [];

    // If the first rows do not suffice, it grows to this at once: the collector must scan whatever was copied.
    private readonly int _likelyRows;
    private Row[] _rows;
    private int _count;
    private Dictionary<int, Source>? _joined;
    private Dictionary<int, string>? _texts;

    /// <summary>A tree for a small value that is kept, and never released.</summary>
    public Tree() => _rows = new Row[4];

    /// <summary>A pooled tree for a package.</summary>
    public Tree(Source input) =>
        (IsPooled, _rows, _likelyRows) = (true, Pool.Rent(256), Math.Min(input.Bytes.Length / 4, 1 << 18));

    private static ArrayPool<Row> Pool => ArrayPool<Row>.Shared;

    private bool IsPooled { get; }

    /// <summary>Whether any value is malformed. Mostly none is, and then no node need search its ancestors.</summary>
    public bool HasMalformed { get; set; }

    /// <summary>A row. The reference is good until the next one is added.</summary>
    public ref Row this[int index]
    {
        get
        {
            Row[] rows = _rows;
            if ((uint)index >= (uint)rows.Length)
            {
                ThrowReleased();
            }

            return ref rows[index];
        }
    }

    public Source SourceOf(in Row row) => _sources[row.Source];

    /// <summary>Adds the first value of a region: a root, or a value inside an OCTET STRING.</summary>
    public Node Add(Field field, Node? parent, Region region)
    {
        if (_sources is not [.., var last] || last != region.Source)
        {
            _sources.Add(region.Source);
        }

        Node node = Add(field, parent?.Index ?? None, None, region.Start, region.End);
        _rows[node.Index].Source = _sources.Count - 1;
        return node;
    }

    /// <summary>Adds a child after another. A first child must follow its parent at once.</summary>
    public Node Add(Field field, int parent, int previous, int start, int end)
    {
        if (_count == _rows.Length)
        {
            Grow();
        }

        (Row[] rows, int index) = (_rows, _count++);
        ref Row row = ref rows[index];
        (row.Field, row.Parent, row.Next, row.Start, row.End, row.HeaderLength) = (field, parent, None, start, end, 0);
        row.Oid = null;
        row.Flags = field.Type.Secret ? NodeFlags.Secret : NodeFlags.None;
        if (parent != None)
        {
            ref Row above = ref rows[parent];
            above.Flags |= NodeFlags.HasChildren;
            row.Flags |= above.Flags & NodeFlags.Secret;
            row.Source = above.Source;
        }

        if (previous != None)
        {
            rows[previous].Next = index;
        }

        return new Node(this, index);
    }

    public void Join(int index, Source chunks)
    {
        (_joined ??= [])[index] = chunks;
        this[index].Flags |= NodeFlags.Joined;
    }

    public Source Joined(int index) => _joined![index];

    /// <summary>The text of a string or an OID.</summary>
    public string TextOf(Node node)
    {
        ReadOnlySpan<byte> content = node.Bytes;
        if (content.Length <= PrimitiveContent.ShortText)
        {
            return Decode(node.Type, content);
        }

        // A longer one is kept, so that a rule which reads it for each key does not decode it each time.
        lock (_sources)
        {
            _texts ??= [];
            return _texts.GetValueOrDefault(node.Index) ?? (_texts[node.Index] = Decode(node.Type, content));
        }
    }

    /// <summary>Gives up the rows. After that, reading a node throws.</summary>
    public void Release()
    {
        Row[] rows = Interlocked.Exchange(ref _rows, []);
        _texts = null;
        Return(rows);
    }

    private static string Decode(AsnType type, ReadOnlySpan<byte> content) =>
        type.Kind == Kind.Oid ? Oids.Decode(content)! : PrimitiveContent.Text(type, content);

    private static void ThrowReleased() => throw new ObjectDisposedException("Report");

    private void Grow()
    {
        Row[] rows = _rows;
        ObjectDisposedException.ThrowIf(rows.Length == 0, this);
        _rows = IsPooled ? Pool.Rent(Math.Max(2 * rows.Length, _likelyRows)) : new Row[2 * rows.Length];
        rows.CopyTo(_rows, 0);
        Return(rows);
    }

    private void Return(Row[] rows)
    {
        // In the pool, the arrays that a very large package has outgrown would take as much again as its last.
        if (IsPooled && rows.Length is > 0 and <= 1 << 18)
        {
            // Their fields would keep a rule set alive.
            rows.AsSpan(0, _count).Clear();
            Pool.Return(rows);
        }
    }

    internal struct Row
    {
        public Field Field;

        /// <summary>The text of an OID that is short enough to be shown.</summary>
        public string? Oid;
        public int Parent, Next, Source, Start, End;
        public NodeFlags Flags;
        public byte HeaderLength;
    }
}
