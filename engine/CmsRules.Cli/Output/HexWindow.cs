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

    private readonly Region _window;
    private readonly bool[] _visible;

    public HexWindow(Package package, Region place)
    {
        int start = Math.Max(0, (place.Start / Row * Row) - Row);
        int end = Math.Min(((place.End + Row - 1) / Row * Row) + Row, start + MaxBytes);
        _window = new Region(
            place.Source, Math.Min(start, place.Source.Bytes.Length), Math.Min(end, place.Source.Bytes.Length));
        _visible = new bool[_window.Length];
        var lost = package.Faults.Where(fault => fault.Kind == FaultKind.Malformed)
            .ToLookup(fault => (Layer?)fault.Container, fault => fault.Place.Start);
        foreach ((Node? root, Layer? layer) in package.Layers.Select(layer => ((Node?)layer.Node, (Layer?)layer))
            .Prepend((package.Envelope, null)))
        {
            if (root is not null)
            {
                Reveal(root.Value, lost[layer].DefaultIfEmpty(int.MaxValue).Min());
            }
        }
    }

    public int Start => _window.Start;

    /// <summary>Two hex digits for each byte, or two dots for a masked one.</summary>
    public override string ToString() =>
        string.Concat(_visible.Select((visible, at) => visible ? $"{_window.Span[at]:x2}" : ".."));

    /// <summary>From where the decoder first lost its place in a layer, any byte might be a key's.</summary>
    private void Reveal(Node node, int lostAt)
    {
        Region located = node.Encoded.Locate();
        if (node.Start >= lostAt || located.Source != _window.Source || located.End <= _window.Start
            || located.Start >= _window.End + Row)
        {
            return;
        }

        bool chunked = node.Content.Source != node.Source;
        bool outOfRange = node.IsMalformed && node.Bytes.Length <= 8 && !node.IsSecret;
        bool whole = node.First is null && node.Field.Role != Role.Content && node.End <= lostAt
            && (DisplayValue.CanShow(node) || outOfRange);
        Reveal(node.Source, node.Start, whole ? node.End : chunked ? node.Start : node.Content.Start);
        int previous = node.Content.Start;
        foreach (Node child in node.Children)
        {
            if (child.Source == node.Source)
            {
                Reveal(
                    node.Source,
                    child.Field.Explicit && child.Start < lostAt ? Math.Max(previous, child.Start - 6) : child.Start,
                    child.Start);
                Reveal(child, lostAt);
                previous = child.End;
            }
        }
    }

    private void Reveal(Source source, int start, int end)
    {
        for (int at = start; at < end && source.Locate(at) is var (where, offset) && offset < _window.End; at++)
        {
            if (where == _window.Source && offset >= _window.Start)
            {
                _visible[offset - _window.Start] = true;
            }
        }
    }
}
