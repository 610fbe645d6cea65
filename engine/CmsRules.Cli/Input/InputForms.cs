using System.Text;
using CmsRules.Text;

namespace CmsRules.Cli.Input;

/// <summary>A package as a file holds it.</summary>
/// <param name="Bytes">Its BER or DER.</param>
/// <param name="Detached">The content that came beside its signature.</param>
/// <param name="Problem">Why it could not be taken out of its text form.</param>
internal sealed record Unwrapped(byte[] Bytes, byte[]? Detached = null, string? Problem = null)
{
    /// <summary>That content before its line ends were made CRLF, if that changed it.</summary>
    public byte[]? DetachedAsSent { get; init; }
}

/// <summary>Finds the packages in a file by its content: BER, DER, PEM, base64, hex or S/MIME.</summary>
internal static class InputForms
{
    private const int MostPackages = 1000;
    private static readonly string[] OtherLabels = ["CERTIFICATE", "CRL", "KEY", "PARAMETERS", "REQUEST"];

    public static List<Unwrapped> Read(byte[] file, Limits limits)
    {
        try
        {
            List<Unwrapped> found = file.Length > limits.InputBytes || IsBinary(file) ? [new Unwrapped(file)]
                : AsMail(file) is { } mail && SecureMail.Read(mail) is [_, ..] parts ? parts
                : OfBlocks(Armor.Read(file));
            return found.Count <= MostPackages
                ? found
                : throw new FormatException($"it holds more than {MostPackages} packages");
        }
        catch (FormatException problem)
        {
            return [new Unwrapped(file, Problem: problem.Message.TrimEnd('.'))];
        }
    }

    /// <summary>What other programs read as BER must not be searched for a second package in a text form.</summary>
    private static bool IsBinary(byte[] file) =>
        file is [0x30, >= 0x80, ..] or [0x30, _, 0x02 or 0x06, ..]
        || (file is [0x30, > 0 and var length, ..] && file.Take(length + 2).Any(octet => octet < '\t'));

    /// <summary>
    /// Certificates and keys beside a package are passed over. Alone, the first is checked, and named for what it is.
    /// </summary>
    private static List<Unwrapped> OfBlocks(List<Block> blocks)
    {
        List<Block> packages = blocks.FindAll(block => !Array.Exists(
            OtherLabels, label => block.Label.EndsWith(label, StringComparison.Ordinal)));
        List<Block> keys = blocks.FindAll(block => block.Label.EndsWith("PRIVATE KEY", StringComparison.Ordinal));
        List<Block> chosen = packages.Count > 0 ? packages : keys.Count > 0 ? keys : blocks[..1];
        return chosen.ConvertAll(block => new Unwrapped(block.Bytes));
    }

    /// <summary>
    /// The bytes of a MIME message, if the file starts like one; without a byte-order mark, and not as UTF-16.
    /// </summary>
    private static byte[]? AsMail(byte[] file)
    {
        if (file is [0xEF, 0xBB, 0xBF, ..])
        {
            file = file[3..];
        }
        else if (file is [0xFF or 0xFE or 0, ..] or [_, 0, ..] && Armor.AsText(file) is { } wide)
        {
            file = Encoding.UTF8.GetBytes(wide);
        }

        string head = Encoding.Latin1.GetString(file, 0, Math.Min(file.Length, 64 * 1024));
        int start = head.Length - head.TrimStart('\r', '\n').Length;
        int colon = head.IndexOf(':', start);
        bool header = colon > start && !head.AsSpan(start..colon).ContainsAnyExceptInRange('!', '~');
        bool isTyped = head.Contains("content-type:", StringComparison.OrdinalIgnoreCase);
        return isTyped && (header || head.StartsWith("From ", StringComparison.Ordinal)) ? file[start..] : null;
    }
}
