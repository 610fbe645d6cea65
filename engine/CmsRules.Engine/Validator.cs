using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Reports;
using CmsRules.Rules;
using CmsRules.Rules.Templates;
using CmsRules.Trust;

namespace CmsRules;

/// <summary>
/// Decides whether a receiver may use the keys of a package. Build one and keep it: it is immutable and thread-safe,
/// and it remembers keys and certification paths. It never touches the network.
/// </summary>
public sealed class Validator
{
    /// <summary>Makes a validator. Without a receiver, whatever needs one leaves the verdict incomplete.</summary>
    /// <exception cref="LoadException">The receiver or the options name a template that the rules do not
    /// have.</exception>
    public Validator(RuleSet rules, Receiver? receiver = null, ValidatorOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rules);
        if (options is { Time: null } or { Limits: null } or { Limits.InputBytes: < 0 })
        {
            throw new ArgumentException(
                "Time and Limits must be set, and InputBytes not be negative.", nameof(options));
        }

        (Book, Receiver, Options) = (rules.Book, receiver ?? Receiver.Empty, options ?? new ValidatorOptions());
        Store = new TrustStore(Receiver, Book.Schema, Options.Limits);
        var binder = new YamlBinder();
        foreach (Scalar id in Options.Template is null
            ? Receiver.Templates
            : Receiver.Templates.Add(new Scalar(Options.Template)))
        {
            binder.OneOf(
                id, "template",
                [.. Book.Rules.All.Where(rule => rule.Check is Template).Select(rule => rule.Id)]);
        }

