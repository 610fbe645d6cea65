using System.CommandLine;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules check</c>: reads the options, and leaves the work to <see cref="CheckRun"/>.</summary>
internal sealed class CheckCommand : Verb
{
    private const int BufferBytes = 16 * 1024;

    private readonly Argument<string[]> _paths;
    private readonly CheckOptions _options;
    private readonly Option<string?> _format;
    private readonly Option<string?> _output;
    private readonly Option<string?> _answer;
    private readonly Option<int?> _jobs;

    public CheckCommand()
        : base(
            "check", "Say whether the keys in packages may be used, and if not, which clause is broken where.",
            "cmsrules check daily.der --receiver receiver.yaml",
            "cmsrules check inbox --trust root.cer --rules site-policy.yaml --format sarif --output cmsrules.sarif",
            "cmsrules check message.p7m --profile cms --skip trust")
    {
        _paths = Argument<string[]>("PATH", "Files, folders, or - for standard input.", ArgumentArity.OneOrMore);
        _options = new CheckOptions(this);
        _format = Choice(
            "--format", ["text", "json", "sarif", "junit", "html"], "The form of the report (default: text).");
        _output = Option<string?>("--output", "FILE", "Write the report here, not to standard output.");
        _answer = Option<string?>("--answer", "DIR", "Write the RFC 7191 receipts or error for each package here.");
        _jobs = JobsOption();
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        Checker checker = _options.Load(call);
        AnswerFolder? answers = call.GetValue(_answer) is { } folder
            ? new AnswerFolder(folder, checker.Validator.Receiver, terminal.PendingFiles)
            : null;
        int jobs = call.GetValue(_jobs) ?? Environment.ProcessorCount;
        return WriteTo(call, call.GetValue(_output), terminal, page =>
        {
            using ReportFormat format = FormatNamed(call.GetValue(_format), checker.Validator, page.Colour);

            // Someone at a terminal should see each report at once. Anywhere else, fewer and larger writes are faster.
            bool isWatched = page == terminal && terminal.IsInteractive;
            Stream output = isWatched ? page.Stream : new BufferedStream(page.Stream, BufferBytes);
            return new CheckRun(checker, format, answers, terminal).Run(call.GetValue(_paths)!, jobs, output);
        });
    }

    private static ReportFormat FormatNamed(string? name, Validator validator, bool colour) => name switch
    {
        "json" => new JsonLines(),
        "sarif" => new SarifReport(validator.Book),
        "junit" => new JUnitReport(),
        "html" => new HtmlReport(),
        _ => new TextReport(colour),
    };
}
