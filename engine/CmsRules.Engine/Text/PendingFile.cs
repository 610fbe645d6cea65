using System.Collections.Concurrent;

namespace CmsRules.Text;

/// <summary>
/// A file that appears under its name only once it is whole. Disposing it uncommitted leaves nothing.
/// </summary>
internal sealed class PendingFile : IDisposable
{
    private static readonly ConcurrentDictionary<string, bool> Unfinished = new();

    private readonly string _path;
    private readonly string? _temporary;

    public PendingFile(string path)
    {
        _path = path;
        try
        {
            // A device or a pipe cannot be replaced by renaming, and a link is to be written through.
            string full = Path.GetFullPath(path);
            if (!IsDevice(full))
            {
                _path = new FileInfo(full).LinkTarget is null ? path : File.ResolveLinkTarget(full, true)!.FullName;
                _temporary = Path.Combine(Path.GetDirectoryName(_path) ?? "", $".{Path.GetRandomFileName()}.tmp");
                Unfinished[_temporary] = true;
            }

            var mode = _temporary is null ? FileMode.Open : FileMode.CreateNew;
            Stream = new FileStream(_temporary ?? full, mode, FileAccess.Write, FileShare.ReadWrite);
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw Failure(problem);
        }
    }

    public Stream Stream { get; }

    public static bool IsDevice(string path) => Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal);

    /// <summary>Removes what is half-written, for a process that is being interrupted.</summary>
    public static void AbandonAll() => Unfinished.Keys.Where(File.Exists).ToList().ForEach(File.Delete);

    public void Commit() => Publish(_path, overwrite: true);

    /// <summary>Gives the file a name that nothing has yet; false if that name is taken.</summary>
    public bool TryCommitAs(string path) => Publish(path, overwrite: false);

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        finally
        {
            if (_temporary is not null)
            {
                File.Delete(_temporary);
                Unfinished.TryRemove(_temporary, out _);
            }
        }
    }

    private bool Publish(string path, bool overwrite)
    {
        try
        {
            Stream.Dispose();
            if (_temporary is not null)
            {
                File.Move(_temporary, path, overwrite);
            }

            return true;
        }
        catch (IOException) when (!overwrite && Path.Exists(path))
        {
            return false;
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw Failure(problem);
        }
    }

    private LoadException Failure(Exception problem) =>
        new($"cannot be written: {Files.Cause(problem, _path)}", _path);
}
