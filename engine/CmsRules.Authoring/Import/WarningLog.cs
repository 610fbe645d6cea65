using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import;

/// <summary>
/// What could not be imported as written. Each is a warning with its line, and a comment in the output.
/// </summary>
internal sealed class WarningLog
{
    private List<string> _comments = [];

    public List<LoadMistake> Warnings { get; } = [];

    /// <summary>Returns the comment.</summary>
    public string Warn(Token at, string message)
    {
        Warnings.Add(new LoadMistake(at.File, at.Line, at.Column, message));
        string comment = $"Line {at.Line}: {message}.";
        Comment(comment);
        return comment;
    }

    /// <summary>Adds a comment about something that was imported faithfully, and so needs no warning.</summary>
    public void Comment(string text) => _comments.Add(text);

    /// <summary>Does some work, and gives the comments that it led to.</summary>
    public (T Result, string[] Comments) Collect<T>(Func<T> work)
    {
        List<string> outer = _comments;
        _comments = [];
        try
        {
            T result = work();
            return (result, [.. _comments.Distinct()]);
        }
        finally
        {
            _comments = outer;
        }
    }
}
