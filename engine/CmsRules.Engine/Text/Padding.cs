namespace CmsRules.Text;

/// <summary>What an editor, a block device or a token leaves after the value in a binary file.</summary>
internal static class Padding
{
    // Zeros, blanks and line ends, the end-of-file mark of DOS, and erased flash memory.
    private static ReadOnlySpan<byte> Fillers => [0, (byte)' ', (byte)'\t', (byte)'\r', (byte)'\n', 0x1A, 0xFF];

    /// <summary>The first BER value, if only padding follows it. Any other bytes are given back as they are.</summary>
    public static byte[] Remove(byte[] bytes)
    {
        bool isPadded = Tlv.TryRead(bytes, out _, out _, out int length) && length < bytes.Length
            && !bytes.AsSpan(length).ContainsAnyExcept(Fillers);
        return isPadded ? bytes[..length] : bytes;
    }
}
