using System.CommandLine;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

internal sealed class CheckCommand : Verb
{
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
            ? new AnswerFolder(folder, checker.Validator.Receiver)
            : null;
        IEnumerable<InputFile> inputs = InputFile.Find(call.GetValue(_paths)!, terminal);

        // Answers may go into a folder that is being walked, and must not be checked in turn.
        inputs = answers is null ? inputs : inputs.Where(input => !answers.Wrote(input.Name));
        return WriteTo(call, call.GetValue(_output), terminal, page =>
        {
            ReportFormat format = call.GetValue(_format) switch
            {
                "json" => new JsonReport(),
                "sarif" => new SarifReport(checker.Validator.Book),
                "junit" => new JUnitReport(),
                "html" => new HtmlReport(),
                _ => new TextReport(page.Colour),
            };
            var tally = new Tally();
            Stream output = page == terminal && terminal.IsInteractive
                ? page.Stream
                : new BufferedStream(page.Stream, 16 * 1024);
            format.Begin(output);
            InOrder<InputFile, Result>.Run(
                inputs, call.GetValue(_jobs) ?? Environment.ProcessorCount,
                input => Check(input, checker, format, answers), result =>
            {
                format.Write(result.Chunk.GetBuffer().AsSpan(0, (int)result.Chunk.Length), output);
                tally.Add(Finish(result, answers, terminal));
            });
            format.End(output, tally);
            output.Flush();
            return tally.Code;
        });
    }

    private static Result Check(InputFile input, Checker checker, ReportFormat format, AnswerFolder? answers)
    {
        using CheckedFile file = checker.Check(input);
        var chunk = new MemoryStream();
        format.Render(file, chunk);

        // A file is accepted as a whole, so a good package beside a bad one gets no receipt.
        List<AnswerSet> owed = answers is null
            ? []
            : [.. file.Reports.Where(report => report.Verdict == file.Verdict).Select(AnswerSet.For)];
        return new Result(file.Name, file.ExitCode, file.Problem, chunk, owed);
    }

    private static int Finish(Result result, AnswerFolder? answers, Terminal terminal)
    {
        if (result.Problem is not null)
        {
            terminal.Complain($"{result.Name}: {result.Problem}");
        }

        result.Answers.SelectMany(set => set.Warnings).ToList()
            .ForEach(warning => terminal.Complain($"{result.Name}: warning: {warning}"));
        try
        {
            answers?.Write(result.Name, [.. result.Answers.SelectMany(set => set.Messages)]);
            return result.ExitCode;
        }
        catch (LoadException refusal)
        {
            terminal.Complain(refusal.Message);
            return ExitCode.Refused;
        }
    }

    private sealed record Result(
        string Name,
        int ExitCode,
        string? Problem,
        MemoryStream Chunk,
        List<AnswerSet> Answers);
}
