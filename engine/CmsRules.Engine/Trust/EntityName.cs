using System.Text;
using CmsRules.Syntax;

namespace CmsRules.Trust;

/// <summary>
/// Octets under a type: the name of a source, intermediary or receiver (RFC 7191 §2), or a hardware serial.
/// </summary>
internal sealed record EntityName(string Type, byte[] Value)
{
    public static EntityName Of(Node name) => new(name.Part("sirenType").Oid, name.Part("sirenValue").Bytes.ToArray());

    public bool Equals(EntityName? other) =>
        other is not null && Type == other.Type && Value.AsSpan().SequenceEqual(other.Value);

    public override int GetHashCode() => HashCode.Combine(Type, Convert.ToHexString(Value));

    public override string ToString()
    {
        bool isText = !Value.AsSpan().ContainsAnyExceptInRange((byte)' ', (byte)'~');
        return Type == Receiver.DnNameType
            ? Plain.Name(Value)
            : $"{(isText ? Encoding.ASCII.GetString(Value) : Convert.ToHexStringLower(Value))} ({Oids.Show(Type)})";
    }
}
