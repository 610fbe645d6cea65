using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using CmsRules.Layers;
using YamlDotNet.Serialization;

namespace CmsRules;

/// <summary>The checks that need something from the caller, and that can be skipped by name.</summary>
[Flags]
public enum Checks
{
    /// <summary>None of them.</summary>
    None = 0,

    /// <summary>
    /// Certification paths, revocation and content constraints. Signatures are verified all the same.
    /// </summary>
    Trust = 1,

    /// <summary>
    /// Whether the package is addressed to this receiver, and whether the receiver is cleared for it.
    /// </summary>
    Receiver = 2,

    /// <summary>Opening encrypted layers. What is inside them goes unchecked, and yields no keys.</summary>
    Decryption = 4,
}

/// <summary>How a <see cref="Validator"/> works, whichever package it is given.</summary>
public sealed record ValidatorOptions
{
    /// <summary>Checks to leave out. A package can be accepted without them.</summary>
    public Checks Skip { get; init; }

    /// <summary>Rejects a signer unless current CRLs cover every certificate of its path.</summary>
    public bool RequireCrl { get; init; }

    /// <summary>The id of a template that every package must fit.</summary>
    public string? Template { get; init; }

    /// <summary>The source of the validation time.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>How much work one package may cause.</summary>
    public Limits Limits { get; init; } = new();
}

/// <summary>What the caller knows about one package.</summary>
[JsonConverter(typeof(ReportJsonConverter))]
[SuppressMessage("Naming", "CA1710", Justification = "It is enumerable only for loggers.")]
public sealed record PackageOptions : IEnumerable<KeyValuePair<string, object?>>
{
    /// <summary>The name of its file, for overrides that have a file pattern.</summary>
    public string? Name { get; init; }

    /// <summary>The content of a detached signature.</summary>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public ReadOnlyMemory<byte>? DetachedContent { get; init; }

    /// <summary>
    /// Opens the content of a detached signature, of any size, unless <see cref="DetachedContent"/> is set. The
    /// validator reads the stream to its end and disposes it, and lets its exceptions through. It opens another only
    /// if a further layer needs another hash.
    /// </summary>
    /// <remarks>
    /// Content longer than <see cref="Limits.InputBytes"/> is only hashed. That limit rejects it where it is needed
    /// whole: if its type is one to decode, such as a key package; if it is compressed; or if EdDSA, ML-DSA, SLH-DSA
    /// or a MAC covers it with no signed attributes.
    /// </remarks>
    [JsonIgnore, IgnoreDataMember, YamlIgnore]
    public Func<Stream>? OpenDetachedContent { get; init; }

    /// <summary>
    /// For a bare value with no ContentInfo around it: its content type, or any type as <c>pack.Type</c>.
    /// </summary>
    public string? BareType { get; init; }

    /// <summary>Long detached content that the caller has begun to read, and disposes.</summary>
    internal StreamedContent? DetachedPipe { get; init; }

    internal bool HasDetached =>
        DetachedContent is not null || OpenDetachedContent is not null || DetachedPipe is not null;

    /// <summary>Why the package could not be taken out of its PEM or MIME wrapping.</summary>
    internal string? FormProblem { get; init; }

    /// <summary>What it is instead of a package, where its PEM label says so and its bytes do not.</summary>
    internal string? FormIdentity { get; init; }

    /// <summary>The detached content is a part of a mail, and the packages in it get reports of their own.</summary>
    internal bool DetachedIsSearched { get; init; }

    internal CancellationToken Cancellation { get; init; }

    /// <summary>
    /// What may be logged of it. A logger such as Serilog obeys no attribute and reads every property, unless the
    /// object is enumerable.
    /// </summary>
    IEnumerator<KeyValuePair<string, object?>> IEnumerable<KeyValuePair<string, object?>>.GetEnumerator()
    {
        yield return new(nameof(Name), Name);
        yield return new(nameof(BareType), BareType);
    }

    IEnumerator IEnumerable.GetEnumerator() => this.AsEnumerable().GetEnumerator();
}
