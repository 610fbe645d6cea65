using System.Runtime.InteropServices;

namespace CmsRules.Authoring.Storage;

/// <summary>
/// Wraps an unbuffered stream, and turns a failure to write into a <see cref="LoadException"/> that names the file.
/// </summary>
internal sealed class NamedOutput(Stream destination, string name) : WriteOnlyStream
{
    private const int BrokenPipe = 32; // EPIPE

    /// <summary>Whether the reader of a pipe has gone, as <c>head</c> does. That gets no error message.</summary>
    public static bool IsClosedPipe(Exception problem) => problem is IOException { HResult: BrokenPipe };

    public static LoadException Failure(Exception problem, string name)
    {
        // On Unix the code is errno. The exception's own message would add the name of a temporary file.
        string cause = problem is IOException { HResult: > 0 }
            ? Marshal.GetPInvokeErrorMessage(problem.HResult)
            : Files.Cause(problem, name);
        if (problem is PathTooLongException)
        {
            cause = "the name is too long";
        }

        return new LoadException($"cannot be written: {cause}", name);
    }

    protected override void Append(ReadOnlySpan<byte> bytes)
    {
        try
        {
            destination.Write(bytes);
        }
        catch (Exception problem) when (Files.IsFileProblem(problem) && !IsClosedPipe(problem))
        {
            throw Failure(problem, name);
        }
    }
}
