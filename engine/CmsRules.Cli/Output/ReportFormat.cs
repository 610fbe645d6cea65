using System.Text.Encodings.Web;
using System.Text.Json;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>One way of writing reports. Files are rendered on any thread, and then written in order.</summary>
internal abstract class ReportFormat
{
    /// <summary>The default encoder leaves only harmless ASCII, which is inert in a terminal and inside HTML.</summary>
    protected static readonly JsonWriterOptions Json = new()
    { Encoder = JavaScriptEncoder.Default, SkipValidation = true, MaxDepth = 2000 };

    public virtual void Begin(Stream output)
    {
    }

    public abstract void Render(CheckedFile file, Stream chunk);

    public virtual void Write(ReadOnlySpan<byte> chunk, Stream output) => output.Write(chunk);

    public virtual void End(Stream output, Tally tally)
    {
    }
}

/// <summary>How many inputs ended in each way.</summary>
internal sealed class Tally
{
    private readonly int[] _counts = new int[4];

    public int Code { get; private set; }

    public int Total => _counts.Sum();

    public int this[int exitCode] => _counts[exitCode];

    public void Add(int exitCode)
    {
        _counts[exitCode]++;
        Code = ExitCode.Worst(Code, exitCode);
    }
}
