using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using CmsRules.Layers;
using YamlDotNet.Serialization;

namespace CmsRules;

/// <summary>An attribute that is in force for a key.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "The standards' own word.")]
[JsonConverter(typeof(ReportJsonConverter))]
public sealed class KeyAttribute
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly CmsSchema _schema;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly Node _value;

    internal KeyAttribute(Occurrence occurrence, CmsSchema schema, Report report)
    {
        (Node? value, Origin) = occurrence.Completed();
        (_value, _schema, Report) = (value!.Value, schema, report);
        Shared = value == Origin.Value ? (Origin as DefaultOccurrence)?.Original ?? Origin : occurrence;
    }

    /// <summary>The path of the key, layer or signer that gave it.</summary>
    public string From => Origin is DefaultOccurrence given ? given.Signer.Path : Origin.Owner.Path;

    /// <summary>
    /// The package leaves it out, and the content constraints of the signer in <see cref="From"/> supply it.
    /// </summary>
    public bool IsDefault => Origin is DefaultOccurrence;

    /// <summary>
    /// A string (text, a name of an enumeration, a dotted OID, an RFC 3339 time, or hex), a bool, a BigInteger, an
    /// <c>IReadOnlyList&lt;object&gt;</c> of these, or an <c>IReadOnlyDictionary&lt;string, object&gt;</c> of them
    /// by field name. An attribute that may have several values is a list.
    /// </summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public object Value => AsPlain(null);

    /// <summary>Its values with their types. Most attributes have exactly one.</summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public IReadOnlyList<AttributeValue> Values
    {
        get
        {
            Report.ThrowIfDisposed();
            IEnumerable<Node> values = Origin.Definition?.MultiValued ?? true ? Origin.AllValues : [_value];
            return [.. values.Select(value => new AttributeValue(Report, value))];
        }
    }

    /// <summary>The DER of its value, or of the first if it has several.</summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlyMemory<byte> Encoded
    {
        get
        {
            Report.ThrowIfDisposed();
            return _value.Encoded.Memory;
        }
    }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Report Report { get; }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Occurrence Origin { get; }

    /// <summary>Keys for which this is the same have the same value, which a report need write only once.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Occurrence Shared { get; }

    /// <summary>The same as <see cref="Value"/>, with the OIDs that have names given by name.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal object NamedValue => AsPlain(_schema);

    /// <summary>The bytes of all its values.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal int Size => (Origin.Values ?? _value).Encoded.Length;

    /// <summary>Its value on one line, safe to print.</summary>
    public override string ToString() =>
        Report.IsDisposed ? "(disposed)" : Printable.Escape(DisplayValue.Line(AsPlain(_schema)));

    private object AsPlain(CmsSchema? names)
    {
        Report.ThrowIfDisposed();
        return Origin.Definition?.MultiValued ?? true
            ? Origin.AllValues.Select(value => DisplayValue.Of(value, names)).ToList()
            : DisplayValue.Of(_value, names);
    }
}
