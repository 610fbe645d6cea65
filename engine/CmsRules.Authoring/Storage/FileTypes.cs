using System.Globalization;
using System.Runtime.InteropServices;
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

    // S_IFMT, S_IFREG and S_IFDIR.
    private const int TypeBits = 0xF000;
    private const int RegularBits = 0x8000;
    private const int FolderBits = 0x4000;

    /// <summary>The type of the file at the end of any links.</summary>
    public static FileType Of(string path) => OperatingSystem.IsWindows() ? OnWindows(path) : OnUnix(path);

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

    private static FileType OnUnix(string path)
    {
        // The runtime's FileStatus begins with its flags and then the mode. There is room to spare for the rest.
        int[] status = new int[128];
        if (Stat(Encoding.UTF8.GetBytes($"{path}\0"), status) != 0)
        {
            return FileType.Missing;
        }

        return (status[1] & TypeBits) switch
        {
            RegularBits => FileType.Regular,
            FolderBits => FileType.Folder,
            _ => FileType.Special,
        };
    }

    /// <summary>
    /// .NET has no API that tells a device from an empty file. This is the runtime's own wrapper of stat(2), whose
    /// result, unlike that of the C library, has one layout on every Unix.
    /// </summary>
    [DllImport("libSystem.Native", EntryPoint = "SystemNative_Stat")]
    private static extern int Stat(byte[] path, [Out] int[] status);
}
