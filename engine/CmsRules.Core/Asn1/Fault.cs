namespace CmsRules.Core.Asn1;

/// <summary>What the decoder can notice. Rules say how much each kind matters.</summary>
internal enum FaultKind
{
    /// <summary>The bytes are not a value of their type.</summary>
    Malformed,

    /// <summary>A value breaks its type's size, range or list of values.</summary>
    Constraint,

    /// <summary>BER where the type demands DER.</summary>
    NotDer,

    /// <summary>A SET that is DER except that it is sorted by first byte, not by tag number.</summary>
    SetOrder,

    /// <summary>
    /// The tag around a value of an open type is marked as primitive, though it holds that value whole.
    /// </summary>
    PrimitiveTag,

    /// <summary>A component, alternative or enumerated value of an extensible type that the table lacks.</summary>
    Extension,

    /// <summary>Bytes after the value.</summary>
    Trailing,

    /// <summary>Only zeros after the outermost value.</summary>
    Padding,

    /// <summary>The input is no ASN.1 value at all, or is cut short.</summary>
    Unreadable,

    /// <summary>The input is some other thing that we can name.</summary>
    OtherFormat,

    /// <summary>The input is binary that was treated as text.</summary>
    Mangled,

    /// <summary>The input needs more than a limit allows.</summary>
    Limit,
}

/// <summary>A fault in the encoding. Its message never quotes content, which may be a key.</summary>
/// <param name="Kind">What kind of fault it is.</param>
/// <param name="Node">The faulty value, or the one that lacks a part.</param>
/// <param name="Place">The bytes at fault.</param>
/// <param name="Message">A sentence for people.</param>
/// <param name="Found">The tag that stands there, in words.</param>
internal sealed record Fault(FaultKind Kind, Node? Node, Region Place, string Message, string Found = "")
{
    /// <summary>The part of the input that the host counts it to, if any.</summary>
    public object? Container { get; init; }

    /// <summary>Whether something stayed unread, so that rules cannot have judged all of the package.</summary>
    public bool IsFatal => IsFatalKind(Kind);

    /// <summary>Two faults may look alike, and each is still one to report.</summary>
    public bool Equals(Fault? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);

    public static bool IsFatalKind(FaultKind kind) => kind
        is not (FaultKind.NotDer or FaultKind.SetOrder or FaultKind.PrimitiveTag or FaultKind.Extension
        or FaultKind.Padding);
}
