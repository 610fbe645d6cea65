using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary>One run of <c>check</c>: checks the inputs, writes their answers, and reports in their order.</summary>
internal sealed class CheckRun(Checker checker, ReportFormat format, AnswerFolder? answers, Terminal terminal)
{
    /// <summary>Returns the exit code.</summary>
    public int Run(string[] paths, int jobs, Stream output)
    {
        var tally = new Tally(new HiddenFiles(terminal.PendingFiles));

        // Answers may go into a folder that is being walked, and must not be checked in turn.
        IEnumerable<InputFile> inputs = InputFile.Find(paths, terminal, tally.Hidden)
            .Where(input => answers is null || !answers.Wrote(input.Name));
        var workers = new InOrder<InputFile, Rendered>(jobs, Check)
        {
            CanRepeat = input => input.CanReadAgain,
            OutOfMemory = input => Render(CheckedFile.NotChecked(input.Name, Program.NoMemory)),
        };

        format.Begin(output);
        workers.Run(inputs, file => Finish(file, tally, output));
        format.End(output, tally);
        output.Flush();
        if (!format.HasSummary)
        {
            tally.Hidden.Complain(terminal);
        }

        return tally.Code;
    }

    /// <summary>
    /// Runs on a worker thread, and runs again if it ran out of memory. So it only prepares the report and the
    /// answers, and <see cref="Finish"/> writes them.
    /// </summary>
    private Rendered Check(InputFile input)
    {
        using CheckedFile file = CheckedFile.Of(input, checker.Validator, checker.Options);
        return Render(file);
    }

    private Rendered Render(CheckedFile file)
    {
        var chunk = new Spool();
        try
        {
            format.Render(file, chunk);
            OwedAnswers? owed = answers is null ? null : OwedAnswers.For(file);
            return new Rendered(file.Name, file.ExitCode, file.Problem, chunk, owed);
        }
        catch
        {
            chunk.Dispose();
            throw;
        }
    }

    private void Finish(Rendered file, Tally tally, Stream output)
    {
        using Spool chunk = file.Chunk;
        AnswerOutcome? outcome = file.Answers is null ? null : answers!.Write(file.Name, file.Answers);
        format.Write(chunk, outcome, output);
        tally.Add(file.ExitCode, outcome);
        if (file.Problem is not null)
        {
            terminal.Complain($"{file.Name}: {file.Problem}");
        }

        outcome?.Warnings.ForEach(warning => terminal.Complain($"{file.Name}: warning: {warning}"));
        if (outcome?.Problem is { } problem)
        {
            terminal.Complain($"{file.Name}: its answer was not written: {problem}");
        }
    }

    /// <summary>What is kept of an input after its reports, which hold key bytes, have been wiped.</summary>
    private sealed record Rendered(string Name, int ExitCode, string? Problem, Spool Chunk, OwedAnswers? Answers);
}
