namespace CmsRules.Authoring.Storage;

/// <summary>A stream that can only be appended to.</summary>
internal abstract class WriteOnlyStream : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public sealed override void Write(ReadOnlySpan<byte> buffer) => Append(buffer);

    public sealed override void Write(byte[] buffer, int offset, int count) => Append(buffer.AsSpan(offset, count));

    public sealed override void WriteByte(byte value) => Append([value]);

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected abstract void Append(ReadOnlySpan<byte> bytes);
}
