using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>One way of writing reports. Files are rendered on any thread, and then written in order.</summary>
internal abstract class ReportFormat : IDisposable
{
    /// <summary>Whether <see cref="End"/> has a place for what concerns the whole run.</summary>
    public virtual bool HasSummary => true;

    public virtual void Begin(Stream output)
    {
    }

    /// <summary>Renders the report on one file into a buffer of its own. Several threads call this at once.</summary>
    public abstract void Render(CheckedFile file, Stream chunk);

    /// <summary>Writes what was rendered for one file. The answers are null unless the call asks for them.</summary>
    public virtual void Write(Spool chunk, AnswerOutcome? answers, Stream output) => chunk.WriteTo(output);

    public virtual void End(Stream output, Tally tally)
    {
    }

    public virtual void Dispose()
    {
    }
}
