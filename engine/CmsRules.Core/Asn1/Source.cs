namespace CmsRules.Core.Asn1;

/// <summary>A buffer that nodes point into: the input, a plaintext, or the joined chunks of a string.</summary>
internal sealed class Source(byte[] bytes, string? name = null)
{
    private static readonly List<int> None = [];

    private readonly Source? _chunked;
    private readonly List<int> _starts = None;
    private readonly List<int> _origins = None;

    /// <summary>The joined chunks of a string that stands in another source.</summary>
    public Source(Source chunked, List<(int Start, int Length)> chunks, byte[] joined)
        : this(joined)
    {
        (_chunked, _starts, _origins) = (chunked, new(chunks.Count), new(chunks.Count));
        int filled = 0;
        foreach ((int start, int length) in chunks)
        {
            _starts.Add(filled);
            _origins.Add(start);
            chunked.Bytes.AsSpan(start, length).CopyTo(joined.AsSpan(filled));
            filled += length;
        }
    }

    public byte[] Bytes { get; } = bytes;

    /// <summary>What offsets count from, in words; null for the input.</summary>
    public string? Name { get; } = name;

    /// <summary>Where the contents of each indefinite-length value end, so that none is searched twice.</summary>
    public Dictionary<int, int> IndefiniteEnds => field ??= [];

    /// <summary>Follows an offset back through chunked strings to the input or a plaintext.</summary>
    public (Source Source, int Offset) Locate(int offset)
    {
        if (_chunked is null || _starts.Count == 0)
        {
            return (_chunked?.Locate(0).Source ?? this, offset);
        }

        int found = _starts.BinarySearch(offset);
        int chunk = found >= 0 ? found : ~found - 1;
        return _chunked.Locate(_origins[chunk] + offset - _starts[chunk]);
    }
}

/// <summary>A run of bytes in a source.</summary>
internal readonly record struct Region(Source Source, int Start, int End)
{
    public Region(Source source)
        : this(source, 0, source.Bytes.Length)
    {
    }

    public int Length => End - Start;

    public ReadOnlySpan<byte> Span => Source.Bytes.AsSpan(Start, Length);

    public Memory<byte> Memory => Source.Bytes.AsMemory(Start, Length);

    /// <summary>The same run in the input or plaintext, with any chunk headers that interrupt it.</summary>
    public Region Locate()
    {
        (Source source, int start) = Source.Locate(Start);
        return new Region(source, start, Length == 0 ? start : Source.Locate(End - 1).Offset + 1);
    }
}
