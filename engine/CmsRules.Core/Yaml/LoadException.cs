using System.Diagnostics;

namespace CmsRules;

/// <summary>One mistake in a file that was to be loaded.</summary>
/// <param name="File">The file as it was named; empty for material given in code.</param>
/// <param name="Line">The line, from 1; 0 where the mistake concerns the whole file.</param>
/// <param name="Column">The column, from 1.</param>
/// <param name="Message">What is wrong.</param>
public sealed record LoadMistake(string File, int Line, int Column, string Message)
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal string SourceLine { get; init; } = "";

    /// <summary>The mistake as <c>file:line:column: message</c>.</summary>
    public override string ToString() => Printable.Escape(this switch
    {
        { Line: > 0 } => $"{File}:{Line}:{Column}: {Message}",
        { File.Length: > 0 } => $"{File}: {Message}",
        _ => Message,
    });
}

/// <summary>Rules, settings, a recipe or a key did not load. Holds every mistake that was found.</summary>
public sealed class LoadException : Exception
{
    internal LoadException(IReadOnlyList<LoadMistake> mistakes)
        : base(string.Join('\n', mistakes)) => Mistakes = mistakes;

    internal LoadException(string message, string file = "")
        : this([new LoadMistake(file, 0, 0, message)])
    {
    }

    /// <summary>The mistakes, by file and line.</summary>
    public IReadOnlyList<LoadMistake> Mistakes { get; }
}
