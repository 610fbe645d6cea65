using CmsRules.Authoring.Storage;
using CmsRules.Layers;

namespace CmsRules.Authoring.Cases;

/// <summary>The file with the content of a detached signature.</summary>
internal static class ContentFile
{
    /// <summary>Options that give this file to each package. It is opened now, so that a bad name shows.</summary>
    public static PackageOptions Load(string path, Limits limits)
    {
        if (FileTypes.Of(path) != FileType.Special)
        {
            Open(path).Dispose();
            return new PackageOptions { OpenDetachedContent = () => Open(path) };
        }

        // A pipe can be read only once. If its content fits the limit, it is kept in memory for all the packages.
        // Otherwise it is streamed, and a second attempt to read it is refused.
        bool isOpened = false;
        Stream OpenOnce()
        {
            return Interlocked.Exchange(ref isOpened, true)
                ? throw new LoadException(
                    $"--content is a pipe with more than {limits.InputBytes} bytes, which is the limit 'input-bytes', "
                    + "and cannot be read twice; give a file, or raise that with --limit input-bytes=N", path)
                : Open(path);
        }

        (byte[]? whole, StreamedContent? streamed) = StreamedContent.Open(OpenOnce, limits.InputBytes);
        return whole is null
            ? new PackageOptions { DetachedPipe = streamed }
            : new PackageOptions { DetachedContent = whole };
    }

    private static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw new LoadException($"cannot be read: {Files.Cause(problem, path)}", path);
        }
    }
}
