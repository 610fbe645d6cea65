using CmsRules.Text;
using CmsRules.Trust;

namespace CmsRules.Cli.Input;

/// <summary>The reports for one input. A file with several packages is as good as the worst of them.</summary>
internal sealed class CheckedFile(string name, List<Report> reports) : IDisposable
{
    public string Name { get; } = name;

    public List<Report> Reports { get; } = reports;

    /// <summary>Why the file could not be checked at all.</summary>
    public string? Problem { get; private init; }

    /// <summary>Its packages stood in a text form, so offsets count in the decoded bytes.</summary>
    public bool IsArmored { get; private init; }

    public Verdict Verdict => Reports.Count == 0 ? Verdict.Incomplete : Reports.Min(report => report.Verdict);

    public string? Error => Reports.Find(report => report.Error is not null)?.Error;

    public int ExitCode => Problem is null ? Cli.ExitCode.Of(Verdict) : Cli.ExitCode.Refused;

    public int Omitted => Reports.Sum(report => report.Omitted);

    public static CheckedFile Of(InputFile input, Validator validator, PackageOptions options)
    {
        try
        {
            return Of(input.Name, input.Read(validator.Options.Limits.InputBytes), validator, options);
        }
        catch (Exception problem)
        {
            string cause = problem is LoadException refusal
                ? refusal.Mistakes[0].Message
                : $"was not checked: {Program.Fault(problem)}";
            return new CheckedFile(input.Name, []) { Problem = cause };
        }
    }

    public static CheckedFile Of(string name, byte[] file, Validator validator, PackageOptions options)
    {
        List<Unwrapped> packages = InputForms.Read(file, validator.Options.Limits);
        PackageOptions named = options with { Name = name };
        Report CheckOne(Unwrapped package) => Check(package, validator, named);

        List<Report> reports = packages[0].Part is null
            ? packages.ConvertAll(CheckOne)
            : new MailReports(CheckOne, validator.Options.Limits).Check(packages);
        return new CheckedFile(name, reports) { IsArmored = packages[0].Bytes != file };
    }

    /// <summary>What goes before each path of a report: nothing, unless the file has several.</summary>
    public string Prefix(Report report) => Reports.Count > 1 ? $"block[{Reports.IndexOf(report)}]/" : "";

    /// <summary>Something from each report, with the prefix for its paths.</summary>
    public IEnumerable<(string Prefix, T Item)> Each<T>(Func<Report, IEnumerable<T>> select) =>
        Reports.SelectMany(report => select(report).Select(item => (Prefix(report), item)));

    public bool IsUsable(PackageKey key) => Verdict == Verdict.Accepted && key.Usable;

    /// <summary>Stops the command if the file could not be read.</summary>
    public CheckedFile OrRefuse() => Problem is null ? this : throw new LoadException(Problem, Name);

    public string Heading => $"{Spelling.Of(Verdict)}{(Error is null ? "" : $" ({Error})")}";

    public void Dispose() => Reports.ForEach(report => report.Dispose());

    private static Report Check(Unwrapped package, Validator validator, PackageOptions options)
    {
        Analysis With(byte[] bytes, byte[]? content) => validator.Analyse(bytes, options with
        {
            DetachedContent = options.DetachedContent ?? (content is null ? null : (ReadOnlyMemory<byte>?)content),
            FormProblem = package.Problem,
            FormIdentity = package.Identity,
            DetachedIsSearched = options.DetachedContent is null && content is not null,
        });

        // Some software signs a part as it stands, without the line ends that S/MIME demands.
        if (package.DetachedAsSent is { } raw)
        {
            Analysis asSent = With([.. package.Bytes], raw);
            if (asSent.Package.Layers is [{ Signers: [var signer, ..] }, ..] && asSent.Protection[signer].Holds(signer))
            {
                return validator.Judge(asSent);
            }

            asSent.Package.Wipe();
        }

        return validator.Judge(With(package.Bytes, package.Detached));
    }
}
