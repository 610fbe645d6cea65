using System.Diagnostics;
using System.Runtime.Serialization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Reports;
using YamlDotNet.Serialization;

namespace CmsRules;

/// <summary>The result of validating one package. Dispose it to wipe the keys and plaintexts that it holds.</summary>
[JsonConverter(typeof(ReportJsonConverter))]
public sealed class Report : IDisposable
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly IReadOnlyList<Key> _keys;

    internal Report(Analysis analysis, IReadOnlyList<Key> keys) => (Analysis, _keys) = (analysis, keys);

    /// <summary>The verdict.</summary>
    public Verdict Verdict { get; internal set; }

    /// <summary>The code of the root cause, as a receiver would send it back; null unless rejected.</summary>
    public string? Error => Verdict == Verdict.Rejected ? Findings[0].Error : null;

    /// <summary>Errors first, the root cause at their head; then warnings, then notices.</summary>
    public IReadOnlyList<Finding> Findings { get; internal set; } = [];

    /// <summary>How many repeats of the listed findings and unchecked parts were left out.</summary>
    public int Omitted { get; internal set; }

    /// <summary>What was skipped, or could not be checked.</summary>
    public IReadOnlyList<Unchecked> Unchecked { get; internal set; } = [];

    /// <summary>Every key that could be seen, usable or not.</summary>
    public IReadOnlyList<PackageKey> Keys => LazyInitializer.EnsureInitialized(
        ref field, () => [.. _keys.Select(key => new PackageKey(this, key))]);

    /// <summary>Every layer that could be seen, each before those inside it.</summary>
    public IReadOnlyList<PackageLayer> Layers =>
        field ??= [.. Analysis.Package.Layers.Select(layer => new PackageLayer(this, layer))];

    /// <summary>The members of collections that are for someone else, whose keys are not usable.</summary>
    public IReadOnlyList<PackageLayer> MembersSetAside =>
        field ??= [.. SetAside.Select(member => member.Number).Order().Select(number => Layers[number])];

    /// <summary>Every signer and countersigner, trusted or not, outermost first.</summary>
    public IReadOnlyList<PackageSigner> Signers =>
        field ??= [.. Analysis.Subjects.Signers.Select(signer => new PackageSigner(this, signer))];

    /// <summary>The recipients through which layers were opened, outermost first.</summary>
    public IReadOnlyList<PackageRecipient> RecipientsUsed => field ??=
    [
        .. Analysis.Package.Layers.Select(layer => Analysis.Protection[layer])
            .Where(opening => opening is { State: OpeningState.Open, Key.Recipient: not null })
            .Select(opening => new PackageRecipient(opening.Key!.Recipient!, opening.Key)),
    ];

    /// <summary>The package identifiers that could be read, outermost first.</summary>
    /// <exception cref="ObjectDisposedException">The report was disposed before they were first read.</exception>
    [JsonIgnore, IgnoreDataMember, YamlIgnore, DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public IReadOnlyList<PackageIdentifier> Identifiers => field ??= ReadIdentifiers();

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Analysis Analysis { get; }

    /// <summary>The members of collections that are for someone else.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal IReadOnlySet<Layer> SetAside { get; init; } = null!;

    /// <summary>What the errors are about; null if no rule gave one.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Blame? Blame { get; init; }

    internal bool IsDisposed { get; private set; }

    /// <summary>
    /// Writes the object that <c>check --format json</c> does. It holds no key's bytes, and once the report is
    /// disposed, no attributes.
    /// </summary>
    public void WriteJson(Utf8JsonWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteStartObject();
        new JsonReport(writer, new ReportSet(this)).WriteProperties();
        writer.WriteEndObject();
    }

    /// <summary>What <see cref="WriteJson"/> writes, as one line of ASCII.</summary>
    public string ToJson() => Encoding.UTF8.GetString(JsonWriting.Render(JsonWriting.Options, WriteJson));

    /// <summary>The verdict, and the code of a rejection.</summary>
    public override string ToString() => Error is null ? Spelling.Of(Verdict) : $"{Spelling.Of(Verdict)} ({Error})";

    /// <summary>Overwrites the report's copy of the input, and all plaintexts and unwrapped keys, with zeros.</summary>
    /// <remarks>
    /// Call it only once no other thread reads the report, its keys or their bytes. A read that is under way is not
    /// stopped, so it may give zeros or throw anything.
    /// </remarks>
    public void Dispose()
    {
        lock (Analysis)
        {
            IsDisposed = true;
            Analysis.Package.Wipe();
        }
    }

    /// <summary>Adds findings about what stood beside the package. A gap keeps it from being accepted.</summary>
    internal void Amend(IEnumerable<Finding> remarks, int omitted, Unchecked? gap)
    {
        Findings = [.. Findings.Concat(remarks).OrderBy(finding => finding.Severity)];
        Omitted += omitted;
        if (gap is not null)
        {
            Unchecked = [.. Unchecked, gap];
        }

        Verdict = FindingsBuilder.VerdictOf(Findings, allWasChecked: Verdict == Verdict.Accepted && gap is null);
    }

    internal void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(IsDisposed, this);

    internal static bool IsWithin(Layer? layer, IReadOnlySet<Layer> members) =>
        members.Count > 0 && layer is not null && (members.Contains(layer) || IsWithin(layer.Parent, members));

    private IReadOnlyList<PackageIdentifier> ReadIdentifiers()
    {
        ThrowIfDisposed();
        return [.. ReceiptRequest.In(Analysis.Package).Select(request => new PackageIdentifier(this, request))];
    }
}
