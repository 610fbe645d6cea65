using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using YamlDotNet.Serialization;

namespace CmsRules;

/// <summary>
/// One key of a package, as it was validated. Its bytes and attributes last until the report is disposed. Serialisers
/// and debuggers are told to pass over each member that holds key bytes or may throw.
/// </summary>
[JsonConverter(typeof(ReportJsonConverter))]
[SuppressMessage("Naming", "CA1710", Justification = "It is a key, and enumerable only for loggers.")]
public sealed class PackageKey : IEnumerable<KeyValuePair<string, object>>
{
    private const int MaxUnknownWithEachKey = 16;

    internal PackageKey(Report report, Key key) => (Report, Key) = (report, key);

    /// <summary>Its place, as in <c>signed-data/symmetric-key-package/key[0]</c>.</summary>
    public string Path => Key.Path;

    /// <summary>The package was accepted, and this key is not in a member that is for someone else.</summary>
    public bool Usable => Report.Verdict == Verdict.Accepted && !Report.IsWithin(Key.Layer, Report.SetAside);

    /// <summary>It was sent as a black key: it names a key wrap or a key to decrypt it (RFC 7906 §24, §25).</summary>
    public bool Wrapped => Report.Analysis.BlackKeys.IsWrapped(Key);

    /// <summary>
    /// <see cref="Material"/> can be read: the key is usable, the package has its bytes and not only its attributes,
    /// and if it is wrapped, the receiver holds the key that unwraps it.
    /// </summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public bool HasMaterial => Usable && Key.Material is not null
        && Alive.BlackKeys.TryUnwrap(Key).Result is Unwrapping.NotWrapped or Unwrapping.Unwrapped;

    /// <summary>The key itself: the sKey, unwrapped if it was wrapped, or the privateKey.</summary>
    /// <exception cref="InvalidOperationException"><see cref="HasMaterial"/> is false.</exception>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlyMemory<byte> Material
    {
        get
        {
            ReadOnlyMemory<byte> sent = SentMaterial;
            lock (Report.Analysis)
            {
                if (Alive.BlackKeys.Unwrap(Key, out byte[]? unwrapped) == Unwrapping.NotWrapped)
                {
                    return sent;
                }

                return Alive.Package.Budget.Own(unwrapped ?? throw new InvalidOperationException(
                    $"{Path} is wrapped, and the receiver cannot unwrap it; see SentMaterial."));
            }
        }
    }

    /// <summary>The key's bytes as the package has them, so still wrapped for a black key.</summary>
    /// <exception cref="InvalidOperationException">The key is not usable, or has only attributes.</exception>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlyMemory<byte> SentMaterial => Key.Material is { } material
        ? Released(material).Content.Memory
        : throw new InvalidOperationException($"{Path} has attributes, but no key.");

    /// <summary>The whole OneSymmetricKey, or the OneAsymmetricKey, which is a PKCS #8 private key.</summary>
    /// <exception cref="InvalidOperationException">The key is not usable.</exception>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlyMemory<byte> Encoded => Released(Key.Node).Encoded.Memory;

    /// <summary>
    /// The attributes in force, by name: its own, the authenticated ones around it, and the defaults from content
    /// constraints. Those of the key, its key package or the defaults that no rule file defines are listed by OID.
    /// </summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public IReadOnlyDictionary<string, KeyAttribute> Attributes => field ??= ListAttributes(withUnknownOfPackage: true);

    /// <summary>
    /// For a report of all keys: the key with which the unknown attributes of the package are listed, if that is not
    /// this one. Listing many of them with each of many keys would take the product of the two.
    /// </summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Key? UnknownListedWith =>
        Key.Layer.UnknownAttributes.Length > MaxUnknownWithEachKey && Key.Layer.Keys[0] != Key
            ? Key.Layer.Keys[0]
            : null;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Key Key { get; }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Report Report { get; }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private Analysis Alive
    {
        get
        {
            Report.ThrowIfDisposed();
            return Report.Analysis;
        }
    }

    /// <summary>Its path, and whether it is usable.</summary>
    public override string ToString() => $"{Path} ({(Usable ? "usable" : "not usable")})";

    /// <summary>
    /// What may be logged of it. A logger such as Serilog obeys no attribute and reads every property, unless the
    /// object is enumerable.
    /// </summary>
    IEnumerator<KeyValuePair<string, object>> IEnumerable<KeyValuePair<string, object>>.GetEnumerator()
    {
        yield return new(nameof(Path), Path);
        yield return new(nameof(Usable), Usable);
        yield return new(nameof(Wrapped), Wrapped);
    }

    IEnumerator IEnumerable.GetEnumerator() => this.AsEnumerable().GetEnumerator();

    /// <summary>The same as <see cref="Attributes"/>, but not kept, for reports that write each key once.</summary>
    internal OrderedDictionary<string, KeyAttribute> ListAttributes(bool withUnknownOfPackage)
    {
        var around = Key.Layer.Enclosing.Prepend(Key.Layer).SelectMany(layer => layer.KnownAttributes)
            .Concat(Key.Layer.SignedDefaults.Select(given => given.Definition).OfType<AttributeDefinition>())
            .Select(Key.InForce)
            .Concat(withUnknownOfPackage ? Key.Layer.UnknownAttributes : []);
        OrderedDictionary<string, KeyAttribute> attributes = [];
        foreach (Occurrence? occurrence in Key.Occurrences.Concat(around))
        {
            if (occurrence?.Value is not null && !attributes.ContainsKey(occurrence.Name))
            {
                attributes[occurrence.Name] = new KeyAttribute(occurrence, Alive.Package.Schema, Report);
            }
        }

        return attributes;
    }

    private Node Released(Node node)
    {
        if (!Usable)
        {
            throw new InvalidOperationException($"{Path} is not usable, so its bytes are not released.");
        }

        Report.ThrowIfDisposed();
        return node;
    }
}