        binder.ThrowIfAny();
    }

    internal Rulebook Book { get; }

    internal Receiver Receiver { get; }

    internal ValidatorOptions Options { get; private set; }

    internal TrustStore Store { get; }

    /// <summary>
    /// Validates one package, given as BER, DER, PEM, base64 or hex. It works on a copy, so the caller may reuse or
    /// wipe the bytes. A bad package gives a report, never an exception.
    /// </summary>
    /// <exception cref="LoadException">The options name a content type that the rules do not have.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "It was released before its longer overloads.")]
    public Report Validate(ReadOnlySpan<byte> package, PackageOptions? options = null) =>
        Validate(package, options, CancellationToken.None);

    /// <inheritdoc cref="Validate(ReadOnlySpan{byte}, PackageOptions?)"/>
    /// <exception cref="OperationCanceledException">It was cancelled, and has wiped what it decrypted.</exception>
    public Report Validate(ReadOnlySpan<byte> package, PackageOptions? options, CancellationToken cancellationToken) =>
        ValidateOwn(
            package[..(int)Math.Min(package.Length, Options.Limits.InputBytes + 1L)].ToArray(), options,
            cancellationToken);

    /// <summary>
    /// Validates the rest of a stream, and leaves it open. It reads no further than <see cref="Limits.InputBytes"/>
    /// needs, and lets the stream's exceptions through.
    /// </summary>
    /// <inheritdoc cref="Validate(ReadOnlySpan{byte}, PackageOptions?, CancellationToken)"/>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "No stream converts to a span, so no call is ambiguous.")]
    public Report Validate(
        Stream package, PackageOptions? options = null, CancellationToken cancellationToken = default)
    {
        CheckReadable(package);
        ValueTask<int> Read(Memory<byte> buffer)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return new(package.Read(buffer.Span));
        }

        // No read waits, so the task is complete when it is returned.
        byte[] input = PackageInput.ReadAsync(Read, Options.Limits.InputBytes).GetAwaiter().GetResult();
        return ValidateOwn(input, options, cancellationToken);
    }

    /// <inheritdoc cref="Validate(Stream, PackageOptions?, CancellationToken)"/>
    public Task<Report> ValidateAsync(
        Stream package, PackageOptions? options = null, CancellationToken cancellationToken = default)
    {
        CheckReadable(package);
        return ReadAndValidate();

        async Task<Report> ReadAndValidate()
        {
            ValueTask<int> Read(Memory<byte> buffer) => package.ReadAsync(buffer, cancellationToken);
            byte[] input = await PackageInput.ReadAsync(Read, Options.Limits.InputBytes).ConfigureAwait(false);
            return ValidateOwn(input, options, cancellationToken);
        }
    }

    internal Validator Skipping(Checks checks)
    {
        var copy = (Validator)MemberwiseClone();
        copy.Options = Options with { Skip = Options.Skip | checks };
        return copy;
    }

    /// <summary>Gathers the facts. The analysis takes the bytes for its own, and wipes them with its report.</summary>
    internal Analysis Analyse(byte[] input, PackageOptions? options)
    {
        var budget = new PackageBudget(Options.Limits, options?.Cancellation ?? default);
        var source = new Source(budget.Own(input));
        try
        {
            (byte[]? whole, StreamedContent? streamed) = OpenDetached(options);
            using (streamed)
            {
                return Analyse(source, budget, options, whole, streamed ?? options?.DetachedPipe);
            }
        }
        catch
        {
            // There will be no report to wipe the input and the plaintexts.
            budget.Wipe();
            throw;
        }
    }

    private (byte[]? Whole, StreamedContent? Streamed) OpenDetached(PackageOptions? options) => options switch
    {
        { DetachedContent: { } content } => (content.ToArray(), null),
        { OpenDetachedContent: { } open } =>
            StreamedContent.Open(open, Options.Limits.InputBytes, options.Cancellation),
        _ => (null, null),
    };

    private Analysis Analyse(
        Source input, PackageBudget budget, PackageOptions? options, byte[]? detached, StreamedContent? streamed)
    {
        var package = new Package(Book.Schema, input, budget)
        {
            FormProblem = options?.FormProblem,
            FormIdentity = options?.FormIdentity,
            DetachedIsSearched = options?.DetachedIsSearched ?? false,
            Detached = detached is null ? null : new Source(budget.Own(detached), Package.DetachedName),
            Streamed = streamed,
        };
        var analysis = new Analysis(package, Store, Options)
        {
            BareType = ContentTypeNamed(options?.BareType),
            Name = options?.Name,
        };
        Analyzer.Run(
            analysis, new AddressCheck(analysis, Book).NamesOthers,
            choosePaths: first => PathTrials.Run(first, trial => Judge(trial)));
        return analysis;
    }

    internal Report Judge(
        Analysis analysis, RuleIndex? rules = null, Action<Rule, RuleSubject, Outcome>? observer = null)
    {
        var run = new Evaluation(analysis, rules ?? Book.Rules) { Observer = observer };
        Report report = new ReportBuilder(run.Run(), Book.Overrides).Build();
        run.LeftWrapped.RemoveWhere(layer => Report.IsWithin(layer, report.SetAside));
        if (report.Verdict != Verdict.Accepted || run.LeftWrapped.Count == 0)
        {
            return report;
        }

        // An override has let a failed path pass. The black keys under it would be released, so they are judged now.
        run = new Evaluation(analysis, run.Rules) { Observer = observer, MustUnwrap = run.LeftWrapped };
        return new ReportBuilder(run.Run(), Book.Overrides).Build();
    }

    internal ContentType? ContentTypeNamed(string? name) => name is null ? null : Book.Schema.BareType(name) switch
    {
        null => throw new LoadException(Book.Schema.NoBareType(name)),
        { IsPlainValue: true } when Options.Template is not null =>
            throw new LoadException($"a template describes layers, and a value of the type {name} has none"),
        var type => type,
    };

    private static void CheckReadable(Stream package)
    {
        ArgumentNullException.ThrowIfNull(package);
        if (!package.CanRead)
        {
            throw new ArgumentException("The stream cannot be read.", nameof(package));
        }
    }

    private Report ValidateOwn(byte[] input, PackageOptions? options, CancellationToken cancellation) =>
        Telemetry.Observe(() => ValidateOrWipe(input, options ?? new PackageOptions(), cancellation));

    private Report ValidateOrWipe(byte[] input, PackageOptions options, CancellationToken cancellation)
    {
        (input, options) = PackageInput.Unarmor(input, options, Options.Limits.InputBytes);
        Analysis? analysis = null;
        try
        {
            // The report keeps its budget for writing answers, which the caller's token must no longer stop.
            Report report;
            using (var linked = cancellation.CanBeCanceled
                ? CancellationTokenSource.CreateLinkedTokenSource(cancellation)
                : null)
            {
                analysis = Analyse(input, options with { Cancellation = linked?.Token ?? default });
                report = Judge(analysis);
            }

            cancellation.ThrowIfCancellationRequested();
            return report;
        }
        catch (Exception problem)
        {
            CryptographicOperations.ZeroMemory(input);
            analysis?.Package.Wipe();
            if (problem is OperationCanceledException)
            {
                // The caller knows its own token, and not the linked one.
                cancellation.ThrowIfCancellationRequested();
            }

            throw;
        }
    }
}
