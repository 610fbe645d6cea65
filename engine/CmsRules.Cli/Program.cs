using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Runtime.InteropServices;
using CmsRules.Authoring.Storage;
using CmsRules.Cli.Commands;

namespace CmsRules.Cli;

internal static class Program
{
    public const string NoMemory = "there is not enough memory";

    public static int Main(string[] args)
    {
        Terminal terminal = Terminal.OfProcess();

        // An interrupted run ends as the signal says, but leaves no half-written file behind.
        void Abandon(PosixSignalContext context) => terminal.PendingFiles.Abandon();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Abandon);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Abandon);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Abandon);
        using var quit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, Abandon);
        return Run(args, terminal);
    }

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            int code = Dispatch(args, terminal);
            terminal.Flush();
            return code;
        }
        catch (LoadException refusal)
        {
            terminal.Complain(refusal);
            return ExitCode.Refused;
        }
        catch (IOException problem) when (NamedOutput.IsClosedPipe(problem))
        {
            return ExitCode.ClosedPipe;
        }
        catch (Exception problem)
        {
            terminal.Complain(problem is IOException ? $"cmsrules: {problem.Message}" : $"cmsrules: {Fault(problem)}");
            return ExitCode.Refused;
        }
    }

    /// <summary>
    /// Describes an unexpected exception. Its stack and its message are left out, as the message might quote a key.
    /// </summary>
    public static string Fault(Exception problem) => problem is OutOfMemoryException
        ? NoMemory
        : $"internal error ({problem.GetType().Name}); please report it";

    private static int Dispatch(string[] args, Terminal terminal)
    {
        // A check of one file is mostly start-up, so it does not set up the other commands.
        Verb[] verbs = args is ["check", ..] ? [new CheckCommand()] :
        [
            new CheckCommand(), new ShowCommand(), new BuildCommand(), new TestCommand(), new LintCommand(),
            new EvalCommand(), new ExplainCommand(), new RulesCommand(), new DiffCommand(), new MatchCommand(),
            new ProbeCommand(), new ImportCommand(), new InitCommand(), new LspCommand(), new CompletionCommand(),
        ];
        var root = new RootCommand("Checks whether a receiver may use the keys in a CMS key package (RFC 7906).");
        Array.ForEach(verbs, root.Subcommands.Add);

        // Response files are turned off, so that a file name may start with @.
        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var verb = parsed.CommandResult.Command as Verb;
        if (parsed.Errors.Count > 0 && parsed.Action is null or ParseErrorAction)
        {
            throw Usage(parsed, verb, verbs);
        }

        if (parsed.Action is null)
        {
            return verb!.Run(parsed, terminal);
        }

        // What is left are the parser's own actions, such as help and suggestions for a shell.
        parsed.Invoke(new InvocationConfiguration { Output = terminal.Writer, EnableDefaultExceptionHandler = false });
        if (parsed.Action is HelpAction)
        {
            terminal.Line("Examples:");
            Array.ForEach(
                verb?.Examples ?? [.. verbs.Take(4).Select(each => each.Examples[0])],
                example => terminal.Line($"  {example}"));
            terminal.Line().Line($"Exit codes: {ExitCode.Describe(verb?.Name)}.");
        }

        return args.Length == 0 ? ExitCode.Refused : ExitCode.Accepted;
    }

    private static LoadException Usage(ParseResult parsed, Verb? verb, Verb[] verbs)
    {
        string problem = verb is null && parsed.UnmatchedTokens is [var word, ..]
            ? Spelling.DidYouMean("command", word, verbs.Select(known => known.Name))
            : parsed.Errors[0].Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal).TrimEnd('.');
        string command = verb is null ? "cmsrules" : $"cmsrules {verb.Name}";
        return new LoadException($"cmsrules: {problem} (see {command} --help)");
    }
}
