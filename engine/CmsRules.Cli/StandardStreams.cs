using System.Runtime.InteropServices;
using CmsRules.Authoring.Storage;
using Microsoft.Win32.SafeHandles;

namespace CmsRules.Cli;

/// <summary>Opens the three streams of the process, any of which its caller may have closed.</summary>
internal static class StandardStreams
{
    public const int InputDescriptor = 0;
    public const int OutputDescriptor = 1;
    public const int ErrorDescriptor = 2;

    private const int GetDescriptorFlags = 1; // F_GETFD, on Linux, macOS and the BSDs alike

    public static Stream OpenInput() => IsClosed(InputDescriptor)
        ? throw new LoadException("cannot be read: standard input is closed", "-")
        : Console.OpenStandardInput();

    public static Stream OpenOutput()
    {
        if (IsClosed(OutputDescriptor))
        {
            return new ClosedStream();
        }

        // The console's own stream hides a closed pipe, and a run into `head` would then go on to its end.
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var stream = new FileStream(new SafeFileHandle(OutputDescriptor, ownsHandle: false), FileAccess.Write, 0);
            if (!stream.CanSeek)
            {
                return stream;
            }
        }

        return Console.OpenStandardOutput();
    }

    public static Stream OpenError() => IsClosed(ErrorDescriptor) ? new ClosedStream() : Console.OpenStandardError();

    /// <summary>
    /// Whether the process was started without this descriptor. The runtime may have taken the free number for a pipe
    /// of its own since; it sets close-on-exec on those, which a descriptor that came through exec cannot have.
    /// </summary>
    public static bool IsClosed(int descriptor) =>
        !OperatingSystem.IsWindows() && Fcntl(descriptor, GetDescriptorFlags) != 0;

    /// <summary>fcntl(2). For F_GETFD it gives the flags, such as FD_CLOEXEC, or -1 if nothing is open.</summary>
    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Fcntl(int descriptor, int command);

    private sealed class ClosedStream : WriteOnlyStream
    {
        protected override void Append(ReadOnlySpan<byte> bytes) => throw new IOException("it is closed");
    }
}
