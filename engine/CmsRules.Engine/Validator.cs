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

    internal ValidatorOptions Options { get; }

    internal TrustStore Store { get; }

    /// <summary>
    /// Validates one package, given as BER or DER. It works on a copy, so the caller may reuse or wipe the bytes.
    /// A bad package gives a report, never an exception.
    /// </summary>
    /// <exception cref="LoadException">The options name a content type that the rules do not have.</exception>
    public Report Validate(ReadOnlySpan<byte> package, PackageOptions? options = null) =>
        Judge(Analyse(package[..(int)Math.Min(package.Length, Options.Limits.InputBytes + 1L)].ToArray(), options));

    /// <summary>Gathers the facts. The analysis takes the bytes for its own, and wipes them with its report.</summary>
    internal Analysis Analyse(byte[] input, PackageOptions? options)
    {
        var budget = new PackageBudget(Options.Limits);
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
        { OpenDetachedContent: { } open } => StreamedContent.Open(open, Options.Limits.InputBytes),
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
        return Analyzer.Run(package, ContentTypeNamed(options?.BareType), Store, Options, options?.Name);
    }

    internal Report Judge(
        Analysis analysis, RuleIndex? rules = null, Action<Rule, RuleSubject, Outcome>? observer = null) =>
        new ReportBuilder(new Evaluation(analysis, rules ?? Book.Rules) { Observer = observer }.Run(), Book.Overrides)
            .Build();

    internal ContentType? ContentTypeNamed(string? name) => name is null ? null
        : Book.Schema.BareType(name) ?? throw new LoadException(Book.Schema.NoBareType(name));
}
