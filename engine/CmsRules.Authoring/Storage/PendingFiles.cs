namespace CmsRules.Authoring.Storage;

/// <summary>
/// The files that one run is writing. Whoever owns the process keeps this, to clean up when a signal ends the run.
/// </summary>
internal sealed class PendingFiles
{
    /// <summary>Read, write and execute for all three classes: a mode without set-user-ID and the like.</summary>
    private const UnixFileMode Permissions = (UnixFileMode)0b111_111_111;

    private readonly Lock _gate = new();
    private readonly HashSet<string> _temporaries = [];
    private bool _abandoned;

    /// <summary>Begins a file that is to replace a regular file, whose mode it gets. A link stays a link.</summary>
    public PendingFile Replace(string path)
    {
        try
        {
            var file = new FileInfo(path);
            string target = file.LinkTarget is null ? path : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            return FileTypes.Of(target) switch
            {
                FileType.Missing => Create(target),
                FileType.Regular => Begin(target, OperatingSystem.IsWindows() ? null : File.GetUnixFileMode(target)),
                FileType.Folder => throw new LoadException("cannot be written: it is a folder", path),
                _ => throw new LoadException("cannot be written: it is not a regular file", path),
            };
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw NamedOutput.Failure(problem, path);
        }
    }

    /// <summary>Begins a new file, whatever has that name now.</summary>
    public PendingFile Create(string path) => Begin(path, mode: null);

    /// <summary>Writes a file so that it is either whole or as it was.</summary>
    public void Write(string path, ReadOnlySpan<byte> bytes)
    {
        using PendingFile file = Replace(path);
        file.Stream.Write(bytes);
        file.Commit();
    }

    /// <summary>Whether this is the temporary name of a file that is being written.</summary>
    public bool Contains(string path)
    {
        lock (_gate)
        {
            // Links may give one folder several paths, so only the file names are compared. They are random enough.
            return _temporaries.Any(temporary => Path.GetFileName(temporary) == Path.GetFileName(path));
        }
    }

    /// <summary>Removes what is half-written, and lets no other thread begin more.</summary>
    public void Abandon()
    {
        lock (_gate)
        {
            _abandoned = true;
            foreach (string temporary in _temporaries.ToList())
            {
                Remove(temporary);
            }
        }
    }

    /// <summary>Deletes a temporary file, if it is still there.</summary>
    public void Remove(string temporary)
    {
        lock (_gate)
        {
            _temporaries.Remove(temporary);
            try
            {
                File.Delete(temporary);
            }
            catch (Exception problem) when (Files.IsFileProblem(problem))
            {
                // Nothing more can be done, and the reason why the run is ending matters more.
            }
        }
    }

    private PendingFile Begin(string path, UnixFileMode? mode)
    {
        PendingFile? file = null;
        try
        {
            FileStream temporary = CreateTemporary(Path.GetDirectoryName(path) ?? "", isPrivate: mode is not null);
            file = new PendingFile(this, temporary, path);
            if (mode is { } kept && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary.SafeFileHandle, kept & Permissions);
            }

            return file;
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            file?.Dispose();
            throw NamedOutput.Failure(problem, path);
        }
    }

    /// <summary>A private file can be opened by no one else until it is given its mode.</summary>
    private FileStream CreateTemporary(string folder, bool isPrivate)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Share = FileShare.Read | FileShare.Delete, // So that Windows lets Abandon delete it while it is open.
            BufferSize = 0,
        };
        if (isPrivate && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        lock (_gate)
        {
            if (_abandoned)
            {
                throw new IOException("the run was interrupted");
            }

            var temporary = new FileStream(Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp"), options);
            _temporaries.Add(temporary.Name);
            return temporary;
        }
    }
}
