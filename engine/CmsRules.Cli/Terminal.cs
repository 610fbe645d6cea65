using System.Text;
using CmsRules.Authoring.Storage;
using CmsRules.Cli.Output;

namespace CmsRules.Cli;

/// <summary>The process's three streams, and the files that it is writing.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Func<Stream> errors, bool colour = false)
    : Page(new NamedOutput(output, "standard output"), colour)
{
    private const int BarWidth = 30;
    private readonly Lock _errors = new();

    public Stream Input => input();

    public Stream Errors => field ??= errors();

    public PendingFiles PendingFiles { get; } = new();

    public bool ShowsProgress { get; private init; }

    public bool IsInteractive { get; private init; }

    public static Terminal OfProcess()
    {
        bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        bool colour = capable && !Console.IsOutputRedirected
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return new Terminal(StandardStreams.OpenInput, StandardStreams.OpenOutput(), StandardStreams.OpenError, colour)
        {
            IsInteractive = !Console.IsOutputRedirected,
            ShowsProgress = capable && !Console.IsErrorRedirected,
        };
    }

    /// <summary>Writes a line to standard error. Any thread may call it.</summary>
    public void Complain(string line) => WriteError($"{Printable.Escape(line)}\n");

    public void Complain(LoadException refusal)
    {
        foreach (LoadMistake mistake in refusal.Mistakes)
        {
            Complain($"{mistake}");
        }
    }

    /// <summary>Draws a bar on a terminal, and takes it away when the work is done.</summary>
    public void Progress(string label, int done, int total)
    {
        if (ShowsProgress)
        {
            string bar = new string('#', done * BarWidth / total).PadRight(BarWidth, '-');
            WriteError(done == total ? "\r\e[K" : $"\r{label} [{bar}] {done}/{total}\e[K");
        }
    }

    private void WriteError(string text)
    {
        lock (_errors)
        {
            try
            {
                Errors.Write(Encoding.UTF8.GetBytes(text));
            }
            catch (Exception problem) when (Files.IsFileProblem(problem))
            {
                // There is nowhere left to say so. The exit code still tells how the run ended.
            }
        }
    }
}
