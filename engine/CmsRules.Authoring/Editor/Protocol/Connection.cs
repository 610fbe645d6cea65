using System.Threading.Channels;

namespace CmsRules.Authoring.Editor.Protocol;

/// <summary>
/// Runs a server on two streams. Files are checked only while no message waits, so that fast typing is checked once
/// and a request does not queue behind checks that are out of date.
/// </summary>
internal static class Connection
{
    private const int MaxWaiting = 64;

    private static readonly TimeSpan ParentInterval = TimeSpan.FromSeconds(1);

    /// <summary>Serves until the client leaves, and says whether it asked for a shutdown first.</summary>
    public static bool Serve(Stream input, Stream output, BuiltInCopies copies)
    {
        var server = new LanguageServer(message => MessageStream.Write(output, message), copies);
        var waiting = Channel.CreateBounded<byte[]>(MaxWaiting);
        Task reading = Task.Run(() => ReadAll(new BufferedStream(input), waiting.Writer));
        while (!server.HasExited)
        {
            if (waiting.Reader.TryRead(out byte[]? message))
            {
                server.Receive(message);
            }
            else if (server.CheckNextFile())
            {
                // One file was checked. Before the next one, look again for a message.
                continue;
            }
            else if (!WaitForMessage(waiting.Reader, reading, server.Parent))
            {
                break;
            }
        }

        return server.IsShutDown;
    }

    /// <summary>False if none will come, as the input or the editor has ended.</summary>
    private static bool WaitForMessage(ChannelReader<byte[]> waiting, Task reading, ParentProcess? parent)
    {
        Task<bool> hasMessage = waiting.WaitToReadAsync().AsTask();
        while (parent is not null && !hasMessage.Wait(ParentInterval))
        {
            if (parent.HasEnded())
            {
                return false;
            }
        }

        if (!hasMessage.Result)
        {
            // If the input ended inside a message, this throws the reader's exception.
            reading.GetAwaiter().GetResult();
        }

        return hasMessage.Result;
    }

    private static async Task ReadAll(Stream input, ChannelWriter<byte[]> waiting)
    {
        try
        {
            while (MessageStream.Read(input) is { } message)
            {
                await waiting.WriteAsync(message);
            }
        }
        finally
        {
            waiting.Complete();
        }
    }
}
