using System.Security.Cryptography;

namespace CmsRules.Layers;

/// <summary>Detached content that is too long to be held in memory. It can only be read through.</summary>
/// <param name="head">The bytes that were read before it proved too long.</param>
/// <param name="rest">The stream, just after those.</param>
/// <param name="open">Opens the whole content anew.</param>
internal sealed class StreamedContent(byte[] head, Stream rest, Func<Stream> open) : IDisposable
{
    private const int BufferBytes = 128 * 1024;

    private Stream? _rest = rest;

    /// <summary>How long it is, once it has been read.</summary>
    public long? Length { get; private set; }

    /// <summary>Opens some content. It is given whole if it has at most so many bytes, and else as a stream.</summary>
    public static (byte[]? Whole, StreamedContent? Streamed) Open(
        Func<Stream> open, int max, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        Stream stream = open();
        try
        {
            bool isKnownToBeLong = stream.CanSeek && stream.Length - stream.Position > max;
            byte[] head = isKnownToBeLong ? [] : Files.ReadUpTo(stream, max, cancellation);
            if (isKnownToBeLong || head.Length > max)
            {
                return (null, new StreamedContent(head, stream, open));
            }

            stream.Dispose();
            return (head, null);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Hands over all of it, piece by piece. Each call after the first opens it again.</summary>
    public void ReadThrough(Action<ReadOnlySpan<byte>> take, CancellationToken cancellation)
    {
        Stream? begun = Interlocked.Exchange(ref _rest, null);
        using Stream stream = begun ?? open();
        long length = 0;
        if (begun is not null)
        {
            take(head);
            length = head.Length;
        }

        byte[] buffer = new byte[BufferBytes];
        try
        {
            while (Files.ReadSome(stream, buffer, cancellation) is > 0 and var count)
            {
                take(buffer.AsSpan(0, count));
                length += count;
            }
        }
        finally
        {
            CryptographicOperations.ZeroMemory(buffer);
        }

        Length = Length is null || Length == length
            ? length
            : throw new IOException("the detached content changed while it was read");
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _rest, null) is { } unread)
        {
            unread.Dispose();
        }

        CryptographicOperations.ZeroMemory(head);
    }
}
