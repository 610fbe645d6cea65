using System.Text;
using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>
/// Octets under a type: the name of a source, intermediary or receiver (RFC 7191 §2), or a hardware serial.
/// </summary>
internal sealed record EntityName(string Type, byte[] Value)
{
    public static EntityName Of(Node name) => new(name.Part("sirenType").Oid, name.Part("sirenValue").Bytes.ToArray());

    /// <summary>The name that it holds, if it is of the type id-dn.</summary>
    public DistinguishedName? Distinguished =>
        Type == Receiver.DnNameType ? field ??= DistinguishedName.Read(Value) : null;

    public bool Equals(EntityName? other) => other is not null && Type == other.Type
        && (Distinguished?.Equals(other.Distinguished) ?? Value.AsSpan().SequenceEqual(other.Value));

    public override int GetHashCode() => HashCode.Combine(Type, Distinguished?.Key ?? Convert.ToHexString(Value));

    /// <summary>
    /// Whether a certificate is for this name: as its subject or a directoryName, or as an otherName of this type whose
    /// value is these octets, or a string of them.
    /// </summary>
    public bool IsCertifiedBy(Credential credential)
    {
        List<Node> alternatives = (credential as Certificate)?.AlternativeNames ?? [];
        if (Distinguished is { } name)
        {
            return !name.IsEmpty && (name.Equals(credential.Subject) || alternatives.Exists(other =>
                other["directoryName"] is { } directory
                    && name.Equals(DistinguishedName.Read(directory.Encoded.Span))));
        }

        bool IsOwn(Node value) => value.Bytes.SequenceEqual(Value) || value.Encoded.Span.SequenceEqual(Value);
        return alternatives.Exists(other =>
            other["otherName"] is { } typed && typed.Part("type-id").Oid == Type && IsOwn(typed.Part("value")));
    }

    public override string ToString()
    {
        bool isText = !Value.AsSpan().ContainsAnyExceptInRange((byte)' ', (byte)'~');
        return Distinguished?.ToString()
            ?? $"{(isText ? Encoding.ASCII.GetString(Value) : Convert.ToHexStringLower(Value))} ({Oids.Show(Type)})";
    }
}
