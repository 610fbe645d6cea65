using CmsRules.Authoring.Storage;

namespace CmsRules.Cli.Output;

/// <summary>
/// A buffer for output that cannot be written yet, such as a report that must wait for those before it. A little stays
/// in memory, and the rest goes into a temporary file that no other user can open and that ends with the process. If
/// that file cannot be written, everything stays in memory.
/// </summary>
internal sealed class Spool(string? folder = null) : WriteOnlyStream
{
    public const int MemoryBytes = 32 * 1024;

    // The content is the first _fileLength bytes of the file, and then what is in memory.
    private readonly MemoryStream _memory = new();
    private FileStream? _file;
    private long _fileLength;
    private bool _fileFailed;

    public bool IsEmpty => _fileLength + _memory.Length == 0;

    public long BytesInMemory => _memory.Length;

    private ReadOnlySpan<byte> InMemory => _memory.GetBuffer().AsSpan(0, (int)_memory.Length);

    public void WriteTo(Stream output)
    {
        if (_file is not null)
        {
            byte[] buffer = new byte[MemoryBytes];
            _file.Position = 0;
            for (long left = _fileLength; left > 0; left -= buffer.Length)
            {
                Span<byte> part = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
                _file.ReadExactly(part);
                output.Write(part);
            }
        }

        output.Write(InMemory);
    }

    protected override void Append(ReadOnlySpan<byte> bytes)
    {
        bool overflows = _memory.Length + bytes.Length > MemoryBytes;
        if (overflows && !_fileFailed && TryMoveToFile(bytes))
        {
            return;
        }

        _memory.Write(bytes);
    }

    protected override void Dispose(bool disposing)
    {
        _file?.Dispose();
        _memory.Dispose();
        base.Dispose(disposing);
    }

    private bool TryMoveToFile(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _file ??= CreateFile();
            _file.Write(InMemory);
            _file.Write(bytes);
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            _fileFailed = true;
            return false;
        }

        _fileLength += _memory.Length + bytes.Length;
        _memory.SetLength(0);
        return true;
    }

    private FileStream CreateFile()
    {
        string path = Path.Combine(folder ?? Path.GetTempPath(), $"cmsrules-{Path.GetRandomFileName()}");
        var options =
            new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, BufferSize = 0 };
        if (OperatingSystem.IsWindows())
        {
            options.Options = FileOptions.DeleteOnClose;
            return new FileStream(path, options);
        }

        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var file = new FileStream(path, options);

        // An open file outlives its name on Unix, so nothing is left behind even if the process is killed.
        File.Delete(path);
        return file;
    }
}
