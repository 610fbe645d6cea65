namespace CmsRules.Authoring.Storage;

/// <summary>
/// A file that appears under its name only once it is whole. Disposing it uncommitted leaves nothing.
/// <see cref="PendingFiles"/> makes them.
/// </summary>
internal sealed class PendingFile(PendingFiles owner, FileStream temporary, string path) : IDisposable
{
    public Stream Stream { get; } = new NamedOutput(temporary, path);

    /// <summary>Puts the file in the place of whatever file has its name.</summary>
    public void Commit()
    {
        try
        {
            temporary.Dispose();
            if (OperatingSystem.IsWindows() && File.Exists(path))
            {
                // Unlike a move, this keeps the access control list of the old file.
                File.Replace(temporary.Name, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(temporary.Name, path, overwrite: true);
            }
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw NamedOutput.Failure(problem, path);
        }
    }

    /// <summary>Gives the file a name that nothing has yet; false if that name is taken.</summary>
    public bool TryCommitAs(string newPath)
    {
        try
        {
            temporary.Dispose();
            File.Move(temporary.Name, newPath, overwrite: false);
            return true;
        }
        catch (IOException) when (Path.Exists(newPath))
        {
            return false;
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw NamedOutput.Failure(problem, newPath);
        }
    }

    public void Dispose()
    {
        temporary.Dispose();
        owner.Remove(temporary.Name);
    }
}
