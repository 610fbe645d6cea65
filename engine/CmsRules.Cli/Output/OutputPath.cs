using CmsRules.Authoring.Storage;
using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>Writes to what <c>--output</c> names, in the way that its type calls for.</summary>
internal static class OutputPath
{
    public static bool IsStandardOutput(string path) =>
        path == "-" || FileTypes.DescriptorOf(path) == StandardStreams.OutputDescriptor;

    public static T Write<T>(string? path, Terminal terminal, Func<Page, T> write)
    {
        if (path is null or "-")
        {
            return WriteAndFlush(terminal, write);
        }

        if (FileTypes.DescriptorOf(path) is { } descriptor)
        {
            return WriteToDescriptor(descriptor, path, terminal, write);
        }

        if (FileTypes.Of(path) == FileType.Special)
        {
            return Append(path, write);
        }

        if (FileNames.IsGarbled(path))
        {
            throw new LoadException($"cannot be written: {FileNames.NotUtf8}", path);
        }

        using PendingFile file = terminal.PendingFiles.Replace(path);
        T result = WriteAndFlush(new Page(file.Stream, colour: false), write);
        file.Commit();
        return result;
    }

    /// <summary>The caller has opened the file already, perhaps to add to a log, so it is never replaced.</summary>
    private static T WriteToDescriptor<T>(int descriptor, string path, Terminal terminal, Func<Page, T> write)
    {
        if (StandardStreams.IsClosed(descriptor))
        {
            throw new LoadException("cannot be written: it is closed", path);
        }

        return descriptor switch
        {
            StandardStreams.OutputDescriptor => WriteAndFlush(new Page(terminal.Stream, colour: false), write),
            StandardStreams.ErrorDescriptor => WriteAndFlush(PlainPage(terminal.Errors, path), write),
            _ => Append(path, write),
        };
    }

    private static T Append<T>(string path, Func<Page, T> write)
    {
        using FileStream stream = OpenAtEnd(path);
        return WriteAndFlush(PlainPage(stream, path), write);
    }

    private static FileStream OpenAtEnd(string path)
    {
        try
        {
            var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            if (stream.CanSeek)
            {
                stream.Seek(0, SeekOrigin.End);
            }

            return stream;
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw NamedOutput.Failure(problem, path);
        }
    }

    private static Page PlainPage(Stream stream, string name) => new(new NamedOutput(stream, name), colour: false);

    private static T WriteAndFlush<T>(Page page, Func<Page, T> write)
    {
        T result = write(page);
        page.Flush();
        return result;
    }
}
