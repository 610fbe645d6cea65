using System.Globalization;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace CmsRules.Authoring.Storage;

internal enum FileType
{
    /// <summary>Nothing is there, or nothing that this process may look at.</summary>
    Missing,

    Regular,

    Folder,

    /// <summary>A device, a pipe or a socket.</summary>
    Special,
}

/// <summary>What a path leads to. The file is not opened, as opening a pipe waits for its other end.</summary>
internal static class FileTypes
{
    private const int MaxLinks = 40;

    // The constants of statx(2). They are part of Linux's ABI, and the same on every processor that .NET runs on.
    private const int WorkingFolder = -100; // AT_FDCWD
    private const uint TypeOnly = 0x1; // STATX_TYPE
    private const int TypeBits = 0xF000; // S_IFMT
    private const int RegularBits = 0x8000; // S_IFREG
    private const int FolderBits = 0x4000; // S_IFDIR
    private const int NotPermitted = 1; // EPERM
    private const int NotImplemented = 38; // ENOSYS

    /// <summary>The type of the file at the end of any links.</summary>
    public static FileType Of(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return OnWindows(path);
        }

        return FromStatx(path) ?? GuessFromLength(path);
    }

    /// <summary>
    /// The number of the open descriptor that a path such as /dev/stdout or /dev/fd/3 stands for; else null.
    /// </summary>
    public static int? DescriptorOf(string path)
    {
        if (OperatingSystem.IsWindows() || Of(path) == FileType.Missing)
        {
            return null;
        }

        string[] folders = ["/dev/fd", "/proc/self/fd", $"/proc/{Environment.ProcessId}/fd"];
        FileSystemInfo? file = new FileInfo(path);
        for (int links = 0; file is not null && links < MaxLinks; links++)
        {
            if (folders.Contains(Path.GetDirectoryName(file.FullName))
                && int.TryParse(file.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int descriptor))
            {
                return descriptor;
            }

            file = file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: false);
        }

        return null;
    }

    /// <summary>
    /// The fallback for a Unix without statx, such as macOS. .NET has no API that tells a device or a pipe from an
    /// empty file, so all three count as special. That is the safe mistake: a special file is never replaced, and is
    /// opened only if the user names it.
    /// </summary>
    [UnsupportedOSPlatform("windows")]
    internal static FileType GuessFromLength(string path)
    {
        if (Directory.Exists(path))
        {
            return FileType.Folder;
        }

        try
        {
            // Unlike File.Exists, this follows links, so it throws for a link that leads nowhere.
            _ = File.GetUnixFileMode(path);
            var file = new FileInfo(path);
            FileSystemInfo target = file.ResolveLinkTarget(returnFinalTarget: true) ?? file;

            // On macOS, a pipe in /dev/fd gives the number of bytes that wait in it as its length.
            bool isDescriptor = Path.GetDirectoryName(target.FullName) == "/dev/fd";
            bool hasBytes = target is FileInfo { Exists: true, Length: > 0 };
            return hasBytes && !isDescriptor ? FileType.Regular : FileType.Special;
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            return FileType.Missing;
        }
    }

    private static FileType OnWindows(string path)
    {
        // The full path of NUL, CON or a named pipe is in the namespace of devices.
        if (!string.IsNullOrWhiteSpace(path) && Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal))
        {
            return FileType.Special;
        }

        if (Directory.Exists(path))
        {
            return FileType.Folder;
        }

        return File.Exists(path) ? FileType.Regular : FileType.Missing;
    }

    /// <summary>Asks Linux for the type. Returns null if statx cannot be used on this system.</summary>
    private static FileType? FromStatx(string path)
    {
        if (!OperatingSystem.IsLinux())
        {
            return null;
        }

        try
        {
            if (Statx(WorkingFolder, Encoding.UTF8.GetBytes($"{path}\0"), flags: 0, TypeOnly, out Status status) != 0)
            {
                // An old kernel lacks the call, and the filter of an old container runtime forbids it.
                return Marshal.GetLastPInvokeError() is NotImplemented or NotPermitted ? null : FileType.Missing;
            }

            return (status.Mode & TypeBits) switch
            {
                RegularBits => FileType.Regular,
                FolderBits => FileType.Folder,
                _ => FileType.Special,
            };
        }
        catch (Exception problem) when (problem is EntryPointNotFoundException or DllNotFoundException)
        {
            // The C library is older than glibc 2.28 or musl 1.2.5.
            return null;
        }
    }

    /// <summary>statx(2). Unlike that of stat(2), its result has one layout on all processors.</summary>
    [DllImport("libc", EntryPoint = "statx", SetLastError = true)]
    private static extern int Statx(int folder, byte[] path, int flags, uint mask, out Status status);

    /// <summary>Linux's <c>struct statx</c>, of which only <c>stx_mode</c> is needed.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(28)]
        public ushort Mode;
    }
}
