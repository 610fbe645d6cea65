using System.Text;
using CmsRules.Cli.Output;
using CmsRules.Text;
using Microsoft.Win32.SafeHandles;

namespace CmsRules.Cli;

/// <summary>The process's three streams.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Func<Stream> errors, bool colour = false)
    : Page(output, colour)
{
    private const int BarWidth = 30;
    private readonly Lock _errors = new();

    public Stream Input => input();

    public bool ShowsProgress { get; private init; }

    public bool IsInteractive { get; private init; }

    public static Terminal OfProcess()
    {
        bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        bool colour = capable && !Console.IsOutputRedirected
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return new Terminal(Console.OpenStandardInput, StandardOutput(), Console.OpenStandardError, colour)
        {
            IsInteractive = !Console.IsOutputRedirected,
            ShowsProgress = capable && !Console.IsErrorRedirected,
        };
    }

    public static bool IsClosedPipe(IOException problem) => problem.HResult == 32; // EPIPE

    public void Complain(string line) => WriteError($"{Printable.Escape(line)}\n");

    /// <summary>Draws a bar on a terminal, and takes it away when the work is done.</summary>
    public void Progress(string label, int done, int total)
    {
        if (ShowsProgress)
        {
            string bar = new string('#', done * BarWidth / total).PadRight(BarWidth, '-');
            WriteError(done == total ? "\r\e[K" : $"\r{label} [{bar}] {done}/{total}\e[K");
        }
    }

    /// <summary>
    /// The console's own stream hides a closed pipe, and a run into <c>head</c> would then go on to its end.
    /// </summary>
    private static Stream StandardOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected
            && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0) is { CanSeek: false } pipe)
        {
            return pipe;
        }

        return Console.OpenStandardOutput();
    }

    private void WriteError(string text)
    {
        lock (_errors)
        {
            errors().Write(Encoding.UTF8.GetBytes(text));
        }
    }
}
