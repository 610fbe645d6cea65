using CmsRules.Pipeline;

namespace CmsRules.Cli.Input;

/// <summary>The reports on all the packages in one input, such as a PEM file or an S/MIME message.</summary>
internal sealed class CheckedFile(string name, List<Report> reports) : ReportSet(name, reports), IDisposable
{
    /// <summary>Its packages stood in a text form, so offsets count in the decoded bytes.</summary>
    public bool IsArmored { get; private init; }

    public int ExitCode => Problem is null ? Cli.ExitCode.Of(Verdict) : Cli.ExitCode.Refused;

    /// <summary>
    /// Reads and checks an input. A failure becomes its <c>Problem</c>, so that the run goes on. Only a lack of memory
    /// is thrown, because another thread may have caused it and the caller can try again.
    /// </summary>
    public static CheckedFile Of(InputFile input, Validator validator, PackageOptions options)
    {
        try
        {
            byte[] file = input.Read(InputForms.MaxFileBytes(validator.Options.Limits));
            return Of(input.Name, file, validator, options);
        }
        catch (LoadException refusal)
        {
            return new CheckedFile(input.Name, []) { Problem = refusal.Mistakes[0].Message };
        }
        catch (IOException problem) when (options.HasDetached)
        {
            return NotChecked(input.Name, $"reading it or its --content failed: {problem.Message}");
        }
        catch (Exception problem) when (problem is not OutOfMemoryException)
        {
            return NotChecked(input.Name, Program.Fault(problem));
        }
    }

    public static CheckedFile NotChecked(string name, string cause) =>
        new(name, []) { Problem = $"was not checked: {cause}" };

    public static CheckedFile Of(string name, byte[] file, Validator validator, PackageOptions options)
    {
        List<Unwrapped> packages = InputForms.Read(file, validator.Options.Limits);
        PackageOptions named = options with { Name = name };
        Report CheckOne(Unwrapped package) => Check(package, validator, named);

        List<Report> reports = packages[0].Part is null
            ? packages.ConvertAll(CheckOne)
            : new MailReports(CheckOne, validator.Book).Check(packages);
        return new CheckedFile(name, reports) { IsArmored = packages[0].Bytes != file };
    }

    /// <summary>Stops the command if the file could not be read.</summary>
    public CheckedFile OrRefuse() => Problem is null ? this : throw new LoadException(Problem, Name);

    public string Heading => $"{Spelling.Of(Verdict)}{(Error is null ? "" : $" ({Error})")}";

    public void Dispose() => Reports.ForEach(report => report.Dispose());

    private static Report Check(Unwrapped package, Validator validator, PackageOptions options)
    {
        Analysis Analyse(byte[] bytes, byte[]? signedPart)
        {
            // A file that --content names wins over the part that came beside the signature in a mail.
            bool usesSignedPart = !options.HasDetached && signedPart is not null;
            return validator.Analyse(bytes, options with
            {
                DetachedContent = usesSignedPart ? signedPart : options.DetachedContent,
                FormProblem = package.Problem,
                FormIdentity = package.Identity,
                DetachedIsSearched = usesSignedPart,
            });
        }

        // Some software signs a part as it stands, without the line ends that S/MIME demands, so that is tried first.
        // The attempt gets a copy of the package, because its bytes are wiped if the signature does not verify.
        if (package.DetachedAsSent is { } raw)
        {
            Analysis asSent = Analyse([.. package.Bytes], raw);
            if (asSent.Package.Layers is [{ Signers: [var signer, ..] }, ..] && asSent.Protection[signer].Holds(signer))
            {
                return validator.Judge(asSent);
            }

            asSent.Package.Wipe();
        }

        return validator.Judge(Analyse(package.Bytes, package.Detached));
    }
}
