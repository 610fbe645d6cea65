namespace CmsRules.Core.Asn1;

/// <summary>The text of the OIDs that were decoded last. The same few fill every document.</summary>
internal sealed class OidCache
{
    private const int Slots = 1024;

    // Two OIDs that share a slot take turns in it. A slot is replaced whole, so threads need no lock.
    private readonly Known?[] _slots = new Known?[Slots];

    /// <summary>The dotted text, or null if the octets are no OID.</summary>
    public string? Decode(ReadOnlySpan<byte> content)
    {
        var hash = new HashCode();
        hash.AddBytes(content);
        ref Known? slot = ref _slots[(uint)hash.ToHashCode() % Slots];
        if (slot is { } known && content.SequenceEqual(known.Content))
        {
            return known.Text;
        }

        string? text = Oids.Decode(content);
        if (text is not null)
        {
            slot = new Known(content.ToArray(), text);
        }

        return text;
    }

    private sealed record Known(byte[] Content, string Text);
}
