using System.Diagnostics;
using System.Numerics;

namespace CmsRules;

/// <summary>
/// One value of an attribute, or a part of one. Each <c>Get</c> method throws <see cref="InvalidOperationException"/>
/// if the value is of another type, malformed or secret, and <see cref="ObjectDisposedException"/> once the report is
/// disposed. For a CHOICE, it reads the alternative that is present.
/// </summary>
public sealed class AttributeValue
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly Report _report;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly Node _node;

    internal AttributeValue(Report report, Node node)
    {
        while (node is { Type.Kind: Kind.Open, First: { } inner })
        {
            node = inner;
        }

        (_report, _node) = (report, node);
    }

    /// <summary>A field, or its default, or an alternative of a CHOICE; null if it is absent.</summary>
    /// <exception cref="KeyNotFoundException">The type has no such field.</exception>
    public AttributeValue? this[string name]
    {
        get
        {
            ArgumentNullException.ThrowIfNull(name);
            _report.ThrowIfDisposed();
            Field field = _node.Type.Field(name)
                ?? throw new KeyNotFoundException($"{_node.Type.Name} has no field '{name}'.");
            return Readable(_node)[field] is { } part ? new AttributeValue(_report, part) : null;
        }
    }

    /// <summary>The items of a SEQUENCE OF or a SET OF.</summary>
    public IReadOnlyList<AttributeValue> GetItems() => As("a list", type => type.Kind is Kind.SequenceOf or Kind.SetOf)
        .Children.ToList().ConvertAll(item => new AttributeValue(_report, item));

    /// <summary>A time, in UTC. A BinaryTime past the year 9999 gives <see cref="DateTimeOffset.MaxValue"/>.</summary>
    public DateTimeOffset GetTime()
    {
        BigInteger ticks = As("a time", type => type.IsTime).Time.Ticks + DateTime.UnixEpoch.Ticks;
        return new DateTimeOffset((long)BigInteger.Clamp(ticks, 0, DateTime.MaxValue.Ticks), TimeSpan.Zero);
    }

    /// <summary>An OBJECT IDENTIFIER, dotted.</summary>
    public string GetOid() => As("an OID", type => type.Kind == Kind.Oid).Oid;

    /// <summary>An INTEGER, or the number of an ENUMERATED.</summary>
    public BigInteger GetInteger() => As("a number", type => type.Kind is Kind.Integer or Kind.Enumerated).Integer;

    /// <summary>A BOOLEAN.</summary>
    public bool GetBoolean() => As("a BOOLEAN", type => type.Kind == Kind.Boolean).Boolean;

    /// <summary>A character string as it was sent, so not yet safe to print.</summary>
    public string GetString() => As("text", type => type.Kind == Kind.Text).Text;

    /// <summary>A copy of the bytes of an OCTET STRING, or of a BIT STRING without its count of unused bits.</summary>
    public byte[] GetBytes()
    {
        Node value = As("bytes", type => type.Kind is Kind.OctetString or Kind.BitString);
        return value.Bytes[(value.Type.Kind == Kind.BitString ? 1 : 0)..].ToArray();
    }

    /// <summary>The value on one line, safe to print. An enumeration is given by name.</summary>
    public override string ToString() =>
        _report.IsDisposed ? "(disposed)" : Printable.Escape(DisplayValue.Line(DisplayValue.Of(_node)));

    private static Node Readable(Node value) => value.IsMalformed || value.MayBeMisparsed || value.IsSecret
        ? throw new InvalidOperationException($"This {value.Type.Name} is malformed or secret.")
        : value;

    private Node As(string wanted, Func<AsnType, bool> fits)
    {
        _report.ThrowIfDisposed();
        Node value = Readable(_node.Chosen ?? _node);
        return fits(value.Type) ? value : throw new InvalidOperationException($"{value.Type.Name} is not {wanted}.");
    }
}
