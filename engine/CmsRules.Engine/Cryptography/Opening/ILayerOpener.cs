using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using YamlDotNet.Serialization;

namespace CmsRules;

/// <summary>
/// Opens what this library has no mechanism for, such as the signcryption and key construction of ITU-T X.894.
/// The rules then reach inside. It is called from many threads at once.
/// </summary>
public interface ILayerOpener
{
    /// <summary>
    /// Opens a layer whose content type has <c>mechanism: external</c>. Returns null if the layer is not for this
    /// opener, and throws if it is but does not decrypt or verify; the package is then rejected.
    /// </summary>
    OpenedLayer? Open(SealedPart layer) => null;

    /// <summary>
    /// Recovers the content key from an OtherRecipientInfo. Returns null if the recipient is not for this opener,
    /// and throws if it is but yields no key. The validator wipes the array that it is given.
    /// </summary>
    byte[]? RecoverKey(SealedPart recipient) => null;
}

/// <summary>A layer or a recipient that only an <see cref="ILayerOpener"/> can open.</summary>
public sealed class SealedPart
{
    internal SealedPart(string type, string path, ReadOnlyMemory<byte> encoded) =>
        (Type, Path, Encoded) = (type, path, encoded);

    /// <summary>The OID of the content type, or the recipient's oriType.</summary>
    public string Type { get; }

    /// <summary>Its path, as in reports.</summary>
    public string Path { get; }

    /// <summary>The encoding of the layer, or of the recipient's oriValue.</summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlyMemory<byte> Encoded { get; }
}

/// <summary>What an <see cref="ILayerOpener"/> found in a layer. The validator copies the bytes.</summary>
/// <param name="ContentType">The OID of the content.</param>
/// <param name="Content">The content's encoding.</param>
[SuppressMessage("Naming", "CA1710", Justification = "It is enumerable only for loggers.")]
public sealed record OpenedLayer(string ContentType, ReadOnlyMemory<byte> Content)
    : IEnumerable<KeyValuePair<string, object>>
{
    /// <summary>The content's encoding.</summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlyMemory<byte> Content { get; init; } = Content;

    /// <summary>
    /// The opener has verified who made the content and the attributes, and trusts that sender. The validator takes
    /// its word: it demands no path and applies no content constraints for this layer. It still rejects a sender whose
    /// certificate it finds to be invalid or revoked.
    /// </summary>
    public bool ProvesOrigin { get; init; }

    /// <summary>A DER SEQUENCE OF Attribute that was sealed with the content; they count as authenticated.</summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlyMemory<byte> Attributes { get; init; }

    /// <summary>What may be logged of it. A logger such as Serilog would otherwise read every property.</summary>
    IEnumerator<KeyValuePair<string, object>> IEnumerable<KeyValuePair<string, object>>.GetEnumerator()
    {
        yield return new(nameof(ContentType), ContentType);
        yield return new(nameof(ProvesOrigin), ProvesOrigin);
    }

    IEnumerator IEnumerable.GetEnumerator() => this.AsEnumerable().GetEnumerator();
}
