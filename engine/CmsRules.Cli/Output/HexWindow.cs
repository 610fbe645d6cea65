using CmsRules.Layers;

namespace CmsRules.Cli.Output;

/// <summary>
/// The bytes around a place, for a hex view. It starts with all of them masked, and reveals only those that belong
/// to a decoded value that is not secret; so what the decoder could not place stays hidden.
/// </summary>
internal sealed class HexWindow
{
    private const int Row = 16;
    private const int MaxBytes = 16 * Row;

    // One byte of tag, and a length of up to five bytes.
    private const int MaxHeaderBytes = 6;

    // An INTEGER that is out of range is malformed, but is short and worth seeing.
    private const int MaxMalformedBytes = 8;

    private readonly Region _window;
    private readonly bool[] _visible;

    public HexWindow(Package package, Region place)
    {
        // Whole rows, with one more row before the place and one after it.
        int start = Math.Max(0, (place.Start / Row * Row) - Row);
        int end = Math.Min(((place.End + Row - 1) / Row * Row) + Row, start + MaxBytes);
        int available = place.Source.Bytes.Length;
        _window = new Region(place.Source, Math.Min(start, available), Math.Min(end, available));
        _visible = new bool[_window.Length];

        var malformedAt = package.Faults.Where(fault => fault.Kind == FaultKind.Malformed)
            .ToLookup(fault => (Layer?)fault.Container, fault => fault.Place.Start);
        int LostAt(Layer? layer) => malformedAt[layer].DefaultIfEmpty(int.MaxValue).Min();

        if (package.Envelope is { } envelope)
        {
            Reveal(envelope, LostAt(null));
        }

        foreach (Layer layer in package.Layers)
        {
            Reveal(layer.Node, LostAt(layer));
        }
    }

    public int Start => _window.Start;

    /// <summary>Two hex digits for each byte, or two dots for a masked one.</summary>
    public override string ToString() =>
        string.Concat(_visible.Select((visible, at) => visible ? $"{_window.Span[at]:x2}" : ".."));

    /// <summary>Reveals what may be seen of a value and of the values in it.</summary>
    /// <param name="node">The value.</param>
    /// <param name="lostAt">
    /// The offset of the first malformed value in its layer. From there on the decoder may have taken a key's bytes
    /// for something else, so nothing is revealed.
    /// </param>
    private void Reveal(Node node, int lostAt)
    {
        if (node.Start >= lostAt || !IsNearWindow(node.Encoded.Locate()))
        {
            return;
        }

        Reveal(node.Source, node.Start, EndOfVisiblePart(node, lostAt));
        int previous = node.Content.Start;
        foreach (Node child in node.Children)
        {
            if (child.Source == node.Source)
            {
                // The header of an explicit tag stands before the child, and belongs to no node.
                if (child.Field.Explicit && child.Start < lostAt)
                {
                    Reveal(node.Source, Math.Max(previous, child.Start - MaxHeaderBytes), child.Start);
                }

                Reveal(child, lostAt);
                previous = child.End;
            }
        }
    }

    private bool IsNearWindow(Region region) =>
        region.Source == _window.Source && region.End > _window.Start && region.Start < _window.End + Row;

    /// <summary>A primitive value that is no secret is shown whole. Of any other, only the header is.</summary>
    private static int EndOfVisiblePart(Node node, int lostAt)
    {
        bool isPlainLeaf = node.First is null && node.Field.Role != Role.Content && node.End <= lostAt;
        bool isOutOfRange = node.IsMalformed && node.Bytes.Length <= MaxMalformedBytes && !node.IsSecret;
        if (isPlainLeaf && (DisplayValue.CanShow(node) || isOutOfRange))
        {
            return node.End;
        }

        // The content of a chunked string lies in a buffer of its own, so its start is no offset in this source.
        bool isChunked = node.Content.Source != node.Source;
        return isChunked ? node.Start : node.Content.Start;
    }

    private void Reveal(Source source, int start, int end)
    {
        for (int at = start; at < end; at++)
        {
            (Source where, int offset) = source.Locate(at);
            if (offset >= _window.End)
            {
                return;
            }

            if (where == _window.Source && offset >= _window.Start)
            {
                _visible[offset - _window.Start] = true;
            }
        }
    }
}
